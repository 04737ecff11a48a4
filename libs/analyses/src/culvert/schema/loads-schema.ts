import { siteSchema } from '@berm/codes';
import { choice, described, flag, group, measure, reference, switchable } from '@berm/fields';
import * as z from 'zod';
import { size } from '../../retaining-wall/schema/shape-schema.ts';
import { MEMBER_TITLES } from './shape-schema.ts';

const ALONG = 'Along the centre line, from the left end of a slab or the foot of a wall.';

const member = choice({ title: 'Member' }, MEMBER_TITLES).default('roof');

function position(title: string, whenEmpty: string): z.ZodOptional<z.ZodNumber> {
  return measure({ title, whenEmpty, description: ALONG, quantity: 'length', min: 0, max: 400 }).optional();
}

function amount(title: string, quantity: 'forcePerLength' | 'momentPerLength' | 'pressure'): z.ZodNumber {
  return measure({ title, quantity, min: -1e6, max: 1e6 });
}

function temperature(title: string): z.ZodDefault<z.ZodNumber> {
  return measure({
    title,
    description: 'The change from when it was built.',
    quantity: 'temperatureChange',
    min: -200,
    max: 200,
  }).default(0);
}

const loadCase = reference({ title: 'Load case', whenEmpty: 'Permanent' }, 'loadCases').optional();
const inertia = flag({
  title: 'Has mass in an earthquake',
  description: 'kh and kv act on its downward part.',
  advanced: true,
}).default(false);
const inCase = { loadCase, ...switchable };

export const memberLoadSchema = z
  .discriminatedUnion('kind', [
    group(
      { title: 'Pressure on a member' },
      {
        kind: z.literal('pressure'),
        ...described,
        member,
        direction: choice(
          { title: 'Direction' },
          {
            down: 'Down, on the plan length',
            right: 'Towards +x, on the height',
            outward: 'Normal, outward',
            along: 'Along the member',
          },
        ).default('down'),
        pressure: amount('Pressure', 'pressure').default(0),
        pressureEnd: amount('Pressure at the end', 'pressure').meta({ whenEmpty: 'Uniform' }).optional(),
        from: position('From', 'Its start'),
        to: position('To', 'Its end'),
        inertia,
        ...inCase,
      },
    ),
    group(
      { title: 'Force or moment on a member' },
      {
        kind: z.literal('force'),
        ...described,
        member,
        position: position('Position', 'The middle'),
        downward: amount('Force downward', 'forcePerLength').default(0),
        horizontal: amount('Force towards +x', 'forcePerLength').default(0),
        moment: amount('Moment, anticlockwise', 'momentPerLength').default(0),
        inertia,
        ...inCase,
      },
    ),
    group(
      { title: 'Temperature', description: 'Enter shrinkage as a permanent cooling of both faces.' },
      {
        kind: z.literal('temperature'),
        ...described,
        member: choice({ title: 'Member' }, { ...MEMBER_TITLES, all: 'All of them' }).default('roof'),
        outer: temperature('Outer face'),
        inner: temperature('Inner face'),
        reversible: flag({
          title: 'Try the opposite sign too',
          description: 'Only in a variable load case.',
        }).default(true),
        stiffnessShare: measure({
          title: 'Share of the stiffness that resists it',
          description: 'Under 1 to allow for cracking and creep.',
          quantity: 'ratio',
          min: 0.1,
          max: 1,
          advanced: true,
        }).default(1),
        ...inCase,
      },
    ),
  ])
  .meta({ title: 'Load on the structure' });

export type MemberLoad = z.output<typeof memberLoadSchema>;

function restraintOf(stiffness: z.ZodNumber, movement: z.ZodNumber): z.ZodType<Restraint, Restraint> {
  return z.discriminatedUnion('kind', [
    group({ title: 'Free' }, { kind: z.literal('free') }),
    group({ title: 'Fixed' }, { kind: z.literal('fixed') }),
    group({ title: 'Elastic' }, { kind: z.literal('elastic'), stiffness }),
    group(
      { title: 'Imposed', description: 'It acts in full in every combination.' },
      { kind: z.literal('imposed'), movement },
    ),
  ]);
}

