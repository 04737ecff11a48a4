import { setTimeout as delay } from 'node:timers/promises';
import { berm } from '../support/berm-command.ts';
import { BermServer, exampleProject, type TestUser } from '../support/berm-server.ts';
import { type Firm, startFirm } from '../support/firm.ts';
import { hasPrograms } from '../support/programs.ts';
import { sampling, withStudy } from '../support/studies.ts';
import { LI_LUMB, LI_LUMB_INPUTS } from '../verification/study-models.ts';
import { atLeast, atMost, type BenchmarkFigure, noted } from './figure.ts';
import { LoadClient, Stopwatch } from './load-clients.ts';

const [WARM_UP_SECONDS, SECONDS] = [3, 10];
const range = (count: number) => Array.from({ length: count }, (_, index) => index);

/** The road cutting with a load for each editor, of which so many are switched on and change what has to be solved. */
function loadedCutting(editors: number, acting = editors) {
  const file = exampleProject();
  const [section] = Object.values<any>(file.sections);
  const [load] = Object.values<any>(section.loads);
  section.loads = { ...range(editors).map((index) => ({ ...load, pressure: 0.1, enabled: index < acting })) };
  return file;
}

/** Each project has its editors, some people who only look, and one whose delays are measured. */
async function crowd(
  server: BermServer,
  user: TestUser,
  { projects, editors, onlookers, rate, acting = editors },
) {
  const stopwatch = new Stopwatch();
  const ids: string[] = [];
  const writers: [LoadClient, string][] = [];
  const all: LoadClient[] = [];
  for (let count = 0; count < projects; count++) {
    const id = await server.createProject(user, loadedCutting(editors, acting));
    const clients = await Promise.all(
      range(editors + onlookers + 1).map(() => LoadClient.open(server, id, user)),
    );
    clients.at(-1).time(stopwatch);
    writers.push(...range(editors).map((index): [LoadClient, string] => [clients[index], String(index)]));
    all.push(...clients);
    ids.push(id);
  }
  const edit = (seconds: number, watch: Stopwatch) =>
    Promise.all(
      writers.map(([client, load], index) => client.edit(load, rate, index / writers.length, seconds, watch)),
    );
  const warmUp = new Stopwatch();
  await edit(WARM_UP_SECONDS, warmUp);
  await edit(SECONDS, stopwatch);
  const close = () => all.forEach(({ socket }) => socket.terminate());
  return { stopwatch, ids, warmUpEdits: warmUp.sent.size, close };
}

/** An edit that never comes counts as late. */
async function delayAt99(stopwatch: Stopwatch) {
  for (let wait = 0; wait < 300 && stopwatch.delays.length < stopwatch.sent.size; wait++) await delay(100);
  return stopwatch.delays.length < stopwatch.sent.size ? Infinity : stopwatch.percentile(0.99);
}

async function oneBusyProject(server: BermServer, user: TestUser, label: string, acting = 50) {
  const { stopwatch, ids, warmUpEdits, close } = await crowd(server, user, {
    projects: 1,
    editors: 50,
    onlookers: 0,
    rate: 10,
    acting,
  });
  const late = await delayAt99(stopwatch);
  await server.kill();
  close();
  await server.start();
  const { seq } = await server.call('GET', `/api/projects/${ids[0]}`, { as: user });
  return [
    noted(`50 editors at 10 edits a second, ${label}: median`, stopwatch.percentile(0.5), 'ms'),
    atMost('  99th percentile', late, 25, 'ms'),
    atMost(
      '  edits that were seen, and lost to kill -9',
      warmUpEdits + stopwatch.delays.length - (seq - 1),
      0,
      '',
    ),
  ];
}

async function manyProjects(server: BermServer, user: TestUser) {
  const { stopwatch, close } = await crowd(server, user, {
    projects: 200,
    editors: 1,
    onlookers: 3,
    rate: 2.5,
  });
  const late = await delayAt99(stopwatch);
  const metrics = await server.metrics(user);
  close();
  return [
    noted('200 projects, 1,000 connections, 500 edits a second: median', stopwatch.percentile(0.5), 'ms'),
    atMost('  99th percentile', late, 100, 'ms'),
    atMost(
      '  memory of the server, with its solver threads',
      metrics.process_resident_memory_bytes / 1e6,
      1000,
      'MB',
    ),
  ];
}

async function takeOver({ servers: [home], front, owner }: Firm) {
  const id = await home.createProject(owner, loadedCutting(1));
  await home.kill();
  const start = performance.now();
  let client: LoadClient | undefined;
  while (!(client = await LoadClient.open(front, id, owner).catch(() => undefined))) await delay(250);
  const [peer, stopwatch] = [await LoadClient.open(front, id, owner), new Stopwatch()];
  peer.time(stopwatch);
  await client.edit('0', 1, 0, 1, stopwatch);
  while (stopwatch.delays.length === 0) await delay(10);
  const seconds = (performance.now() - start) / 1000;
  for (const { socket } of [client, peer]) socket.terminate();
  await home.start();
  return atMost('From killing a project’s owner to the next edit that a peer sees', seconds, 10, 's');
}

const searches = (samples: number) =>
  withStudy(LI_LUMB, sampling(samples, LI_LUMB_INPUTS, { surface: 'search' }));

/** What the machine itself gives for a second core, with no server, queue or sharing. */
async function twoCommands() {
  const run = () => berm(['run', '-'], { input: JSON.stringify(searches(4000)) });
  const secondsFor = async (commands: number) => {
    const start = performance.now();
    await Promise.all(range(commands).map(run));
    return (performance.now() - start) / 1000;
  };
  const gain = (2 * (await secondsFor(1))) / (await secondsFor(2));
  return noted('  two separate runs of the command against one', gain, 'times');
}

async function twoWorkers(firm: Firm) {
  const { front, owner } = firm;
  const secondsFor = async (samples: number) => {
    const start = performance.now();
    const id = await front.createProject(owner, searches(samples));
    await front.call('GET', `/api/projects/${id}/results?wait=true`, { as: owner });
    return (performance.now() - start) / 1000;
  };
  await firm.untilThreads(1);
  await secondsFor(600);
  const alone = await secondsFor(8000);
  await firm.addWorker();
  await secondsFor(1200);
  // One more sample, or the result would be found ready.
  const together = await secondsFor(8001);
  return [
    noted('8,000 searches on one worker', alone, 's'),
    atLeast('  two workers against one', alone / together, 1.7, 'times'),
  ];
}

async function onOwnServer(measure: (server: BermServer, user: TestUser) => Promise<BenchmarkFigure[]>) {
  const server = await BermServer.start();
  try {
    return await measure(server, await server.addUser('designer'));
  } finally {
    await server.dispose();
  }
}

/** Real processes on loopback, with solving switched on. */
export async function loadBenchmarks(): Promise<BenchmarkFigure[]> {
  const figures = [
    ...(await onOwnServer((server, user) => oneBusyProject(server, user, 'SQLite'))),
    ...(await onOwnServer((server, user) => oneBusyProject(server, user, 'SQLite, 5 loads acting', 5))),
    ...(await onOwnServer(manyProjects)),
  ];
  if (!hasPrograms('the scaled-out set-up', 'initdb', 'redis-server', 'nginx')) return figures;
  const firm = await startFirm();
  try {
    figures.push(await takeOver(firm), ...(await twoWorkers(firm)), await twoCommands());
    return [...figures, ...(await oneBusyProject(firm.servers[0], firm.owner, 'PostgreSQL and workers'))];
  } finally {
    await firm.dispose();
  }
}
