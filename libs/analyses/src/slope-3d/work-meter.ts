import type { Progress } from '@berm/analysis';

/** About two milliseconds of work, counted in readings of the ground or of a column. */
const WORK_PER_REPORT = 20_000;

/** Reports progress at short intervals of work, so that a run can be cancelled at any stage. */
export class WorkMeter {
  readonly #progress: Progress | undefined;
  #share = 0;
  #unreported = 0;

  constructor(progress: Progress | undefined) {
    this.#progress = progress;
  }

  reach(share: number): void {
    this.#share = Math.max(this.#share, share);
  }

  spend(work: number): void {
    this.#unreported += work;
    if (this.#unreported < WORK_PER_REPORT) return;
    this.#unreported = 0;
    this.#progress?.(this.#share);
  }
}
