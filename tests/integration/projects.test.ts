import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { BAD_FILES, ENCODINGS } from '../support/bad-files.ts';
import { exampleProject } from '../support/berm-server.ts';
import { sharedServer } from '../support/shared-server.ts';
import { SyncClient } from '../support/sync-client.ts';
import { wedgeProject, wedgeSoil } from '../support/wedge.ts';

const berm = sharedServer(['colleague']);
const send = (method, path, body?, headers = {}) =>
  berm.server.request(method, path, { as: berm.users.owner, body, headers });
const storedRows = () =>
  berm
    .database()
    .prepare('select (select count(*) from events) + (select count(*) from attachment_contents)')
    .pluck()
    .get();

function expectProblem({ status, headers, body }, expectedStatus: number, words: string) {
  expect([status, body.status]).toEqual([expectedStatus, expectedStatus]);
  expect(headers.get('content-type')).toContain('application/problem+json');
  expect(body.detail).toContain(words);
  expect(JSON.stringify(body)).not.toMatch(/\.js:\d/);
}

describe('creating a project', () => {
  test('gives the file back as it was written, and lists it under its title', async () => {
    const project = await berm.project(exampleProject());
    expect(await project.model()).toEqual(exampleProject());
    await project.patch({ title: `Ω "cut"; drop table projects; <b>` });
    const { projects } = await berm.server.call('GET', '/api/projects', { as: berm.users.owner });
    expect(projects[0]).toMatchObject({
      id: project.id,
      title: `Ω "cut"; drop table projects; <b>`,
      role: 'owner',
      seq: 2,
    });
    await project.patch({ title: null });
    expect((await project.get('')).title).toBe('Untitled project');
  });

  test.for(ENCODINGS)('reads %s, whatever the content type', async ([, encode]) => {
    const file = { ...wedgeProject(), title: 'Böschung φ′ 🏔' };
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    const { body } = await send('POST', '/api/projects', encode(JSON.stringify(file, null, 2)), headers);
    expect((await send('GET', `/api/projects/${body.id}/model`)).body).toEqual(file);
  });

  test.for(BAD_FILES)('refuses %s, and stores nothing', async ([, file, words]) => {
    const before = storedRows();
    expectProblem(await send('POST', '/api/projects', file), 400, words);
    expect(storedRows()).toBe(before);
  });

  test('gives the path of each bad field', async () => {
    const file = { format: 1, title: 5, materials: { 'a.b': wedgeSoil({ unitWeight: -1 }) } };
    expect((await send('POST', '/api/projects', file)).body.errors).toEqual([
      { path: ['title'], message: 'must be text, not 5' },
      { path: ['materials', 'a.b', 'unitWeight'], message: 'must be more than 0, not -1' },
    ]);
  });

  test('refuses a body that is too large, compressed or a form', async () => {
    expectProblem(await send('POST', '/api/projects', new Uint8Array(33 * 2 ** 20)), 413, '32 MB');
    expectProblem(
      await send('POST', '/api/projects', '{}', { 'content-encoding': 'gzip' }),
      415,
      'Content-Encoding',
    );
    const form = { 'content-type': 'multipart/form-data; boundary=x' };
    expectProblem(await send('POST', '/api/projects', '--x--', form), 415, 'not as a form');
  });

  test('takes ids that every object inherits, such as "constructor"', async () => {
    const file = wedgeProject();
    file.materials = { constructor: file.materials.soil };
    file.sections.main.regions.ground.material = 'constructor';
    file.analyses = {
      toString: file.analyses.wedge,
      valueOf: { ...file.analyses.wedge, section: 'hasOwnProperty' },
    };
    const project = await berm.project(file);
    const statuses = Object.entries<any>(await project.results()).map(([id, result]) => [id, result.status]);
    expect(statuses.sort()).toEqual([
      ['toString', 'solved'],
      ['valueOf', 'invalid'],
    ]);
    expect(JSON.stringify((await project.model()).materials)).toContain('"constructor"');
  });
});

