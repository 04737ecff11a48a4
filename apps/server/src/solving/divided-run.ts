import type { Share } from '@berm/analysis';
import type { Job } from '@berm/project';
import type { FairQueue } from './fair-queue.ts';
import type { PackedResult } from './packed-result.ts';
import type { Solvers, TimeAllowed } from './solvers.ts';

/** More tasks than threads, so that all finish together, and other studies get a turn between them. */
const TASKS_PER_THREAD = 6;

export interface Lane {
  readonly queue: FairQueue;
  readonly threads: Solvers;
}

export interface DividedRunOptions {
  readonly lane: Lane;
  readonly party: string;
  /** How many threads it may hold at once. */
  readonly width: number;
  /** Its limit of time, were it to hold them all throughout. Waiting for a turn does not count. */
  readonly limitSeconds: number;
  readonly cancel: AbortSignal;
  /** Called whenever one of its tasks gets a thread. */
  readonly onTurn: () => void;
  readonly onProgress: (fraction: number) => void;
}

/** Solves a study in shares of its parts, on several threads, and puts them together. Gives nothing if it is cancelled. */
export async function solveDivided(job: Job, options: DividedRunOptions): Promise<PackedResult | undefined> {
  const { lane, width, limitSeconds, onProgress } = options;
  const parts = job.parts ?? 1;
  const count = Math.min(parts, TASKS_PER_THREAD * width);
  const failed = new AbortController();
  const stop = AbortSignal.any([options.cancel, failed.signal]);
  let spentSeconds = 0;

  const inTurn = <Answer>(
    work: (time: TimeAllowed) => Promise<Answer>,
    share: number,
  ): Promise<Answer | undefined> =>
    whenFree(options, stop, async () => {
      const start = performance.now();
      const answer = await work({ limitSeconds, spentSeconds });
      spentSeconds += (share * (performance.now() - start)) / 1000;
      return answer;
    });
  if (count <= 1) return inTurn((time) => lane.threads.run(job, stop, onProgress, { time }), 1);

  const shares: Share[] = [];
  const done = new Array<number>(count).fill(0);
  let failure: PackedResult | undefined;
  let next = 0;
  async function takeTasks(): Promise<void> {
    while (next < count && !stop.aborted) {
      const task = next++;
      const range = [task, task + 1].map((edge) => Math.floor((edge * parts) / count)) as [number, number];
      const report = (fraction: number): void => {
        done[task] = fraction;
        onProgress(Math.min(done.reduce((sum, each) => sum + each, 0) / count, 0.99));
      };
      const answer = await inTurn(
        (time) => lane.threads.work({ job, parts: range, time }, stop, report),
        1 / width,
      );
      if (answer && 'reasons' in answer) {
        shares[task] = answer;
        report(1);
      } else {
        failure ??= answer;
        failed.abort();
      }
    }
  }
  await Promise.all(Array.from({ length: Math.min(width, count) }, takeTasks));
  if (stop.aborted) return failure;
  const result = await inTurn(
    () => lane.threads.run(job, stop, () => undefined, { shares, time: { limitSeconds, spentSeconds: 0 } }),
    1,
  );
  const elapsedMs = Math.round(1000 * spentSeconds);
  return result && { ...result, stats: { ...result.stats, elapsedMs } };
}

/** Does some work once the party has a free slot, unless it is stopped first. */
function whenFree<Answer>(
  { lane, party, onTurn }: DividedRunOptions,
  stop: AbortSignal,
  work: () => Promise<Answer>,
): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    if (stop.aborted) return resolve(undefined);
    const leave = (): void => {
      withdraw();
      resolve(undefined);
    };
    stop.addEventListener('abort', leave);
    const withdraw = lane.queue.add(party, (giveWay) => {
      stop.removeEventListener('abort', leave);
      onTurn();
      resolve(work().finally(giveWay));
    });
  });
}
