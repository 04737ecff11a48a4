import { described, group, measure } from '@berm/fields';
import * as z from 'zod';
import {
  crackAtDistance,
  crackAtShare,
  dipDeviation,
  dipField,
  forcesOnBlock,
  heightField,
  jointMaterial,
  occurrence,
  rock,
  shakenAndChecked,
  waterOnBlock,
} from './common-schema.ts';

const crack = z
  .discriminatedUnion('kind', [
    crackAtDistance,
    crackAtShare,
    group(
      {
        title: 'Where it is worst when dry',
        description: 'Hoek and Bray’s critical position, for weight alone.',
      },
      { kind: z.literal('worst-dry') },
    ),
    group(
      {
        title: 'Where it is worst',
        description: 'Sought in the top and the face, with the water and loads as given.',
      },
      { kind: z.literal('worst') },
    ),
  ])
  .meta({ title: 'Tension crack' });

export const planeSchema = group(
  { title: 'Rock: plane sliding' },
  {
    kind: z.literal('rock-plane'),
    ...described,
    height: heightField('Of the crest above the toe.'),
    faceDip: dipField('Dip of the face'),
    topDip: measure({
      title: 'Rise of the top',
      description: 'The slope of the ground behind the crest, positive if it rises.',
      quantity: 'angle',
      min: -60,
      max: 80,
    }).default(0),
    rock,
    joint: group(
      { title: 'Sliding plane' },
      {
        dip: dipField('Dip', 'The plane passes through the toe.'),
        material: jointMaterial,
        dipDeviation,
        occurrence,
      },
    ),
    crack: crack.optional(),
    water: waterOnBlock,
    forces: forcesOnBlock,
    ...shakenAndChecked,
    anchorDip: measure({
      title: 'Dip of the anchor needed',
      whenEmpty: 'The best',
      description: 'Of the further anchor that would give the required factor. Positive downward.',
      quantity: 'angle',
      min: -90,
      max: 90,
      advanced: true,
    }).optional(),
  },
);

export type PlaneDefinition = z.output<typeof planeSchema>;
