import { describe, expect, test } from 'vitest';
import WebSocket from 'ws';
import * as Y from 'yjs';
import { exampleProject } from '../support/berm-server.ts';
import { RawSocket, wire } from '../support/raw-socket.ts';
import { sharedServer } from '../support/shared-server.ts';
import { copyOf, SyncClient, updateOf } from '../support/sync-client.ts';
import { Watcher } from '../support/watcher.ts';

const berm = sharedServer(['colleague']);
const ground = () => ({ ...exampleProject(), analyses: {} });
const retitle = (doc, title) => updateOf(doc, () => doc.getMap('project').set('title', title));

async function sharedAs(role: string) {
  const project = await berm.project(ground());
  await project.share(berm.users.colleague, role);
  return project;
}

test.for([
  ['owner', 'saved'],
  ['editor', 'saved'],
  ['reviewer', 4403],
  ['viewer', 4403],
])('both sockets let a member who is %s read, and an edit is %s', async ([role, outcome]) => {
  const project = await sharedAs(role as string);
  const watcher = new Watcher(berm.server, berm.users.colleague);
  expect(await watcher.watch(project.id)).toEqual({ role });

  const raw = await RawSocket.open(berm.server, project.id, berm.users.colleague);
  expect(raw.doc.getMap('project').get('title')).toBe(ground().title);
  raw.send(wire.update(retitle(raw.doc, 'Edited')));
  expect(await raw.outcome()).toBe(outcome);
  expect((await project.model()).title).toBe(outcome === 'saved' ? 'Edited' : ground().title);
});

describe('a viewer cannot write', () => {
  const remove = (doc) => updateOf(doc, () => doc.getMap('materials').delete('clay'));
  test.for<[string, (doc: Y.Doc) => Uint8Array]>([
    ['by SyncStep2', (doc) => wire.step2(retitle(doc, 'Viewed'))],
    ['a pure deletion by update', (doc) => wire.update(remove(doc))],
    ['a pure deletion by SyncStep2', (doc) => wire.step2(remove(doc))],
  ])('%s', async ([, message]) => {
    const project = await sharedAs('viewer');
    const raw = await RawSocket.open(berm.server, project.id, berm.users.colleague);
    raw.send(message(raw.doc));
    expect(await raw.outcome()).toBe(4403);
    expect(await project.model()).toEqual(ground());
    expect(await project.events()).toHaveLength(2);
  });

  test('but its ordinary SyncStep2, which repeats known deletions, is no offence', async () => {
    const project = await sharedAs('viewer');
    await project.patch({ title: 'Replaced', materials: { mudstone: null } });
    const viewer = await SyncClient.open(berm.server, project.id, berm.users.colleague);
    const cached = await SyncClient.open(berm.server, project.id, berm.users.colleague, {
      doc: copyOf(viewer.doc),
    });
    await project.patch({ title: 'Still followed' });
    await expect.poll(() => cached.file.title).toBe('Still followed');
    expect(cached.closeCodes).toEqual([]);
  });
});

describe('a change of access takes effect on open sockets, Yjs and socket.io alike', () => {
  const openBoth = (project, credentials) =>
    Promise.all([
      SyncClient.open(berm.server, project.id, credentials),
      Watcher.open(berm.server, project.id, credentials),
    ]);

  test('signing out', async () => {
    const project = await sharedAs('editor');
    const headers = { cookie: await berm.server.signIn(berm.users.colleague) };
    const [client, watcher] = await openBoth(project, { headers });
    const [elsewhere] = await openBoth(project, berm.users.colleague);

    await berm.server.call('DELETE', '/api/session', { headers });
    expect(await client.dismissed()).toBe(4401);
    await expect.poll(() => watcher.socket.connected).toBe(false);
    expect(elsewhere.closeCodes).toEqual([]);
  });

  test('revoking a token', async () => {
    const project = await sharedAs('editor');
    const as = berm.users.colleague;
    const token = await berm.server.call('POST', '/api/tokens', { as, body: { name: 'Script' } });
    const [client, watcher] = await openBoth(project, token);

    await berm.server.call('DELETE', `/api/tokens/${token.id}`, { as });
    expect(await client.dismissed()).toBe(4401);
    await expect.poll(() => watcher.socket.connected).toBe(false);
  });

  test('being taken off the project', async () => {
    const project = await sharedAs('editor');
    const [client, watcher] = await openBoth(project, berm.users.colleague);
    const [, owner] = await openBoth(project, berm.users.owner);

    await berm.server.call('DELETE', `${project.path}/members/colleague@example.com`, {
      as: berm.users.owner,
    });
    const seq = await project.patch({ title: 'Secret' });
    await expect.poll(() => owner.all('plan').at(-1).seq).toBe(seq);
    expect(await client.dismissed()).toBe(4404);
    expect(client.file.title).toBe(ground().title);
    // Its answer comes after anything else that was sent.
    expect(await watcher.watch(project.id)).toHaveProperty('error');
    expect(watcher.notices.at(-1)).toEqual({ type: 'access', notice: { projectId: project.id, role: null } });
    expect(owner.all('members')).toMatchObject([
      { members: [{ email: 'owner@example.com', role: 'owner' }] },
    ]);
  });

  test('losing the right to edit, and gaining it', async () => {
    const project = await sharedAs('viewer');
    const [client, watcher] = await openBoth(project, berm.users.colleague);
    await project.share(berm.users.colleague, 'editor');
    client.at('project').set('title', 'Allowed');
    await client.saved();

    await project.share(berm.users.colleague, 'reviewer');
    client.at('project').set('title', 'Too late');
    expect(await client.dismissed()).toBe(4403);
    expect((await project.model()).title).toBe('Allowed');
    await expect
      .poll(() => watcher.all('access').map((notice) => notice.role))
      .toEqual(['editor', 'reviewer']);
  });
});

