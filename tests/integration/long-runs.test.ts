import { expect, onTestFinished, test } from 'vitest';
import { BermServer } from '../support/berm-server.ts';
import { ProjectApi, sharedServer } from '../support/shared-server.ts';
import { SyncClient } from '../support/sync-client.ts';
import { Watcher } from '../support/watcher.ts';
import {
  endlessAnalysis,
  wedgeAnalysis,
  wedgeFactor,
  wedgeProject,
  wedgeSection,
  wedgeSoil,
} from '../support/wedge.ts';

// With one thread, anything that queued behind an endless run would never finish.
const berm = sharedServer([], { env: { BERM_SOLVER_THREADS: '1' } });
const solves = async () => (await berm.status()).solves;
const resultNow = async (project, id) => (await project.get('/results')).analyses[id];

/** The wedge, and an endless search of another section, which is under way. */
async function busyProject() {
  const file = wedgeProject();
  file.materials.other = wedgeSoil();
  file.sections.other = wedgeSection('other');
  file.analyses.endless = endlessAnalysis('other');
  const project = await berm.project(file);
  onTestFinished(async () => {
    await project.patch({ analyses: null });
    await expect.poll(solves).toMatchObject({ running: 0, waiting: 0 });
  });
  const watcher = await Watcher.open(berm.server, project.id, berm.users.owner);
  await expect
    .poll(() => watcher.all('progress').some((notice) => notice.analysisId === 'endless'))
    .toBe(true);
  await expect.poll(() => watcher.lastResult('wedge')).toBeDefined();
  return { project, watcher };
}

test('a long run is pending, and reports its progress', async () => {
  const { project, watcher } = await busyProject();
  const { status, inputHash, values } = await resultNow(project, 'endless');
  expect([status, values]).toEqual(['pending', {}]);
  await expect.poll(() => watcher.all('progress').at(-1).fraction).toBeGreaterThan(0);
  expect(watcher.all('progress').at(-1)).toMatchObject({
    projectId: project.id,
    analysisId: 'endless',
    inputHash,
  });
});

test('long runs hold up no quick one, in their own project or another, and an unrelated edit leaves them running', async () => {
  const { project, watcher } = await busyProject();
  await project.patch({ analyses: { queued: { ...endlessAnalysis('other'), slices: 1999 } } });
  await expect.poll(solves).toMatchObject({ running: 1, waiting: 1 });
  const { cancelled } = await solves();

  const seq = await project.patch({ materials: { soil: { strength: { cohesion: 15 } } } });
  await expect.poll(() => watcher.lastResult('wedge').seq).toBe(seq);
  expect(watcher.lastResult('wedge').result.values.factorOfSafety).toBeCloseTo(
    wedgeFactor({ cohesion: 15 }),
    4,
  );
  const { wedge } = await (await berm.project(wedgeProject({ cohesion: 16 }))).results();
  expect(wedge.values.factorOfSafety).toBeCloseTo(wedgeFactor({ cohesion: 16 }), 4);
  expect(await solves()).toMatchObject({ running: 1, waiting: 1, cancelled });
});

test('one project’s long run does not wait for another’s', async () => {
  await busyProject();
  const other = await berm.project({
    ...wedgeProject({ cohesion: 17 }),
    analyses: { endless: endlessAnalysis('main') },
  });
  await expect.poll(solves).toMatchObject({ running: 2, waiting: 0 });
  await other.post('/analyses/endless/cancel');
});

test('an edit cancels the long run that it supersedes, and whoever waits gets the newer result', async () => {
  const { project } = await busyProject();
  const { cancelled } = await solves();
  const waiting = project.get('/results?wait=true');
  const seq = await project.patch({ analyses: { endless: { ...wedgeAnalysis('other'), slices: null } } });

  const answer = await waiting;
  expect(answer.seq).toBe(seq);
  expect(answer.analyses.endless.values.factorOfSafety).toBeCloseTo(wedgeFactor(), 4);
  await expect.poll(solves).toMatchObject({ running: 0, cancelled: cancelled + 1 });
});

test('a cancelled run stays stopped, even over a restart of the server, until it is restarted', async () => {
  const { project, watcher } = await busyProject();
  await project.post('/analyses/endless/cancel');
  await expect.poll(solves).toMatchObject({ running: 0, waiting: 0 });
  await expect.poll(() => watcher.all('plan').at(-1).analyses.endless.cancelled).toBe(true);

  await berm.server.restart();
  await project.patch({ title: 'Unrelated' });
  expect((await project.results()).endless).toMatchObject({ status: 'pending', cancelled: true });
  expect(await solves()).toMatchObject({ started: 0 });

  await project.post('/analyses/endless/restart');
  await expect.poll(solves).toMatchObject({ started: 1, running: 1 });
  expect(await resultNow(project, 'endless')).not.toHaveProperty('cancelled');
});

test('a cancelled run starts again when its input changes', async () => {
  const { project } = await busyProject();
  await project.post('/analyses/endless/cancel');
  await expect.poll(solves).toMatchObject({ running: 0 });
  await project.patch({ materials: { other: { unitWeight: 21 } } });
  await expect.poll(solves).toMatchObject({ running: 1 });

  const unknown = await berm.server.request('POST', `${project.path}/analyses/other/cancel`, {
    as: berm.users.owner,
  });
  expect(unknown.status).toBe(404);
});

test('an account’s request past 1,000 under way is refused, and the others are answered', async () => {
  const { project } = await busyProject();
  const asked = Array.from({ length: 1001 }, () => project.request('GET', '/results?wait=true'));
  expect((await Promise.race(asked)).status).toBe(429);
  const client = await SyncClient.open(berm.server, project.id, berm.users.owner);
  client.at('analyses').delete('endless');
  expect((await Promise.all(asked)).filter(({ status }) => status === 200)).toHaveLength(1000);
});

test('after kill -9, what had no result is solved again without being asked for', async () => {
  await busyProject();
  await berm.server.kill();
  await berm.server.start();
  await expect.poll(async () => (await berm.status()).plans).toBeGreaterThan(0);
  await expect.poll(solves).toMatchObject({ running: 1 });
});

test('the server stops cleanly in the middle of a long run', async () => {
  await busyProject();
  expect(await berm.server.stop()).toBe(0);
  await berm.server.start();
  expect(berm.server.output).not.toContain('"level":"error"');
});

test('a run that passes the time limit fails with a message, and can be tried again', async () => {
  const server = await BermServer.start({ env: { BERM_SOLVER_SECONDS: '1' } });
  onTestFinished(() => server.dispose());
  const owner = await server.addUser('owner');
  const file = { ...wedgeProject(), analyses: { endless: endlessAnalysis('main') } };
  const project = new ProjectApi(server, owner, await server.createProject(owner, file));
  const failure = {
    status: 'failed',
    messages: [{ code: 'time-limit', text: expect.stringContaining('limit of 1 s') }],
  };

  expect((await project.results()).endless).toMatchObject(failure);
  await project.post('/analyses/endless/restart');
  expect((await project.results()).endless).toMatchObject(failure);
  expect((await server.call('GET', '/api/status', { as: owner })).solves.started).toBe(2);
});
