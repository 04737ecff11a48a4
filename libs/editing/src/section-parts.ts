import {
  sectionOf,
  type Analysis,
  type PointGrid,
  slipSurfaceOf,
  type Surface,
  worksOf,
} from '@berm/analyses';
import type { FieldChange } from '@berm/analysis';
import { distance, groundLine, levelOf, type Point, type Profile, stretchOf } from '@berm/drawing';
import { entityOf, type Path } from '@berm/fields';
import { depthOf, type Load, type Section, type Support, type Work, workOutline } from '@berm/ground';
import type { Project } from '@berm/project';
import { type Edit, tidy, tidyPoint } from './edit.ts';

/** Something in a section that can be picked and dragged. */
export interface Part {
  /** Of the entity. */
  readonly path: Path;
  /** The line by which it is picked. */
  readonly outline: readonly Point[];
  /** Only a region or a structure is closed. */
  readonly closed: boolean;
  /** Where the outline is stored, if its vertices can be edited one by one. */
  readonly listPath?: Path;
  readonly grips: readonly Grip[];
  /** Moves it as a whole, if it can be. */
  readonly shift?: (dx: number, dy: number) => Edit[];
}

/** A point that stands for one or two of an entity's numbers. */
export interface Grip {
  readonly name: string;
  readonly at: Point;
  readonly move: (to: Point) => Edit[];
}

const LEAST_RADIUS = 0.01;
const LEAST_WORK = 0.2;
const groundLines = new WeakMap<Section['regions'], Profile>();

export function groundOf({ regions }: Section): Profile {
  const line = groundLines.get(regions) ?? groundLine(Object.values(regions).map(({ polygon }) => polygon));
  groundLines.set(regions, line);
  return line;
}

/** The parts of a section, and of one of its analyses, from the topmost down. */
export function sectionParts(project: Project, sectionId: string, analysisId?: string): Part[] {
  const section = entityOf(project.sections, sectionId);
  if (!section) return [];
  const ground = groundOf(section);
  const base = ['sections', sectionId];
  const analysis = analysisId === undefined ? undefined : entityOf(project.analyses, analysisId);
  const each = <Entity>(
    key: string,
    entities: Record<string, Entity>,
    part: (path: Path, entity: Entity) => Part,
  ): Part[] => Object.entries(entities).map(([id, entity]) => part([...base, key, id], entity));

  return [
    ...(analysis && sectionOf(analysis) === sectionId
      ? analysisParts(['analyses', analysisId!], analysis, ground)
      : []),
    ...each('supports', section.supports, supportPart),
    ...each('works', section.works ?? {}, (path, work) => workPart(path, work, ground)),
    ...each('piezometers', section.piezometers ?? {}, (path, { at, length = 0 }) =>
      tubePart(path, at, length),
    ),
    ...each('loads', section.loads, (path, load) => loadPart(path, load, ground)),
    ...(section.waterTable ? [linePart([...base, 'waterTable'], section.waterTable)] : []),
    ...each('piezometricLines', section.piezometricLines, linePart),
    ...each('weakLines', section.weakLines, linePart),
    ...(section.tensionCrack ? [crackPart([...base, 'tensionCrack'], section.tensionCrack, ground)] : []),
    ...each('boreholes', section.boreholes ?? {}, (path, hole) => tubePart(path, hole.at, depthOf(hole))),
    ...each('regions', section.regions, (path, { polygon }) => ({
      path,
      outline: polygon,
      closed: true,
      listPath: [...path, 'polygon'],
      grips: [],
    })),
    ...(section.background?.enabled ? [backgroundPart([...base, 'background'], section.background)] : []),
  ];
}

/** The grids of points that a search has, by their keys. */
export function gridsOf(surface: Surface): [string, PointGrid][] {
  if (surface.kind === 'search-grid') return [['centers', surface.centers]];
  if (surface.kind === 'search-block')
    return [
      ['left', surface.left],
      ['right', surface.right],
    ];
  return surface.kind === 'search-wedge' && surface.nodes ? [['nodes', surface.nodes]] : [];
}

