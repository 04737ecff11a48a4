import { EventEmitter } from 'node:events';
import type { LaneName, Solvers } from './solvers.ts';

/** The `berm worker` processes that a server can reach. With no Redis there are none. */
export class Workers {
  readonly events = new EventEmitter<{ resized: [] }>();

  /** Of them all, in each lane. */
  get threads(): number {
    return 0;
  }

  /** Solves on the workers, and on `own` while there are none. */
  solversFor(_lane: LaneName, own: Solvers): Solvers {
    return own;
  }

  async close(): Promise<void> {}
}
