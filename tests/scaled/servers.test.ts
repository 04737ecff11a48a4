import { Redis } from 'ioredis';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { BermServer, PASSWORD } from '../support/berm-server.ts';
import { BusyEditors } from '../support/busy-editors.ts';
import { type Firm, startFirm } from '../support/firm.ts';
import { createDatabase, postgresDatabase } from '../support/psql.ts';
import { scratchFolder } from '../support/scratch-folder.ts';
import { ProjectApi } from '../support/shared-server.ts';
import { SyncClient } from '../support/sync-client.ts';
import { Watcher } from '../support/watcher.ts';
import { endlessAnalysis, wedgeFactor, wedgeProject } from '../support/wedge.ts';

let firm: Firm;
beforeAll(async () => void (firm = await startFirm()));
afterAll(() => firm?.dispose());

/** A project that the first server owns, called through the second. */
async function farProject(file = wedgeProject()) {
  const [home, away] = firm.servers;
  return new ProjectApi(away, firm.owner, await home.createProject(firm.owner, file));
}

test('people on one server edit a project that another owns, and a worker solves it', async () => {
  const [home, away] = firm.servers;
  await (await BusyEditors.start(home, firm.owner, away)).expectSettled();
  expect([(await home.metrics(firm.owner)).berm_rooms, (await away.metrics(firm.owner)).berm_rooms]).toEqual([
    1, 0,
  ]);
  expect(firm.workers[0].output).toContain('"kind":"slope"');
});

test('a watcher on another server is given the results that are there already', async () => {
  const project = await farProject();
  await project.results();
  const watcher = await Watcher.open(firm.servers[1], project.id, firm.owner);
  await expect
    .poll(() => watcher.lastResult('wedge')?.result.values.factorOfSafety)
    .toBeCloseTo(wedgeFactor(), 5);
});

test('patches from both servers at once each get an event, and no commit fails', async () => {
  const project = await farProject();
  const seqs = await Promise.all(
    Array.from({ length: 40 }, (_, index) =>
      new ProjectApi(firm.servers[index % 2], firm.owner, project.id).patch({ notes: `Note ${index}` }),
    ),
  );
  expect(new Set(seqs).size).toBe(40);
  for (const server of firm.servers)
    expect((await server.metrics(firm.owner)).berm_failed_commits_total).toBe(0);
});

test('files, options, reports and refusals are passed on whole', async () => {
  const project = await farProject();
  const text = 'é'.repeat(500_000);
  const { hash } = await project.post('/attachments', text);
  expect(await project.get(`/attachments/${hash}`)).toBe(text);
  const option = await project.branch('Nails');
  await project.post(`/options/${option.id}/merge`, { optionSeq: await option.patch({ notes: 'Nailed' }) });
  expect((await project.model()).notes).toBe('Nailed');
  expect(await project.get('/report')).toMatch(/^%PDF/);
  expect((await project.request('PATCH', '/model', { title: 7 })).body.errors[0].path).toEqual(['title']);
  expect((await firm.servers[1].metrics(firm.owner)).berm_rooms).toBe(0);
});

test('an invitation, a lost role and a sign-out take effect across servers', async () => {
  const [home, away] = firm.servers;
  const project = await farProject();
  const { token } = await project.post('/invitations', { role: 'editor' });
  const account = { email: 'guest@example.com', name: 'Guest', password: PASSWORD };
  const joined = await away.request('POST', '/api/invitations/accept', { body: { token, account } });
  const headers = { cookie: joined.headers.getSetCookie()[0].split(';')[0] };

  const watcher = await Watcher.open(away, project.id, { headers });
  await project.request('DELETE', `/members/${account.email}`);
  await expect.poll(() => watcher.all('access')).toEqual([{ projectId: project.id, role: null }]);

  await project.request('PUT', `/members/${account.email}`, { role: 'editor' });
  const client = await SyncClient.open(home, project.id, { headers });
  await away.call('DELETE', '/api/session', { headers });
  await expect.poll(() => client.closeCodes, { timeout: 20_000 }).toEqual([4401]);
});

test.for(['websocket', 'polling'])('nginx carries socket.io by %s', async (transport) => {
  const project = await farProject();
  const watcher = new Watcher(firm.front, firm.owner, { transports: [transport] });
  expect(await watcher.watch(project.id)).toEqual({ role: 'owner' });
  await project.patch({ materials: { soil: { strength: { cohesion: 17 } } } });
  await expect
    .poll(() => watcher.lastResult('wedge')?.result.values.factorOfSafety)
    .toBeCloseTo(wedgeFactor({ cohesion: 17 }), 5);
});

