import { readDocument } from '@berm/document';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { DIST } from '../support/berm-command.ts';
import { exampleProject } from '../support/berm-server.ts';
import { RawSocket, wire } from '../support/raw-socket.ts';
import { sharedServer } from '../support/shared-server.ts';
import { sharedAt, SyncClient, updateOf } from '../support/sync-client.ts';
import { Watcher } from '../support/watcher.ts';

// With this small a heap, a server that kept what it should let go of would crash.
const berm = sharedServer([], {
  env: { BERM_IDLE_SECONDS: '0' },
  command: [process.execPath, '--max-old-space-size=160', join(DIST, 'server', 'main.js')],
});
const NOTHING_OPEN = { rooms: 0, plans: 0, syncSockets: 0, noticeSockets: 0 };

test('a socket that floods the server is told to try later, and can come back', async () => {
  const { id } = await berm.project();
  const open = () => RawSocket.open(berm.server, id, berm.users.owner);
  const flooding = await open();
  for (let count = 0; count < 100_000; count++) flooding.send(wire.mark(1));
  expect(await flooding.outcome()).toBe(1013);
  expect(await (await open()).outcome()).toBe('saved');
});

test(
  'opening and closing 1,000 rooms leaves nothing open, and fits a heap that could not hold them',
  { timeout: 600_000 },
  async () => {
    const { server, users } = berm;
    // 300 vertices take about 0.4 MB as a Yjs document.
    const points = Array.from({ length: 300 }, (_, x) => [x, 5]);
    const file = { format: 1, sections: { main: { waterTable: { points } } } };
    const projects = await Promise.all(Array.from({ length: 10 }, () => berm.project(file)));
    for (let round = 0; round < 100; round++) {
      const visits = projects.map(async ({ id }) => {
        const raw = new RawSocket(server, id, users.owner);
        const watcher = await Watcher.open(server, id, users.owner);
        await raw.opened;
        raw.send(wire.presence(round, 1, {}));
        watcher.socket.close();
        raw.socket.close();
      });
      await Promise.all(visits);
      await expect.poll(() => berm.status(), { interval: 5 }).toMatchObject(NOTHING_OPEN);
    }
    // A timer left running would keep the process alive, or its room in memory.
    expect(await server.stop()).toBe(0);
    await server.start();
  },
);

test('a client that stops reading is disconnected before its buffer grows large', async () => {
  const { server, users } = berm;
  const project = await berm.project({ format: 1 });
  const stalled = await RawSocket.open(server, project.id, users.owner);
  const talker = await RawSocket.open(server, project.id, users.owner);
  stalled.socket.pause();

  // The limit is 8 MB, on top of what the operating system buffers.
  let clock = 0;
  for (let megabytes = 0; megabytes < 40 && (await berm.status()).syncSockets === 2; megabytes++) {
    for (let count = 0; count < 128; count++)
      talker.send(wire.presence(1, ++clock, { note: 'x'.repeat(8000) }));
    expect(await talker.outcome()).toBe('saved');
  }
  expect((await berm.status()).syncSockets).toBe(1);
  stalled.socket.resume();
  expect(await stalled.closed).toBe(1006);
});

test('a long drag leaves the document hardly larger', async () => {
  const { server, users } = berm;
  const project = await berm.project({ ...exampleProject(), analyses: {} });
  const client = await SyncClient.open(server, project.id, users.owner);
  const before = Y.encodeStateAsUpdate(client.doc).length;
  for (let step = 1; step <= 2000; step++) {
    client.at('sections.main.waterTable.points.2').set('at', [26, 12 + step / 1000]);
    if (step % 100 === 0) await client.saved();
  }
  const newcomer = await RawSocket.open(server, project.id, users.owner);
  expect(Math.max(...newcomer.received.map((message) => message.length))).toBeLessThan(before + 200);
  expect((await project.model()).sections.main.waterTable.points[2]).toEqual([26, 14]);
});

test('a thousand past visits, each under a client id of its own, add under 50 bytes each to the document', async () => {
  const { server, users } = berm;
  const project = await berm.project({ format: 1, title: 'Visited' });
  const raw = await RawSocket.open(server, project.id, users.owner);
  const before = Y.encodeStateAsUpdate(raw.doc).length;
  for (let visit = 1; visit <= 1000; visit++) {
    raw.doc.clientID = 2 ** 31 + visit;
    raw.send(wire.update(updateOf(raw.doc, () => raw.doc.getMap('project').set('title', `Visit ${visit}`))));
  }
  expect(await raw.outcome()).toBe('saved');
  const newcomer = await RawSocket.open(server, project.id, users.owner);
  expect(newcomer.doc.getMap('project').get('title')).toBe('Visit 1000');
  expect(Math.max(...newcomer.received.map((message) => message.length))).toBeLessThan(before + 50 * 1000);
});

test('a burst of edits reaches a peer whole in few messages, and is not sent back to its only author', async () => {
  const { server, users } = berm;
  const project = await berm.project({ ...exampleProject(), analyses: {} });
  const [writer, peer] = await Promise.all([1, 2].map(() => RawSocket.open(server, project.id, users.owner)));
  const updatesIn = ({ received }: RawSocket) => received.filter(([type, step]) => type === 0 && step === 2);
  const points = sharedAt(writer.doc, 'sections.main.waterTable.points');
  const moves = Array.from({ length: 1000 }, (_, step) =>
    wire.update(updateOf(writer.doc, () => points.get(step % 5).set('at', [step, 9]))),
  );
  writer.send(...moves);
  expect([await writer.outcome(), await peer.outcome()]).toEqual(['saved', 'saved']);

  expect(readDocument(peer.doc)).toEqual(readDocument(writer.doc));
  expect(updatesIn(peer).length).toBeLessThan(moves.length / 2);
  expect(updatesIn(writer)).toEqual([]);
});

test('one account may keep 100 connections busy', async () => {
  const project = await berm.project({ format: 1 });
  const sockets = await Promise.all(
    Array.from({ length: 100 }, () => SyncClient.open(berm.server, project.id, berm.users.owner)),
  );
  const scripts = sockets.map(async (_, script) => {
    for (let step = 0; step < 3; step++) {
      await project.patch({ title: `${script}.${step}` });
      await project.get('/results?wait=true');
    }
  });
  await Promise.all(scripts);
  const { title } = await project.model();
  await expect.poll(() => sockets.every((socket) => socket.file.title === title)).toBe(true);
  expect(await project.events()).toHaveLength(301);
});

test('the built server loads Yjs once', () => {
  // Yjs prints this when a second copy is loaded, so the words also mark a copy that was bundled.
  const warning = 'Yjs was already imported';
  const folder = join(DIST, 'server');
  const code = readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join();
  expect(code).toContain('from "yjs"');
  expect(code).not.toContain(warning);
  expect(berm.server.output).toContain('is running');
  expect(berm.server.output).not.toContain(warning);
});
