import { type Planned, planProject, type Project, resultFor } from '@berm/project';
import type { PlanNotice, ProgressNotice, ResultNotice } from '@berm/protocol';
import { EventEmitter, once } from 'node:events';
import { ProblemError } from '../http/problem-error.ts';
import { type PackedResult, unpackResult } from './packed-result.ts';
import { type Solving, TrackedAnalysis } from './tracked-analysis.ts';

export interface PlanListener {
  plan(notice: PlanNotice): void;
  /** The notice is made only for whoever wants it. */
  result(notice: () => ResultNotice): void;
  progress(notice: ProgressNotice): void;
  /** An analysis was cancelled at this input, or with none, no longer is. */
  cancellation(analysisId: string, inputHash: string | undefined): void;
}

/** The analyses of one project as of its last event, each on its way to a result. */
export class LivePlan {
  readonly #projectId: string;
  readonly #solving: Solving;
  readonly #listener: PlanListener;
  readonly #changes = new EventEmitter().setMaxListeners(0);
  readonly #analyses = new Map<string, TrackedAnalysis>();
  readonly #cancellations: Map<string, string>;
  #planned = new Map<string, Planned>();
  #unsettled = new Set<string>();
  #seq = 0;
  #isAbandoned = false;

  /** `cancellations` holds the input hash at which each cancelled analysis was stopped. */
  constructor(
    projectId: string,
    cancellations: Map<string, string>,
    solving: Solving,
    listener: PlanListener,
  ) {
    this.#projectId = projectId;
    this.#cancellations = cancellations;
    this.#solving = solving;
    this.#listener = listener;
  }

  get seq(): number {
    return this.#seq;
  }

  get analyses(): ReadonlyMap<string, TrackedAnalysis> {
    return this.#analyses;
  }

  get isSettled(): boolean {
    return this.#unsettled.size === 0;
  }

  /** Plans the model after event `seq`. Only analyses whose input hash has changed are disturbed. */
  update(seq: number, project: Project): void {
    if (seq <= this.#seq) return;
    const isFirst = this.#seq === 0;
    this.#planned = planProject(project, this.#planned);
    this.#seq = seq;

    for (const [id, analysis] of this.#analyses) {
      if (this.#planned.has(id)) continue;
      analysis.cancel();
      this.#analyses.delete(id);
    }
    for (const [id, inputHash] of this.#cancellations) {
      if (this.#planned.get(id)?.inputHash !== inputHash) this.#setCancellation(id, undefined);
    }
    for (const [id, planned] of this.#planned) {
      if (this.#analyses.get(id)?.planned.inputHash === planned.inputHash) continue;
      const analysis = this.#analyses.get(id) ?? this.#track(id, planned);
      if (this.#cancellations.has(id)) analysis.cancel();
      else analysis.start(planned, { afterPause: !isFirst });
    }
    this.#announce();
  }

  /** Stops an unfinished analysis until it is restarted or its input changes. */
  cancel(analysisId: string): void {
    const analysis = this.#get(analysisId);
    if (analysis.isSettled) return;
    analysis.cancel();
    this.#setCancellation(analysisId, analysis.planned.inputHash);
    this.#announce();
  }

  /** Runs a cancelled or failed analysis again. */
  restart(analysisId: string): void {
    const analysis = this.#get(analysisId);
    if (!analysis.isCancelled && analysis.result?.status !== 'failed') return;
    this.#setCancellation(analysisId, undefined);
    analysis.start(analysis.planned, { afterPause: false });
    this.#announce();
  }

  /** The project's next owner plans it afresh. This plan stops its runs, and says no more. */
  abandon(): void {
    this.#isAbandoned = true;
    for (const analysis of this.#analyses.values()) analysis.cancel();
    this.#unsettled.clear();
    this.#changes.emit('change');
  }

  requireOwned(): void {
    if (this.#isAbandoned)
      throw new ProblemError(503, 'The project is moving to another server. Try again.', 1);
  }

  planNotice(): PlanNotice {
    const analyses = [...this.#analyses].map(
      ([id, { planned, isCancelled }]) =>
        [id, { inputHash: planned.inputHash, cancelled: isCancelled }] as const,
    );
    return { projectId: this.#projectId, seq: this.#seq, analyses: Object.fromEntries(analyses) };
  }

  resultNotices(): ResultNotice[] {
    return [...this.#analyses].flatMap(([id, { result }]) =>
      result ? [this.#resultNotice(id, result)] : [],
    );
  }

  /** Resolves at the next new plan or result, and rejects if `signal` aborts first. */
  async nextChange(signal?: AbortSignal): Promise<void> {
    await once(this.#changes, 'change', { signal });
  }

  #track(id: string, planned: Planned): TrackedAnalysis {
    const projectId = this.#projectId;
    const analysis = new TrackedAnalysis(projectId, planned, this.#solving, {
      result: (result) => {
        this.#unsettled.delete(id);
        this.#listener.result(() => this.#resultNotice(id, result));
        this.#changed();
      },
      progress: (inputHash, fraction) =>
        this.#listener.progress({ projectId, analysisId: id, inputHash, fraction }),
    });
    this.#analyses.set(id, analysis);
    return analysis;
  }

  #get(analysisId: string): TrackedAnalysis {
    this.requireOwned();
    const analysis = this.#analyses.get(analysisId);
    if (!analysis) throw new ProblemError(404, 'There is no such analysis, or it is switched off.');
    return analysis;
  }

  #setCancellation(analysisId: string, inputHash: string | undefined): void {
    if (inputHash === undefined) this.#cancellations.delete(analysisId);
    else this.#cancellations.set(analysisId, inputHash);
    this.#listener.cancellation(analysisId, inputHash);
  }

  #resultNotice(analysisId: string, packed: PackedResult): ResultNotice {
    const result = resultFor(analysisId, unpackResult(packed));
    return { projectId: this.#projectId, seq: this.#seq, analysisId, result };
  }

  #announce(): void {
    this.#unsettled = new Set(
      [...this.#analyses].filter(([, analysis]) => !analysis.isSettled).map(([id]) => id),
    );
    this.#listener.plan(this.planNotice());
    this.#changed();
  }

  #changed(): void {
    // While anything is unsolved the mark is 0, so that a restart of the server takes the project up again.
    this.#solving.store.markSettled(this.#projectId, this.isSettled ? this.#seq : 0);
    this.#changes.emit('change');
  }
}
