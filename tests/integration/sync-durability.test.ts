import { expect, onTestFinished, test } from 'vitest';
import * as Y from 'yjs';
import { readDocument, writeDocument } from '../../libs/document/src/index.ts';
import { applyChanges } from '../../libs/project/src/index.ts';
import { BermServer, exampleProject } from '../support/berm-server.ts';
import { RawSocket, wire } from '../support/raw-socket.ts';
import { seededRandom } from '../support/seeded-random.ts';
import { sharedServer } from '../support/shared-server.ts';
import { copyOf, sharedAt, SyncClient, updateOf } from '../support/sync-client.ts';

const berm = sharedServer(['editor']);

/** The example with nothing to solve, where results do not matter. */
const ground = () => ({ ...exampleProject(), analyses: {} });
const soil = (unitWeight) => ({ unitWeight, strength: { model: 'undrained', su: 40 } });

/** Has the database do something whenever a project gains an event. Gives the function that ends that. */
function beforeEachEvent(projectId: string, onSqlite: string, onPostgres: string) {
  const database = berm.database();
  const trigger = `create trigger "${projectId}" before insert on events for each row when (new.project_id = '${projectId}')`;
  if (!berm.server.databaseUrl) {
    database.exec(`${trigger} begin ${onSqlite}; end`);
    return () => database.exec(`drop trigger "${projectId}"`);
  }
  database.exec(`create function "${projectId}"() returns trigger language plpgsql as $$ begin ${onPostgres}; return new; end $$;
                 ${trigger} execute function "${projectId}"()`);
  return () => database.exec(`drop trigger "${projectId}" on events`);
}

test('after kill -9, every edit that a peer saw or that showed as saved is present, deletions included', async () => {
  const { server, users } = berm;
  const random = seededRandom(1);
  for (let round = 0; round < 3; round++) {
    const doomed = Object.fromEntries(Array.from({ length: 1500 }, (_, index) => [`m${index}`, soil(18)]));
    const project = await berm.project({ format: 1, title: '0', materials: doomed });
    const writer = await SyncClient.open(server, project.id, users.owner);
    const peer = await SyncClient.open(server, project.id, users.owner);

    // Odd edits set the title to their number, and even ones only delete.
    const editing = setInterval(() => {
      const number = writer.edits + 1;
      if (number > 3000) return;
      if (number % 2 === 1) writer.at('project').set('title', String(number));
      else writer.at('materials').delete(`m${number / 2 - 1}`);
    }, 1);
    await expect.poll(() => writer.confirmed).toBeGreaterThan(random.int(20, 300));
    await expect.poll(() => peer.at('materials').has('m0')).toBe(false);
    await server.kill();
    clearInterval(editing);
    // Neither may resend, or it would mend what the server lost.
    await expect.poll(() => writer.provider.wsconnected || peer.provider.wsconnected).toBe(false);
    writer.destroy();
    peer.destroy();
    await server.start();

    const model = await project.model();
    const deleted = (file) => 1500 - Object.keys(file.materials).length;
    expect(Number(model.title)).toBeGreaterThanOrEqual(
      Math.max(writer.confirmed - 1, Number(peer.file.title)),
    );
    expect(deleted(model)).toBeGreaterThanOrEqual(
      Math.max(Math.floor(writer.confirmed / 2), deleted(peer.file)),
    );
    expect(deleted(peer.file)).toBeGreaterThan(0);
  }
});

test('when a commit fails, nothing is broadcast or confirmed; the room reloads and clients resend', async () => {
  const { server, users } = berm;
  const project = await berm.project(ground());
  const writer = await SyncClient.open(server, project.id, users.owner);
  const peer = await SyncClient.open(server, project.id, users.owner);
  const dropTrigger = beforeEachEvent(
    project.id,
    `select raise(abort, 'the disk is full')`,
    `raise 'the disk is full'`,
  );

  writer.at('materials.clay.strength').set('cohesion', 7);
  writer.at('materials').delete('mudstone');
  await expect.poll(() => writer.closeCodes.length).toBeGreaterThan(1);
  const patch = await server.request('PATCH', `${project.path}/model`, {
    as: users.owner,
    body: { title: 'Lost' },
  });
  expect(patch.status).toBe(503);
  expect(writer.confirmed).toBe(0);
  expect(peer.file).toEqual(ground());
  expect(await project.model()).toEqual(ground());

  dropTrigger();
  await writer.saved();
  await expect.poll(() => peer.file).toEqual(writer.file);
  expect(await project.model()).toEqual(writer.file);
  expect(writer.file.materials.clay.strength.cohesion).toBe(7);
  expect(writer.file.title).toBe(ground().title);
});

