import { ENGINES } from '@berm/analyses';
import type { Progress, Share } from '@berm/analysis';
import { type Job, parseProject, planProject, runJob, runJobWith } from '@berm/project';
import { Piscina } from 'piscina';
import example from '../../../docs/examples/road-cutting.json' with { type: 'json' };
import { type PackedResult, packResult } from './solving/packed-result.ts';
import { RunControl } from './solving/run-control.ts';

export interface WorkerTask {
  readonly job: Job;
  /** Only these parts of a study are to be solved: from the first up to the second. */
  readonly parts?: readonly [number, number];
  /** All its parts are solved, and are to be put together. */
  readonly shares?: readonly Share[];
  readonly control: SharedArrayBuffer;
}

export interface WorkerSettings {
  readonly warmUp: boolean;
}

const WARM_UP_MS = 300;

class Cancellation extends Error {}

/** Solves one job on this thread. Gives nothing if it was cancelled. */
export default function solve({
  job,
  parts,
  shares,
  control: buffer,
}: WorkerTask): PackedResult | Share | undefined {
  const control = new RunControl(buffer);
  const engine = ENGINES[job.kind];
  const progress: Progress = (fraction) => {
    if (control.isCancelled) throw new Cancellation();
    control.fraction = fraction;
  };
  try {
    return parts
      ? engine.division!.solveParts(job.input, ...parts, progress)
      : packResult(runJobWith(engine, job, progress, shares));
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
