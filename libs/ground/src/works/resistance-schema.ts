import { choice, group, measure } from '@berm/fields';
import * as z from 'zod';

export function size(title: string, description?: string): z.ZodNumber {
  return measure({ title, ...(description && { description }), quantity: 'length', min: 0.01, max: 1000 });
}

export const givenResistance = group(
  { title: 'Given' },
  {
    model: z.literal('given'),
    force: measure({ title: 'Resistance, per metre of slope', quantity: 'forcePerLength', min: 0 }),
    shape: choice(
      { title: 'With the depth of the slip' },
      {
        constant: 'The same throughout',
        linear: 'Falling to nothing at the foot',
        computed: 'The computed diagram, scaled to this peak',
      },
    ).default('constant'),
  },
);

/** What any work with a diagram of resistance has. */
export const resisting = {
  safetyFactor: measure({
    title: 'Factor on the resistance',
    description: 'Divides it, besides any factor of the design code.',
    quantity: 'ratio',
    min: 1,
    max: 100,
  }).default(1),
  anchor: group(
    {
      title: 'Anchor',
      description:
        'Adds to a computed diagram. It must hold beyond every slip; do not draw it as a support too.',
      whenEmpty: 'None',
      advanced: true,
    },
    {
      force: measure({ title: 'Level force, per metre of slope', quantity: 'forcePerLength', min: 0 }),
      depth: measure({ title: 'Depth below the top', quantity: 'length', min: 0, max: 1000 }).default(0),
    },
  ).optional(),
};

export type GivenResistance = z.output<typeof givenResistance>;
