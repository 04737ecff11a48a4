import { createHash } from 'node:crypto';
import { beforeAll, describe, expect, test } from 'vitest';
import * as z from 'zod';
import { PASSWORD } from '../support/berm-server.ts';
import { sharedServer } from '../support/shared-server.ts';
import { wedgeProject } from '../support/wedge.ts';

// The account `owner` is also the administrator.
const berm = sharedServer(['editor', 'reviewer', 'viewer', 'stranger', 'guest']);
const CALLERS = ['nobody', 'stranger', 'viewer', 'reviewer', 'editor', 'owner'] as const;
const SCAN = Buffer.from('a scan');
const WHOLE = { kind: 'path', path: [] };

/** A route, the status that it gives each of CALLERS, and its body or how to make it. */
// prettier-ignore
const ROUTES: [string, number[], unknown?][] = [
  ['GET /api/health',                                      [200, 200, 200, 200, 200, 200]],
  ['GET /api/project.schema.json',                         [200, 200, 200, 200, 200, 200]],
  ['GET /api/setup',                                       [200, 200, 200, 200, 200, 200]],
  ['POST /api/setup',                                      [409, 409, 409, 409, 409, 409], { token: '', email: 'a@example.com', name: 'A', password: PASSWORD }],
  ['POST /api/session',                                    [200, 200, 200, 200, 200, 200], { email: 'guest@example.com', password: PASSWORD }],
  ['GET /api/session',                                     [401, 200, 200, 200, 200, 200]],
  ['DELETE /api/session',                                  [401, 204, 204, 204, 204, 204]],
  ['GET /api/status',                                      [401, 403, 403, 403, 403, 200]],
  ['GET /api/metrics',                                     [401, 403, 403, 403, 403, 200]],
  ['GET /api/sso',                                         [200, 200, 200, 200, 200, 200]],
  ['GET /api/sso/start',                                   [404, 404, 404, 404, 404, 404]],
  ['GET /api/sso/callback',                                [404, 404, 404, 404, 404, 404]],
  ['GET /api/users',                                       [401, 403, 403, 403, 403, 200]],
  ['POST /api/users',                                      [401, 403, 403, 403, 403, 201], { email: 'new@example.com', name: 'New', password: PASSWORD }],
  ['GET /api/tokens',                                      [401, 200, 200, 200, 200, 200]],
  ['POST /api/tokens',                                     [401, 201, 201, 201, 201, 201], { name: 'Script' }],
  ['DELETE /api/tokens/{tokenId}',                         [401, 404, 404, 404, 404, 204]],
  ['GET /api/projects',                                    [401, 200, 200, 200, 200, 200]],
  ['POST /api/projects',                                   [401, 201, 201, 201, 201, 201], { format: 1 }],
  ['GET /api/projects/{id}',                               [401, 404, 200, 200, 200, 200]],
  ['GET /api/projects/{id}/model',                         [401, 404, 200, 200, 200, 200]],
  ['PATCH /api/projects/{id}/model',                       [401, 404, 403, 403, 200, 200], { title: 'Patched' }],
  ['GET /api/projects/{id}/events',                        [401, 404, 200, 200, 200, 200]],
  ['GET /api/projects/{id}/results',                       [401, 404, 200, 200, 200, 200]],
  ['POST /api/projects/{id}/analyses/{analysisId}/cancel', [401, 404, 403, 403, 204, 204]],
  ['POST /api/projects/{id}/analyses/{analysisId}/restart',[401, 404, 403, 403, 204, 204]],
  ['GET /api/projects/{id}/members',                       [401, 404, 200, 200, 200, 200]],
  ['PUT /api/projects/{id}/members/{email}',               [401, 404, 403, 403, 403, 200], { role: 'owner' }],
  ['DELETE /api/projects/{id}/members/{email}',            [401, 404, 403, 403, 403, 204]],
  ['POST /api/projects/{id}/attachments',                  [401, 404, 403, 403, 201, 201], 'a sketch'],
  ['GET /api/projects/{id}/attachments/{hash}',            [401, 404, 200, 200, 200, 200]],
  ['PATCH /api/projects/{id}',                             [401, 404, 403, 403, 200, 200], { title: 'Renamed' }],
  ['POST /api/projects/{id}/duplicate',                    [401, 404, 201, 201, 201, 201], { title: 'Copy' }],
  ['POST /api/projects/{id}/restore',                      [401, 404, 403, 403, 200, 200], { seq: 1 }],
  ['GET /api/projects/{id}/timeline',                      [401, 404, 200, 200, 200, 200]],
  ['GET /api/projects/{id}/authors',                       [401, 404, 200, 200, 200, 200]],
  ['GET /api/projects/{id}/field-history',                 [401, 404, 200, 200, 200, 200]],
  ['GET /api/projects/{id}/headlines',                     [401, 404, 200, 200, 200, 200]],
  ['GET /api/projects/{id}/trend',                         [401, 404, 200, 200, 200, 200]],
  ['GET /api/projects/{id}/breaking-edit',                 [401, 404, 200, 200, 200, 200]],
  ['GET /api/projects/{id}/revisions',                     [401, 404, 200, 200, 200, 200]],
  ['POST /api/projects/{id}/revisions',                    [401, 404, 403, 403, 201, 201], { name: 'B' }],
  ['GET /api/projects/{id}/revisions/{revisionId}/results',    [401, 404, 200, 200, 200, 200]],
  ['POST /api/projects/{id}/revisions/{revisionId}/requests',  [401, 404, 403, 403, 201, 201], {}],
  ['POST /api/projects/{id}/revisions/{revisionId}/decisions', [401, 404, 403, 201, 201, 403], ({ revision }) => ({ verdict: 'approved', revisionHash: revision.hash })],
  ['GET /api/projects/{id}/threads',                       [401, 404, 200, 200, 200, 200]],
  ['POST /api/projects/{id}/threads',                      [401, 404, 403, 201, 201, 201], { anchor: WHOLE, text: 'Why?' }],
  ['POST /api/projects/{id}/threads/{threadId}/comments',  [401, 404, 403, 201, 201, 201], { text: 'Because.' }],
  ['PATCH /api/projects/{id}/threads/{threadId}',          [401, 404, 403, 200, 200, 200], { resolved: true }],
  ['GET /api/projects/{id}/options',                       [401, 404, 200, 200, 200, 200]],
  ['POST /api/projects/{id}/options',                      [401, 404, 403, 403, 201, 201], { name: 'Berm' }],
  ['PATCH /api/projects/{id}/options/{optionId}',          [401, 404, 403, 403, 200, 200], { closed: true }],
  ['GET /api/projects/{id}/options/{optionId}/merge',      [401, 404, 200, 200, 200, 200]],
  ['POST /api/projects/{id}/options/{optionId}/merge',     [401, 404, 403, 403, 200, 200], { optionSeq: 2 }],
  ['GET /api/projects/{id}/audit',                         [401, 404, 200, 200, 200, 200]],
  ['GET /api/projects/{id}/audit.csv',                     [401, 404, 200, 200, 200, 200]],
  ['GET /api/projects/{id}/report',                        [401, 404, 200, 200, 200, 200]],
  ['GET /api/projects/{id}/archive',                       [401, 404, 200, 200, 200, 200]],
  ['POST /api/archives',                                   [401, 201, 201, 201, 201, 201], ({ project }) => project.get('/archive')],
  ['GET /api/inbox',                                       [401, 200, 200, 200, 200, 200]],
  ['POST /api/inbox/read',                                 [401, 204, 204, 204, 204, 204], {}],
  ['GET /api/projects/{id}/invitations',                   [401, 404, 403, 403, 403, 200]],
  ['POST /api/projects/{id}/invitations',                  [401, 404, 403, 403, 403, 201], { role: 'viewer' }],
  ['DELETE /api/projects/{id}/invitations/{invitationId}', [401, 404, 403, 403, 403, 204]],
  ['POST /api/invitations/look',                           [200, 200, 200, 200, 200, 200], ({ token }) => ({ token })],
  ['POST /api/invitations/accept',                         [401, 404, 404, 404, 404, 404], { token: 'a guess' }],
  ['POST /api/password',                                   [401, 204, 204, 204, 204, 204], { current: PASSWORD, password: PASSWORD }],
  ['POST /api/password-reset',                             [404, 404, 404, 404, 404, 404], { token: 'a guess', password: PASSWORD }],
  ['POST /api/users/{userId}/reset-link',                  [401, 403, 403, 403, 403, 201]],
  ['PATCH /api/users/{userId}',                            [401, 403, 403, 403, 403, 200], { disabled: false }],
];

