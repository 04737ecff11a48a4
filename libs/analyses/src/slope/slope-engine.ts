import type { AnalysisEngine } from '@berm/analysis';
import { designToTarget } from '../slope-target/design-to-target.ts';
import type { TargetInput } from '../slope-target/target-input.ts';
import { analyseSlope } from './analyse-slope.ts';
import { diagnoseSlope } from './prepare-slope.ts';
import { repeatSlope } from './repeat/repeat-slope.ts';
import { slopeOutcome, slopeSummary } from './results/slope-outcome.ts';
import { withSeepageSolved } from './water/slope-water.ts';

export const slopeEngine: AnalysisEngine<TargetInput> = {
  diagnose: diagnoseSlope,
  compute: (input, progress) => slopeSummary(analyseSlope(input, progress)),
  solve: (input, progress) => slopeOutcome(analyseSlope(input, progress)),
  propose: (input, progress) =>
    designToTarget(withSeepageSolved(input, progress && (() => progress(0))), progress),
  repeat: repeatSlope,
};
