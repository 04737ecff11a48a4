const CANCELLED = 0;
const PROGRESS = 1;
const PROGRESS_STEPS = 1000;

/** Memory shared with a solving thread, which is too busy to read or send messages. */
export class RunControl {
  readonly buffer: SharedArrayBuffer;
  readonly #cells: Int32Array;

  constructor(buffer = new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT)) {
    this.buffer = buffer;
    this.#cells = new Int32Array(buffer);
  }

  get isCancelled(): boolean {
    return Atomics.load(this.#cells, CANCELLED) === 1;
  }

  cancel(): void {
    Atomics.store(this.#cells, CANCELLED, 1);
  }

  /** The share done, from 0 to 1. */
  get fraction(): number {
    return Atomics.load(this.#cells, PROGRESS) / PROGRESS_STEPS;
  }

  set fraction(fraction: number) {
    Atomics.store(this.#cells, PROGRESS, Math.floor(fraction * PROGRESS_STEPS));
  }
}
