import type { Resolution } from '@berm/analysis';
import type { Model } from '../model.ts';
import { type Library, resolveLibrary } from '../reinforcement/product-library.ts';
import type { SlopeDefinition } from '../slope/schema/slope-schema.ts';
import { resolveSlope, type SlopeInput } from '../slope/slope-input.ts';

/** Only a proposal has the library. */
export interface TargetInput extends SlopeInput {
  readonly library?: Library;
}

/** A run does not read the choices for a design, so changing them solves nothing. */
export function resolveForRun(
  { reinforcement, ...definition }: SlopeDefinition,
  model: Model,
): Resolution<TargetInput> {
  return resolveSlope(definition, model);
}

export function resolveForTarget(definition: SlopeDefinition, model: Model): Resolution<TargetInput> {
  const slope = resolveSlope(definition, model);
  if ('errors' in slope) return slope;
  const chosen = definition.reinforcement?.products;
  const library = resolveLibrary(chosen?.length ? chosen : Object.keys(model.products), model);
  return 'errors' in library ? library : { input: { ...slope.input, library: library.input } };
}
