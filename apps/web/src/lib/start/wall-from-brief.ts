import { usualShape, type WallDefinition } from '@berm/analyses';
import { nextMaterialColour } from '@berm/drawing';
import { roundTo, tanDegrees } from '@berm/numerics';
import type { ProjectFile } from '@berm/project';
import type { LayerBrief } from './slope-from-brief.ts';

export const WIZARD_CODES = {
  global: ['Global factors', { kind: 'global' }],
  DA1: ['Eurocode 7, DA1', { kind: 'eurocode-7', approach: 'DA1' }],
  DA2: ['Eurocode 7, DA2', { kind: 'eurocode-7', approach: 'DA2' }],
  DA3: ['Eurocode 7, DA3', { kind: 'eurocode-7', approach: 'DA3' }],
  ntc: ['NTC 2018', { kind: 'ntc-2018' }],
  aashto: ['AASHTO LRFD', { kind: 'aashto-lrfd' }],
} as const;

/** What a wizard asks about the ground round any wall, in the model's units. */
export interface SiteBrief {
  title: string;
  /** From the ground in front to the crest. */
  height: number;
  /** Of the ground behind. */
  slope: number;
  surcharge: number;
  /** Level layers, from the crest down. */
  layers: LayerBrief[];
  hasWater: boolean;
  waterBelowCrest: number;
  code: keyof typeof WIZARD_CODES;
}

export interface WallBrief extends SiteBrief {
  kind: WallDefinition['wall']['kind'];
  /** Of the underside, below the ground in front. */
  buried: number;
}

type Polygon = [number, number][];

/** A project with one wall of usual proportions. The ground in front is at level 0, and the back of the crest at x = 0. */
export function wallFromBrief(brief: WallBrief): ProjectFile {
  const whole = rounded(brief.height + brief.buried);
  const wall = usualShape(brief.kind, whole);
  const main = {
    name: 'Wall',
    kind: 'retaining-wall',
    section: 'main',
    at: [0, brief.height],
    wall,
  } as const;
  return { ...siteFromBrief(brief, 0, whole, 'New wall'), analyses: { main: { ...main, at: [...main.at] } } };
}

/** The ground, with its front at a level, reaching well past a wall of the given whole height. */
export function siteFromBrief(brief: SiteBrief, front: number, whole: number, untitled: string): ProjectFile {
  const { height, layers, surcharge } = brief;
  const [left, right] = [-Math.ceil(2.5 * whole), Math.ceil(3.5 * whole)];
  const levels = siteLevels(brief, whole);
  const materials: NonNullable<ProjectFile['materials']> = {};
  const regions: Record<string, { material: string; polygon: Polygon }> = {};
  layers.forEach(({ name, unitWeight, cohesion, frictionAngle }, index) => {
    const id = `layer-${index + 1}`;
    const [top, bottom] = [levels[index]!, levels[index + 1]!];
    const strength = { model: 'mohr-coulomb', cohesion, frictionAngle } as const;
    materials[id] = {
      name: name.trim() || `Layer ${index + 1}`,
      color: nextMaterialColour(materials),
      unitWeight,
      strength,
    };
    const far = index === 0 ? rounded(top + right * tanDegrees(brief.slope)) : top;
    const face: Polygon =
      bottom >= front
        ? [
            [0, top],
            [0, bottom],
          ]
        : [
            [0, top],
            [0, front],
            [left, front],
            [left, bottom],
          ];
    const buried: Polygon = [
      ...(index === 0 ? [[0, top] as [number, number]] : []),
      [left, top],
      [left, bottom],
    ];
    regions[id] = {
      material: id,
      polygon: [[right, bottom], [right, far], ...(top <= front ? buried : face)],
    };
  });

  const behind = rounded(height - brief.waterBelowCrest);
  const inFront = Math.min(front, behind);
  const points: Polygon =
    inFront < behind
      ? [
          [left, inFront],
          [-0.2, inFront],
          [-0.1, behind],
          [right, behind],
        ]
      : [
          [left, behind],
          [right, behind],
        ];
  const load = {
    name: 'Surcharge',
    kind: 'strip',
    from: 0,
    to: right,
    pressure: surcharge,
    loadCase: 'imposed',
  } as const;
  return {
    format: 1,
    title: brief.title.trim() || untitled,
    designCode: WIZARD_CODES[brief.code][1],
    ...(surcharge > 0 && { loadCases: { imposed: { name: 'Imposed', kind: 'variable' } } }),
    materials,
    sections: {
      main: {
        name: 'Main section',
        regions,
        ...(brief.hasWater && { waterTable: { points } }),
        ...(surcharge > 0 && { loads: { surcharge: load } }),
      },
    },
  };
}

/** The top of each layer, then the base of the model. */
export function siteLevels({ height, layers }: SiteBrief, whole: number): number[] {
  const tops = [height];
  for (const { thickness } of layers.slice(0, -1)) tops.push(rounded(tops.at(-1)! - thickness));
  return [...tops, Math.floor(Math.min(height - 2.5 * whole, tops.at(-1)! - whole / 4))];
}

function rounded(length: number): number {
  return roundTo(length, 4) + 0;
}