test('leaving during a slow write and rejoining at once loses nothing', async () => {
  const { server, users } = berm;
  const project = await berm.project(ground());
  const leaver = await RawSocket.open(server, project.id, users.owner);
  const peer = await SyncClient.open(server, project.id, users.owner);
  const count =
    'with recursive counter(n) as (select 1 union all select n + 1 from counter limit 5000000) select count(*) from counter';
  beforeEachEvent(project.id, `select * from (${count})`, 'perform pg_sleep(1)');

  leaver.send(wire.update(updateOf(leaver.doc, () => leaver.doc.getMap('project').set('title', 'Slow'))));
  leaver.socket.close();
  const rejoined = new SyncClient(server, project.id, users.owner);
  await expect.poll(() => [peer.file.title, rejoined.file.title]).toEqual(['Slow', 'Slow']);
  expect((await project.events()).map((event) => event.type)).toEqual(['create', 'edit']);
});

test('writes to one project never overlap: 100 patches at once each get their own event', async () => {
  const project = await berm.project(ground());
  const patches = Array.from({ length: 100 }, (_, index) =>
    project.patch({ materials: { [`m${index}`]: soil(index + 1) } }),
  );
  const seqs = await Promise.all(patches);
  const events = await project.events();
  expect(events).toHaveLength(101);
  for (const [index, seq] of seqs.entries()) {
    expect(events[seq - 1].changes).toEqual([
      { path: ['materials', `m${index}`], before: null, after: soil(index + 1) },
    ]);
  }
});

test('simultaneous first joins load one room, and synced never fires on an empty or half-loaded one', async () => {
  const { server, users } = berm;
  const project = await berm.project(ground());
  await project.patch({ title: 'In the tail' });
  await server.restart();

  const clients = Array.from({ length: 20 }, () => new SyncClient(server, project.id, users.owner));
  const filesAtSync = await Promise.all(
    clients.map(
      (client) => new Promise((resolve) => client.provider.once('sync', () => resolve(client.file))),
    ),
  );
  expect(filesAtSync).toEqual(clients.map(() => ({ ...ground(), title: 'In the tail' })));

  clients[0].at('project').set('title', 'One room');
  await expect.poll(() => clients.every((client) => client.file.title === 'One room')).toBe(true);
  expect(clients.flatMap((client) => client.closeCodes)).toEqual([]);
});

test('initial content is written once: restarts, reloads and cached clients never duplicate it', async () => {
  const { server, users } = berm;
  const project = await berm.project(ground());
  const first = await SyncClient.open(server, project.id, users.owner);
  await server.restart();
  const cached = await SyncClient.open(server, project.id, users.owner, { doc: copyOf(first.doc) });
  const fresh = await SyncClient.open(server, project.id, users.owner);

  await Promise.all([first.synced(), cached.saved()]);
  expect([first.file, cached.file, fresh.file, await project.model()]).toEqual(Array(4).fill(ground()));
  expect(await project.events()).toHaveLength(1);
});

test('a client of an old generation is told to reset, and is not merged', async () => {
  const { server, users } = berm;
  const project = await berm.project(ground());
  const params = { format: '1', generation: (await project.get('')).generation };
  const client = await SyncClient.open(server, project.id, users.owner, { params });
  await server.stop();
  client.at('project').set('title', 'From before the restore');
  berm
    .database()
    .prepare('update journals set generation = ? where project_id = ?')
    .run('restored', project.id);
  await server.start();

  expect(await client.dismissed()).toBe(4409);
  expect(await project.model()).toEqual(ground());
});

