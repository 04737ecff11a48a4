import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { berm as runBerm, ROOT, runCommand } from '../support/berm-command.ts';
import { sharedServer } from '../support/shared-server.ts';

const berm = sharedServer();
const page = (name: string) => readFileSync(join(ROOT, 'docs', name), 'utf8');
const firstExample = (name: string) => /```\w+\n([^]*?)```/.exec(page(name))![1];

test('the manual’s project file solves and passes', async () => {
  const { code, stdout } = await runBerm(['run', '-'], { input: firstExample('project-file.md') });
  expect([code, stdout]).toEqual([0, expect.stringContaining('long-term: passes')]);
});

test('the manual’s sync script edits a project with the stock client', async () => {
  const project = await berm.project();
  const env = { SYNC_URL: berm.server.syncUrl, PROJECT_ID: project.id, TOKEN: berm.users.owner.token };
  const script = await runCommand([process.execPath, '--input-type=module'], {
    input: firstExample('sync.md'),
    cwd: ROOT,
    env,
  });
  expect(script.code, script.stderr).toBe(0);
  expect((await project.model()).materials.clay.strength.cohesion).toBe(6);
});

test('the manual lists every route', async () => {
  const { paths } = await berm.server.call('GET', '/api/openapi.json');
  const routes = Object.entries<object>(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path.replace(/\{(\w+)\}/g, ':$1')}`),
  );
  const listed = [...page('api.md').matchAll(/^\| `([A-Z]+ \/api\S+)`/gm)].map(([, route]) => route);
  expect(listed.sort()).toEqual(routes.sort());
});
