import type { Point } from '@berm/drawing';
import { DEGREE, evenlySpaced } from '@berm/numerics';
import type { SurfaceOf } from '../schema/surface-schema.ts';
import { attemptCircle } from './given-surfaces.ts';
import { gridPoint } from './grid-points.ts';
import { byScore, type Trial } from './trial.ts';
import type { Trials } from './trials.ts';

/** A grid that has grown by this many rows and columns is taken never to close. */
const MOST_EXTENSIONS = 40;

export interface CenterRecord {
  readonly at: Point;
  readonly column: number;
  readonly row: number;
  readonly score: number;
  readonly trial: Trial | undefined;
}

export interface GridFindings {
  readonly centers: readonly CenterRecord[];
  /** The centres that are worse than all their neighbours. */
  readonly minima: readonly Trial[];
  /** The worst circle for each radius, line or common point. */
  readonly byRadius: readonly (Trial | undefined)[];
  readonly isOnEdge: boolean;
  readonly isOnLastRadius: boolean;
}

export function searchGrid(directions: readonly Trials[], search: SurfaceOf<'search-grid'>): GridFindings {
  const grid = search.centers;
  const records = new Map<string, CenterRecord>();
  const byRadius: (Trial | undefined)[] = [];
  const bounds = { left: 0, right: grid.columns - 1, bottom: 0, top: grid.rows - 1 };

  const fill = (): CenterRecord => {
    for (let row = bounds.bottom; row <= bounds.top; row++) {
      for (let column = bounds.left; column <= bounds.right; column++) {
        if (records.has(`${column} ${row}`)) continue;
        const at = gridPoint(grid, column, row);
        let trial: Trial | undefined;
        for (const [i, radius] of radiiAt(at, search).entries()) {
          for (const found of radius > 0
            ? directions.flatMap((trials) => attemptCircle(trials, at, radius))
            : []) {
            if (found.score < (trial?.score ?? Infinity)) trial = found;
            if (found.score < (byRadius[i]?.score ?? Infinity)) byRadius[i] = found;
          }
        }
        records.set(`${column} ${row}`, { at, column, row, trial, score: trial?.score ?? Infinity });
      }
    }
    return [...records.values()].reduce((worst, record) => (record.score < worst.score ? record : worst));
  };
  const edgesAt = ({ column, row, trial }: CenterRecord): (keyof typeof bounds)[] => {
    const across =
      grid.columns > 1 ? (['left', 'right'] as const).filter((edge) => bounds[edge] === column) : [];
    const up = grid.rows > 1 ? (['bottom', 'top'] as const).filter((edge) => bounds[edge] === row) : [];
    return trial ? [...across, ...up] : [];
  };

  let worst = fill();
  for (let count = 0; search.extend && count < MOST_EXTENSIONS && edgesAt(worst).length > 0; count++) {
    for (const edge of edgesAt(worst)) bounds[edge] += edge === 'left' || edge === 'bottom' ? -1 : 1;
    worst = fill();
  }

  const centers = [...records.values()];
  const isMinimum = ({ column, row, score }: CenterRecord): boolean =>
    [-1, 0, 1].every((dx) =>
      [-1, 0, 1].every((dy) => (records.get(`${column + dx} ${row + dy}`)?.score ?? Infinity) >= score),
    );
  const radiusCount = radiiAt(worst.at, search).length;
  const worstRadius = worst.trial ? byRadius.indexOf(worst.trial) : -1;
  return {
    centers,
    minima: centers
      .filter(isMinimum)
      .sort(byScore)
      .flatMap(({ trial }) => trial ?? []),
    byRadius,
    isOnEdge: edgesAt(worst).length > 0,
    isOnLastRadius:
      search.radii.kind !== 'through' &&
      radiusCount > 1 &&
      (worstRadius === 0 || worstRadius === radiusCount - 1),
  };
}

function radiiAt([x, y]: Point, { radii, centers }: SurfaceOf<'search-grid'>): number[] {
  if (radii.kind === 'through') return radii.points.map((point) => Math.hypot(point[0] - x, point[1] - y));
  const values = evenlySpaced(...radii.between, radii.count);
  if (radii.kind === 'range') return values;
  const angle = radii.inclination * DEGREE;
  const middle = (centers.from[0] + centers.to[0] + centers.skew) / 2;
  return values.map((level) => (y - level) * Math.cos(angle) - (x - middle) * Math.sin(angle));
}