const QUERIES = {
  'field-history': '?path=["materials","soil"]',
  headlines: '?at=1,2',
  'breaking-edit': '?analysis=wedge&check=stability',
};

let openApi;
beforeAll(async () => {
  openApi = await berm.server.call('GET', '/api/openapi.json');
});

const operations = () =>
  Object.entries<any>(openApi.paths).flatMap(([path, methods]) =>
    Object.entries<any>(methods).map(([method, operation]) => ({
      route: `${method.toUpperCase()} ${path}`,
      operation,
    })),
  );

/** Holds an answer against what the OpenAPI document says of it. */
function expectDescribed(route: string, { status, headers, body }) {
  const { responses } = operations().find((entry) => entry.route === route)!.operation;
  const described = status < 400 ? responses[status] : responses.default;
  expect(described).toBeDefined();
  if (!described.content) return;
  const { schema } = described.content[headers.get('content-type').split(';')[0]];
  const whole = JSON.stringify({ ...schema, definitions: openApi.components.schemas });
  const local = JSON.parse(whole.replaceAll('#/components/schemas/', '#/definitions/'));
  expect(z.fromJSONSchema(local, { defaultTarget: 'openapi-3.0' }).safeParse(body).error).toBeUndefined();
}

describe('each route answers the four roles, a stranger and nobody as it should, in the form that OpenAPI gives', () => {
  test.for(ROUTES)('%s', async ([route, statuses, given]) => {
    const { server, users } = berm;
    const attachments = { scan: { mediaType: 'image/png', data: SCAN.toString('base64') } };
    const project = await berm.project({ ...wedgeProject(), attachments });
    for (const role of ['editor', 'reviewer', 'viewer'] as const) await project.share(users[role], role);
    await project.share(users.guest, 'viewer');
    await project.results();
    const revision = await project.post('/revisions', { name: 'A' });
    await project.post(`/revisions/${revision.id}/requests`, {});
    const thread = await project.post('/threads', {
      anchor: WHOLE,
      text: 'See this',
      mentions: [users.viewer.id],
    });
    const option = await project.branch('Nails');
    await option.patch({ notes: 'With nails' });
    const { id: invitationId, token } = await project.post('/invitations', { role: 'viewer' });
    const body = typeof given === 'function' ? await given({ project, revision, token }) : given;
    const parameters = {
      id: project.id,
      invitationId,
      userId: users.guest.id,
      revisionId: revision.id,
      threadId: thread.id,
      optionId: option.id,
      analysisId: 'wedge',
      email: users.guest.email,
      hash: createHash('sha256').update(SCAN).digest('hex'),
      tokenId: (await server.call('POST', '/api/tokens', { as: users.owner, body: {} })).id,
    };
    const [method, path] = route.replace(/\{(\w+)\}/g, (_, name) => parameters[name]).split(' ');

    for (const [index, caller] of CALLERS.entries()) {
      const journal = await project.events();
      const answer = await server.request(method, path + (QUERIES[route.split('/').at(-1)] ?? ''), {
        as: caller === 'nobody' ? undefined : users[caller],
        body,
      });
      expect(answer.status, caller).toBe(statuses[index]);
      expectDescribed(route, answer);
      if (answer.status >= 400) expect(await project.events()).toEqual(journal);
    }
  });
});

