import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { readDocument } from '../../libs/document/src/index.ts';
import { parseProject } from '../../libs/project/src/index.ts';
import { exampleProject } from '../support/berm-server.ts';
import { RawSocket, wire } from '../support/raw-socket.ts';
import { seededRandom } from '../support/seeded-random.ts';
import { sharedServer } from '../support/shared-server.ts';
import { copyOf, sharedAt, SyncClient, updateOf } from '../support/sync-client.ts';

const berm = sharedServer(['editor', 'clumsy', 'persistent']);
const ground = () => ({ ...exampleProject(), analyses: {} });
const retitle = (doc, title) => updateOf(doc, () => doc.getMap('project').set('title', title));

/** Runs `misbehave` on a socket, and checks that a bystander and the journal noticed nothing. Gives the socket. */
async function leavesNoTrace(misbehave: (raw: RawSocket) => void) {
  const project = await berm.project(ground());
  const bystander = await SyncClient.open(berm.server, project.id, berm.users.owner);
  const raw = await RawSocket.open(berm.server, project.id, berm.users.owner);
  misbehave(raw);
  expect(await raw.outcome()).not.toBe('saved');

  bystander.at('project').set('title', 'Still working');
  await bystander.saved();
  const newcomer = await SyncClient.open(berm.server, project.id, berm.users.owner);
  const expected = { ...ground(), title: 'Still working' };
  expect([bystander.file, newcomer.file, await project.model()]).toEqual([expected, expected, expected]);
  expect(bystander.closeCodes).toEqual([]);
  expect(await project.events()).toHaveLength(2);
  expect(berm.server.output).not.toContain('"level":"error"');
  return raw;
}

describe('a bad frame closes only its own socket and leaves no trace', () => {
  test.for<[string, (raw: RawSocket) => void, number]>([
    ['empty', (raw) => raw.send(new Uint8Array()), 4400],
    ['truncated', (raw) => raw.send(wire.update(retitle(raw.doc, 'Cut short')).slice(0, -3)), 4400],
    [
      'holding a truncated update',
      (raw) => raw.send(wire.update(retitle(raw.doc, 'Cut short').slice(0, -1))),
      4400,
    ],
    ['random', (raw) => raw.send(seededRandom(3).bytes(500)), 4400],
    ['of an unknown type', (raw) => raw.send(Uint8Array.of(77, 0)), 4400],
    ['with a damaged state vector', (raw) => raw.send(Uint8Array.of(0, 0, 2, 9, 1)), 4400],
    [
      'promising more presence than it holds',
      (raw) => raw.send(Uint8Array.of(1, 5, 255, 255, 255, 255, 15)),
      4400,
    ],
    ['text', (raw) => raw.socket.send('{"title": "hello"}'), 4400],
    ['oversized', (raw) => raw.send(new Uint8Array(17 * 2 ** 20)), 1009],
    [
      'with a reserved opcode',
      (raw) => (raw.socket as any)._socket.write(Uint8Array.of(0x83, 0x80, 1, 2, 3, 4)),
      1002,
    ],
  ])('%s', async ([, misbehave, code]) => {
    expect(await (await leavesNoTrace(misbehave)).closed).toBe(code);
  });
});

test('updates with bytes changed at random never leave the room unreadable or out of step with its journal', async () => {
  const { server, users } = berm;
  const project = await berm.project(ground());
  await project.share(users.clumsy, 'editor');
  const random = seededRandom(11);
  const outcomes = new Set();
  for (let round = 0; round < 150; round++) {
    const raw = await RawSocket.open(server, project.id, users.clumsy);
    const update = updateOf(raw.doc, () => {
      raw.doc.getMap('project').set('title', `Round ${round}`);
      raw.doc.getMap('project').set('titleBlock', new Y.Map([['job', `${round}`]]));
    });
    update[random.int(0, update.length - 1)] = random.int(0, 255);
    raw.send(wire.update(update));
    outcomes.add(await raw.outcome());
    raw.socket.close();
  }
  expect(outcomes).toEqual(new Set(['saved', 4400]));

  const live = readDocument((await RawSocket.open(server, project.id, users.owner)).doc);
  expect(() => parseProject(live)).not.toThrow();
  expect(await project.model()).toEqual(live);
  await server.restart();
  expect(await project.model()).toEqual(live);
});

