import { InputError } from '@berm/project';
import Sqlite from 'better-sqlite3';
import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { copyFile, chmod, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Storage } from '../settings.ts';
import { type Copied, copyTables } from './copy-tables.ts';
import {
  adoptSqlite,
  type Database,
  openDatabase,
  openExisting,
  type Queries,
  withDatabase,
} from './database.ts';
import { openFolderAlone } from './sqlite.ts';

/* A backup is an SQLite file, whichever database it came from. */

const OWNER_ONLY = 0o600;

/** Servers may be running. The file gets its name only once it is whole. */
export async function backUp(storage: Storage, file: string): Promise<Copied> {
  if (existsSync(file)) throw InputError.at([], `${file} exists already. Choose another name.`);
  return withDatabase(openExisting(storage), async (source) => {
    const partial = `${file}.${randomUUID()}.partial`;
    await writeFile(partial, '', { mode: OWNER_ONLY }).catch((error: NodeJS.ErrnoException) => {
      throw InputError.at([], `${file} cannot be written: ${error.code}.`);
    });
    try {
      const copied = await withDatabase(adoptSqlite(new Sqlite(partial)), (copy) => copyTables(source, copy));
      await rename(partial, file);
      return copied;
    } finally {
      await rm(partial, { force: true });
    }
  });
}

/** It works on a copy of the file, since an older backup has to be upgraded first. */
export async function restore(storage: Storage, file: string): Promise<Copied> {
  const folder = await mkdtemp(join(tmpdir(), 'berm-restore-'));
  try {
    return await withDatabase(openBackup(file, join(folder, 'backup')), (source) =>
      withDatabase(openDatabase(storage), (target) => copyTables(source, target, renewGenerations)),
    );
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** From the data folder to the database. Nothing is lost, so browsers keep their copies and their offline edits. */
export async function moveToPostgres(storage: Storage): Promise<Copied> {
  if (storage.databaseUrl === undefined)
    throw InputError.at([], 'Set DATABASE_URL to the empty PostgreSQL database that is to take the data.');
  return withDatabase(adoptSqlite(openFolderAlone(storage.dataFolder)), (source) =>
    withDatabase(openDatabase(storage), (target) => copyTables(source, target)),
  );
}

async function openBackup(file: string, copy: string): Promise<Database> {
  const refusal = (fault: string): InputError => InputError.at([], `${file} ${fault}.`);
  if (!existsSync(file)) throw refusal('does not exist');
  if (existsSync(`${file}-wal`))
    throw refusal('is a database in use, and no backup. Make one with berm backup');
  let sqlite: Sqlite.Database | undefined;
  try {
    await copyFile(file, copy);
    await chmod(copy, OWNER_ONLY);
    sqlite = new Sqlite(copy);
    sqlite.prepare('select version from migrations').all();
    if (sqlite.pragma('quick_check', { simple: true }) !== 'ok') throw new Error('its pages do not agree');
  } catch (error) {
    sqlite?.close();
    throw refusal(`is damaged, or is no backup of Berm: ${(error as Error).message}`);
  }
  return adoptSqlite(sqlite);
}

/** Browsers hold edits that came after the backup. They must drop those copies, and not merge them in. */
async function renewGenerations(transaction: Queries): Promise<void> {
  await transaction.updateTable('journals').set({ generation: randomUUID() }).execute();
}