function shifted([x, y]: Point, dx: number, dy: number): Point {
  return tidyPoint([x + dx, y + dy]);
}

function pointGrip(owner: Path, keys: Path, at: Point): Grip {
  return { name: keys.join('.'), at, move: (to) => [{ path: [...owner, ...keys], value: to }] };
}

/** A part that is nothing but its grips, and moves with all of them. */
function rigidPart(path: Path, grips: readonly Grip[]): Part {
  const shift = (dx: number, dy: number): Edit[] =>
    grips.flatMap((grip) => grip.move(shifted(grip.at, dx, dy)));
  return { path, outline: grips.map(({ at }) => at), closed: false, grips, shift };
}

function linePart(path: Path, { points }: { readonly points: readonly Point[] }): Part {
  const listPath = [...path, 'points'];
  const shift = (dx: number, dy: number): Edit[] => [
    { path: listPath, value: points.map((point) => shifted(point, dx, dy)) },
  ];
  return { path, outline: points, closed: false, listPath, grips: [], shift };
}

function supportPart(path: Path, { head, tip }: Support): Part {
  return rigidPart(path, [pointGrip(path, ['head'], head), pointGrip(path, ['tip'], tip)]);
}

function tubePart(path: Path, at: Point, depth: number): Part {
  return { ...rigidPart(path, [pointGrip(path, ['at'], at)]), outline: [at, [at[0], at[1] - depth]] };
}

/** A work moves by its head or toe, and one more grip sets its size. */
function workPart(path: Path, work: Work, ground: Profile): Part {
  const outline = workOutline(work, ground);
  if ('from' in work)
    return { ...stretchPart(path, work, ground), outline, closed: work.kind === 'trenches' };
  const [key, origin] = 'head' in work ? (['head', work.head] as const) : (['toe', work.toe] as const);
  const part = rigidPart(path, [pointGrip(path, [key], origin)]);
  const sizing = (field: string, at: Point, valueAt: (rise: number) => number): Grip => ({
    name: field,
    at,
    move: ([, y]) => [{ path: [...path, field], value: tidy(valueAt(y - origin[1])) }],
  });
  const top = outline.reduce((highest, corner) => (corner[1] > highest[1] ? corner : highest));
  const atLeast = (size: number): number => Math.max(size, LEAST_WORK);
  const size =
    work.kind === 'pile-row'
      ? sizing('length', outline[1]!, (rise) => atLeast(-rise))
      : work.kind === 'wall'
        ? sizing('stemHeight', top, (rise) => atLeast(rise - work.baseThickness))
        : work.kind === 'gabions'
          ? sizing('courses', top, (rise) => Math.max(1, Math.round(rise / work.courseHeight)))
          : sizing(
              work.kind === 'benches' ? 'stepHeight' : 'height',
              work.kind === 'benches' ? (outline[1] ?? top) : top,
              atLeast,
            );
  return { ...part, grips: [...part.grips, size], outline, closed: 'backfill' in work };
}

function loadPart(path: Path, load: Load, ground: Profile): Part {
  if (load.kind === 'fill') return linePart(path, load);
  if (load.kind === 'point') return rigidPart(path, [pointGrip(path, ['at'], load.at)]);
  return stretchPart(path, load, ground);
}

/** Something that lies on the ground between two values of x. */
function stretchPart(
  path: Path,
  stretch: { readonly from: number; readonly to: number },
  ground: Profile,
): Part {
  const grips = (['from', 'to'] as const).map((key): Grip => ({
    name: key,
    at: [stretch[key], levelOf(ground, stretch[key])],
    move: ([x]) => [{ path: [...path, key], value: x }],
  }));
  const outline = stretchOf(ground, Math.min(stretch.from, stretch.to), Math.max(stretch.from, stretch.to));
  return { ...rigidPart(path, grips), outline };
}

