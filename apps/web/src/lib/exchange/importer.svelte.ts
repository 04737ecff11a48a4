import type { Proposal } from '@berm/exchange';
import type { ImportAnswer, ImportTask } from './import-worker.ts';
import ImportWorker from './import-worker.ts?worker';

export type Accepted = Extract<Proposal['outcome'], { edits: unknown }>;

/** Reads a file on a thread of this browser, so that neither the page nor the server waits for it. */
export class Importer {
  proposal = $state.raw<Proposal>();
  /** Why the file cannot be read at all. */
  fault = $state<string>();
  /** The proposal is not yet that of the latest choices. */
  isBusy = $state(true);

  readonly #worker = new ImportWorker();
  #isRunning = false;
  #waiting: ImportTask | undefined;

  constructor() {
    this.#worker.onmessage = ({ data }: MessageEvent<ImportAnswer>) => this.#take(data);
    this.#worker.onerror = () =>
      this.#take({ fault: 'The importer could not be started. Reload the page, and try again.' });
  }

  /** While one task runs, only the newest waits behind it. */
  propose(task: ImportTask): void {
    this.isBusy = true;
    this.#waiting = this.#isRunning ? task : undefined;
    if (!this.#isRunning) this.#worker.postMessage(task);
    this.#isRunning = true;
  }

  destroy(): void {
    this.#worker.terminate();
  }

  #take(answer: ImportAnswer): void {
    this.#isRunning = this.isBusy = false;
    [this.proposal, this.fault] =
      'fault' in answer ? [undefined, answer.fault] : [answer.proposal, undefined];
    if (this.#waiting) this.propose(this.#waiting);
  }
}
