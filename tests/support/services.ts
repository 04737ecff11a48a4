import { execFileSync } from 'node:child_process';
import { chownSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bermCommand, ROOT } from './berm-command.ts';
import { Daemon } from './daemon.ts';
import { freePort } from './free-port.ts';
import { findProgram } from './programs.ts';

/* Real servers on loopback, each with a port and a folder of its own, so that a test may kill them. */

const NOBODY = 65_534;
export const SERVICE_PASSWORD = 'only-for-loopback';

export type Service = Awaited<ReturnType<typeof running>>;

/** PostgreSQL refuses to run as root. */
function place() {
  const cwd = mkdtempSync(join(tmpdir(), 'berm-service-'));
  if (process.getuid?.() !== 0) return { cwd };
  chownSync(cwd, NOBODY, NOBODY);
  return { cwd, uid: NOBODY, gid: NOBODY };
}

async function running(daemon: Daemon, url: string, folder: string) {
  await daemon.start();
  const dispose = async () => {
    await daemon.kill();
    rmSync(folder, { recursive: true, force: true });
  };
  return { daemon, url, dispose };
}

/** Its `url` lacks the name of a database. */
export async function startPostgres() {
  const [options, port] = [place(), await freePort()];
  const setUp = ['-D', 'data', '-U', 'berm', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync'];
  execFileSync(findProgram('initdb'), setUp, options);
  const command = [findProgram('postgres'), '-D', 'data', '-h', '127.0.0.1', '-p', String(port), '-k', ''];
  const daemon = new Daemon(command, /ready to accept connections/, options, 'SIGQUIT');
  return running(daemon, `postgres://berm:${SERVICE_PASSWORD}@127.0.0.1:${port}`, options.cwd);
}

export async function startRedis() {
  const [options, port] = [place(), await freePort()];
  const settings = [
    '--bind',
    '127.0.0.1',
    '--port',
    String(port),
    '--save',
    '',
    '--requirepass',
    SERVICE_PASSWORD,
  ];
  const daemon = new Daemon(
    [findProgram('redis-server'), ...settings],
    /Ready to accept connections/,
    options,
  );
  return running(daemon, `redis://:${SERVICE_PASSWORD}@127.0.0.1:${port}`, options.cwd);
}

/** With `infra/nginx.conf`, of which only the addresses are changed. */
export async function startNginx(servers: { url: string }[]) {
  const [options, port] = [place(), await freePort()];
  const site = readFileSync(join(ROOT, 'infra/nginx.conf'), 'utf8')
    .replace(/berm-(\d):3000/g, (_, number) => new URL(servers[number - 1].url).host)
    .replace('listen 8080', `listen 127.0.0.1:${port}`);
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${name};`,
  );
  const main = `daemon off; pid nginx.pid; error_log stderr notice; events {} http { access_log off; ${paths.join(' ')}\n${site} }`;
  writeFileSync(join(options.cwd, 'nginx.conf'), main);
  const command = [findProgram('nginx'), '-p', options.cwd, '-c', 'nginx.conf', '-e', 'stderr'];
  return running(
    new Daemon(command, /start worker process/, options, 'SIGTERM'),
    `http://127.0.0.1:${port}`,
    options.cwd,
  );
}

export function startWorker(redisUrl: string) {
  const env = { ...process.env, REDIS_URL: redisUrl, BERM_SOLVER_THREADS: '1', BERM_LOG_LEVEL: 'info' };
  return new Daemon([...bermCommand(), 'worker'], /is solving for/, { env }).start();
}
