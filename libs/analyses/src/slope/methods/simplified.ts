import type { Rejection } from '../engine/rejection.ts';
import type { Slices } from '../engine/slices.ts';
import { risingRoot } from './rising-root.ts';
import {
  marchSides,
  NO_NET_ACTION,
  type SideForces,
  type SliceMethod,
  type Solution,
} from './slice-method.ts';

const MOST_STEPS = 60;
/** Newton's error after a step this small is near its square. */
const LAST_STEP = 1e-4;

/**
 * The methods with no shear between slices. Each slice's vertical equilibrium gives its base forces, and
 * what is left over horizontally must sum to nothing (Janbu 1954) or have no moment about the axis (Bishop 1955):
 *
 *     Σ p/(F + q) = D,    p = w·(c·b + (V − u·b)·t)·(1 + s²),    q = t·s,    D = Σ (w·(V·s − H) − M)
 *
 * where w is the depth of the base below the axis for Bishop. For Janbu w is 1 and M is left out.
 * The left side falls steadily above its last pole, so there is one root there and it is the only true one.
 */
export class SimplifiedMethod implements SliceMethod {
  readonly #takesMoments: boolean;
  #p: Float64Array = new Float64Array(0);
  #q: Float64Array = new Float64Array(0);

  constructor(equilibrium: 'moment' | 'force') {
    this.#takesMoments = equilibrium === 'moment';
  }

  solve(slices: Slices, solution: Solution): Rejection | undefined {
    const { count, y, width, slope, cohesion, friction, porePressure } = slices;
    const { vertical, horizontal, moment } = slices.loads;
    const p = (this.#p = slices.fit(this.#p));
    const q = (this.#q = slices.fit(this.#q));
    // The arm is axis − share·(left + right), which is 1 when no moments are taken.
    const axis = this.#takesMoments ? slices.axisY : 1;
    const share = this.#takesMoments ? 0.5 : 0;
    let driving = 0;
    let gross = 0;
    let sum = 0;
    let firstMoment = 0;
    let secondMoment = 0;
    let leastQ = 0;
    let leftY = y[0]!;

    for (let i = 0; i < count; i++) {
      const rightY = y[i + 1]!;
      const arm = axis - share * (leftY + rightY);
      const s = slope[i]!;
      const v = vertical[i]!;
      const b = width[i]!;
      const t = friction[i]!;
      const strength = cohesion[i]! * b + (v - porePressure[i]! * b) * t;
      const action = arm * (v * s - horizontal[i]!) - 2 * share * moment[i]!;
      const pi = strength > 0 ? arm * strength * (1 + s * s) : 0;
      const qi = strength > 0 ? t * s : 0;
      p[i] = pi;
      q[i] = qi;
      driving += action;
      gross += Math.abs(action);
      sum += pi;
      firstMoment += pi * qi;
      secondMoment += pi * qi * qi;
      if (qi < leastQ) leastQ = qi;
      leftY = rightY;
    }
    if (!(driving > NO_NET_ACTION * gross)) return 'no-driving-force';

    const hasArmAboveAxis = this.#takesMoments && axis < Math.max(y[0]!, leftY) - 1e-6;
    let factor = 0;
    if (slices.passive.inUse || hasArmAboveAxis) {
      factor = 1 / this.#solveInGeneral(slices, Math.abs(driving / sum) || 1, leastQ);
    } else if (sum > 0) {
      // Expanding 1/(F + q) about the mean of q gives a start that is usually right to three figures.
      const mean = firstMoment / sum;
      const start = sum / driving - mean + ((secondMoment / sum - mean * mean) * driving) / sum;
      factor = this.#newton(count, driving, start, -leastQ, solution);
    }
    if (Number.isNaN(factor)) return 'no-root';

    if (leastQ < 0) solution.toeMAlpha = this.#toeMAlpha(slices, factor);
    return solution.accept(factor);
  }

  sideForces(slices: Slices, solution: Solution, sides: SideForces): void {
    const k = 1 / solution.equilibriumFactor;
    marchSides(slices, k, (slice, secant) => verticalEquilibrium(slices, slice, secant, k), sides);
  }

  /** Newton's method on the reciprocal of the sum, which is nearly straight. */
  #newton(count: number, driving: number, start: number, pole: number, solution: Solution): number {
    const p = this.#p;
    const q = this.#q;
    let factor = start > pole ? start : 1.05 * pole + 0.01;
    for (let steps = 1; steps <= MOST_STEPS; steps++) {
      let sum = 0;
      let fall = 0;
      for (let i = 0; i < count; i++) {
        const inverse = 1 / (factor + q[i]!);
        const term = p[i]! * inverse;
        sum += term;
        fall += term * inverse;
      }
      const step = ((sum - driving) * sum) / (fall * driving);
      solution.iterations = steps;
      if (Math.abs(step) < LAST_STEP * (factor - pole)) return factor + step;
      factor = factor + step > pole ? factor + step : pole + (factor - pole) / 8;
      if (factor < 1e-9) return 0;
    }
    return NaN;
  }

  /** With passive forces, which also change the strength, the equation in k is solved as it stands. */
  #solveInGeneral(slices: Slices, guess: number, leastQ: number): number {
    const { loads, passive } = slices;
    const residual = (k: number): number => {
      let sum = 0;
      for (let i = 0; i < slices.count; i++) {
        const s = slices.slope[i]!;
        const t = slices.friction[i]!;
        const v = loads.vertical[i]! + k * passive.vertical[i]!;
        const strength =
          slices.cohesion[i]! * slices.width[i]! + (v - slices.porePressure[i]! * slices.width[i]!) * t;
        const resisting = strength > 0 ? (k * strength * (1 + s * s)) / (1 + k * t * s) : 0;
        const left = resisting + loads.horizontal[i]! + k * passive.horizontal[i]! - v * s;
        sum += this.#takesMoments
          ? (slices.axisY - slices.baseY(i)) * left + loads.moment[i]! + k * passive.moment[i]!
          : left;
      }
      return sum;
    };
    return risingRoot(residual, guess, 0, leastQ < 0 ? -1 / leastQ : Infinity);
  }

  #toeMAlpha(slices: Slices, factor: number): number {
    const { count, slope } = slices;
    const q = this.#q;
    let leastTop = factor * factor;
    let leastBottom = 1;
    for (let i = 0; i < count; i++) {
      const s = slope[i]!;
      if (s >= 0) {
        if (slices.isCircle) break;
        continue;
      }
      const top = (factor + q[i]!) * (factor + q[i]!);
      if (top * leastBottom >= leastTop * (1 + s * s)) continue;
      leastTop = top;
      leastBottom = 1 + s * s;
    }
    return Math.sqrt(leastTop / leastBottom) / factor;
  }
}

/** A base's normal and shear forces when its slice has no shear on its sides. */
export function verticalEquilibrium(
  slices: Slices,
  slice: number,
  secant: number,
  k: number,
): [number, number] {
  const s = slices.slope[slice]!;
  const t = slices.friction[slice]!;
  const b = slices.width[slice]!;
  const v = slices.loads.vertical[slice]! + k * slices.passive.vertical[slice]!;
  const strength = slices.cohesion[slice]! * b + (v - slices.porePressure[slice]! * b) * t;
  const shear = strength > 0 ? (k * strength * secant) / (1 + k * t * s) : 0;
  return [v * secant - shear * s, shear];
}
