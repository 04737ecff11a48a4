import {
  choice,
  collection,
  described,
  type FieldText,
  flag,
  group,
  inputPath,
  measure,
  type MeasureOptions,
  reference,
  resultKey,
  rows,
  switchable,
} from '@berm/fields';
import * as z from 'zod';
import { distributionSchema, seed } from '../chance/distribution-schema.ts';

/* A study is added before anything is picked, so what it cannot run without is optional here, and asked for by a diagnostic. */

export const STUDY_LIMITS = {
  samples: 5_000_000,
  steps: 200,
  variables: 100,
  runs: 20_000_000,
  depth: 3,
} as const;

const NEEDED = 'Required';
const OF_INPUT = { quantity: 'ratio', quantityOf: 'input' } as const;
const OF_RESULT = { quantity: 'ratio', quantityOf: 'result' } as const;

function ofInput(title: string, more: Partial<MeasureOptions> = {}): z.ZodNumber {
  return measure({ title, ...OF_INPUT, ...more });
}

function steps(description: string): z.ZodNumber {
  return measure({
    title: 'Steps',
    description,
    quantity: 'count',
    whole: true,
    min: 1,
    max: STUDY_LIMITS.steps,
  });
}

const input = inputPath({ title: 'Input', description: 'Any number that the analysis reads.' });

const common = {
  ...described,
  of: reference(
    { title: 'Analysis', description: 'The study runs again whenever its input changes.' },
    'analyses',
  ).optional(),
  value: resultKey({ title: 'Result', whenEmpty: 'Its main value' }).optional(),
  surface: choice(
    {
      title: 'Slip surface',
      onlyFor: 'slope',
      description: 'A fixed surface is the one that is critical for the model as it stands.',
    },
    { search: 'Search each time', fixed: 'Keep it fixed' },
  ).default('search'),
  ...switchable,
};

const range = {
  input: input.optional(),
  from: ofInput('From', { whenEmpty: NEEDED }).optional(),
  to: ofInput('To', { whenEmpty: NEEDED }).optional(),
};

const axis = {
  ...range,
  steps: steps('Of equal size, from one end to the other.').default(10),
  values: rows({ title: 'Values', description: 'These take the place of the range.', advanced: true }, [
    { title: 'Value', ...OF_INPUT },
  ]).optional(),
};

export const sweepSchema = group(
  { title: 'Study: sweep', description: 'Solves an analysis over a range of one input, or of two.' },
  {
    kind: z.literal('sweep'),
    ...common,
    limit: measure({
      title: 'Limit',
      whenEmpty: 'None',
      description: 'Is drawn, with where each curve reaches it.',
      ...OF_RESULT,
    }).optional(),
    first: group({ title: 'First input' }, axis).prefault({}),
    second: group(
      {
        title: 'Second input',
        description: 'Gives one curve for each of its values.',
      },
      axis,
    ).optional(),
  },
);

export const tornadoSchema = group(
  { title: 'Study: tornado', description: 'Varies inputs one at a time, and ranks them by their effect.' },
  {
    kind: z.literal('tornado'),
    ...common,
    variables: collection(
      { title: 'Inputs' },
      group({ title: 'Variable' }, { input, from: ofInput('Low'), to: ofInput('High') }),
    ).default({}),
    steps: steps('From the low to the high value of each input.').meta({ advanced: true }).default(4),
  },
);

const target = measure({ title: 'Target', ...OF_RESULT });

export const goalSeekSchema = group(
  { title: 'Study: goal seek', description: 'Finds the value of an input that gives a target result.' },
  {
    kind: z.literal('goal-seek'),
    ...common,
    target: target.meta({ whenEmpty: NEEDED }).optional(),
    ...range,
  },
);

export const backAnalysisSchema = group(
  {
    title: 'Study: back analysis',
    description: 'Finds the pairs of cohesion and friction angle that give a target result.',
  },
  {
    kind: z.literal('back-analysis'),
    ...common,
    material: reference(
      { title: 'Material', description: 'Its strength must be Mohr-Coulomb.' },
      'materials',
    ).optional(),
    target: target.default(1),
    angleStep: measure({ title: 'Step of the friction angle', quantity: 'angle', min: 0.5, max: 45 }).default(
      5,
    ),
  },
);

