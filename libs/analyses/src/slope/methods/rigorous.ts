import { brent, clamp, tanDegrees } from '@berm/numerics';
import type { Rejection } from '../engine/rejection.ts';
import type { Slices } from '../engine/slices.ts';
import { forceRoot, inside } from './force-root.ts';
import type { SideRule } from './side-rules.ts';
import { SimplifiedMethod } from './simplified.ts';
import { type SideForces, type SliceMethod, Solution } from './slice-method.ts';
import { Sweep } from './sweep.ts';

const MOST_STEPS = 25;
const MOST_HALVINGS = 6;
/** Newton's error after a step this small is near its square. */
const LAST_STEP = 2e-4;
const LEAST_LAMBDA = tanDegrees(-70);
const MOST_LAMBDA = tanDegrees(80);
/** Bases this near the chord's inclination make a plane. The flattest arcs of a search do. */
const PLANE_WITHIN = tanDegrees(0.5);
const SCANNED_LAMBDAS = Array.from({ length: 51 }, (_, step) => tanDegrees(-70 + 3 * step));

/**
 * Force and moment equilibrium together, for F and λ: Spencer (1967), Morgenstern and Price (1965) and their kin.
 *
 * Steep and angular surfaces often have a second root, with tension between the slices and a lower F. The
 * physical one is where, along the curve of force equilibrium, the moment residual falls as λ grows.
 */
export class RigorousMethod implements SliceMethod {
  readonly sweep: Sweep;
  readonly #rule: SideRule | undefined;
  readonly #bishop = new SimplifiedMethod('moment');
  readonly #janbu = new SimplifiedMethod('force');
  readonly #simplified = new Solution();
  #k = NaN;
  #lambda = NaN;

  /** With no rule, the side forces are parallel. */
  constructor(slices: Slices, rule?: SideRule) {
    this.sweep = new Sweep(slices, !rule);
    this.#rule = rule;
  }

  solve(slices: Slices, solution: Solution): Rejection | undefined {
    const { sweep } = this;
    sweep.prepare();
    if (!sweep.isDriven && !slices.isCircle) return 'no-driving-force';
    if (sweep.isDriven && sweep.resisting === 0) return solution.accept(0);
    this.#rule?.(slices, sweep);

    const startLambda = clamp(0.7 * slices.chordSlope, -0.6, 0.6);
    if (!sweep.isDriven || !this.#newton(sweep.driving / sweep.resisting, startLambda, slices, solution)) {
      return this.#recover(slices, solution);
    }
    return this.#accept(solution);
  }

  sideForces(slices: Slices, solution: Solution, sides: SideForces): void {
    if (Number.isNaN(solution.lambda)) this.#janbu.sideForces(slices, solution, sides);
    else this.sweep.inspect(1 / solution.factor, solution.lambda, solution, sides);
  }

  #accept(solution: Solution): undefined {
    this.sweep.inspect(this.#k, this.#lambda, solution);
    solution.lambda = this.#lambda;
    return solution.accept(1 / this.#k);
  }

  /** Damped Newton steps in k and λ. True if they reach a physical root. */
  #newton(startK: number, startLambda: number, slices: Slices, solution: Solution): boolean {
    const { sweep } = this;
    const { span } = slices;
    let k = startK;
    let lambda = startLambda;
    if (!sweep.evaluate(k, lambda)) {
      if (!sweep.findRange(lambda)) return false;
      k = inside(k, sweep.leastK, sweep.mostK);
      if (!sweep.evaluate(k, lambda)) return false;
    }
    for (let steps = 1; steps <= MOST_STEPS; steps++) {
      const { force, forceByK, forceByLambda, moment, momentByK, momentByLambda } = sweep;
      const determinant = forceByK * momentByLambda - forceByLambda * momentByK;
      const kStep = (moment * forceByLambda - force * momentByLambda) / determinant;
      const lambdaStep = (force * momentByK - moment * forceByK) / determinant;
      const residual = Math.abs(force) + Math.abs(moment) / span;
      if (Math.abs(kStep) / k + Math.abs(lambdaStep) < LAST_STEP && residual < LAST_STEP * sweep.forceScale) {
        this.#k = k + kStep;
        this.#lambda = lambda + lambdaStep;
        solution.iterations = steps;
        // A plane has one root, with the side forces along it, and the residual may cross there either way.
        const isPhysical = determinant < 0 || isPlane(slices);
        return forceByK > 0 && isPhysical && lambda > LEAST_LAMBDA && lambda < MOST_LAMBDA;
      }

      let share = Math.min(1, 0.3 / Math.abs(lambdaStep), (0.5 * k) / Math.abs(kStep));
      for (let halvings = 0; ; halvings++, share /= 2) {
        if (halvings > MOST_HALVINGS) return false;
        const isAdmissible = sweep.evaluate(k + share * kStep, lambda + share * lambdaStep);
        if (isAdmissible && Math.abs(sweep.force) + Math.abs(sweep.moment) / span < residual) break;
      }
      k += share * kStep;
      lambda += share * lambdaStep;
    }
    return false;
  }

