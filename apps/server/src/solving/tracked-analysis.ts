import type { Job, Planned } from '@berm/project';
import { Logger } from '@nestjs/common';
import { setTimeout as delay } from 'node:timers/promises';
import { type PackedResult, packResult } from './packed-result.ts';
import type { ResultStore } from './result-store.ts';
import type { Scheduler } from './scheduler.ts';

/** A long analysis starts once its input has stood still for this long. */
const EDITING_PAUSE_MS = 400;
/**
 * Nobody is shown a result that an edit has overtaken. After so many in a row, an analysis rests for a multiple of
 * each such run's time, or until the same pause.
 */
const OVERTAKEN_RUNS = 3;
const REST_PER_RUN = 3;
const RETRY_MS = 2000;

export interface Solving {
  readonly store: ResultStore;
  readonly scheduler: Scheduler;
}

export interface AnalysisListener {
  result(result: PackedResult): void;
  progress(inputHash: string, fraction: number): void;
}

/** Keeps one analysis's result in step with its input. While a run is under way, only the newest input waits. */
export class TrackedAnalysis {
  readonly #projectId: string;
  readonly #solving: Solving;
  readonly #listener: AnalysisListener;
  #planned: Planned;
  #result: PackedResult | undefined;
  #isCancelled = false;
  #overtakenRuns = 0;
  #restsUntil = 0;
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
  get result(): PackedResult | undefined {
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
    // With no reason given, each would cost an error and its stack.
    superseded.abort('superseded');
    void this.#seek(planned, afterPause, this.#interest.signal);
  }

  cancel(): void {
    this.#isCancelled = true;
    this.#interest.abort();
  }

  async #seek(planned: Planned, afterPause: boolean, signal: AbortSignal): Promise<void> {
    const deliver = (result: PackedResult | undefined): boolean => {
      if (!result || signal.aborted) return false;
      this.#result = result;
      this.#overtakenRuns = this.#restsUntil = 0;
      this.#listener.result(result);
      return true;
    };
    const pauseEnds = performance.now() + (afterPause ? EDITING_PAUSE_MS : 0);
    const lookup = this.#known(planned).then(deliver);
    this.#lookup = lookup;
    if ((await lookup) || !('job' in planned)) return;

    await this.#lastRun;
    const wait = (planned.job.long ? pauseEnds : Math.min(pauseEnds, this.#restsUntil)) - performance.now();
    if (wait > 0) await delay(wait, null, { signal }).catch(() => null);
    if (signal.aborted) return;
    this.#lastRun = this.#run(planned.job, signal, deliver);
  }

  async #known(planned: Planned): Promise<PackedResult | undefined> {
    if ('result' in planned) return packResult(planned.result);
    // What cannot be read can be solved.
    const stored = await this.#solving.store.find(planned.inputHash).catch(() => undefined);
    return stored?.isWhole ? stored.result : undefined;
  }

  async #run(job: Job, signal: AbortSignal, deliver: (result?: PackedResult) => boolean): Promise<void> {
    const start = performance.now();
    const result = await this.#solve(job, signal);
    if (deliver(result) || ++this.#overtakenRuns < OVERTAKEN_RUNS) return;
    this.#restsUntil = performance.now() + REST_PER_RUN * (performance.now() - start);
  }

  /** While the database is away a job's attachments cannot be read, so it keeps trying. */
  async #solve(job: Job, signal: AbortSignal): Promise<PackedResult | undefined> {
    const onProgress = (fraction: number): void => this.#listener.progress(job.inputHash, fraction);
    const request = { projectId: this.#projectId, party: this.#projectId, signal, onProgress };
    while (!signal.aborted) {
      try {
        return await this.#solving.scheduler.solve(job, request);
      } catch (error) {
        new Logger('Solver').warn(`A run in project ${this.#projectId} could not start: ${String(error)}`);
        await delay(RETRY_MS, null, { signal, ref: false }).catch(() => null);
      }
    }
    return undefined;
  }
}
