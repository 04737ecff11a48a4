import { EventEmitter } from 'node:events';
import type { Queries } from '../storage/database.ts';

export interface ServerAddress {
  readonly id: string;
  readonly url: string;
}

/** Another server has the project, and whatever needs its room must go there. */
export class OwnedElsewhere extends Error {
  override readonly name = 'OwnedElsewhere';

  constructor(readonly owner: ServerAddress) {
    super(`The project is open on ${owner.url}.`);
  }
}

interface OwnershipEvents {
  /** This server no longer owns the project, so its room is out of date. */
  lost: [projectId: string];
  serverGone: [serverId: string];
  /** A server has gone or the database was away, so work and notices may have been dropped. */
  disrupted: [];
}

/** Says which server may open a project and its options. This one, for SQLite, owns them all. */
export class Ownership {
  readonly events = new EventEmitter<OwnershipEvents>().setMaxListeners(0);
  /** Whether there may be other servers. */
  readonly isShared: boolean = false;

  /** `url` is where other servers reach this one. */
  async join(_url: string): Promise<void> {}

  async leave(): Promise<void> {}

  /**
   * Takes the project if it is free, and keeps it until the function given is called, and for a while after.
   *
   * @throws OwnedElsewhere
   */
  hold(_projectId: string): Promise<() => void> {
    return Promise.resolve(() => undefined);
  }

  owns(_projectId: string): boolean {
    return true;
  }

  /** Fails a commit to a main design or its options unless this server owns them until it ends. */
  async fence(_transaction: Queries, _mainId: string): Promise<void> {}

  /** @throws OwnedElsewhere */
  async claim(projectId: string): Promise<void> {
    (await this.hold(projectId))();
  }
}
