import type { Rejection } from '../engine/rejection.ts';
import type { Slices } from '../engine/slices.ts';
import { inside } from './force-root.ts';
import { risingRoot } from './rising-root.ts';
import type { SideForces, SliceMethod, Solution } from './slice-method.ts';
import type { SliceSide } from './slice-sides.ts';
import { Sweep } from './sweep.ts';

/**
 * Sarma (1973). The side shear is λ·Q, with Q the shear that each side could carry. For a given F, both
 * residuals are then linear in λ and in a horizontal acceleration, so that acceleration comes out directly.
 * The factor of safety is the F that needs none beyond the one applied. The slices must have been weighed.
 */
export class SarmaMethod implements SliceMethod {
  readonly #sweep: Sweep;
  readonly #soil: SliceSide;
  /** For each side: c·h, tan φ, γh²/2, and the water's thrust over γh²/2. */
  #cohesiveForce: Float64Array = new Float64Array(0);
  #friction: Float64Array = new Float64Array(0);
  #verticalForce: Float64Array = new Float64Array(0);
  #poreRatio: Float64Array = new Float64Array(0);
  #lambda = NaN;

  constructor(slices: Slices, soil: SliceSide) {
    this.#sweep = new Sweep(slices, false);
    this.#soil = soil;
  }

  solve(slices: Slices, solution: Solution): Rejection | undefined {
    const sweep = this.#sweep;
    sweep.prepare();
    if (!sweep.isDriven) return 'no-driving-force';
    if (sweep.resisting === 0) return solution.accept(0);
    this.#readSides(slices);
    if (!sweep.findRange(0)) return 'no-root';

    const guess = inside(sweep.driving / sweep.resisting, sweep.leastK, sweep.mostK);
    const k = risingRoot((trial) => this.spareAcceleration(slices, trial), guess, sweep.leastK, sweep.mostK);
    if (!(Math.abs(this.spareAcceleration(slices, k)) < 1e-6)) return 'no-root';
    solution.lambda = this.#lambda;
    sweep.inspect(k, this.#lambda, solution);
    return solution.accept(1 / k);
  }

  sideForces(slices: Slices, solution: Solution, sides: SideForces): void {
    const k = 1 / solution.factor;
    this.spareAcceleration(slices, k);
    this.#sweep.inspect(k, solution.lambda, solution, sides);
  }

  /** The further horizontal coefficient that would bring the slices last solved to a factor of 1/k. */
  spareAcceleration(slices: Slices, k: number): number {
    const sweep = this.#sweep;
    const { count } = slices;
    for (let side = 1; side < count; side++) sweep.offset[side] = this.#sideCapacity(slices, side, k);
    sweep.offset[count] = 0;
    if (!sweep.evaluate(k, 0)) return NaN;

    let weight = 0;
    let weightMoment = 0;
    for (let i = 0; i < count; i++) {
      weight += slices.weight[i]!;
      weightMoment += slices.weight[i]! * (slices.baseY(i) + slices.centroidHeight[i]! - slices.y[count]!);
    }
    // force + λ·forceByLambda − K·weight = 0, and moment + λ·momentByLambda + K·weightMoment = 0.
    const height = weightMoment / weight;
    this.#lambda =
      -(sweep.moment + height * sweep.force) / (sweep.momentByLambda + height * sweep.forceByLambda);
    return (sweep.force + this.#lambda * sweep.forceByLambda) / weight;
  }

  #readSides(slices: Slices): void {
    const soil = this.#soil;
    this.#cohesiveForce = slices.fit(this.#cohesiveForce);
    this.#friction = slices.fit(this.#friction);
    this.#verticalForce = slices.fit(this.#verticalForce);
    this.#poreRatio = slices.fit(this.#poreRatio);
    for (let side = 1; side < slices.count; side++) {
      soil.read(slices, side);
      const verticalForce = (soil.columnWeight * soil.height) / 2;
      this.#cohesiveForce[side] = soil.cohesion * soil.height;
      this.#friction[side] = soil.friction;
      this.#verticalForce[side] = verticalForce;
      // A pond adds as much to the total stress as to the pore pressure, so it is left out of both.
      const waterForce = soil.waterForce - soil.pondPressure * soil.height;
      this.#poreRatio[side] = verticalForce > 0 ? Math.max(waterForce, 0) / verticalForce : 0;
    }
  }

  /** Q = (K′ − ru)·(γh²/2)·tan φm + c·h/F, with K′ the lateral coefficient of soil failing on the slip surface. */
  #sideCapacity(slices: Slices, side: number, k: number): number {
    const friction = k * this.#friction[side]!;
    const cohesive = k * this.#cohesiveForce[side]!;
    const vertical = this.#verticalForce[side]!;
    const ru = this.#poreRatio[side]!;
    const cosPhi = 1 / Math.sqrt(1 + friction * friction);
    const sinPhi = friction * cosPhi;
    const s = slices.slopeAtSide(side);
    const sinBeta = (2 * s * cosPhi - (1 - s * s) * sinPhi) / (1 + s * s);
    const lateral =
      (vertical - sinBeta * ((1 - 2 * ru) * sinPhi * vertical + 2 * cohesive * cosPhi)) /
      (1 + sinBeta * sinPhi);
    return (lateral - ru * vertical) * friction + cohesive;
  }
}
