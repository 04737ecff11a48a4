import { InputError } from '@berm/project';
import Sqlite from 'better-sqlite3';
import {
  CompiledQuery,
  type DatabaseConnection,
  type Driver,
  Kysely,
  SqliteDialect,
  SqliteDriver,
} from 'kysely';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { migrate } from './migrate.ts';
import type { Tables } from './tables.ts';

const DATABASE_FILE = 'berm.sqlite';
const LOCK_WAIT_MS = 5000;

/** SQLite has one connection: a query on the database from inside a transaction would wait for ever. */
export class Database extends Kysely<Tables> {}

/** The database or a transaction on it. */
export type Queries = Kysely<Tables>;

/** Opens the database of a data folder, creating both if need be, and brings its tables up to date. */
export async function openDatabase(dataFolder: string): Promise<Database> {
  const database = new Database({ dialect: new WriteLockingDialect(openSqlite(dataFolder)) });
  try {
    await migrate(database as Kysely<unknown>, 'blob');
  } catch (error) {
    await database.destroy();
    throw error;
  }
  return database;
}

/** An empty database in a temporary file, which SQLite deletes when it is closed. */
export async function openScratchDatabase(): Promise<Database> {
  const database = new Database({ dialect: new SqliteDialect({ database: new Sqlite('') }) });
  await migrate(database as Kysely<unknown>, 'blob');
  return database;
}

export function hasDatabase(dataFolder: string): boolean {
  return existsSync(join(dataFolder, DATABASE_FILE));
}

function openSqlite(dataFolder: string): Sqlite.Database {
  try {
    mkdirSync(dataFolder, { recursive: true, mode: 0o700 });
    const sqlite = new Sqlite(join(dataFolder, DATABASE_FILE), { timeout: LOCK_WAIT_MS });
    sqlite.pragma('journal_mode = WAL');
    // A write-ahead log otherwise reopens as NORMAL, which can lose commits at a power failure.
    sqlite.pragma('synchronous = FULL');
    sqlite.pragma('foreign_keys = ON');
    return sqlite;
  } catch (error) {
    throw InputError.at([], `The data folder ${dataFolder} cannot be used: ${(error as Error).message}`);
  }
}

/** A transaction that reads and then writes fails at once if another process wrote between, unless it locks first. */
class WriteLockingDriver extends SqliteDriver {
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('begin immediate'));
  }
}

class WriteLockingDialect extends SqliteDialect {
  readonly #sqlite: Sqlite.Database;

  constructor(sqlite: Sqlite.Database) {
    super({ database: sqlite });
    this.#sqlite = sqlite;
  }

  override createDriver(): Driver {
    return new WriteLockingDriver({ database: this.#sqlite });
  }
}
