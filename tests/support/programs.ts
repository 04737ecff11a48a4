import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const DEBIAN_POSTGRES = '/usr/lib/postgresql';

/** Debian keeps PostgreSQL's programs, and nginx, off a user's PATH. */
export function findProgram(name: string) {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES).sort().reverse() : [];
  const folders = [
    ...versions.map((version) => join(DEBIAN_POSTGRES, version, 'bin')),
    ...(process.env.PATH ?? '').split(delimiter),
    '/usr/sbin',
  ];
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

/** Whether all these programs are here. If not, it says what is skipped. */
export function hasPrograms(tests: string, ...names: string[]) {
  const missing = names.filter((name) => !findProgram(name));
  if (missing.length > 0) console.warn(`Skipping ${tests}: ${missing.join(', ')} is not installed.`);
  return missing.length === 0;
}
