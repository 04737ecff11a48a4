import type { Box, Point } from '@berm/drawing';
import { DEGREE } from '@berm/numerics';
import type { Guide } from '../site/site.ts';

/**
 * The lower half of (x/rx)² + (y/ry)² + |z/rz|ⁿ = 1 about a centre, in the site's coordinates. Its own x runs
 * up the slope, y up, and z to the left of x.
 */
export interface Ellipsoid {
  readonly east: number;
  readonly north: number;
  readonly level: number;
  /** From east to its x, anticlockwise, in radians. */
  readonly turn: number;
  readonly radius: number;
  readonly radiusUp: number;
  readonly radiusAcross: number;
  /** ∞ makes a cylinder with free ends. */
  readonly exponent: number;
  /** The surfaces that cut it off, besides bedrock. */
  readonly guides: readonly Guide[];
  /** It stands for its central section alone: every row reads the ground at z = 0. */
  readonly isPlane?: boolean;
}

/** One of the masses that an ellipsoid cuts off. Places are its own x and z. */
export interface Slide {
  readonly shape: Ellipsoid;
  /** A place in the mass. */
  readonly seed: Point;
  /** A first guess at what holds the mass. */
  readonly box: Box;
}

/** East and north of an ellipsoid's x and z. */
export function toPlan({ east, north, turn }: Ellipsoid, [x, z]: Point): Point {
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  return [east + x * cos - z * sin, north + x * sin + z * cos];
}

export function fromPlan(shape: Ellipsoid, [east, north]: Point): Point {
  const [cos, sin] = [Math.cos(shape.turn), Math.sin(shape.turn)];
  const [de, dn] = [east - shape.east, north - shape.north];
  return [de * cos + dn * sin, dn * cos - de * sin];
}

/** The compass bearing, in degrees, of sliding away from a direction up the slope. */
export function bearingOf(turn: number): number {
  return (((270 - turn / DEGREE) % 360) + 360) % 360;
}

export function turnOf(bearing: number): number {
  return (270 - bearing) * DEGREE;
}
