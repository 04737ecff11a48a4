import { atanDegrees, DEGREE, normalCdf } from '@berm/numerics';

/** The forces on a surface of some dip. Cohesion counts as a force up it, and is taken off `driving`. */
export interface FrozenForces {
  readonly dip: number;
  readonly normal: number;
  readonly driving: number;
  /** tan φ. */
  readonly friction: number;
}

/**
 * The dip at which a block would just slide if every force kept its size and direction: φ less the outward lean
 * of their sum (Pit Slope Manual, supplement 5-1). NaN for a block that is lifted.
 */
export function criticalDipOf({ dip, normal, driving, friction }: FrozenForces): number {
  if (normal <= 0) return NaN;
  const lean = Math.atan2(driving, normal) / DEGREE - dip;
  return atanDegrees(friction) - lean;
}

/** The critical dip, and the chance that a normally distributed dip lies between it and the `steepest` that daylights. */
export function criticalDipValues(
  forces: FrozenForces,
  steepest: number,
  deviation: number | undefined,
): { criticalDip: number; criticalDipProbability?: number } {
  const criticalDip = criticalDipOf(forces);
  if (deviation === undefined) return { criticalDip };
  const below = (dip: number): number => normalCdf((dip - forces.dip) / deviation);
  return { criticalDip, criticalDipProbability: Math.max(0, below(steepest) - below(criticalDip)) };
}
