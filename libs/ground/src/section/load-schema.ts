import {
  choice,
  described,
  flag,
  group,
  measure,
  point,
  pointList,
  reference,
  switchable,
} from '@berm/fields';
import * as z from 'zod';

const common = {
  ...switchable,
  loadCase: reference(
    { title: 'Load case', whenEmpty: 'Permanent', description: 'Left empty, the load is permanent.' },
    'loadCases',
  ).optional(),
  inertia: flag({
    title: 'Has mass in an earthquake',
    description: 'kh and kv act on its weight.',
    advanced: true,
  }).default(false),
};

const extent = {
  from: measure({ title: 'From x', quantity: 'length', min: -1e8, max: 1e8 }),
  to: measure({ title: 'To x', quantity: 'length', min: -1e8, max: 1e8 }),
};

const direction = choice(
  { title: 'Direction' },
  { vertical: 'Down', horizontal: 'Towards +x', normal: 'Normal to the ground' },
).default('vertical');

export const loadSchema = z
  .discriminatedUnion('kind', [
    group(
      { title: 'Strip load' },
      {
        kind: z.literal('strip'),
        ...described,
        ...extent,
        pressure: measure({
          title: 'Pressure',
          description: 'Per metre of plan width.',
          quantity: 'pressure',
        }),
        pressureEnd: measure({
          title: 'Pressure at the end',
          whenEmpty: 'Uniform',
          description: 'Left empty, the load is uniform.',
          quantity: 'pressure',
        }).optional(),
        direction,
        ...common,
      },
    ),
    group(
      { title: 'Total force on a strip' },
      {
        kind: z.literal('spread'),
        ...described,
        ...extent,
        force: measure({
          title: 'Force',
          description: 'Spread evenly over the strip.',
          quantity: 'forcePerLength',
        }),
        direction,
        ...common,
      },
    ),
    group(
      { title: 'Fill', description: 'Weight with no strength, from the ground up to a line.' },
      {
        kind: z.literal('fill'),
        ...described,
        points: pointList({ title: 'Top of the fill' }),
        unitWeight: measure({ title: 'Unit weight', quantity: 'unitWeight', above: 0, max: 500 }),
        ...common,
      },
    ),
    group(
      { title: 'Point load', description: 'A line load along the slope, on or in the ground.' },
      {
        kind: z.literal('point'),
        ...described,
        at: point({ title: 'Position' }),
        vertical: measure({ title: 'Force downward', quantity: 'forcePerLength' }).default(0),
        horizontal: measure({ title: 'Force towards +x', quantity: 'forcePerLength' }).default(0),
        ...common,
      },
    ),
  ])
  .meta({ title: 'Load' });

export type Load = z.output<typeof loadSchema>;
