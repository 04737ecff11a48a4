import { InputError } from '@berm/project';
import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { Piscina } from 'piscina';
import { ProblemError } from '../http/problem-error.ts';
import { SERVER_LIMITS } from '../limits.ts';
import type { ReportAnswer, ReportTask } from '../report-worker.ts';
import { Installation } from '../settings.ts';

const IDLE_MS = 10 * 60_000;

/** Sets reports on threads of their own, which start when first needed and give way to the solvers. */
@Injectable()
export class ReportThreads implements OnModuleDestroy {
  readonly #pool: Piscina<ReportTask, ReportAnswer>;

  constructor({ workerFile }: Installation) {
    this.#pool = new Piscina({
      filename: new URL('report-worker.js', workerFile).href,
      minThreads: 0,
      maxThreads: SERVER_LIMITS.reportThreads,
      idleTimeout: IDLE_MS,
      // Encoding a picture finishes on the event loop, which waiting by atomics would block.
      atomics: 'disabled',
      niceIncrement: process.platform === 'linux' ? 5 : 0,
      resourceLimits: { maxOldGenerationSizeMb: SERVER_LIMITS.reportMemoryMb },
      recordTiming: false,
    });
    this.#pool.on('error', (fault) => new Logger('Reports').error(fault));
  }

  /** @throws InputError, or ProblemError if it passes the limit on time or memory. */
  async write(task: ReportTask, wanted: AbortSignal): Promise<Uint8Array> {
    const stop = new AbortController();
    const timer = setTimeout(() => stop.abort(), SERVER_LIMITS.reportSeconds * 1000);
    wanted.addEventListener('abort', () => stop.abort());
    try {
      const answer = await this.#pool.run(task, { signal: stop.signal });
      if ('errors' in answer) throw new InputError(answer.errors);
      return answer.content;
    } catch (fault) {
      if (!stop.signal.aborted && (fault as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY')
        throw fault;
      throw new ProblemError(
        422,
        'The report is too large for the server’s limits on time and memory. Leave out its tables or figures.',
      );
    } finally {
      clearTimeout(timer);
    }
  }

  onModuleDestroy(): Promise<void> {
    return this.#pool.destroy();
  }
}
