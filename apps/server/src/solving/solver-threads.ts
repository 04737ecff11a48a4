import { ANALYSIS_KINDS } from '@berm/analyses';
import { emptyOutcome, error } from '@berm/analysis';
import type { Job } from '@berm/project';
import { Logger } from '@nestjs/common';
import { Piscina } from 'piscina';
import type { WorkerSettings, WorkerTask } from '../worker.ts';
import { type PackedResult, packResult } from './packed-result.ts';
import { RunControl } from './run-control.ts';
import { type Answer, Solvers, type Task, type TimeAllowed } from './solvers.ts';

const PROGRESS_MS = 200;
/** How long a cancelled solver has to notice before its thread is ended. */
const CANCEL_GRACE_MS = 2000;
const SPARE_THREAD_IDLE_MS = 60_000;

export interface ThreadOptions {
  readonly workerFile: URL;
  /** These are started and warmed up at once, and kept. */
  readonly warmThreads: number;
  readonly maxThreads: number;
  /** From 0 to 19. The operating system runs threads of a lower niceness first. */
  readonly niceness: number;
  readonly memoryMb: number;
}

/** Worker threads with limits on time and memory. Whatever goes wrong in one fails that one result. */
export class SolverThreads extends Solvers {
  readonly #logger = new Logger('Solver');
  readonly #options: ThreadOptions;
  readonly #pool: Piscina<WorkerTask, Answer>;
  #isClosed = false;

  constructor(options: ThreadOptions) {
    super();
    this.#options = options;
    this.#pool = new Piscina({
      filename: options.workerFile.href,
      minThreads: options.warmThreads,
      maxThreads: options.maxThreads,
      idleTimeout: SPARE_THREAD_IDLE_MS,
      // Elsewhere than on Linux, this would slow the whole process.
      niceIncrement: process.platform === 'linux' ? options.niceness : 0,
      resourceLimits: { maxOldGenerationSizeMb: options.memoryMb },
      workerData: { warmUp: options.warmThreads > 0 } satisfies WorkerSettings,
      recordTiming: false,
    });
    this.#pool.on('error', (fault) => this.#logger.error(fault));
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#pool.destroy();
  }

  async work(
    { time, ...task }: Task,
    cancel: AbortSignal,
    onProgress: (fraction: number) => void,
  ): Promise<Answer> {
    if (this.#isClosed) return undefined;
    const control = new RunControl();
    const kill = new AbortController();
    const timers = [
      setTimeout(() => kill.abort(), Math.max(time.limitSeconds - time.spentSeconds, 0) * 1000),
      setInterval(() => onProgress(control.fraction), PROGRESS_MS),
    ];
    // The flag leaves the thread alive and warm, which ending it does not.
    const askToStop = (): void => {
      control.cancel();
      timers.push(setTimeout(() => kill.abort(), CANCEL_GRACE_MS));
    };
    cancel.addEventListener('abort', askToStop);
    try {
      return await this.#pool.run({ ...task, control: control.buffer }, { signal: kill.signal });
    } catch (fault) {
      return cancel.aborted || this.#isClosed
        ? undefined
        : this.#failure(task.job, fault, kill.signal.aborted ? time : undefined);
    } finally {
      cancel.removeEventListener('abort', askToStop);
      for (const timer of timers) clearTimeout(timer);
    }
  }

  #failure({ kind, inputHash }: Job, fault: unknown, overrun: TimeAllowed | undefined): PackedResult {
    const { memoryMb } = this.#options;
    const advice = 'Ask for fewer trials, slices or samples, or have the limit raised.';
    let message = error(
      'solver-crashed',
      'The solver stopped on a fault of its own. The cause is in the server’s log.',
    );
    if (overrun) {
      message = error(
        'time-limit',
        `The run passed the server’s limit of ${overrun.limitSeconds} s. ${advice}`,
      );
    } else if ((fault as NodeJS.ErrnoException | undefined)?.code === 'ERR_WORKER_OUT_OF_MEMORY') {
      message = error('memory-limit', `The run passed the server’s limit of ${memoryMb} MB. ${advice}`);
    } else {
      this.#logger.error(fault);
    }
    const { engineVersion } = ANALYSIS_KINDS[kind];
    return packResult({ ...emptyOutcome('failed', [message]), inputHash, engineVersion });
  }
}
