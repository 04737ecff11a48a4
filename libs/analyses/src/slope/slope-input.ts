import type { Resolution } from '@berm/analysis';
import type { LoadCases } from '@berm/codes';
import { type Ground, resolveGround } from '@berm/ground';
import type { Model } from '../model.ts';
import { resolveActions, withCode } from '../resolve-actions.ts';
import type { SlopeDefinition } from './schema/slope-schema.ts';

/** All that a slope analysis reads. */
export interface SlopeInput {
  /** With only the loads that act in this analysis. */
  readonly ground: Ground;
  /** With the design code that applies, whether its own or the project's. */
  readonly options: SlopeDefinition;
  readonly loadCases: LoadCases;
}

export function resolveSlope(definition: SlopeDefinition, model: Model): Resolution<SlopeInput> {
  const ground = resolveGround(definition.section, model);
  if ('errors' in ground) return ground;
  const named = definition.loadFactor?.loadCases;
  const actions = resolveActions(ground.input, model, { chosen: definition.loadCases, named });
  return 'errors' in actions
    ? actions
    : { input: { ...actions.input, options: withCode(definition, model) } };
}
