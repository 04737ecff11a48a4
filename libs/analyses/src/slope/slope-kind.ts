import type { AnalysisKind } from '@berm/analysis';
import type { Model } from '../model.ts';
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
  surfaceKeys: ['surface'],
  resolve: resolveSlope,
  isLong: isLongRun,
};