test('an update with a gap is never held back to be applied later under someone else’s name', async () => {
  const { server, users } = berm;
  const project = await berm.project(ground());
  await project.share(users.editor, 'editor');
  const owner = await RawSocket.open(server, project.id, users.owner);
  const first = updateOf(owner.doc, () => sharedAt(owner.doc, 'materials.clay').set('unitWeight', 21));

  // Each builds on the owner's edit, which the server has not seen: by its clock, its origin, or a deletion.
  const [follower, deleter] = [copyOf(owner.doc), copyOf(owner.doc)];
  const skipper = copyOf(owner.doc);
  retitle(skipper, 'Never sent');
  const gaps = [
    updateOf(skipper, () => skipper.getMap('project').set('notes', 'Skipped ahead')),
    updateOf(follower, () => sharedAt(follower, 'materials.clay').set('unitWeight', 99)),
    updateOf(deleter, () => sharedAt(deleter, 'materials.clay').delete('unitWeight')),
  ];
  for (const update of gaps) {
    const editor = await RawSocket.open(server, project.id, users.editor);
    editor.send(wire.update(update));
    expect(await editor.outcome()).toBe(4400);
    expect(editor.refusal.detail).toContain('builds on an earlier one');
  }

  owner.send(wire.update(first));
  expect(await owner.outcome()).toBe('saved');
  expect((await project.events()).slice(2)).toMatchObject([
    {
      actor: { id: users.owner.id },
      changes: [{ path: ['materials', 'clay', 'unitWeight'], before: 19, after: 21 }],
    },
  ]);
});

test('an edit made during the handshake, after offline edits, is kept', async () => {
  const project = await berm.project(ground());
  const client = await SyncClient.open(berm.server, project.id, berm.users.owner);
  client.provider.disconnect();
  client.at('project').set('title', 'Offline');
  client.at('materials').delete('mudstone');
  client.provider.on('status', ({ status }) => {
    if (status === 'connected') client.at('project').set('notes', 'As the socket opened');
  });
  client.provider.connect();
  await client.synced();
  await client.saved();

  const model = await project.model();
  expect(model).toMatchObject({ title: 'Offline', notes: 'As the socket opened' });
  expect(model.materials).not.toHaveProperty('mudstone');
});

test('a mark sent during the handshake is echoed only once the edits before it are kept', async () => {
  const project = await berm.project(ground());
  const { doc } = await RawSocket.open(berm.server, project.id, berm.users.owner);
  const raw = new RawSocket(berm.server, project.id, berm.users.owner);
  await raw.opened;
  raw.send(wire.update(retitle(doc, 'Early')), wire.mark(1), wire.step1(raw.doc));
  await expect.poll(() => raw.doc.getMap('project').size).toBeGreaterThan(0);
  expect(raw.marks).toEqual([]);

  raw.send(wire.step2(Y.encodeStateAsUpdate(doc)));
  await expect.poll(() => raw.marks).toEqual([1]);
  expect((await project.model()).title).toBe('Early');
});

describe('a value that is wrong by itself is refused, with its place and cause', () => {
  const set = (path, key, value) => (doc) => sharedAt(doc, path).set(key, value());
  const nested = (depth) => (depth === 0 ? 1 : [nested(depth - 1)]);
  const water = 'sections.main.waterTable';

  test.for<[string, (doc: Y.Doc) => void, string]>([
    [
      'NaN',
      set('materials.clay', 'unitWeight', () => NaN),
      'materials.clay.unitWeight: must be a number, not NaN',
    ],
    [
      'infinity',
      set(`${water}.points.1`, 'at', () => [1, Infinity]),
      `${water}.points[1][1]: must be a number`,
    ],
    ['a value out of range', set('materials.clay', 'unitWeight', () => -1), 'must be more than 0, not -1'],
    ['a wrong type', set('materials.clay', 'unitWeight', () => '19'), 'must be a number, not "19"'],
    [
      'a big integer',
      set('materials.clay', 'unitWeight', () => 19n),
      'materials.clay.unitWeight: must be a number',
    ],
    ['null', set('project', 'title', () => null), 'title: must be text, not null'],
    ['an unknown key', set('materials.clay', 'unitWieght', () => 19), 'did you mean "unitWeight"?'],
    ['an unknown top-level key', set('project', 'owner', () => 'me'), 'owner: is not a known key'],
    ['an unknown root', set('results', 'factor', () => 9), 'results: is not a root'],
    ['a root inside the project', set('project', 'materials', () => new Y.Map()), 'is a root of its own'],
    ['the key __proto__', set('materials.clay', '__proto__', () => new Y.Map()), 'is not allowed as a key'],
    ['the id __proto__', set('materials', '__proto__', () => new Y.Map()), 'is not allowed as a key'],
    ['a newer format', set('project', 'format', () => 2), 'newer format 2'],
    ['no format', (doc) => doc.getMap('project').delete('format'), 'format: is missing'],
    [
      'a deleted required key',
      (doc) => sharedAt(doc, 'materials.clay').delete('strength'),
      'strength: is missing',
    ],
    ['a plain object', set('materials.clay', 'strength', () => ({ model: 'bedrock' })), 'must be a Y.Map'],
    ['a plain point list', set(water, 'points', () => [[0, 0]]), 'must be a Y.Array'],
    ['a bare vertex', (doc) => sharedAt(doc, `${water}.points`).push([[0, 0]]), 'points[5]: must be a Y.Map'],
    ['deep nesting', set('project', 'title', () => nested(100)), 'is nested more than 16 deep'],
    ['shared text', set('project', 'title', () => new Y.Text('Title')), 'only plain values'],
    ['a subdocument', set('project', 'title', () => new Y.Doc()), 'only plain values'],
    ['bytes', set('project', 'title', () => Uint8Array.of(1)), 'only plain values'],
    [
      'an attachment’s content',
      set(
        'project.attachments',
        'scan',
        () =>
          new Y.Map([
            ['mediaType', 'image/png'],
            ['data', 'AAAA'],
          ]),
      ),
      'attachments.scan.data: cannot be in the shared document',
    ],
  ])('%s', async ([, edit, message]) => {
    const raw = await leavesNoTrace(({ doc, socket }) =>
      socket.send(wire.update(updateOf(doc, () => edit(doc)))),
    );
    expect(await raw.closed).toBe(4400);
    expect(raw.refusal.detail).toContain(message);
  });

  test('list content in a map', async () => {
    const doc = new Y.Doc();
    const raw = await leavesNoTrace((raw) =>
      raw.send(wire.update(updateOf(doc, () => doc.getArray('materials').push([1])))),
    );
    expect(raw.refusal.detail).toContain('uses a map as a list');
  });
});

