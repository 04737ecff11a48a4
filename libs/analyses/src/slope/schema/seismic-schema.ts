import { siteSchema } from '@berm/codes';
import { choice, flag, group, measure } from '@berm/fields';
import * as z from 'zod';

const cycles = z
  .discriminatedUnion('kind', [
    group(
      { title: 'Given' },
      {
        kind: z.literal('given'),
        count: measure({ title: 'Equivalent cycles N', quantity: 'ratio', min: 1, max: 10_000 }),
      },
    ),
    group(
      { title: 'From the measures of a record', description: 'Biondi and others (2004).' },
      {
        kind: z.literal('measures'),
        ariasIntensity: measure({ title: 'Arias intensity', quantity: 'velocity', above: 0, max: 100 }),
        crossingRate: measure({ title: 'Zero crossings a second', quantity: 'ratio', above: 0, max: 200 }),
        duration: measure({ title: 'Significant duration', quantity: 'time', above: 0, max: 1000 }),
      },
    ),
  ])
  .meta({ title: 'Cycles' });

const cyclic = group(
  {
    title: 'Cyclic effects',
    description: 'Shaking raises pore pressures and lowers undrained strengths, as each material states.',
    whenEmpty: 'None',
    advanced: true,
  },
  {
    peakAcceleration: measure({
      title: 'Peak acceleration at the surface',
      quantity: 'acceleration',
      above: 0,
      max: 3,
    }),
    cycles,
    when: choice(
      { title: 'Check the slope' },
      { during: 'During the shaking', after: 'After it, with no inertia' },
    ).default('during'),
  },
);

export const seismicSchema = group(
  { title: 'Earthquake' },
  {
    kh: measure({
      title: 'Horizontal coefficient kh',
      description: 'Acts out of the slope.',
      quantity: 'ratio',
      min: 0,
      max: 2,
    }).default(0),
    kv: measure({
      title: 'Vertical coefficient kv',
      description: 'Positive downward. A design code tries both signs.',
      quantity: 'ratio',
      min: -0.99,
      max: 0.99,
    }).default(0),
    site: siteSchema.optional(),
    findYield: flag({
      title: 'Find the yield coefficient',
      description: 'The least kh that brings any surface to failure, with no partial factors.',
    }).optional(),
    staged: flag({
      title: 'Fix the strengths before the shaking',
      description: 'Soil that does not drain freely keeps the strength that it had at rest.',
      advanced: true,
    }).optional(),
    cyclic: cyclic.optional(),
  },
);

const { kh, kv, site } = seismicSchema.shape;

/** For the kinds that apply an earthquake's inertia, and none of its effects on strength. */
export const inertiaSchema = group({ title: 'Earthquake' }, { kh, kv, site });

export type CyclicShaking = z.output<typeof cyclic>;
