import type { Point } from '@berm/drawing';
import { DEGREE, tanDegrees } from '@berm/numerics';
import type { Mechanism } from './search-mechanisms.ts';
import type { Wedge, WedgeSlope } from './wedge-slope.ts';

export interface WedgeInFull extends Readonly<Wedge> {
  /** Of its base, in radians. */
  readonly angle: number;
  /** λ. */
  readonly share: number;
  /** N′ on its base, and the resultant R′ of that and its friction. */
  readonly normal: number;
  readonly reaction: Point;
  /** The force of the layers, if this wedge carries it. */
  readonly tension: number;
  readonly base: readonly [Point, Point];
  readonly outline: readonly Point[];
}

export interface MechanismInFull extends Mechanism {
  readonly upper: WedgeInFull;
  readonly lower: WedgeInFull;
  /** N′12, its friction and U12. */
  readonly boundary: { readonly normal: number; readonly shear: number; readonly water: number };
  readonly zeta: number;
  /** From the toe, through the heel, to the ground. */
  readonly surface: readonly Point[];
}

/** Every force of a mechanism. The reaction on each base is what closes its polygon. */
export function wedgeForces(slope: WedgeSlope, mechanism: Mechanism): MechanismInFull {
  const { x, y, isSliding, angle } = mechanism;
  const { kh, dip, forceOn, interwedgeFriction, slidingFactor, height, top } = slope.problem;
  slope.setHeel(x, y, isSliding);
  const force = slope.force(Math.tan(angle));
  const boundary = {
    normal: slope.boundaryForce,
    shear: slope.boundaryForce * tanDegrees(interwedgeFriction),
    water: slope.boundaryWater,
  };
  const corners: Point[] = [
    [slope.plateauX, top],
    [slope.crestX, height],
  ];
  const surface: [Point, Point, Point] = [
    [0, 0],
    [x, y],
    [slope.entryX, slope.groundAt(slope.entryX)],
  ];

  const inFull = (name: 'upper' | 'lower', theta: number, from: Point, to: Point): WedgeInFull => {
    const wedge = slope[name];
    const side = name === 'upper' ? 1 : -1;
    const [cos, sin] = [Math.cos(theta), Math.sin(theta)];
    const tension = forceOn === name ? force : 0;
    const across =
      side * (boundary.normal + boundary.water) + tension * Math.cos(dip * DEGREE) - kh * wedge.weight;
    const upward = side * boundary.shear - tension * Math.sin(dip * DEGREE) - wedge.weight - wedge.load;
    const reaction: Point = [
      wedge.water * sin - wedge.cohesion * cos - across,
      -wedge.water * cos - wedge.cohesion * sin - upward,
    ];
    const ground = corners.filter(([corner]) => corner > from[0] && corner < to[0]);
    return {
      ...wedge,
      angle: theta,
      share: name === 'lower' && isSliding ? slidingFactor : 1,
      normal: reaction[1] * cos - reaction[0] * sin,
      reaction,
      tension,
      base: [from, to],
      outline: [from, to, [to[0], slope.groundAt(to[0])], ...ground, [from[0], slope.groundAt(from[0])]],
    };
  };
  return {
    ...mechanism,
    force,
    upper: inFull('upper', angle, surface[1], surface[2]),
    lower: inFull('lower', slope.baseAngle, surface[0], surface[1]),
    boundary,
    zeta: slope[forceOn].inclination,
    surface,
  };
}