export type Restraint =
  { kind: 'free' | 'fixed' } | { kind: 'elastic'; stiffness: number } | { kind: 'imposed'; movement: number };

const sliding = restraintOf(
  measure({ title: 'Stiffness', quantity: 'lineStiffness', min: 1, max: 1e11 }),
  measure({ title: 'Movement', quantity: 'displacement', min: -1, max: 1 }),
);
const turning = restraintOf(
  measure({ title: 'Moment for each radian', quantity: 'momentPerLength', min: 1, max: 1e11 }),
  measure({ title: 'Rotation, anticlockwise', quantity: 'angle', min: -5, max: 5 }),
);

export const supportSchema = group(
  { title: 'Support' },
  {
    ...described,
    member: choice({ title: 'Member' }, MEMBER_TITLES).default('left'),
    position: size('Position', ALONG).default(0),
    x: sliding.meta({ title: 'Along x' }).default({ kind: 'fixed' }),
    y: sliding.meta({ title: 'Along y' }).default({ kind: 'fixed' }),
    rotation: turning.meta({ title: 'Rotation' }).default({ kind: 'free' }),
    ...switchable,
  },
);

export const vehicleSchema = group(
  { title: 'Vehicle', whenEmpty: 'None', description: 'It crosses the culvert, along x.' },
  {
    model: choice(
      { title: 'Load model' },
      { lm1: 'Road: EN 1991-2 Load Model 1', lm71: 'Rail: EN 1991-2 Load Model 71' },
    ).default('lm1'),
    loadCase: reference({ title: 'Load case' }, 'loadCases'),
    offset: measure({
      title: 'Offset',
      whenEmpty: 'Stepped across',
      description: 'Of its middle, from the middle of the culvert.',
      quantity: 'length',
      min: -200,
      max: 200,
    }).optional(),
    lanes: measure({ title: 'Lanes of the road', quantity: 'count', whole: true, min: 1, max: 3 }).default(2),
    factor: measure({
      title: 'Adjustment or dynamic factor',
      description: 'α of a road, or α Φ of a railway.',
      quantity: 'ratio',
      min: 0.1,
      max: 5,
    }).default(1),
    braking: flag({ title: 'It brakes', description: 'Either way, shared along the barrel.' }).default(false),
  },
);

export const contentsSchema = group(
  { title: 'Water inside', whenEmpty: 'None', description: 'The culvert is also checked empty.' },
  {
    depth: size('Depth', 'Over the lowest point of the floor.').default(1),
    cells: choice(
      { title: 'In a twin cell', advanced: true },
      { any: 'Both, and each alone', both: 'Both together', left: 'Left', right: 'Right' },
    ).default('any'),
    beforeBackfill: flag({ title: 'Also full before it is backfilled' }).default(true),
    loadCase,
  },
);

function coefficient(title: string, max: number, description: string): z.ZodDefault<z.ZodNumber> {
  return measure({ title, description, quantity: 'ratio', min: 0, max }).default(0);
}

export const culvertSeismicSchema = group(
  { title: 'Earthquake' },
  {
    kh: coefficient('Horizontal coefficient kh', 2, 'Both directions are tried.'),
    kv: coefficient('Vertical coefficient kv', 0.99, 'Both signs are tried.'),
    serviceKh: coefficient('kh in service', 2, 'Of a lesser earthquake. An NTC site gives its SLD.'),
    site: siteSchema.optional(),
    increment: choice(
      { title: 'Added earth pressure' },
      {
        wood: 'Wood: kh γ × the loaded height',
        'wood-depth': 'Wood: kh γ × the depth to the base',
        uniform: 'Mononobe-Okabe, uniform',
        triangular: 'Mononobe-Okabe, greatest at the top',
      },
    ).default('wood'),
    coverInertia: flag({ title: 'The cover’s inertia shears the roof' }).default(true),
  },
);
