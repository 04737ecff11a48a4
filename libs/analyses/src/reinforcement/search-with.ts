import type { Progress } from '@berm/analysis';
import type { SlopeCombination } from '@berm/codes';
import type { SlopeAnalysis } from '../slope/analyse-slope.ts';
import { SliceEngine } from '../slope/engine/slice-engine.ts';
import type { PreparedSlope } from '../slope/prepare-slope.ts';
import type { Findings } from '../slope/search/find-surfaces.ts';
import { ProgressMeter } from '../slope/search/progress-meter.ts';
import type { SlopeInput } from '../slope/slope-input.ts';

const USUAL_TRIALS = 2500;

export type Finder = (engines: readonly SliceEngine[], meter: ProgressMeter) => Findings;

/** A slope analysis of a section that is already prepared, by any way of finding surfaces, under some of its combinations. */
export function searchWith(
  input: SlopeInput,
  prepared: PreparedSlope,
  find: Finder,
  progress: Progress | undefined,
  combinations: readonly SlopeCombination[] = prepared.design.combinations,
): SlopeAnalysis {
  const meter = new ProgressMeter(progress, USUAL_TRIALS * combinations.length);
  const enginesFor = (combination: SlopeCombination): SliceEngine[] =>
    prepared.sections.map((section) => new SliceEngine(section, input.options, combination));
  const runs =
    prepared.sections.length === 0
      ? []
      : combinations.map((combination) => ({ combination, ...find(enginesFor(combination), meter) }));
  return { ...prepared, input, meter, runs };
}
