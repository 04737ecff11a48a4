import { brent, clamp } from '@berm/numerics';
import type { Rejection } from '../columns/rejection.ts';
import type { ColumnMethod } from '../schema/slope-3d-schema.ts';
import {
  type Balance,
  FORCE,
  FORCE_ACROSS,
  K,
  LAMBDA,
  LAMBDA_ACROSS,
  MOMENT,
  MOMENT_ACROSS,
  type State,
  SWING,
} from './balance.ts';
import { jacobian, newton } from './newton.ts';

/** Factors beyond these say only that nothing drives the mass, or that nothing holds it. */
const FACTORS = { least: 1e-3, most: 1000 };
/** Residuals across the slide that are smaller than this show a symmetric mass. */
const SYMMETRIC = 1e-7;
/** Further values of λ from which a root is sought. */
const RESTARTS = [0, 0.15, 0.45, 0.8, 1.3, -0.25];
/** Below this rate of change of the moment with λ, λ has no effect. */
const FLAT = 1e-6;

export interface Solution {
  readonly state: State;
  /** It is in balance across the slide with no swing and no λz. */
  readonly isSymmetric: boolean;
  /** No λz balances the moment across the slide, so λz is 0 and that one equation is left out. */
  readonly leavesMomentAcross?: boolean;
}

export function isRigorous(method: ColumnMethod): boolean {
  return method === 'spencer' || method === 'morgenstern-price';
}

export function solveMethod(balance: Balance, method: ColumnMethod): Solution | Rejection {
  const simple =
    method === 'janbu'
      ? simplified(balance, FORCE, FORCE_ACROSS)
      : simplified(balance, MOMENT, MOMENT_ACROSS);
  if (!isRigorous(method)) return simple;
  const start = typeof simple === 'string' ? simplified(balance, FORCE, FORCE_ACROSS) : simple;
  if (typeof start === 'string') return start;
  for (const lambda of [likelyLambda(balance), ...RESTARTS.slice(0, balance.isThorough ? undefined : 1)]) {
    const solution = rigorous(balance, start.state.with(LAMBDA, lambda));
    if (solution) return solution;
  }
  return 'no-root';
}

/** The k at which one equation holds, with the other unknowns as given. It is sought below the first pole. */
export function rootInK(balance: Balance, state: State, equation: number): number | Rejection {
  const residualAt = (k: number): number => balance.residuals(state.with(K, k))?.[equation] ?? NaN;
  let low = 1 / FACTORS.most;
  let lowValue = residualAt(low);
  if (Number.isNaN(lowValue)) return 'no-root';
  if (lowValue >= 0) return 'no-driving-force';
  let pole = Infinity;
  for (let high = 1; high <= 1 / FACTORS.least; high = pole < Infinity ? (low + pole) / 2 : 2 * high) {
    const value = residualAt(high);
    if (value >= 0) return brent(residualAt, low, high, lowValue, value, balance.tolerance) || 'no-root';
    if (Number.isNaN(value)) pole = high;
    else [low, lowValue] = [high, value];
    if (pole - low < 1e-4 * low) return 'small-m-alpha';
  }
  return 'no-strength';
}

/** Bishop or Janbu: one equation along the slide for F, and its twin across the slide for the direction. */
function simplified(balance: Balance, along: number, across: number): Solution | Rejection {
  const k = rootInK(balance, [0, 0, 0, 0], along);
  if (typeof k === 'string') return k;
  const straight = [k, 0, 0, 0];
  const sideways = balance.residuals(straight)?.[across];
  if (sideways === undefined) return 'no-root';
  if (Math.abs(sideways) < Math.max(SYMMETRIC, balance.tolerance))
    return { state: straight, isSymmetric: true };
  const state = newton(balance, straight, [K, SWING], [along, across]);
  return state && Math.abs(state[SWING]!) < Math.PI / 2 ? { state, isSymmetric: false } : 'no-direction';
}

function rigorous(balance: Balance, start: State): Solution | undefined {
  const along = newton(balance, start, [K, LAMBDA], [FORCE, MOMENT]);
  if (!along) return undefined;
  const residuals = balance.residuals(along)!;
  if (
    Math.hypot(residuals[FORCE_ACROSS]!, residuals[MOMENT_ACROSS]!) < Math.max(SYMMETRIC, balance.tolerance)
  )
    return isProper(balance, along) ? { state: along, isSymmetric: along[SWING] === 0 } : undefined;

  const swung = newton(balance, along, [K, LAMBDA, SWING], [FORCE, MOMENT, FORCE_ACROSS]);
  const whole = newton(
    balance,
    swung ?? along,
    [K, LAMBDA, SWING, LAMBDA_ACROSS],
    [FORCE, MOMENT, FORCE_ACROSS, MOMENT_ACROSS],
  );
  if (whole && isProper(balance, whole)) return { state: whole, isSymmetric: false };
  return swung && isProper(balance, swung)
    ? { state: swung, isSymmetric: false, leavesMomentAcross: true }
    : undefined;
}

/** The root with a meaning is the one at which the factor for forces rises through that for moments as λ grows. */
function isProper(balance: Balance, state: State): boolean {
  const matrix = jacobian(balance, state, balance.residuals(state)!, [K, LAMBDA], [FORCE, MOMENT]);
  if (!matrix || state[K]! < 1 / FACTORS.most || Math.abs(state[SWING]!) > Math.PI / 2) return false;
  const [[forceByK, forceByLambda], [momentByK, momentByLambda]] = matrix as [
    [number, number],
    [number, number],
  ];
  return momentByLambda - (momentByK * forceByLambda) / forceByK < FLAT;
}

/** Seven tenths of the mean slope of the base. */
function likelyLambda({ mass: { columns } }: Balance): number {
  let [rise, area] = [0, 0];
  for (const { slopeX, planArea } of columns) {
    rise += slopeX * planArea;
    area += planArea;
  }
  return clamp((0.7 * rise) / area, -0.6, 0.6);
}
