import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import WebSocket from 'ws';
import { ROOT } from '../support/berm-command.ts';
import { freePort } from '../support/free-port.ts';
import { freshCheckout, NEWCOMER_ENV, shell } from '../support/fresh-checkout.ts';

const INSTALL_MS = 15 * 60_000;

/** Starts an npm script, and resolves once its server answers. `stop` is Ctrl+C, which reaches the whole group. */
async function serveWith(cwd: string, script: string, ...flags: string[]) {
  const port = await freePort();
  const child = spawn('npm', ['run', script, '--', '--port', String(port), ...flags], {
    cwd,
    env: { ...process.env, ...NEWCOMER_ENV },
    detached: true,
  });
  const closed = once(child, 'close');
  let isRunning = true;
  void closed.then(() => (isRunning = false));
  const signal = (name: NodeJS.Signals) => isRunning && process.kill(-child.pid!, name);
  onTestFinished(() => void signal('SIGKILL'));

  const running = {
    url: `http://127.0.0.1:${port}`,
    output: '',
    get: (path: string) => fetch(running.url + path).then((response) => response.text(), String),
    stop: async () => signal('SIGINT') && (await closed),
  };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (running.output += text));
  const isUp = async () =>
    (await running.get('/api/health')).includes('"ok"') && running.output.includes('Its data is in');
  await expect
    .poll(async () => !isRunning || (await isUp()), { timeout: INSTALL_MS, interval: 250 })
    .toBe(true);
  expect(isRunning, running.output).toBe(true);
  return running;
}

function replaceIn(file: string, before: string, after: string) {
  const text = readFileSync(file, 'utf8');
  expect(text).toContain(before);
  writeFileSync(file, text.replace(before, after));
}

// One test, since every step needs the install that the first one makes.
test('in a fresh clone, npm start installs, builds and serves; builds follow the source; npm run dev reloads', async () => {
  const checkout = await freshCheckout();
  const controller = join(checkout, 'apps/server/src/http/server.controller.ts');

  const first = await serveWith(checkout, 'start');
  expect(first.output).toContain(`${first.url}/setup#`);
  expect(await first.get('/setup')).toContain('/_app/immutable/');
  await first.stop();
  expect(await shell(checkout, 'git', 'status', '--porcelain')).toBe('');

  replaceIn(controller, 'Answers once the server is ready', 'Edited before a start');
  const second = await serveWith(checkout, 'start');
  expect(await second.get('/api/openapi.json')).toContain('Edited before a start');
  expect(second.output).not.toMatch(/Installing|Building the web app/);
  await second.stop();

  rmSync(join(checkout, 'dist', 'server'), { recursive: true });
  await shell(checkout, 'npm', 'test', '--', '--project=integration', 'cli-run', '-t', 'prints its version');

  const dev = await serveWith(checkout, 'dev', '--server-port', String(await freePort()));
  expect(await dev.get('/')).toContain('@sveltejs/kit');
  const [closeCode] = await once(
    new WebSocket(`${dev.url.replace('http', 'ws')}/sync/any`, { origin: dev.url }),
    'close',
  );
  expect(closeCode).toBe(4401);
  replaceIn(controller, 'Edited before a start', 'Edited while it ran');
  await expect.poll(() => dev.get('/api/openapi.json'), { interval: 250 }).toContain('Edited while it ran');
  replaceIn(join(checkout, 'apps/web/src/app.html'), '</head>', '<meta name="edited" /></head>');
  await expect.poll(() => dev.get('/'), { interval: 250 }).toContain('<meta name="edited" />');
  await dev.stop();
});

test('the lockfile holds no download address', () => {
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
  expect(Object.values<any>(packages).filter(({ resolved, link }) => resolved && !link)).toEqual([]);
});
