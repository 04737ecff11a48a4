import type { Rejection } from '../engine/rejection.ts';
import type { Slices } from '../engine/slices.ts';
import type { SlopeDefinition } from '../schema/slope-schema.ts';
import {
  marchSides,
  NO_NET_ACTION,
  type SideForces,
  type SliceMethod,
  type Solution,
} from './slice-method.ts';

/** Fellenius (1936): each base carries the normal component of its own loads, and moments balance about the axis. */
export class OrdinaryMethod implements SliceMethod {
  readonly #isClassical: boolean;

  constructor(form: SlopeDefinition['ordinaryForm']) {
    this.#isClassical = form === 'classical';
  }

  solve(slices: Slices, solution: Solution): Rejection | undefined {
    const { loads, passive } = slices;
    // The moment about the axis is constant + linear·k + square·k².
    let constant = 0;
    let linear = 0;
    let square = 0;
    let gross = 0;
    for (let i = 0; i < slices.count; i++) {
      const s = slices.slope[i]!;
      const secant = Math.sqrt(1 + s * s);
      const shearArm = ((slices.baseX(i) - slices.axisX) * s + slices.axisY - slices.baseY(i)) / secant;
      const action = loads.moment[i]! - (shearArm * (loads.vertical[i]! * s - loads.horizontal[i]!)) / secant;
      const strength = this.#strength(slices, i, secant, 0);
      constant += action;
      gross += Math.abs(action);
      linear += shearArm * strength;
      if (!passive.inUse) continue;
      linear +=
        passive.moment[i]! - (shearArm * (passive.vertical[i]! * s - passive.horizontal[i]!)) / secant;
      if (strength > 0)
        square +=
          (shearArm * slices.friction[i]! * (passive.vertical[i]! + passive.horizontal[i]! * s)) / secant;
    }
    const driving = -constant;
    if (!(driving > NO_NET_ACTION * gross)) return 'no-driving-force';
    const factor = (linear + Math.sqrt(linear * linear + 4 * square * driving)) / (2 * driving);
    return factor >= 0 ? solution.accept(factor) : 'no-root';
  }

  sideForces(slices: Slices, solution: Solution, sides: SideForces): void {
    const k = 1 / solution.factor;
    marchSides(
      slices,
      k,
      (i, secant) => [normalLoad(slices, i, secant, k), k * this.#strength(slices, i, secant, k)],
      sides,
    );
  }

  #strength(slices: Slices, slice: number, secant: number, k: number): number {
    const b = slices.width[slice]!;
    const uplift = slices.porePressure[slice]! * (this.#isClassical ? b * secant : b / secant);
    const effective = normalLoad(slices, slice, secant, k) - uplift;
    return Math.max(0, slices.cohesion[slice]! * b * secant + effective * slices.friction[slice]!);
  }
}

function normalLoad({ loads, passive, slope }: Slices, slice: number, secant: number, k: number): number {
  const vertical = loads.vertical[slice]! + k * passive.vertical[slice]!;
  return (vertical + (loads.horizontal[slice]! + k * passive.horizontal[slice]!) * slope[slice]!) / secant;
}
