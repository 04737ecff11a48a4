import { expect, test } from 'vitest';
import { CommitQueue } from './commit-queue.ts';

/** A queue whose writes last until the test ends them, and a log of what it does. */
function slowQueue() {
  const log: string[] = [];
  const writes: { finish(): void; fail(): void }[] = [];
  const queue = new CommitQueue(
    { seq: 1, hash: '' },
    {
      append: (head, drafts) =>
        new Promise((resolve, reject) => {
          log.push(`write ${drafts.length} after ${head.seq}`);
          writes.push({
            finish: () => resolve({ seq: head.seq + drafts.length, hash: '' }),
            fail: () => reject(new Error()),
          });
        }),
      committed: () => undefined,
      failed: () => log.push('failed'),
    },
  );
  const push = (name: string, draft?) =>
    queue.push({
      draft,
      onCommit: (seq) => log.push(`${name} at ${seq}`),
      onFailure: () => log.push(`${name} lost`),
    });
  const write = async (index: number) => {
    await expect.poll(() => writes[index], { interval: 1 }).toBeDefined();
    return writes[index];
  };
  return { log, push, write };
}

test('writes never overlap, what arrives during one goes in the next, and answers wait their turn', async () => {
  const { log, push, write } = slowQueue();
  push('a', {});
  const first = await write(0);
  push('b', {});
  push('answer');
  push('c', {});
  await new Promise(setImmediate);
  first.finish();
  (await write(1)).finish();
  await expect
    .poll(() => log)
    .toEqual(['write 1 after 1', 'a at 2', 'write 2 after 2', 'b at 3', 'answer at 3', 'c at 4']);
});

test('after a failed write, nothing that waited or comes later is confirmed', async () => {
  const { log, push, write } = slowQueue();
  push('a', {});
  const first = await write(0);
  push('answer');
  first.fail();
  await expect.poll(() => log).toContain('failed');
  push('b', {});
  expect(log).toEqual(['write 1 after 1', 'failed', 'a lost', 'answer lost', 'b lost']);
});