const randomVariable = group(
  { title: 'Variable' },
  {
    input,
    distribution: distributionSchema({ title: 'Distribution' }, OF_INPUT),
    ofTangent: flag({
      title: 'The distribution is of its tangent',
      description: 'For an angle, as of tan φ′.',
      advanced: true,
    }).default(false),
    fluctuation: measure({
      title: 'Scale of fluctuation',
      whenEmpty: 'One value throughout',
      description:
        'Lets c′, φ′ or su vary along a fixed slip surface. Points a distance d apart are correlated by exp(−2d/scale).',
      quantity: 'length',
      above: 0,
      advanced: true,
    }).optional(),
  },
);

const correlation = group(
  { title: 'Correlation' },
  {
    first: inputPath({ title: 'Between', among: 'variables' }),
    second: inputPath({ title: 'And', among: 'variables' }),
    coefficient: measure({
      title: 'Coefficient',
      description: 'Of their normal scores.',
      quantity: 'ratio',
      min: -1,
      max: 1,
    }),
  },
);

function probability(text: FieldText): z.ZodNumber {
  return measure({ ...text, quantity: 'utilisation', min: 0, max: 1 });
}

export const probabilitySchema = group(
  {
    title: 'Study: probability',
    description: 'Samples uncertain inputs, and counts how often the analysis fails.',
  },
  {
    kind: z.literal('probability'),
    ...common,
    surface: common.surface.unwrap().default('fixed'),
    samples: measure({
      title: 'Samples',
      quantity: 'count',
      whole: true,
      min: 2,
      max: STUDY_LIMITS.samples,
    }).default(10_000),
    sampling: choice(
      { title: 'Sampling' },
      { 'latin-hypercube': 'Latin hypercube', 'monte-carlo': 'Monte Carlo' },
    ).default('latin-hypercube'),
    limit: measure({ title: 'Limit of failure', whenEmpty: '1, or 100 %', ...OF_RESULT }).optional(),
    acceptable: probability({
      title: 'Acceptable probability',
      whenEmpty: 'None',
      description: 'With none, there is no check.',
    }).optional(),
    variables: collection({ title: 'Uncertain inputs' }, randomVariable).default({}),
    correlations: collection({ title: 'Correlations' }, correlation).default({}),
    failsWhen: choice(
      {
        title: 'It fails',
        whenEmpty: 'As is usual',
        description: 'A factor fails below its limit, and a utilisation above it.',
        advanced: true,
      },
      { below: 'Below the limit', above: 'Above the limit' },
    ).optional(),
    seed,
    occurrence: probability({
      title: 'Probability of occurrence',
      whenEmpty: 'As the analysis',
      description: 'That the joints are there at all. Instability is occurrence times failure.',
      advanced: true,
    }).optional(),
    sectors: measure({
      title: 'Independent sectors',
      description: 'Instability is that of any one of so many like stretches of slope.',
      quantity: 'count',
      whole: true,
      min: 1,
      max: 10_000,
      advanced: true,
    }).default(1),
  },
);

export const STUDY_SCHEMAS = [
  sweepSchema,
  tornadoSchema,
  goalSeekSchema,
  backAnalysisSchema,
  probabilitySchema,
] as const;

export type SweepDefinition = z.output<typeof sweepSchema>;
export type TornadoDefinition = z.output<typeof tornadoSchema>;
export type GoalSeekDefinition = z.output<typeof goalSeekSchema>;
export type BackAnalysisDefinition = z.output<typeof backAnalysisSchema>;
export type ProbabilityDefinition = z.output<typeof probabilitySchema>;
export type StudyDefinition = z.output<(typeof STUDY_SCHEMAS)[number]>;

export function isStudy(analysis: { readonly kind: string }): analysis is StudyDefinition {
  return STUDY_SCHEMAS.some(({ shape }) => shape.kind.value === analysis.kind);
}
