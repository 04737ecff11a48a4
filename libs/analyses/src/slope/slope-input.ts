import type { Resolution } from '@berm/analysis';
import type { LoadCases } from '@berm/codes';
import { entityOf } from '@berm/fields';
import { type Ground, resolveGround, switchedOn } from '@berm/ground';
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
  const actions = resolveActions(withReadings(ground.input, definition, model), model, {
    chosen: definition.loadCases,
    named,
  });
  return 'errors' in actions
    ? actions
    : { input: { ...actions.input, options: withCode(definition, model) } };
}

/** Only an analysis that takes its water from the piezometers is solved again when they are read. */
function withReadings(ground: Ground, { water }: SlopeDefinition, model: Model): Ground {
  if (water?.source !== 'piezometers') return ground;
  const piezometers = switchedOn(entityOf(model.sections, ground.sectionId)!.piezometers ?? {});
  return { ...ground, section: { ...ground.section, piezometers } };
}

/** Whether works, stages or cyclic effects stand between the soil's own strength and that of a base. */
export function adjustsBases({ ground, options: { drawdown, seismic } }: SlopeInput): boolean {
  return Boolean(ground.section.works ?? drawdown ?? seismic?.cyclic ?? seismic?.staged);
}
