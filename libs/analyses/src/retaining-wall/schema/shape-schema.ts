import { group, measure, rows } from '@berm/fields';
import { concreteSchema, ownBarsSchema, ownLinksSchema } from '@berm/structures';
import * as z from 'zod';

/** No dimension of a wall is greater, in metres. */
export const LARGEST_DIMENSION = 100;
export const LEAST_THICKNESS = 0.05;

export function size(title: string, description?: string, min = 0): z.ZodNumber {
  return measure({
    title,
    quantity: 'length',
    min,
    max: LARGEST_DIMENSION,
    ...(description && { description }),
  });
}

function unitWeight(usual: number, title = 'Unit weight'): z.ZodDefault<z.ZodNumber> {
  return measure({ title, quantity: 'unitWeight', above: 0, max: 100 }).default(usual);
}

const stem = {
  height: size('Height', 'From the crest to the underside of the toe.', 0.2),
  topWidth: size('Width at the crest', undefined, LEAST_THICKNESS),
  frontBatter: size('Front batter', 'How far the foot of the face stands out.').default(0),
};

const BACK_BATTER = 'How far the foot of the back reaches into the soil.';

const underside = {
  baseSlope: measure({
    title: 'Slope of the underside',
    description: 'It falls towards the heel.',
    quantity: 'angle',
    min: 0,
    max: 20,
    advanced: true,
  }).default(0),
  key: group(
    { title: 'Shear key', whenEmpty: 'None' },
    {
      depth: size('Depth', 'Below the underside.', LEAST_THICKNESS),
      width: size('Width', undefined, LEAST_THICKNESS),
      fromHeel: size('From the heel', 'To the back of the key.').default(0),
    },
  ).optional(),
};

const reinforced = {
  ...stem,
  backBatter: size('Back batter', BACK_BATTER).default(0),
  toe: size('Toe', 'In front of the stem.'),
  heel: size('Heel', 'Behind the stem.'),
  baseThickness: size('Thickness of the base', 'At the toe.', 0.1),
  ...underside,
};

const bars = group(
  {
    title: 'Own bars',
    description: 'They take the place of the automatic ones, and are checked as they are.',
  },
  {
    stemBack: ownBarsSchema('Stem, back').optional(),
    stemFront: ownBarsSchema('Stem, front').optional(),
    baseTop: ownBarsSchema('Base, top').optional(),
    baseBottom: ownBarsSchema('Base, bottom').optional(),
    others: group(
      { title: 'Links and other members', advanced: true },
      {
        stemLinks: ownLinksSchema('Links in the stem').optional(),
        baseLinks: ownLinksSchema('Links in the base').optional(),
        key: ownBarsSchema('Key').optional(),
        shelfTop: ownBarsSchema('Shelf, top').optional(),
        counterfort: ownBarsSchema('Counterfort, back').optional(),
        stemSpan: ownBarsSchema('Stem, between counterforts').optional(),
        heelSpan: ownBarsSchema('Heel, between counterforts').optional(),
        sectionAt: size('Draw the stem’s section at', 'Above the base.').default(0),
      },
    ).prefault({}),
  },
);

const inConcrete = {
  unitWeight: unitWeight(25),
  concrete: concreteSchema.prefault({}),
  bars: bars.prefault({}),
};

function joints(strength: number): typeof jointSchema {
  return jointSchema
    .extend({ strength: jointSchema.shape.strength.unwrap().default(strength) })
    .meta(jointSchema.meta()!);
}

const jointSchema = group(
  { title: 'Joints' },
  {
    friction: measure({ title: 'Friction angle', quantity: 'angle', min: 0, max: 60 }).default(35),
    cohesion: measure({
      title: 'Cohesion',
      description: 'Of mortar, or of a gabion’s mesh.',
      quantity: 'pressure',
      min: 0,
    }).default(0),
    strength: measure({
      title: 'Design compressive strength',
      description: 'Under global factors, the allowable stress.',
      quantity: 'pressure',
      above: 0,
    }).default(5000),
  },
);

