import type { Share } from '@berm/analysis';
import type { Job } from '@berm/project';
import type { WorkerTask } from '../worker.ts';
import type { PackedResult } from './packed-result.ts';

/** Each has threads of its own, so that none waits for another. */
export const LANES = ['quick', 'long', 'studies'] as const;

export type LaneName = (typeof LANES)[number];

/** The limit is the server's, wherever the task is solved. A study's tasks draw on one between them. */
export interface TimeAllowed {
  readonly limitSeconds: number;
  readonly spentSeconds: number;
}

export type Task = Omit<WorkerTask, 'control'> & { readonly time: TimeAllowed };

/** Nothing, if the task was cancelled. */
export type Answer = PackedResult | Share | undefined;

type OnProgress = (fraction: number) => void;

/** Somewhere to solve. Whatever goes wrong there fails that one result, and never rejects. */
export abstract class Solvers {
  abstract work(task: Task, cancel: AbortSignal, onProgress: OnProgress): Promise<Answer>;

  abstract close(): Promise<void>;

  /** Given `shares`, it only puts those together. */
  run(
    job: Job,
    cancel: AbortSignal,
    onProgress: OnProgress,
    options: Pick<Task, 'shares' | 'time'>,
  ): Promise<PackedResult | undefined> {
    return this.work({ job, ...options }, cancel, onProgress) as Promise<PackedResult | undefined>;
  }
}
