import { sectionOf, type PointGrid, slipSurfaceOf, type Surface, worksOf } from '@berm/analyses';
import { boxOf, type Point } from '@berm/drawing';
import { entityOf, type Path, valueAt } from '@berm/fields';
import type { Load, Work } from '@berm/ground';
import { isEqual, type Project } from '@berm/project';
import { type Edit, EditError, tidy } from './edit.ts';
import { editsWithin } from './section-parts.ts';

type Pair = readonly [number, number];
type Fields = Record<string, unknown>;

/** Reflection about a vertical line. */
class Mirror {
  readonly #twiceAxis: number;

  constructor(left: number, right: number) {
    this.#twiceAxis = left + right;
  }

  x = (x: number): number => tidy(this.#twiceAxis - x);
  point = ([x, y]: Point): Point => [this.x(x), y];
  line = (points: readonly Point[]): Point[] => points.map(this.point).reverse();
  range = ([from, to]: Pair): Pair => [this.x(to), this.x(from)];
  grid = (grid: PointGrid): PointGrid => ({
    ...grid,
    from: [this.x(grid.to[0]), grid.from[1]],
    to: [this.x(grid.from[0]), grid.to[1]],
    skew: 0 - grid.skew,
  });
}

const OTHER_WAY = { either: 'either', left: 'right', right: 'left' } as const;

/**
 * Turns a section to face the other way, within the same extent, with the structures, surfaces and limits of its analyses.
 * Materials may serve other sections, so they are left alone, and so is a background image.
 */
export function mirrorSection(project: Project, sectionId: string): Edit[] {
  const section = entityOf(project.sections, sectionId);
  const box = boxOf(Object.values(section?.regions ?? {}).flatMap(({ polygon }) => polygon));
  if (!section || !box) throw new EditError('There is no ground to mirror yet.');
  const mirror = new Mirror(box.left, box.right);

  const edits: Edit[] = [];
  const put = (owner: Path, fields: Fields): void => {
    for (const [key, value] of Object.entries(fields)) {
      const path = [...owner, key];
      if (value !== undefined && !isEqual(value, valueAt(project, path))) edits.push({ path, value });
    }
  };
  const putEach = <Entity>(
    key: string,
    entities: Record<string, Entity>,
    turn: (entity: Entity) => Fields,
  ): void => {
    for (const [id, entity] of Object.entries(entities)) put(['sections', sectionId, key, id], turn(entity));
  };

  putEach('regions', section.regions, ({ polygon }) => ({ polygon: mirror.line(polygon) }));
  putEach('piezometricLines', section.piezometricLines, ({ points }) => ({ points: mirror.line(points) }));
  putEach('weakLines', section.weakLines, ({ points }) => ({ points: mirror.line(points) }));
  putEach('supports', section.supports, ({ head, tip }) => ({
    head: mirror.point(head),
    tip: mirror.point(tip),
  }));
  putEach('boreholes', section.boreholes ?? {}, ({ at }) => ({ at: mirror.point(at) }));
  putEach('piezometers', section.piezometers ?? {}, ({ at }) => ({ at: mirror.point(at) }));
  putEach('works', section.works ?? {}, (work) => mirroredWork(work, mirror));
  putEach('loads', section.loads, (load) => mirroredLoad(load, mirror));
  for (const key of ['waterTable', 'tensionCrack'] as const) {
    const points = section[key]?.points;
    put(['sections', sectionId, key], { points: points && mirror.line(points) });
  }
  put(['sections', sectionId, 'headField'], {
    samples: section.headField?.samples.map(([x, ...rest]) => [mirror.x(x!), ...rest]),
  });

  for (const [id, analysis] of Object.entries(project.analyses)) {
    if (sectionOf(analysis) !== sectionId) continue;
    if (analysis.kind === 'slope') {
      const { direction, momentAxis, drawdown } = analysis;
      put(['analyses', id, 'drawdown'], { points: drawdown?.points && mirror.line(drawdown.points) });
      put(['analyses', id], {
        direction: OTHER_WAY[direction],
        momentAxis: momentAxis && mirror.point(momentAxis),
      });
    }
    edits.push(...editsWithin(['analyses', id], worksOf(analysis)?.mirror(mirror.x) ?? []));
    const slip = slipSurfaceOf(analysis);
    if (!slip) continue;
    const { keys, surface } = slip;
    put(['analyses', id, ...keys], {
      entry: 'entry' in surface && surface.entry ? mirror.range(surface.entry) : undefined,
      exit: 'exit' in surface && surface.exit ? mirror.range(surface.exit) : undefined,
      enclose: 'enclose' in surface && surface.enclose ? mirror.point(surface.enclose) : undefined,
      ...mirroredShape(surface, mirror),
    });
  }
  return edits;
}

function mirroredWork(work: Work, mirror: Mirror): Fields {
  if ('head' in work) return { head: mirror.point(work.head) };
  if ('toe' in work) return { toe: mirror.point(work.toe), retains: OTHER_WAY[work.retains] };
  const [from, to] = mirror.range([work.from, work.to]);
  return { from, to };
}

function mirroredLoad(load: Load, mirror: Mirror): Fields {
  if (load.kind === 'fill') return { points: mirror.line(load.points) };
  if (load.kind === 'point') return { at: mirror.point(load.at), horizontal: 0 - load.horizontal };
  const [from, to] = mirror.range([load.from, load.to]);
  const turned = (value: number): number => (load.direction === 'horizontal' ? 0 - value : value);
  if (load.kind === 'spread') return { from, to, force: turned(load.force) };
  const pressureEnd = load.pressureEnd === undefined ? undefined : turned(load.pressure);
  return { from, to, pressure: turned(load.pressureEnd ?? load.pressure), pressureEnd };
}

function mirroredShape(surface: Surface, mirror: Mirror): Fields {
  switch (surface.kind) {
    case 'circle':
      return { center: mirror.point(surface.center) };
    case 'polyline':
      return { points: mirror.line(surface.points) };
    case 'log-spiral':
      return { pole: mirror.point(surface.pole), through: mirror.point(surface.through) };
    case 'search-grid': {
      const { centers, radii } = surface;
      const turned = {
        ...(radii.kind === 'through' && { points: mirror.line(radii.points) }),
        ...(radii.kind === 'tangent' && { inclination: 0 - radii.inclination }),
      };
      return { centers: mirror.grid(centers), radii: { ...radii, ...turned } };
    }
    case 'search-block':
      return { left: mirror.grid(surface.right), right: mirror.grid(surface.left) };
    case 'search-wedge':
      return { nodes: surface.nodes && mirror.grid(surface.nodes) };
    case 'search-circular':
    case 'search-noncircular':
    case 'search-log-spiral':
    case 'search-entry-exit':
      return {};
  }
}