test('OpenAPI lists exactly these routes, each with a summary and its parameters', () => {
  expect(
    operations()
      .map(({ route }) => route)
      .sort(),
  ).toEqual(ROUTES.map(([route]) => route).sort());
  for (const { route, operation } of operations()) {
    expect(operation.summary, route).toBeTruthy();
    expect(operation.security, route).toEqual(operation['x-access'] === 'anyone' ? [{}] : undefined);
    const declared = operation.parameters
      .filter((parameter) => parameter.in === 'path')
      .map(({ name }) => `{${name}}`);
    expect(declared.sort(), route).toEqual((route.match(/\{\w+\}/g) ?? []).sort());
    expect('requestBody' in operation, route).toBe(ROUTES.find(([listed]) => listed === route)!.length === 3);
  }
  const { parameters } = openApi.paths['/api/projects/{id}/results'].get;
  expect(parameters.map(({ name }) => name).sort()).toEqual(['at', 'id', 'wait']);
});

test('every reference in OpenAPI leads somewhere', () => {
  const names = [...JSON.stringify(openApi).matchAll(/"\$ref":"([^"]*)"/g)].map(([, reference]) => reference);
  const known = Object.keys(openApi.components.schemas).map((name) => `#/components/schemas/${name}`);
  expect(new Set(names)).toEqual(new Set(known));
});

test('a project that is not shared looks like one that does not exist, even to the administrator', async () => {
  const { server, users } = berm;
  const id = await server.createProject(users.stranger, { format: 1 });
  const hidden = await server.request('GET', `/api/projects/${id}/model`, { as: users.owner });
  const missing = await server.request('GET', '/api/projects/unknown/model', { as: users.owner });
  expect(hidden.status).toBe(404);
  expect(hidden.body).toEqual(missing.body);
  const { projects } = await server.call('GET', '/api/projects', { as: users.owner });
  expect(projects.map((project) => project.id)).not.toContain(id);
});

test.for([
  ['/api/nothing', 404],
  ['/api/projects/%E0%A4%A/model', 400],
])('%s is a problem with status %i', async ([path, expected]) => {
  const { status, headers, body } = await berm.server.request('GET', path as string, {
    as: berm.users.owner,
  });
  expect([status, body.status]).toEqual([expected, expected]);
  expect(headers.get('content-type')).toContain('application/problem+json');
});

describe('the web app', () => {
  test.for(['/', '/projects/any', '/setup'])(
    'is served at %s, where only its own scripts may run',
    async (path) => {
      const { status, headers, body } = await berm.server.request('GET', path);
      expect([status, headers.get('content-type')]).toEqual([200, 'text/html; charset=utf-8']);
      expect(headers.get('content-security-policy')).toMatch(
        /script-src 'self' 'wasm-unsafe-eval' 'sha256-[^;]*';/,
      );
      expect(headers.get('x-frame-options')).toBe('DENY');
      const script = await berm.server.request('GET', /\/_app\/immutable\/[^"]+\.js/.exec(body)![0]);
      expect([script.status, script.headers.get('cache-control')]).toEqual([
        200,
        expect.stringContaining('immutable'),
      ]);
    },
  );

  test.for(['/_app/missing.js', '/_app/..%2f..%2fserver/main.js'])('has no file at %s', async (path) => {
    expect((await berm.server.request('GET', path)).status).toBe(404);
  });
});
