import { brent } from '@berm/numerics';

const MOST_PROBES = 40;

/**
 * The root of a residual that rises through zero as k grows, between two poles. It steps out from `guess`
 * towards the side that the sign points to, never reaching either end. Gives NaN if there is none.
 */
export function risingRoot(
  residual: (k: number) => number,
  guess: number,
  least: number,
  most: number,
): number {
  let near =
    guess > least && guess < most ? guess : least + Math.min((most - least) / 2, Math.max(least, 0.5));
  let atNear = residual(near);
  let stride = 0.05;
  for (let probe = 0; probe < MOST_PROBES && !Number.isNaN(atNear); probe++, stride *= 2) {
    if (atNear === 0) return near;
    const far =
      atNear < 0
        ? Math.min(near * (1 + stride), (near + most) / 2)
        : Math.max(near / (1 + stride), (near + least) / 2);
    const atFar = residual(far);
    if (atNear * atFar <= 0) return brent(residual, near, far, atNear, atFar, 1e-11 * far);
    if (far > 1e6 || far < 1e-6) break;
    near = far;
    atNear = atFar;
  }
  return NaN;
}
