import { levelOf, type Point } from '@berm/drawing';
import { JOIN_DISTANCE, Profile, stripsBetween, surfaceOf } from '@berm/ground';
import { evenlySpaced } from '@berm/numerics';
import { contours, thinned } from './contours.ts';
import type { SeepageSolution } from './solve-seepage.ts';

/** The line is kept within this of the one that was found. Metres. */
const TOLERANCE = 0.005;
const HAIR = 1e-4;
const LEVEL_SAMPLES = 200;

export function pressureHeads({ heads, mesh }: SeepageSolution): Float64Array {
  return heads.map((head, node) => head - mesh.y[node]!);
}

/** The lines of zero pressure inside the ground, in the mesh's frame. */
export function phreaticLines(solution: SeepageSolution): Point[][] {
  return contours(solution.cells, pressureHeads(solution), -1e-9);
}

/**
 * The solution as a water table, from left to right in the mesh's frame: the surface of any pond, and elsewhere the
 * top of the saturated ground. Where a column is dry, it is under the base. A pond on sealed ground gives it no water,
 * but still weighs on it.
 */
export function waterLine(solution: SeepageSolution): Point[] {
  const { mesh, heads, conditions, tiling, lines } = solution;
  const table = lines.table && new Profile(lines.table);
  const ground = mesh.outline.filter(({ part, from, to }) => part === 'ground' && from[0] > to[0] + 2 * HAIR);
  const surface = surfaceOf(tiling);
  const phreatic = phreaticLines(solution).flatMap((line) =>
    line.slice(1).map((to, i) => [line[i]!, to] as const),
  );

  const freeLevelAt = (x: number): number => {
    const top = levelOf(surface, x);
    if ((solution.headAt([x, top]) ?? -Infinity) > top - JOIN_DISTANCE) return top;
    const base = stripsBetween(tiling, x, x)[0]!.levels.at(-1)!;
    return phreatic.reduce(
      (highest, [a, b]) =>
        a[0] < x === b[0] < x
          ? highest
          : Math.max(highest, a[1] + ((b[1] - a[1]) * (x - a[0])) / (b[0] - a[0])),
      Math.min(base.left, base.right) - JOIN_DISTANCE,
    );
  };
  const longest = (surface.at(-1)![0] - surface[0]![0]) / LEVEL_SAMPLES;
  const points = ground
    .sort((a, b) => a.to[0] - b.to[0])
    .flatMap(({ from: [right], to: [left], nodes: [last, middle, first] }) => {
      if (!Number.isNaN(conditions.head[middle]))
        return [
          [left, heads[first]!],
          [right, heads[last]!],
        ] as Point[];
      const centre = mesh.x[middle]!;
      const pond = conditions.maySeep[middle] ? undefined : table?.lineFrom(centre, centre);
      if (pond && pond.y > mesh.y[middle]! + JOIN_DISTANCE)
        return [left, right].map((x): Point => [x, pond.y + pond.slope * (x - centre)]);
      const xs = evenlySpaced(left, right, 1 + Math.ceil((right - left) / longest));
      return xs.map((x): Point => [x, freeLevelAt(Math.min(Math.max(x, left + HAIR), right - HAIR))]);
    });
  const stepped = points.filter(([x, y], i) => {
    const before = points[i - 1];
    return !before || x > before[0] + HAIR || Math.abs(y - before[1]) > TOLERANCE;
  });
  return thinned(stepped, TOLERANCE);
}
