import type { Rejection } from '../engine/rejection.ts';
import type { Slices } from '../engine/slices.ts';

/*
 * Symbols in this folder: k = 1/F; s = tan α; t = tan φ; b the width; V, H and M the known loads.
 * E is the normal force on a side, compression positive. X is the shear on it, positive when the
 * upslope slice pushes its neighbour down.
 */

/** One way to make the slices statically determinate. */
export interface SliceMethod {
  solve(slices: Slices, solution: Solution): Rejection | undefined;
  /** Fills the side forces of the solution last found. The base forces follow from them by statics. */
  sideForces(slices: Slices, solution: Solution, sides: SideForces): void;
}

export interface SideForces {
  readonly normal: Float64Array;
  readonly shear: Float64Array;
}

export class Solution {
  /** Zero when the mass would slide however much its strength were raised. */
  factor = NaN;
  /** The factor at which the slices are in equilibrium, before any empirical correction. */
  equilibriumFactor = NaN;
  /** NaN for a method without one, or where every value gives the same factor. */
  lambda = NaN;
  isLambdaUndetermined = false;
  /** The least mα of the slices whose base falls towards the crest. */
  toeMAlpha = NaN;
  /** Whether a base came out with less than no strength. */
  hasNegativeStrength = false;
  rootCount = 1;
  iterations = 0;
  /** A rigorous method scans for a root that Newton's method missed only if the simplified factor is below this. */
  scanBelow = Infinity;

  reset(): void {
    this.factor = this.equilibriumFactor = this.lambda = NaN;
    this.toeMAlpha = 1;
    this.hasNegativeStrength = this.isLambdaUndetermined = false;
    this.rootCount = 1;
    this.iterations = 0;
  }

  accept(factor: number): undefined {
    this.factor = this.equilibriumFactor = factor;
  }
}

/** A net driving action below this share of its parts is rounding error. */
export const NO_NET_ACTION = 1e-9;

/** Fills the side forces that balance given base forces, slice by slice from the toe. */
export function marchSides(
  slices: Slices,
  k: number,
  baseForces: (slice: number, secant: number) => readonly [normal: number, shear: number],
  sides: SideForces,
): void {
  const { loads, passive } = slices;
  sides.normal[0] = sides.shear[0] = 0;
  for (let i = 0; i < slices.count; i++) {
    const s = slices.slope[i]!;
    const secant = Math.sqrt(1 + s * s);
    const [normal, shear] = baseForces(i, secant);
    sides.normal[i + 1] =
      sides.normal[i]! + loads.horizontal[i]! + k * passive.horizontal[i]! + (shear - normal * s) / secant;
    sides.shear[i + 1] =
      sides.shear[i]! - loads.vertical[i]! - k * passive.vertical[i]! + (normal + shear * s) / secant;
  }
}

/** The strength of a base under a total normal force. */
export function baseStrength(slices: Slices, slice: number, normal: number, secant: number): number {
  const length = slices.width[slice]! * secant;
  return (
    slices.cohesion[slice]! * length +
    (normal - slices.porePressure[slice]! * length) * slices.friction[slice]!
  );
}
