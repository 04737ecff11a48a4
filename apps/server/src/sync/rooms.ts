import type { Role } from '@berm/protocol';
import { Injectable, Logger } from '@nestjs/common';
import { EventEmitter } from 'node:events';
import { Journal } from '../journal/journal.ts';
import { IdleCache, type Lease } from '../resources/idle-cache.ts';
import { Settings } from '../settings.ts';
import { Room } from './room.ts';

interface RoomEvents {
  committed: [room: Room];
  roleChanged: [projectId: string, userId: string, role: Role | null];
}

/** The projects that are open, each in exactly one room. Callers check access before they open one. */
@Injectable()
export class Rooms {
  readonly events = new EventEmitter<RoomEvents>();
  readonly #logger = new Logger('Rooms');
  readonly #rooms: IdleCache<Room>;

  constructor(
    private readonly journal: Journal,
    settings: Settings,
  ) {
    this.#rooms = new IdleCache((projectId) => this.#load(projectId), settings.idleMs);
  }

  get count(): number {
    return this.#rooms.size;
  }

  /** The holder drains the room before letting go, or a second room could load while this one still writes. */
  lease(projectId: string): Promise<Lease<Room>> {
    return this.#rooms.lease(projectId);
  }

  use<Answer>(projectId: string, work: (room: Room) => Answer | Promise<Answer>): Promise<Answer> {
    return this.#rooms.use(projectId, work);
  }

  async drain(): Promise<void> {
    await Promise.all((await this.#rooms.values()).map((room) => room.drain()));
  }

  async #load(projectId: string): Promise<Room> {
    return new Room(projectId, await this.journal.load(projectId), this.journal, {
      committed: (room) => this.events.emit('committed', room),
      roleChanged: (_room, userId, role) => this.events.emit('roleChanged', projectId, userId, role),
      failed: (_room, error) => {
        this.#logger.error(`A commit to project ${projectId} failed: ${String(error)}`);
        this.#rooms.drop(projectId);
      },
    });
  }
}
