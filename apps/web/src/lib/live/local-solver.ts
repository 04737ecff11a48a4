import type { SolverAnswer, SolverTask } from './solver-task.ts';

export interface Errand {
  readonly task: SolverTask;
  done(answer: SolverAnswer): void;
}

/** The browser's own solver thread. It keeps no queue: whenever it is free, it asks what matters most now. */
export class LocalSolver {
  readonly #next: () => Errand | undefined;
  #worker: Worker | undefined;
  #current: Errand | undefined;
  #isDestroyed = false;

  constructor(next: () => Errand | undefined) {
    this.#next = next;
  }

  wake(): void {
    if (this.#current || this.#isDestroyed) return;
    this.#current = this.#next();
    if (this.#current) (this.#worker ??= this.#start()).postMessage(this.#current.task);
  }

  destroy(): void {
    this.#isDestroyed = true;
    this.#worker?.terminate();
  }

  #start(): Worker {
    const worker = new Worker(new URL('./solver-worker.ts', import.meta.url), { type: 'module' });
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
    this.wake();
  }
}
