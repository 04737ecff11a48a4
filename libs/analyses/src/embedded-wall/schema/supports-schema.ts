import { choice, described, flag, group, measure, reference, switchable } from '@berm/fields';
import { concreteSchema, steelShapeSchema } from '@berm/structures';
import * as z from 'zod';
import { LARGEST_DIMENSION, size } from '../../retaining-wall/schema/shape-schema.ts';

export const beamSchema = z.discriminatedUnion('kind', [
  group({ title: 'Steel' }, { kind: z.literal('steel'), shape: steelShapeSchema.prefault({ kind: 'heb' }) }),
  group(
    { title: 'Concrete' },
    {
      kind: z.literal('concrete'),
      width: size('Width', 'Square to the wall.', 0.2).default(0.8),
      height: size('Height', undefined, 0.2).default(0.6),
      concrete: concreteSchema.prefault({}),
    },
  ),
]);

function fromLibrary(
  kind: 'anchor' | 'waling',
): z.ZodObject<{ kind: z.ZodLiteral<'library'>; type: z.ZodOptional<z.ZodString> }, z.core.$strict> {
  const text = { title: 'Type', whenEmpty: 'Choose one', description: 'Add them under Anchors and walings.' };
  return group(
    { title: 'From the library' },
    { kind: z.literal('library'), type: reference(text, 'supportTypes', kind).optional() },
  );
}

const waling = group(
  { title: 'Waling', whenEmpty: 'Not checked' },
  {
    beam: z
      .discriminatedUnion('kind', [...beamSchema.options, fromLibrary('waling')])
      .meta({ title: 'Beam' })
      .prefault({ kind: 'steel' }),
    spans: measure({
      title: 'Continuous over',
      description: 'So many spans; 1 is simply supported.',
      quantity: 'count',
      whole: true,
      min: 1,
      max: 50,
    }).default(1),
  },
).optional();

function placed(inclination: number): {
  depth: z.ZodNumber;
  inclination: z.ZodDefault<z.ZodNumber>;
  spacing: z.ZodDefault<z.ZodNumber>;
} {
  return {
    depth: size('Depth', 'Below the head of the wall.'),
    inclination: measure({
      title: 'Inclination',
      description: 'Below the horizontal.',
      quantity: 'angle',
      min: 0,
      max: 60,
    }).default(inclination),
    spacing: size('Spacing', 'Along the wall.', 0.1).default(2.5),
  };
}

function designed(title: string, min: number): z.ZodOptional<z.ZodNumber> {
  return measure({
    title,
    whenEmpty: 'Designed',
    quantity: 'length',
    min,
    max: LARGEST_DIMENSION,
  }).optional();
}

function prestress(title: string): z.ZodDefault<z.ZodNumber> {
  return measure({
    title,
    description: 'In each one; 0 if it is passive.',
    quantity: 'force',
    min: 0,
    max: 1e5,
  }).default(0);
}

const stiffness = measure({
  title: 'Horizontal stiffness',
  whenEmpty: 'From its section',
  description: 'Per metre of wall.',
  quantity: 'lineStiffness',
  min: 1,
  max: 1e9,
  advanced: true,
}).optional();

const adhesion = measure({ title: 'Adhesion', quantity: 'pressure', min: 0, max: 1e4 }).default(0);

const pullOut = z
  .discriminatedUnion('kind', [
    group(
      { title: 'Friction, K σ′v tan δ' },
      {
        kind: z.literal('friction'),
        pressure: choice(
          { title: 'K is' },
          { active: 'Active', 'at-rest': 'At rest', passive: 'Passive' },
        ).default('at-rest'),
        coefficient: measure({
          title: 'Typed K',
          whenEmpty: 'As chosen',
          quantity: 'ratio',
          above: 0,
          max: 100,
        }).optional(),
        friction: measure({
          title: 'Friction δ',
          whenEmpty: 'The soil’s φ′',
          quantity: 'angle',
          min: 0,
          max: 60,
        }).optional(),
        adhesion,
      },
    ),
    group(
      { title: 'Typed skin friction' },
      {
        kind: z.literal('given'),
        skinFriction: measure({
          title: 'Ultimate skin friction qs',
          quantity: 'pressure',
          above: 0,
          max: 1e4,
        }),
      },
    ),
    group(
      { title: 'Bustamante and Doix' },
      {
        kind: z.literal('pressuremeter'),
        soil: choice(
          { title: 'Ground' },
          {
            sand: 'Sand or gravel',
            clay: 'Clay',
            'clay-repeated': 'Clay, regrouted',
            marl: 'Marl',
            'marl-repeated': 'Marl, regrouted',
          },
        ).default('sand'),
        limitPressure: measure({ title: 'Limit pressure pl', quantity: 'strength', above: 0, max: 1e4 }),
      },
    ),
    group(
      { title: 'Schneebeli', description: 'It is optimistic in dense soil.' },
      { kind: z.literal('schneebeli'), adhesion },
    ),
  ])
  .meta({ title: 'Pull-out by' });

function proofStrength(usual: number): z.ZodDefault<z.ZodNumber> {
  return measure({ title: 'Proof or yield strength', quantity: 'strength', min: 1e5, max: 2.5e6 }).default(
    usual,
  );
}

