import type { Role } from '@berm/protocol';
import { Injectable, Logger } from '@nestjs/common';
import { EventEmitter } from 'node:events';
import { Ownership } from '../cluster/ownership.ts';
import type { EventDraft } from '../journal/event.ts';
import { type Access, Journal } from '../journal/journal.ts';
import { Metrics } from '../observing/metrics.ts';
import { IdleCache, type Lease } from '../resources/idle-cache.ts';
import { Settings } from '../settings.ts';
import { Room } from './room.ts';

interface RoomEvents {
  committed: [room: Room, drafts: readonly EventDraft[]];
  archivedChanged: [projectId: string, isArchived: boolean];
  roleChanged: [projectId: string, userId: string, role: Role | null];
}

/** The projects that are open, each in exactly one room. Callers check access before they open one. */
@Injectable()
export class Rooms {
  readonly events = new EventEmitter<RoomEvents>();
  readonly #logger = new Logger('Rooms');
  readonly #rooms: IdleCache<Room>;
  /** Settles when every change of access so far has reached the options. */
  #sharing: Promise<void> = Promise.resolve();

  constructor(
    private readonly journal: Journal,
    private readonly ownership: Ownership,
    private readonly metrics: Metrics,
    settings: Settings,
  ) {
    this.#rooms = new IdleCache((projectId) => this.#load(projectId), settings.idleMs);
    ownership.events.on('lost', (projectId) => {
      void this.#rooms.peek(projectId).then((room) => room?.abandon());
      this.#rooms.drop(projectId);
    });
  }

  get count(): number {
    return this.#rooms.size;
  }

  /**
   * The holder drains the room before letting go, or a second room could load while this one still writes.
   *
   * @throws OwnedElsewhere
   */
  async lease(projectId: string): Promise<Lease<Room>> {
    const letGo = await this.ownership.hold(projectId);
    try {
      const { value, release } = await this.#rooms.lease(projectId);
      return { value, release: () => [release, letGo].forEach((end) => end()) };
    } catch (error) {
      letGo();
      throw error;
    }
  }

  async use<Answer>(projectId: string, work: (room: Room) => Answer | Promise<Answer>): Promise<Answer> {
    const { value: room, release } = await this.lease(projectId);
    const answer = await Promise.resolve(room).then(work).finally(release);
    await this.#sharing;
    return answer;
  }

  async drain(): Promise<void> {
    await Promise.all((await this.#rooms.values()).map((room) => room.drain()));
  }

  #shareWithOptions(mainId: string, announce: (optionId: string, access: Access) => void): void {
    const share = async (): Promise<void> => {
      for (const optionId of (await this.journal.optionIds(mainId)).values()) {
        const room = await this.#rooms.peek(optionId);
        const access = await this.journal.access(optionId);
        room?.adopt(access);
        announce(optionId, access);
      }
    };
    this.#sharing = this.#sharing.then(share).catch((error: unknown) => this.#logger.error(error));
  }

  async #load(projectId: string): Promise<Room> {
    const state = await this.journal.load(projectId);
    return new Room(projectId, state, {
      append: (head, drafts, snapshot) => {
        const stopTimer = this.metrics.commitSeconds.startTimer();
        return this.journal
          .append(projectId, head, drafts, snapshot, (transaction) =>
            this.ownership.fence(transaction, state.mainId),
          )
          .finally(stopTimer);
      },
      committed: (room, drafts) => {
        this.events.emit('committed', room, drafts);
        if (!drafts.some(({ type }) => type === 'archive' || type === 'option-changed')) return;
        this.events.emit('archivedChanged', projectId, room.isArchived);
        this.#shareWithOptions(projectId, (id, access) =>
          this.events.emit('archivedChanged', id, access.isArchived),
        );
      },
      roleChanged: (_room, userId, role) => {
        this.events.emit('roleChanged', projectId, userId, role);
        this.#shareWithOptions(projectId, (id) => this.events.emit('roleChanged', id, userId, role));
      },
      failed: (_room, error) => {
        this.#logger.error(`A commit to project ${projectId} failed: ${String(error)}`);
        this.metrics.failedCommits.inc();
        this.#rooms.drop(projectId);
      },
    });
  }
}
