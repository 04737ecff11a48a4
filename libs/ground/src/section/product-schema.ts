import { described, group, measure } from '@berm/fields';
import * as z from 'zod';
import { reductionFactor } from './support-schema.ts';

function detail(title: string, description?: string): z.ZodNumber {
  return measure({ title, description, quantity: 'detail', above: 0, max: 2 });
}

const steel = {
  yieldStrength: measure({ title: 'Yield strength', quantity: 'strength', above: 0, max: 1e7 }),
  spacing: measure({
    title: 'Spacing',
    description: 'Between centres, along the face.',
    quantity: 'length',
    above: 0,
    max: 100,
  }),
  corrosion: measure({
    title: 'Corrosion allowance',
    description: 'Lost from every surface.',
    quantity: 'detail',
    min: 0,
    max: 1,
  }).default(0),
};

const element = z
  .discriminatedUnion('kind', [
    group(
      { title: 'Strips' },
      { kind: z.literal('strip'), width: detail('Width'), thickness: detail('Thickness'), ...steel },
    ),
    group(
      { title: 'Bars or soil nails' },
      {
        kind: z.literal('nail'),
        barDiameter: detail('Bar diameter'),
        holeDiameter: detail('Hole diameter').meta({ whenEmpty: 'Not grouted' }).optional(),
        ...steel,
        bondStress: measure({
          title: 'Ultimate bond stress',
          whenEmpty: 'From the soil',
          description: 'From pull-out tests. It takes the place of the interaction coefficient.',
          quantity: 'pressure',
          above: 0,
        }).optional(),
      },
    ),
  ])
  .meta({ title: 'Made of', whenEmpty: 'A sheet or grid' });

export const productSchema = group(
  { title: 'Reinforcement product' },
  {
    ...described,
    tensileStrength: measure({
      title: 'Short-term strength',
      description: 'Of a sheet or grid. That of strips and bars comes from their section.',
      quantity: 'forcePerLength',
      above: 0,
    }).optional(),
    element: element.optional(),
    damage: reductionFactor('Installation damage factor'),
    creep: reductionFactor('Creep factor'),
    chemical: reductionFactor('Chemical factor'),
    weathering: reductionFactor('Weathering factor'),
    extrapolation: reductionFactor('Extrapolation of data factor'),
    interaction: measure({
      title: 'Pull-out interaction coefficient',
      description: 'A share of the soil’s strength. Used where a layer gives no bond of its own.',
      quantity: 'ratio',
      min: 0,
      max: 2,
    }).optional(),
    sliding: measure({
      title: 'Direct sliding coefficient',
      whenEmpty: 'As pull-out',
      description: 'The share of the soil’s strength on a surface that follows the layer.',
      quantity: 'ratio',
      above: 0,
      max: 1,
    }).optional(),
    connectionStrength: measure({
      title: 'Connection at the face',
      whenEmpty: 'As strong',
      description: 'Its long-term strength, for each metre of face.',
      quantity: 'forcePerLength',
      min: 0,
    }).optional(),
  },
);

export type Product = z.output<typeof productSchema>;
