import type { RapidLoading, Tangent } from '@berm/ground';
import { clamp, DEGREE, tanDegrees } from '@berm/numerics';

export type UndrainedEnvelope = Exclude<RapidLoading, { model: 'free-draining' }>;

/** A soil's two forms of one envelope: of total stress, and of shear at failure against the stress of consolidation. */
export interface Envelopes {
  readonly total: Tangent;
  readonly isotropic: Tangent;
}

/** Duncan, Wright and Wong (1990): d = cR·cos φR·cos φ′/(1 − sin φR), and tan ψ = sin φR·cos φ′/(1 − sin φR). */
export function envelopesOf(given: UndrainedEnvelope, frictionAngle: number): Envelopes {
  const cosine = Math.cos(frictionAngle * DEGREE);
  const isTotal = given.model === 'r-envelope';
  const sine = isTotal
    ? Math.sin(given.frictionAngle * DEGREE)
    : tanDegrees(given.angle) / (cosine + tanDegrees(given.angle));
  const scale = (Math.sqrt(1 - sine * sine) * cosine) / (1 - sine);
  const total = {
    cohesion: isTotal ? given.cohesion : given.intercept / scale,
    friction: sine / Math.sqrt(1 - sine * sine),
  };
  return { total, isotropic: { cohesion: scale * total.cohesion, friction: scale * total.friction } };
}

export function strengthOn({ cohesion, friction }: Tangent, stress: number): number {
  return cohesion + stress * friction;
}

/**
 * The undrained strength of soil that has consolidated under a normal and a shear stress. It lies between the
 * isotropic and the drained envelopes as the ratio of its principal stresses lies between 1 and that at failure.
 */
export function consolidatedStrength(
  isotropic: Tangent,
  drained: Tangent,
  stress: number,
  shear: number,
): number {
  const [atRest, atFailure] = [strengthOn(isotropic, stress), strengthOn(drained, stress)];
  const secant = Math.hypot(1, drained.friction);
  const minorAtFailure = stress + atFailure * (drained.friction - secant);
  if (minorAtFailure <= 0) return Math.min(atRest, atFailure);
  const ratioUnder = (tau: number): number =>
    (stress + tau * (drained.friction + secant)) / (stress + tau * (drained.friction - secant));
  const share = (ratioUnder(clamp(shear, 0, atFailure)) - 1) / (ratioUnder(atFailure) - 1);
  return atRest + share * (atFailure - atRest);
}
