import { choice, described, flag, group, measure, point, reference, switchable } from '@berm/fields';
import * as z from 'zod';
import { pileRowSchema } from './pile-row-schema.ts';
import { givenResistance, resisting, size } from './resistance-schema.ts';

function unitWeight(usual: number): z.ZodDefault<z.ZodNumber> {
  return measure({ title: 'Unit weight', quantity: 'unitWeight', above: 0, max: 100 }).default(usual);
}

function width(title: string): z.ZodNumber {
  return measure({ title, quantity: 'length', min: 0, max: 1000 });
}

const faceAngle = measure({ title: 'Angle of the face', quantity: 'angle', min: 5, max: 90 });

const placed = {
  ...described,
  toe: point({ title: 'Toe', description: 'The lowest corner at the front.' }),
  retains: choice({ title: 'The high ground is on the' }, { right: 'Right', left: 'Left' }),
};

const fitted = {
  backfill: reference(
    { title: 'Backfill', description: 'Fills any space behind it, level with its top.' },
    'materials',
  ),
  embedment: measure({
    title: 'Depth of the toe',
    description: 'Higher ground in front is cut away.',
    quantity: 'length',
    min: 0,
    max: 1000,
  }).default(0.5),
};

const resistance = z
  .discriminatedUnion('model', [
    group({ title: 'Rigid', description: 'No slip may pass through it.' }, { model: z.literal('rigid') }),
    group(
      { title: 'Shearable', description: 'A slip through it meets this strength.' },
      {
        model: z.literal('shearable'),
        stress: measure({ title: 'Shear strength', quantity: 'pressure', min: 0 }),
        frictionAngle: measure({ title: 'Friction angle', quantity: 'angle', min: 0, max: 60 }).default(0),
      },
    ),
    group(
      {
        title: 'Computed diagram',
        description:
          'A slip through it meets the least of its resistances to sliding, overturning and bending.',
      },
      { model: z.literal('computed') },
    ),
    givenResistance,
  ])
  .meta({ title: 'Resistance' });

const standing = {
  resistance: resistance.prefault({ model: 'computed' }),
  baseFriction: measure({
    title: 'Share of the soil’s strength on the base',
    description: '1 where it is cast on the ground.',
    quantity: 'ratio',
    above: 0,
    max: 1,
    advanced: true,
  }).default(1),
  ...resisting,
  ...switchable,
};

const wall = group(
  { title: 'Wall' },
  {
    kind: z.literal('wall'),
    ...placed,
    stemHeight: size('Height of the stem'),
    stemThickness: size('Thickness of the stem'),
    toeWidth: width('Width of the toe'),
    heelWidth: width('Width of the heel'),
    baseThickness: size('Thickness of the base'),
    key: group(
      {
        title: 'Key',
        whenEmpty: 'None',
        description: 'No slip passes through it. Its strength is not checked.',
      },
      {
        depth: size('Depth', 'Below the base.'),
        width: size('Width'),
        fromHeel: width('From the heel').default(0),
      },
    ).optional(),
    unitWeight: unitWeight(25),
    stemMoment: measure({
      title: 'Moment that the stem can carry',
      whenEmpty: 'No limit',
      quantity: 'momentPerLength',
      min: 0,
    }).optional(),
    ...fitted,
    ...standing,
  },
);

const gabions = group(
  { title: 'Gabions' },
  {
    kind: z.literal('gabions'),
    ...placed,
    courses: measure({ title: 'Courses', quantity: 'count', whole: true, min: 1, max: 50 }),
    courseHeight: size('Height of a course').default(1),
    baseWidth: size('Width of the lowest'),
    setback: width('Each is set back by').default(0.5),
    unitWeight: unitWeight(17),
    jointFriction: measure({
      title: 'Friction between courses',
      quantity: 'angle',
      min: 0,
      max: 60,
      advanced: true,
    }).default(35),
    ...fitted,
    ...standing,
  },
);

const block = group(
  { title: 'Reinforced block', description: 'Fill with level layers that are wrapped round its face.' },
  {
    kind: z.literal('reinforced-block'),
    ...placed,
    height: size('Height'),
    length: size('Length of the layers'),
    faceAngle: faceAngle.default(70),
    layerSpacing: measure({ title: 'Spacing of the layers', quantity: 'length', min: 0.1, max: 3 }).default(
      0.6,
    ),
    tensileStrength: measure({ title: 'Long-term strength of a layer', quantity: 'forcePerLength', min: 0 }),
    interaction: measure({
      title: 'Interaction coefficient',
      description: 'The share of the fill’s strength in pull-out and sliding.',
      quantity: 'ratio',
      min: 0,
      max: 1,
    }).default(0.8),
    ...fitted,
    backfill: fitted.backfill.meta({
      title: 'Fill',
      description: 'Of the block, and of any space behind it.',
      reference: 'materials',
    }),
    isRigid: flag({ title: 'Rigid', description: 'Only slips round the block are tried.' }).default(false),
    ...switchable,
  },
);

const benches = group(
  { title: 'Benches', description: 'The ground is cut back in steps, from the toe to daylight.' },
  {
    kind: z.literal('benches'),
    ...placed,
    toe: point({ title: 'Foot of the lowest face' }),
    stepHeight: measure({ title: 'Height of a step', quantity: 'length', min: 0.2, max: 1000 }),
    benchWidth: width('Width of a bench'),
    faceAngle,
    ...switchable,
  },
);

const stretch = {
  ...described,
  from: measure({ title: 'From x', quantity: 'length' }),
  to: measure({ title: 'To x', quantity: 'length' }),
};

const mesh = group(
  { title: 'Wire mesh', description: 'Pinned to the face. It holds slips that are shallower than its pins.' },
  {
    kind: z.literal('mesh'),
    ...stretch,
    tensileStrength: measure({ title: 'Long-term tensile strength', quantity: 'forcePerLength', min: 0 }),
    punchingStrength: measure({ title: 'Punching strength at a plate', quantity: 'force', min: 0 }),
    pinSpacing: size('Spacing of the pins', 'On a square grid.').default(3),
    pinLength: size('Length of a pin').default(3),
    pinBond: measure({ title: 'Bond per metre of pin', quantity: 'forcePerLength', min: 0 }),
    bulge: measure({
      title: 'Bulge allowed',
      description: 'As a share of the spacing. A flat mesh holds nothing.',
      quantity: 'utilisation',
      above: 0,
      max: 0.25,
      advanced: true,
    }).default(0.05),
    ...switchable,
  },
);

const trenches = group(
  { title: 'Drainage trenches', description: 'Parallel trenches that run down the slope.' },
  {
    kind: z.literal('trenches'),
    ...stretch,
    depth: size('Depth'),
    spacing: size('Spacing', 'Between centres, across the slope.'),
    width: width('Width').default(0),
    layerDepth: size('Depth of the impervious base', 'No lower ground is drained.')
      .optional()
      .meta({ whenEmpty: 'At their floor' }),
    ...switchable,
  },
);

export const workSchema = z
  .discriminatedUnion('kind', [pileRowSchema, wall, gabions, block, benches, mesh, trenches])
  .meta({ title: 'Stabilising work' });

export type Work = z.output<typeof workSchema>;
export type WorkOf<Kind extends Work['kind']> = Extract<Work, { kind: Kind }>;
