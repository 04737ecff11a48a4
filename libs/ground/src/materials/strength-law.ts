/** What is known at a point on a slip surface. Stresses are effective, in kPa. */
export interface BasePoint {
  /** In the section's own coordinates. */
  x: number;
  y: number;
  /** tan α, positive where the base rises towards the crest. */
  slope: number;
  /** 1 when the crest is towards +x, otherwise −1. */
  facing: number;
  depthInLayer: number;
  verticalStress: number;
  normalStress: number;
}

/** The line τ = cohesion + σ′n·friction. */
export interface Tangent {
  cohesion: number;
  /** tan φ. */
  friction: number;
}

export interface StrengthLaw {
  /**
   * `uniform`: one line everywhere. `local`: a line that depends on the place or the inclination.
   * `curved`: a line that depends on the normal stress too, and so on the solution.
   */
  readonly form: 'uniform' | 'local' | 'curved' | 'bedrock' | 'high-strength';
  tangentAt(base: BasePoint, tangent: Tangent): void;
}

/** The divisors of a design code's material set. */
export interface MaterialFactors {
  readonly friction: number;
  readonly cohesion: number;
  readonly undrained: number;
  readonly rock: number;
}

export const UNFACTORED: MaterialFactors = { friction: 1, cohesion: 1, undrained: 1, rock: 1 };

export function isImpenetrable({ form }: StrengthLaw): boolean {
  return form === 'bedrock' || form === 'high-strength';
}
