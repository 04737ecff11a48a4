import { expect, test } from 'vitest';
import { sharedServer } from '../support/shared-server.ts';
import { SyncClient } from '../support/sync-client.ts';
import { Watcher } from '../support/watcher.ts';
import { newmarkFile, pulse, recordText } from '../support/works.ts';

const berm = sharedServer();

/** Newmark's closed form for a rectangular pulse of 0.2 s. */
const slide = (peak: number, ky = 0.2) => ((peak - ky) * peak * 9.80665 * 0.2 ** 2) / (2 * ky);
const shaken = (peak: number) => newmarkFile(recordText(pulse(peak, 0.2), 0.001, 1), 0.2);

test('the server solves a record that it stores by hash, again when it is replaced, and for an auditor', async () => {
  const project = await berm.project(shaken(0.5));
  const displacement = async () => (await project.results()).main.values.displacement;
  expect((await displacement()) / slide(0.5)).toBeCloseTo(1, 2);
  await project.post('/revisions', { name: 'Issued' });

  await project.patch({ attachments: shaken(0.8).attachments });
  expect((await displacement()) / slide(0.8)).toBeCloseTo(1, 2);
  const { code, stdout } = await berm.server.run(['verify', '--solve']);
  expect([code, stdout]).toEqual([0, expect.stringContaining('Issued')]);
});

test('a record that cannot be read for a while is solved once it can, and the server carries on', async () => {
  const project = await berm.project(shaken(0.6));
  const watcher = await Watcher.open(berm.server, project.id, berm.users.owner);
  await expect.poll(() => watcher.lastResult('main')).toBeDefined();
  const client = await SyncClient.open(berm.server, project.id, berm.users.owner);

  const database = berm.database();
  database.exec('alter table attachment_contents rename to away');
  client.at('analyses.main.yield').set('coefficient', 0.3);
  await expect.poll(() => berm.server.output).toContain('no such table');
  database.exec('alter table away rename to attachment_contents');
  await expect
    .poll(() => watcher.lastResult('main').result.values.displacement / slide(0.6, 0.3))
    .toBeCloseTo(1, 2);
});
