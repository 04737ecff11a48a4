import { afterAll, beforeAll, expect, test } from 'vitest';
import type { TestUser } from '../support/berm-server.ts';
import { CLIENT_SECRET, serverWithProvider } from '../support/identity-provider.ts';

let office: Awaited<ReturnType<typeof serverWithProvider>>;
let administrator: TestUser;
beforeAll(async () => {
  office = await serverWithProvider();
  administrator = await office.server.addUser('administrator');
});
afterAll(() => office?.dispose());

const confirmed = (email: string, name?: string) => ({ email, email_verified: true, name });

/** Follows redirects with its cookies, as a browser does, up to a page of the app. `meddle` may alter the way back. */
async function signIn(
  login: string,
  claims: object,
  meddle = (_url: URL, _jar: Map<string, string>): unknown => undefined,
) {
  const { server, people, desk } = office;
  people[login] = claims;
  desk.signedIn = login;
  const jar = new Map<string, string>();
  const cookie = () => [...jar].map((pair) => pair.join('=')).join('; ');
  let url = new URL('/api/sso/start?next=/projects/7', server.url);
  while (url.origin !== server.url || url.pathname.startsWith('/api/')) {
    if (url.pathname.endsWith('/callback')) meddle(url, jar);
    const { headers } = await fetch(url, { redirect: 'manual', headers: { cookie: cookie() } });
    for (const line of headers.getSetCookie())
      jar.set(...(/^(.*?)=([^;]*)/.exec(line)!.slice(1) as [string, string]));
    url = new URL(headers.get('location')!, url);
  }
  const { status, body } = await server.request('GET', '/api/session', { headers: { cookie: cookie() } });
  return {
    page: url.pathname,
    fault: url.searchParams.get('fault'),
    account: status === 200 ? body : undefined,
  };
}

test('someone of the firm gets an account, and keeps it when their address changes', async () => {
  const first = await signIn('1', confirmed('Checker@Example.NET', 'The checker'));
  expect(first).toMatchObject({
    page: '/projects/7',
    account: { email: 'checker@example.net', name: 'The checker', administrator: false },
  });
  expect((await signIn('1', confirmed('elsewhere@example.org'))).account).toEqual(first.account);
  expect(await signIn('another', confirmed('checker@example.net'))).toMatchObject({
    fault: 'taken',
    account: undefined,
  });

  await office.server.call('PATCH', `/api/users/${first.account.id}`, {
    as: administrator,
    body: { disabled: true },
  });
  expect(await signIn('1', confirmed('checker@example.net'))).toMatchObject({
    fault: 'disabled',
    account: undefined,
  });
});

test('an account that is there already is taken over, and whoever made it is shut out', async () => {
  const { server } = office;
  const guest = await server.addUser('guest@example.org');
  expect((await signIn('2', confirmed(guest.email))).account.id).toBe(guest.id);
  expect((await server.request('GET', '/api/session', { as: guest })).status).toBe(401);
  await expect(server.signIn(guest)).rejects.toThrow('401');
});

test.for<[string, string, object, string]>([
  ['an address outside the firm', '3', confirmed('someone@example.org'), 'no-account'],
  ['an address that only ends like the firm’s', '4', confirmed('someone@not-example.com'), 'no-account'],
  [
    'an unconfirmed address',
    '5',
    { email: 'administrator@example.com', email_verified: false },
    'unconfirmed',
  ],
  ['no address', '6', {}, 'unconfirmed'],
  ['a refusal by the provider', '', {}, 'failed'],
])('%s signs nobody in', async ([, login, claims, fault]) => {
  expect(await signIn(login, claims)).toEqual({ page: '/sign-in', fault, account: undefined });
});

test.for<[string, Parameters<typeof signIn>[2], string]>([
  ['another state', (url) => url.searchParams.set('state', 'other'), 'failed'],
  ['another code', (url) => url.searchParams.set('code', 'other'), 'failed'],
  ['a browser that did not start it', (_, jar) => jar.clear(), 'expired'],
])('coming back with %s signs nobody in', async ([, meddle, fault]) => {
  expect(await signIn('7', confirmed('designer@example.com'), meddle)).toMatchObject({
    fault,
    account: undefined,
  });
});

test.for(['//example.org', '/\\example.org', 'https://example.org'])(
  'it will not go on to %s',
  async (next) => {
    expect(
      (await office.server.request('GET', `/api/sso/start?next=${encodeURIComponent(next)}`)).status,
    ).toBe(400);
  },
);

test('the log holds neither the secret nor a code', () => {
  expect(office.server.output).toContain('/api/sso/callback');
  expect([CLIENT_SECRET, 'code='].filter((text) => office.server.output.includes(text))).toEqual([]);
});
