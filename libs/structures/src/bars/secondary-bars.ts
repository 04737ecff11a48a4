import type { ConcreteRules } from '../concrete/concrete-rules.ts';
import { barArea } from '../concrete/cross-section.ts';
import { areaOf } from '../members/design-member.ts';
import type { BarRun } from '../members/member.ts';

const DISTRIBUTION_SIZES = [0.01, 0.012, 0.014, 0.016, 0.02, 0.025].flatMap((diameter) =>
  [0.3, 0.25, 0.2, 0.15].map((spacing) => ({ diameter, spacing })),
);
/** Level steel in a wall is at least this share of its section, on the two faces together (EN 1992-1-1 9.6.3). */
const LEAST_LEVEL_STEEL = 0.001;

/** The ties that hold two faces apart. */
export const SPACER_TIES = { diameter: 0.008, perSquareMetre: 4 };
/** Each hook of a link adds this many diameters. */
export const HOOK = 10;

/** The bars that cross the main ones on a face. `wallThickness` is 0 for a slab. */
export function distributionBars(
  main: readonly BarRun[],
  rules: ConcreteRules,
  wallThickness: number,
): { diameter: number; spacing: number } {
  const needed = Math.max(
    rules.detailing.distributionShare * areaOf(main),
    (LEAST_LEVEL_STEEL * wallThickness) / 2,
  );
  return (
    DISTRIBUTION_SIZES.find((size) => barArea(size.diameter) / size.spacing >= needed) ??
    DISTRIBUTION_SIZES.at(-1)!
  );
}

/** How many fit in a length at a spacing. */
export function countIn(length: number, spacing: number): number {
  return Math.max(1, Math.ceil(length / spacing - 1e-9));
}
