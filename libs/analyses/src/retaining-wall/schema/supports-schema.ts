import { choice, described, flag, group, measure, switchable } from '@berm/fields';
import { cageFields, concreteSchema } from '@berm/structures';
import * as z from 'zod';
import { size } from './shape-schema.ts';

const profiles = measure({
  title: 'Profiles of the ground',
  description: 'How many were tested. It sets the correlation factor ξ.',
  quantity: 'count',
  whole: true,
  min: 1,
  max: 100,
  advanced: true,
}).default(1);

const expansion = measure({
  title: 'Bulb over hole diameter α',
  description: '1.1 to 1.4 for a single grouting, and up to 2 if it is repeated.',
  quantity: 'ratio',
  min: 1,
  max: 3,
}).default(1);

export const tiebackSchema = group(
  { title: 'Row of tiebacks' },
  {
    ...described,
    depth: size('Depth of the head', 'Below the crest.'),
    inclination: measure({
      title: 'Inclination',
      description: 'Below the horizontal.',
      quantity: 'angle',
      min: 0,
      max: 60,
    }).default(15),
    spacing: size('Spacing', 'Along the wall.', 0.3),
    freeLength: size('Free length'),
    bondLength: size('Bond length', undefined, 0.5),
    force: measure({
      title: 'Force in each',
      whenEmpty: 'All that it can hold',
      description: 'Left empty, the greatest that passes its checks.',
      quantity: 'force',
      min: 0,
      max: 1e5,
    }).optional(),
    holeDiameter: measure({ title: 'Hole diameter', quantity: 'detail', min: 0.03, max: 1 }).default(0.15),
    expansion,
    skinFriction: measure({
      title: 'Ultimate skin friction qs',
      whenEmpty: 'From the soil',
      description: 'For Bustamante and Doix. Left empty, Schneebeli’s in drained soil, and su in clay.',
      quantity: 'pressure',
      min: 0,
      max: 1e4,
    }).optional(),
    strands: measure({ title: 'Strands', quantity: 'count', whole: true, min: 1, max: 50 }).default(3),
    ...switchable,
    isPermanent: flag({ title: 'Permanent', advanced: true }).default(true),
    strandArea: measure({
      title: 'Area of a strand',
      quantity: 'steelArea',
      min: 1e-5,
      max: 0.01,
      advanced: true,
    }).default(139e-6),
    strandStrength: measure({
      title: 'Proof strength of a strand',
      quantity: 'strength',
      min: 2e5,
      max: 2.5e6,
      advanced: true,
    }).default(1.67e6),
    groutBond: measure({
      title: 'Ultimate bond of grout to steel',
      quantity: 'strength',
      above: 0,
      max: 2e4,
      advanced: true,
    }).default(2000),
    profiles,
  },
);

const SUBGRADE = { quantity: 'unitWeight', min: 0, max: 1e8 } as const;

const layout = {
  rows: measure({
    title: 'Rows',
    description: 'Three are staggered.',
    quantity: 'count',
    whole: true,
    min: 1,
    max: 3,
  }).default(2),
  edge: size('Edge distance', 'From the toe, and from the heel, to the middle of the outer rows.', 0.05),
  spacing: size('Spacing', 'Along each row.', 0.2),
  length: size('Length', undefined, 1),
  rake: measure({
    title: 'Rake of the front row',
    description: 'Its tips lie outward.',
    quantity: 'angle',
    min: 0,
    max: 30,
  }).default(0),
  subgradeModulus: measure({ title: 'Horizontal modulus kh', ...SUBGRADE }),
  subgradeModulusAtTip: measure({ title: 'kh at the tip', whenEmpty: 'Constant', ...SUBGRADE }).optional(),
  deflectionLimit: measure({
    title: 'Greatest deflection of the head',
    quantity: 'displacement',
    above: 0,
    max: 1,
    advanced: true,
  }).default(0.02),
  profiles,
};

function typedResistance(title: string): z.ZodOptional<z.ZodNumber> {
  return measure({
    title,
    whenEmpty: 'From the soil',
    quantity: 'pressure',
    min: 0,
    max: 1e6,
    advanced: true,
  }).optional();
}

export const pilesSchema = z
  .discriminatedUnion('kind', [
    group(
      { title: 'Concrete piles' },
      {
        kind: z.literal('concrete'),
        installation: choice(
          { title: 'Installation' },
          { bored: 'Bored', driven: 'Driven', cfa: 'Continuous flight auger' },
        ).default('bored'),
        diameter: measure({ title: 'Diameter', quantity: 'length', min: 0.25, max: 3 }),
        ...layout,
        factors: choice(
          { title: 'Factors on', advanced: true },
          { separate: 'Base and shaft', total: 'The total' },
        ).default('separate'),
        shaftFriction: typedResistance('Ultimate shaft friction'),
        basePressure: typedResistance('Ultimate base pressure'),
        concrete: concreteSchema.meta({ title: 'Concrete of the piles', advanced: true }).prefault({}),
        cage: group({ title: 'Own bars', whenEmpty: 'Automatic', advanced: true }, cageFields).optional(),
      },
    ),
    group(
      { title: 'Micropiles' },
      {
        kind: z.literal('micropile'),
        diameter: measure({ title: 'Hole diameter', quantity: 'length', min: 0.08, max: 0.5 }),
        ...layout,
        bondLength: size('Grouted length', 'Up from the tip.', 0.5),
        expansion,
        skinFriction: measure({ title: 'Ultimate skin friction qs', quantity: 'pressure', min: 0, max: 1e4 }),
        tube: group(
          { title: 'Steel tube' },
          {
            diameter: measure({ title: 'Outer diameter', quantity: 'detail', min: 0.03, max: 0.5 }).default(
              0.1397,
            ),
            thickness: measure({
              title: 'Thickness',
              description: 'Less what will corrode.',
              quantity: 'detail',
              min: 0.002,
              max: 0.05,
            }).default(0.01),
            yieldStrength: measure({
              title: 'Yield strength',
              quantity: 'strength',
              min: 2e5,
              max: 1e6,
            }).default(355e3),
          },
        ).prefault({}),
      },
    ),
  ])
  .meta({ title: 'Piles', whenEmpty: 'None' });

export type Tieback = z.output<typeof tiebackSchema>;
export type Piles = z.output<typeof pilesSchema>;
