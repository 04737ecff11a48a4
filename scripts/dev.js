// npm run dev [-- --port N --server-port N --data DIR]
// Serves the web app from Vite, in front of a server that is rebuilt and restarted on change.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { binOf, ensureInstalled, ROOT } from './checkout.js';

const { values } = parseArgs({
  options: {
    port: { type: 'string', default: '5173' },
    'server-port': { type: 'string', default: '3000' },
    data: { type: 'string' },
  },
});
const HOST = '127.0.0.1';
const outDir = join(ROOT, 'node_modules', '.cache', 'berm-dev', 'server');
const pageUrl = `http://${HOST}:${values.port}`;

ensureInstalled();
const { build } = await import('vite');

const web = spawn(
  process.execPath,
  [binOf('vite'), 'dev', '--host', HOST, '--port', values.port, '--strictPort'],
  {
    cwd: join(ROOT, 'apps', 'web'),
    env: { ...process.env, BERM_SERVER_URL: `http://${HOST}:${values['server-port']}` },
    stdio: ['ignore', 'inherit', 'inherit'],
  },
);

let server;
let lastRestart = Promise.resolve();

async function stopServer() {
  if (!server || server.exitCode !== null || server.signalCode !== null) return;
  server.kill();
  await once(server, 'exit');
}

async function restartServer() {
  await stopServer();
  const flags = [
    '--host',
    HOST,
    '--port',
    values['server-port'],
    ...(values.data ? ['--data', values.data] : []),
  ];
  server = spawn(process.execPath, ['--enable-source-maps', join(outDir, 'main.js'), 'serve', ...flags], {
    // Pages come from Vite's port, so that is the origin to trust and to print.
    env: { ...process.env, BERM_PUBLIC_URL: pageUrl },
    stdio: ['ignore', 'inherit', 'inherit'],
  });
}

const watcher = await build({
  configFile: join(ROOT, 'apps', 'server', 'vite.config.js'),
  build: { outDir, sourcemap: true, watch: {} },
});
watcher.on('event', ({ code }) => {
  if (code === 'BUNDLE_END') lastRestart = lastRestart.then(restartServer);
});

async function stop() {
  web.kill();
  await watcher.close();
  await lastRestart.then(stopServer);
  process.exit(web.exitCode ?? 0);
}

process.on('SIGINT', stop).on('SIGTERM', stop);
web.on('exit', stop);
