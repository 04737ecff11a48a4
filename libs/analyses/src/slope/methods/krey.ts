import type { Rejection } from '../engine/rejection.ts';
import type { Slices } from '../engine/slices.ts';
import { verticalEquilibrium } from './simplified.ts';
import {
  marchSides,
  NO_NET_ACTION,
  type SideForces,
  type SliceMethod,
  type Solution,
} from './slice-method.ts';

/**
 * Krey's method: Bishop's equation with the full strength inside mα, so that it needs no iteration.
 * Passive supports add their moment to the resistance. It equals Bishop's factor only at 1.
 */
export class KreyMethod implements SliceMethod {
  solve(slices: Slices, solution: Solution): Rejection | undefined {
    const { loads, passive } = slices;
    let driving = 0;
    let gross = 0;
    let resisting = 0;
    for (let i = 0; i < slices.count; i++) {
      const s = slices.slope[i]!;
      const t = slices.friction[i]!;
      const b = slices.width[i]!;
      const arm = slices.axisY - slices.baseY(i);
      const action = arm * (loads.vertical[i]! * s - loads.horizontal[i]!) - loads.moment[i]!;
      const strength = slices.cohesion[i]! * b + (loads.vertical[i]! - slices.porePressure[i]! * b) * t;
      driving += action;
      gross += Math.abs(action);
      resisting += passive.moment[i]! - arm * (passive.vertical[i]! * s - passive.horizontal[i]!);
      if (strength <= 0) continue;
      resisting += (arm * strength * (1 + s * s)) / (1 + t * s);
      if (s < 0) solution.toeMAlpha = Math.min(solution.toeMAlpha, (1 + t * s) / Math.sqrt(1 + s * s));
    }
    if (!(driving > NO_NET_ACTION * gross)) return 'no-driving-force';
    if (solution.toeMAlpha <= 0) return 'm-alpha';
    return resisting >= 0 ? solution.accept(resisting / driving) : 'no-root';
  }

  sideForces(slices: Slices, solution: Solution, sides: SideForces): void {
    const k = 1 / solution.factor;
    const baseForces = (slice: number, secant: number): [number, number] => {
      const [normal, strength] = verticalEquilibrium(slices, slice, secant, 1);
      return [normal, k * strength];
    };
    marchSides(slices, k, baseForces, sides);
  }
}
