import type { AnalysisKind, ValueMeta } from '@berm/analysis';
import { undescribed } from '@berm/ground';
import type * as z from 'zod';
import type { Model } from '../model.ts';
import { resolveRock, type RockDefinition, type RockInput } from './rock-input.ts';
import { BLOCKS_VALUES, PLANE_VALUES, STEPS_VALUES, SURVEY_VALUES, WEDGE_VALUES } from './rock-values.ts';
import { blocksSchema } from './schema/blocks-schema.ts';
import { planeSchema } from './schema/plane-schema.ts';
import { stepsSchema } from './schema/steps-schema.ts';
import { type SurveyDefinition, surveySchema } from './schema/survey-schema.ts';
import { wedgeSchema } from './schema/wedge-schema.ts';

/** Past these, a run takes more than a moment. Every pair of joints is screened. */
const QUICK = { joints: 3000, paths: 5000 };

export const ROCK_SCHEMAS = [planeSchema, stepsSchema, blocksSchema, wedgeSchema, surveySchema] as const;

function blockKind<Definition extends RockDefinition>(
  kind: string,
  schema: z.ZodType<Definition>,
  values: Readonly<Record<string, ValueMeta>>,
  jointsOf: (definition: Definition) => string[],
  isLong: (definition: Definition) => boolean = () => false,
): AnalysisKind<Model, Definition, RockInput<Definition>> {
  return {
    kind,
    title: schema.meta()!.title!,
    engineVersion: 1,
    schema,
    values,
    resolve: (definition, model) => resolveRock(definition, jointsOf(definition), model),
    isLong: ({ options }) => isLong(options),
  };
}

const surveyKind: AnalysisKind<Model, SurveyDefinition, SurveyDefinition> = {
  kind: 'rock-joints',
  title: surveySchema.meta()!.title!,
  engineVersion: 1,
  schema: surveySchema,
  values: SURVEY_VALUES,
  resolve: (definition) => ({ input: undescribed(definition) }),
  isLong: ({ joints }) => joints.length > QUICK.joints,
};

/** Blocks of rock that slide on joints. They carry their own geometry, and stand in no section. */
export const ROCK_KINDS = {
  'rock-plane': blockKind('rock-plane', planeSchema, PLANE_VALUES, ({ joint }) => [joint.material]),
  'rock-steps': blockKind(
    'rock-steps',
    stepsSchema,
    STEPS_VALUES,
    ({ joint, bridges }) => [joint.material, ...(bridges ? [bridges.material] : [])],
    ({ path }) => path.kind === 'generated' && path.paths > QUICK.paths,
  ),
  'rock-blocks': blockKind('rock-blocks', blocksSchema, BLOCKS_VALUES, ({ back, base, divider }) => [
    back.material,
    base.material,
    divider.material,
  ]),
  'rock-wedge': blockKind('rock-wedge', wedgeSchema, WEDGE_VALUES, ({ jointA, jointB }) => [
    jointA.material,
    jointB.material,
  ]),
  'rock-joints': surveyKind,
};
