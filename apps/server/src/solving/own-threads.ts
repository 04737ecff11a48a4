import type { Installation, Settings } from '../settings.ts';
import { SolverThreads } from './solver-threads.ts';
import type { LaneName } from './solvers.ts';

/** So many projects can each fill their share of threads with long runs before another has to wait. */
export const PROJECTS_WITH_LONG_RUNS = 4;

/**
 * The threads of one process, all of which give way to editing. Quick runs have as many again, to take over from
 * those that prove slow.
 */
export function ownThreads(
  { solverThreads: threads, solverMemoryMb: memoryMb }: Settings,
  { workerFile }: Installation,
): Record<LaneName, SolverThreads> {
  const limits = { workerFile, memoryMb };
  const background = { ...limits, warmThreads: 0, maxThreads: PROJECTS_WITH_LONG_RUNS * threads };
  return {
    quick: new SolverThreads({ ...limits, warmThreads: threads, maxThreads: 2 * threads, niceness: 10 }),
    long: new SolverThreads({ ...background, niceness: 13 }),
    studies: new SolverThreads({ ...background, niceness: 16 }),
  };
}
