import { cross, type SpacePoint, times, unit } from '@berm/drawing';
import { DEGREE } from '@berm/numerics';

/* Axes are east, north and up. Angles are in degrees, and bearings run clockwise from north. */

export interface Orientation {
  readonly dip: number;
  readonly dipDirection: number;
}

export interface Lineation {
  /** Positive downward. */
  readonly plunge: number;
  readonly trend: number;
}

/** The upward unit normal of a plane. */
export function normalOf(dip: number, dipDirection: number): SpacePoint {
  const [sine, cosine] = [Math.sin(dip * DEGREE), Math.cos(dip * DEGREE)];
  const turn = cosine < 0 ? -1 : 1;
  return [
    turn * sine * Math.sin(dipDirection * DEGREE),
    turn * sine * Math.cos(dipDirection * DEGREE),
    turn * cosine,
  ];
}

export function directionOf(plunge: number, trend: number): SpacePoint {
  const level = Math.cos(plunge * DEGREE);
  return [level * Math.sin(trend * DEGREE), level * Math.cos(trend * DEGREE), -Math.sin(plunge * DEGREE)];
}

export function lineationOf([east, north, up]: SpacePoint): Lineation {
  return {
    plunge: Math.atan2(-up, Math.hypot(east, north)) / DEGREE + 0,
    trend: (Math.atan2(east, north) / DEGREE + 360) % 360,
  };
}

export function orientationOf(normal: SpacePoint): Orientation {
  const { plunge, trend } = lineationOf(normal[2] < 0 ? times(normal, -1) : normal);
  return { dip: 90 + plunge, dipDirection: trend };
}

/** The same line, pointing into the lower hemisphere. */
export function downward(line: SpacePoint): SpacePoint {
  return line[2] > 0 ? times(line, -1) : line;
}

/** The downward unit vector along which two planes meet. */
export function intersectionOf(normal: SpacePoint, other: SpacePoint): SpacePoint {
  return downward(unit(cross(normal, other)));
}

/** The dip of a plane as seen along a bearing so far from its dip direction. */
export function apparentDip(dip: number, aside: number): number {
  return Math.atan2(Math.sin(dip * DEGREE) * Math.cos(aside * DEGREE), Math.cos(dip * DEGREE)) / DEGREE;
}

/** The angle between two bearings, from 0 to 180. */
export function bearingGap(first: number, second: number): number {
  const gap = Math.abs(first - second) % 360;
  return Math.min(gap, 360 - gap);
}
