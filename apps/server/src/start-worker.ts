import { InputError } from '@berm/project';
import { Logger } from '@nestjs/common';
import { type Job, Worker } from 'bullmq';
import { randomUUID } from 'node:crypto';
import { PatientRedis, RedisBus } from './cluster/redis-bus.ts';
import {
  ANNOUNCE_MS,
  QUEUE_PREFIX,
  type QueuedTask,
  queueName,
  releaseOf,
  unpack,
} from './cluster/task-queues.ts';
import { createLog } from './observing/log.ts';
import type { Installation, Settings } from './settings.ts';
import { ownThreads } from './solving/own-threads.ts';
import { type LaneName, LANES } from './solving/solvers.ts';

/**
 * Solves what servers put in Redis's queues. It needs no database. Gives the function that stops it, after which
 * the servers send its unfinished tasks elsewhere.
 */
export function startWorker(settings: Settings, installation: Installation): () => Promise<void> {
  const { redisUrl, solverThreads } = settings;
  if (redisUrl === undefined) throw InputError.at([], 'Set REDIS_URL to the Redis that the servers use.');
  Logger.overrideLogger(createLog(settings));
  const bus = new RedisBus(redisUrl);
  const threads = ownThreads(settings, installation);
  const release = releaseOf(installation.version);
  const logger = new Logger('Worker');
  const running = new Map<string, AbortController>();
  let workerId = randomUUID();

  const announce = (): void => bus.send('workerAlive', workerId, solverThreads, release);
  const announcing = setInterval(announce, ANNOUNCE_MS);
  const dropAll = (): void => running.forEach((cancel) => cancel.abort());
  bus.messages.on('taskCancelled', (id) => running.get(id)?.abort());
  bus.states.on('up', announce);
  // An answer may have been lost with the connection, so the servers must see this as a worker that has gone.
  bus.states.on('down', () => {
    workerId = randomUUID();
    dropAll();
  });

  async function solve(lane: LaneName, { id = '', name: kind, data }: Job<QueuedTask>): Promise<void> {
    const cancel = new AbortController();
    // A server that no longer listens has gone, and nobody wants its task.
    const report = (fraction: number): void =>
      void bus
        .deliver(data.from, 'taskProgress', id, workerId, fraction)
        .then((isHeard) => isHeard || cancel.abort());
    running.set(id, cancel);
    const start = performance.now();
    report(0);
    try {
      const answer = await threads[lane].work(unpack(data), cancel.signal, report);
      if (answer) bus.sendTo(data.from, 'taskDone', id, answer);
      const status = answer ? 'done' : 'cancelled';
      logger.log({ msg: 'Task', kind, status, ms: Math.round(performance.now() - start) });
    } finally {
      running.delete(id);
    }
  }

  const connection = new PatientRedis(redisUrl);
  const consumers = LANES.map((lane) =>
    new Worker<QueuedTask>(queueName(release, lane), (job) => solve(lane, job), {
      connection,
      prefix: QUEUE_PREFIX,
      concurrency: lane === 'quick' ? 2 * solverThreads : solverThreads,
      // The server that wants a task sends it again.
      maxStalledCount: 0,
      runRetryDelay: ANNOUNCE_MS,
    }).on('error', () => undefined),
  );

  return async () => {
    clearInterval(announcing);
    const closing = consumers.map((consumer) => consumer.close(true));
    bus.send('workerGone', workerId);
    dropAll();
    await Promise.allSettled([...closing, ...Object.values(threads).map((each) => each.close())]);
    connection.disconnect();
    bus.close();
  };
}
