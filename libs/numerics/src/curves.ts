import { intervalOf } from './scalars.ts';

type Rows = readonly (readonly number[])[];

/** Straight lines between `[x, y]` rows of rising x, level beyond the ends. */
export function linearCurve(rows: Rows): (x: number) => number {
  const xs = Float64Array.from(rows, (row) => row[0]!);
  const ys = Float64Array.from(rows, (row) => row[1]!);
  return (x) => {
    if (x <= xs[0]!) return ys[0]!;
    if (x >= xs[xs.length - 1]!) return ys[xs.length - 1]!;
    const i = intervalOf(xs, x);
    return ys[i]! + ((ys[i + 1]! - ys[i]!) * (x - xs[i]!)) / (xs[i + 1]! - xs[i]!);
  };
}

/**
 * A smooth curve through two or more `[x, y]` rows of rising x that never overshoots them
 * (Fritsch and Butland 1984). The end segments are continued straight.
 */
export class MonotoneCurve {
  readonly #xs: Float64Array;
  readonly #ys: Float64Array;
  readonly #slopes: Float64Array;
  /** The slope at the last point asked for. */
  slope = 0;

  constructor(rows: Rows) {
    const xs = (this.#xs = Float64Array.from(rows, (row) => row[0]!));
    const ys = (this.#ys = Float64Array.from(rows, (row) => row[1]!));
    const width = (i: number): number => xs[i + 1]! - xs[i]!;
    const chord = (i: number): number => (ys[i + 1]! - ys[i]!) / width(i);
    this.#slopes = xs.map((_, i) => {
      if (i === 0) return chord(0);
      if (i === xs.length - 1) return chord(i - 1);
      if (chord(i - 1) * chord(i) <= 0) return 0;
      const before = 2 * width(i) + width(i - 1);
      const after = width(i) + 2 * width(i - 1);
      return (before + after) / (before / chord(i - 1) + after / chord(i));
    });
  }

  at(x: number): number {
    const [xs, ys, slopes] = [this.#xs, this.#ys, this.#slopes];
    const last = xs.length - 1;
    if (x <= xs[0]! || x >= xs[last]!) {
      const end = x <= xs[0]! ? 0 : last;
      this.slope = slopes[end]!;
      return ys[end]! + this.slope * (x - xs[end]!);
    }
    const i = intervalOf(xs, x);
    const width = xs[i + 1]! - xs[i]!;
    const chord = (ys[i + 1]! - ys[i]!) / width;
    const t = (x - xs[i]!) / width;
    const square = 3 * chord - 2 * slopes[i]! - slopes[i + 1]!;
    const cube = slopes[i]! + slopes[i + 1]! - 2 * chord;
    this.slope = slopes[i]! + t * (2 * square + 3 * t * cube);
    return ys[i]! + width * t * (slopes[i]! + t * (square + t * cube));
  }
}
