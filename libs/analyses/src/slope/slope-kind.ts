import type { AnalysisKind } from '@berm/analysis';
import type { Model } from '../model.ts';
import { analyseSlope } from './analyse-slope.ts';
import { prepareSlope } from './prepare-slope.ts';
import { slopeOutcome, slopeSummary } from './results/slope-outcome.ts';
import { SLOPE_VALUES } from './results/slope-values.ts';
import { isLongRun } from './run-length.ts';
import { type SlopeDefinition, slopeSchema } from './schema/slope-schema.ts';
import { resolveSlope, type SlopeInput } from './slope-input.ts';

/** Slope stability by the method of slices. */
export const slopeKind: AnalysisKind<Model, SlopeDefinition, SlopeInput> = {
  kind: 'slope',
  title: 'Slope stability',
  engineVersion: 1,
  schema: slopeSchema,
  values: SLOPE_VALUES,
  resolve: resolveSlope,
  diagnose: (input) => prepareSlope(input).messages,
  isLong: isLongRun,
  compute: (input, progress) => slopeSummary(analyseSlope(input, progress)),
  solve: (input, progress) => slopeOutcome(analyseSlope(input, progress)),
};
