import { CloseCode } from '@berm/protocol';
import { expect, test } from 'vitest';
import { sharedServer } from '../support/shared-server.ts';
import { SyncClient } from '../support/sync-client.ts';
import { Watcher } from '../support/watcher.ts';
import { checkedWedge, COHESION, strength } from '../support/wedge-history.ts';
import { wedgeFactor } from '../support/wedge.ts';

const berm = sharedServer(['editor', 'reviewer', 'viewer', 'stranger']);

async function branched() {
  const main = await berm.project(checkedWedge());
  await main.share(berm.users.editor, 'editor');
  const option = await main.branch('Stronger fill');
  const route = `/options/${option.id}/merge`;
  return { main, option, route };
}

test('an option starts from any state, is edited live, and leaves the main design alone', async () => {
  const { main } = await branched();
  await main.patch(strength({ frictionAngle: 20 }));
  const option = await main.branch('From the start', 1);
  const client = await SyncClient.open(berm.server, option.id, berm.users.editor);
  client.at('materials.soil.strength').set('cohesion', 15);
  await client.saved();

  expect((await option.results()).wedge.values.factorOfSafety).toBeCloseTo(wedgeFactor({ cohesion: 15 }), 5);
  expect((await main.results()).wedge.values.factorOfSafety).toBeCloseTo(
    wedgeFactor({ frictionAngle: 20 }),
    5,
  );
  expect(await option.get('')).toMatchObject({
    title: 'Wedge',
    role: 'owner',
    option: { name: 'From the start', mainId: main.id },
  });
  const { projects } = await berm.server.call('GET', '/api/projects', { as: berm.users.owner });
  expect(projects.map(({ id }) => id)).not.toContain(option.id);
});

test('a merge takes each side’s own changes, and needs a choice where both changed one field', async () => {
  const { main, option, route } = await branched();
  await option.patch({ ...strength({ cohesion: 15 }), notes: 'Imported fill' });
  await main.patch({ materials: { soil: { unitWeight: 19, strength: { cohesion: 8 } } } });
  const { optionSeq, differences } = await main.get(route);
  const conflict = differences.find(({ isConflict }) => isConflict);
  expect(differences).toHaveLength(2);
  expect(conflict).toMatchObject({ path: COHESION, base: 10, main: 8, option: 15 });
  expect((await main.request('POST', route, { optionSeq })).status).toBe(409);

  await main.post(route, { optionSeq, choices: { [conflict.id]: 'option' } });
  expect(await main.model()).toMatchObject({
    notes: 'Imported fill',
    materials: { soil: { unitWeight: 19, strength: { cohesion: 15 } } },
  });
  expect((await main.events()).at(-1)).toMatchObject({
    type: 'merge',
    payload: { name: 'Stronger fill', optionSeq },
  });
});

test('a choice does not hold for a value that the chooser never saw', async () => {
  const { main, option, route } = await branched();
  await option.patch(strength({ cohesion: 15 }));
  await main.patch(strength({ cohesion: 8 }));
  const { optionSeq, differences } = await main.get(route);
  await main.patch(strength({ cohesion: 7 }));
  expect(
    (await main.request('POST', route, { optionSeq, choices: { [differences[0].id]: 'option' } })).status,
  ).toBe(409);
});

test('a second merge offers only what is new, unless the first was undone by a restore', async () => {
  const { main, option, route } = await branched();
  const { seq } = await main.post(route, { optionSeq: await option.patch(strength({ cohesion: 15 })) });
  await main.patch(strength({ cohesion: 14 }));
  await option.patch({ notes: 'Later' });
  const offered = async () => (await main.get(route)).differences.map(({ path }) => path.at(-1)).sort();
  expect(await offered()).toEqual(['notes']);
  await main.post('/restore', { seq: seq - 1 });
  expect(await offered()).toEqual(['cohesion', 'notes']);
});

test('an option has the main design’s members, in their roles, on every socket', async () => {
  const { main, option } = await branched();
  const { editor, reviewer, viewer, stranger } = berm.users;
  const client = await SyncClient.open(berm.server, option.id, editor);
  const watcher = await Watcher.open(berm.server, option.id, editor);
  await main.share(reviewer, 'reviewer');
  await main.share(viewer, 'viewer');

  for (const user of [reviewer, viewer]) {
    const reader = await SyncClient.open(berm.server, option.id, user);
    reader.at('materials.soil').set('unitWeight', 1);
    expect(await reader.dismissed()).toBe(CloseCode.readOnly);
  }
  expect(await new SyncClient(berm.server, option.id, stranger).dismissed()).toBe(CloseCode.noAccess);
  expect(await new Watcher(berm.server, stranger).watch(option.id)).toHaveProperty('error');
  expect((await option.request('PUT', `/members/${stranger.email}`, { role: 'owner' })).status).toBe(409);

  await main.request('DELETE', `/members/${editor.email}`);
  expect((await option.as(editor).request('GET', '/model')).status).toBe(404);
  expect(await client.dismissed()).toBe(CloseCode.noAccess);
  await expect.poll(() => watcher.all('access')).toEqual([{ projectId: option.id, role: null }]);
});

test.for(['closed', 'archived'])('an option that is %s refuses edits on open sockets', async (how) => {
  const { main, option } = await branched();
  const client = await SyncClient.open(berm.server, option.id, berm.users.editor);
  const watcher = await Watcher.open(berm.server, option.id, berm.users.editor);
  await main.request('PATCH', how === 'closed' ? `/options/${option.id}` : '', { [how]: true });
  client.at('materials.soil').set('unitWeight', 1);
  expect(await client.dismissed()).toBe(CloseCode.readOnly);
  await expect.poll(() => watcher.all('archived')).toEqual([{ projectId: option.id, archived: true }]);
  expect(await option.model()).toEqual(checkedWedge());
});

test('an option of another project cannot be reached through one’s own', async () => {
  const { option } = await branched();
  const { id } = await berm.server.call('POST', '/api/projects', {
    as: berm.users.stranger,
    body: { format: 1 },
  });
  const answer = await berm.server.request('GET', `/api/projects/${id}/options/${option.id}/merge`, {
    as: berm.users.stranger,
  });
  expect(answer.status).toBe(404);
});

test('an attachment added in an option comes with the merge', async () => {
  const { main, option, route } = await branched();
  const attachments = { scan: { mediaType: 'image/png', data: btoa('a scan') } };
  await main.post(route, { optionSeq: await option.patch({ attachments }) });
  expect((await main.model()).attachments).toEqual(attachments);
});
