import { Logger } from '@nestjs/common';
import { sql } from 'kysely';
import { Worker } from 'node:worker_threads';
import type { Installation, Storage } from '../settings.ts';
import type { Database } from './database.ts';
import { databaseFile } from './sqlite.ts';

/** The server's own connection makes a checkpoint only when the log has this many pages of 4 KB. */
const LONGEST_LOG = 16_000;

/**
 * Left alone, SQLite empties its log in the middle of a commit, while edits wait. This gives that work to a thread.
 * Gives the function that ends it.
 */
export async function checkpointInBackground(
  database: Database,
  { dataFolder, databaseUrl }: Storage,
  { workerFile }: Installation,
): Promise<() => Promise<void>> {
  if (databaseUrl !== undefined) return () => Promise.resolve();
  await sql`pragma wal_autocheckpoint = ${sql.lit(LONGEST_LOG)}`.execute(database);
  const thread = new Worker(new URL('checkpoint-worker.js', workerFile), {
    workerData: databaseFile(dataFolder),
  });
  thread.on('error', (error) => new Logger('Checkpoints').error(error));
  const ended = new Promise((resolve) => thread.once('exit', resolve));
  return async () => {
    thread.postMessage('stop');
    await ended;
  };
}
