import type { AnalysisEngine } from '@berm/analysis';
import { designToTarget } from '../slope-target/design-to-target.ts';
import type { TargetInput } from '../slope-target/target-input.ts';
import { analyseSlope } from './analyse-slope.ts';
import { prepareSlope } from './prepare-slope.ts';
import { repeatSlope } from './repeat/repeat-slope.ts';
import { slopeOutcome, slopeSummary } from './results/slope-outcome.ts';

export const slopeEngine: AnalysisEngine<TargetInput> = {
  diagnose: (input) => prepareSlope(input).messages,
  compute: (input, progress) => slopeSummary(analyseSlope(input, progress)),
  solve: (input, progress) => slopeOutcome(analyseSlope(input, progress)),
  propose: designToTarget,
  repeat: repeatSlope,
};
