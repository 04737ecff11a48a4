import type { Resolution } from '@berm/analysis';
import type { LoadCases } from '@berm/codes';
import { type Ground, resolveGround, switchedOn } from '@berm/ground';
import type { Model } from '../model.ts';
import { actsIn, resolveActions, withCode } from '../resolve-actions.ts';
import type { CulvertDefinition } from './schema/culvert-schema.ts';

/** All that the analysis of a culvert reads. */
export interface CulvertInput {
  /** With only the loads that act. */
  readonly ground: Ground;
  /** With the design code that applies, and only the loads and supports that act. */
  readonly options: CulvertDefinition;
  readonly loadCases: LoadCases;
}

export function resolveCulvert(definition: CulvertDefinition, model: Model): Resolution<CulvertInput> {
  const ground = resolveGround(definition.section, model, true);
  if ('errors' in ground) return ground;

  const { vehicle, contents, ...rest } = withCode(definition, model);
  const acts = (action: { loadCase?: string }): boolean => actsIn(definition.loadCases, action);
  const options: CulvertDefinition = {
    ...rest,
    ...(vehicle && acts(vehicle) && { vehicle }),
    ...(contents && acts(contents) && { contents }),
    loads: Object.fromEntries(Object.entries(switchedOn(rest.loads ?? {})).filter(([, load]) => acts(load))),
    supports: switchedOn(rest.supports ?? {}),
  };
  const own = [
    ...Object.values(options.loads!),
    options.vehicle,
    options.contents,
    options.groundwater,
  ].flatMap((action) => action?.loadCase ?? []);
  const actions = resolveActions(ground.input, model, { chosen: definition.loadCases, own });
  return 'errors' in actions ? actions : { input: { ...actions.input, options } };
}
