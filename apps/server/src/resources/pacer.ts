/**
 * Runs a task when asked: in this turn of the event loop after a lull, and otherwise once `periodMs` has passed since
 * it last began. So the first request never waits, and a stream of them shares runs.
 */
export class Pacer {
  readonly #task: () => void;
  #lastStart = -Infinity;
  #isDue = false;

  constructor(task: () => void) {
    this.#task = task;
  }

  request(periodMs: number): void {
    if (this.#isDue) return;
    this.#isDue = true;
    const wait = this.#lastStart + periodMs - performance.now();
    // A timer comes before the sockets are read, and an immediate after, with all that they brought.
    if (wait < 1) setImmediate(this.#run);
    else setTimeout(() => setImmediate(this.#run), wait);
  }

  readonly #run = (): void => {
    this.#isDue = false;
    this.#lastStart = performance.now();
    this.#task();
  };
}
