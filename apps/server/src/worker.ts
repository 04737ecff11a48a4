import type { Result } from '@berm/analysis';
import { type Job, parseProject, planProject, runJob } from '@berm/project';
import { Piscina } from 'piscina';
import example from '../../../docs/examples/road-cutting.json' with { type: 'json' };
import { RunControl } from './solving/run-control.ts';

export interface WorkerTask {
  readonly job: Job;
  readonly control: SharedArrayBuffer;
}

export interface WorkerSettings {
  readonly warmUp: boolean;
}

const WARM_UP_MS = 300;

class Cancellation extends Error {}

/** Solves one job on this thread. Gives nothing if it was cancelled. */
export default function solve(task: WorkerTask): Result | undefined {
  const control = new RunControl(task.control);
  try {
    return runJob(task.job, (fraction) => {
      if (control.isCancelled) throw new Cancellation();
      control.fraction = fraction;
    });
  } catch (error) {
    if (error instanceof Cancellation) return undefined;
    throw error;
  }
}

/** A solver is several times slower until the engine has compiled it, and nobody's first edit should pay for that. */
function warmUp(): void {
  const end = performance.now() + WARM_UP_MS;
  const jobs = [...planProject(parseProject(example)).values()].flatMap((planned) =>
    'job' in planned ? planned.job : [],
  );
  for (let run = 0; performance.now() < end; run++) runJob(jobs[run % jobs.length]!);
}

if ((Piscina.workerData as WorkerSettings).warmUp) warmUp();