test('an owner that has lost its project cannot append to it, even with the right head', async () => {
  const [home] = firm.servers;
  const project = await farProject();
  await project.patch({ notes: 'Before' });
  const database = postgresDatabase(home.databaseUrl);
  database.exec(`insert into servers values ('usurper', 'http://127.0.0.1:1', 1e10);
                 update owners set server_id = 'usurper' where project_id = '${project.id}'`);
  const refused = await new ProjectApi(home, firm.owner, project.id).request('PATCH', '/model', {
    notes: 'Stale',
  });
  database.exec(`delete from servers where id = 'usurper'`);
  expect(refused.status).toBe(503);
  await expect.poll(async () => (await project.request('GET', '/model')).body.notes).toBe('Before');
});

test('an owner that has lost its project stops its runs, and tells whoever waits to try again', async () => {
  const [home] = firm.servers;
  const { id } = await farProject({ ...wedgeProject(), analyses: { endless: endlessAnalysis('main') } });
  const project = new ProjectApi(home, firm.owner, id);
  const running = async () => (await home.metrics(firm.owner)).berm_solves_running;
  const waiting = project.request('GET', '/results?wait=true');
  await expect.poll(running).toBe(1);

  const database = postgresDatabase(home.databaseUrl);
  database.exec(`insert into servers values ('usurper', 'http://127.0.0.1:1', 1e10);
                 update owners set server_id = 'usurper' where project_id = '${id}'`);
  await expect.poll(running).toBe(0);
  expect((await waiting).status).toBe(503);
  database.exec(`delete from servers where id = 'usurper'`);
  await expect
    .poll(async () => (await project.request('PATCH', '/model', { analyses: null })).status)
    .toBe(200);
});

test('a project with a run under way stays with its server, whose time limit the worker keeps and quotes', async () => {
  const env = {
    DATABASE_URL: createDatabase(firm.postgres.url, 'hasty'),
    REDIS_URL: firm.redis.url,
    BERM_SOLVER_THREADS: '1',
    BERM_IDLE_SECONDS: '0',
    // Longer than an idle project is kept.
    BERM_SOLVER_SECONDS: '9',
  };
  const server = await BermServer.start({ env });
  onTestFinished(() => server.dispose());
  const owner = await server.addUser('owner');
  await expect.poll(async () => (await server.metrics(owner)).berm_worker_threads).toBe(1);
  const file = { ...wedgeProject(), analyses: { endless: endlessAnalysis('main') } };
  const project = new ProjectApi(server, owner, await server.createProject(owner, file));
  expect((await project.results()).endless.messages[0].text).toContain('limit of 9 s');
});

test('text that PostgreSQL cannot hold is kept in the model, and is no fault in an address', async () => {
  const project = await farProject({ ...wedgeProject(), notes: 'a\0b' });
  expect((await project.model()).notes).toBe('a\0b');
  expect((await project.server.request('GET', '/api/projects/a%00b', { as: firm.owner })).status).toBe(404);
});

test('a backup of PostgreSQL is restored to a folder, which is moved to PostgreSQL again', async () => {
  const project = await farProject();
  await project.post('/revisions', { name: 'Issued' });
  const [file, dataFolder] = [`${scratchFolder()}/backup`, scratchFolder()];
  expect((await firm.servers[0].run(['backup', file])).code).toBe(0);
  const small = BermServer.stopped({ dataFolder });
  expect((await small.run(['restore', file])).code).toBe(0);
  await small.start();
  onTestFinished(() => small.dispose());
  const { generation } = await new ProjectApi(small, firm.owner, project.id).get('');

  const env = { DATABASE_URL: createDatabase(firm.postgres.url, 'moved') };
  const large = BermServer.stopped({ dataFolder, env });
  expect(await large.run(['move'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Stop that first'),
  });
  await small.stop();
  expect((await large.run(['move'])).code).toBe(0);
  expect(await large.run(['move'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('accounts there already'),
  });
  expect(await large.run(['verify', '--solve'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Issued'),
  });

  await large.start();
  onTestFinished(() => large.dispose());
  const moved = new ProjectApi(large, firm.owner, project.id);
  expect(await moved.events()).toEqual(await project.events());
  expect((await moved.get('')).generation).toBe(generation);
});

test('a server on SQLite has its results solved by a worker, and sends none of its notices to Redis', async () => {
  const server = await BermServer.start({ env: { REDIS_URL: firm.redis.url, BERM_SOLVER_THREADS: '1' } });
  const redis = new Redis(firm.redis.url);
  onTestFinished(() => server.dispose().then(() => redis.disconnect()));
  const heard: string[] = [];
  await redis.on('pmessage', (_pattern, _channel, message) => heard.push(message)).psubscribe('*');
  const owner = await server.addUser('owner');
  await expect.poll(async () => (await server.metrics(owner)).berm_worker_threads).toBe(1);

  const editors = await BusyEditors.start(server, owner);
  await editors.expectSettled();
  const heardOf = (word: string) => heard.some((message) => message.includes(word));
  expect([heardOf('taskDone'), heardOf(editors.project.id)]).toEqual([true, false]);
});
