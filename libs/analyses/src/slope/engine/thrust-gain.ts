import type { Slices } from './slices.ts';

/**
 * How much more thrust some slices can take at their upper side than they pass on at their lower, at k = 1/F.
 * With no shear between the slices, this is Janbu's simplified equation.
 */
export function thrustGain(
  slices: Slices,
  from: number,
  to: number,
  k: number,
  sideShear?: Float64Array,
): number {
  const { slope, friction, cohesion, porePressure, width, loads, passive } = slices;
  let gain = 0;
  for (let i = from; i < to; i++) {
    const [s, t, b] = [slope[i]!, friction[i]!, width[i]!];
    const down =
      loads.vertical[i]! + k * passive.vertical[i]! + (sideShear ? sideShear[i + 1]! - sideShear[i]! : 0);
    const strength = Math.max(0, cohesion[i]! * b + (down - porePressure[i]! * b) * t);
    gain +=
      loads.horizontal[i]! +
      k * passive.horizontal[i]! -
      down * s +
      (k * strength * (1 + s * s)) / (1 + k * t * s);
  }
  return gain;
}
