import {
  collection,
  described,
  flag,
  group,
  measure,
  point,
  pointList,
  reference,
  references,
  rows,
  switchable,
} from '@berm/fields';
import * as z from 'zod';
import { workSchema } from '../works/work-schema.ts';
import { boreholeSchema } from './borehole-schema.ts';
import { loadSchema } from './load-schema.ts';
import { piezometerSchema } from './piezometer-schema.ts';
import { supportSchema } from './support-schema.ts';

const material = reference({ title: 'Material' }, 'materials');

const region = group(
  { title: 'Region' },
  { ...described, material, polygon: pointList({ title: 'Corners' }) },
);

const seepageCorrection = flag({
  title: 'Seepage runs parallel to the line',
  description: 'Multiplies the head by cos² of the line’s slope.',
  advanced: true,
}).default(false);

const waterTable = group(
  { title: 'Water table', description: 'Where it lies above the ground, water is ponded.' },
  {
    ...described,
    points: pointList({ title: 'Points' }),
    ...switchable,
    seepageCorrection,
    pondUnitWeight: measure({
      title: 'Unit weight of the pond',
      description: 'For a ponded fluid heavier than water.',
      quantity: 'unitWeight',
      above: 0,
      max: 500,
      advanced: true,
    }).optional(),
  },
);

const piezometricLine = group(
  { title: 'Piezometric line' },
  {
    ...described,
    materials: references(
      { title: 'Materials', description: 'These take their pore pressure from the line.' },
      'materials',
    ),
    points: pointList({ title: 'Points' }),
    ponds: flag({
      title: 'Ponds above the ground',
      description: 'Off for an artesian head. It ponds only where one of its materials is exposed.',
    }).default(true),
    ...switchable,
    seepageCorrection,
  },
);

const heads = rows({ title: 'Piezometric levels' }, [
  { title: 'x', quantity: 'length' },
  { title: 'y', quantity: 'length' },
  { title: 'Level', quantity: 'length' },
]);

const headField = z
  .discriminatedUnion('model', [
    group(
      {
        title: 'Grid',
        description: 'A level at every crossing of the grid’s lines. Used below the water table.',
      },
      { model: z.literal('grid'), samples: heads },
    ),
    group({ title: 'Scattered points' }, { model: z.literal('scattered'), samples: heads }),
  ])
  .meta({ title: 'Measured or computed heads', advanced: true });

const weakLine = group(
  {
    title: 'Weak line',
    description: 'A seam of no thickness. A surface that follows it takes its material.',
  },
  { ...described, material, points: pointList({ title: 'Points' }), ...switchable },
);

const tensionCrack = group(
  { title: 'Tension crack', description: 'Give a depth, a line or an angle.' },
  {
    depth: measure({ title: 'Depth', quantity: 'length', min: 0 }).optional(),
    waterFill: measure({
      title: 'Filled with water',
      description: 'The share of the depth, from 0 to 1.',
      quantity: 'ratio',
      min: 0,
      max: 1,
    }).default(0),
    ...switchable,
    angle: measure({
      title: 'Angle',
      description: 'The crack opens where the surface gets steeper than this.',
      quantity: 'angle',
      above: 0,
      max: 89.9,
      advanced: true,
    }).optional(),
    points: pointList({ title: 'Foot of the cracked zone', advanced: true }).optional(),
  },
);

const background = group(
  { title: 'Background image', advanced: true },
  {
    attachment: reference({ title: 'Image' }, 'attachments'),
    origin: point({ title: 'Lower left corner' }),
    width: measure({ title: 'Width', quantity: 'length', above: 0 }),
    opacity: measure({ title: 'Opacity', quantity: 'ratio', min: 0, max: 1 }).default(0.6),
    ...switchable,
  },
);

export const sectionSchema = group(
  { title: 'Section' },
  {
    ...described,
    regions: collection({ title: 'Regions' }, region).default({}),
    waterTable: waterTable.optional(),
    loads: collection({ title: 'Loads' }, loadSchema).default({}),
    supports: collection({ title: 'Supports' }, supportSchema).default({}),
    works: collection({ title: 'Stabilising works' }, workSchema).optional(),
    tensionCrack: tensionCrack.optional(),
    piezometricLines: collection({ title: 'Piezometric lines', advanced: true }, piezometricLine).default({}),
    weakLines: collection({ title: 'Weak lines', advanced: true }, weakLine).default({}),
    headField: headField.optional(),
    boreholes: collection({ title: 'Boreholes', advanced: true }, boreholeSchema).optional(),
    piezometers: collection({ title: 'Piezometers', advanced: true }, piezometerSchema).optional(),
    background: background.optional(),
  },
);

/** The keys of a section that hold entities by id. */
export const SECTION_COLLECTIONS: readonly string[] = [
  'regions',
  'loads',
  'supports',
  'works',
  'piezometricLines',
  'weakLines',
  'boreholes',
  'piezometers',
];

export type Section = z.output<typeof sectionSchema>;
