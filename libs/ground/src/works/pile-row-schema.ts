import { described, group, measure, point, switchable } from '@berm/fields';
import * as z from 'zod';
import { givenResistance, resisting, size } from './resistance-schema.ts';

function detail(title: string): z.ZodNumber {
  return measure({ title, quantity: 'detail', min: 0.001, max: 10 });
}

function strength(title: string): z.ZodNumber {
  return measure({ title, quantity: 'strength', min: 1, max: 3e6 });
}

const crossSection = z
  .discriminatedUnion('kind', [
    group(
      { title: 'Reinforced concrete' },
      {
        kind: z.literal('concrete'),
        bars: measure({ title: 'Bars', quantity: 'count', whole: true, min: 4, max: 200 }),
        barDiameter: detail('Bar diameter'),
        cover: detail('Cover to the centre of a bar').default(0.06),
        concreteStrength: strength('Design strength fcd'),
        steelStrength: strength('Design strength fyd'),
        axialForce: measure({ title: 'Axial compression', quantity: 'force', advanced: true }).default(0),
      },
    ),
    group(
      { title: 'Steel tube', description: 'A micropile. Its grout is given no strength.' },
      {
        kind: z.literal('tube'),
        diameter: detail('Outer diameter'),
        thickness: detail('Thickness'),
        steelStrength: strength('Design strength fyd'),
      },
    ),
    group(
      { title: 'Given moment' },
      {
        kind: z.literal('given'),
        plasticMoment: measure({ title: 'Plastic moment', quantity: 'moment', min: 0 }),
      },
    ),
  ])
  .meta({ title: 'Cross-section', description: 'Gives the plastic moment.', whenEmpty: 'Not stated' });

const resistance = z
  .discriminatedUnion('model', [
    group(
      {
        title: 'Computed diagram',
        description: 'The thrust that the ground below the slip, the plastic moment and any anchor can hold.',
      },
      { model: z.literal('computed') },
    ),
    group(
      { title: 'Broms', description: 'The length below the slip, as a pile that cannot turn there.' },
      { model: z.literal('broms') },
    ),
    group(
      { title: 'Ito and Matsui', description: 'The load of soil that is squeezed between the piles.' },
      { model: z.literal('ito-matsui') },
    ),
    group(
      { title: 'Arching, by Zeng and Liang', description: 'Needs the method of that name.' },
      {
        model: z.literal('arching'),
        passingShare: measure({
          title: 'Share let through Rp',
          description: 'Of the pressure on the gaps between the piles.',
          quantity: 'ratio',
          min: 0,
          max: 1,
        }),
      },
    ),
    group(
      { title: 'Shear of the section' },
      {
        model: z.literal('shear'),
        stress: measure({
          title: 'Shear strength',
          description: 'On the steel of a tube, and otherwise on the whole circle.',
          quantity: 'strength',
          min: 0,
        }),
      },
    ),
    givenResistance,
  ])
  .meta({ title: 'Resistance' });

export const pileRowSchema = group(
  { title: 'Row of piles' },
  {
    kind: z.literal('pile-row'),
    ...described,
    head: point({ title: 'Head' }),
    length: size('Length'),
    diameter: size('Diameter', 'Of the hole.'),
    spacing: size('Spacing', 'Between centres, along the slope.'),
    resistance: resistance.prefault({ model: 'computed' }),
    crossSection: crossSection.optional(),
    ...resisting,
    rockStrength: measure({
      title: 'Strength of a socket',
      description: 'Bedrock has no strength of its own, so it grips a pile as a clay of this su would.',
      quantity: 'pressure',
      min: 0,
      advanced: true,
    }).default(500),
    ...switchable,
  },
);

export type StabilisingRow = z.output<typeof pileRowSchema>;
export type PileCrossSection = z.output<typeof crossSection>;
