import { brent } from '@berm/numerics';
import type { Slices } from './slices.ts';
import type { StrengthSolver } from './strength-solver.ts';

const MOST_PROBES = 30;

/**
 * The multiple of `slices.multiplied` at which the factor on strength is 1, or NaN. It works with any method and
 * any envelope, and leaves the slices solved under that multiple. It is 0 if the mass fails with none of the load.
 *
 * `seek` is `minimum` where the loads bring failure, and `maximum` where they prevent it.
 */
export function findLoadFactor(slices: Slices, solver: StrengthSolver, seek: 'minimum' | 'maximum'): number {
  const sign = seek === 'minimum' ? 1 : -1;
  let applied = 0;
  /** Rises with the multiple, through zero at failure. */
  const excess = (multiple: number): number => {
    slices.loads.addMultiple(slices.multiplied, multiple - applied, slices.count);
    applied = multiple;
    const rejection = solver.solve();
    if (rejection) return rejection === 'no-root' || rejection === 'm-alpha' ? NaN : -sign;
    return sign * (Math.min(1 / solver.solution.factor, 1e3) - 1);
  };

  let near = firstGuess(slices);
  let atNear = excess(near);
  for (const scale of [0.5, 4, 0.125]) {
    if (Number.isNaN(atNear)) atNear = excess((near *= scale));
  }
  let stride = 0.1;
  for (let probe = 0; probe < MOST_PROBES && !Number.isNaN(atNear); probe++) {
    if (Math.abs(atNear) < 1e-10) return near;
    const far = atNear < 0 ? near * (1 + stride) : stride > 100 ? 0 : near / (1 + stride);
    const atFar = excess(far);
    if (Number.isNaN(atFar)) {
      if ((stride /= 4) < 1e-3) break;
    } else if (atNear * atFar <= 0) {
      const root = brent(excess, near, far, atNear, atFar, 1e-8 * near);
      return !Number.isNaN(root) && Math.abs(excess(root)) < 1e-5 ? root : NaN;
    } else if (far === 0 || far > 1e9) {
      return far === 0 && seek === 'minimum' ? 0 : NaN;
    } else {
      [near, atNear] = [far, atFar];
      stride *= 2.5;
    }
  }
  return NaN;
}

/** With no shear between slices and F = 1, horizontal equilibrium is linear in the multiple. */
function firstGuess(slices: Slices): number {
  const { loads, passive, multiplied } = slices;
  let without = 0;
  let perUnit = 0;
  for (let i = 0; i < slices.count; i++) {
    const s = slices.slope[i]!;
    const t = slices.friction[i]!;
    const onVertical = (t - s) / (1 + t * s);
    without +=
      ((slices.cohesion[i]! - slices.porePressure[i]! * t) * slices.width[i]! * (1 + s * s)) / (1 + t * s);
    without +=
      (loads.vertical[i]! + passive.vertical[i]!) * onVertical +
      loads.horizontal[i]! +
      passive.horizontal[i]!;
    perUnit += multiplied.vertical[i]! * onVertical + multiplied.horizontal[i]!;
  }
  const multiple = -without / perUnit;
  return multiple > 0 && multiple < 1e6 ? multiple : 1;
}
