import { choice, described, flag, group, measure, point, reference, rows, switchable } from '@berm/fields';
import * as z from 'zod';

export function reductionFactor(title: string): z.ZodDefault<z.ZodNumber> {
  return measure({ title, quantity: 'ratio', above: 0, max: 100 }).default(1);
}

const soilShare = group(
  { title: 'Share of the soil’s strength' },
  {
    model: z.literal('soil'),
    interaction: measure({ title: 'Interaction coefficient', quantity: 'ratio', min: 0, max: 2 }),
  },
);

const frictional = group(
  { title: 'Adhesion and friction' },
  {
    model: z.literal('frictional'),
    adhesion: measure({ title: 'Adhesion', quantity: 'pressure', min: 0 }).default(0),
    friction: measure({
      title: 'Friction coefficient μ',
      description: 'Multiplies the vertical effective stress.',
      quantity: 'ratio',
      min: 0,
      max: 10,
    }),
    beyondSoilStrength: choice(
      { title: 'Where stronger than the soil', advanced: true },
      { limit: 'Use the soil’s strength', permit: 'Use it all the same', prohibit: 'Refuse to analyse' },
    ).default('permit'),
  },
);

const bond = z
  .discriminatedUnion('model', [
    group(
      { title: 'Bond stress' },
      {
        model: z.literal('stress'),
        stress: measure({ title: 'Ultimate bond stress', quantity: 'pressure', min: 0 }),
      },
    ),
    group(
      { title: 'Force per metre' },
      {
        model: z.literal('per-length'),
        force: measure({ title: 'Bond per metre of length', quantity: 'forcePerLength', min: 0 }),
      },
    ),
    frictional,
    soilShare,
  ])
  .meta({
    title: 'Bond',
    whenEmpty: 'Cannot pull out',
    description: 'Left out, the support cannot pull out.',
  })
  .optional();

const sliding = z
  .discriminatedUnion('model', [frictional, soilShare])
  .meta({
    title: 'Sliding along it',
    description: 'The strength of a surface that follows the layer.',
    advanced: true,
  })
  .optional();

const placed = {
  ...described,
  head: point({ title: 'Head', description: 'The end at the face.' }),
  tip: point({ title: 'Tip', description: 'The end in the ground.' }),
};

const spacing = measure({
  title: 'Spacing',
  description: 'Between centres, along the slope.',
  quantity: 'length',
  above: 0,
}).default(1);

const holeDiameter = measure({
  title: 'Hole diameter',
  description: 'Of the grout on which a bond stress acts.',
  quantity: 'length',
  above: 0,
  max: 10,
}).default(0.1);

const tensileCapacity = measure({
  title: 'Tensile capacity',
  description: 'Of one element.',
  quantity: 'force',
  min: 0,
});

const headCapacity = measure({
  title: 'Capacity at the head',
  whenEmpty: 'No limit',
  description: 'Of the plate or connection. Left empty, the head cannot strip.',
  quantity: 'force',
  min: 0,
}).optional();

const endCapacity = measure({ title: 'End anchorage', quantity: 'force', min: 0, advanced: true }).default(0);

const shearDirection = choice(
  { title: 'Shear acts', advanced: true },
  { 'along-base': 'Along the slip surface', 'across-support': 'Square to the support' },
).default('along-base');

const orientation = measure({
  title: 'Orientation of the force',
  description: '0 along the support, 1 along the slip surface.',
  quantity: 'ratio',
  min: 0,
  max: 1,
  advanced: true,
}).default(0);

const ACTIONS = { active: 'Active: not divided by F', passive: 'Passive: divided by F' };
const action = choice({ title: 'Action' }, ACTIONS);

const applied = {
  ...switchable,
  appliedAt: choice(
    { title: 'Force applied', advanced: true },
    {
      crossing: 'Where the surface crosses it',
      head: 'At the head',
      distributed: 'From the head to the crossing',
    },
  ).default('crossing'),
  addsFriction: flag({
    title: 'Count the normal component',
    description: 'Off, only the part of the force along the slip surface acts.',
    advanced: true,
  }).default(true),
  reduction: group(
    { title: 'Reduction factors', description: 'Each divides a capacity.', advanced: true },
    {
      rupture: reductionFactor('Rupture'),
      pullOut: reductionFactor('Pull-out'),
      shear: reductionFactor('Shear'),
      sliding: reductionFactor('Sliding'),
    },
  ).prefault({}),
};

