import { Pacer } from '../resources/pacer.ts';
import type { EventDraft, Head } from './event.ts';

/** A busy project commits this often. Each commit costs a wait for the disk and a write to every peer. */
const COMMIT_PERIOD_MS = 7;

export interface Step {
  readonly draft?: EventDraft;
  /** Called once this step and all before it are on disk, with the number of the last event so far. */
  readonly onCommit: (seq: number) => void;
  readonly onFailure?: () => void;
}

export interface CommitTarget {
  append(head: Head, drafts: readonly EventDraft[]): Promise<Head>;
  /** After the steps of each commit that held events. */
  committed(drafts: readonly EventDraft[]): void;
  /** At most once, before the waiting steps are failed. The queue takes nothing more. */
  failed(error: unknown): void;
}

/**
 * Puts one project's events on disk in order, one commit at a time, each holding all that arrived since the last.
 * Whatever must not be seen before an event is safe waits here behind it.
 */
export class CommitQueue {
  readonly #target: CommitTarget;
  readonly #pacer = new Pacer(() => void this.#commit());
  #head: Head;
  #steps: Step[] = [];
  #isBusy = false;
  #hasFailed = false;

  constructor(head: Head, target: CommitTarget) {
    this.#head = head;
    this.#target = target;
  }

  push(step: Step): void {
    if (this.#hasFailed) return step.onFailure?.();
    if (!this.#isBusy && !step.draft) return step.onCommit(this.#head.seq);
    this.#steps.push(step);
    if (!this.#isBusy) this.#schedule();
  }

  #schedule(): void {
    this.#isBusy = true;
    this.#pacer.request(COMMIT_PERIOD_MS);
  }

  async #commit(): Promise<void> {
    const steps = this.#steps.splice(0);
    const drafts = steps.flatMap((step) => step.draft ?? []);
    let { seq } = this.#head;
    try {
      if (drafts.length > 0) this.#head = await this.#target.append(this.#head, drafts);
      for (const step of steps) step.onCommit(step.draft ? ++seq : seq);
      if (drafts.length > 0) this.#target.committed(drafts);
    } catch (error) {
      this.#hasFailed = true;
      this.#target.failed(error);
      for (const step of [...steps, ...this.#steps.splice(0)]) step.onFailure?.();
      return;
    }
    this.#isBusy = false;
    if (this.#steps.length > 0) this.#schedule();
  }
}
