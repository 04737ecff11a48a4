import { InputError } from '@berm/project';
import Sqlite from 'better-sqlite3';
import {
  CompiledQuery,
  type DatabaseConnection,
  type Driver,
  type SqliteDatabase,
  SqliteDialect,
  SqliteDriver,
  type TransactionSettings,
} from 'kysely';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';

const LOCK_WAIT_MS = 5000;
const KEPT_STATEMENTS = 500;
const LONGEST_KEPT_STATEMENT = 4000;

export function databaseFile(dataFolder: string): string {
  return join(dataFolder, 'berm.sqlite');
}

export function requireData(dataFolder: string): void {
  if (existsSync(databaseFile(dataFolder))) return;
  throw InputError.at([], `There is no Berm data in ${dataFolder}. Name the server’s folder with --data.`);
}

/** Creates the folder and its file if need be. */
export function openFolder(dataFolder: string): Sqlite.Database {
  try {
    mkdirSync(dataFolder, { recursive: true, mode: 0o700 });
    const sqlite = new Sqlite(databaseFile(dataFolder), { timeout: LOCK_WAIT_MS });
    sqlite.pragma('journal_mode = WAL');
    // A write-ahead log otherwise reopens as NORMAL, which can lose commits at a power failure.
    sqlite.pragma('synchronous = FULL');
    sqlite.pragma('foreign_keys = ON');
    return sqlite;
  } catch (error) {
    throw InputError.at([], `The data folder ${dataFolder} cannot be used: ${(error as Error).message}`);
  }
}

/** Keeps every other process out of a folder's database until this connection is closed. */
export function openFolderAlone(dataFolder: string): Sqlite.Database {
  requireData(dataFolder);
  const sqlite = new Sqlite(databaseFile(dataFolder), { timeout: 0 });
  try {
    sqlite.pragma('locking_mode = EXCLUSIVE');
    sqlite.exec('begin exclusive; commit');
    return sqlite;
  } catch (error) {
    sqlite.close();
    const isBusy = (error as { code?: string }).code === 'SQLITE_BUSY';
    const cause = isBusy ? 'a server is running on it. Stop that first.' : (error as Error).message;
    throw InputError.at([], `The data folder ${dataFolder} cannot be used: ${cause}`);
  }
}

/** A transaction that reads and then writes fails at once if another process wrote between, unless it locks first. */
class WriteLockingDriver extends SqliteDriver {
  override async beginTransaction(
    connection: DatabaseConnection,
    settings?: TransactionSettings,
  ): Promise<void> {
    const statement = settings?.accessMode === 'read only' ? 'begin' : 'begin immediate';
    await connection.executeQuery(CompiledQuery.raw(statement));
  }

  /** SQLite rolls back by itself when the disk is full, and the fault to report is that one. */
  override async rollbackTransaction(connection: DatabaseConnection): Promise<void> {
    await super.rollbackTransaction(connection).catch((error: unknown) => {
      if (!String(error).includes('no transaction is active')) throw error;
    });
  }
}

/** Kysely prepares every query afresh, which costs more than running most of them. */
function keepingStatements(sqlite: Sqlite.Database): SqliteDatabase {
  const kept = new Map<string, Sqlite.Statement>();
  return {
    close: () => sqlite.close(),
    prepare(text: string): Sqlite.Statement {
      const known = kept.get(text);
      if (known && !known.busy) return known;
      const statement = sqlite.prepare(text);
      if (kept.size >= KEPT_STATEMENTS) kept.clear();
      if (text.length <= LONGEST_KEPT_STATEMENT) kept.set(text, statement);
      return statement;
    },
  };
}

export class WriteLockingDialect extends SqliteDialect {
  readonly #sqlite: SqliteDatabase;

  constructor(sqlite: Sqlite.Database) {
    super({ database: sqlite });
    this.#sqlite = keepingStatements(sqlite);
  }

  override createDriver(): Driver {
    return new WriteLockingDriver({ database: this.#sqlite });
  }
}