describe('a merge patch', () => {
  test.for(['application/merge-patch+json', 'application/json'])(
    'as %s sets, adds and removes, and reaches open sockets',
    async (type) => {
      const project = await berm.project(wedgeProject());
      const client = await SyncClient.open(berm.server, project.id, berm.users.owner);
      const patch = { title: null, materials: { soil: { strength: { cohesion: 12 } }, fill: wedgeSoil() } };
      expect((await send('PATCH', `${project.path}/model`, patch, { 'content-type': type })).body).toEqual({
        seq: 2,
      });

      const expected = wedgeProject({ cohesion: 12 });
      expected.materials.fill = wedgeSoil();
      delete expected.title;
      expect(await project.model()).toEqual(expected);
      await expect.poll(() => client.file).toEqual(expected);
      expect(await project.get('/model?at=1')).toEqual(wedgeProject());
    },
  );

  test('that changes nothing adds no event', async () => {
    const project = await berm.project(wedgeProject());
    expect([await project.patch({}), await project.patch(wedgeProject())]).toEqual([1, 1]);
  });

  test('that names another strength model replaces the strength whole', async () => {
    const project = await berm.project(wedgeProject());
    const strength = { model: 'undrained', su: 40 };
    await project.patch({ materials: { soil: { strength } } });
    expect((await project.model()).materials.soil).toEqual({ unitWeight: 20, strength });
  });

  test('merges with a colleague’s offline edit of another vertex', async () => {
    const project = await berm.project(wedgeProject());
    const client = await SyncClient.open(berm.server, project.id, berm.users.owner);
    client.provider.disconnect();
    client.at('sections.main.regions.ground.polygon.0').set('at', [0, -2]);
    const { polygon } = wedgeProject().sections.main.regions.ground;
    await project.patch({
      sections: { main: { regions: { ground: { polygon: polygon.with(1, [50, -3]) } } } },
    });
    client.provider.connect();
    await client.saved();
    expect((await project.model()).sections.main.regions.ground.polygon).toEqual([
      [0, -2],
      [50, -3],
      ...polygon.slice(2),
    ]);
  });

  test.for<[string, unknown, string]>([
    [
      'a wrong type',
      { materials: { soil: { unitWeight: 'heavy' } } },
      'materials.soil.unitWeight: must be a number',
    ],
    ['a misspelt key', { material: {} }, 'did you mean "materials"?'],
    [
      'a misspelt id, which would make half a soil',
      { materials: { soyl: { unitWeight: 18 } } },
      'materials.soyl.strength: is missing',
    ],
    [
      'one good and one bad change',
      { title: 'Good', waterUnitWeight: -1 },
      'waterUnitWeight: must be more than 0',
    ],
    ['a newer format', { format: 2 }, 'newer format 2'],
    ['a list for a collection', { materials: [] }, 'materials: must be an object keyed by id'],
    ['a JSON Patch', [{ op: 'remove', path: '/title' }], 'A merge patch must be a JSON object'],
    ['broken JSON', '{"title": ', 'not valid JSON'],
    [
      'an attachment beside a bad change',
      { title: 5, attachments: { a: { mediaType: 'text/csv', data: 'QQ==' } } },
      'title: must be text',
    ],
  ])('with %s is refused, and changes nothing', async ([, patch, words]) => {
    const project = await berm.project(wedgeProject());
    const before = storedRows();
    expectProblem(await send('PATCH', `${project.path}/model`, patch), 400, words);
    expect(await project.model()).toEqual(wedgeProject());
    expect(storedRows()).toBe(before);
  });

  test('cannot grow the model past its limit', async () => {
    const project = await berm.project({ format: 1 });
    const soils = (prefix) =>
      Array.from({ length: 150 }, (_, n) => [prefix + n, { ...wedgeSoil(), notes: 'x'.repeat(20_000) }]);
    await project.patch({ materials: Object.fromEntries(soils('a')) });
    expectProblem(
      await send('PATCH', `${project.path}/model`, { materials: Object.fromEntries(soils('b')) }),
      400,
      '4 MB',
    );
  });
});

