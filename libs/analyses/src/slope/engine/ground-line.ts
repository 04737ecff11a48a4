import type { Point } from '@berm/drawing';
import { type CompiledSection, groundLevel, Profile } from '@berm/ground';
import { clamp, intervalOf } from '@berm/numerics';

/** The ground surface, with places on it given by distance along it, so that vertical faces have places too. */
export class GroundLine extends Profile {
  /** From the left end to each corner. */
  readonly distance: Float64Array;
  readonly length: number;
  /** The point, and the corner before it, that `locate` last found. */
  foundX = NaN;
  foundY = NaN;
  foundCorner = 0;

  constructor(section: CompiledSection) {
    const points: Point[] = [];
    for (let strip = 0; strip < section.stripCount; strip++) {
      for (const x of [section.x[strip]!, section.x[strip + 1]!])
        points.push([x, groundLevel(section, strip, x)]);
    }
    super(points);
    const { x, y } = this;
    this.distance = new Float64Array(x.length);
    for (let i = 1; i < x.length; i++) {
      this.distance[i] = this.distance[i - 1]! + Math.hypot(x[i]! - x[i - 1]!, y[i]! - y[i - 1]!);
    }
    this.length = this.distance[x.length - 1]!;
  }

  locate(distance: number): void {
    const i = intervalOf(this.distance, distance);
    const share = (distance - this.distance[i]!) / (this.distance[i + 1]! - this.distance[i]!);
    this.foundX = this.x[i]! + share * (this.x[i + 1]! - this.x[i]!);
    this.foundY = this.y[i]! + share * (this.y[i + 1]! - this.y[i]!);
    this.foundCorner = i;
  }

  /** The distance to the place at x whose level is nearest y. On a vertical face there are many. */
  distanceTo(x: number, y: number): number {
    const [first, last] = this.distancesBetween(x, x);
    if (last - first < 1e-5) return first;
    this.locate(first);
    const firstLevel = this.foundY;
    this.locate(last);
    return first + (last - first) * clamp((y - firstLevel) / (this.foundY - firstLevel), 0, 1);
  }

  /** The first and last distances at which x is within a range. */
  distancesBetween(left: number, right: number): [number, number] {
    const distanceAt = (x: number, nudge: number): number => {
      const i = intervalOf(this.x, x + nudge);
      const share = clamp((x - this.x[i]!) / (this.x[i + 1]! - this.x[i]!), 0, 1);
      return this.distance[i]! + share * (this.distance[i + 1]! - this.distance[i]!);
    };
    return [distanceAt(left, -1e-7), distanceAt(right, 1e-7)];
  }
}
