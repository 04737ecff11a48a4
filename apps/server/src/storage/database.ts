import Sqlite from 'better-sqlite3';
import { type Dialect, Kysely } from 'kysely';
import type { Storage } from '../settings.ts';
import { migrate } from './migrate.ts';
import { openFolder, requireData, WriteLockingDialect } from './sqlite.ts';
import type { Tables } from './tables.ts';

/** SQLite has one connection: a query on the database from inside a transaction would wait for ever. */
export class Database extends Kysely<Tables> {}

/** The database or a transaction on it. */
export type Queries = Kysely<Tables>;

/** The database as it stood at one moment, while others go on writing. */
export interface Snapshot {
  readonly queries: Queries;
  readonly end: () => Promise<void>;
}

/** Opens the database, creating a data folder if need be, and brings its tables up to date. */
export async function openDatabase({ dataFolder, databaseUrl }: Storage): Promise<Database> {
  if (databaseUrl === undefined) return adoptSqlite(openFolder(dataFolder));
  return migrated(await (await import('./postgres.ts')).postgresDialect(databaseUrl));
}

/** Like `openDatabase`, but a data folder must be there already. */
export function openExisting(storage: Storage): Promise<Database> {
  if (storage.databaseUrl === undefined) requireData(storage.dataFolder);
  return openDatabase(storage);
}

/** An empty database in a temporary file, which SQLite deletes when it is closed. */
export function openScratchDatabase(): Promise<Database> {
  return adoptSqlite(new Sqlite(''));
}

export function adoptSqlite(sqlite: Sqlite.Database): Promise<Database> {
  return migrated(new WriteLockingDialect(sqlite));
}

/** Closes the database once the work is done. */
export async function withDatabase<Value>(
  opening: Promise<Database>,
  work: (database: Database) => Promise<Value>,
): Promise<Value> {
  const database = await opening;
  try {
    return await work(database);
  } finally {
    await database.destroy();
  }
}

export async function snapshotOf(database: Database): Promise<Snapshot> {
  const queries = await database
    .startTransaction()
    .setAccessMode('read only')
    .setIsolationLevel('repeatable read')
    .execute();
  return { queries, end: () => queries.rollback().execute() };
}

async function migrated(dialect: Dialect): Promise<Database> {
  const database = new Database({ dialect });
  try {
    await migrate(database as Kysely<unknown>);
  } catch (error) {
    await database.destroy();
    throw error;
  }
  return database;
}
