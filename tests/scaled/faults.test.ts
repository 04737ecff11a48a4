import { Redis } from 'ioredis';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openDatabase } from '../../apps/server/src/storage/database.ts';
import { takeTurn } from '../../apps/server/src/storage/dialect.ts';
import { BusyEditors } from '../support/busy-editors.ts';
import { type Firm, startFirm } from '../support/firm.ts';
import { RawSocket } from '../support/raw-socket.ts';
import { SERVICE_PASSWORD } from '../support/services.ts';
import { ProjectApi } from '../support/shared-server.ts';
import { solveFile } from '../support/slopes.ts';
import { sampling, withStudy } from '../support/studies.ts';
import { Watcher } from '../support/watcher.ts';
import { endlessAnalysis, wedgeProject } from '../support/wedge.ts';
import { LI_LUMB, LI_LUMB_INPUTS } from '../verification/study-models.ts';

let firm: Firm;
beforeAll(async () => void (firm = await startFirm()));
afterAll(() => firm?.dispose());

interface Fault {
  strike(): Promise<unknown>;
  mend(): Promise<unknown>;
  /** Whether editing has to wait for the mending. */
  stopsWork?: boolean;
  /** nginx cannot tell a server that hangs from one that is slow, so people come in by the other. */
  avoidsProxy?: boolean;
}

const home = () => firm.servers[0];
const FAULTS: Record<string, Fault> = {
  'the owner is killed': { strike: () => home().kill(), mend: () => home().start() },
  'the owner is stopped': {
    strike: async () => expect(await home().stop()).toBe(0),
    mend: () => home().start(),
  },
  'the owner hangs': {
    strike: async () => process.kill(home().pid, 'SIGSTOP'),
    mend: async () => process.kill(home().pid, 'SIGCONT'),
    avoidsProxy: true,
  },
  'the worker is killed': { strike: () => firm.workers[0].kill(), mend: () => firm.workers[0].start() },
  'Redis is killed': { strike: () => firm.redis.daemon.kill(), mend: () => firm.redis.daemon.start() },
  'PostgreSQL is killed': {
    strike: () => firm.postgres.daemon.kill(),
    mend: () => firm.postgres.daemon.start(),
    stopsWork: true,
  },
};

test.for(Object.keys(FAULTS))(
  'when %s, nothing that was shown is lost, and everyone comes back',
  async (name) => {
    const { strike, mend, stopsWork, avoidsProxy } = FAULTS[name];
    await firm.untilThreads(1);
    const away = firm.servers[1];
    const front = avoidsProxy ? away : firm.front;
    const staying = await BusyEditors.start(home(), firm.owner, front, away);
    const leaving = await BusyEditors.start(home(), firm.owner, front, away);

    await strike();
    const expectNothingLost = leaving.vanish();
    if (stopsWork) {
      expect((await away.request('GET', '/api/health')).status).toBe(503);
      await expect.poll(() => staying.writer.closeCodes.length).toBeGreaterThan(1);
    } else {
      await staying.goOn();
    }
    await mend();

    await expectNothingLost();
    await staying.goOn();
    await staying.expectSettled();
  },
);

test('a server whose peer is dead answers for it, so that nginx does not give up on both', async () => {
  const id = await home().createProject(firm.owner, wedgeProject());
  await home().kill();
  const socket = new RawSocket(firm.servers[1], id, firm.owner);
  // It opens only if the lease has run out already.
  expect([503, 'open']).toContain(await Promise.race([socket.closed, socket.opened.then(() => 'open')]));
  await home().start();
});

test('a process that hangs in its turn to write results does not stop the others from storing theirs', async () => {
  const hung = await openDatabase({ dataFolder: '', databaseUrl: home().databaseUrl });
  const transaction = await hung.startTransaction().execute();
  await takeTurn(transaction, 'results');

  const project = new ProjectApi(
    home(),
    firm.owner,
    await home().createProject(firm.owner, wedgeProject({ cohesion: 77 })),
  );
  const { inputHash } = (await project.results()).wedge;
  const stored = hung.selectFrom('results').select('input_hash').where('input_hash', '=', inputHash);
  await expect.poll(() => stored.execute(), { interval: 500 }).toHaveLength(1);
});

const STUDY_FAULTS: Record<string, () => Promise<unknown>> = {
  'its worker is killed': () => firm.workers[0].kill().then(() => firm.workers[0].start()),
  'its worker is stopped': async () => {
    expect(await firm.workers[0].kill('SIGTERM')).toBe(0);
    await firm.workers[0].start();
  },
  'Redis is killed': () => firm.redis.daemon.kill().then(() => firm.redis.daemon.start()),
  async 'Redis is emptied'() {
    const redis = new Redis(firm.redis.url);
    await redis.flushall();
    redis.disconnect();
  },
};

test.for(Object.keys(STUDY_FAULTS).map((name, index) => [name, 300 + index] as const))(
  'a study gives its undivided result although %s',
  async ([name, samples]) => {
    await firm.untilThreads(1);
    const file = withStudy(LI_LUMB, sampling(samples, LI_LUMB_INPUTS, { surface: 'search' }));
    const project = new ProjectApi(home(), firm.owner, await home().createProject(firm.owner, file));
    const watcher = await Watcher.open(home(), project.id, firm.owner);
    await expect
      .poll(() => watcher.all('progress').some(({ analysisId }) => analysisId === 'study'))
      .toBe(true);
    await STUDY_FAULTS[name]();
    expect((await project.results()).study.values).toEqual(solveFile(file, 'study').values);
  },
);

test('another server takes up what a dead one had left to solve, and a cancelled run frees its worker', async () => {
  await firm.untilThreads(1);
  const away = firm.servers[1];
  const file = { ...wedgeProject(), analyses: { endless: endlessAnalysis('main') } };
  const project = new ProjectApi(away, firm.owner, await home().createProject(firm.owner, file));
  const running = async (server = away) => (await server.metrics(firm.owner)).berm_solves_running;
  await expect.poll(() => running(home())).toBe(1);
  await home().kill();
  await expect.poll(() => running()).toBe(1);

  const watcher = await Watcher.open(away, project.id, firm.owner);
  await expect.poll(() => watcher.all('progress').at(-1)?.fraction).toBeGreaterThan(0);
  const cancelled = () => firm.workers[0].output.split('"status":"cancelled"').length;
  const before = cancelled();
  await project.post('/analyses/endless/cancel');
  await expect.poll(cancelled).toBeGreaterThan(before);
});

test('after all that, every journal is sound and no log holds a secret', async () => {
  expect(await home().run(['verify'])).toMatchObject({ code: 0 });
  const logs = [...firm.servers, ...firm.workers].map(({ output }) => output).join('');
  expect([
    logs.includes('out of reach'),
    logs.includes(SERVICE_PASSWORD),
    logs.includes(firm.owner.token),
  ]).toEqual([true, false, false]);
});
