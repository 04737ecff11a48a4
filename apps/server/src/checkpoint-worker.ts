import Sqlite from 'better-sqlite3';
import { parentPort, workerData } from 'node:worker_threads';

/* Copies SQLite's write-ahead log into the database until it is sent a message. */

const PERIOD_MS = 250;
/** The log starts afresh only if nothing was added during a pass, and each pass is shorter than the last. */
const PASSES = 3;

const sqlite = new Sqlite(workerData as string, { fileMustExist: true });
sqlite.pragma('synchronous = FULL');

const timer = setInterval(() => {
  try {
    for (let pass = 0; pass < PASSES; pass++) sqlite.pragma('wal_checkpoint(PASSIVE)');
  } catch {
    // Whatever is wrong with the disk also fails a commit, which reports it. Nothing in the log is lost.
  }
}, PERIOD_MS);

parentPort!.once('message', () => {
  clearInterval(timer);
  sqlite.close();
});
