import { setTimeout as delay } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { TrackedAnalysis } from './tracked-analysis.ts';

const planned = (edit: number): any => ({ inputHash: `${edit}`, job: { inputHash: `${edit}`, long: false } });

test('an analysis that edits keep overtaking leaves out runs, and still ends on the last input', async () => {
  const shown: string[] = [];
  let [edit, runs] = [0, 0];
  const solving: any = {
    store: { find: async () => undefined },
    scheduler: {
      async solve({ inputHash }) {
        runs++;
        // Each run lasts until the next edit, or until the edits end.
        while (`${edit}` === inputHash && edit < 60) await delay(1);
        return { inputHash };
      },
    },
  };
  const listener = { result: ({ inputHash }) => shown.push(inputHash), progress: () => undefined };
  const analysis = new TrackedAnalysis('project', planned(0), solving, listener);
  while (edit < 60) {
    analysis.start(planned(++edit), { afterPause: true });
    await delay(5);
  }
  await expect.poll(() => shown).toEqual(['60']);
  expect(runs).toBeLessThan(50);
});
