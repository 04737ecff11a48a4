import type { Result } from '@berm/analysis';
import type { Job, Planned } from '@berm/project';
import { setTimeout as delay } from 'node:timers/promises';
import type { ResultStore } from './result-store.ts';
import type { Scheduler } from './scheduler.ts';

/** A long analysis starts once its input has stood still for this long. */
const EDITING_PAUSE_MS = 400;

export interface Solving {
  readonly store: ResultStore;
  readonly scheduler: Scheduler;
}

export interface AnalysisListener {
  result(result: Result): void;
  progress(inputHash: string, fraction: number): void;
}

/** Keeps one analysis's result in step with its input. While a run is under way, only the newest input waits. */
export class TrackedAnalysis {
  readonly #projectId: string;
  readonly #solving: Solving;
  readonly #listener: AnalysisListener;
  #planned: Planned;
  #result: Result | undefined;
  #isCancelled = false;
  #interest = new AbortController();
  #lookup: Promise<unknown> = Promise.resolve();
  #lastRun: Promise<unknown> = Promise.resolve();

  constructor(projectId: string, planned: Planned, solving: Solving, listener: AnalysisListener) {
    this.#projectId = projectId;
    this.#planned = planned;
    this.#solving = solving;
    this.#listener = listener;
  }

  get planned(): Planned {
    return this.#planned;
  }

  /** Always the result of the present input, or nothing. */
  get result(): Result | undefined {
    return this.#result;
  }

  get isCancelled(): boolean {
    return this.#isCancelled;
  }

  get isSettled(): boolean {
    return this.#result !== undefined || this.#isCancelled;
  }

  /** Resolves once the store has been asked for the present input. */
  get lookup(): Promise<unknown> {
    return this.#lookup;
  }

  /** Seeks the result of this input, and gives up on any earlier one. */
  start(planned: Planned, { afterPause }: { afterPause: boolean }): void {
    const superseded = this.#interest;
    this.#interest = new AbortController();
    this.#planned = planned;
    this.#result = undefined;
    this.#isCancelled = false;
    superseded.abort();
    void this.#seek(planned, afterPause, this.#interest.signal);
  }

  cancel(): void {
    this.#isCancelled = true;
    this.#interest.abort();
  }

  async #seek(planned: Planned, afterPause: boolean, signal: AbortSignal): Promise<void> {
    const deliver = (result: Result | undefined): boolean => {
      if (!result || signal.aborted) return false;
      this.#result = result;
      this.#listener.result(result);
      return true;
    };
    const lookup = this.#known(planned).then(deliver);
    this.#lookup = lookup;
    if ((await lookup) || !('job' in planned)) return;

    if (planned.job.long && afterPause) await delay(EDITING_PAUSE_MS, null, { signal }).catch(() => null);
    await this.#lastRun;
    if (!signal.aborted) deliver(await this.#solve(planned.job, signal));
  }

  async #known(planned: Planned): Promise<Result | undefined> {
    if ('result' in planned) return planned.result;
    // What cannot be read can be solved.
    const stored = await this.#solving.store.find(planned.inputHash).catch(() => undefined);
    return stored?.isWhole ? stored.result : undefined;
  }

  #solve(job: Job, signal: AbortSignal): Promise<Result | undefined> {
    const onProgress = (fraction: number): void => this.#listener.progress(job.inputHash, fraction);
    const run = this.#solving.scheduler.solve(job, {
      projectId: this.#projectId,
      party: this.#projectId,
      signal,
      onProgress,
    });
    this.#lastRun = run;
    return run;
  }
}
