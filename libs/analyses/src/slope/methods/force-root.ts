import type { Sweep } from './sweep.ts';

const MOST_STEPS = 50;
const LARGEST_K = 1e6;

/**
 * The k that balances the forces at a given λ, or NaN: Newton's method, kept between the poles and
 * inside whatever bracket it has found. The sweep is left evaluated next to the root.
 */
export function forceRoot(sweep: Sweep, lambda: number, guess: number): number {
  if (!sweep.findRange(lambda)) return NaN;
  let below = sweep.leastK;
  let above = sweep.mostK;
  let k = inside(guess, below, above);
  let isBracketedBelow = false;
  let isBracketedAbove = false;
  for (let steps = 0; steps < MOST_STEPS && k < LARGEST_K; steps++) {
    if (!sweep.evaluate(k, lambda)) return NaN;
    const step = -sweep.force / sweep.forceByK;
    const room = Math.min(k - sweep.leastK, sweep.mostK - k);
    if (sweep.forceByK > 0 && Math.abs(step) < 1e-6 * room) return k + step;
    if (sweep.force < 0) [below, isBracketedBelow] = [k, true];
    else [above, isBracketedAbove] = [k, true];
    const isAgainstPole = !(isBracketedBelow && isBracketedAbove) && above - below < 1e-3 * below + 1e-5;
    if (isAgainstPole) return NaN;
    k =
      sweep.forceByK > 0 && k + step > below && k + step < above
        ? k + step
        : Math.min((below + above) / 2, 4 * k);
  }
  return NaN;
}

/** `k` if it is well inside an interval, or else a value that is. */
export function inside(k: number, least: number, most: number): number {
  const margin = 0.1 * Math.min(most - least, Math.max(least, k));
  return Math.max(Math.min(k, most - margin), least + margin);
}
