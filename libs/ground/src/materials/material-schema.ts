import { colour, described, flag, group, measure, rows } from '@berm/fields';
import * as z from 'zod';
import { classificationSchema } from './classification-schema.ts';
import { FOR_STRUCTURES } from './deformation-schema.ts';
import { ROCK_STRENGTHS } from './rock-strength-schema.ts';
import { SOIL_STRENGTHS } from './soil-strength-schema.ts';
import { LOSS_OF_STRENGTH } from './strength-loss-schema.ts';

const strength = z.discriminatedUnion('model', [...SOIL_STRENGTHS, ...ROCK_STRENGTHS]);

const porePressure = z.discriminatedUnion('model', [
  group({ title: 'None' }, { model: z.literal('none') }),
  group(
    { title: 'Ratio ru' },
    {
      model: z.literal('ru'),
      ru: measure({
        title: 'Pore pressure ratio ru',
        description: 'Pore pressure over the total vertical stress of the soil above.',
        quantity: 'ratio',
        min: 0,
        max: 1,
      }),
      includeSurcharge: flag({ title: 'Count loads and ponded water in the stress', advanced: true }).default(
        false,
      ),
    },
  ),
]);

const excessPorePressure = z.discriminatedUnion('model', [
  group(
    { title: 'B-bar', description: 'A share of the weight of the materials above that are marked as added.' },
    { model: z.literal('b-bar'), bBar: measure({ title: 'B-bar', quantity: 'ratio', min: 0, max: 1.5 }) },
  ),
  group(
    { title: 'Constant' },
    {
      model: z.literal('constant'),
      pressure: measure({ title: 'Excess pressure', quantity: 'pressure', min: 0 }),
      consolidation: measure({
        title: 'Degree of consolidation',
        description: 'The share of the excess that has drained away.',
        quantity: 'ratio',
        min: 0,
        max: 1,
      }).default(0),
    },
  ),
]);

const suction = group(
  { title: 'Suction', description: 'Adds strength above the water line.', advanced: true },
  {
    maxHead: measure({
      title: 'Greatest suction head',
      description: 'Suction grows with height above the water line, up to this.',
      quantity: 'length',
      min: 0,
    }),
    saturationCurve: rows(
      {
        title: 'Effective saturation',
        description: 'The share of the suction that counts. Left empty, all of it.',
      },
      [
        { title: 'Suction', quantity: 'pressure' },
        { title: 'Se', quantity: 'ratio' },
      ],
    ).optional(),
  },
);

const weightModel = z.discriminatedUnion('model', [
  group({ title: 'Weightless' }, { model: z.literal('weightless') }),
  group(
    { title: 'From voids and saturation' },
    {
      model: z.literal('phases'),
      specificGravity: measure({ title: 'Specific gravity', quantity: 'ratio', above: 0, max: 25 }),
      voidRatio: measure({ title: 'Void ratio', quantity: 'ratio', min: 0, max: 30 }),
      saturation: measure({ title: 'Saturation above water', quantity: 'ratio', min: 0, max: 1 }),
    },
  ),
  group(
    { title: 'Varying from place to place' },
    {
      model: z.literal('spatial'),
      samples: rows({ title: 'Samples' }, [
        { title: 'x', quantity: 'length' },
        { title: 'y', quantity: 'length' },
        { title: 'γ', quantity: 'unitWeight' },
      ]),
    },
  ),
]);

export const materialSchema = group(
  { title: 'Material' },
  {
    ...described,
    color: colour({ title: 'Colour' }).optional(),
    placeholder: flag({
      title: 'Placeholder',
      description: 'Its values are those of no real soil. Every result that uses it says so.',
      onlyWhenSet: true,
    }).optional(),
    classification: classificationSchema.optional(),
    unitWeight: measure({
      title: 'Unit weight γ',
      description: 'Total weight above the water table.',
      quantity: 'unitWeight',
      above: 0,
      max: 500,
    }),
    saturatedUnitWeight: measure({
      title: 'Saturated unit weight',
      whenEmpty: 'Same',
      description: 'Total weight below the water table. Left empty, the same as above it.',
      quantity: 'unitWeight',
      above: 0,
      max: 500,
    }).optional(),
    strength: strength.meta({ title: 'Strength' }),
    porePressure: porePressure
      .meta({
        title: 'Pore pressure',
        whenEmpty: 'From the water in the section',
        description: 'Left out, it follows the water drawn in the section.',
      })
      .optional(),
    excessPorePressure: excessPorePressure.meta({ title: 'Excess pore pressure', advanced: true }).optional(),
    addedWeight: flag({
      title: 'Newly placed',
      description: 'Its weight raises the pore pressure of B-bar materials below.',
      advanced: true,
    }).default(false),
    suction: suction.optional(),
    strengthAboveWater: strength.meta({ title: 'Other strength above water', advanced: true }).optional(),
    weightModel: weightModel
      .meta({
        title: 'Computed weight',
        description: 'Takes the place of both unit weights.',
        advanced: true,
      })
      .optional(),
    ...LOSS_OF_STRENGTH,
    ...FOR_STRUCTURES,
  },
);

export type Material = z.output<typeof materialSchema>;
export type Strength = Material['strength'];
export type StrengthOf<Model extends Strength['model']> = Extract<Strength, { model: Model }>;
