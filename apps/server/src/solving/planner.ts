import type { PlanNotice, ProgressNotice, ResultNotice } from '@berm/protocol';
import { Injectable, Logger } from '@nestjs/common';
import { EventEmitter } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { OwnedElsewhere, Ownership } from '../cluster/ownership.ts';
import { IdleCache, type Lease } from '../resources/idle-cache.ts';
import { Pacer } from '../resources/pacer.ts';
import { Settings } from '../settings.ts';
import type { Room } from '../sync/room.ts';
import { Rooms } from '../sync/rooms.ts';
import { LivePlan } from './live-plan.ts';
import { ResultStore } from './result-store.ts';
import { ResultRepository } from './result.repository.ts';
import { Scheduler } from './scheduler.ts';

/** A busy project is planned this often, which is as often as a screen could show it. */
const PLAN_PERIOD_MS = 33;
/** Less often while quick runs queue for threads, since a plan would be out of date before its turn came. */
const MS_PER_WAITING_RUN = 10;

interface PlannerEvents {
  plan: [PlanNotice];
  result: [projectId: string, notice: () => ResultNotice];
  progress: [ProgressNotice];
}

/** Plans each project again after every commit, and keeps its plan until nothing is left to solve. */
@Injectable()
export class Planner {
  readonly events = new EventEmitter<PlannerEvents>();
  readonly #logger = new Logger('Planner');
  readonly #plans: IdleCache<LivePlan>;
  readonly #held = new WeakSet<LivePlan>();
  readonly #pacers = new WeakMap<Room, Pacer>();
  /** They are stored in the order in which they were made. */
  #lastCancellation: Promise<void> = Promise.resolve();
  #isClosed = false;

  constructor(
    private readonly rooms: Rooms,
    private readonly store: ResultStore,
    private readonly repository: ResultRepository,
    private readonly scheduler: Scheduler,
    private readonly ownership: Ownership,
    settings: Settings,
  ) {
    ownership.events.on('disrupted', () => this.resume());
    ownership.events.on('lost', (projectId) => this.#abandon(projectId));
    this.#plans = new IdleCache((projectId) => this.#load(projectId), settings.idleMs);
    rooms.events.on('committed', (room) =>
      this.#pacerOf(room).request(PLAN_PERIOD_MS + MS_PER_WAITING_RUN * scheduler.backlog),
    );
  }

  get count(): number {
    return this.#plans.size;
  }

  /** The project's plan, up to date with its last event. */
  lease(projectId: string): Promise<Lease<LivePlan>> {
    return this.rooms.use(projectId, (room) => this.#leaseFor(room));
  }

  async use<Answer>(projectId: string, work: (plan: LivePlan) => Answer | Promise<Answer>): Promise<Answer> {
    const { value: plan, release } = await this.lease(projectId);
    try {
      return await work(plan);
    } finally {
      this.#inBackground(this.#holdUntilSettled(projectId, plan));
      release();
    }
  }

  /** Starts on whatever the project has left to solve, unless another server has it. */
  async follow(projectId: string): Promise<void> {
    await this.use(projectId, () => undefined).catch((error: unknown) => {
      if (!(error instanceof OwnedElsewhere)) this.#logger.error(error);
    });
  }

  /** Takes up every project that had something left to solve when its server stopped. */
  resume(): void {
    const followAll = async (): Promise<void> => {
      for (const projectId of await this.repository.unsettledProjects()) {
        await nextTurn();
        if (!this.#isClosed) await this.follow(projectId);
      }
    };
    this.#inBackground(followAll());
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.scheduler.close();
    await this.#lastCancellation;
    await this.store.flush();
  }

  #pacerOf(room: Room): Pacer {
    const plan = (): void => {
      if (this.#isClosed || !this.ownership.owns(room.projectId)) return;
      this.#inBackground(this.#leaseFor(room).then(({ release }) => release()));
    };
    const pacer = this.#pacers.get(room) ?? new Pacer(plan);
    this.#pacers.set(room, pacer);
    return pacer;
  }

  async #leaseFor(room: Room): Promise<Lease<LivePlan>> {
    const lease = await this.#plans.lease(room.projectId);
    try {
      // The project may have been lost while its room or its plan was loading.
      if (!this.ownership.owns(room.projectId)) {
        lease.value.abandon();
        this.#abandon(room.projectId);
      }
      lease.value.requireOwned();
      lease.value.update(room.committed.seq, room.committed.project);
    } catch (error) {
      lease.release();
      throw error;
    }
    this.#inBackground(this.#holdUntilSettled(room.projectId, lease.value));
    return lease;
  }

  /** Its results would otherwise reach watchers after those of the new owner's later edits. */
  #abandon(projectId: string): void {
    void this.#plans.peek(projectId).then((plan) => plan?.abandon());
    this.#plans.drop(projectId);
  }

  /** A project with runs under way is not idle, so it stays on this server. */
  async #holdUntilSettled(projectId: string, plan: LivePlan): Promise<void> {
    if (plan.isSettled || this.#held.has(plan)) return;
    this.#held.add(plan);
    const letGo = await this.ownership.hold(projectId);
    await this.#plans
      .use(projectId, async () => {
        while (!plan.isSettled) await plan.nextChange();
        this.#held.delete(plan);
      })
      .finally(letGo);
  }

  async #load(projectId: string): Promise<LivePlan> {
    const { store, scheduler, repository } = this;
    return new LivePlan(
      projectId,
      await repository.cancellations(projectId),
      { store, scheduler },
      {
        plan: (notice) => this.events.emit('plan', notice),
        result: (notice) => this.events.emit('result', projectId, notice),
        progress: (notice) => this.events.emit('progress', notice),
        cancellation: (id, inputHash) => {
          this.#lastCancellation = this.#lastCancellation
            .then(() => repository.setCancellation(projectId, id, inputHash))
            .catch((error: unknown) => this.#logger.error(error));
        },
      },
    );
  }

  #inBackground(work: Promise<void>): void {
    work.catch((error: unknown) => this.#logger.error(error));
  }
}
