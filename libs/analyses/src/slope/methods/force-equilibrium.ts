import type { Rejection } from '../engine/rejection.ts';
import type { Slices } from '../engine/slices.ts';
import { forceRoot } from './force-root.ts';
import type { SideRule } from './side-rules.ts';
import type { SideForces, SliceMethod, Solution } from './slice-method.ts';
import { Sweep } from './sweep.ts';

/** Force equilibrium with side forces of known inclination: the Corps of Engineers' methods and Lowe-Karafiath. */
export class ForceEquilibrium implements SliceMethod {
  readonly #sweep: Sweep;
  readonly #rule: SideRule;

  constructor(slices: Slices, rule: SideRule) {
    this.#sweep = new Sweep(slices, false);
    this.#rule = rule;
  }

  solve(slices: Slices, solution: Solution): Rejection | undefined {
    const sweep = this.#sweep;
    sweep.prepare();
    if (!sweep.isDriven) return 'no-driving-force';
    if (sweep.resisting === 0) return solution.accept(0);
    this.#rule(slices, sweep);
    const k = forceRoot(sweep, 1, sweep.driving / sweep.resisting);
    if (Number.isNaN(k)) return 'no-root';
    sweep.inspect(k, 1, solution);
    return solution.accept(1 / k);
  }

  sideForces(_slices: Slices, solution: Solution, sides: SideForces): void {
    this.#sweep.inspect(1 / solution.factor, 1, solution, sides);
  }
}
