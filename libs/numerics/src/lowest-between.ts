import { evenlySpaced } from './scalars.ts';

const STEPS = { first: 200, later: 8, rounds: 10 };

/**
 * Where `f` is least from `from` to `to`, by ever finer scans. It needs no smoothness, and passes over places
 * where `f` is NaN. Gives NaN if those are all.
 */
export function lowestBetween(f: (x: number) => number, from: number, to: number): number {
  let [best, least] = [NaN, Infinity];
  let [left, right, steps] = [from, to, STEPS.first];
  for (let round = 0; round < STEPS.rounds; round++) {
    for (const x of evenlySpaced(left, right, steps + 1)) {
      const value = f(x);
      if (value < least) [best, least] = [x, value];
    }
    if (Number.isNaN(best)) break;
    const step = (right - left) / steps;
    [left, right, steps] = [Math.max(from, best - step), Math.min(to, best + step), STEPS.later];
  }
  return best;
}
