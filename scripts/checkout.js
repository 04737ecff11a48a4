// What the other scripts share. It uses no packages, since it runs before any are installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const DIST = resolve(ROOT, process.env.BERM_DIST ?? 'dist');
export const PARTS = ['server', 'web'];

const SHARED_SOURCES = ['package.json', 'package-lock.json', 'tsconfig.json', 'libs', 'docs/examples'];
const SOURCES = { server: ['apps/server', 'apps/cli'], web: ['apps/web'] };
const NOT_SOURCE = /^(node_modules|\.svelte-kit|dist)$|\.test\.ts$/;
const ABI_STAMP = join(ROOT, 'node_modules', '.berm-node-abi');
/** npm's own list of what it has installed, which it writes last. */
const INSTALL_RECORD = join(ROOT, 'node_modules', '.package-lock.json');

/** Runs a command to its end, and exits with it if it fails. */
export function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (error) console.error(`${command} could not be run: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** The script behind a package's command, to be run by this Node on any system. */
export function binOf(packageName, command = packageName) {
  const folder = join(ROOT, 'node_modules', packageName);
  const { bin } = readJson(join(folder, 'package.json'));
  return join(folder, typeof bin === 'string' ? bin : bin[command]);
}

/** Installs the packages if they are missing, differ from the lockfile, or were compiled for another Node. */
export function ensureInstalled() {
  const abi = existsSync(ABI_STAMP) ? readFileSync(ABI_STAMP, 'utf8') : process.versions.modules;
  if (!existsSync(INSTALL_RECORD)) {
    console.error('Installing packages. This takes a few minutes where SQLite has to be compiled.');
    npm('ci', '--include=dev');
  } else if (!matchesLockfile()) {
    npm('install', '--include=dev', '--no-save');
  }
  if (abi !== process.versions.modules) npm('rebuild', 'better-sqlite3');
  writeFileSync(ABI_STAMP, process.versions.modules);
}

function npm(...args) {
  // Installing runs `prepare`, whose build is left to the caller.
  const env = { ...process.env, BERM_SKIP_PREPARE: '1' };
  const options = { env, stdio: ['ignore', 2, 2], shell: process.platform === 'win32' };
  run('npm', [...args, '--no-audit', '--no-fund'], options);
}

/** Builds each part whose sources have changed since it was last built. */
export function ensureBuilt() {
  for (const part of PARTS) {
    const stamp = stampFile(DIST, part);
    if (existsSync(stamp) && readFileSync(stamp, 'utf8') === sourceHash(part)) continue;
    run(process.execPath, [join(ROOT, 'scripts', 'build.js'), '--out', DIST, '--only', part]);
  }
}

/** It lies inside the part's folder, so that it goes when the build does. */
export function stampFile(out, part) {
  return join(out, part, '.source-hash');
}

export function sourceHash(part) {
  const hash = createHash('sha256');
  for (const file of [...SHARED_SOURCES, ...SOURCES[part]].flatMap((path) => filesAt(join(ROOT, path)))) {
    hash.update(`${relative(ROOT, file)}\0`).update(readFileSync(file));
  }
  return hash.digest('hex');
}

function filesAt(path) {
  if (path.endsWith('.json')) return [path];
  return readdirSync(path, { withFileTypes: true })
    .filter((entry) => !NOT_SOURCE.test(entry.name))
    .flatMap((entry) => (entry.isDirectory() ? filesAt(join(path, entry.name)) : [join(path, entry.name)]))
    .sort();
}

function matchesLockfile() {
  const installed = readJson(INSTALL_RECORD).packages;
  return Object.entries(readJson(join(ROOT, 'package-lock.json')).packages)
    .filter(([path, locked]) => path.includes('node_modules/') && !locked.optional && !locked.devOptional)
    .every(([path, locked]) => path in installed && installed[path].version === locked.version);
}

function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}
