import { setTimeout as delay } from 'node:timers/promises';
import { BermServer } from './berm-server.ts';
import type { Daemon } from './daemon.ts';
import { createDatabase } from './psql.ts';
import { startNginx, startPostgres, startRedis, startWorker } from './services.ts';

export type Firm = Awaited<ReturnType<typeof startFirm>>;

/** The scaled-out set-up: PostgreSQL, Redis, two servers behind nginx, and some workers of one thread each. */
export async function startFirm(workerCount = 1) {
  const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
  const env = {
    DATABASE_URL: createDatabase(postgres.url, 'berm'),
    REDIS_URL: redis.url,
    BERM_PROXIES: '1',
    BERM_SOLVER_THREADS: '1',
    BERM_LOG_LEVEL: 'info',
  };
  const servers = await Promise.all([BermServer.start({ env }), BermServer.start({ env })]);
  const nginx = await startNginx(servers);
  const owner = await servers[0].addUser('owner');
  const workers: Daemon[] = [];

  const firm = {
    postgres,
    redis,
    servers,
    workers,
    owner,
    /** Whichever server nginx picks. */
    front: servers[0].at(nginx.url),

    async addWorker() {
      workers.push(await startWorker(redis.url));
      await firm.untilThreads(workers.length);
    },

    /** Waits until both servers can reach so many threads of workers. */
    async untilThreads(count: number) {
      for (const server of servers) {
        while ((await server.metrics(owner)).berm_worker_threads !== count) await delay(100);
      }
    },

    async dispose() {
      await Promise.all([
        ...servers.map((server) => server.dispose()),
        ...workers.map((each) => each.kill()),
      ]);
      await Promise.all([nginx, redis, postgres].map((service) => service.dispose()));
    },
  };
  while (workers.length < workerCount) await firm.addWorker();
  return firm;
}
