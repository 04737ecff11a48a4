import { writeDocument } from '@berm/document';
import { applyChanges, diff, modelHash } from '@berm/project';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitraryProject } from '../support/arbitrary-project.ts';
import { seededRandom } from '../support/seeded-random.ts';
import { type ProjectApi, sharedServer } from '../support/shared-server.ts';
import { SyncClient } from '../support/sync-client.ts';

const berm = sharedServer(['second', 'third']);
const SEEDS = [1, 2, 3, 4];
const PROJECTIONS = ['members', 'writers', 'states', 'timeline', 'touches', 'options', 'inbox'];

/** Three people edit at once, going offline and coming back, while others comment and restore. */
async function editAtRandom(project: ProjectApi, seed: number, steps: number) {
  const random = seededRandom(seed);
  const targets = fc.sample(arbitraryProject, { seed, numRuns: steps });
  const clients = await Promise.all(
    Object.values(berm.users).map((user) => SyncClient.open(berm.server, project.id, user)),
  );
  for (const target of targets) {
    const client = random.pick(clients);
    const chance = random.int(1, 100);
    if (chance <= 3) client.provider.disconnect();
    else if (chance <= 15) client.provider.connect();
    else if (chance <= 17)
      await project.post('/restore', { seq: random.int(1, (await project.get('')).seq) });
    else if (chance <= 19)
      await project.post('/threads', {
        anchor: { kind: 'path', path: [] },
        text: 'Hm',
        mentions: [berm.users.second.id],
      });
    // One field at a time, on the way to some other valid project.
    const changes = diff(client.file, target).filter(({ path }) => path.length > 1 || path[0] === 'title');
    if (changes.length > 0) writeDocument(client.doc, applyChanges(client.file, [random.pick(changes)]));
    if (chance % 2 === 0) await new Promise(setImmediate);
  }
  for (const client of clients) client.provider.connect();
  for (const client of clients) await client.saved();
  const model = await project.model();
  for (const client of clients) await expect.poll(() => client.file).toEqual(model);
  return model;
}

async function sharedProject(seed: number) {
  const project = await berm.project(fc.sample(arbitraryProject, { seed: -seed, numRuns: 1 })[0]);
  for (const user of [berm.users.second, berm.users.third]) await project.share(user, 'editor');
  return project;
}

test.for(SEEDS)(
  'the changes of a random concurrent history replay to every state, and any state restores (seed %i)',
  async (seed) => {
    const project = await sharedProject(seed);
    const live = await editAtRandom(project, seed, 450);
    const states = [{}];
    for (const { changes } of await project.events()) states.push(applyChanges(states.at(-1), changes));
    expect(states.at(-1)).toEqual(live);

    const client = await SyncClient.open(berm.server, project.id, berm.users.third);
    const random = seededRandom(seed);
    for (let round = 0; round < 8; round++) {
      const seq = random.int(1, states.length - 1);
      expect(await project.get(`/model?at=${seq}`)).toEqual(states[seq]);
      await project.post('/restore', { seq });
      await expect.poll(() => client.file).toEqual(states[seq]);
    }
  },
);

test.for(SEEDS)('the entries of its timeline add up to the model (seed %i)', async (seed) => {
  const project = await sharedProject(seed);
  const live = await editAtRandom(project, 10 + seed, 120);
  const entries = [];
  for (let before = ''; before !== '&before=null';) {
    const page = await project.get(`/timeline?limit=7${before}`);
    entries.push(...page.entries);
    before = `&before=${page.next}`;
  }
  const changes = entries.reverse().flatMap((entry) => entry.changes);
  expect(applyChanges(await project.get('/model?at=1'), changes)).toEqual(live);
});

test.for(SEEDS)(
  'merging an option that went its own way gives each side’s choice (seed %i)',
  async (seed) => {
    const main = await sharedProject(seed);
    const base = await main.model();
    const option = await main.branch('Other');
    const theirs = await editAtRandom(option, 20 + seed, 40);
    const route = `/options/${option.id}/merge`;
    const mergeAll = async () => {
      const { optionSeq, differences } = await main.get(route);
      await main.post(route, {
        optionSeq,
        choices: Object.fromEntries(differences.map(({ id }) => [id, 'option'])),
      });
      return differences;
    };

    const ours = await editAtRandom(main, 30 + seed, 40);
    const taken = await mergeAll();
    expect(await main.model()).toEqual(
      applyChanges(
        ours,
        taken.map(({ path, option: after }) => ({ path, after })),
      ),
    );
    await main.post('/restore', { seq: 1 });
    expect(await main.model()).toEqual(base);
    await mergeAll();
    expect(modelHash(await main.model())).toBe(modelHash(theirs));
  },
);

test('after all that, verify agrees, and projections rebuilt from the journals equal the live ones', async () => {
  await editAtRandom(await sharedProject(9), 9, 400);
  expect(await berm.server.run(['verify'])).toMatchObject({ code: 0 });
  await berm.server.stop();
  const database = berm.database();
  const dump = () =>
    ['projects', ...PROJECTIONS].map((table) =>
      database
        .prepare(`select * from ${table}`)
        .all()
        .map((row) => JSON.stringify(row))
        .sort(),
    );
  const live = dump();
  for (const table of ['projects', 'snapshots', ...PROJECTIONS]) database.exec(`delete from ${table}`);
  await berm.server.start();
  expect(dump()).toEqual(live);
  expect(live[3].length, 'a history long enough to have stored states').toBeGreaterThan(0);
});