test('a snapshot plus its tail equals a full replay, as do the recorded changes', async () => {
  const { server, users } = berm;
  const project = await berm.project(ground());
  await project.share(users.editor, 'editor');
  const writers = await Promise.all(
    [users.owner, users.editor, users.editor].map((user) => SyncClient.open(server, project.id, user)),
  );
  const random = seededRandom(7);
  for (let step = 1; step <= 1200; step++) {
    const writer = random.pick(writers);
    const file = structuredClone(writer.file);
    const { points } = file.sections.main.waterTable;
    random.pick([
      () => (file.materials[`m${random.int(0, 5)}`] = soil(step / 10)),
      () => delete file.materials[`m${random.int(0, 5)}`],
      () => (file.materials.clay.strength.cohesion = step),
      () => (file.materials.sand.strength = step % 2 ? soil(1).strength : { model: 'bedrock' }),
      () => points.splice(random.int(0, points.length), random.int(0, 1), [step, step / 7]),
      () => points.splice(random.int(0, points.length), 1),
      () =>
        (file.sections.main.loads =
          step % 2 ? {} : { [`l${step}`]: { kind: 'strip', from: 1, to: 2, pressure: 3 } }),
    ])();
    writeDocument(writer.doc, file);
    if (step % 25 === 0) await writer.saved();
  }
  await Promise.all(writers.map((writer) => writer.saved()));
  await server.restart();

  const database = berm.database();
  const snapshots = database
    .prepare('select seq from snapshots where project_id = ?')
    .pluck()
    .all(project.id);
  expect(snapshots).not.toEqual([]);
  const updates = database
    .prepare('select yjs_update from events where project_id = ? order by seq')
    .pluck()
    .all(project.id);
  const events = await project.events();
  const replayed = new Y.Doc();
  let changed = {};
  for (const { seq, changes } of events) {
    if (updates[seq - 1]) Y.applyUpdate(replayed, updates[seq - 1]);
    changed = applyChanges(changed, changes);
    expect(changed).toEqual(readDocument(replayed));
    if (seq % 97 === 0 || snapshots.some((at) => Math.abs(at - seq) <= 1)) {
      expect(await project.get(`/model?at=${seq}`)).toEqual(changed);
    }
  }
  expect(await project.model()).toEqual(changed);
  await expect.poll(() => writers.map((writer) => writer.file)).toEqual([changed, changed, changed]);
});

test('a resent update adds no event', async () => {
  const project = await berm.project(ground());
  const raw = await RawSocket.open(berm.server, project.id, berm.users.owner);
  const update = updateOf(raw.doc, () => sharedAt(raw.doc, 'materials.clay').set('unitWeight', 21));
  const deletion = updateOf(raw.doc, () => raw.doc.getMap('project').delete('notes'));
  raw.send(
    ...[update, deletion, update, deletion].map(wire.update),
    wire.step2(Y.encodeStateAsUpdate(raw.doc)),
  );
  expect(await raw.outcome()).toBe('saved');
  expect(await project.events()).toHaveLength(3);
});

test('a write that loses a conflict is journalled, with no changes', async () => {
  const project = await berm.project(ground());
  const raw = await RawSocket.open(berm.server, project.id, berm.users.owner);
  // Yjs settles concurrent writes in favour of the higher client id.
  const [loser, winner] = [copyOf(raw.doc), copyOf(raw.doc)].sort((a, b) => a.clientID - b.clientID);
  for (const [doc, title] of [
    [winner, 'Winner'],
    [loser, 'Loser'],
  ] as const) {
    raw.send(wire.update(updateOf(doc, () => doc.getMap('project').set('title', title))));
  }
  expect(await raw.outcome()).toBe('saved');
  expect((await project.events()).slice(1).map((event) => event.changes.length)).toEqual([1, 0]);
  expect((await project.model()).title).toBe('Winner');
});

test('with a second server on the same data, a stale append fails and nothing is overwritten', async () => {
  const { server, users } = berm;
  const project = await berm.project(ground());
  const client = await SyncClient.open(server, project.id, users.owner);
  const second = await BermServer.start({ dataFolder: server.dataFolder });
  onTestFinished(() => second.dispose());
  await second.call('PATCH', `${project.path}/model`, {
    as: users.owner,
    body: { notes: 'From the second' },
  });

  client.at('project').set('title', 'From the first');
  await client.saved();
  // On PostgreSQL the second passes its patch to the first, so neither is stale.
  expect(client.closeCodes).toEqual(server.databaseUrl ? [] : [1011]);
  expect(await project.model()).toMatchObject({ notes: 'From the second', title: 'From the first' });
  expect(await project.events()).toHaveLength(3);
});