describe('nothing is sent before the sign-in and the origin are checked', () => {
  test('on the sync socket', async () => {
    const { server, users } = berm;
    const project = await berm.project(ground());
    const cookie = await server.signIn(users.owner);
    const address = `${project.id}?format=1&generation=${(await project.get('')).generation}`;
    const attempts = [
      [{ headers: {} }, 4401],
      [{ token: 'berm_guess' }, 4401],
      [{ headers: { cookie: `berm_session=${users.owner.token}` } }, 4401],
      [users.colleague, 4404],
      [{ headers: { cookie, origin: 'https://elsewhere.example' } }, 403],
      [{ headers: { cookie, origin: 'http://127.0.0.1:1' } }, 403],
      [{ headers: { cookie, origin: 'null' } }, 403],
    ] as const;
    for (const [credentials, code] of attempts) {
      const raw = new RawSocket(server, address, credentials);
      void raw.opened.then(() => raw.send(wire.step1(raw.doc)));
      expect(await raw.closed).toBe(code);
      expect(raw.received).toEqual([]);
    }
  });

  test.for(['websocket', 'polling'])('on socket.io by %s', async (transport) => {
    const { server, users } = berm;
    const project = await berm.project(ground());
    const cookie = await server.signIn(users.owner);
    const connect = (headers, options = {}) =>
      new Watcher(server, { headers }, { transports: [transport], ...options });

    expect(await connect({}).connection).toContain('Sign in');
    expect(await connect({ cookie, origin: 'https://elsewhere.example' }).connection).not.toBe('connected');
    expect(await connect({ cookie, origin: server.url }).connection).toBe('connected');
    expect(await connect({}, { auth: { token: users.owner.token } }).connection).toBe('connected');

    const stranger = connect({ authorization: `Bearer ${users.colleague.token}` });
    stranger.socket.emit('watch');
    stranger.socket.emit('unwatch', { id: 1 });
    const answers = [
      await stranger.watch(project.id),
      await stranger.watch('unknown'),
      await stranger.watch([{}]),
    ];
    expect(answers).toEqual(Array(3).fill({ error: expect.stringContaining('no such project') }));
    expect(stranger.notices).toEqual([]);
  });

  test('and neither an unknown project nor a stranger opens a room', async () => {
    const { server, users } = berm;
    const project = await berm.project(ground());
    await server.stop();
    berm
      .database()
      .exec('delete from settled_projects; insert into settled_projects select id, seq from projects');
    await server.start();

    expect(await new RawSocket(server, 'unknown', users.owner).closed).toBe(4404);
    expect(await new RawSocket(server, project.id, users.colleague).closed).toBe(4404);
    await new Watcher(server, users.colleague).watch(project.id);
    expect(await berm.status()).toMatchObject({ rooms: 0, plans: 0, syncSockets: 0 });
  });

  test('and an upgrade to any other address is refused', async () => {
    const socket = new WebSocket(berm.server.syncUrl.replace('/sync', '/api/health'));
    expect(await new Promise((resolve) => socket.on('error', resolve))).toHaveProperty(
      'message',
      expect.stringContaining('404'),
    );
  });
});

test('no user writes under another’s client id, also after a restart', async () => {
  const { server, users } = berm;
  const project = await sharedAs('editor');
  const owner = await SyncClient.open(server, project.id, users.owner);
  const [serverId] = Y.decodeStateVector(Y.encodeStateVector(owner.doc)).keys();
  const attempt = async (user, clientId) => {
    const raw = await RawSocket.open(server, project.id, user);
    raw.doc.clientID = clientId;
    raw.send(wire.update(retitle(raw.doc, `By ${user.name}`)));
    return raw.outcome();
  };

  // So far the owner has only shown their presence under the id.
  await expect
    .poll(async () => (await RawSocket.open(server, project.id, users.colleague)).received.length)
    .toBe(4);
  expect(await attempt(users.colleague, owner.doc.clientID)).toBe(4400);
  owner.at('project').set('title', 'First edit');
  await owner.saved();
  owner.destroy();
  expect(await attempt(users.colleague, owner.doc.clientID)).toBe(4400);

  await server.restart();
  expect(await attempt(users.colleague, owner.doc.clientID)).toBe(4400);
  expect(await attempt(users.colleague, serverId)).toBe(4400);
  expect(await attempt(users.owner, owner.doc.clientID)).toBe('saved');
  expect((await project.events()).map((event) => event.actor.name)).not.toContain('Colleague');
});

test('a deletion, which names no author, is credited to its sender', async () => {
  const project = await sharedAs('editor');
  const client = await SyncClient.open(berm.server, project.id, berm.users.colleague);
  client.at('materials').delete('mudstone');
  await client.saved();
  expect((await project.events()).at(-1)).toMatchObject({
    actor: { id: berm.users.colleague.id, name: 'Colleague' },
    changes: [{ path: ['materials', 'mudstone'], before: ground().materials.mudstone, after: null }],
  });
});
