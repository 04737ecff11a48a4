import { group, measure } from '@berm/fields';
import * as z from 'zod';

function partialFactor(title: string): z.ZodDefault<z.ZodNumber> {
  return measure({ title, quantity: 'ratio', min: 1, max: 100 }).default(1);
}

function share(title: string, description: string): z.ZodNumber {
  return measure({ title, description, quantity: 'ratio', above: 0, max: 1 });
}

function detail(title: string): z.ZodNumber {
  return measure({ title, quantity: 'detail', above: 0, max: 2 });
}

const factors = {
  damage: partialFactor('Damage factor fd'),
  environment: partialFactor('Environment factor fe'),
  material: partialFactor('Material factor fm'),
};

const STRENGTH = { title: 'Characteristic strength Pc', above: 0, max: 1e6 };
const strength = measure({ ...STRENGTH, description: 'Long-term, after creep.', quantity: 'forcePerLength' });
const interaction = share('Interface factor α', 'tan φ′ on the interface, over the design tan φ′.');
const bearing = share('Bearing factor α′', 'Takes the place of α in pull-out.');
export const spacingField = measure({
  title: 'Horizontal spacing Sh',
  quantity: 'length',
  above: 0,
  max: 100,
});

const inclination = measure({
  title: 'Inclination δ',
  description: 'Below the horizontal.',
  quantity: 'angle',
  min: 0,
  max: 45,
});

const corrosion = measure({
  title: 'Corrosion allowance',
  description: 'Lost from every surface. It multiplies fe.',
  quantity: 'detail',
  min: 0,
  max: 1,
}).default(0);

const slidingFactor = measure({
  title: 'Base sliding factor λs',
  whenEmpty: 'From α',
  description: 'The worked examples of HA 68/94 round it to 1.',
  quantity: 'ratio',
  above: 0,
  max: 1,
  advanced: true,
}).optional();

/** All of a nail but its spacing. */
export const nailFields = {
  barDiameter: detail('Bar diameter'),
  yieldStrength: measure({ title: 'Yield strength', quantity: 'strength', above: 0, max: 1e7 }),
  holeDiameter: detail('Hole diameter'),
  inclination: inclination.default(10),
  interaction,
  corrosion,
  ...factors,
};

export const reinforcementSchema = z
  .discriminatedUnion('kind', [
    group({ title: 'Geogrid' }, { kind: z.literal('geogrid'), strength, interaction, bearing, ...factors }),
    group({ title: 'Geotextile' }, { kind: z.literal('geotextile'), strength, interaction, ...factors }),
    group(
      { title: 'Strips' },
      {
        kind: z.literal('strip'),
        strength: measure({ ...STRENGTH, description: 'Of one strip.', quantity: 'force' }),
        width: detail('Width'),
        spacing: spacingField,
        interaction,
        thickness: detail('Thickness').meta({ description: 'Needed with a corrosion allowance.' }).optional(),
        corrosion,
        ...factors,
      },
    ),
    group(
      { title: 'Soil nails' },
      { kind: z.literal('nail'), spacing: spacingField, ...nailFields, slidingFactor },
    ),
    group(
      { title: 'Custom' },
      {
        kind: z.literal('custom'),
        strength,
        interaction,
        bearing,
        inclination: inclination.default(0),
        ...factors,
      },
    ),
  ])
  .meta({ title: 'Reinforcement' });

export type Reinforcement = z.output<typeof reinforcementSchema>;
export type Nail = Extract<Reinforcement, { kind: 'nail' }>;
