import { requireNotNegative } from '../require-number.ts';

/** The largest share of the passive resistance that NTC lets a wall count against sliding. */
export const NTC_PASSIVE_SHARE_IN_SLIDING = 0.5;

/**
 * How far to lower ground that supports a wall, in metres: a tenth of the retained height of a cantilever, or of
 * the height below the lowest support, and at most 0.5 m. Eurocode 7 and NTC agree.
 */
export function overExcavation(unsupportedHeight: number): number {
  requireNotNegative('The unsupported height', unsupportedHeight);
  return Math.min(0.1 * unsupportedHeight, 0.5);
}

/** NTC: the free length of an anchor grows by 1 + 1.5 amax/g, as the active wedge flattens. */
export function seismicFreeLength(staticLength: number, amax: number): number {
  requireNotNegative('The free length', staticLength);
  requireNotNegative('amax', amax);
  return staticLength * (1 + 1.5 * amax);
}

/** NTC asks for that length, and so does EN 1998-5 7.4.2. */
export function lengthensAnchors({ kind }: { readonly kind: string }): boolean {
  return kind === 'eurocode-7' || kind.startsWith('ntc');
}

/** Wood's thrust on an unyielding wall, amax γ H² in kN/m, which adds to the pressure at rest at mid-height. */
export function woodThrust(amax: number, unitWeight: number, height: number): number {
  requireNotNegative('amax', amax);
  requireNotNegative('The unit weight', unitWeight);
  requireNotNegative('The height', height);
  return amax * unitWeight * height ** 2;
}
