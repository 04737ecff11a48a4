import { setTimeout as delay } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { RawSocket, wire } from '../support/raw-socket.ts';
import { sharedServer } from '../support/shared-server.ts';
import { SyncClient } from '../support/sync-client.ts';

const berm = sharedServer(['viewer']);

async function twoPeople() {
  const project = await berm.project({ format: 1 });
  await project.share(berm.users.viewer, 'viewer');
  const owner = await SyncClient.open(berm.server, project.id, berm.users.owner);
  const viewer = await SyncClient.open(berm.server, project.id, berm.users.viewer);
  return { project, owner, viewer };
}

const seenBy = (client, clientId) => client.provider.awareness.getStates().get(clientId);

test('presence names come from the sign-in, and a newcomer sees who is there', async () => {
  const { project, owner, viewer } = await twoPeople();
  viewer.provider.awareness.setLocalState({
    user: { id: berm.users.owner.id, name: 'Owner' },
    cursor: [3, 4],
  });
  const expected = { user: { id: berm.users.viewer.id, name: 'Viewer' }, cursor: [3, 4] };
  await expect.poll(() => seenBy(owner, viewer.doc.clientID)).toEqual(expected);

  const newcomer = await SyncClient.open(berm.server, project.id, berm.users.owner);
  await expect.poll(() => seenBy(newcomer, viewer.doc.clientID)).toEqual(expected);
});

test('a socket changes only its own presence, and what it says of others is dropped quietly', async () => {
  const { project, owner, viewer } = await twoPeople();
  owner.provider.awareness.setLocalState({ cursor: [1, 1] });
  await expect.poll(() => seenBy(viewer, owner.doc.clientID)?.cursor).toEqual([1, 1]);

  const forger = await RawSocket.open(berm.server, project.id, berm.users.viewer);
  forger.send(
    wire.presence(owner.doc.clientID, 99, { cursor: [6, 6] }),
    wire.presence(owner.doc.clientID, 100, null),
    wire.presence(1001, 1, { cursor: [2, 2] }),
    wire.presence(1002, 1, { cursor: 'a second self' }),
    wire.presence(1001, 2, { cursor: [2, 3] }),
  );
  expect(await forger.outcome()).toBe('saved');
  await expect.poll(() => seenBy(viewer, 1001)?.cursor).toEqual([2, 3]);
  expect(seenBy(viewer, owner.doc.clientID)).toMatchObject({ cursor: [1, 1], user: { name: 'Owner' } });
  expect(seenBy(viewer, 1002)).toBeUndefined();
  expect([...owner.closeCodes, ...viewer.closeCodes]).toEqual([]);
});

test('presence is limited in size, never journalled, and gone when its socket closes', async () => {
  const { project, owner } = await twoPeople();
  const raw = await RawSocket.open(berm.server, project.id, berm.users.viewer);
  raw.send(wire.presence(1001, 1, { note: 'x'.repeat(8000) }));
  await expect.poll(() => seenBy(owner, 1001)?.note.length).toBe(8000);
  raw.socket.terminate();
  await expect.poll(() => seenBy(owner, 1001)).toBeUndefined();

  for (const state of [{ note: 'x'.repeat(8200) }, 'no object']) {
    const sender = await RawSocket.open(berm.server, project.id, berm.users.viewer);
    sender.send(wire.presence(1002, 1, state));
    expect(await sender.outcome()).toBe(4400);
  }
  expect(seenBy(owner, 1002)).toBeUndefined();
  expect((await project.events()).map((event) => event.type)).toEqual(['create', 'member']);
});

test('someone who connects again gets their presence back', async () => {
  const { owner, viewer } = await twoPeople();
  viewer.provider.awareness.setLocalState({ cursor: [1, 1] });
  await expect.poll(() => seenBy(owner, viewer.doc.clientID)?.cursor).toEqual([1, 1]);
  viewer.provider.ws!.close();
  await expect.poll(() => viewer.closeCodes.length).toBe(1);
  await viewer.synced();
  viewer.provider.awareness.setLocalState({ cursor: [2, 2] });
  await expect.poll(() => seenBy(owner, viewer.doc.clientID)?.cursor).toEqual([2, 2]);
});

test('a lone idle client stays connected, with or without a presence of its own', async () => {
  const open = async () =>
    SyncClient.open(berm.server, (await berm.project({ format: 1 })).id, berm.users.owner);
  const [present, absent] = [await open(), await open()];
  absent.provider.awareness.setLocalState(null);
  // The stock client gives up after 30 s of silence, and looks every 3 s.
  await delay(35_000);
  expect([present.closeCodes, absent.closeCodes]).toEqual([[], []]);
  expect([present.provider.synced, absent.provider.synced]).toEqual([true, true]);
});
