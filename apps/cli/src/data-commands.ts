import {
  backUp,
  moveToPostgres,
  placeOf,
  readStorage,
  restore,
  type Storage,
} from '@berm/server/administration';
import { countOf } from './count-of.ts';
import { printLines } from './terminal.ts';

export interface DataOption {
  readonly data?: string;
}

export function storageOf({ data }: DataOption): Storage {
  return readStorage({ ...process.env, BERM_DATA: data ?? process.env.BERM_DATA });
}

export async function backupTo(file: string, options: DataOption): Promise<void> {
  const storage = storageOf(options);
  await printLines([`Copied ${tally(await backUp(storage, file))} from ${placeOf(storage)} to ${file}`]);
}

export async function restoreFrom(file: string, options: DataOption): Promise<void> {
  const storage = storageOf(options);
  await printLines([`Restored ${tally(await restore(storage, file))} to ${placeOf(storage)}`]);
}

export async function move(options: DataOption): Promise<void> {
  const storage = storageOf(options);
  await printLines([
    `Copied ${tally(await moveToPostgres(storage))} to ${placeOf(storage)}`,
    `Start the server with this DATABASE_URL. ${storage.dataFolder} is as it was, and is no longer needed.`,
  ]);
}

function tally({ accounts, events }: { accounts: number; events: number }): string {
  return `${countOf(accounts, 'account')} and ${countOf(events, 'event')}`;
}
