import { ANALYSIS_KINDS } from '@berm/analyses';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { outcomeOf, randomModel } from '../support/random-models.ts';

/** Set BERM_SEEDS to try that many times more models. */
const TIMES = Number(process.env.BERM_SEEDS ?? 1);
const MODELS = 40;
/** Of the kinds that take longer. */
const FEWER = {
  slope: 16,
  'embedded-wall': 15,
  'reinforced-wall': 15,
  culvert: 10,
  'strength-reduction': 4,
  seepage: 10,
  'slope-3d': 6,
  newmark: 15,
  'back-analysis': 6,
  sweep: 20,
};
/** It only ends a solver that would never return, which a test's own timeout cannot. */
const HANG_MS = 200_000;

test.each(Object.keys(ANALYSIS_KINDS))('a random %s gives finite numbers, or a reason why not', (kind) => {
  const count = TIMES * (FEWER[kind] ?? MODELS);
  const faults: string[] = [];
  let solved = 0;
  for (let seed = 1; seed <= count; seed++) {
    const { id, file, story } = randomModel(kind, seed);
    try {
      const { flaws, result } = runInNewContext(
        'run()',
        { run: () => outcomeOf(file, id) },
        { timeout: HANG_MS },
      );
      if (flaws.length > 0) faults.push(`${flaws.join('; ')} (${story})`);
      solved += Number(result?.status === 'solved');
    } catch (error) {
      faults.push(`${(error as Error).stack?.split('\n', 3).join(' ')} (${story})`);
    }
  }
  expect(faults).toEqual([]);
  // Refusing everything would pass too.
  expect(solved).toBeGreaterThan(count / 10);
});
