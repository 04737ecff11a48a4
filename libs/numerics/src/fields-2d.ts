import Delaunator from 'delaunator';
import { clamp, intervalOf } from './scalars.ts';

/** Rows of `[x, y, …values]`. */
type Samples = readonly (readonly number[])[];

export type Field2d = (x: number, y: number) => number;

/** Bilinear over samples at every crossing of some vertical and level lines, and clamped outside them. */
export function gridField(samples: Samples, column = 2): Field2d | undefined {
  const xs = Float64Array.from(new Set(samples.map((row) => row[0]!))).sort();
  const ys = Float64Array.from(new Set(samples.map((row) => row[1]!))).sort();
  if (xs.length < 2 || ys.length < 2 || xs.length * ys.length !== samples.length) return undefined;
  const values = new Float64Array(samples.length).fill(NaN);
  for (const row of samples) values[ys.indexOf(row[1]!) * xs.length + xs.indexOf(row[0]!)] = row[column]!;
  if (values.some(Number.isNaN)) return undefined;

  return (x, y) => {
    const i = intervalOf(xs, x);
    const j = intervalOf(ys, y);
    const across = clamp((x - xs[i]!) / (xs[i + 1]! - xs[i]!), 0, 1);
    const up = clamp((y - ys[j]!) / (ys[j + 1]! - ys[j]!), 0, 1);
    const corner = j * xs.length + i;
    const lower = values[corner]! * (1 - across) + values[corner + 1]! * across;
    const upper = values[corner + xs.length]! * (1 - across) + values[corner + xs.length + 1]! * across;
    return lower * (1 - up) + upper * up;
  };
}

/**
 * Linear over the Delaunay triangles of one or more samples. Outside their hull it takes the value
 * at the nearest point of the hull.
 */
export function scatteredField(unsorted: Samples, column = 2): Field2d {
  const samples = unsorted.toSorted((a, b) => a[0]! - b[0]! || a[1]! - b[1]!);
  const [originX, originY] = [samples[0]![0]!, samples[0]![1]!];
  const xs = Float64Array.from(samples, (row) => row[0]! - originX);
  const ys = Float64Array.from(samples, (row) => row[1]! - originY);
  const values = Float64Array.from(samples, (row) => row[column]!);
  const { triangles, halfedges, hull } = Delaunator.from(Array.from(xs, (x, i) => [x, ys[i]!]));
  // Samples on one line have no triangles, and their hull is that line in order.
  const hullEdges = triangles.length > 0 ? hull.length : Math.max(1, hull.length - 1);

  const area = (from: number, to: number, x: number, y: number): number =>
    (ys[to]! - ys[from]!) * (x - xs[from]!) - (xs[to]! - xs[from]!) * (y - ys[from]!);

  const onHull = (x: number, y: number): number => {
    let nearest = Infinity;
    let value = 0;
    for (let edge = 0; edge < hullEdges; edge++) {
      const [from, to] = [hull[edge]!, hull[(edge + 1) % hull.length]!];
      const [dx, dy] = [xs[to]! - xs[from]!, ys[to]! - ys[from]!];
      const t = clamp(((x - xs[from]!) * dx + (y - ys[from]!) * dy) / (dx * dx + dy * dy || 1), 0, 1);
      const distance = (xs[from]! + t * dx - x) ** 2 + (ys[from]! + t * dy - y) ** 2;
      if (distance < nearest) [nearest, value] = [distance, values[from]! * (1 - t) + values[to]! * t];
    }
    return value;
  };

  // Queries come along a slip surface, so each walk starts from the triangle of the last.
  let first = 0;
  return (worldX, worldY) => {
    const [x, y] = [worldX - originX, worldY - originY];
    for (let step = 0; step < triangles.length; step++) {
      const [a, b, c] = [triangles[first]!, triangles[first + 1]!, triangles[first + 2]!];
      const [ab, bc, ca] = [area(a, b, x, y), area(b, c, x, y), area(c, a, x, y)];
      const least = Math.min(ab, bc, ca);
      const whole = ab + bc + ca;
      if (least >= -1e-12 * whole) return (bc * values[a]! + ca * values[b]! + ab * values[c]!) / whole;
      const across = halfedges[first + (least === ab ? 0 : least === bc ? 1 : 2)]!;
      if (across < 0) break;
      first = across - (across % 3);
    }
    return onHull(x, y);
  };
}
