import type { Resolution } from '@berm/analysis';
import type { LoadCases } from '@berm/codes';
import { type Ground, resolveGround } from '@berm/ground';
import { withDrainage } from '../../drainage.ts';
import type { Model } from '../../model.ts';
import { resolveActions, withCode } from '../../resolve-actions.ts';
import { meshInUse } from '../mesh/mesh-schema.ts';
import { resolveSeepageSource, type SeepageInput } from '../seepage/seepage-input.ts';
import type { ReductionDefinition } from './reduction-schema.ts';

/** All that strength reduction reads. */
export interface ReductionInput {
  /** With only the loads that act. */
  readonly ground: Ground;
  /** With the design code that applies. */
  readonly options: ReductionDefinition;
  readonly loadCases: LoadCases;
  readonly seepage?: SeepageInput;
}

export function resolveReduction(definition: ReductionDefinition, model: Model): Resolution<ReductionInput> {
  const ground = resolveGround(definition.section, model, true);
  if ('errors' in ground) return ground;
  const soils = withDrainage(ground.input, definition.drainage);
  const actions = resolveActions(soils, model, { chosen: definition.loadCases });
  if ('errors' in actions) return actions;
  const source = resolveSeepageSource(definition, model);
  if ('errors' in source) return source;
  const options = { ...withCode(definition, model), mesh: meshInUse(definition.mesh) };
  return { input: { ...actions.input, ...source.input, options } };
}
