import type { AnalysisKind } from '@berm/analysis';
import type { Model } from '../model.ts';
import { resolveForRun, resolveForTarget, type TargetInput } from '../slope-target/target-input.ts';
import { SLOPE_VALUES } from './results/slope-values.ts';
import { isLongRun } from './run-length.ts';
import { type SlopeDefinition, slopeSchema } from './schema/slope-schema.ts';

/** Slope stability by the method of slices. */
export const slopeKind: AnalysisKind<Model, SlopeDefinition, TargetInput> = {
  kind: 'slope',
  title: 'Slope stability',
  engineVersion: 3,
  schema: slopeSchema,
  values: SLOPE_VALUES,
  surfaceKeys: ['surface'],
  resolve: resolveForRun,
  isLong: isLongRun,
  sizingTitle: 'Design reinforcement',
  sizingAim: 'Layers from the project’s products that bring this analysis to its required factor.',
  resolveForProposal: resolveForTarget,
};
