import type { Result } from '@berm/analysis';
import type { Planned, Project } from '@berm/project';
import type { Run, RunState } from './editor.ts';
import { shareStructure } from './share-structure.ts';

/** Enough that undoing a few edits shows their results at once. */
const RESULTS_KEPT = 6;

export interface Circumstances {
  /** Absent while the analysis is switched off. */
  readonly planned: Planned | undefined;
  /** Someone is dragging something that the analysis reads. */
  readonly isDragged: boolean;
  readonly isOffline: boolean;
}

/**
 * All that is known of one analysis. Results and edits come over different sockets, in either order,
 * so a result counts as current only when its input hash is that of the model on this screen.
 */
export class AnalysisTrack {
  /** The input at which someone cancelled the run. */
  cancelledHash = $state<string>();
  /** The model last given to the local solver for this analysis. */
  attempted: Project | undefined;
  #results = $state.raw<readonly Result[]>([]);
  #preview = $state.raw<Result>();
  #dragPreview = $state.raw<Result>();
  #progress = $state.raw<{ inputHash: string; fraction: number }>();
  #last: Run | undefined;

  receive(result: Result): void {
    const others = this.#results.filter(({ inputHash }) => inputHash !== result.inputHash);
    this.#results = [result, ...others].slice(0, RESULTS_KEPT);
    if (this.#progress?.inputHash === result.inputHash) this.#progress = undefined;
  }

  progress(inputHash: string, fraction: number): void {
    this.#progress = { inputHash, fraction };
    this.forgetFailure();
  }

  /** A run that broke is being tried again. */
  forgetFailure(): void {
    if (this.#results.some(isFailure)) this.#results = this.#results.filter((result) => !isFailure(result));
  }

  preview(result: Result | undefined, isDragged: boolean): void {
    this.#preview = result;
    this.#dragPreview = isDragged ? result : undefined;
  }

  endDrag(): void {
    this.#dragPreview = undefined;
  }

  has(inputHash: string): boolean {
    return [...this.#results, this.#preview].some((result) => result?.inputHash === inputHash);
  }

  run(circumstances: Circumstances): Run {
    const run = this.#assess(circumstances);
    const last = this.#last;
    const isSame = last && last.result === run.result && shareStructure(last, run) === last;
    this.#last = isSame ? last : run;
    return this.#last;
  }

  #assess({ planned, isDragged, isOffline }: Circumstances): Run {
    if (!planned)
      return { state: 'off', progress: undefined, result: undefined, stale: false, preview: false };
    if (isDragged) return this.#dragPreview ? finished(this.#dragPreview, true) : this.#behind('solving');

    const { inputHash } = planned;
    const solved = this.#results.find((result) => result.inputHash === inputHash);
    if (solved) return finished(solved, false);
    if (this.#preview?.inputHash === inputHash) return finished(this.#preview, true);
    if (this.cancelledHash === inputHash) return this.#behind('cancelled');
    if (isOffline && 'job' in planned && planned.job.long) return this.#behind('waiting');
    return this.#behind(
      'solving',
      this.#progress?.inputHash === inputHash ? this.#progress.fraction : undefined,
    );
  }

  #behind(state: RunState, progress?: number): Run {
    const result = this.#last?.result;
    return { state, progress, result, stale: result !== undefined, preview: this.#last?.preview ?? false };
  }
}

function isFailure(result: Result): boolean {
  return result.status === 'failed';
}

export function finished(result: Result, preview: boolean): Run {
  return { state: verdictOf(result), progress: undefined, result, stale: false, preview };
}

function verdictOf({ status, checks }: Result): RunState {
  if (status !== 'solved') return status === 'failed' ? 'error' : status;
  if (checks.length === 0) return 'solved';
  return checks.every(({ passed }) => passed) ? 'passed' : 'failed';
}
