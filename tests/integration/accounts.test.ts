import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { BermServer, exampleProject, PASSWORD } from '../support/berm-server.ts';
import { sharedServer } from '../support/shared-server.ts';

const berm = sharedServer(['designer', 'forgetful']);
const signIn = (email, password, headers = {}) =>
  berm.server.request('POST', '/api/session', { body: { email, password }, headers });
const whoIs = (options) => berm.server.request('GET', '/api/session', options);

describe('the first start', () => {
  const details = { name: 'Chief', email: 'chief@example.com', password: PASSWORD };

  async function newServer() {
    const server = await BermServer.start();
    onTestFinished(() => server.dispose());
    const setUp = (changes = {}, link = server.setupLink!) =>
      server.request('POST', '/api/setup', {
        body: { token: new URL(link).hash.slice(1), ...details, ...changes },
      });
    return { server, setUp };
  }

  test('prints a link that works once, creates the administrator and signs them in to a solved example', async () => {
    const { server, setUp } = await newServer();
    const link = server.setupLink!;
    expect(link.startsWith(`${server.url}/setup#`)).toBe(true);
    expect(await server.call('GET', '/api/setup')).toEqual({ needed: true });
    expect((await setUp({ token: 'a guess' })).status).toBe(403);
    expect((await setUp({ password: 'short' })).body.errors).toMatchObject([{ path: ['password'] }]);

    const { status, body, headers: answered } = await setUp();
    expect(status).toBe(201);
    const headers = { cookie: answered.getSetCookie()[0].split(';')[0] };
    const get = (path) => server.call('GET', path, { headers });
    expect(await get('/api/session')).toMatchObject({ name: 'Chief', administrator: true });
    expect(await get(`/api/projects/${body.projectId}/model`)).toEqual(exampleProject());
    const { analyses } = await get(`/api/projects/${body.projectId}/results?wait=true`);
    expect(Object.keys(analyses).sort()).toEqual(Object.keys(exampleProject().analyses).sort());
    for (const result of Object.values<any>(analyses)) expect(result.status).toBe('solved');

    expect((await setUp({ email: 'second@example.com' })).status).toBe(409);
    await server.restart();
    expect(server.setupLink).toBeUndefined();
    expect(await server.call('GET', '/api/setup')).toEqual({ needed: false });
    expect((await get('/api/users')).users).toHaveLength(1);
  });

  test('has no account, voids its link at a restart, and makes one administrator of two who race', async () => {
    const { server, setUp } = await newServer();
    const guess = { email: 'admin', password: 'admin' };
    expect((await server.request('POST', '/api/session', { body: guess })).status).toBe(401);
    const oldLink = server.setupLink;
    await server.restart();
    expect((await setUp({}, oldLink)).status).toBe(403);

    const answers = await Promise.all([setUp(), setUp({ email: 'rival@example.com' })]);
    expect(answers.map((answer) => answer.status).sort()).toEqual([201, 409]);
  });
});

