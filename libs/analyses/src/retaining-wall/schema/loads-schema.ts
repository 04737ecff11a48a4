import { siteSchema } from '@berm/codes';
import { choice, described, flag, group, measure, reference, switchable } from '@berm/fields';
import type * as z from 'zod';
import { LARGEST_DIMENSION, size } from './shape-schema.ts';

const inCase = {
  loadCase: reference({ title: 'Load case', whenEmpty: 'Permanent' }, 'loadCases').optional(),
  ...switchable,
};

export const wallLoadSchema = group(
  { title: 'Load on the wall' },
  {
    ...described,
    depth: size('Depth', 'Below the crest; negative above it.', -LARGEST_DIMENSION).default(0),
    offset: size('Offset', 'From the middle of the crest, towards the soil.', -LARGEST_DIMENSION).default(0),
    outward: measure({ title: 'Force away from the soil', quantity: 'forcePerLength' }).default(0),
    downward: measure({ title: 'Force downward', quantity: 'forcePerLength' }).default(0),
    moment: measure({
      title: 'Moment',
      description: 'Positive if it overturns.',
      quantity: 'momentPerLength',
    }).default(0),
    inertia: flag({ title: 'Has mass in an earthquake', advanced: true }).default(false),
    ...inCase,
  },
);

export const patchSchema = group(
  {
    title: 'Point or patch load',
    description: 'It presses on the wall by elasticity, and the wall is checked opposite it.',
  },
  {
    ...described,
    force: measure({
      title: 'Force',
      description: 'Of a long strip, on each metre.',
      quantity: 'force',
      min: 0,
      max: 1e6,
    }),
    distance: size('Distance', 'From the back of the crest to its near edge.'),
    width: size('Width', 'Away from the wall.').default(0),
    length: measure({
      title: 'Length',
      whenEmpty: 'A long strip',
      description: 'Along the wall; 0 for a point.',
      quantity: 'length',
      min: 0,
      max: LARGEST_DIMENSION,
    }).optional(),
    depth: size('Depth', 'Below the ground.').default(0),
    taper: measure({
      title: 'Taper',
      whenEmpty: 'Uniform',
      description:
        'The pressure runs from 1 − this times its mean at the near edge, to 1 + this at the far edge.',
      quantity: 'ratio',
      min: -1,
      max: 1,
      suggestions: [
        { label: 'Falling to nothing', value: -1 },
        { label: 'Rising from nothing', value: 1 },
      ],
    }).optional(),
    ...inCase,
  },
);

export const seismicSchema = group(
  { title: 'Earthquake' },
  {
    kh: measure({
      title: 'Horizontal coefficient kh',
      description: 'A typed value is used in every check as it is.',
      quantity: 'ratio',
      min: 0,
      max: 2,
    }).default(0),
    kv: measure({
      title: 'Vertical coefficient kv',
      description: 'Both signs are tried.',
      quantity: 'ratio',
      min: -0.99,
      max: 0.99,
    }).default(0),
    site: siteSchema.optional(),
    movement: choice(
      {
        title: 'The wall may',
        description:
          'It reduces a site’s acceleration. A wall at rest, on piles or tied back cannot move, and only a gravity wall can slide.',
      },
      {
        yield: 'Yield',
        'slide-200': 'Slide 200 αS mm (r = 1.5)',
        'slide-300': 'Slide 300 αS mm (r = 2)',
        none: 'Not move',
      },
    ).default('yield'),
    incrementHeight: measure({
      title: 'Height of the increment',
      description: 'A share of the height of the plane.',
      quantity: 'ratio',
      min: 0.333,
      max: 0.667,
      suggestions: [
        { label: 'With the static thrust', value: 0.333 },
        { label: 'EN 1998-5', value: 0.5 },
        { label: 'Seed and Whitman', value: 0.6 },
        { label: 'D.M. 1996', value: 0.667 },
      ],
    }).default(0.5),
  },
);

export type WallLoad = z.output<typeof wallLoadSchema>;
export type Patch = z.output<typeof patchSchema>;
