import type { Point } from '@berm/drawing';

/*
 * The engine works in a frame where the mass slides towards −x: the exit (toe) is on the left and the
 * entry (crest) on the right. Surfaces are mutable so that a search can reuse one for every trial.
 */

export type SlipSurface = Arc | Path;

/** The lower part of a circle, between two values of x. */
export class Arc {
  centerX = NaN;
  centerY = NaN;
  radius = NaN;
  left = NaN;
  right = NaN;

  levelAt(x: number): number {
    const dx = x - this.centerX;
    return this.centerY - Math.sqrt(Math.max(this.radius * this.radius - dx * dx, 0));
  }

  get lowestLevel(): number {
    return this.levelAt(Math.max(this.left, Math.min(this.centerX, this.right)));
  }

  copy(other: Arc): this {
    this.centerX = other.centerX;
    this.centerY = other.centerY;
    this.radius = other.radius;
    this.left = other.left;
    this.right = other.right;
    return this;
  }

  clone(): Arc {
    return new Arc().copy(this);
  }
}

/** A polyline of rising x. */
export class Path {
  count = 0;
  readonly x: number[] = [];
  readonly y: number[] = [];
  /** The point about which moments are taken, where the path stands for a curve that has one. Otherwise NaN. */
  axisX = NaN;
  axisY = NaN;

  static through(points: readonly Point[]): Path {
    const path = new Path();
    for (const [x, y] of points) path.add(x, y);
    return path;
  }

  get left(): number {
    return this.x[0]!;
  }

  get right(): number {
    return this.x[this.count - 1]!;
  }

  get lowestLevel(): number {
    let lowest = Infinity;
    for (let i = 0; i < this.count; i++) lowest = Math.min(lowest, this.y[i]!);
    return lowest;
  }

  clear(axisX = NaN, axisY = NaN): void {
    this.count = 0;
    this.axisX = axisX;
    this.axisY = axisY;
  }

  add(x: number, y: number): void {
    this.x[this.count] = x;
    this.y[this.count++] = y;
  }

  /** Of the segment that starts at vertex `i`. */
  slopeOf(i: number): number {
    return (this.y[i + 1]! - this.y[i]!) / (this.x[i + 1]! - this.x[i]!);
  }

  levelAt(x: number): number {
    let low = 0;
    for (let high = this.count - 1; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (this.x[middle]! <= x) low = middle;
      else high = middle;
    }
    return this.y[low]! + this.slopeOf(low) * (x - this.x[low]!);
  }

  copy(other: Path): this {
    this.clear(other.axisX, other.axisY);
    for (let i = 0; i < other.count; i++) this.add(other.x[i]!, other.y[i]!);
    return this;
  }

  /** Becomes the chords of an arc from `left` on, of equal width. */
  appendArc(arc: Arc, left: number, chords: number): void {
    for (let i = 0; i <= chords; i++) {
      const x = left + ((arc.right - left) * i) / chords;
      this.add(x, arc.levelAt(x));
    }
  }

  clone(): Path {
    return new Path().copy(this);
  }
}
