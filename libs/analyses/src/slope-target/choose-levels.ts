import { MOST_LAYERS } from '../reinforcement/layer-limit.ts';
import type { LibraryProduct } from '../reinforcement/product-library.ts';
import type { TargetRules } from './target-rules.ts';

export interface Level {
  /** Above the toe. */
  readonly height: number;
  readonly type: LibraryProduct;
}

/**
 * Levels and types, from the top down. Each layer takes the widest spacing below it for which it and those above hold
 * the force that is needed there, and is the weakest type that allows that spacing and is no weaker than those
 * above. `base` fixes the lowest one. It stops one past the limit on layers.
 */
export function chooseLevels(
  faceHeight: number,
  needed: (height: number) => number,
  rules: TargetRules,
  base: number | undefined,
): Level[] {
  const { types, spacingStep, closest, widest } = rules;
  const usable = ({ strength, product }: LibraryProduct): number =>
    Math.min(strength, rules.isFaced ? (product.connectionStrength ?? Infinity) : Infinity);
  const strongest = types.reduce((best, type) => (usable(type) > usable(best) ? type : best));
  const heightOf = (step: number): number => (base ?? 0) + step * spacingStep;
  const steps = Math.floor((faceHeight - (base ?? 0)) / spacingStep + 1e-9);
  const needs = Array.from({ length: steps + 1 }, (_, step) => needed(heightOf(step)));
  const isAnyNeeded = needs.some((force) => force > 0);
  const highest = isAnyNeeded ? Math.min(steps, needs.findLastIndex((force) => force > 0) + 1) : steps;
  const lowest =
    isAnyNeeded && base === undefined ? Math.max(0, needs.findIndex((force) => force > 0) - 1) : 0;
  for (let step = steps - 1; step >= 0; step--) needs[step] = Math.max(needs[step]!, needs[step + 1]!);

  const levels: Level[] = [];
  let held = 0;
  // The top layer needs cover to grip, and the lowest is no use at the very toe.
  let step = Math.max(lowest, Math.min(highest, steps - Math.ceil(widest / 2)));
  const floor = base === undefined ? lowest + Math.ceil(closest / 2) : 0;
  while (levels.length <= MOST_LAYERS) {
    const shortfallAt = (next: number): number => needs[next < floor ? 0 : next]! - held;
    const isAllowed = (gap: number): boolean =>
      base === undefined || step - gap === 0 || step - gap >= closest || step < 2 * closest;
    let gap = base === undefined ? widest : Math.min(widest, step);
    while (gap > closest && (shortfallAt(step - gap) > usable(strongest) || !isAllowed(gap))) gap--;
    if (base !== undefined && step - gap < closest) gap = step;
    const shortfall = shortfallAt(step - gap);
    const least = Math.max(shortfall, levels.length > 0 ? usable(levels.at(-1)!.type) : 0);
    const type = types.find((each) => usable(each) >= least) ?? strongest;
    levels.push({ height: heightOf(step), type });
    held += usable(type);
    if (step === 0 || step - gap < floor) return levels;
    step -= gap;
  }
  return levels;
}
