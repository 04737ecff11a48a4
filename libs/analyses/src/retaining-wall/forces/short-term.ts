import type { Combination } from '@berm/codes';
import type { WallCombinations } from './wall-combinations.ts';

interface ShortTermCombination extends Combination {
  readonly isShortTerm: true;
}

/** Whether the soils behind the wall that have both strengths push with their undrained one. */
export function isShortTerm(combination: Combination): boolean {
  return 'isShortTerm' in combination;
}

/** Either strength may be the worse, and not for every check, so each combination that pushes the wall gets a twin. */
export function withShortTerm(combinations: WallCombinations): WallCombinations {
  const twins = new Map<Combination, ShortTermCombination>();
  const twinOf = (combination: Combination): Combination => {
    const { id, title } = combination;
    if (!twins.has(combination))
      twins.set(combination, {
        ...combination,
        id: `${id} undrained`,
        title: `${title}, undrained behind`,
        isShortTerm: true,
      });
    return twins.get(combination)!;
  };
  const both = (list: readonly Combination[]): Combination[] => [...list, ...list.map(twinOf)];
  const { stability, overturning, structural, service, piles } = combinations;
  return {
    ...combinations,
    stability: both(stability),
    overturning: both(overturning),
    structural: both(structural),
    service: both(service),
    piles: both(piles),
  };
}
