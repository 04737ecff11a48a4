import { collection, described, group, measure, pointList } from '@berm/fields';
import * as z from 'zod';
import { GEOLOGICAL_STRENGTH_INDICES, INTACT_ROCK_CONSTANTS, INTACT_STRENGTHS } from './rock-tables.ts';
import { cohesionField, frictionField } from './soil-strength-schema.ts';

const intactStrength = measure({
  title: 'Intact strength σci',
  description: 'Uniaxial compressive strength of the intact rock.',
  quantity: 'pressure',
  above: 0,
  suggestions: INTACT_STRENGTHS,
});

const rockMass = {
  intactStrength,
  mi: measure({
    title: 'Rock constant mi',
    quantity: 'ratio',
    above: 0,
    max: 100,
    suggestions: INTACT_ROCK_CONSTANTS,
  }),
  gsi: measure({
    title: 'Geological strength index',
    quantity: 'ratio',
    above: 0,
    max: 100,
    suggestions: GEOLOGICAL_STRENGTH_INDICES,
  }),
  disturbance: measure({
    title: 'Disturbance D',
    description: '0 for undisturbed rock, 1 after heavy blasting.',
    quantity: 'ratio',
    min: 0,
    max: 1,
  }).default(0),
};

const hoekBrown = group({ title: 'Hoek-Brown' }, { model: z.literal('hoek-brown'), ...rockMass });

const hoekBrownLinear = group(
  { title: 'Hoek-Brown, fitted by a line' },
  {
    model: z.literal('hoek-brown-linear'),
    ...rockMass,
    slopeHeight: measure({
      title: 'Slope height',
      description: 'Sets the range of stress over which c′ and φ′ are fitted.',
      quantity: 'length',
      above: 0,
    }),
  },
);

const bartonBandis = group(
  { title: 'Barton-Bandis' },
  {
    model: z.literal('barton-bandis'),
    residualFrictionAngle: measure({ title: 'Residual friction angle', quantity: 'angle', min: 0, max: 70 }),
    jrc: measure({ title: 'Joint roughness JRC', quantity: 'ratio', min: 0, max: 20 }),
    jcs: measure({ title: 'Joint wall strength JCS', quantity: 'pressure', above: 0 }),
  },
);

const hoekBray = group(
  { title: 'Hoek-Bray envelope', description: 'τ = A·σci·(σ′n/σci − T)^B' },
  {
    model: z.literal('hoek-bray'),
    intactStrength,
    a: measure({ title: 'Constant A', quantity: 'ratio', above: 0, max: 10 }),
    b: measure({ title: 'Exponent B', quantity: 'ratio', above: 0, max: 1 }),
    t: measure({
      title: 'Tensile ratio T',
      description: 'Zero or negative.',
      quantity: 'ratio',
      min: -1,
      max: 0,
    }),
  },
);

const jointSet = group(
  { title: 'Joint set' },
  {
    ...described,
    dip: measure({
      title: 'Dip',
      description: 'Positive where the joints fall towards +x.',
      quantity: 'angle',
      min: -90,
      max: 90,
    }).default(0),
    strikeAngle: measure({
      title: 'Angle from strike to section',
      description: '90° when the section runs straight down the dip.',
      quantity: 'angle',
      min: 0,
      max: 90,
    }).default(90),
    cohesion: cohesionField('Joint cohesion'),
    frictionAngle: frictionField('Joint friction angle'),
    fullWithin: measure({
      title: 'Joint strength within (A)',
      description: 'A base this close to the joints takes their strength.',
      quantity: 'angle',
      min: 0,
      max: 90,
    }).default(5),
    intactBeyond: measure({
      title: 'Intact strength beyond (B)',
      quantity: 'angle',
      min: 0,
      max: 90,
    }).default(30),
    fold: group(
      {
        title: 'Folded surface',
        description: 'The joints run parallel to this line, in place of the dip.',
        advanced: true,
      },
      { points: pointList({ title: 'Points' }) },
    ).optional(),
  },
);

const jointed = group(
  { title: 'Jointed or bedded' },
  {
    model: z.literal('jointed'),
    cohesion: cohesionField('Intact cohesion'),
    frictionAngle: frictionField('Intact friction angle'),
    jointSets: collection({ title: 'Joint sets' }, jointSet).default({}),
  },
);

export const ROCK_STRENGTHS = [hoekBrown, hoekBrownLinear, bartonBandis, hoekBray, jointed] as const;
