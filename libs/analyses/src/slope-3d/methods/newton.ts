import { type Balance, K, type State } from './balance.ts';

const MOST_STEPS = 25;
const MOST_HALVINGS = 8;
const NUDGE = 1e-7;
/** The most that one step changes λ or the direction; k changes by at most half of itself. */
const LONGEST_STEP = 0.3;

/** Damped Newton on some of the unknowns for as many of the equations. It never steps past a pole. */
export function newton(
  balance: Balance,
  start: State,
  unknowns: readonly number[],
  equations: readonly number[],
): State | undefined {
  const sizeOf = (residuals: readonly number[]): number =>
    Math.hypot(...equations.map((row) => residuals[row]!));
  let state = start;
  let residuals = balance.residuals(state);
  for (let count = 0; residuals && count < MOST_STEPS; count++) {
    const size = sizeOf(residuals);
    if (size < balance.tolerance) return state;
    const matrix = jacobian(balance, state, residuals, unknowns, equations);
    const known = residuals;
    const step = matrix && solveLinear(matrix.map((row, i) => [...row, -known[equations[i]!]!]));
    if (!step) return undefined;

    const from = state;
    const limits = unknowns.map(
      (unknown, i) => (unknown === K ? from[K]! / 2 : LONGEST_STEP) / Math.abs(step[i]!),
    );
    let share = Math.min(1, ...limits);
    for (let halving = 0; ; halving++, share /= 2) {
      if (halving > MOST_HALVINGS) return undefined;
      const next = [...from];
      for (const [i, unknown] of unknowns.entries()) next[unknown]! += share * step[i]!;
      residuals = balance.residuals(next);
      state = next;
      if (residuals && sizeOf(residuals) < size) break;
    }
  }
  return undefined;
}

/** By forward differences: a row for each equation, and a column for each unknown. */
export function jacobian(
  balance: Balance,
  state: State,
  residuals: readonly number[],
  unknowns: readonly number[],
  equations: readonly number[],
): number[][] | undefined {
  const nudged = unknowns.map((unknown) => balance.residuals(state.with(unknown, state[unknown]! + NUDGE)));
  if (nudged.includes(undefined)) return undefined;
  return equations.map((row) => nudged.map((each) => (each![row]! - residuals[row]!) / NUDGE));
}

/** Gauss-Jordan elimination with pivoting, on rows that end with their right-hand side. */
function solveLinear(rows: number[][]): number[] | undefined {
  const size = rows.length;
  for (let i = 0; i < size; i++) {
    let best = i;
    for (let row = i + 1; row < size; row++)
      if (Math.abs(rows[row]![i]!) > Math.abs(rows[best]![i]!)) best = row;
    const pivot = rows[best]!;
    [rows[best], rows[i]] = [rows[i]!, pivot];
    for (const row of rows) {
      const multiple = row === pivot ? 0 : row[i]! / pivot[i]!;
      for (let column = i; column <= size; column++) row[column]! -= multiple * pivot[column]!;
    }
  }
  const solution = rows.map((row, i) => row[size]! / row[i]!);
  return solution.every(Number.isFinite) ? solution : undefined;
}
