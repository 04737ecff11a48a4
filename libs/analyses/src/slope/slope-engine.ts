import type { AnalysisEngine } from '@berm/analysis';
import { analyseSlope } from './analyse-slope.ts';
import { prepareSlope } from './prepare-slope.ts';
import { slopeOutcome, slopeSummary } from './results/slope-outcome.ts';
import type { SlopeInput } from './slope-input.ts';

export const slopeEngine: AnalysisEngine<SlopeInput> = {
  diagnose: (input) => prepareSlope(input).messages,
  compute: (input, progress) => slopeSummary(analyseSlope(input, progress)),
  solve: (input, progress) => slopeOutcome(analyseSlope(input, progress)),
};
