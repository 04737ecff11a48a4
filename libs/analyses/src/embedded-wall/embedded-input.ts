import { error, type Resolution } from '@berm/analysis';
import type { LoadCases } from '@berm/codes';
import { entityOf, sortedEntries } from '@berm/fields';
import { type Ground, resolveGround, switchedOn, undescribed } from '@berm/ground';
import { resolveSeepageSource, type SeepageInput } from '../finite-elements/seepage/seepage-input.ts';
import type { Model } from '../model.ts';
import { actsIn, resolveActions, withCode } from '../resolve-actions.ts';
import type { EmbeddedDefinition } from './schema/embedded-schema.ts';
import { resolveSupportTypes } from './support-library.ts';

/** All that the analysis of an embedded wall reads. */
export interface EmbeddedInput {
  /** With only the loads that act. */
  readonly ground: Ground;
  /** With the design code that applies, which is `none` only where the analysis itself says so. */
  readonly options: EmbeddedDefinition;
  readonly loadCases: LoadCases;
  /** The seepage analysis from which it takes its pore pressures. */
  readonly seepage?: SeepageInput;
}

export function resolveEmbedded(definition: EmbeddedDefinition, model: Model): Resolution<EmbeddedInput> {
  const ground = resolveGround(definition.section, model, true);
  if ('errors' in ground) return ground;
  const errors = sortedEntries(definition.soils)
    .filter(([, { material }]) => !entityOf(model.materials, material))
    .map(([, { material }]) =>
      error(
        'missing-material',
        `The wall has choices for the material "${material}", which does not exist. Delete them.`,
      ),
    );
  if (errors.length > 0) return { errors };

  const loads = Object.entries(switchedOn(definition.loads ?? {})).filter(([, load]) =>
    actsIn(definition.loadCases, load),
  );
  const actions = resolveActions(ground.input, model, {
    chosen: definition.loadCases,
    own: loads.flatMap(([, { loadCase }]) => loadCase ?? []),
    named: Object.values(definition.stages ?? {}).flatMap(({ load = [], unload = [] }) => [
      ...load,
      ...unload,
    ]),
  });
  if ('errors' in actions) return actions;
  const source = resolveSeepageSource(definition, model);
  if ('errors' in source) return source;
  const supports = resolveSupportTypes(unnamed(definition.supports), model);
  if ('errors' in supports) return supports;
  const options = {
    ...withCode(definition, model),
    ...(definition.designCode?.kind === 'none' && { designCode: definition.designCode }),
    loads: Object.fromEntries(loads),
    supports: supports.input,
    stages: unnamed(definition.stages),
  };
  return { input: { ...actions.input, ...source.input, options } };
}

function unnamed<Entity extends { name?: string }>(
  entities: Record<string, Entity> = {},
): Record<string, Entity> {
  return Object.fromEntries(Object.entries(entities).map(([id, entity]) => [id, undescribed(entity)]));
}
