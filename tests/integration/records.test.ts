import { expect, test } from 'vitest';
import { sharedServer } from '../support/shared-server.ts';
import { newmarkFile, pulse, recordText } from '../support/works.ts';

const berm = sharedServer();

/** Newmark's closed form for a rectangular pulse of 0.2 s against a yield coefficient of 0.2. */
const slide = (peak: number) => ((peak - 0.2) * peak * 9.80665 * 0.2 ** 2) / (2 * 0.2);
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
