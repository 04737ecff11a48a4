import type { Point } from './figure.ts';

export type Segment = readonly [Point, Point];

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

export function distance(a: Point, b: Point): number {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  return Math.sqrt(dx * dx + dy * dy);
}

/** The centre of the circle through three points. It is not finite if they lie in a line. */
export function circumcentre([ax, ay]: Point, b: Point, c: Point): Point {
  const [bx, by, cx, cy] = [b[0] - ax, b[1] - ay, c[0] - ax, c[1] - ay];
  const [toB, toC] = [bx * bx + by * by, cx * cx + cy * cy];
  const twice = 2 * (bx * cy - by * cx);
  return [ax + (cy * toB - by * toC) / twice, ay + (bx * toC - cx * toB) / twice];
}

/** The point a share of the way from `a` to `b`. */
export function between(a: Point, b: Point, share = 0.5): Point {
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
}

export function nearestOnSegment(point: Point, a: Point, b: Point): Point {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const share = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy || 1);
  return between(a, b, Math.min(1, Math.max(0, share)));
}

export interface LineHit {
  /** Of the vertex at which the segment starts. */
  readonly index: number;
  readonly at: Point;
  readonly distance: number;
}

/** The nearest point of a line, if any lies within `reach`. */
export function nearestOnLine(
  point: Point,
  line: readonly Point[],
  closed: boolean,
  reach: number,
): LineHit | undefined {
  let nearest: LineHit | undefined;
  const count = closed ? line.length : line.length - 1;
  for (let index = 0; index < count; index++) {
    const a = line[index]!;
    const b = line[(index + 1) % line.length]!;
    if (point[0] < Math.min(a[0], b[0]) - reach || point[0] > Math.max(a[0], b[0]) + reach) continue;
    const at = nearestOnSegment(point, a, b);
    const gap = distance(point, at);
    if (gap <= reach && (!nearest || gap < nearest.distance)) nearest = { index, at, distance: gap };
  }
  return nearest;
}

export function segmentsOf(line: readonly Point[], closed: boolean): Segment[] {
  const starts = closed ? line : line.slice(0, -1);
  return starts.map((start, index) => [start, line[(index + 1) % line.length]!]);
}

/** Where two segments cross or touch. Parallel ones never do. */
export function crossing([a, b]: Segment, [c, d]: Segment): Point | undefined {
  const determinant = (b[0] - a[0]) * (d[1] - c[1]) - (b[1] - a[1]) * (d[0] - c[0]);
  if (determinant === 0) return undefined;
  const first = ((c[0] - a[0]) * (d[1] - c[1]) - (c[1] - a[1]) * (d[0] - c[0])) / determinant;
  const second = ((c[0] - a[0]) * (b[1] - a[1]) - (c[1] - a[1]) * (b[0] - a[0])) / determinant;
  return first >= 0 && first <= 1 && second >= 0 && second <= 1 ? between(a, b, first) : undefined;
}

/** Positive for a polygon that runs anticlockwise. Taken about its first vertex, to keep digits on a national grid. */
export function signedArea(polygon: readonly Point[]): number {
  const [x0, y0] = polygon[0] ?? [0, 0];
  let twice = 0;
  for (const [a, b] of segmentsOf(polygon, true)) {
    twice += (a[0] - x0) * (b[1] - y0) - (b[0] - x0) * (a[1] - y0);
  }
  return twice / 2;
}

/** The values of x at which a polygon's sides cross a level, in no order. */
function crossingsAt(polygon: readonly Point[], y: number): number[] {
  const found: number[] = [];
  let a = polygon.at(-1)!;
  for (const b of polygon) {
    if (a[1] > y !== b[1] > y) found.push(a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]));
    a = b;
  }
  return found;
}

export function encloses(polygon: readonly Point[], [x, y]: Point): boolean {
  return crossingsAt(polygon, y).filter((crossed) => crossed > x).length % 2 === 1;
}

/** The widest level stretch inside a polygon, a share of the way up it. */
export function widestSpan(polygon: readonly Point[], share = 0.5): Segment | undefined {
  const box = boxOf(polygon);
  if (!box) return undefined;
  const y = box.bottom + share * (box.top - box.bottom);
  const xs = crossingsAt(polygon, y).sort((a, b) => a - b);
  let widest: Segment | undefined;
  for (let i = 0; i + 1 < xs.length; i += 2) {
    const span: Segment = [
      [xs[i]!, y],
      [xs[i + 1]!, y],
    ];
    if (!widest || distance(...span) > distance(...widest)) widest = span;
  }
  return widest;
}

export function boxOf(points: readonly Point[]): Box | undefined {
  if (points.length === 0) return undefined;
  const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (const point of points) {
    box.left = Math.min(box.left, point[0]);
    box.right = Math.max(box.right, point[0]);
    box.bottom = Math.min(box.bottom, point[1]);
    box.top = Math.max(box.top, point[1]);
  }
  return box;
}
