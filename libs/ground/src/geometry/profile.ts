import type { Point } from '@berm/drawing';
import { intervalOf, simplify } from '@berm/numerics';
import type { Frame } from './frame.ts';
import type { Line } from './line.ts';
import { STRAIGHT_WITHIN } from './tolerances.ts';

/** A line across the section, such as a water table: x never decreases, and may repeat at a vertical step. */
export class Profile {
  readonly x: Float64Array;
  readonly y: Float64Array;

  /** The points may run either way. Those that add no corner are dropped. */
  constructor(points: readonly Point[]) {
    const ordered = points[0]![0] > points.at(-1)![0] ? points.toReversed() : points;
    const xs = ordered.map(([x]) => x);
    const ys = ordered.map(([, y]) => y);
    const corners = simplify(xs, ys, STRAIGHT_WITHIN);
    this.x = Float64Array.from(corners, (i) => xs[i]!);
    this.y = Float64Array.from(corners, (i) => ys[i]!);
  }

  static inFrame(points: readonly Point[], frame: Frame): Profile {
    return new Profile(points.map((point) => frame.local(point)));
  }

  get left(): number {
    return this.x[0]!;
  }

  get right(): number {
    return this.x[this.x.length - 1]!;
  }

  /** The level at x: to the right of a step, and level beyond the ends. */
  at(x: number): number {
    return this.lineFrom(x, x).y;
  }

  slopeAt(x: number): number {
    return this.lineFrom(x, x).slope;
  }

  /** The straight piece between two values of x that have no corner between them. */
  lineFrom(from: number, to: number): Line {
    const middle = (from + to) / 2;
    if (middle < this.left) return { y: this.y[0]!, slope: 0 };
    if (middle >= this.right) return { y: this.y[this.y.length - 1]!, slope: 0 };
    const i = intervalOf(this.x, middle);
    const slope = (this.y[i + 1]! - this.y[i]!) / (this.x[i + 1]! - this.x[i]!);
    return { y: this.y[i]! + slope * (from - this.x[i]!), slope };
  }
}

/** The index of the first point at which a line turns back on itself in x, or −1. */
export function firstReversal(points: readonly Point[]): number {
  const way = Math.sign(points.at(-1)![0] - points[0]![0]) || 1;
  return points.findIndex((point, i) => i > 0 && way * (point[0] - points[i - 1]![0]) < 0);
}
