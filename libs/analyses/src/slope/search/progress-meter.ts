import type { Progress } from '@berm/analysis';

const TRIALS_PER_REPORT = 256;

/** Turns a count of trials into reports of progress. The total is only an estimate, so the share never reaches 1. */
export class ProgressMeter {
  readonly #progress: Progress | undefined;
  readonly #expected: number;
  #done = 0;

  constructor(progress: Progress | undefined, expected: number) {
    this.#progress = progress;
    this.#expected = expected;
  }

  tick(): void {
    if (++this.#done % TRIALS_PER_REPORT === 0) this.#progress?.(Math.min(this.#done / this.#expected, 0.99));
  }
}
