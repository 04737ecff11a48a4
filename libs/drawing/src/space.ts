import { DEGREE } from '@berm/numerics';
import type { Point } from './figure.ts';
import type { Bearings, SpacePoint } from './space-figure.ts';

export function dot(a: SpacePoint, b: SpacePoint): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: SpacePoint, b: SpacePoint): SpacePoint {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function times(a: SpacePoint, factor: number): SpacePoint {
  return [a[0] * factor, a[1] * factor, a[2] * factor];
}

/** a + factor·b. */
export function plus(a: SpacePoint, b: SpacePoint, factor = 1): SpacePoint {
  return [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]];
}

export function minus(a: SpacePoint, b: SpacePoint): SpacePoint {
  return plus(a, b, -1);
}

export function lengthOf(a: SpacePoint): number {
  return Math.sqrt(dot(a, a));
}

export function unit(a: SpacePoint): SpacePoint {
  return times(a, 1 / lengthOf(a));
}

export function triangleArea(a: SpacePoint, b: SpacePoint, c: SpacePoint): number {
  return lengthOf(cross(minus(b, a), minus(c, a))) / 2;
}

export function middleOf(points: readonly SpacePoint[]): SpacePoint {
  return points.reduce((sum, point) => plus(sum, point, 1 / points.length), [0, 0, 0]);
}

/** The axes of a parallel view, and where it puts a point on the page. */
export interface Eye {
  readonly towardsEye: SpacePoint;
  readonly up: SpacePoint;
  readonly flat: (point: SpacePoint) => Point;
}

export function eyeOf({ bearing, elevation }: Bearings): Eye {
  const [turn, tilt] = [bearing * DEGREE, elevation * DEGREE];
  const towardsEye: SpacePoint = [
    Math.sin(turn) * Math.cos(tilt),
    Math.cos(turn) * Math.cos(tilt),
    Math.sin(tilt),
  ];
  const right: SpacePoint = [-Math.cos(turn), Math.sin(turn), 0];
  const up = cross(towardsEye, right);
  return { towardsEye, up, flat: (point) => [dot(point, right), dot(point, up)] };
}
