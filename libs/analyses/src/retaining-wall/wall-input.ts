import { error, type Resolution } from '@berm/analysis';
import type { LoadCases } from '@berm/codes';
import { entityOf } from '@berm/fields';
import { type Ground, physicalMaterial, resolveGround, switchedOn } from '@berm/ground';
import type { Model } from '../model.ts';
import { actsIn, resolveActions, withCode } from '../resolve-actions.ts';
import type { WallDefinition } from './schema/wall-schema.ts';

/** All that the analysis of a wall reads. */
export interface WallInput {
  /** With only the loads that act, and with the wall's own fills among its materials. */
  readonly ground: Ground;
  /** With the design code that applies, and only the tiebacks and loads that act. */
  readonly options: WallDefinition;
  readonly loadCases: LoadCases;
}

export function resolveWall(definition: WallDefinition, model: Model): Resolution<WallInput> {
  const ground = resolveGround(definition.section, model, true);
  if ('errors' in ground) return ground;

  const fills = [definition.backfill?.material, definition.front.material].filter((id) => id !== undefined);
  const errors = fills
    .filter((id) => !entityOf(model.materials, id))
    .map((id) =>
      error(
        'missing-material',
        `The wall’s fill is the material "${id}", which does not exist. Choose another.`,
      ),
    );
  if (errors.length > 0) return { errors };
  const materials = {
    ...ground.input.materials,
    ...Object.fromEntries(fills.map((id) => [id, physicalMaterial(model.materials[id]!, true)])),
  };

  const acting = <Load extends { loadCase?: string; enabled: boolean }>(
    loads: Record<string, Load> = {},
  ): Record<string, Load> =>
    Object.fromEntries(
      Object.entries(switchedOn(loads)).filter(([, load]) => actsIn(definition.loadCases, load)),
    );
  const [loads, patches] = [acting(definition.loads), acting(definition.patches)];
  const own = [...Object.values(loads), ...Object.values(patches)].flatMap(({ loadCase }) => loadCase ?? []);
  const actions = resolveActions({ ...ground.input, materials }, model, {
    chosen: definition.loadCases,
    own,
  });
  if ('errors' in actions) return actions;
  const options = {
    ...withCode(definition, model),
    loads,
    patches,
    tiebacks: switchedOn(definition.tiebacks ?? {}),
  };
  return { input: { ...actions.input, options } };
}
