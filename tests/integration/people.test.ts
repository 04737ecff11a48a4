import { CloseCode } from '@berm/protocol';
import { describe, expect, test } from 'vitest';
import { PASSWORD } from '../support/berm-server.ts';
import { sharedServer } from '../support/shared-server.ts';
import { SyncClient } from '../support/sync-client.ts';
import { Watcher } from '../support/watcher.ts';
import { wedgeProject } from '../support/wedge.ts';

const berm = sharedServer(['guest', 'second', 'forgetful', 'careful', 'leaver']);
const NEW_PASSWORD = 'another long password';

const post = (path: string, body?: unknown, as?: { token: string }) =>
  berm.server.request('POST', `/api${path}`, { as, body });
const statusWith = async (headers: Record<string, string>) =>
  (await berm.server.request('GET', '/api/session', { headers })).status;

describe('an invitation', () => {
  async function invited(role = 'reviewer') {
    const project = await berm.project(wedgeProject());
    const { id, token } = await project.post('/invitations', { role });
    return {
      project,
      id,
      token,
      accept: (as = berm.users.guest) => post('/invitations/accept', { token }, as),
    };
  }

  test('brings in one person, and the journal holds that but not its secret', async () => {
    const { project, id, token, accept } = await invited();
    expect((await post('/invitations/look', { token })).body).toEqual({
      projectTitle: 'Wedge',
      role: 'reviewer',
      invitedBy: 'Owner',
    });
    const answers = await Promise.all([accept(), accept(berm.users.second)]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 404]);
    const events = await project.events();
    expect(events.slice(1)).toMatchObject([
      { type: 'invitation' },
      { type: 'member', payload: { role: 'reviewer', invitationId: id } },
    ]);
    expect(JSON.stringify([events, berm.database().prepare('select * from links').all()])).not.toContain(
      token,
    );
  });

  test('creates an account that is no administrator, and survives an email that is taken', async () => {
    const { project, token } = await invited('editor');
    const join = (email: string) =>
      post('/invitations/accept', { token, account: { email, name: 'New', password: PASSWORD } });
    expect((await join(berm.users.guest.email)).status).toBe(409);
    const headers = { cookie: (await join('new@example.com')).headers.getSetCookie()[0].split(';')[0] };
    expect(await berm.server.call('GET', '/api/session', { headers })).toMatchObject({
      name: 'New',
      administrator: false,
    });
    expect(await berm.server.call('GET', project.path, { headers })).toMatchObject({ role: 'editor' });
  });

  test('never lowers a role, and is not used up by its own maker', async () => {
    const { project, accept } = await invited('viewer');
    await accept(berm.users.owner);
    expect(await project.get('')).toMatchObject({ role: 'owner' });
    expect((await accept()).status).toBe(200);
  });

  test.for(['expired', 'withdrawn', 'its maker is no longer an owner'])('is dead once %s', async (how) => {
    const { project, id, accept } = await invited();
    if (how === 'expired')
      berm
        .database()
        .prepare('update links set expires_at = ? where id = ?')
        .run(new Date().toISOString(), id);
    else if (how === 'withdrawn') await project.request('DELETE', `/invitations/${id}`);
    else {
      await project.share(berm.users.second, 'owner');
      await project.share(berm.users.owner, 'editor');
    }
    expect((await accept()).status).toBe(404);
  });
});

test('a new password needs the old one, and ends other sign-ins but not tokens', async () => {
  const { careful } = berm.users;
  const [here, elsewhere] = [
    { cookie: await berm.server.signIn(careful) },
    { cookie: await berm.server.signIn(careful) },
  ];
  const change = (current: string) =>
    berm.server.request('POST', '/api/password', {
      headers: here,
      body: { current, password: NEW_PASSWORD },
    });
  expect((await change('a wrong guess')).body.errors).toMatchObject([{ path: ['current'] }]);
  expect((await change(PASSWORD)).status).toBe(204);
  expect(
    await Promise.all([here, elsewhere, { authorization: `Bearer ${careful.token}` }].map(statusWith)),
  ).toEqual([200, 401, 200]);
  await expect(berm.server.signIn(careful)).rejects.toThrow('401');
  await berm.server.signIn({ ...careful, password: NEW_PASSWORD });
});

test('only the newest reset link works, once, and it ends every sign-in and token', async () => {
  const { owner, forgetful } = berm.users;
  const cookie = await berm.server.signIn(forgetful);
  const link = async () => (await post(`/users/${forgetful.id}/reset-link`, undefined, owner)).body.token;
  const [older, newer] = [await link(), await link()];
  const statuses = [];
  for (const token of [older, newer, newer])
    statuses.push((await post('/password-reset', { token, password: NEW_PASSWORD })).status);
  expect(statuses).toEqual([404, 200, 404]);
  expect(
    await Promise.all([{ cookie }, { authorization: `Bearer ${forgetful.token}` }].map(statusWith)),
  ).toEqual([401, 401]);
  await berm.server.signIn({ ...forgetful, password: NEW_PASSWORD });
});

test('disabling an account closes its sockets and bars it, until it is enabled', async () => {
  const { owner, leaver } = berm.users;
  const project = await berm.project(wedgeProject());
  await project.share(leaver, 'editor');
  const client = await SyncClient.open(berm.server, project.id, leaver);
  const watcher = await Watcher.open(berm.server, project.id, leaver);
  const setDisabled = (id: string, disabled: boolean) =>
    berm.server.request('PATCH', `/api/users/${id}`, { as: owner, body: { disabled } });

  expect((await setDisabled(owner.id, true)).status).toBe(409);
  await setDisabled(leaver.id, true);
  expect(await client.dismissed()).toBe(CloseCode.signedOut);
  await expect.poll(() => watcher.socket.connected).toBe(false);
  await expect(berm.server.signIn(leaver)).rejects.toThrow('403');
  expect(await statusWith({ authorization: `Bearer ${await berm.server.createToken(leaver.email)}` })).toBe(
    401,
  );
  await setDisabled(leaver.id, false);
  expect(await statusWith({ cookie: await berm.server.signIn(leaver) })).toBe(200);
});
