import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { RawSocket, wire } from '../support/raw-socket.ts';
import { sharedServer } from '../support/shared-server.ts';
import { SyncClient, updateOf } from '../support/sync-client.ts';
import { wedgeProject, wedgeSoil } from '../support/wedge.ts';

const berm = sharedServer(['editor', 'viewer']);
const sha256 = (content) => createHash('sha256').update(content).digest('hex');

/** The recipe in docs/api.md, written apart from the server's own code. Gives the first event that fails it. */
function firstBadEvent(events) {
  const inOrder = (_key, value) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return events.find(({ hash, ...content }, index) => {
    const previous = events[index - 1]?.hash ?? null;
    return hash !== sha256(JSON.stringify({ ...content, previous }, inOrder));
  })?.seq;
}

/** Five events, by two people, through both HTTP and the socket. */
async function shortHistory() {
  const project = await berm.project(wedgeProject());
  await project.share(berm.users.editor, 'editor');
  const client = await SyncClient.open(berm.server, project.id, berm.users.editor);
  client.at('materials.soil.strength').set('cohesion', 6);
  client.at('sections.main.regions.ground.polygon.3').set('at', [21, 15]);
  await client.saved();
  client.destroy();
  await project.patch({ title: 'Böschung' });
  return { project, clientId: client.doc.clientID };
}

test('each event says who changed which field, from what to what, and when', async () => {
  const start = Date.now();
  const events = await (await shortHistory()).project.events();
  const [owner, editor] = [berm.users.owner, berm.users.editor].map(({ id, name }) => ({ id, name }));
  const vertex = ['sections', 'main', 'regions', 'ground', 'polygon', 3];
  expect(events).toMatchObject([
    { seq: 1, type: 'create', actor: owner },
    { seq: 2, type: 'member', actor: owner, changes: [] },
    {
      seq: 3,
      type: 'edit',
      actor: editor,
      changes: [{ path: ['materials', 'soil', 'strength', 'cohesion'], before: 10, after: 6 }],
    },
    { seq: 4, type: 'edit', actor: editor, changes: [{ path: vertex, before: [20, 15], after: [21, 15] }] },
    {
      seq: 5,
      type: 'edit',
      actor: owner,
      changes: [{ path: ['title'], before: 'Wedge', after: 'Böschung' }],
    },
  ]);
  const times = [start, ...events.map((event) => Date.parse(event.time)), Date.now()];
  expect(times).toEqual(times.toSorted((a, b) => a - b));
});

test('anyone can check the hash chain from the events alone, also across kill -9', async () => {
  const { project } = await shortHistory();
  await berm.server.kill();
  await berm.server.start();
  await project.patch({ notes: 'After the restart' });

  const events = await project.events();
  expect(events).toHaveLength(6);
  expect(firstBadEvent(events)).toBeUndefined();
  const updates = berm
    .database()
    .prepare('select yjs_update from events where project_id = ? order by seq')
    .pluck();
  expect(events.map((event) => event.updateHash)).toEqual(
    updates.all(project.id).map((bytes) => bytes && sha256(bytes)),
  );
});

test.for([
  ['a value', `update events set changes = replace(changes, '"after":6', '"after":60')`, 3],
  ['the actor', `update events set actor_name = 'Owner'`, 3],
  ['the time', `update events set time = '2020-01-01T00:00:00.000Z'`, 3],
  ['the update', `update events set yjs_update = substr(yjs_update, 2)`, 3],
  ['the sequence', 'delete from events', 4],
])('tampering with %s in the database breaks the chain there', async ([, statement, seq]) => {
  const { project } = await shortHistory();
  await project.results();
  berm.database().prepare(`${statement} where seq = 3 and project_id = ?`).run(project.id);
  expect(firstBadEvent((await project.get('/events')).events)).toBe(seq);
});

test('events come in pages, after a given one', async () => {
  const { project } = await shortHistory();
  const page = async (query) => (await project.get(`/events?${query}`)).events.map((event) => event.seq);
  expect([
    await page('limit=2'),
    await page('after=2&limit=2'),
    await page('after=4&limit=5000'),
    await page('after=9'),
  ]).toEqual([[1, 2], [3, 4], [5], []]);
});

test('a page of very large events ends early, and the next goes on from there', async () => {
  const project = await berm.project({ format: 1 });
  for (const letter of 'abcd') {
    const soils = Array.from({ length: 150 }, (_, n) => [
      `m${n}`,
      { ...wedgeSoil(), notes: letter.repeat(20_000) },
    ]);
    await project.patch({ materials: Object.fromEntries(soils) });
  }
  expect((await project.get('/events')).events.length).toBeLessThan(5);
  expect((await project.events()).map((event) => event.seq)).toEqual([1, 2, 3, 4, 5]);
});

test('a project opens from its last snapshot, and just as well with none', async () => {
  const { server, users } = berm;
  const project = await berm.project({ format: 1 });
  const client = await SyncClient.open(server, project.id, users.owner);
  for (let step = 1; step <= 520; step++) {
    client.at('project').set('title', `Step ${step}`);
    if (step % 10 === 0) await client.saved();
  }
  client.destroy();
  const database = berm.database();
  const change = (statement, ...values) =>
    database.prepare(`${statement} project_id = ?`).run(...values, project.id).changes;
  const titles = async () => [(await project.model()).title, (await project.get('/model?at=516')).title];

  // With the first update blanked out, only a snapshot can give the document.
  const first = database
    .prepare('select yjs_update from events where seq = 1 and project_id = ?')
    .pluck()
    .get(project.id);
  await server.stop();
  change('update events set yjs_update = null where seq = 1 and');
  await server.start();
  expect(await titles()).toEqual(['Step 520', 'Step 515']);

  await server.stop();
  change('update events set yjs_update = ? where seq = 1 and', first);
  expect(change('delete from snapshots where')).toBe(1);
  await server.start();
  expect(await titles()).toEqual(['Step 520', 'Step 515']);
});

test('titles, members and the owners of client ids are rebuilt from the journal', async () => {
  const { server, users } = berm;
  const { project, clientId } = await shortHistory();
  await project.share(users.viewer, 'viewer');
  await server.call('DELETE', `${project.path}/members/${users.viewer.email}`, { as: users.owner });
  const state = () => Promise.all([project.get(''), project.get('/members'), project.model()]);
  const before = await state();

  await server.stop();
  const database = berm.database();
  database.prepare('delete from projects where id = ?').run(project.id);
  for (const table of ['members', 'writers'])
    database.prepare(`delete from ${table} where project_id = ?`).run(project.id);
  await server.start();

  expect(await state()).toEqual(before);
  const raw = await RawSocket.open(server, project.id, users.editor);
  raw.doc.clientID = clientId;
  raw.send(wire.update(updateOf(raw.doc, () => raw.doc.getMap('project').set('title', 'Still mine'))));
  expect(await raw.outcome()).toBe('saved');
});
