import type { SolverAnswer, SolverTask } from './solver-task.ts';
import workerUrl from './solver-worker.ts?worker&url';

/** With so few, a thread that never rested would take frames from the drawing, so it rests twice as long as it worked. */
const FEW_CORES = 2;
const LONGEST_REST_MS = 500;
/** Starting the thread would slow the opening of the project. */
const FIRST_REST_MS = 600;

export interface Errand {
  readonly task: SolverTask;
  done(answer: SolverAnswer): void;
}

/** Runs one task in a thread of its own, and gives the way to stop it. A thread that breaks gives an empty answer. */
export function runApart({ task, done }: Errand): () => void {
  const worker = new Worker(workerUrl, { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<SolverAnswer>) => done(data);
  worker.onerror = () => done({});
  worker.postMessage(task);
  return () => worker.terminate();
}

/** The browser's own solver thread. It keeps no queue: whenever it is free, it asks what matters most now. */
export class LocalSolver {
  readonly #next: () => Errand | undefined;
  #worker: Worker | undefined;
  #current: Errand | undefined;
  #startedAt = 0;
  #isResting = false;
  #isDestroyed = false;

  constructor(next: () => Errand | undefined) {
    this.#next = next;
    this.#rest(FIRST_REST_MS);
  }

  wake(): void {
    if (this.#current || this.#isResting || this.#isDestroyed) return;
    this.#startedAt = performance.now();
    this.#current = this.#next();
    if (this.#current) (this.#worker ??= this.#start()).postMessage(this.#current.task);
  }

  destroy(): void {
    this.#isDestroyed = true;
    this.#worker?.terminate();
  }

  #start(): Worker {
    const worker = new Worker(workerUrl, { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<SolverAnswer>) => this.#finish(data);
    // A script that could not be fetched would never answer, so the next errand gets a new thread.
    worker.onerror = () => {
      worker.terminate();
      this.#worker = undefined;
      this.#finish({});
    };
    return worker;
  }

  #finish(answer: SolverAnswer): void {
    const errand = this.#current;
    this.#current = undefined;
    errand?.done(answer);
    if (navigator.hardwareConcurrency > FEW_CORES) this.wake();
    else this.#rest(Math.min(LONGEST_REST_MS, 2 * (performance.now() - this.#startedAt)));
  }

  #rest(milliseconds: number): void {
    this.#isResting = true;
    setTimeout(() => {
      this.#isResting = false;
      this.wake();
    }, milliseconds);
  }
}
