import { choice, group, measure, rows } from '@berm/fields';
import * as z from 'zod';

export function cohesionField(title = 'Cohesion c′'): z.ZodNumber {
  return measure({ title, description: 'Shear strength at no normal stress.', quantity: 'pressure', min: 0 });
}

export function frictionField(title = 'Friction angle φ′'): z.ZodNumber {
  return measure({ title, description: 'Angle of shearing resistance.', quantity: 'angle', min: 0, max: 89 });
}

const undrainedStrength = measure({
  title: 'Undrained strength su',
  description: 'Pore pressure has no effect on it.',
  quantity: 'pressure',
  min: 0,
});

const leastStrength = measure({
  title: 'Least su',
  description: 'The strength near the surface, where the stress is small.',
  quantity: 'pressure',
  min: 0,
}).default(0);

const mohrCoulomb = group(
  { title: 'Mohr-Coulomb' },
  { model: z.literal('mohr-coulomb'), cohesion: cohesionField(), frictionAngle: frictionField() },
);

const undrained = group(
  { title: 'Undrained' },
  {
    model: z.literal('undrained'),
    su: undrainedStrength,
    gradient: measure({
      title: 'Gain with depth',
      description: 'Added to su for each metre below the datum.',
      quantity: 'pressureGradient',
    }).default(0),
    datum: measure({
      title: 'Datum level',
      whenEmpty: 'Top of layer',
      description: 'The level at which the gain starts. Left empty, it is the top of the layer.',
      quantity: 'length',
    }).optional(),
    maximum: measure({
      title: 'Greatest su',
      whenEmpty: 'No limit',
      quantity: 'pressure',
      min: 0,
      advanced: true,
    }).optional(),
  },
);

const shansep = group(
  { title: 'su/σ′v and SHANSEP', description: 'su = S·σ′v·OCR^m' },
  {
    model: z.literal('shansep'),
    ratio: measure({
      title: 'Ratio S',
      description: 'su/σ′v when normally consolidated.',
      quantity: 'ratio',
      min: 0,
      max: 10,
    }),
    overconsolidation: measure({
      title: 'Overconsolidation ratio',
      quantity: 'ratio',
      min: 1,
      max: 1000,
    }).default(1),
    exponent: measure({ title: 'Exponent m', quantity: 'ratio', min: 0, max: 2 }).default(0.8),
    minimum: leastStrength,
  },
);

const undrainedCurve = group(
  { title: 'su as a curve of σ′v' },
  {
    model: z.literal('undrained-curve'),
    curve: rows({ title: 'Strength against vertical stress' }, [
      { title: 'σ′v', quantity: 'pressure' },
      { title: 'su', quantity: 'pressure' },
    ]),
  },
);

const frictionalUndrained = group(
  { title: 'Drained, capped by su' },
  {
    model: z.literal('frictional-undrained'),
    cohesion: cohesionField(),
    frictionAngle: frictionField(),
    su: undrainedStrength,
  },
);

const bilinear = group(
  { title: 'Bilinear' },
  {
    model: z.literal('bilinear'),
    cohesion: cohesionField(),
    frictionAngle: frictionField(),
    breakStress: measure({ title: 'Normal stress at the bend', quantity: 'pressure', min: 0 }),
    upperFrictionAngle: frictionField('Friction angle past the bend'),
  },
);

const shearNormal = group(
  { title: 'Shear-normal curve' },
  {
    model: z.literal('shear-normal'),
    curve: rows({ title: 'Envelope', description: 'Its first and last segments are continued.' }, [
      { title: 'σ′n', quantity: 'pressure' },
      { title: 'τ', quantity: 'pressure' },
    ]),
  },
);

const power = group(
  { title: 'Power curve', description: 'τ = a·σ′n^b, with stresses in kPa' },
  {
    model: z.literal('power'),
    coefficient: measure({ title: 'Coefficient a', quantity: 'ratio', above: 0 }),
    exponent: measure({ title: 'Exponent b', quantity: 'ratio', above: 0, max: 1 }),
  },
);

const anisotropic = group(
  { title: 'Anisotropic', description: 'c = ch·cos²α + cv·sin²α, and likewise φ' },
  {
    model: z.literal('anisotropic'),
    horizontalCohesion: cohesionField('Cohesion on a level plane'),
    verticalCohesion: cohesionField('Cohesion on a vertical plane'),
    horizontalFrictionAngle: frictionField('Friction angle on a level plane'),
    verticalFrictionAngle: frictionField('Friction angle on a vertical plane'),
  },
);

const anisotropicFunction = group(
  { title: 'Anisotropic, by a function' },
  {
    model: z.literal('anisotropic-function'),
    cohesion: cohesionField(),
    frictionAngle: frictionField(),
    curve: rows(
      {
        title: 'Multipliers',
        description: 'The inclination is negative where the base dips the way the mass slides.',
      },
      [
        { title: 'Inclination', quantity: 'angle' },
        { title: 'Multiplier', quantity: 'ratio' },
      ],
    ),
    appliesTo: choice(
      { title: 'Multiply' },
      { both: 'Cohesion and friction angle', cohesion: 'Cohesion', friction: 'Friction angle' },
    ).default('both'),
  },
);

const spatial = group(
  { title: 'Varying from place to place' },
  {
    model: z.literal('spatial'),
    samples: rows({ title: 'Samples', description: 'Interpolated linearly over their triangulation.' }, [
      { title: 'x', quantity: 'length' },
      { title: 'y', quantity: 'length' },
      { title: 'c′', quantity: 'pressure' },
      { title: 'φ′', quantity: 'angle' },
    ]),
  },
);

const bedrock = group(
  { title: 'Bedrock', description: 'No surface enters it; a surface may run along its top.' },
  { model: z.literal('bedrock') },
);

const highStrength = group(
  { title: 'High strength', description: 'For walls and the like: any surface that cuts it is rejected.' },
  { model: z.literal('high-strength') },
);

export const SOIL_STRENGTHS = [
  mohrCoulomb,
  undrained,
  bedrock,
  highStrength,
  shansep,
  undrainedCurve,
  frictionalUndrained,
  bilinear,
  shearNormal,
  power,
  anisotropic,
  anisotropicFunction,
  spatial,
] as const;
