import type { Installation, Settings } from '../settings.ts';
import { Workers } from '../solving/workers.ts';
import type { Database } from '../storage/database.ts';
import { Bus } from './bus.ts';
import { Ownership } from './ownership.ts';
import { SharedOwnership } from './shared-ownership.ts';
import { releaseOf } from './task-queues.ts';

/** A server's ties to other processes. With no `DATABASE_URL` and no `REDIS_URL`, it has none. */
export interface Cluster {
  readonly bus: Bus;
  readonly ownership: Ownership;
  readonly workers: Workers;
}

/** Redis's packages are loaded only where they are used. */
export async function openCluster(
  { redisUrl, databaseUrl, idleMs }: Settings,
  { version }: Installation,
  database: Database,
): Promise<Cluster> {
  const ownershipOn = (bus: Bus): Ownership =>
    databaseUrl === undefined ? new Ownership() : new SharedOwnership(database, bus, idleMs);
  if (redisUrl === undefined) {
    const bus = new Bus();
    return { bus, ownership: ownershipOn(bus), workers: new Workers() };
  }
  const [{ RedisBus }, { QueuedWorkers }] = await Promise.all([
    import('./redis-bus.ts'),
    import('./queued-workers.ts'),
  ]);
  const bus = new RedisBus(redisUrl);
  return { bus, ownership: ownershipOn(bus), workers: new QueuedWorkers(redisUrl, bus, releaseOf(version)) };
}
