import { described, group, measure, reference } from '@berm/fields';
import * as z from 'zod';
import { distributionSchema, seed } from '../../chance/distribution-schema.ts';
import {
  crackAtDistance,
  crackAtShare,
  dipDeviation,
  dipField,
  forcesOnBlock,
  heightField,
  jointMaterial,
  rock,
  shakenAndChecked,
  shareField,
  waterOnBlock,
} from './common-schema.ts';

const BRIDGED = 'The share of that length that is joint, and not intact rock.';

const measured = group(
  { title: 'From its statistics' },
  {
    kind: z.literal('given'),
    meanDip: dipField('Dip of the mean plane β'),
    jointDip: dipField('Dip of the major joints α'),
    slidingLength: measure({
      title: 'Length along major joints',
      description: 'Bridges included.',
      quantity: 'length',
      above: 0,
    }),
    slidingContinuity: shareField('Continuity of major joints', BRIDGED).default(1),
    openingLength: measure({
      title: 'Length along cross joints',
      description: 'Bridges included.',
      quantity: 'length',
      min: 0,
    }),
    openingContinuity: shareField('Continuity of cross joints', BRIDGED).default(1),
    measuredFor: measure({
      title: 'Measured for a height of',
      whenEmpty: 'Any',
      description: 'Given this, the two lengths grow and shrink with the height of the slope.',
      quantity: 'length',
      above: 0,
    }).optional(),
  },
);

const jointSet = {
  dip: distributionSchema(
    { title: 'Dip', description: 'Above 90° a joint dips into the rock.' },
    { quantity: 'angle' },
  ),
  length: distributionSchema({ title: 'Length' }, { quantity: 'length' }),
  spacing: distributionSchema(
    { title: 'Spacing', description: 'At right angles to the joints.' },
    { quantity: 'length' },
  ),
  overlap: distributionSchema(
    { title: 'Overlap', description: 'The share of a joint that lies ahead of where the path meets it.' },
    { quantity: 'ratio' },
  ).prefault({ kind: 'uniform', least: 0, most: 1 }),
  breakable: measure({
    title: 'Longest bridge that breaks',
    description: 'A shorter bridge counts as joint.',
    quantity: 'length',
    min: 0,
  }).default(0),
};

const generated = group(
  { title: 'Generated from two joint sets' },
  {
    kind: z.literal('generated'),
    paths: measure({ title: 'Paths', quantity: 'count', whole: true, min: 1, max: 100_000 }).default(500),
    seed,
    major: group({ title: 'Major joints', description: 'The path slides along these.' }, jointSet),
    cross: group({ title: 'Cross joints', description: 'These open.' }, jointSet),
  },
);

export const stepsSchema = group(
  { title: 'Rock: stepped path' },
  {
    kind: z.literal('rock-steps'),
    ...described,
    height: heightField('Of the level top above the toe.'),
    faceDip: dipField('Dip of the face'),
    rock,
    joint: group({ title: 'Joints' }, { material: jointMaterial, dipDeviation }),
    path: z.discriminatedUnion('kind', [measured, generated]).meta({ title: 'Path' }),
    bridges: group(
      {
        title: 'Strength of rock bridges',
        description: 'Without this, the bridges are given no strength at all.',
      },
      {
        material: reference({ title: 'Shear strength from' }, 'materials'),
        tensileStrength: measure({ title: 'Tensile strength', quantity: 'pressure', min: 0 }).default(0),
      },
    ).optional(),
    crack: z
      .discriminatedUnion('kind', [crackAtDistance, crackAtShare])
      .meta({ title: 'Tension crack' })
      .optional(),
    water: waterOnBlock,
    forces: forcesOnBlock,
    ...shakenAndChecked,
  },
);

export type StepsDefinition = z.output<typeof stepsSchema>;
export type GeneratedPaths = z.output<typeof generated>;
export type PathStatistics = Omit<z.output<typeof measured>, 'kind'>;
