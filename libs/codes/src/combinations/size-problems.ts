import { CODE_LIMITS } from '../limits.ts';
import { type Problem, problem } from '../problem.ts';
import type { ChosenCode } from '../schema/design-code-schema.ts';
import type { LoadCases } from '../schema/load-case-schema.ts';
import { scenarios } from './load-patterns.ts';

/** Refuses a request that is too large before anything is built. */
export function sizeProblems(code: ChosenCode, loadCases: LoadCases): Problem[] {
  const count = Object.keys(loadCases).length;
  if (count > CODE_LIMITS.loadCases) {
    const text = `There are ${count} load cases; a design code combines at most ${CODE_LIMITS.loadCases}. Merge those that act together.`;
    return [problem('error', 'too-many-load-cases', text)];
  }
  if (code.generate !== 'all-subsets') return [];
  const counts = scenarios(loadCases).map(({ variable }) => variable.length);
  if (Math.max(...counts) > CODE_LIMITS.subsetCases) {
    const text = `Every subset can be taken of at most ${CODE_LIMITS.subsetCases} variable cases, not ${Math.max(...counts)}. Generate by the code's rule instead.`;
    return [problem('error', 'too-many-combinations', text)];
  }
  const subsets = counts.reduce((sum, variable) => sum + 2 ** variable, 0);
  return subsets > CODE_LIMITS.combinations ? [tooManyCombinations(CODE_LIMITS.combinations)] : [];
}

export function tooManyCombinations(limit: number): Problem {
  const text = `These load cases give more than ${limit} combinations. Merge cases, or write your own combinations.`;
  return problem('error', 'too-many-combinations', text);
}
