import { usualCulvert, usualShape } from '@berm/analyses';
import {
  between,
  groundLine,
  levelOf,
  nextMaterialColour,
  type Point,
  type Segment,
  segmentsOf,
} from '@berm/drawing';
import { type Face, highestFace } from '@berm/editing';
import { entityOf, type Path, valueAt } from '@berm/fields';
import { clamp } from '@berm/numerics';
import { entitiesAt, SLOPE_KINDS } from '@berm/presentation';
import type { ProjectFile } from '@berm/project';
import { reinforcedStarter } from '../start/reinforced-starter.ts';

type Values = Record<string, unknown>;

const STARTING_WALL = { retains: [2, 5], buried: 1 } as const;
const STARTING_CULVERT = { span: 2.5, rise: 2, cover: 1 } as const;

/** A material to begin from. Its numbers are those of no particular soil, and are the first thing one edits. */
export function starterMaterial(file: ProjectFile): Values {
  return {
    color: nextMaterialColour(file.materials),
    unitWeight: 19,
    strength: { model: 'mohr-coulomb', cohesion: 0, frictionAngle: 30 },
  };
}

/**
 * Values with which a new entity is whole and on the drawing, so that colleagues see it at once. Loads and
 * capacities start at zero: adding something must not make a design pass. Keys that the chosen kind lacks
 * are dropped by the caller.
 */
export function starterValues(file: ProjectFile, owner: Path, activeSection: string | undefined): Values {
  const [collection, sectionId, part] = owner;
  if (collection === 'materials') return starterMaterial(file);
  if (collection === 'analyses') return { section: activeSection };
  if (part === undefined) return {};

  const regions = Object.values(entityOf(file.sections, String(sectionId))?.regions ?? {});
  const { face, crest, intoSlope, reach } = landmarks(regions.map(({ polygon }) => polygon as Point[]));
  if (part === 'loads') {
    const [from, to] = [crest[0], round(crest[0] + intoSlope * reach)].sort((a, b) => a - b);
    return { from, to, at: crest, pressure: 0, force: 0, unitWeight: 19 };
  }
  if (part === 'supports') {
    const tip = [round(face[0] + intoSlope * reach * 2), round(face[1] - reach / 2)];
    return { head: face, tip, tensileCapacity: 0, shearCapacity: 0, bondLength: round(reach), width: 0.05 };
  }
  if (part === 'works') return {};
  if (part === 'boreholes' || part === 'piezometers') return { at: crest };
  if (part === 'tensionCrack') return { depth: 0 };
  const materials = entitiesAt(file, ['materials']);
  const unused = materials.find(({ id }) => !regions.some(({ material }) => material === id));
  return { material: (unused ?? materials[0])?.id };
}

/** A work at the foot or the middle of the highest face, sized to suit it. What it could hold starts at zero. */
export function workStarter(file: ProjectFile, kind: unknown, sectionId: string): Values {
  const regions = Object.values(entityOf(file.sections, sectionId)?.regions ?? {});
  const { face, toe, crest, intoSlope } = landmarks(regions.map(({ polygon }) => polygon as Point[]));
  const foot: Point = [round(toe[0], 1000), round(toe[1], 1000)];
  const height = Math.max(round(crest[1] - foot[1]), 1);
  const retains = intoSlope > 0 ? 'right' : 'left';
  const [from, to] = [foot[0], crest[0] === foot[0] ? foot[0] + intoSlope : crest[0]].sort((a, b) => a - b);
  const backfill = regions[0]?.material ?? entitiesAt(file, ['materials'])[0]?.id;
  const body = { toe: [round(foot[0] + intoSlope), round(foot[1] - 0.5, 1000)], retains, backfill };
  const starters: Readonly<Record<string, Values>> = {
    'pile-row': {
      head: face,
      length: round(1.5 * height),
      diameter: 0.8,
      spacing: 2.4,
      crossSection: { kind: 'given', plasticMoment: 0 },
    },
    wall: {
      ...body,
      stemHeight: 3,
      stemThickness: 0.3,
      toeWidth: 0.6,
      heelWidth: 1.5,
      baseThickness: 0.5,
      stemMoment: 0,
    },
    gabions: { ...body, courses: 3, baseWidth: 2.5 },
    'reinforced-block': { ...body, height: 4, length: 4, tensileStrength: 0 },
    benches: {
      toe: foot,
      retains,
      stepHeight: round(height / 2),
      benchWidth: round(height / 2),
      faceAngle: 30,
    },
    mesh: { from, to, tensileStrength: 0, punchingStrength: 0, pinBond: 0 },
    trenches: { from, to, depth: 3, spacing: 10 },
  };
  return entityOf(starters, String(kind)) ?? {};
}

