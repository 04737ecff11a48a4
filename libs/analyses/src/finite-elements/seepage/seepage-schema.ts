import {
  choice,
  collection,
  described,
  group,
  measure,
  pointList,
  reference,
  switchable,
} from '@berm/fields';
import * as z from 'zod';
import { meshSchema } from '../mesh/mesh-schema.ts';

const alongOutline = {
  ...described,
  points: pointList({ title: 'Points', description: 'Along the outline of the section.' }).default([]),
};

const boundary = z
  .discriminatedUnion('kind', [
    group(
      { title: 'Fixed head', description: 'Water stands against it. Any part above the level may seep.' },
      {
        kind: z.literal('head'),
        ...alongOutline,
        level: measure({ title: 'Water level', quantity: 'length', min: -1e8, max: 1e8 }).default(0),
        ...switchable,
      },
    ),
    group(
      { title: 'Seepage face', description: 'Water may leave, and none enters.' },
      { kind: z.literal('seepage-face'), ...alongOutline, ...switchable },
    ),
    group(
      { title: 'No flow', description: 'A liner, a slab or a line of symmetry.' },
      { kind: z.literal('no-flow'), ...alongOutline, ...switchable },
    ),
    group(
      { title: 'Inflow' },
      {
        kind: z.literal('inflow'),
        ...alongOutline,
        rate: measure({
          title: 'Rate',
          description: 'For each square metre of the boundary.',
          quantity: 'permeability',
          min: 0,
          max: 1,
        }).default(0),
        ...switchable,
      },
    ),
    group(
      { title: 'Drain', description: 'It takes away whatever water reaches it, at no pressure.' },
      {
        kind: z.literal('drain'),
        ...described,
        points: pointList({ title: 'Points', description: 'In the ground or on its outline.' }).default([]),
        ...switchable,
      },
    ),
  ])
  .meta({ title: 'Boundary' });

const cutOff = group(
  { title: 'Cut-off', description: 'A sheet pile or membrane of no thickness, which lets no water through.' },
  { ...described, points: pointList({ title: 'Points' }).default([]), ...switchable },
);

export const seepageSchema = group(
  { title: 'Seepage' },
  {
    kind: z.literal('seepage'),
    ...described,
    section: reference({ title: 'Section' }, 'sections'),
    ends: choice(
      {
        title: 'The ends of the section',
        explanations: {
          'water-table': 'Each end of the section is held at the level of the water table there.',
          sealed: 'No water crosses the ends of the section.',
        },
      },
      { 'water-table': 'Keep the level of the water table', sealed: 'Let no water through' },
    ).default('water-table'),
    rainfall: measure({
      title: 'Rainfall',
      whenEmpty: 'None',
      description: 'On open ground. What cannot soak in runs off.',
      quantity: 'permeability',
      min: 0,
      max: 1,
    }).optional(),
    requiredFactor: measure({
      title: 'Required factor against piping',
      whenEmpty: 'None',
      description: 'On the exit gradient, and on uplift of a tight layer. With none there is no check.',
      quantity: 'ratio',
      above: 0,
      max: 100,
    }).optional(),
    boundaries: collection(
      { title: 'Boundaries', description: 'They replace what the water table implies where they lie.' },
      boundary,
    ).default({}),
    cutOffs: collection({ title: 'Cut-offs' }, cutOff).default({}),
    mesh: meshSchema.prefault({}),
    ...switchable,
    exitDepth: measure({
      title: 'Depth for the exit gradient',
      description: 'The gradient is the mean over this depth, since at a corner it has no finite value.',
      quantity: 'length',
      min: 0.01,
      max: 100,
      advanced: true,
    }).default(0.5),
    drops: measure({
      title: 'Drops in the flow net',
      quantity: 'count',
      whole: true,
      min: 2,
      max: 50,
      advanced: true,
    }).default(12),
  },
);

export type SeepageDefinition = z.output<typeof seepageSchema>;
export type Boundary = z.output<typeof boundary>;

/** The field by which another analysis names the seepage analysis that gives it its water. */
export const seepageSource = reference(
  {
    title: 'Pore pressures from',
    whenEmpty: 'The water in the section',
    description: 'A seepage analysis of the same section.',
  },
  'analyses',
  'seepage',
).optional();