const coursed = {
  courses: rows(
    { title: 'Courses', description: 'From the top down. A step moves the back of a course into the soil.' },
    [
      { title: 'Height', quantity: 'length' },
      { title: 'Width', quantity: 'length' },
      { title: 'Back step', quantity: 'length' },
    ],
  ),
  tilt: measure({
    title: 'Tilt',
    description: 'Of the whole wall, into the soil.',
    quantity: 'angle',
    min: 0,
    max: 30,
  }).default(0),
};

export const shapeSchema = z
  .discriminatedUnion('kind', [
    group(
      {
        title: 'Cantilever',
        description:
          'The wall and the soil on its heel are one body, pushed on the vertical through the heel. The stem, toe and heel are cantilevers under the same combination’s pressures.',
      },
      {
        kind: z.literal('cantilever'),
        ...reinforced,
        counterforts: group(
          { title: 'Counterforts', whenEmpty: 'None' },
          {
            spacing: size('Spacing', 'Between centres.', 0.5),
            thickness: size('Thickness', undefined, 0.15),
          },
        ).optional(),
        shelf: group(
          { title: 'Relieving shelf', whenEmpty: 'None' },
          {
            depth: size('Depth', 'From the crest to its top.', 0.1),
            length: size('Length', 'From the back of the stem.', 0.1),
            thickness: size('Thickness', undefined, 0.1),
          },
        ).optional(),
        ...inConcrete,
      },
    ),
    group(
      {
        title: 'Restrained at the head',
        description:
          'The soil is at rest. The stem is fixed in its base and propped at the crest, and a floor takes the shear at the base, so it neither slides nor overturns.',
      },
      { kind: z.literal('restrained'), ...reinforced, ...inConcrete },
    ),
    group(
      {
        title: 'Gravity',
        description:
          'The wall stands by its weight, and is checked on its base and on level sections through it.',
      },
      {
        kind: z.literal('gravity'),
        ...stem,
        backBatter: size(
          'Back batter',
          `${BACK_BATTER} Negative if it leans back.`,
          -LARGEST_DIMENSION,
        ).default(0),
        toe: size('Toe', 'In front of the stem.').default(0),
        heel: size('Heel', 'Behind the stem.').default(0),
        baseThickness: size('Thickness of the base', 'At the toe.').default(0),
        ...underside,
        unitWeight: unitWeight(24),
        joints: joints(5000).prefault({}),
        tensileStrength: measure({
          title: 'Design tensile strength',
          whenEmpty: 'That of plain concrete',
          description: 'Of the toe, the heel and the key. Masonry has less than concrete.',
          quantity: 'pressure',
          above: 0,
          advanced: true,
        }).optional(),
      },
    ),
    group(
      {
        title: 'Stepped or blocks',
        description: 'The wall stands by its weight, and is checked under every course.',
      },
      {
        kind: z.literal('stepped'),
        ...coursed,
        unitWeight: unitWeight(24),
        joints: joints(5000).prefault({}),
      },
    ),
    group(
      {
        title: 'Gabions',
        description: 'The wall stands by the weight of its stone, and is checked under every course.',
      },
      {
        kind: z.literal('gabion'),
        ...coursed,
        stoneWeight: unitWeight(25, 'Unit weight of the stone'),
        porosity: measure({ title: 'Porosity', quantity: 'ratio', min: 0, max: 0.6 }).default(0.35),
        joints: joints(400).prefault({}),
      },
    ),
  ])
  .meta({ title: 'Wall' });

export type WallShape = z.output<typeof shapeSchema>;
export type ReinforcedShape = Extract<WallShape, { kind: 'cantilever' | 'restrained' }>;
export type CoursedShape = Extract<WallShape, { kind: 'stepped' | 'gabion' }>;
export type StemShape = Exclude<WallShape, CoursedShape>;
