import Sqlite from 'better-sqlite3';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { berm as runBerm } from '../support/berm-command.ts';
import { BermServer, PASSWORD } from '../support/berm-server.ts';
import { scratchFolder } from '../support/scratch-folder.ts';
import { sharedServer } from '../support/shared-server.ts';

const berm = sharedServer();
const refusal = (words: string) => ({ code: 2, stdout: '', stderr: expect.stringContaining(words) });

describe('berm serve', () => {
  test('listens on 127.0.0.1 unless told, and is healthy once it says so', async () => {
    expect(new URL(berm.server.url).hostname).toBe('127.0.0.1');
    expect(await berm.server.call('GET', '/api/health')).toMatchObject({ status: 'ok' });
  });

  test('behind a proxy, prints and trusts the public address, and marks the cookie as secure', async () => {
    const origin = 'https://berm.example';
    const server = await BermServer.start({ env: { BERM_PUBLIC_URL: `${origin}/` } });
    onTestFinished(() => server.dispose());
    expect(server.setupLink).toContain(`${origin}/setup#`);
    const { email } = await server.addUser('owner');
    const { status, headers } = await server.request('POST', '/api/session', {
      body: { email, password: PASSWORD },
      headers: { origin },
    });
    expect([status, headers.getSetCookie()[0]]).toEqual([200, expect.stringContaining('; Secure')]);
  });

  test.for<[string[], Record<string, string>, string]>([
    [['--port', 'eighty'], {}, '--port: must be a number, not "eighty"'],
    [['--port', '70000'], {}, '--port: must be at most 65535, not 70000'],
    [[], { BERM_SOLVER_THREADS: '0' }, 'BERM_SOLVER_THREADS: must be at least 1, not 0'],
    [[], { BERM_PUBLIC_URL: 'berm.example' }, 'BERM_PUBLIC_URL: must be an address such as'],
  ])('refuses %j %j before it makes a data folder', async ([flags, env, words]) => {
    const cwd = scratchFolder();
    expect(await runBerm(['serve', ...flags], { cwd, env })).toEqual(refusal(words));
    expect(readdirSync(cwd)).toEqual([]);
  });

  test('says so when its port is taken', async () => {
    const { port } = new URL(berm.server.url);
    expect(await runBerm(['serve', '--port', port], { cwd: scratchFolder() })).toEqual(
      refusal('another program is using that port'),
    );
  });

  test('leaves alone a database that it cannot read', async () => {
    const folder = scratchFolder();
    const file = join(folder, 'berm.sqlite');
    const serve = () => runBerm(['serve', '--port', '0', '--data', folder]);
    const newer = new Sqlite(file);
    newer.exec(`create table migrations (version integer, applied_at text);
                with recursive versions(n) as (select 1 union all select n + 1 from versions limit 999)
                insert into migrations select n, '' from versions`);
    newer.close();
    expect(await serve()).toEqual(refusal('written by a newer Berm'));

    writeFileSync(file, 'Not a database at all.');
    expect(await serve()).toEqual(refusal(`The data folder ${folder} cannot be used`));
    expect(readFileSync(file, 'utf8')).toBe('Not a database at all.');
  });
});

describe('berm user add', () => {
  const add = (email, input, ...flags) =>
    runBerm(['user', 'add', email, '--name', 'Checker', '--data', berm.server.dataFolder, ...flags], {
      input,
    });

  test.for([
    ['no line end', 'a', 'with spaces inside'],
    ['a Windows line end and a byte-order mark', 'b', '\uFEFFwith spaces inside\r\n'],
  ])('takes a password with %s, beside a running server', async ([, who, input]) => {
    const email = `${who}@example.com`;
    expect(await add(email, input)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(`Added Checker <${email}>, in`),
    });
    const account = await berm.server.call('POST', '/api/session', {
      body: { email, password: 'with spaces inside' },
    });
    expect(account).toMatchObject({ name: 'Checker', administrator: false });
  });

  test('makes an administrator when told', async () => {
    await add('deputy@example.com', PASSWORD, '--administrator');
    const cookie = await berm.server.signIn({ email: 'deputy@example.com', password: PASSWORD });
    expect((await berm.server.request('GET', '/api/users', { headers: { cookie } })).status).toBe(200);
  });

  test.for([
    ['owner@example.com', PASSWORD, 'There is already an account for owner@example.com.'],
    ['checker', '', 'email: must be an email address'],
    ['c@example.com', 'short\n', 'password: must have at least 8 characters, not 5'],
    ['c@example.com', '', 'No password was given.'],
  ])('refuses %s with the input %j', async ([email, input, words]) => {
    const users = () => berm.server.call('GET', '/api/users', { as: berm.users.owner });
    const before = await users();
    expect(await add(email, input)).toEqual(refusal(words));
    expect(await users()).toEqual(before);
  });
});

describe('berm token create', () => {
  test('prints just a token, which works at once', async () => {
    const env = { BERM_DATA: berm.server.dataFolder };
    const { code, stdout } = await runBerm(['token', 'create', 'Owner@example.com', '--name', 'Nightly'], {
      env,
    });
    expect([code, stdout]).toEqual([0, expect.stringMatching(/^berm_[\w-]{43}\n$/)]);
    const { tokens } = await berm.server.call('GET', '/api/tokens', { as: { token: stdout.trim() } });
    expect(tokens.at(-1).name).toBe('Nightly');
  });

  test('refuses an unknown account, and a folder with no data, which it does not create', async () => {
    const create = (folder) => runBerm(['token', 'create', 'nobody@example.com', '--data', folder]);
    expect(await create(berm.server.dataFolder)).toEqual(
      refusal('There is no account for nobody@example.com.'),
    );
    const mistyped = join(scratchFolder(), 'berm-dtaa');
    expect(await create(mistyped)).toEqual(refusal(`There is no Berm data in ${mistyped}.`));
    expect(existsSync(mistyped)).toBe(false);
  });
});
