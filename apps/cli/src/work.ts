import { type Installation, readSettings, withoutPassword } from '@berm/server/settings';
import { startWorker } from '@berm/server/start-worker';
import { countOf } from './count-of.ts';
import { stopRequested } from './stop-requested.ts';
import { printLines } from './terminal.ts';

/** Solves for the servers until the process is told to stop. */
export async function work(installation: Installation): Promise<void> {
  const settings = readSettings(process.env);
  const stopping = stopRequested();
  const stop = startWorker(settings, installation);
  const threads = countOf(settings.solverThreads, 'thread');
  await printLines([
    `Berm ${installation.version} is solving for ${withoutPassword(settings.redisUrl!)} on ${threads}`,
  ]);
  await stopping;
  await stop();
}
