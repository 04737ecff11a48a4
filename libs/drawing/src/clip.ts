import type { Point } from './figure.ts';
import { between, type Box } from './plane.ts';

/** How far a point lies inside a straight boundary; negative outside it. */
export type Side = (point: Point) => number;

export const above =
  (level: number): Side =>
  (point) =>
    point[1] - level;
export const below =
  (level: number): Side =>
  (point) =>
    level - point[1];
export const rightOf =
  (x: number): Side =>
  (point) =>
    point[0] - x;
export const leftOf =
  (x: number): Side =>
  (point) =>
    x - point[0];

/**
 * The part of a polygon on the inner side of each boundary (Sutherland and Hodgman 1974). Pieces that come apart stay
 * joined along the boundary, so the signed area is right even for a polygon that crosses itself.
 */
export function clipPolygon(polygon: readonly Point[], ...sides: readonly Side[]): readonly Point[] {
  let kept = polygon;
  for (const side of sides) {
    if (kept.length === 0) break;
    const next: Point[] = [];
    let from = kept[kept.length - 1]!;
    let before = side(from);
    for (const to of kept) {
      const after = side(to);
      if (before * after < 0) next.push(between(from, to, before / (before - after)));
      if (after >= 0) next.push(to);
      from = to;
      before = after;
    }
    kept = next;
  }
  return kept;
}

/** The stretches of a line on the inner side of each boundary. */
export function clipLine(line: readonly Point[], ...sides: readonly Side[]): (readonly Point[])[] {
  return sides.reduce<(readonly Point[])[]>(
    (lines, side) => lines.flatMap((each) => stretchesInside(each, side)),
    [line],
  );
}

function stretchesInside(line: readonly Point[], side: Side): Point[][] {
  const stretches: Point[][] = [[]];
  line.forEach((to, index) => {
    const from = line[index - 1] ?? to;
    const [before, after] = [side(from), side(to)];
    if (before * after < 0) stretches.at(-1)!.push(between(from, to, before / (before - after)));
    if (after >= 0) stretches.at(-1)!.push(to);
    else if (before >= 0) stretches.push([]);
  });
  return stretches.filter(({ length }) => length > 1);
}

export function sidesOf({ left, right, bottom, top }: Box): Side[] {
  return [rightOf(left), leftOf(right), above(bottom), below(top)];
}

/** An area, or a weight, with its first moments. Those of several shapes add. */
export interface Moments {
  size: number;
  /** The size times the x, and the y, of the centroid. */
  x: number;
  y: number;
}

/** Positive for a polygon that runs anticlockwise. */
export function momentsOf(polygon: readonly Point[]): Moments {
  const moments = { size: 0, x: 0, y: 0 };
  let from = polygon[polygon.length - 1]!;
  for (const to of polygon) {
    const triangle = (from[0] * to[1] - to[0] * from[1]) / 2;
    moments.size += triangle;
    moments.x += (triangle * (from[0] + to[0])) / 3;
    moments.y += (triangle * (from[1] + to[1])) / 3;
    from = to;
  }
  return moments;
}

export function addMoments(sum: Moments, part: Moments, times: number): void {
  sum.size += times * part.size;
  sum.x += times * part.x;
  sum.y += times * part.y;
}
