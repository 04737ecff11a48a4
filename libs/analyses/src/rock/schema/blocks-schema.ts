import { choice, collection, described, group, measure } from '@berm/fields';
import * as z from 'zod';
import {
  dipDeviation,
  dipField,
  forceInSection,
  heightField,
  jointMaterial,
  rock,
  shakenAndChecked,
  waterLine,
} from './common-schema.ts';

const backExit = measure({
  title: 'Back plane meets the top at x',
  description: 'From the toe into the rock.',
  quantity: 'length',
  above: 0,
});
const dividerExit = measure({
  title: 'Divider meets the ground at x',
  description: 'From the toe into the rock, on the face or the top.',
  quantity: 'length',
  above: 0,
});

const junction = z
  .discriminatedUnion('kind', [
    group(
      {
        title: 'All meet, placed by the back plane',
        description: 'The divider starts where the other two meet.',
      },
      { kind: z.literal('by-back'), backExit },
    ),
    group(
      {
        title: 'All meet, placed by the divider',
        description: 'The back plane starts where the other two meet.',
      },
      { kind: z.literal('by-divider'), dividerExit },
    ),
    group(
      {
        title: 'The divider runs on to the base',
        description: 'Below the upper block it opens, and holds only water.',
      },
      { kind: z.literal('divider-runs-on'), backExit, dividerExit },
    ),
    group(
      {
        title: 'The back plane runs on to the base',
        description: 'Below the upper block it opens, and holds only water.',
      },
      { kind: z.literal('back-runs-on'), backExit, dividerExit },
    ),
  ])
  .meta({ title: 'Junction' });

export const blocksSchema = group(
  { title: 'Rock: two blocks' },
  {
    kind: z.literal('rock-blocks'),
    ...described,
    height: heightField('Of the level top above the toe.'),
    faceDip: dipField('Dip of the face'),
    rock,
    back: group(
      { title: 'Back plane' },
      { dip: dipField('Dip', 'Of the steep plane under the upper block.'), material: jointMaterial },
    ),
    base: group(
      { title: 'Base plane' },
      {
        dip: measure({
          title: 'Dip',
          description: 'Of the plane under the lower block, through the toe. Negative into the rock.',
          quantity: 'angle',
          min: -45,
          max: 90,
        }),
        material: jointMaterial,
        dipDeviation,
      },
    ),
    divider: group(
      { title: 'Divider' },
      {
        angle: measure({
          title: 'Inclination',
          description:
            'Of the plane between the blocks. 90° is vertical, and 135° dips at 45° into the rock.',
          quantity: 'angle',
          above: 0,
          max: 180,
        }),
        material: jointMaterial,
      },
    ),
    junction,
    water: group({ title: 'Piezometric line' }, waterLine).optional(),
    forces: collection(
      { title: 'Anchors and loads' },
      group(
        { title: 'Force' },
        {
          ...forceInSection,
          on: choice({ title: 'On' }, { lower: 'The lower block', upper: 'The upper block' }).default(
            'lower',
          ),
        },
      ),
    ).default({}),
    ...shakenAndChecked,
  },
);

export type BlocksDefinition = z.output<typeof blocksSchema>;