const tendon = z
  .discriminatedUnion('kind', [
    group(
      { title: 'Strands' },
      {
        kind: z.literal('strands'),
        count: measure({
          title: 'Strands',
          description: 'Fifteen in one hole would have no bond.',
          quantity: 'count',
          whole: true,
          min: 1,
          max: 14,
        }).default(4),
        diameter: measure({ title: 'Diameter of one', quantity: 'detail', min: 0.005, max: 0.03 }).default(
          0.0152,
        ),
        area: measure({ title: 'Area of one', quantity: 'steelArea', min: 1e-5, max: 0.001 }).default(139e-6),
        strength: proofStrength(1.67e6),
      },
    ),
    group(
      { title: 'Bar or tube' },
      {
        kind: z.literal('bar'),
        diameter: measure({ title: 'Outer diameter', quantity: 'detail', min: 0.01, max: 0.3 }).default(0.04),
        bore: measure({ title: 'Bore', quantity: 'detail', min: 0, max: 0.3 }).default(0),
        strength: proofStrength(670e3),
      },
    ),
  ])
  .meta({ title: 'Tendon' });

/** A member of the project's library, which the rows of any embedded wall may share. */
export const supportTypeSchema = z
  .discriminatedUnion('kind', [
    group(
      { title: 'Anchor' },
      { kind: z.literal('anchor'), ...described, tendon: tendon.prefault({ kind: 'strands' }) },
    ),
    group(
      { title: 'Waling' },
      {
        kind: z.literal('waling'),
        ...described,
        beam: beamSchema.meta({ title: 'Beam' }).prefault({ kind: 'steel' }),
      },
    ),
  ])
  .meta({ title: 'Anchor or waling' });

export const supportSchema = z
  .discriminatedUnion('kind', [
    group(
      { title: 'Row of anchors' },
      {
        kind: z.literal('anchor'),
        ...described,
        ...placed(20),
        prestress: prestress('Prestress'),
        freeLength: designed('Free length', 0.5),
        bondLength: designed('Bond length', 0.5),
        ...switchable,
        holeDiameter: measure({ title: 'Hole diameter', quantity: 'detail', min: 0.03, max: 1 }).default(
          0.15,
        ),
        expansion: measure({ title: 'Bulb over hole diameter', quantity: 'ratio', min: 1, max: 3 }).default(
          1,
        ),
        tendon: z
          .discriminatedUnion('kind', [...tendon.options, fromLibrary('anchor')])
          .meta({ title: 'Tendon' })
          .prefault({ kind: 'strands' }),
        pullOut: pullOut.prefault({ kind: 'friction' }),
        waling,
        losses: measure({
          title: 'Prestress over what lasts, β',
          description: 'Usually 1.2 to 1.5; 1 for no losses.',
          quantity: 'ratio',
          min: 1,
          max: 3,
          advanced: true,
        }).default(1),
        groutBond: measure({
          title: 'Design bond of grout to steel',
          description: '2.25 fctd of the grout.',
          quantity: 'strength',
          above: 0,
          max: 2e4,
          advanced: true,
        }).default(2000),
        youngsModulus: measure({
          title: 'Modulus of the tendon',
          quantity: 'strength',
          min: 1e7,
          max: 3e8,
          advanced: true,
        }).default(195e6),
        stiffness,
        isPermanent: flag({ title: 'Permanent', advanced: true }).default(true),
        profiles: measure({
          title: 'Profiles of the ground',
          description: 'How many were tested. It sets ξ.',
          quantity: 'count',
          whole: true,
          min: 1,
          max: 100,
          advanced: true,
        }).default(1),
      },
    ),
    group(
      { title: 'Row of props' },
      {
        kind: z.literal('prop'),
        ...described,
        ...placed(0),
        spacing: size('Spacing', 'Along the wall.', 0.1).default(4),
        length: size('Length', undefined, 0.5).default(10),
        isShared: flag({
          title: 'It spans between two like walls',
          description: 'Then half of it shortens for each.',
        }).default(true),
        prestress: prestress('Preload'),
        ...switchable,
        shape: steelShapeSchema.prefault({ kind: 'tube' }),
        waling,
        curve: choice(
          { title: 'Buckling curve', advanced: true },
          { a: 'a', b: 'b', c: 'c', d: 'd' },
        ).default('c'),
        stiffness,
      },
    ),
    group(
      { title: 'Slab or restraint', description: 'It both pushes and pulls.' },
      {
        kind: z.literal('restraint'),
        ...described,
        depth: placed(0).depth,
        stiffness: measure({
          title: 'Horizontal stiffness',
          whenEmpty: 'Rigid',
          description: 'Per metre of wall; 0 if it is free to move.',
          quantity: 'lineStiffness',
          min: 0,
          max: 1e9,
        }).optional(),
        turningStiffness: measure({
          title: 'Moment for a turn of 1 rad',
          description: '0 for a pin.',
          quantity: 'momentPerLength',
          min: 0,
          max: 1e9,
          suggestions: [
            { label: 'Pinned', value: 0 },
            { label: 'Fixed', value: 1e9 },
          ],
        }).default(0),
        displacement: measure({
          title: 'Imposed displacement',
          description: 'Towards the excavation, as it is installed.',
          quantity: 'displacement',
          min: -1,
          max: 1,
          advanced: true,
        }).default(0),
        rotation: measure({
          title: 'Imposed rotation',
          description: 'Positive if the head leans towards the excavation.',
          quantity: 'angle',
          min: -10,
          max: 10,
          advanced: true,
        }).default(0),
        ...switchable,
      },
    ),
  ])
  .meta({ title: 'Support' });

export type WallSupport = z.output<typeof supportSchema>;
export type Anchor = Extract<WallSupport, { kind: 'anchor' }>;
export type Prop = Extract<WallSupport, { kind: 'prop' }>;
export type SupportType = z.output<typeof supportTypeSchema>;
export type Beam = z.output<typeof beamSchema>;