/** What an analysis of a kind needs besides its section. A wall starts at the crest of the highest face, with the ground in front dug down. */
export function analysisStarter(file: ProjectFile, kind: unknown, sectionId: string | undefined): Values {
  if (kind === 'reinforced-slope' || kind === 'reinforced-wall')
    return reinforcedStarter(file, kind, sectionId);
  const regions = Object.values(entityOf(file.sections, sectionId ?? '')?.regions ?? {});
  if (kind === 'culvert') return culvertStarter(regions.map(({ polygon }) => polygon as Point[]));
  if (kind !== 'retaining-wall' && kind !== 'embedded-wall') return {};
  const { toe, crest, intoSlope } = landmarks(regions.map(({ polygon }) => polygon as Point[]));
  const retained = round(clamp(crest[1] - toe[1], ...STARTING_WALL.retains));
  const place = { at: crest, retains: intoSlope > 0 ? 'right' : 'left' };
  if (kind === 'embedded-wall') return { ...place, excavation: retained };
  return {
    ...place,
    wall: usualShape('cantilever', round(retained + STARTING_WALL.buried)),
    front: { level: round(crest[1] - retained, 1000) },
  };
}

/** Another analysis of a slope must reach the same factor as the one being looked at. */
export function inheritedCriterion(file: ProjectFile, kind: unknown, activeId: string | undefined): Values {
  const active = entityOf(file.analyses, activeId ?? '');
  const requiredFactor = valueAt(active, ['requiredFactor']);
  const areAlike = [kind, active?.kind].every((each) => SLOPE_KINDS.includes(String(each)));
  return areAlike && requiredFactor !== undefined ? { requiredFactor } : {};
}

/** A box under the middle of a stretch of ground that is long and level, and high if there is a choice. */
function culvertStarter(polygons: readonly (readonly Point[])[]): Values {
  const { span, rise, cover } = STARTING_CULVERT;
  const shape = usualCulvert('box', span, rise, cover);
  const ground = groundLine(polygons.filter(({ length }) => length >= 3));
  const stretches = segmentsOf(ground, false).filter(([from, to]) => to[0] > from[0]);
  const merit = ([from, to]: Segment): number =>
    Math.min(to[0] - from[0], 3 * shape.width) - 4 * Math.abs(to[1] - from[1]) + (from[1] + to[1]) / 100;
  const [best] = stretches.sort((a, b) => merit(b) - merit(a));
  const [x, y] = best ? between(...best) : [0, 0];
  return { at: [round(x), round(y - cover - shape.height, 1000)], shape };
}

interface Landmarks extends Face {
  /** The middle of the highest face. */
  readonly face: Point;
  /** A length in proportion to the section. */
  readonly reach: number;
}

function landmarks(polygons: readonly (readonly Point[])[]): Landmarks {
  const highest = highestFace(polygons);
  if (!highest) return { face: [0, 0], toe: [0, 0], crest: [0, 0], intoSlope: 1, reach: 5 };
  const ground = groundLine(polygons.filter(({ length }) => length >= 3));
  const middle = between(highest.toe, highest.crest);
  const x = round(middle[0]);
  return {
    ...highest,
    face: highest.toe[0] === highest.crest[0] ? middle : [x, round(levelOf(ground, x), 1000)],
    reach: Math.max(0.1, round((ground.at(-1)![0] - ground[0]![0]) / 10)),
  };
}

function round(length: number, steps = 10): number {
  return Math.round(length * steps) / steps;
}
