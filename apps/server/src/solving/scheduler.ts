import type { Job } from '@berm/project';
import { Injectable } from '@nestjs/common';
import { AttachmentRepository } from '../attachments/attachment.repository.ts';
import { fillJob } from '../attachments/fill-job.ts';
import { Metrics } from '../observing/metrics.ts';
import { Installation, Settings } from '../settings.ts';
import { type Lane, solveDivided } from './divided-run.ts';
import { FairQueue } from './fair-queue.ts';
import { ownThreads, PROJECTS_WITH_LONG_RUNS } from './own-threads.ts';
import { type PackedResult, packResult } from './packed-result.ts';
import { ResultStore } from './result-store.ts';
import type { LaneName } from './solvers.ts';
import { Workers } from './workers.ts';

/** A run that was expected to be quick is treated as long after this. */
const OVERDUE_MS = 500;
/** The runs that an edit to a usual project asks for. */
const TURNS_PER_PLAN = 3;

export interface SolveRequest {
  /** The project whose attachments the job may read. */
  readonly projectId: string;
  /** Threads are shared fairly between parties, such as projects. */
  readonly party: string;
  /** Aborts when the caller no longer wants the result. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (fraction: number) => void;
}

/** One solve of one input, shared by all who want it. */
interface Run {
  readonly job: Job;
  readonly requests: Set<SolveRequest>;
  readonly cancel: AbortController;
  readonly onEnd: ((result: PackedResult | undefined) => void)[];
  state: 'waiting' | 'quick' | 'long';
  withdraw?: () => void;
  stopTimer?: (labels: { kind: string; status: string }) => void;
}

/** Decides what runs when. Quick runs, long runs and studies have threads of their own, so that none waits for another. */
@Injectable()
export class Scheduler {
  readonly #runs = new Map<string, Run>();
  readonly #quick: Lane;
  readonly #long: Lane;
  readonly #studies: Lane;
  readonly #counts = { started: 0, cancelled: 0, running: 0 };
  /** Threads that take over from quick runs that prove slow. */
  #spareThreads: number;
  #isClosed = false;

