import { cross, dot } from '@berm/drawing';
import type { Rejection } from '../engine/rejection.ts';
import type { Slices } from '../engine/slices.ts';
import { risingRoot } from './rising-root.ts';
import { SimplifiedMethod } from './simplified.ts';
import {
  baseStrength,
  marchSides,
  type SideForces,
  type SliceMethod,
  type Solution,
} from './slice-method.ts';

/** Horizontal force, vertical force and moment. */
type Resultant = [number, number, number];

/**
 * Bell (1968) assumes the normal force along the surface, N = C1·V·cos α + C2·l·sin(2π·(xn − x)/(xn − x0)),
 * and balances the whole mass. For a given F the three equations are linear in C1 and C2; F is the root of
 * their determinant that is nearest Janbu's.
 */
export class BellMethod implements SliceMethod {
  /** C1 and C2 of the last solution. */
  weightShare = NaN;
  waveAmplitude = NaN;
  readonly #janbu = new SimplifiedMethod('force');

  solve(slices: Slices, solution: Solution): Rejection | undefined {
    const rejection = this.#janbu.solve(slices, solution);
    if (rejection || solution.factor === 0) return rejection;
    const guess = 1 / solution.factor;
    const determinant = (k: number): number => {
      const [weight, wave, rest] = resultants(slices, k);
      return dot(cross(weight, wave), rest);
    };
    const direction = Math.sign(determinant(1.001 * guess) - determinant(guess));
    const k = risingRoot((trial) => direction * determinant(trial), guess, guess / 4, 4 * guess);
    if (Number.isNaN(k) || direction === 0) return 'no-root';

    const [weight, wave, rest] = resultants(slices, k);
    const normal = cross(weight, wave);
    this.weightShare = dot(cross(wave, rest), normal) / dot(normal, normal);
    this.waveAmplitude = dot(cross(rest, weight), normal) / dot(normal, normal);
    if (!(this.weightShare > 0)) return 'no-root';
    for (let i = 0; i < slices.count; i++) {
      if (this.#baseForces(slices, i, Math.hypot(1, slices.slope[i]!), k)[1] < 0)
        solution.hasNegativeStrength = true;
    }
    return solution.accept(1 / k);
  }

  sideForces(slices: Slices, solution: Solution, sides: SideForces): void {
    const k = 1 / solution.factor;
    marchSides(slices, k, (slice, secant) => this.#baseForces(slices, slice, secant, k), sides);
  }

  #baseForces(slices: Slices, slice: number, secant: number, k: number): [number, number] {
    const normal =
      this.weightShare * weightTerm(slices, slice, secant, k) +
      this.waveAmplitude * waveTerm(slices, slice, secant);
    return [normal, k * baseStrength(slices, slice, normal, secant)];
  }
}

function weightTerm({ loads, passive }: Slices, slice: number, secant: number, k: number): number {
  return (loads.vertical[slice]! + k * passive.vertical[slice]!) / secant;
}

function waveTerm(slices: Slices, slice: number, secant: number): number {
  const fromCrest = (slices.x[slices.count]! - slices.baseX(slice)) / slices.span;
  return slices.width[slice]! * secant * Math.sin(2 * Math.PI * fromCrest);
}

/** The resultants that go with C1, with C2, and with neither. Moments are about the toe, over the span. */
function resultants(slices: Slices, k: number): [Resultant, Resultant, Resultant] {
  const { loads, passive, span } = slices;
  const [weight, wave, rest]: [Resultant, Resultant, Resultant] = [
    [0, 0, 0],
    [0, 0, 0],
    [0, 0, 0],
  ];
  for (let i = 0; i < slices.count; i++) {
    const s = slices.slope[i]!;
    const secant = Math.sqrt(1 + s * s);
    const add = (sum: Resultant, fx: number, fy: number): void => {
      sum[0] += fx;
      sum[1] += fy;
      sum[2] += ((slices.baseX(i) - slices.x[0]!) * fy - (slices.baseY(i) - slices.y[0]!) * fx) / span;
    };
    const addOnBase = (sum: Resultant, normal: number, shear: number): void =>
      add(sum, (shear - normal * s) / secant, (normal + shear * s) / secant);

    const kt = k * slices.friction[i]!;
    const [byWeight, byWave] = [weightTerm(slices, i, secant, k), waveTerm(slices, i, secant)];
    addOnBase(weight, byWeight, kt * byWeight);
    addOnBase(wave, byWave, kt * byWave);
    addOnBase(rest, 0, k * baseStrength(slices, i, 0, secant));
    add(
      rest,
      loads.horizontal[i]! + k * passive.horizontal[i]!,
      -loads.vertical[i]! - k * passive.vertical[i]!,
    );
    rest[2] += (loads.moment[i]! + k * passive.moment[i]!) / span;
  }
  return [weight, wave, rest];
}
