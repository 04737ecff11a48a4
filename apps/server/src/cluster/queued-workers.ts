import { Queue } from 'bullmq';
import { randomUUID } from 'node:crypto';
import { type Answer, type LaneName, LANES, Solvers, type Task } from '../solving/solvers.ts';
import { Workers } from '../solving/workers.ts';
import type { Bus } from './bus.ts';
import { PatientRedis } from './redis-bus.ts';
import { ANNOUNCE_MS, pack, QUEUE_PREFIX, type QueuedTask, queueName } from './task-queues.ts';

/** A worker that has been silent for this long is taken to be gone. */
const SILENCE_MS = 4 * ANNOUNCE_MS;
const PATROL_MS = 5000;
/** A task that has been lost this often is solved by the server itself. */
const MOST_ATTEMPTS = 3;

type Fate = { readonly answer: Answer } | 'lost';

interface Errand {
  readonly queue: Queue<QueuedTask>;
  readonly onProgress: (fraction: number) => void;
  readonly end: (fate: Fate) => void;
  /** Once one has begun on it. */
  workerId?: string;
}

/** Hands tasks to workers through BullMQ. The server keeps each task, and sends it again if Redis or a worker loses it. */
export class QueuedWorkers extends Workers {
  readonly #bus: Bus;
  readonly #connection: PatientRedis;
  readonly #queues: ReadonlyMap<LaneName, Queue<QueuedTask>>;
  readonly #workers = new Map<string, { readonly threads: number; readonly timer: NodeJS.Timeout }>();
  readonly #errands = new Map<string, Errand>();
  readonly #patrol = setInterval(() => void this.#findVanished(), PATROL_MS);

  constructor(redisUrl: string, bus: Bus, release: string) {
    super();
    this.#bus = bus;
    this.#connection = new PatientRedis(redisUrl);
    const options = { connection: this.#connection, prefix: QUEUE_PREFIX };
    const queueOf = (lane: LaneName): Queue<QueuedTask> =>
      new Queue<QueuedTask>(queueName(release, lane), options).on('error', () => undefined);
    this.#queues = new Map(LANES.map((lane) => [lane, queueOf(lane)]));

    bus.messages.on(
      'workerAlive',
      (id, threads, itsRelease) => itsRelease === release && this.#welcome(id, threads),
    );
    bus.messages.on('workerGone', (id) => this.#dismiss(id));
    bus.messages.on('taskDone', (id, answer) => this.#errands.get(id)?.end({ answer }));
    bus.messages.on('taskProgress', (id, workerId, fraction) => {
      const errand = this.#errands.get(id);
      if (!errand) return bus.send('taskCancelled', id);
      errand.workerId = workerId;
      errand.onProgress(fraction);
    });
    bus.states.on('down', () => this.#dismissAll());
  }

  override get threads(): number {
    return [...this.#workers.values()].reduce((sum, { threads }) => sum + threads, 0);
  }

  override solversFor(lane: LaneName, own: Solvers): Solvers {
    return new SolversBy(async (task, cancel, onProgress) => {
      for (let attempt = 0; attempt < MOST_ATTEMPTS && this.threads > 0 && !cancel.aborted; attempt++) {
        const fate = await this.#send(this.#queues.get(lane)!, task, cancel, onProgress);
        if (fate !== 'lost') return fate.answer;
      }
      return cancel.aborted ? undefined : own.work(task, cancel, onProgress);
    }, own);
  }

  override close(): Promise<void> {
    clearInterval(this.#patrol);
    this.#bus.messages.removeAllListeners('workerAlive');
    this.#dismissAll();
    this.#connection.disconnect();
    return Promise.resolve();
  }

  #send(
    queue: Errand['queue'],
    task: Task,
    cancel: AbortSignal,
    onProgress: Errand['onProgress'],
  ): Promise<Fate> {
    const id = randomUUID();
    return new Promise((resolve) => {
      const end = (fate: Fate): void => {
        if (!this.#errands.delete(id)) return;
        cancel.removeEventListener('abort', withdraw);
        resolve(fate);
        if (fate !== 'lost' && fate.answer) return;
        queue.remove(id).catch(() => undefined);
        this.#bus.send('taskCancelled', id);
      };
      const withdraw = (): void => end({ answer: undefined });
      cancel.addEventListener('abort', withdraw);
      this.#errands.set(id, { queue, onProgress, end });
      queue
        .add(task.job.kind, pack(this.#bus.id, task), {
          jobId: id,
          removeOnComplete: true,
          removeOnFail: true,
        })
        .catch(() => end('lost'));
    });
  }

  #welcome(id: string, threads: number): void {
    const known = this.#workers.get(id);
    if (known) return void known.timer.refresh();
    this.#workers.set(id, { threads, timer: setTimeout(() => this.#dismiss(id), SILENCE_MS) });
    this.events.emit('resized');
  }

  /** A task that nobody has begun may have been taken from the queue by this worker. */
  #dismiss(id: string): void {
    clearTimeout(this.#workers.get(id)?.timer);
    if (!this.#workers.delete(id)) return;
    for (const errand of [...this.#errands.values()]) if ((errand.workerId ?? id) === id) errand.end('lost');
    this.events.emit('resized');
  }

  #dismissAll(): void {
    for (const id of [...this.#workers.keys()]) this.#dismiss(id);
    for (const errand of [...this.#errands.values()]) errand.end('lost');
  }

  /** Redis may have been emptied, or a worker may have dropped a task, with no connection lost. */
  async #findVanished(): Promise<void> {
    if (this.#connection.status !== 'ready') return;
    for (const [id, { queue, end }] of [...this.#errands]) {
      if ((await queue.getJobState(id).catch(() => 'unknown')) === 'unknown') end('lost');
    }
  }
}

class SolversBy extends Solvers {
  constructor(
    readonly work: Solvers['work'],
    private readonly own: Solvers,
  ) {
    super();
  }

  close(): Promise<void> {
    return this.own.close();
  }
}
