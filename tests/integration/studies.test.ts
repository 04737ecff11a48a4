import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { berm as command, ROOT } from '../support/berm-command.ts';
import { BermServer } from '../support/berm-server.ts';
import { MANUAL_WEDGE } from '../support/rock.ts';
import { scratchFolder } from '../support/scratch-folder.ts';
import { sharedServer } from '../support/shared-server.ts';
import { solveFile } from '../support/slopes.ts';
import { sampling, withStudy } from '../support/studies.ts';
import { Watcher } from '../support/watcher.ts';
import { endlessAnalysis, wedgeProject } from '../support/wedge.ts';
import { LI_LUMB, LI_LUMB_INPUTS, WEDGE_INPUTS } from '../verification/study-models.ts';

const berm = sharedServer([], { env: { BERM_SOLVER_THREADS: '1' } });
const solves = async () => (await berm.status()).solves;
const example = (name: string) => join(ROOT, 'docs/examples', `${name}.json`);
const ENDLESS = withStudy(LI_LUMB, sampling(20_000, LI_LUMB_INPUTS, { surface: 'search' }));

/** As JSON carries it, without what differs from run to run. */
const plain = ({ stats: _stats, messages, ...result }: any) =>
  JSON.parse(JSON.stringify({ ...result, messages: messages.map(({ text }) => text) }));

async function resultsOn(env: Record<string, string>, file: object) {
  const server = await BermServer.start({ env });
  onTestFinished(() => server.dispose());
  const as = await server.addUser('designer');
  return (
    await server.call('GET', `/api/projects/${await server.createProject(as, file)}/results?wait=true`, {
      as,
    })
  ).analyses;
}

test('a study gives the same result on one thread, on three, and undivided', async () => {
  const file = JSON.parse(readFileSync(example('rock-wedge'), 'utf8'));
  file.analyses.probability.samples = 500;
  const [onOne, onThree] = [
    await (await berm.project(file)).results(),
    await resultsOn({ BERM_SOLVER_THREADS: '3' }, file),
  ];
  for (const id of ['probability', 'schedule']) {
    const undivided = plain(solveFile(file, id));
    expect(undivided.status).toBe('solved');
    expect([plain(onOne[id]), plain(onThree[id])]).toEqual([undivided, undivided]);
  }
});

test('a study shows its progress, holds up no other run, follows its analysis, and can be cancelled', async () => {
  const project = await berm.project(ENDLESS);
  const watcher = await Watcher.open(berm.server, project.id, berm.users.owner);
  const progressOf = (id: string) => watcher.all('progress').findLast(({ analysisId }) => analysisId === id);
  await expect.poll(() => progressOf('study')?.fraction).toBeGreaterThan(0);
  const { inputHash } = progressOf('study');

  // With one thread, a quick or a long run that queued behind the study would not start for a minute.
  const { materials, sections } = wedgeProject();
  await project.patch({
    materials: { other: materials.soil },
    sections: {
      other: {
        regions: Object.fromEntries(
          Object.entries<any>(sections.main.regions).map(([id, region]) => [
            id,
            { ...region, material: 'other' },
          ]),
        ),
      },
    },
    analyses: { long: endlessAnalysis('other'), quick: { kind: 'slope', section: 'main', method: 'janbu' } },
  });
  await expect.poll(() => watcher.lastResult('quick')?.result.status).toBe('solved');
  await expect.poll(solves).toMatchObject({ running: 2, waiting: 0 });
  expect(watcher.lastResult('study')).toBeUndefined();

  await project.patch({ analyses: { long: null, main: { slices: 40 } } });
  await expect.poll(() => progressOf('study').inputHash).not.toBe(inputHash);
  await project.post('/analyses/study/cancel');
  await expect.poll(solves).toMatchObject({ running: 0, waiting: 0 });
  expect((await project.results()).study).toMatchObject({ status: 'pending', cancelled: true });
});

test('a study that passes the limit of time fails as a whole', async () => {
  const { main, study } = await resultsOn({ BERM_SOLVER_THREADS: '2', BERM_SOLVER_SECONDS: '3' }, ENDLESS);
  expect([main.status, study.status, study.messages[0].code]).toEqual(['solved', 'failed', 'time-limit']);
});

test('a revision keeps a study, with what its headline measures', async () => {
  const project = await berm.project(JSON.parse(readFileSync(example('rock-plane'), 'utf8')));
  await project.post('/revisions', { name: 'A' });
  expect((await project.get('/revisions')).revisions[0].analyses.drainage.value).toMatchObject({
    key: 'answer',
    meta: { quantity: 'length' },
  });
});

test.each([
  ['rock-wedge', 1.192],
  ['rock-plane', 1.064],
])('berm run gives the published factor of %s', async (name, factor) => {
  const { code, stdout } = await command(['run', example(name), '--analysis', 'main', '--json']);
  expect([code, JSON.parse(stdout).analyses.main.values.factorOfSafety]).toEqual([
    0,
    expect.closeTo(factor, 3),
  ]);
});

test('the command line runs one study by itself, and draws a project that has no section', async () => {
  const folder = scratchFolder();
  const [source, figure] = [join(folder, 'wedge.json'), join(folder, 'figure.svg')];
  writeFileSync(source, JSON.stringify(withStudy(MANUAL_WEDGE, sampling(500, WEDGE_INPUTS))));
  expect(
    Object.keys(
      JSON.parse((await command(['run', source, '--analysis', 'study', '--json'])).stdout).analyses,
    ),
  ).toEqual(['study']);
  for (const [flags, words] of [
    [[], 'Top'],
    [['--figure', 'input-5'], 'Cohesion c′ of A'],
  ] as const) {
    expect(await command(['report', source, '-o', figure, ...flags])).toMatchObject({ code: 0 });
    expect(readFileSync(figure, 'utf8')).toContain(words);
  }
});
