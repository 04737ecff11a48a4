import type { MaterialFactors } from '../combinations/combination.ts';

export interface SoilValues {
  /** Degrees. */
  readonly frictionAngle: number;
  readonly cohesion: number;
  readonly undrainedStrength: number;
  readonly unitWeight: number;
}

/** Design values from characteristic ones. Wall friction and every K or N factor follow from the design angle. */
export function designSoil(soil: SoilValues, factors: MaterialFactors): SoilValues {
  return {
    frictionAngle: designFrictionAngle(soil.frictionAngle, factors.friction),
    cohesion: soil.cohesion / factors.cohesion,
    undrainedStrength: soil.undrainedStrength / factors.undrained,
    unitWeight: soil.unitWeight / factors.unitWeight,
  };
}

/** tan φd = tan φk / γφ, in degrees: the factor divides the tangent, not the angle. */
export function designFrictionAngle(frictionAngle: number, factor: number): number {
  if (factor === 1) return frictionAngle;
  return (Math.atan(Math.tan((frictionAngle * Math.PI) / 180) / factor) * 180) / Math.PI;
}
