import { error, type Resolution } from '@berm/analysis';
import { entityOf } from '@berm/fields';
import { type Material, switchedOn, undescribed } from '@berm/ground';
import type { Model } from '../model.ts';

export interface RockDefinition {
  readonly name?: string;
  readonly rock: string;
  readonly requiredFactor?: number;
  readonly forces: Record<string, { enabled: boolean }>;
}

/** All that the analysis of a rock block reads. */
export interface RockInput<Definition> {
  /** With only the forces that are switched on. */
  readonly options: Definition;
  readonly rock: Pick<Material, 'unitWeight' | 'weightModel'>;
  /** By the id of their material. */
  readonly strengths: Readonly<Record<string, Material['strength']>>;
  readonly waterUnitWeight: number;
  /** The ids of the materials in use that are marked as placeholders. */
  readonly placeholders: readonly string[];
  readonly hasDesignCode: boolean;
}

/** `joints` are the materials whose strength is read. */
export function resolveRock<Definition extends RockDefinition>(
  definition: Definition,
  joints: readonly string[],
  model: Model,
): Resolution<RockInput<Definition>> {
  const used = [...new Set([definition.rock, ...joints])];
  const errors = used
    .filter((id) => !entityOf(model.materials, id))
    .map((id) =>
      error(
        'missing-material',
        `The analysis uses the material "${id}", which does not exist. Choose another.`,
      ),
    );
  if (errors.length > 0) return { errors };

  const { unitWeight, weightModel } = model.materials[definition.rock]!;
  return {
    input: {
      options: { ...undescribed(definition), forces: switchedOn(definition.forces) },
      rock: { unitWeight, ...(weightModel && { weightModel }) },
      strengths: Object.fromEntries(joints.map((id) => [id, model.materials[id]!.strength])),
      waterUnitWeight: model.waterUnitWeight,
      placeholders: used.filter((id) => model.materials[id]!.placeholder),
      hasDesignCode: (model.designCode?.kind ?? 'none') !== 'none',
    },
  };
}