  #recover(slices: Slices, solution: Solution): Rejection | undefined {
    const simplified = this.#simplified;
    simplified.reset();
    const rejection = (slices.isCircle ? this.#bishop : this.#janbu).solve(slices, simplified);
    if (rejection === 'no-driving-force') return rejection;
    const estimate = rejection ? Infinity : simplified.factor;
    if (estimate > 1000 && !rejection) return 'too-safe';

    const guess = clamp(1 / estimate, 1e-3, 1e3);
    if (!rejection && this.#newton(guess, 0.1, slices, solution)) return this.#accept(solution);
    if (estimate <= solution.scanBelow && this.#scan(guess, solution)) return this.#accept(solution);
    if (rejection) return 'no-root';

    solution.toeMAlpha = simplified.toeMAlpha;
    solution.isLambdaUndetermined = isIndependentOfLambda(slices);
    if (solution.isLambdaUndetermined || estimate === 0) return solution.accept(estimate);
    return 'no-root';
  }

  /** Follows force equilibrium through every λ, and keeps the physical root that is farthest from a pole. */
  #scan(guess: number, solution: Solution): boolean {
    const { sweep } = this;
    let k = guess;
    const momentAt = (lambda: number): number => {
      const root = forceRoot(sweep, lambda, k);
      if (Number.isNaN(root)) return NaN;
      k = root;
      return sweep.moment - (sweep.momentByK * sweep.force) / sweep.forceByK;
    };
    let roots = 0;
    let bestMAlpha = 0;
    let before = NaN;
    for (const [step, lambda] of SCANNED_LAMBDAS.entries()) {
      const moment = momentAt(lambda);
      const root =
        before > 0 && moment <= 0
          ? brent(momentAt, SCANNED_LAMBDAS[step - 1]!, lambda, before, moment, 1e-9)
          : NaN;
      before = moment;
      // A change of sign across a jump is no root.
      if (Number.isNaN(root) || !(Math.abs(momentAt(root)) < 1e-5 * Math.abs(sweep.momentByK * k))) continue;
      roots++;
      const mAlpha = sweep.inspect(k, root, solution);
      if (mAlpha > bestMAlpha) [bestMAlpha, this.#k, this.#lambda] = [mAlpha, k, root];
    }
    solution.rootCount = roots;
    return roots > 0;
  }
}

/** On a circle with no friction, or on one plane with one friction angle, the side forces cannot change F. */
function isIndependentOfLambda(slices: Slices): boolean {
  const frictions = slices.friction.subarray(0, slices.count);
  if (frictions.some((friction) => friction !== frictions[0])) return false;
  return (slices.isCircle && frictions[0] === 0) || isPlane(slices);
}

function isPlane({ count, slope, chordSlope }: Slices): boolean {
  for (let i = 0; i < count; i++) {
    if (Math.abs(slope[i]! - chordSlope) > PLANE_WITHIN * (1 + slope[i]! * chordSlope)) return false;
  }
  return true;
}