function crackPart(
  path: Path,
  { points, depth }: NonNullable<Section['tensionCrack']>,
  ground: Profile,
): Part {
  if (points) return linePart(path, { points });
  if (depth === undefined) return { path, outline: [], closed: false, grips: [] };
  return {
    path,
    outline: ground.map(([x, y]) => [x, y - depth]),
    closed: false,
    grips: [],
    shift: (_dx, dy) => [{ path: [...path, 'depth'], value: Math.max(0, tidy(depth - dy)) }],
  };
}

function backgroundPart(path: Path, { origin, width }: NonNullable<Section['background']>): Part {
  const corner: Grip = {
    name: 'width',
    at: [origin[0] + width, origin[1]],
    move: ([x]) => (x > origin[0] ? [{ path: [...path, 'width'], value: tidy(x - origin[0]) }] : []),
  };
  return { path, outline: [], closed: false, grips: [pointGrip(path, ['origin'], origin), corner] };
}

/** Edits of the fields of an analysis. */
export function editsWithin(path: Path, changes: readonly FieldChange[]): Edit[] {
  return changes.map((change) => ({ path: [...path, ...change.path], value: change.value }));
}

/** What an analysis builds, and its slip surface, whose part has the path of the group that holds it. */
function analysisParts(path: Path, analysis: Analysis, ground: Profile): Part[] {
  const [works, slip] = [worksOf(analysis), slipSurfaceOf(analysis)];
  const parts = slip ? [surfacePart([...path, ...slip.keys.slice(0, -1)], slip.surface, ground)] : [];
  if (!works) return parts;
  const grips = works.grips.map((grip): Grip => ({
    ...grip,
    move: (to) => editsWithin(path, grip.move(to)),
  }));
  const shift = (dx: number, dy: number): Edit[] => editsWithin(path, works.shift(dx, dy));
  return [{ path, outline: works.outline, closed: true, grips, shift }, ...parts];
}

function surfacePart(path: Path, surface: Surface, ground: Profile): Part {
  const owner = [...path, 'surface'];
  if (surface.kind === 'polyline') return { ...linePart(owner, surface), path };
  const grips = limitGrips(owner, surface, ground);
  if (surface.kind === 'log-spiral') {
    grips.push(pointGrip(owner, ['pole'], surface.pole), pointGrip(owner, ['through'], surface.through));
  }
  if (surface.kind === 'circle') {
    const { center, radius } = surface;
    grips.push(pointGrip(owner, ['center'], center), {
      name: 'radius',
      at: [center[0], center[1] - radius],
      move: (to) => [
        { path: [...owner, 'radius'], value: Math.max(LEAST_RADIUS, tidy(distance(center, to))) },
      ],
    });
  }
  for (const [key, grid] of gridsOf(surface)) {
    grips.push(pointGrip(owner, [key, 'from'], grid.from), pointGrip(owner, [key, 'to'], grid.to));
  }
  if (surface.kind === 'search-grid' && surface.radii.kind === 'through') {
    grips.push(...surface.radii.points.map((at, index) => pointGrip(owner, ['radii', 'points', index], at)));
  }
  return { path, outline: [], closed: false, grips };
}

function limitGrips(owner: Path, surface: Surface, ground: Profile): Grip[] {
  if (surface.kind === 'polyline' || surface.kind === 'log-spiral') return [];
  const grips = (['entry', 'exit'] as const).flatMap((key) => {
    const range = surface[key] ?? [];
    return range.map((x, end): Grip => ({
      name: `${key}.${end}`,
      at: [x, levelOf(ground, x)],
      move: ([to]) => [{ path: [...owner, key], value: [to, range[1 - end]!].sort((a, b) => a - b) }],
    }));
  });
  if (surface.kind === 'circle') return grips;
  if (surface.enclose) grips.push(pointGrip(owner, ['enclose'], surface.enclose));
  if (surface.lowestLevel !== undefined && ground.length > 0) {
    grips.push({
      name: 'lowestLevel',
      at: [(ground[0]![0] + ground.at(-1)![0]) / 2, surface.lowestLevel],
      move: ([, y]) => [{ path: [...owner, 'lowestLevel'], value: y }],
    });
  }
  return grips;
}
