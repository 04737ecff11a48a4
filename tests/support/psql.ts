import { execFileSync } from 'node:child_process';
import { findProgram } from './programs.ts';

function psql(url: string, input: string) {
  const flags = ['--no-psqlrc', '--tuples-only', '--no-align', '--set', 'ON_ERROR_STOP=1', url];
  return execFileSync(findProgram('psql'), flags, { input, encoding: 'utf8', maxBuffer: 2 ** 28 }).trim();
}

function literal(value: unknown) {
  if (value instanceof Uint8Array) return `'\\x${Buffer.from(value).toString('hex')}'`;
  return `'${String(value).replaceAll("'", "''")}'`;
}

function revive(_key: string, value: unknown) {
  return typeof value === 'string' && value.startsWith('\\x') ? Buffer.from(value.slice(2), 'hex') : value;
}

/** Gives the address of the database, which may be there already. */
export function createDatabase(postgresUrl: string, name: string) {
  const wanted = `select 'create database "${name}"' where not exists (select from pg_database where datname = '${name}')`;
  psql(`${postgresUrl}/postgres`, `${wanted}\\gexec`);
  return `${postgresUrl}/${name}`;
}

/** As much of better-sqlite3's interface as the tests use, so that the same test can look into either database. */
export function postgresDatabase(url: string) {
  const prepare = (statement: string, isPlucked = false) => {
    const bound = (values: unknown[]) => statement.replaceAll('?', () => literal(values.shift()));
    const all = (...values: unknown[]) => {
      const rows = psql(url, `select coalesce(json_agg(found), '[]') from (${bound(values)}) found`);
      return JSON.parse(rows, revive).map((row) => (isPlucked ? Object.values(row)[0] : row));
    };
    return {
      all,
      get: (...values: unknown[]) => all(...values)[0],
      run: (...values: unknown[]) => ({ changes: Number(psql(url, bound(values)).split(' ').at(-1)) }),
      pluck: () => prepare(statement, true),
    };
  };
  return { prepare, exec: (statements: string) => void psql(url, statements) };
}
