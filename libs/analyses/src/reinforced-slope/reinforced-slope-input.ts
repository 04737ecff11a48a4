import { error, type Resolution } from '@berm/analysis';
import { entityOf } from '@berm/fields';
import { type Ground, type Material, physicalMaterial, resolveGround, undescribed } from '@berm/ground';
import type { Model } from '../model.ts';
import type { ReinforcedSlopeDefinition } from './schema/reinforced-slope-schema.ts';

/** All that the design of a reinforced slope reads. */
export interface ReinforcedSlopeInput {
  /** It is only compared with the slope that is designed. Its supports are left out. */
  readonly ground: Ground;
  readonly options: ReinforcedSlopeDefinition;
  /** The soil of the slope, and any old fill. */
  readonly soils: Readonly<Record<string, Material>>;
  /** Whether the project has a code with partial factors, which the design does not apply. */
  readonly hasDesignCode: boolean;
}

export function resolveReinforcedSlope(
  definition: ReinforcedSlopeDefinition,
  model: Model,
): Resolution<ReinforcedSlopeInput> {
  const resolved = resolveGround(definition.section, model);
  if ('errors' in resolved) return resolved;
  const ids = [definition.material, definition.hybrid?.oldMaterial].filter((id) => id !== undefined);
  const errors = ids
    .filter((id) => !entityOf(model.materials, id))
    .map((id) =>
      error(
        'missing-material',
        `The slope is of the material "${id}", which does not exist. Choose another.`,
      ),
    );
  if (errors.length > 0) return { errors };

  const ground = { ...resolved.input, products: {}, section: { ...resolved.input.section, supports: {} } };
  const soils = Object.fromEntries(ids.map((id) => [id, physicalMaterial(model.materials[id]!, false)]));
  const hasDesignCode = !['none', 'global'].includes(model.designCode?.kind ?? 'none');
  return { input: { ground, options: undescribed(definition), soils, hasDesignCode } };
}
