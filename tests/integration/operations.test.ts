import Sqlite from 'better-sqlite3';
import { execFileSync } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { VARIABLES } from '../../apps/server/src/settings.ts';
import { parseProject, planProject } from '../../libs/project/src/index.ts';
import { berm as runBerm, ROOT } from '../support/berm-command.ts';
import { BermServer, PASSWORD } from '../support/berm-server.ts';
import { BusyEditors } from '../support/busy-editors.ts';
import { freePort } from '../support/free-port.ts';
import { hasPrograms } from '../support/programs.ts';
import { scratchFolder } from '../support/scratch-folder.ts';
import { ProjectApi, sharedServer } from '../support/shared-server.ts';
import { SyncClient } from '../support/sync-client.ts';
import { wedgeFactor, wedgeProject } from '../support/wedge.ts';

const berm = sharedServer([], { env: { BERM_LOG_LEVEL: 'info' } });
const refusal = (words: string) => ({ code: 2, stderr: expect.stringContaining(words) });

async function serverOn(dataFolder: string) {
  const server = await BermServer.start({ dataFolder });
  onTestFinished(() => server.dispose());
  return server;
}

describe('a backup', () => {
  test('is made while people edit, and is restored whole, with their later copies turned away', async () => {
    const { server, users } = berm;
    const editors = await BusyEditors.start(server, users.owner);
    const { project } = editors;
    const { hash } = await project.post('/attachments', 'a scan');
    await project.post('/revisions', { name: 'Issued' });
    const { seq, generation } = await project.get('');
    const [file, folder] = [join(scratchFolder(), 'monday'), join(scratchFolder(), 'new')];
    expect((await server.run(['backup', file])).code).toBe(0);
    expect(statSync(file).mode & 0o077).toBe(0);
    await editors.expectSettled();

    expect((await runBerm(['restore', file, '--data', folder])).code).toBe(0);
    expect(await runBerm(['verify', folder, '--solve'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('Issued'),
    });
    const restored = new ProjectApi(await serverOn(folder), users.owner, project.id);
    const events = await restored.events();
    expect(events.length).toBeGreaterThanOrEqual(seq);
    expect(events).toEqual((await project.events()).slice(0, events.length));
    expect(await restored.get(`/attachments/${hash}`)).toBe('a scan');
    const stale = new SyncClient(restored.server, project.id, users.owner, { params: { generation } });
    expect(await stale.dismissed()).toBe(4409);
  });

  test('overwrites no file and no data, and is not restored once it is damaged', async () => {
    const folder = scratchFolder();
    const file = join(folder, 'backup');
    await berm.server.run(['backup', file]);
    expect(await berm.server.run(['backup', file])).toMatchObject(refusal('exists already'));
    expect(await berm.server.run(['restore', file])).toMatchObject(refusal('accounts there already'));
    writeFileSync(file, readFileSync(file).subarray(0, 50_000));
    expect(await runBerm(['restore', file, '--data', join(folder, 'new')])).toMatchObject(
      refusal('is damaged'),
    );
    expect(readdirSync(folder)).toEqual(['backup']);
  });
});

describe('what was stored in format 1', () => {
  const fixture = (name: string) => join(ROOT, 'tests/fixtures/format-1', name);

  test('opens whole as a data folder, and can be worked on', async () => {
    const folder = scratchFolder();
    copyFileSync(fixture('berm.sqlite'), join(folder, 'berm.sqlite'));
    const server = await serverOn(folder);
    const headers = { cookie: await server.signIn({ email: 'designer@example.com', password: PASSWORD }) };
    const as = await server.call('POST', '/api/tokens', { headers, body: {} });
    const [{ id }] = (await server.call('GET', '/api/projects', { as })).projects;
    const project = new ProjectApi(server, as, id);

    expect((await project.results()).wedge.values.factorOfSafety).toBeCloseTo(
      wedgeFactor({ cohesion: 12 }),
      5,
    );
    expect(atob((await project.model()).attachments.scan.data)).toBe('a scan');
    expect((await project.get('/revisions')).revisions).toMatchObject([{ name: 'Issued' }]);
    expect((await project.get('/threads')).threads).toHaveLength(1);
    expect((await project.get('/options')).options).toMatchObject([{ name: 'Nails' }]);
    const client = await SyncClient.open(server, id, as);
    client.at('project').set('title', 'Later');
    await client.saved();
    expect((await server.run(['verify'])).code).toBe(0);
  });

  test('opens as project files, of every kind of analysis that it had', () => {
    const files = JSON.parse(readFileSync(fixture('projects.json'), 'utf8'));
    const planned = files.flatMap((file) => [...planProject(parseProject(file)).values()]);
    expect(planned.filter((each) => !('job' in each))).toEqual([]);
    expect(new Set(planned.map(({ job }) => job.kind)).size).toBeGreaterThan(15);
  });
});

test.runIf(hasPrograms('the full disk', 'prlimit'))(
  'while no file can grow nothing is confirmed, and then work goes on',
  async () => {
    const { server, users } = berm;
    const [staying, leaving] = [
      await BusyEditors.start(server, users.owner),
      await BusyEditors.start(server, users.owner),
    ];
    const limitFiles = (bytes: string) =>
      execFileSync('prlimit', ['--pid', String(server.pid), `--fsize=${bytes}:`]);
    limitFiles('0');
    await expect.poll(() => staying.writer.closeCodes.length).toBeGreaterThan(1);
    const { confirmed } = staying.writer;
    expect((await staying.project.request('PATCH', '/model', { notes: 'Lost' })).status).toBe(503);
    expect((await staying.project.request('GET', '/model')).status).toBe(200);
    expect(staying.writer.confirmed).toBe(confirmed);

    const expectNothingLost = leaving.vanish();
    limitFiles('unlimited');
    await expectNothingLost();
    await staying.expectSettled();
    expect((await server.run(['verify'])).code).toBe(0);
  },
);

test('a commit is copied from the log into the database file, long before the log is full', async () => {
  const title = 'Found in the file itself';
  await berm.project({ format: 1, title });
  await expect.poll(() => readFileSync(berm.server.databaseFile).includes(title)).toBe(true);
});

test('a server that is told to stop while people edit keeps their work, logs no fault and leaves one file', async () => {
  const server = await serverOn(scratchFolder());
  const editors = await BusyEditors.start(server, await server.addUser('owner'));
  expect(await server.stop()).toBe(0);
  const expectNothingLost = editors.vanish();
  expect(readdirSync(server.dataFolder)).toEqual(['berm.sqlite']);
  await server.start();
  await expectNothingLost();
  expect(server.output).not.toContain('"level":"error"');
});

test('an import that a crash left unfinished is dropped at the next start', async () => {
  const server = await serverOn(scratchFolder());
  const owner = await server.addUser('owner');
  const [whole, half] = [await server.createProject(owner), await server.createProject(owner)];
  await server.kill();
  const database = new Sqlite(server.databaseFile);
  onTestFinished(() => void database.close());
  database.prepare('update journals set importing = 1 where project_id = ?').run(half);
  await server.start();
  expect(database.prepare('select distinct project_id from events').pluck().all()).toEqual([whole]);
});

test('a client that stalls holds up nobody, and catches up', async () => {
  const editors = await BusyEditors.start(berm.server, berm.users.owner);
  const stalled = await SyncClient.open(berm.server, editors.project.id, berm.users.owner);
  (stalled.provider.ws as any).pause();
  await editors.expectSettled();
  await editors.project.patch({ notes: 'Meanwhile' });
  expect(stalled.file.notes).toBeUndefined();
  (stalled.provider.ws as any).resume();
  await expect.poll(() => stalled.file).toEqual(await editors.project.model());
});

test('the metrics count commits, solves, and results that were found ready', async () => {
  const metrics = () => berm.server.metrics(berm.users.owner);
  const project = await berm.project(wedgeProject({ cohesion: 71 }));
  await project.results();
  const before = await metrics();
  for (const cohesion of [72, 71]) {
    await project.patch({ materials: { soil: { strength: { cohesion } } } });
    await project.results();
  }
  const after = await metrics();
  const growth = (name: string) => after[name] - (before[name] ?? 0);
  expect(growth('berm_commit_seconds_count')).toBe(2);
  expect(growth('berm_solve_seconds_count{kind="slope",status="solved"}')).toBe(1);
  expect(growth('berm_result_lookups_total{outcome="hit"}')).toBe(1);
  expect(after.berm_solves_waiting).toBe(0);
});

test('the log is lines of JSON, which name routes and accounts and no secret', async () => {
  const { server, users } = berm;
  const cookie = await server.signIn(users.owner);
  await server.request('GET', `/api/tokens?token=${users.owner.token}`, { headers: { cookie } });
  const lines = () =>
    server.output.split('\n').flatMap((line) => (line.startsWith('{') ? JSON.parse(line) : []));
  await expect.poll(lines).toContainEqual(
    expect.objectContaining({
      level: 'info',
      method: 'GET',
      route: '/api/tokens',
      account: users.owner.id,
    }),
  );
  expect(
    [PASSWORD, users.owner.token, cookie.split('=')[1]].filter((secret) => server.output.includes(secret)),
  ).toEqual([]);
});

describe('settings', () => {
  test('are all in the manual', () => {
    const page = readFileSync(join(ROOT, 'docs/server.md'), 'utf8');
    expect([...page.matchAll(/^\| `([A-Z_]+)`/gm)].map(([, name]) => name).sort()).toEqual(
      VARIABLES.toSorted(),
    );
  });

  test.for<[string, Record<string, string>, string]>([
    ['serve', { DATABASE_URL: 'mysql://berm:hush-hush@127.0.0.1/berm' }, 'DATABASE_URL: must be an address'],
    ['serve', { REDIS_URL: 'hush-hush' }, 'REDIS_URL: must be an address'],
    ['serve', { BERM_OIDC_CLIENT_SECRET: 'hush-hush' }, 'BERM_OIDC_ISSUER: must be set'],
    ['serve', { BERM_LOG_LEVEL: 'loud' }, 'BERM_LOG_LEVEL'],
    ['worker', {}, 'Set REDIS_URL'],
    ['move', {}, 'Set DATABASE_URL'],
  ])('stop %s with %j, and quote no secret', async ([command, env, words]) => {
    const finished = await runBerm([command], { env, cwd: scratchFolder() });
    expect(finished).toMatchObject(refusal(words));
    expect(finished.stderr).not.toContain('hush-hush');
  });

  test('name a database that is not there, without its password', async () => {
    const address = `127.0.0.1:${await freePort()}/berm`;
    const finished = await runBerm(['serve'], {
      env: { DATABASE_URL: `postgres://berm:hush-hush@${address}` },
    });
    expect(finished).toMatchObject(refusal(`The database postgres://${address} cannot be used`));
  });
});
