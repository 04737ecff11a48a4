import { error, type Resolution } from '@berm/analysis';
import { entityOf } from '@berm/fields';
import { cannotFail, type Ground, type Material, resolveGround, switchedOn, undescribed } from '@berm/ground';
import type { Model } from '../../model.ts';
import { meshInUse } from '../mesh/mesh-schema.ts';
import type { SeepageDefinition } from './seepage-schema.ts';

/** All that a seepage analysis reads. */
export interface SeepageInput {
  /** Regions and the water table alone. Of its strength, a material keeps only whether it is `bedrock`. */
  readonly ground: Ground;
  readonly options: SeepageDefinition;
}

export function resolveSeepage(definition: SeepageDefinition, model: Model): Resolution<SeepageInput> {
  const drawn = entityOf(model.sections, definition.section);
  const bare = drawn && {
    regions: drawn.regions,
    waterTable: drawn.waterTable,
    loads: {},
    supports: {},
    piezometricLines: {},
    weakLines: {},
  };
  const sections = bare ? { [definition.section]: bare } : {};
  const ground = resolveGround(definition.section, { ...model, sections }, true);
  if ('errors' in ground) return ground;
  const materials = Object.entries(ground.input.materials).map(
    ([id, each]) => [id, hydraulicPart(each)] as const,
  );
  return {
    input: {
      ground: { ...ground.input, materials: Object.fromEntries(materials) },
      options: {
        ...undescribed(definition),
        enabled: true,
        boundaries: switchedOn(definition.boundaries),
        cutOffs: switchedOn(definition.cutOffs),
        mesh: meshInUse(definition.mesh),
      },
    },
  };
}

/**
 * The input of the seepage analysis that another names, for it to hold within its own: it is then solved again
 * whenever that changes, and reads no stored result. The seepage analysis need not be switched on.
 */
export function resolveSeepageSource(
  { seepage: id, section }: { readonly seepage?: string | undefined; readonly section: string },
  model: Model,
): Resolution<{ seepage?: SeepageInput }> {
  if (id === undefined) return { input: {} };
  const source = entityOf(model.analyses, id);
  const refuse = (code: string, fault: string): Resolution<never> => ({
    errors: [
      error(code, `The pore pressures are to come from "${id}", which ${fault}.`, {
        related: [['analyses', id]],
      }),
    ],
  });
  if (!source) return refuse('missing-seepage', 'does not exist. Choose another');
  if (source.kind !== 'seepage') return refuse('not-seepage', 'is no seepage analysis. Choose one that is');
  const definition = source as SeepageDefinition;
  if (definition.section !== section)
    return refuse('seepage-elsewhere', 'is of another section. Choose one of this section');
  const resolved = resolveSeepage(definition, model);
  return 'errors' in resolved ? resolved : { input: { seepage: resolved.input } };
}

function hydraulicPart(material: Material): Material {
  const { strength, unitWeight, saturatedUnitWeight, weightModel, permeability, permeabilityAnisotropy } =
    material;
  return {
    unitWeight,
    addedWeight: false,
    strength: { model: cannotFail(strength) ? 'bedrock' : 'high-strength' },
    ...(material.placeholder && { placeholder: true }),
    ...(saturatedUnitWeight !== undefined && { saturatedUnitWeight }),
    ...(weightModel && { weightModel }),
    ...(permeability !== undefined && { permeability }),
    ...(permeabilityAnisotropy && { permeabilityAnisotropy }),
  };
}