describe('signing in', () => {
  test('sets a cookie that scripts cannot read, however the email is capitalised', async () => {
    const { status, headers, body } = await signIn(' Designer@Example.com ', PASSWORD);
    expect(status).toBe(200);
    expect(body).toEqual({
      id: berm.users.designer.id,
      name: 'Designer',
      email: 'designer@example.com',
      administrator: false,
    });
    const [cookie, ...attributes] = headers.getSetCookie()[0].split('; ');
    expect(attributes).toEqual(expect.arrayContaining(['HttpOnly', 'SameSite=Lax', 'Path=/']));
    expect((await whoIs({ headers: { cookie } })).body).toEqual(body);
  });

  test('answers a wrong password and an unknown email alike', async () => {
    const wrong = await signIn('designer@example.com', 'not the password');
    const unknown = await signIn('nobody@example.com', PASSWORD);
    expect(wrong.status).toBe(401);
    expect(unknown.body).toEqual(wrong.body);
    expect(wrong.headers.getSetCookie()).toEqual([]);
  });

  test('stops after ten wrong passwords, even when they are sent at once, and for that account alone', async () => {
    const guesses = await Promise.all(
      Array.from({ length: 14 }, (_, n) => signIn('forgetful@example.com', `guess ${n}`)),
    );
    expect(guesses.map((guess) => guess.status).sort()).toEqual([
      ...Array(10).fill(401),
      ...Array(4).fill(429),
    ]);
    const right = await signIn('forgetful@example.com', PASSWORD);
    expect(right.status).toBe(429);
    expect(Number(right.headers.get('retry-after'))).toBeGreaterThan(0);
    expect((await signIn('designer@example.com', PASSWORD)).status).toBe(200);
  });

  test('ends on signing out, which leaves other sign-ins alone', async () => {
    const [first, second] = [
      await berm.server.signIn(berm.users.designer),
      await berm.server.signIn(berm.users.designer),
    ];
    await berm.server.call('DELETE', '/api/session', { headers: { cookie: first } });
    expect((await whoIs({ headers: { cookie: first } })).status).toBe(401);
    expect((await whoIs({ headers: { cookie: second } })).status).toBe(200);
  });

  test('ends when it expires', async () => {
    const cookie = await berm.server.signIn(berm.users.designer);
    berm
      .database()
      .exec(`update credentials set expires_at = '2020-01-01T00:00:00.000Z' where kind = 'session'`);
    expect((await whoIs({ headers: { cookie } })).status).toBe(401);
  });

  test('gives a page of another site no right to write', async () => {
    const cookie = await berm.server.signIn(berm.users.designer);
    const create = async (headers) =>
      (
        await berm.server.request('POST', '/api/projects', {
          body: { format: 1 },
          headers: { cookie, ...headers },
        })
      ).status;
    expect(await create({ origin: 'https://elsewhere.example' })).toBe(403);
    expect(await create({ 'sec-fetch-site': 'cross-site' })).toBe(403);
    expect(await create({ origin: berm.server.url })).toBe(201);
  });
});

test('a token is shown once, is listed and revoked by its owner alone, and then stops working', async () => {
  const { server, users } = berm;
  const { token, ...listed } = await server.call('POST', '/api/tokens', {
    as: users.designer,
    body: { name: 'Nightly check' },
  });
  expect((await whoIs({ as: { token } })).body.name).toBe('Designer');
  expect((await server.call('GET', '/api/tokens', { as: users.designer })).tokens).toContainEqual(listed);
  expect((await server.call('GET', '/api/tokens', { as: users.owner })).tokens).not.toContainEqual(listed);

  expect((await server.request('DELETE', `/api/tokens/${listed.id}`, { as: users.owner })).status).toBe(404);
  await server.call('DELETE', `/api/tokens/${listed.id}`, { as: users.designer });
  const refused = await whoIs({ as: { token } });
  expect([refused.status, refused.headers.get('www-authenticate')]).toEqual([401, 'Bearer']);
});

test('an administrator adds accounts, one for each email', async () => {
  const add = (body) => berm.server.request('POST', '/api/users', { as: berm.users.owner, body });
  const details = { email: 'checker@example.com', name: 'Checker', password: PASSWORD };
  expect((await add(details)).body).toMatchObject({ name: 'Checker', administrator: false });
  expect((await signIn(details.email, PASSWORD)).status).toBe(200);
  expect((await add({ ...details, email: 'CHECKER@example.com' })).status).toBe(409);

  const bad = await add({ email: 'checker', name: 'Two\nlines', password: 'short' });
  expect(bad.status).toBe(400);
  expect(bad.body.errors.map((error) => error.path)).toEqual([['email'], ['name'], ['password']]);
  expect(bad.body.detail).not.toContain('short');
});

test('no password, token or cookie is in the data folder or the log', async () => {
  const { server, users } = berm;
  const cookie = await server.signIn(users.owner);
  const files = readdirSync(server.dataFolder).map((name) =>
    readFileSync(join(server.dataFolder, name), 'latin1'),
  );
  const rows = ['users', 'credentials'].map((table) =>
    JSON.stringify(berm.database().prepare(`select * from ${table}`).all()),
  );
  const kept = [...files, ...rows, server.output].join();
  const holds = (text) => kept.includes(text);
  expect([users.owner.email, PASSWORD, users.owner.token, cookie.split('=')[1]].map(holds)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