  constructor(
    private readonly store: ResultStore,
    private readonly attachments: AttachmentRepository,
    private readonly settings: Settings,
    private readonly workers: Workers,
    private readonly metrics: Metrics,
    installation: Installation,
  ) {
    const own = ownThreads(settings, installation);
    const lane = (name: LaneName): Lane => ({
      queue: new FairQueue(0, 0),
      threads: workers.solversFor(name, own[name]),
    });
    this.#quick = lane('quick');
    this.#long = lane('long');
    this.#studies = lane('studies');
    this.#spareThreads = settings.solverThreads;
    this.#resize();
    workers.events.on('resized', () => this.#resize());
  }

  get counts(): { started: number; cancelled: number; running: number; waiting: number } {
    const waiting = [...this.#runs.values()].filter((run) => run.state === 'waiting').length;
    return { ...this.#counts, waiting };
  }

  /** The quick runs that a project would wait behind. Parties take turns, so one's long queue counts for little. */
  get backlog(): number {
    return this.#quick.queue.waitingWithin(TURNS_PER_PLAN);
  }

  waitingFor(party: string): number {
    return this.#lanes.reduce((sum, { queue }) => sum + queue.waitingFor(party), 0);
  }

  /**
   * Solves a job and stores its result. Once nobody wants it, a waiting run is dropped and a long one cancelled,
   * while a quick one finishes. The promise settles when the caller's request no longer occupies a thread.
   * It rejects only if the job's attachments cannot be read.
   */
  solve(job: Job, request: SolveRequest): Promise<PackedResult | undefined> {
    const recent = this.store.recent(job.inputHash);
    if (recent || request.signal?.aborted || this.#isClosed) return Promise.resolve(recent);

    if (job.lacks) {
      const filling = fillJob(job, request.projectId, this.attachments);
      return filling.then((filled) =>
        'status' in filled ? packResult(filled) : this.solve(filled, request),
      );
    }

    const run = this.#runs.get(job.inputHash) ?? this.#enqueue(job, request.party);
    run.requests.add(request);
    return new Promise((resolve) => {
      const abandon = (): void => {
        run.requests.delete(request);
        if (run.requests.size > 0) resolve(undefined);
        else this.#stopIfUnwanted(run);
      };
      request.signal?.addEventListener('abort', abandon);
      run.onEnd.push((result) => {
        request.signal?.removeEventListener('abort', abandon);
        resolve(result);
      });
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all(this.#lanes.map(({ threads }) => threads.close()));
    await this.workers.close();
  }

  /** How many threads one party may use in a lane. */
  get #width(): number {
    return this.workers.threads || this.settings.solverThreads;
  }

  #resize(): void {
    const width = this.#width;
    this.#quick.queue.resize(width, width);
    for (const { queue } of [this.#long, this.#studies]) queue.resize(PROJECTS_WITH_LONG_RUNS * width, width);
  }

  get #lanes(): Lane[] {
    return [this.#quick, this.#long, this.#studies];
  }

  #enqueue(job: Job, party: string): Run {
    const run: Run = { job, requests: new Set(), cancel: new AbortController(), onEnd: [], state: 'waiting' };
    const lane = job.long ? this.#long : this.#quick;
    this.#runs.set(job.inputHash, run);
    if (job.parts !== undefined) void this.#executeStudy(run, party);
    else run.withdraw = lane.queue.add(party, (giveWay) => void this.#execute(run, lane, giveWay));
    return run;
  }

  async #executeStudy(run: Run, party: string): Promise<void> {
    run.withdraw = () => run.cancel.abort();
    const result = await solveDivided(run.job, {
      width: this.#width,
      limitSeconds: this.settings.solverSeconds,
      lane: this.#studies,
      party,
      cancel: run.cancel.signal,
      onTurn: () => run.state === 'waiting' && this.#begin(run),
      onProgress: (fraction) => report(run, fraction),
    });
    if (run.state !== 'waiting') this.#finish(run, result);
  }

  #begin(run: Run): void {
    run.state = run.job.long ? 'long' : 'quick';
    run.stopTimer = this.metrics.solveSeconds.startTimer();
    this.#counts.started++;
    this.#counts.running++;
  }

  #finish(run: Run, result: PackedResult | undefined): void {
    this.#counts.running--;
    run.stopTimer?.({ kind: run.job.kind, status: result?.status ?? 'cancelled' });
    if (!result) this.#counts.cancelled++;
    // A failure says nothing about the input, so it is not kept.
    else if (result.status !== 'failed') this.store.put(result);
    this.#end(run, result);
  }

  async #execute(run: Run, lane: Lane, giveWay: () => void): Promise<void> {
    if (this.#isClosed) return this.#end(run, undefined);
    this.#begin(run);

    let freeThread = giveWay;
    const demote = (): void => {
      run.state = 'long';
      this.#stopIfUnwanted(run);
      if (this.#spareThreads === 0) return;
      this.#spareThreads--;
      freeThread = () => this.#spareThreads++;
      giveWay();
    };
    const overdue = run.job.long ? undefined : setTimeout(demote, OVERDUE_MS);
    const result = await lane.threads.run(run.job, run.cancel.signal, (fraction) => report(run, fraction), {
      time: { limitSeconds: this.settings.solverSeconds, spentSeconds: 0 },
    });
    clearTimeout(overdue);
    this.#finish(run, result);
    freeThread();
  }

  #stopIfUnwanted(run: Run): void {
    if (run.requests.size > 0 || run.state === 'quick') return;
    if (run.state === 'waiting') {
      run.withdraw?.();
      this.#end(run, undefined);
    } else {
      this.#forget(run);
      run.cancel.abort();
    }
  }

  #end(run: Run, result: PackedResult | undefined): void {
    this.#forget(run);
    for (const onEnd of run.onEnd) onEnd(result);
  }

  #forget(run: Run): void {
    if (this.#runs.get(run.job.inputHash) === run) this.#runs.delete(run.job.inputHash);
  }
}

function report(run: Run, fraction: number): void {
  for (const request of run.requests) request.onProgress?.(fraction);
}
