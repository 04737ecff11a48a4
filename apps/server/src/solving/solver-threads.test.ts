import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../../../tests/support/scratch-folder.ts';
import { SolverThreads } from './solver-threads.ts';

/** Holds about as many megabytes as its input says. */
const GREEDY_SOLVER = `export default ({ job }) => {
  const held = Array.from({ length: job.input }, () => new Array(2 ** 17).fill(0.5));
  return { status: 'solved', values: { megabytes: held.length } };
};`;

test('a run that passes the limit on memory fails with a message, and the next gets a new thread', async () => {
  const file = join(scratchFolder(), 'greedy.mjs');
  writeFileSync(file, GREEDY_SOLVER);
  const threads = new SolverThreads({
    workerFile: pathToFileURL(file),
    warmThreads: 0,
    maxThreads: 1,
    niceness: 0,
    memoryMb: 64,
  });
  onTestFinished(() => threads.close());
  const run = (input: number) =>
    threads.run(
      { kind: 'slope', inputHash: '', input, long: false },
      new AbortController().signal,
      () => {},
      {
        time: { limitSeconds: 600, spentSeconds: 0 },
      },
    );

  expect(await run(400)).toMatchObject({
    status: 'failed',
    messages: [{ code: 'memory-limit', text: expect.stringContaining('limit of 64 MB') }],
  });
  expect(await run(10)).toMatchObject({ status: 'solved', values: { megabytes: 10 } });
});
