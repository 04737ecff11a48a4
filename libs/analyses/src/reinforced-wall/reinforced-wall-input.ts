import { error, type Resolution } from '@berm/analysis';
import type { LoadCases } from '@berm/codes';
import { entityOf } from '@berm/fields';
import { type Ground, physicalMaterial, resolveGround } from '@berm/ground';
import type { Model } from '../model.ts';
import { type Library, resolveLibrary } from '../reinforcement/product-library.ts';
import { resolveActions, withCode } from '../resolve-actions.ts';
import type { ReinforcedWallDefinition } from './reinforced-wall-schema.ts';

/** All that the analysis of a reinforced-earth wall reads. */
export interface ReinforcedWallInput {
  /** With only the loads that act, and with the wall's fills among its materials. */
  readonly ground: Ground;
  /** With the design code that applies. */
  readonly options: ReinforcedWallDefinition;
  readonly loadCases: LoadCases;
  readonly library: Library;
}

/** The products that the layers have now. */
export function productsInUse({ layers, zones = {} }: ReinforcedWallDefinition): string[] {
  return [layers.product, ...Object.values(zones).map(({ product }) => product)];
}

export function resolveReinforcedWall(
  definition: ReinforcedWallDefinition,
  model: Model,
): Resolution<ReinforcedWallInput> {
  const drawn = resolveGround(definition.section, model, true);
  if ('errors' in drawn) return drawn;
  const library = resolveLibrary([...productsInUse(definition), ...(definition.products ?? [])], model);
  if ('errors' in library) return library;

  const materials = { ...drawn.input.materials };
  for (const id of [definition.fill, definition.backfill?.material ?? definition.fill]) {
    const material = entityOf(model.materials, id);
    if (!material)
      return {
        errors: [
          error(
            'missing-material',
            `A fill of the wall is the material "${id}", which does not exist. Choose another.`,
          ),
        ],
      };
    materials[id] = physicalMaterial(material, true);
  }
  const actions = resolveActions({ ...drawn.input, materials }, model, { chosen: definition.loadCases });
  return 'errors' in actions
    ? actions
    : { input: { ...actions.input, options: withCode(definition, model), library: library.input } };
}
