import { choice, collection, described, group, measure, reference, rows, switchable } from '@berm/fields';
import * as z from 'zod';

export function dipField(title: string, description?: string): z.ZodNumber {
  return measure({ title, ...(description && { description }), quantity: 'angle', above: 0, max: 90 });
}

export function bearingField(title: string, whenEmpty?: string): z.ZodNumber {
  const description = 'Clockwise from north.';
  return measure({
    title,
    description,
    ...(whenEmpty && { whenEmpty }),
    quantity: 'angle',
    min: 0,
    max: 360,
    periodic: true,
  });
}

/** A plane in space. One that tips past the vertical dips the other way. */
export const orientation = {
  dip: measure({ title: 'Dip', quantity: 'angle', min: 0, max: 90, periodic: true }),
  dipDirection: bearingField('Dip direction'),
};

export function heightField(description: string): z.ZodNumber {
  return measure({ title: 'Height', description, quantity: 'length', above: 0, max: 10_000 });
}

export function shareField(title: string, description: string): z.ZodNumber {
  return measure({ title, description, quantity: 'ratio', min: 0, max: 1 });
}

export const rock = reference(
  { title: 'Rock', description: 'The material that gives the unit weight.' },
  'materials',
);

export const jointMaterial = reference(
  {
    title: 'Strength from',
    description: 'The material that gives the joint’s strength. Its weight is not used.',
  },
  'materials',
);

export const shakenAndChecked = {
  kh: measure({
    title: 'Earthquake coefficient kh',
    description: 'Acts on the weight, horizontally and out of the slope.',
    quantity: 'ratio',
    min: 0,
    max: 2,
  }).default(0),
  requiredFactor: measure({
    title: 'Required factor',
    whenEmpty: 'None',
    description: 'With none, there is no check.',
    quantity: 'ratio',
    above: 0,
    max: 100,
  }).optional(),
  ...switchable,
};

export const occurrence = group(
  {
    title: 'Chance that it occurs',
    description: 'From joints of exponential length. A probability study multiplies by it.',
    advanced: true,
  },
  {
    joints: measure({ title: 'Joints expected to daylight', quantity: 'ratio', above: 0, max: 1e6 }),
    meanLength: measure({ title: 'Mean length', quantity: 'length', above: 0 }),
  },
).optional();

export const forceInSection = {
  ...described,
  force: measure({ title: 'Force', quantity: 'forcePerLength', min: 0 }),
  dip: measure({
    title: 'Dip of the force',
    description: '0° is level into the rock, 90° is down, and beyond that it points out of the slope.',
    quantity: 'angle',
    min: -180,
    max: 180,
    periodic: true,
  }),
  ...switchable,
};

export const forcesOnBlock = collection(
  { title: 'Anchors and loads' },
  group(
    { title: 'Force' },
    {
      ...forceInSection,
      action: choice(
        { title: 'Acts', description: 'A passive force adds to the resistance, and so is divided by F.' },
        { active: 'Actively', passive: 'Passively' },
      ).default('active'),
    },
  ),
).default({});

export const waterLine = {
  line: rows(
    { title: 'Points', description: 'From the toe into the rock. It is level beyond its last point.' },
    [
      { title: 'x', quantity: 'length' },
      { title: 'y', quantity: 'length' },
    ],
  ),
  drawnFor: measure({
    title: 'Drawn for a height of',
    whenEmpty: 'Any',
    description: 'Given this, the line grows and shrinks with the height of the slope.',
    quantity: 'length',
    above: 0,
  }).optional(),
};

export const waterOnBlock = z
  .discriminatedUnion('kind', [
    group(
      {
        title: 'Depth in the crack',
        description: 'The pressure falls evenly from the foot of the crack to the toe.',
      },
      {
        kind: z.literal('crack-depth'),
        depth: measure({ title: 'Depth of water', quantity: 'length', min: 0 }),
      },
    ),
    group(
      {
        title: 'Share of the crack',
        description: 'The pressure falls evenly from the foot of the crack to the toe.',
      },
      {
        kind: z.literal('crack-fill'),
        fill: shareField('Filled with water', 'The share of the crack’s depth.'),
      },
    ),
    group(
      {
        title: 'Saturated, with no crack',
        description: 'The head peaks half way up the plane, at half its rise.',
      },
      { kind: z.literal('saturated') },
    ),
    group({ title: 'Piezometric line' }, { kind: z.literal('line'), ...waterLine }),
  ])
  .meta({ title: 'Water', whenEmpty: 'Dry' })
  .optional();

export const crackAtDistance = group(
  { title: 'At a distance from the crest' },
  {
    kind: z.literal('distance'),
    distance: measure({
      title: 'Distance behind the crest',
      description: 'Negative for a crack in the face.',
      quantity: 'length',
    }),
  },
);

export const crackAtShare = group(
  { title: 'At a share of the height from the crest', description: 'It moves when the height changes.' },
  {
    kind: z.literal('share'),
    share: measure({ title: 'Distance over height', quantity: 'ratio', min: -100, max: 100 }),
  },
);

export const dipDeviation = measure({
  title: 'Standard deviation of the dip',
  whenEmpty: 'None',
  description: 'Gives a quick estimate of the probability of sliding, from the critical dip.',
  quantity: 'angle',
  above: 0,
  max: 45,
  advanced: true,
}).optional();
