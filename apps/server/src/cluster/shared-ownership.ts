import { Logger } from '@nestjs/common';
import { ProblemError } from '../http/problem-error.ts';
import type { Database, Queries } from '../storage/database.ts';
import type { Bus } from './bus.ts';
import { OwnerRepository } from './owner.repository.ts';
import { OwnedElsewhere, Ownership } from './ownership.ts';

const HEARTBEAT_MS = 1000;
const LEAST_IDLE_MS = 5000;

/** A main design that this server owns. */
interface Claim {
  readonly mainId: string;
  /** Itself and those of its options that have been asked for. */
  readonly projectIds: Set<string>;
  holders: number;
  lastUsed: number;
}

/** Ownership among the servers of one PostgreSQL database. The first to be asked for a project keeps it while it is in use. */
export class SharedOwnership extends Ownership {
  override readonly isShared = true;
  readonly #logger = new Logger('Ownership');
  readonly #owners: OwnerRepository;
  readonly #bus: Bus;
  readonly #idleMs: number;
  /** By the id of each of their projects. */
  readonly #claims = new Map<string, Claim>();
  #servers: readonly string[] = [];
  #isCutOff = false;
  #hasLeft = false;
  #timer: NodeJS.Timeout | undefined;
  #beating: Promise<void> = Promise.resolve();

  constructor(database: Database, bus: Bus, idleMs: number) {
    super();
    this.#owners = new OwnerRepository(database, bus.id);
    this.#bus = bus;
    this.#idleMs = Math.max(idleMs, LEAST_IDLE_MS);
  }

  /** Whatever server had this address before has stopped, and need not be waited for. */
  override async join(url: string): Promise<void> {
    await this.#owners.removeServerAt(url);
    this.#servers = await this.#owners.renew(url);
    if (this.#servers.length > 1 && !this.#bus.isConfigured)
      this.#logger.warn(
        'Another server uses this database. Set REDIS_URL on each, or results will not reach every screen.',
      );
    this.#beatSoon(url);
  }

  override async leave(): Promise<void> {
    this.#hasLeft = true;
    clearTimeout(this.#timer);
    await this.#beating;
    // Failing that, the lease runs out.
    await this.#owners.removeThisServer().catch(() => undefined);
  }

  override async hold(projectId: string): Promise<() => void> {
    const claim = this.#claims.get(projectId) ?? (await this.#take(projectId));
    claim.holders++;
    let isHeld = true;
    return () => {
      if (isHeld) claim.holders--;
      isHeld = false;
      claim.lastUsed = performance.now();
    };
  }

  override owns(projectId: string): boolean {
    return this.#claims.has(projectId);
  }

  override async fence(transaction: Queries, mainId: string): Promise<void> {
    if (!(await this.#owners.lockIfOwned(transaction, mainId)))
      throw new Error('This server no longer owns it.');
  }

  async #take(projectId: string): Promise<Claim> {
    const mainId = await this.#owners.mainOf(projectId);
    if (!this.#claims.has(mainId)) await this.#requireOwn(mainId);
    const claim = this.#claims.get(mainId) ?? {
      mainId,
      projectIds: new Set(),
      holders: 0,
      lastUsed: performance.now(),
    };
    for (const id of [mainId, projectId]) {
      claim.projectIds.add(id);
      this.#claims.set(id, claim);
    }
    return claim;
  }

  async #requireOwn(mainId: string): Promise<void> {
    let owner = await this.#owners.ownerOf(mainId);
    if (!owner || owner.id === this.#bus.id) {
      // This server may be in the middle of giving it up.
      await this.#beating;
      await this.#owners.takeIfFree(mainId);
      owner = await this.#owners.ownerOf(mainId);
    }
    if (!owner) throw new ProblemError(503, 'The project is moving to another server. Try again.', 1);
    if (owner.id !== this.#bus.id) throw new OwnedElsewhere(owner);
  }

  #beatSoon(url: string): void {
    if (this.#hasLeft) return;
    const beat = async (): Promise<void> => {
      try {
        await this.#beat(url);
      } catch (error) {
        if (!this.#isCutOff)
          this.#logger.error(`The lease on this server’s projects cannot be renewed: ${String(error)}`);
        this.#isCutOff = true;
      }
      this.#beatSoon(url);
    };
    this.#timer = setTimeout(() => void (this.#beating = beat()), HEARTBEAT_MS);
  }

  async #beat(url: string): Promise<void> {
    const claims = [...new Set(this.#claims.values())];
    const servers = await this.#owners.renew(url);
    const owned = await this.#owners.owned();
    const isIdle = ({ holders, lastUsed }: Claim): boolean =>
      holders === 0 && performance.now() - lastUsed > this.#idleMs;
    const lost = claims.filter(({ mainId }) => !owned.has(mainId));
    const idle = claims.filter((claim) => owned.has(claim.mainId) && isIdle(claim));
    for (const id of [...lost, ...idle].flatMap(({ projectIds }) => [...projectIds])) {
      this.#claims.delete(id);
      this.events.emit('lost', id);
    }
    if (lost.length > 0) this.#logger.warn(`The lease on ${lost.length} projects ran out.`);

    const gone = this.#servers.filter((id) => !servers.includes(id));
    for (const id of gone) this.events.emit('serverGone', id);
    if (gone.length + lost.length > 0 || this.#isCutOff) this.events.emit('disrupted');
    this.#servers = servers;
    this.#isCutOff = false;
    await this.#owners.release(idle.map(({ mainId }) => mainId));
  }
}
