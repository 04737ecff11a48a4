import { intervalOf } from '@berm/numerics';
import type { Rejection } from '../engine/rejection.ts';
import type { Slices } from '../engine/slices.ts';
import { forceRoot } from './force-root.ts';
import type { SideForces, SliceMethod, Solution } from './slice-method.ts';
import type { SliceSide } from './slice-sides.ts';
import { Sweep } from './sweep.ts';

const MOST_PASSES = 400;
const RELAXATION = 0.3;
/** Half the length over which moments are balanced, as a share of the span: about one of Janbu's own wide slices. */
const SMOOTHING = 0.08;

/**
 * Janbu's generalized procedure (1973). The effective thrust acts a third of the way up each side, and
 * moment equilibrium then gives X = d(z·E)/dx + E·tan α + M/b. That is iterated from X = 0. Taken slice by
 * slice it diverges as the slices get thin, so the derivative is taken over a fixed share of the span.
 */
export class JanbuGeneralized implements SliceMethod {
  readonly #sweep: Sweep;
  readonly #soil: SliceSide;
  #sides: SideForces = { normal: new Float64Array(0), shear: new Float64Array(0) };
  #thrustHeight: Float64Array = new Float64Array(0);
  /** The pond's part of E acts half way up a side, not a third; this is the moment that it adds. */
  #pondMoment: Float64Array = new Float64Array(0);
  /** The integral of X from the toe to each side that moment equilibrium asks for. */
  #shearIntegral: Float64Array = new Float64Array(0);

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
    sweep.offset.fill(0);

    let k = sweep.driving / sweep.resisting;
    for (let pass = 1; pass <= MOST_PASSES; pass++) {
      k = forceRoot(sweep, 1, k);
      if (Number.isNaN(k)) break;
      sweep.inspect(k, 1, solution, this.#sides);
      solution.iterations = pass;
      if (this.#relaxShear(slices, k) < 1e-7 * sweep.forceScale) return solution.accept(1 / k);
    }
    return 'no-root';
  }

  sideForces(_slices: Slices, solution: Solution, sides: SideForces): void {
    this.#sweep.inspect(1 / solution.factor, 1, solution, sides);
  }

  #readSides(slices: Slices): void {
    const soil = this.#soil;
    this.#sides = { normal: slices.fit(this.#sides.normal), shear: slices.fit(this.#sides.shear) };
    this.#shearIntegral = slices.fit(this.#shearIntegral);
    this.#thrustHeight = slices.fit(this.#thrustHeight).fill(0);
    this.#pondMoment = slices.fit(this.#pondMoment).fill(0);
    for (let side = 1; side < slices.count; side++) {
      soil.read(slices, side);
      this.#thrustHeight[side] = soil.height / 3;
      this.#pondMoment[side] = (soil.pondPressure * soil.height * soil.height) / 6;
    }
  }

  /** Moves X towards what the last E asks for, and gives the greatest difference. */
  #relaxShear(slices: Slices, k: number): number {
    const { count, x, loads, passive } = slices;
    const { normal } = this.#sides;
    const { offset } = this.#sweep;
    const integral = this.#shearIntegral;
    let sum = 0;
    for (let i = 0; i < count; i++) {
      sum +=
        loads.moment[i]! +
        k * passive.moment[i]! +
        ((normal[i]! + normal[i + 1]!) * (slices.y[i + 1]! - slices.y[i]!)) / 2;
      integral[i + 1] = sum + this.#thrustHeight[i + 1]! * normal[i + 1]! + this.#pondMoment[i + 1]!;
    }
    const integralAt = (place: number): number => {
      const i = intervalOf(x, place, count + 1);
      return integral[i]! + ((integral[i + 1]! - integral[i]!) * (place - x[i]!)) / slices.width[i]!;
    };
    const reach = SMOOTHING * slices.span;
    let greatest = 0;
    for (let side = 1; side < count; side++) {
      const left = Math.max(x[side]! - reach, x[0]!);
      const right = Math.min(x[side]! + reach, x[count]!);
      const change = (integralAt(right) - integralAt(left)) / (right - left) - offset[side]!;
      offset[side]! += RELAXATION * change;
      greatest = Math.max(greatest, Math.abs(change));
    }
    return greatest;
  }
}
