import { siteSchema } from '@berm/codes';
import { choice, collection, described, group, measure, reference, rows, switchable } from '@berm/fields';
import * as z from 'zod';
import { ACCELERATION_UNITS, type AccelerationUnit } from './record.ts';

const UNIT_NAMES = Object.fromEntries(
  Object.entries(ACCELERATION_UNITS).map(([unit, [name]]) => [unit, name]),
) as Record<AccelerationUnit, string>;

const yielding = z
  .discriminatedUnion('source', [
    group(
      { title: 'Of a slope analysis', description: 'By its method and search, with no partial factors.' },
      { source: z.literal('slope'), analysis: reference({ title: 'Slope analysis' }, 'analyses', 'slope') },
    ),
    group(
      { title: 'Given' },
      {
        source: z.literal('given'),
        coefficient: measure({ title: 'Yield coefficient ky', quantity: 'ratio', min: 0.0001, max: 5 }),
      },
    ),
  ])
  .meta({ title: 'Yield coefficient' });

const record = z
  .discriminatedUnion('kind', [
    group(
      { title: 'Accelerogram', description: 'One or two columns of text or CSV, or PEER AT2.' },
      {
        kind: z.literal('file'),
        attachment: reference({ title: 'File' }, 'attachments'),
        unit: choice({ title: 'Unit', whenEmpty: 'As the file states' }, UNIT_NAMES).optional(),
        timeStep: measure({
          title: 'Time step',
          whenEmpty: 'As the file states',
          quantity: 'time',
          min: 1e-5,
          max: 0.25,
        }).optional(),
        scale: measure({ title: 'Multiply by', quantity: 'ratio', above: 0, max: 100 }).default(1),
        peak: measure({
          title: 'Scale to a peak of',
          whenEmpty: 'Its own',
          description: 'Before it is multiplied.',
          quantity: 'acceleration',
          above: 0,
          max: 5,
        }).optional(),
        ...switchable,
      },
    ),
    group(
      { title: 'Generated records', description: 'They fit the spectrum below.' },
      {
        kind: z.literal('generated'),
        count: measure({ title: 'Records', quantity: 'count', whole: true, min: 1, max: 30 }).default(3),
        plateau: measure({ title: 'Strong shaking lasts', quantity: 'time', min: 2, max: 120 }).default(10),
        seed: measure({
          title: 'Seed',
          description: 'The same seed gives the same records.',
          quantity: 'count',
          whole: true,
          min: 0,
          max: 1e9,
        }).default(1),
        ...switchable,
      },
    ),
  ])
  .meta({ title: 'Record' });

const spectrum = group(
  {
    title: 'Spectrum',
    description: 'Records are compared with it. Give a site or a table.',
    whenEmpty: 'Of the slope’s site',
  },
  {
    site: siteSchema.meta({ title: 'Site', whenEmpty: 'The slope’s' }).optional(),
    cornerPeriod: measure({ title: 'NTC’s period Tc*', quantity: 'time', min: 0.05, max: 1.5 }).optional(),
    curve: rows({ title: 'Table', description: 'At 5 % damping. It takes the place of a site.' }, [
      { title: 'Period', quantity: 'time' },
      { title: 'Acceleration', quantity: 'acceleration' },
    ]).optional(),
  },
);

export const newmarkSchema = group(
  {
    title: 'Displacement in an earthquake',
    description: 'Newmark’s rigid block, under each record in both directions.',
  },
  {
    kind: z.literal('newmark'),
    ...described,
    yield: yielding,
    allowedDisplacement: measure({
      title: 'Displacement allowed',
      whenEmpty: 'No check',
      quantity: 'displacement',
      above: 0,
      max: 100,
      suggestions: [
        { label: 'Soil slope', value: 0.1 },
        { label: 'Rock slope', value: 0.02 },
      ],
    }).optional(),
    records: collection({ title: 'Records' }, record).default({}),
    spectrum: spectrum.optional(),
    ...switchable,
  },
);

export type NewmarkDefinition = z.output<typeof newmarkSchema>;
export type RecordDefinition = z.output<typeof record>;
