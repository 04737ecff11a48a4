import type { Point } from '@berm/drawing';
import { simplify } from '@berm/numerics';
import { type DrawnLine, loopsOf } from './linework.ts';

/** Drops only points that are in line. Metres. */
const FINEST = 2e-6;
/** A region has two lines, and must stay within the limit on a list of points. */
const MOST_POINTS = 9000;

/** The lines without needless points, and how far they were moved to make them few enough. */
export function thinLines<Line extends DrawnLine>(lines: readonly Line[]): { lines: Line[]; moved: number } {
  let kept = [...lines];
  for (let tolerance = FINEST; ; tolerance = Math.max(0.001, 2 * tolerance)) {
    kept = kept.map((line) => ({
      ...line,
      points: thinned(line.points, tolerance),
      islands: line.islands?.map((loop) => thinned(loop, tolerance)),
    }));
    const inner = kept.flatMap(loopsOf).reduce((sum, loop) => sum + Math.max(0, loop.length - 5), 0);
    // Each pass starts from the last, so the moves can add up to twice the last tolerance.
    if (inner <= MOST_POINTS || tolerance > 1000)
      return { lines: kept, moved: tolerance === FINEST ? 0 : 2 * tolerance };
  }
}

/**
 * It works on stretches that run one way in x, and are short, because Douglas and Peucker's method can cut off a line
 * that doubles back, and takes quadratic time on a zigzag.
 */
export function thinned(points: readonly Point[], tolerance: number): Point[] {
  const kept = points.slice(0, 1);
  for (let start = 0; start < points.length - 1;) {
    const way = (index: number): number =>
      Math.sign(points[index + 1]![0] - points[index]![0]) ||
      2 * Math.sign(points[index + 1]![1] - points[index]![1]);
    let end = start + 1;
    while (end < points.length - 1 && end - start < 2000 && way(end) === way(start)) end++;
    const stretch = points.slice(start, end + 1);
    const indices = simplify(
      stretch.map(([x]) => x),
      stretch.map(([, y]) => y),
      tolerance,
    );
    for (const index of indices.slice(1)) kept.push(stretch[index]!);
    start = end;
  }
  return kept;
}
