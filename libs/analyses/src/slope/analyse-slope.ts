import type { Progress } from '@berm/analysis';
import type { SlopeCombination } from '@berm/codes';
import type { Tiling } from '@berm/ground';
import { SliceEngine } from './engine/slice-engine.ts';
import { type PreparedSlope, prepareSlope } from './prepare-slope.ts';
import { findYield, YIELD_SEARCHES, type YieldFindings } from './quake/yield-search.ts';
import { expectedTrials } from './search/expected-trials.ts';
import { type Findings, findSurfaces } from './search/find-surfaces.ts';
import { ProgressMeter } from './search/progress-meter.ts';
import type { SlopeInput } from './slope-input.ts';

export interface CombinationFindings extends Findings {
  readonly combination: SlopeCombination;
}

export interface SlopeAnalysis extends PreparedSlope {
  readonly input: SlopeInput;
  readonly meter: ProgressMeter;
  /** Empty for an invalid input. */
  readonly runs: readonly CombinationFindings[];
  readonly yield?: YieldFindings;
}

/** Searches afresh under each combination, since each has its own critical surface. */
export function analyseSlope(input: SlopeInput, progress?: Progress, reshaped?: Tiling): SlopeAnalysis {
  const prepared = prepareSlope(input, reshaped, progress && (() => progress(0)));
  const { options, ground } = input;
  const combinations = prepared.sections.length > 0 ? prepared.design.combinations : [];
  const trials = expectedTrials(options.surface, Object.keys(ground.section.supports).length);
  const seeksYield = options.seismic?.findYield === true && combinations.length > 0;
  const meter = new ProgressMeter(
    progress,
    (combinations.length + (seeksYield ? YIELD_SEARCHES : 0)) * trials,
  );
  const runs = combinations.map((combination) => {
    const engines = prepared.sections.map((section) => new SliceEngine(section, options, combination));
    return { combination, ...findSurfaces(engines, options.surface, meter) };
  });
  return {
    ...prepared,
    input,
    meter,
    runs,
    ...(seeksYield && { yield: findYield(input, prepared.sections, meter) }),
  };
}