test('valid concurrent edits are never refused, even where together they break the model', async () => {
  const { server, users } = berm;
  const project = await berm.project();
  await project.share(users.editor, 'editor');
  const [a, b] = await Promise.all(
    [users.owner, users.editor].map((user) => SyncClient.open(server, project.id, user)),
  );

  // Neither has heard from the other within this turn of the event loop.
  a.at('materials').delete('sand');
  b.at('materials.sand').set('unitWeight', 17);
  a.at('materials.clay').set(
    'strength',
    new Y.Map([
      ['model', 'undrained'],
      ['su', 50],
    ]),
  );
  b.at('materials.clay.strength').set('cohesion', 12);
  a.at('sections.main.loads.road').set('from', 48);
  b.at('sections.main.loads.road').set('to', 40);
  a.at('sections.main.regions.rock.polygon').delete(0);
  b.at('sections.main.regions.rock.polygon').delete(2);
  await Promise.all([a.saved(), b.saved()]);

  const model = await project.model();
  await expect.poll(() => [a.file, b.file]).toEqual([model, model]);
  expect(model.materials.clay.strength).toEqual({ model: 'undrained', su: 50 });
  expect(model.sections.main.loads.road).toMatchObject({ from: 48, to: 40 });
  expect(model.sections.main.regions.rock.polygon).toHaveLength(2);
  expect((await project.results())['long-term']).toMatchObject({ status: 'invalid' });
});

test('after a refusal, overwriting the bad value and connecting again recovers every edit', async () => {
  const project = await berm.project(ground());
  const client = await SyncClient.open(berm.server, project.id, berm.users.owner);
  client.at('project').set('title', 'Before');
  client.at('materials.clay').set('unitWeight', -1);
  client.at('project').set('notes', 'After');
  expect(await client.dismissed()).toBe(4400);
  expect(client.confirmed).toBe(1);
  expect(client.refusal.errors).toMatchObject([{ path: ['materials', 'clay', 'unitWeight'] }]);

  client.refusal = undefined;
  client.at('materials.clay').set('unitWeight', 18);
  client.provider.connect();
  await client.saved();
  expect(await project.model()).toMatchObject({
    title: 'Before',
    notes: 'After',
    materials: { clay: { unitWeight: 18 } },
  });
});

test('a client with another schema is stopped before it writes', async () => {
  const { server, users } = berm;
  const project = await berm.project(ground());
  const { generation } = await project.get('');
  const browser = { headers: { cookie: await server.signIn(users.owner), origin: server.url } };

  for (const query of [`?format=0&generation=${generation}`, `?generation=${generation}`]) {
    const outdated = new RawSocket(server, project.id + query, browser);
    expect(await outdated.closed).toBe(4426);
    expect(outdated.received).toEqual([]);
  }
  expect(await new RawSocket(server, `${project.id}?format=1`, browser).closed).toBe(4409);
  await RawSocket.open(server, `${project.id}?format=1&generation=${generation}`, browser);
});

test('a user whose updates keep being refused is stopped for a while, and nobody else is', async () => {
  const { server, users } = berm;
  // The allowance is of time. Refusals in a large project use it up within its minute, however busy the machine.
  const points = Array.from({ length: 10_000 }, (_, x) => [x, 5]);
  const project = await berm.project({ format: 1, sections: { main: { waterTable: { points } } } });
  await project.share(users.persistent, 'editor');
  let outcome;
  for (let attempt = 0; attempt <= 600 && outcome !== 4429; attempt++) {
    const raw = new RawSocket(server, project.id, users.persistent);
    await raw.opened;
    raw.send(wire.step2(retitle(raw.doc, 5)));
    outcome = await raw.outcome();
  }
  expect(outcome).toBe(4429);
  const owner = await SyncClient.open(server, project.id, users.owner);
  owner.at('project').set('title', 'Unhindered');
  await owner.saved();
});

test('a socket that asks for the document over and over is told to come back later', async () => {
  const project = await berm.project({ format: 1 });
  const raw = await RawSocket.open(berm.server, project.id, berm.users.owner);
  raw.send(...Array(200).fill(wire.step1(new Y.Doc())));
  expect(await raw.outcome()).toBe(1013);
});
