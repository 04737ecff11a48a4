import { error, type Message, type Resolution } from '@berm/analysis';
import type { LoadCases } from '@berm/codes';
import { entityOf, sortedEntries } from '@berm/fields';
import { type Ground, type Material, physicalMaterial, resolveGround, switchedOn } from '@berm/ground';
import { withDrainage } from '../drainage.ts';
import type { Model } from '../model.ts';
import { actsIn, resolveActions, withCode } from '../resolve-actions.ts';
import type { Slope3dDefinition } from './schema/slope-3d-schema.ts';
import type { Survey } from './schema/survey-schema.ts';

/** All that an analysis by columns reads. */
export interface Slope3dInput {
  /** Beside a survey it holds the materials, and its section is empty. */
  readonly ground: Ground;
  /** With the design code that applies, and without what is switched off or does not act. */
  readonly options: Slope3dDefinition;
  readonly loadCases: LoadCases;
}

export function resolveSlope3d(definition: Slope3dDefinition, model: Model): Resolution<Slope3dInput> {
  const { section, loadCases: chosen } = definition;
  const survey = definition.survey && inUse(definition.survey);
  if (survey && section !== undefined) {
    const text =
      'The analysis has both a section and surveyed ground. Set Section to none, or remove the survey.';
    return { errors: [error('two-grounds', text)] };
  }
  if (!survey && section === undefined)
    return {
      errors: [error('no-ground', 'The analysis has no ground. Choose a section, or add surveyed ground.')],
    };
  const ground = survey ? soilsOf(survey, model) : resolveGround(section!, model);
  if ('errors' in ground) return ground;

  const acting = sortedEntries(switchedOn(definition.planLoads)).filter(([, load]) => actsIn(chosen, load));
  const own = acting.flatMap(([, { loadCase }]) => loadCase ?? []);
  const actions = resolveActions(withDrainage(ground.input, definition.drainage), model, { chosen, own });
  if ('errors' in actions) return actions;
  const options = {
    ...withCode(definition, model),
    ...(survey && { survey }),
    planLoads: Object.fromEntries(acting),
  };
  return { input: { ...actions.input, options } };
}

function inUse(survey: Survey): Survey {
  return {
    ...survey,
    strata: switchedOn(survey.strata),
    weakSurfaces: switchedOn(survey.weakSurfaces),
    piezometricSurfaces: switchedOn(survey.piezometricSurfaces),
  };
}

function soilsOf(survey: Survey, model: Model): Resolution<Ground> {
  const users = [survey, ...Object.values(survey.strata), ...Object.values(survey.weakSurfaces)];
  const materials: Record<string, Material> = {};
  const errors: Message[] = [];
  for (const id of new Set(users.map(({ material }) => material))) {
    const material = entityOf(model.materials, id);
    const text = `The surveyed ground uses the material "${id}", which does not exist. Choose another material.`;
    if (material) materials[id] = physicalMaterial(material, false);
    else errors.push(error('missing-material', text));
  }
  if (errors.length > 0) return { errors };
  const section = { regions: {}, loads: {}, supports: {}, piezometricLines: {}, weakLines: {} };
  return {
    input: { sectionId: '', waterUnitWeight: model.waterUnitWeight, section, materials, products: {} },
  };
}