const anchor = group(
  { title: 'Anchor' },
  {
    kind: z.literal('anchor'),
    ...placed,
    spacing,
    tensileCapacity,
    bondLength: measure({
      title: 'Bond length',
      description: 'Measured back from the tip.',
      quantity: 'length',
      min: 0,
    }),
    bond: bond.meta({
      title: 'Bond',
      whenEmpty: 'Just holds the tensile capacity',
      description: 'Left out, the whole bond length just holds the tensile capacity.',
    }),
    holeDiameter,
    action: action.default('active'),
    headCapacity: headCapacity.meta({ advanced: true }),
    endCapacity,
    orientation,
    ...applied,
  },
);

const nail = group(
  { title: 'Soil nail' },
  {
    kind: z.literal('nail'),
    ...placed,
    spacing,
    tensileCapacity,
    bond,
    holeDiameter,
    headCapacity,
    action: action.default('passive'),
    endCapacity,
    shearCapacity: measure({ title: 'Shear capacity', quantity: 'force', min: 0, advanced: true }).default(0),
    shearDirection,
    sliding,
    orientation,
    ...applied,
  },
);

const geosynthetic = group(
  { title: 'Geosynthetic' },
  {
    kind: z.literal('geosynthetic'),
    ...placed,
    tensileStrength: measure({
      title: 'Tensile strength',
      whenEmpty: 'Product’s',
      description: 'Left empty, the long-term strength of the product.',
      quantity: 'forcePerLength',
      min: 0,
    }).optional(),
    product: reference({ title: 'Product' }, 'products').optional(),
    bond,
    connectionStrength: measure({
      title: 'Connection at the face',
      whenEmpty: 'No limit',
      description: 'Left empty, the layer is anchored at the face and cannot strip.',
      quantity: 'forcePerLength',
      min: 0,
    }).optional(),
    endCapacity: measure({
      title: 'End anchorage',
      description: 'Of a tip that is anchored, or wrapped round another face.',
      quantity: 'forcePerLength',
      min: 0,
      advanced: true,
    }).default(0),
    action: action.default('active'),
    sliding,
    orientation,
    ...applied,
  },
);

const strip = group(
  { title: 'Reinforcing strip' },
  {
    kind: z.literal('strip'),
    ...placed,
    spacing,
    width: measure({ title: 'Width', quantity: 'length', above: 0, max: 10 }),
    tensileCapacity,
    bond,
    headCapacity,
    action: action.default('passive'),
    endCapacity,
    sliding,
    orientation,
    ...applied,
  },
);

const pile = group(
  { title: 'Pile' },
  {
    kind: z.literal('pile'),
    ...placed,
    spacing,
    shearCapacity: measure({
      title: 'Shear capacity',
      description: 'Of one pile.',
      quantity: 'force',
      min: 0,
    }),
    action: action.default('passive'),
    shearDirection,
    ...applied,
  },
);

const custom = group(
  { title: 'Force against distance' },
  {
    kind: z.literal('custom'),
    ...placed,
    spacing,
    curve: rows(
      { title: 'Force of one element', description: 'By distance from the head to the slip surface.' },
      [
        { title: 'Distance', quantity: 'length' },
        { title: 'Force', quantity: 'force' },
      ],
    ),
    mode: choice({ title: 'The force is' }, { tension: 'Tension', shear: 'Shear' }).default('tension'),
    action: action.default('passive'),
    shearDirection,
    orientation,
    ...applied,
  },
);

export const supportSchema = z
  .discriminatedUnion('kind', [anchor, nail, geosynthetic, strip, pile, custom])
  .meta({ title: 'Support' });

export type Support = z.output<typeof supportSchema>;
export type Bond = NonNullable<z.output<typeof bond>>;
