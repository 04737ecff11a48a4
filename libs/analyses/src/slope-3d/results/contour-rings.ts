import type { Point } from '@berm/drawing';
import { simplify } from '@berm/numerics';
import { contours } from 'd3-contour';

/** Rings are thinned by this share of a cell. */
const TOLERANCE = 0.08;

/**
 * The areas of a grid of values that are at or above a level: for each, its outline and then its holes. Places are
 * in columns and rows, with the first value at 0, 0. NaN lies below every level.
 */
export function contourRings(values: readonly number[], columns: number, level: number): Point[][][] {
  const { coordinates } = contours()
    .size([columns, values.length / columns])
    .contour(values as number[], level);
  return coordinates.map((rings) =>
    rings.map((ring) => ring.map(([i, row]): Point => [i! - 0.5, row! - 0.5])),
  );
}

export function thinned(line: readonly Point[], tolerance = TOLERANCE): Point[] {
  // A closed line has no chord to measure from, so it is thinned in two halves.
  const half = line.length >> 1;
  return [line.slice(0, half + 1), line.slice(half)].flatMap((part, place) => {
    if (part.length < 2) return part.slice(place);
    const kept = simplify(
      part.map(([x]) => x),
      part.map(([, y]) => y),
      tolerance,
    );
    return kept.slice(place).map((index) => part[index]!);
  });
}

/** The unbroken stretches of a line, where a missing point is a break. */
export function stretches(points: readonly (Point | undefined)[]): Point[][] {
  const found: Point[][] = [[]];
  for (const point of points) {
    if (point) found.at(-1)!.push(point);
    else if (found.at(-1)!.length > 0) found.push([]);
  }
  return found.filter(({ length }) => length > 1);
}
