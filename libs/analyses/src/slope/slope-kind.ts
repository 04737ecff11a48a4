import { type AnalysisKind, emptyOutcome, error } from '@berm/analysis';
import { type Ground, type GroundModel, resolveGround, undescribed } from '@berm/ground';
import { type SlopeDefinition, slopeSchema } from './schema/slope-schema.ts';

export interface SlopeInput {
  readonly ground: Ground;
  readonly options: SlopeDefinition;
}

const unbuilt = emptyOutcome('failed', [error('no-engine', 'The slice engine is not built yet.')]);

export const slopeKind: AnalysisKind<GroundModel, SlopeDefinition, SlopeInput> = {
  kind: 'slope',
  title: 'Slope stability',
  engineVersion: 1,
  schema: slopeSchema,
  values: { factorOfSafety: { title: 'Factor of safety', symbol: 'F', quantity: 'ratio', decimals: 3 } },
  resolve(definition, model) {
    const ground = resolveGround(definition.section, model);
    return 'errors' in ground
      ? ground
      : { input: { ground: ground.input, options: undescribed(definition) } };
  },
  diagnose: () => [],
  isLong: () => false,
  compute: () => unbuilt,
  solve: () => unbuilt,
};
