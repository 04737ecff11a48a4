import type { Resolution } from '@berm/analysis';
import type { LoadCases } from '@berm/codes';
import { entityOf } from '@berm/fields';
import { type Ground, resolveGround, switchedOn } from '@berm/ground';
import { withDrainage } from '../drainage.ts';
import { resolveSeepageSource, type SeepageInput } from '../finite-elements/seepage/seepage-input.ts';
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
  /** The seepage that gives the pore pressures, until it has been solved and put into the ground. */
  readonly seepage?: SeepageInput | undefined;
}

export function resolveSlope(definition: SlopeDefinition, model: Model): Resolution<SlopeInput> {
  const ground = resolveGround(definition.section, model);
  if ('errors' in ground) return ground;
  const named = definition.loadFactor?.loadCases;
  const soils = withDrainage(ground.input, definition.drainage);
  const actions = resolveActions(withReadings(soils, definition, model), model, {
    chosen: definition.loadCases,
    named,
  });
  if ('errors' in actions) return actions;
  const source = resolveSeepageSource(definition, model);
  if ('errors' in source) return source;
  return { input: { ...actions.input, ...source.input, options: withCode(definition, model) } };
}

/** Only an analysis that takes its water from the piezometers is solved again when they are read. */
function withReadings(ground: Ground, definition: SlopeDefinition, model: Model): Ground {
  if (!definition.piezometers) return ground;
  const piezometers = switchedOn(entityOf(model.sections, ground.sectionId)!.piezometers ?? {});
  return { ...ground, section: { ...ground.section, piezometers } };
}

/** Whether works, stages or cyclic effects stand between the soil's own strength and that of a base. */
export function adjustsBases({ ground, options: { drawdown, seismic } }: SlopeInput): boolean {
  return Boolean(ground.section.works ?? drawdown ?? seismic?.cyclic ?? seismic?.staged);
}
