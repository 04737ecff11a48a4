import { flag, group, measure, rows } from '@berm/fields';
import * as z from 'zod';

function angle(title: string): z.ZodNumber {
  return measure({ title, quantity: 'angle', min: 0, max: 89 });
}

function intercept(title: string): z.ZodNumber {
  return measure({ title, quantity: 'pressure', min: 0 });
}

const rapidLoading = z
  .discriminatedUnion('model', [
    group({ title: 'Drains freely' }, { model: z.literal('free-draining') }),
    group(
      {
        title: 'Undrained, by the R envelope',
        description: 'Tangent to the total-stress circles of consolidated-undrained triaxial tests.',
      },
      {
        model: z.literal('r-envelope'),
        cohesion: intercept('Intercept cR'),
        frictionAngle: angle('Angle φR'),
      },
    ),
    group(
      {
        title: 'Undrained, by d and ψ',
        description:
          'Shear stress at failure against the stress on that plane after isotropic consolidation.',
      },
      { model: z.literal('d-psi'), intercept: intercept('Intercept d'), angle: angle('Angle ψ') },
    ),
  ])
  .meta({
    title: 'Under rapid loading',
    description: 'For a rapid drawdown, and an earthquake in stages.',
    whenEmpty: 'Not stated',
    advanced: true,
  });

const modulusCurve = rows({ title: 'Modulus reduction', description: 'From cyclic tests on this soil.' }, [
  { title: 'Shear strain', quantity: 'utilisation' },
  { title: 'G/G0', quantity: 'ratio' },
]);

const shearModulus = z
  .discriminatedUnion('model', [
    group(
      { title: 'Given, at the earthquake’s strain' },
      { model: z.literal('secant'), modulus: measure({ title: 'Secant G', quantity: 'strength', min: 1 }) },
    ),
    group(
      { title: 'From the shear-wave velocity' },
      {
        model: z.literal('velocity'),
        velocity: measure({ title: 'Velocity Vs', quantity: 'velocity', min: 1, max: 5000 }),
        curve: modulusCurve,
      },
    ),
    group(
      { title: 'From the cone resistance', description: 'Imai and Tonouchi (1982).' },
      {
        model: z.literal('cone'),
        resistance: measure({ title: 'Cone resistance qc', quantity: 'strength', min: 1 }),
        curve: modulusCurve,
      },
    ),
    group(
      { title: 'From the blow count', description: 'Ohsaki and Iwasaki (1973).' },
      {
        model: z.literal('blows'),
        blows: measure({ title: 'Blow count N', quantity: 'count', min: 1, max: 300 }),
        hasPlasticFines: flag({ title: 'Has plastic fines' }).default(true),
        curve: modulusCurve,
      },
    ),
  ])
  .meta({ title: 'Shear modulus' });

const cyclic = z
  .discriminatedUnion('model', [
    group(
      { title: 'Clay' },
      {
        model: z.literal('clay'),
        plasticityIndex: measure({
          title: 'Plasticity index, per cent',
          quantity: 'count',
          min: 0,
          max: 300,
        }),
        overconsolidation: measure({
          title: 'Overconsolidation ratio',
          quantity: 'ratio',
          min: 1,
          max: 100,
        }).default(1),
        shearModulus,
        thresholdStrain: measure({
          title: 'Threshold strain γv',
          whenEmpty: 'From the plasticity index',
          description: 'Smaller cycles do the soil no harm.',
          quantity: 'utilisation',
          above: 0,
          max: 0.1,
        }).optional(),
      },
    ),
    group(
      { title: 'Sand' },
      {
        model: z.literal('sand'),
        relativeDensity: measure({ title: 'Relative density Dr', quantity: 'ratio', above: 0, max: 1 }),
        liquefaction: rows(
          {
            title: 'Cycles to liquefaction',
            description: 'Against 0.65 τmax/σ′0, from cyclic tests. One row holds at every stress.',
          },
          [
            { title: 'Stress ratio', quantity: 'ratio' },
            { title: 'NL', quantity: 'ratio' },
          ],
        ),
      },
    ),
  ])
  .meta({
    title: 'Weakening in an earthquake',
    description: 'For an analysis that asks for cyclic effects.',
    whenEmpty: 'None',
    advanced: true,
  });

const residual = group(
  {
    title: 'Residual strength',
    description: 'For discrete elements: what a contact keeps once it has passed its peak.',
    whenEmpty: 'Keeps its peak',
    advanced: true,
  },
  { cohesion: intercept('Cohesion c′r').default(0), frictionAngle: angle('Friction angle φ′r') },
);

/** How a soil's strength changes when it is loaded quickly, shaken or sheared past its peak. */
export const LOSS_OF_STRENGTH = {
  rapidLoading: rapidLoading.optional(),
  cyclic: cyclic.optional(),
  residual: residual.optional(),
};

export type RapidLoading = z.output<typeof rapidLoading>;
export type CyclicSoil = z.output<typeof cyclic>;
