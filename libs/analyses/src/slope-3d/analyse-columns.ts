import type { Progress } from '@berm/analysis';
import { type PreparedSite, prepareSite } from './prepare-site.ts';
import type { Findings } from './search/findings.ts';
import { solveGiven } from './search/given-slides.ts';
import { SlideSearch } from './search/slide-search.ts';
import { SlideSolver } from './slide-solver.ts';
import type { Slope3dInput } from './slope-3d-input.ts';
import { WorkMeter } from './work-meter.ts';

/** The share of a run that is over when its surfaces have been found. */
const FOUND = 0.9;

export interface Run extends Findings {
  readonly solver: SlideSolver;
}

export interface ColumnsAnalysis extends PreparedSite {
  readonly input: Slope3dInput;
  /** One for each combination. It is empty for an invalid input. */
  readonly runs: readonly Run[];
}

/** Searches afresh under each combination, since each has its own critical surface. */
export function analyseColumns(input: Slope3dInput, progress?: Progress): ColumnsAnalysis {
  const prepared = prepareSite(input);
  const site = prepared.buildSite?.();
  if (!site) return { ...prepared, input, runs: [] };
  const { surface } = input.options;
  const { combinations } = prepared.design;
  const meter = new WorkMeter(progress);
  const runs = combinations.map((combination, place) => {
    const reach = (share: number): void => meter.reach((FOUND * (place + share)) / combinations.length);
    const solver = new SlideSolver(input, site, combination, meter);
    const findings =
      surface.kind === 'search' ? new SlideSearch(solver, surface).run(reach) : solveGiven(solver, surface);
    reach(1);
    return { ...findings, solver };
  });
  return { ...prepared, input, runs };
}