test.for([
  ['/model?at=0', 'at: must be at least 1, not 0'],
  ['/model?at=2', 'at: must be at most 1, the last event, not 2'],
  ['/model?at=first', 'at: must be a number, not "first"'],
  ['/model?At=1', 'At: is not a known key; did you mean "at"?'],
  ['/results?at=2', 'at: must be at most 1'],
  ['/results?wait=yes', 'wait: must be one of "true", "false"'],
  ['/events?limit=0', 'limit: must be at least 1'],
  ['/events?after=1&after=2', 'after: must be a number'],
])('the query %s is refused', async ([route, words]) => {
  const project = await berm.project({ format: 1 });
  expectProblem(await send('GET', project.path + route), 400, words);
});

describe('members', () => {
  test('are added, changed and removed by email, and each change is journalled once', async () => {
    const project = await berm.project({ format: 1 });
    const path = `${project.path}/members/${encodeURIComponent('Colleague@Example.com')}`;
    const colleague = { id: berm.users.colleague.id, name: 'Colleague', email: 'colleague@example.com' };
    for (const role of ['viewer', 'viewer', 'editor'])
      expect((await send('PUT', path, { role })).body).toEqual({ ...colleague, role });
    expect((await project.get('/members')).members).toMatchObject([{ role: 'editor' }, { role: 'owner' }]);
    await berm.server.call('DELETE', path, { as: berm.users.colleague });

    expect((await project.events()).slice(1)).toMatchObject([
      { type: 'member', actor: { name: 'Owner' }, payload: { user: colleague, role: 'viewer' } },
      { type: 'member', actor: { name: 'Owner' }, payload: { user: colleague, role: 'editor' } },
      { type: 'member', actor: { name: 'Colleague' }, payload: { user: colleague, role: null } },
    ]);
  });

  test('need an account and a known role', async () => {
    const { path } = await berm.project({ format: 1 });
    expectProblem(
      await send('PUT', `${path}/members/nobody@example.com`, { role: 'viewer' }),
      404,
      'no account',
    );
    expectProblem(
      await send('PUT', `${path}/members/colleague@example.com`, { role: 'editer' }),
      400,
      'did you mean "editor"?',
    );
  });

  test('always include an owner, even when two step down at once', async () => {
    const { server, users } = berm;
    const project = await berm.project({ format: 1 });
    expectProblem(
      await send('DELETE', `${project.path}/members/owner@example.com`),
      409,
      'must keep one owner',
    );
    await project.share(users.colleague, 'owner');
    const stepDown = (as) =>
      server.request('PUT', `${project.path}/members/${as.email}`, { as, body: { role: 'viewer' } });
    const answers = await Promise.all([users.owner, users.colleague].map(stepDown));
    expect(answers.map((answer) => answer.status).sort()).toEqual([200, 409]);
  });
});

describe('an attachment', () => {
  const content = Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>');
  const hash = createHash('sha256').update(content).digest('hex');
  const fileWith = (mediaType) => ({
    format: 1,
    attachments: { plan: { mediaType, data: content.toString('base64') } },
  });

  test('is inline in the file, and only a hash in the shared document', async () => {
    const project = await berm.project(fileWith('image/svg+xml'));
    const client = await SyncClient.open(berm.server, project.id, berm.users.owner);
    expect(client.file.attachments).toEqual({ plan: { mediaType: 'image/svg+xml', hash } });
    expect(await project.model()).toMatchObject(fileWith('image/svg+xml'));
  });

  test('never opens as a page, and is not reached through another project', async () => {
    const project = await berm.project(fileWith('text/html'));
    const { headers, body } = await send('GET', `${project.path}/attachments/${hash}`);
    expect(body).toBe(String(content));
    expect([headers.get('content-type'), headers.get('content-disposition')]).toEqual([
      'application/octet-stream',
      'attachment',
    ]);

    const other = await berm.project({ format: 1, attachments: { plan: { mediaType: 'text/html', hash } } });
    expect((await send('GET', `${other.path}/attachments/${hash}`)).status).toBe(404);
    expect((await other.model()).attachments.plan).not.toHaveProperty('data');
  });
});
