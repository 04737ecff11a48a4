import { levelOf, nextMaterialColour, type Point, type Profile } from '@berm/drawing';
import type { ProjectFile } from '@berm/project';

export interface LayerBrief {
  name: string;
  /** Of no account for the last layer, which reaches the base. */
  thickness: number;
  unitWeight: number;
  cohesion: number;
  frictionAngle: number;
}

/** What the wizard asks, in the model's units. */
export interface SlopeBrief {
  title: string;
  height: number;
  /** Of each face between berms. */
  angle: number;
  berms: number;
  bermWidth: number;
  /** How far the model reaches below the toe. */
  depth: number;
  toe: 'left' | 'right';
  /** Level layers, from the crest down. */
  layers: LayerBrief[];
  hasWater: boolean;
  waterBelowCrest: number;
  /** Negative where water stands against the slope. */
  waterBelowToe: number;
  requiredFactor: number | undefined;
}

/** Level ground runs on for this many times the height of the model, so that no search meets its edge. */
const MARGIN = 1.25;

/** A project with one slope, whose toe is at level 0, and one analysis of it. */
export function slopeFromBrief(brief: SlopeBrief): ProjectFile {
  const ground = groundOf(brief);
  const width = ground.at(-1)![0];
  const placed = (points: readonly Point[]): [number, number][] => {
    const turned = brief.toe === 'left' ? points : points.map(([x, y]): Point => [width - x, y]).reverse();
    return turned.map(([x, y]) => [rounded(x), rounded(y)]);
  };

  const materials: NonNullable<ProjectFile['materials']> = {};
  const regions: Record<string, { material: string; polygon: [number, number][] }> = {};
  const levels = layerLevels(brief);
  brief.layers.forEach(({ name, unitWeight, cohesion, frictionAngle }, index) => {
    const id = `layer-${index + 1}`;
    const strength = { model: 'mohr-coulomb', cohesion, frictionAngle } as const;
    materials[id] = {
      name: name.trim() || `Layer ${index + 1}`,
      color: nextMaterialColour(materials),
      unitWeight,
      strength,
    };
    regions[id] = { material: id, polygon: placed(bandOf(ground, levels[index + 1]!, levels[index]!)) };
  });

  const water = brief.hasWater ? { waterTable: { points: placed(waterOf(brief, ground)) } } : {};
  const check = brief.requiredFactor === undefined ? {} : { requiredFactor: brief.requiredFactor };
  return {
    format: 1,
    title: brief.title.trim() || 'New slope',
    materials,
    sections: { main: { name: 'Main section', regions, ...water } },
    analyses: {
      stability: { name: 'Stability', kind: 'slope', section: 'main', method: 'spencer', ...check },
    },
  };
}

/** The top of each layer, then the base. The model deepens if the layers need the room. */
export function layerLevels({ height, depth, layers }: SlopeBrief): number[] {
  const tops = [height];
  for (const { thickness } of layers.slice(0, -1)) tops.push(rounded(tops.at(-1)! - thickness));
  const lowest = tops.at(-1)!;
  return [...tops, lowest > -depth ? -depth : rounded(lowest - height / 4)];
}

/** Rising to the right. */
function groundOf(brief: SlopeBrief): Profile {
  const { height, angle, berms, bermWidth } = brief;
  const margin = Math.ceil(MARGIN * (height - layerLevels(brief).at(-1)!));
  const lift = height / (berms + 1);
  const run = lift / Math.tan((angle * Math.PI) / 180);
  const points: Point[] = [[0, 0]];
  for (let face = 0; face <= berms; face++) {
    const x = margin + face * (run + bermWidth);
    points.push([x, face * lift], [x + run, (face + 1) * lift]);
  }
  points.push([Math.ceil(points.at(-1)![0] + margin), height]);
  return points.map(([x, y]) => [rounded(x), rounded(y)]);
}

/** The part of the ground between two levels, counter-clockwise. */
function bandOf(ground: Profile, bottom: number, top: number): Point[] {
  const width = ground.at(-1)![0];
  const right: Point[] = [
    [width, bottom],
    [width, top],
  ];
  const [low, high] = [rounded(bottom), rounded(top)];
  if (high <= 0) return [[0, bottom], ...right, [0, top]];
  const face = ground.filter(([, y]) => y > low && y < high).reverse();
  const foot: Point = [low < 0 ? 0 : xAtLevel(ground, low, 'last'), bottom];
  return [foot, ...right, [xAtLevel(ground, high, 'first'), top], ...face];
}

/** Where the ground is at a level. Along a berm, that is either of its ends. */
function xAtLevel(ground: Profile, level: number, end: 'first' | 'last'): number {
  const index = ground.findIndex(([, y]) => (end === 'first' ? y >= level : y > level));
  if (index <= 0) return (index === 0 ? ground[0]! : ground.at(-1)!)[0];
  const [[x0, y0], [x1, y1]] = [ground[index - 1]!, ground[index]!];
  return x0 + ((level - y0) / (y1 - y0)) * (x1 - x0);
}

/** Level beyond the toe, rising evenly to its level behind the crest, and never breaking out of the face. */
function waterOf({ height, waterBelowCrest, waterBelowToe }: SlopeBrief, ground: Profile): Point[] {
  const [low, high] = [-waterBelowToe, height - waterBelowCrest];
  const [crest, width] = [ground.at(-2)![0], ground.at(-1)![0]];
  const shore = Math.min(crest, xAtLevel(ground, Math.max(low, 0), 'last'));
  const plateau = Math.min(crest + height, width - 0.5);
  const line: Point[] = [
    [0, low],
    [shore, low],
    [plateau, high],
    [width, high],
  ];
  const corners = ground.filter(([x]) => x > shore && x < plateau);
  if (corners.every(([x, y]) => levelOf(line, x) <= Math.max(y, low))) return line;
  const held = corners.map(([x, y]): Point => [x, Math.min(Math.max(y, low), levelOf(line, x))]);
  return [...line.slice(0, 2), ...held, ...line.slice(2)];
}

/** To a tenth of a millimetre, at which whole feet and inches are still exact. */
function rounded(length: number): number {
  return Math.round(length * 1e4) / 1e4 + 0;
}
