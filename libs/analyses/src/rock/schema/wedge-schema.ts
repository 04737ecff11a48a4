import { choice, collection, described, group, measure, switchable } from '@berm/fields';
import * as z from 'zod';
import {
  bearingField,
  dipDeviation,
  heightField,
  jointMaterial,
  occurrence,
  orientation,
  rock,
  shakenAndChecked,
  shareField,
} from './common-schema.ts';

const joint = { ...orientation, material: jointMaterial, occurrence };

const crackPlane = {
  dip: orientation.dip.default(90),
  dipDirection: bearingField('Dip direction', 'As the face').optional(),
};

const crack = z
  .discriminatedUnion('kind', [
    group(
      { title: 'At a distance from the crest' },
      {
        kind: z.literal('distance'),
        distance: measure({
          title: 'Distance from the crest',
          description: 'Along the trace of joint A on the top.',
          quantity: 'length',
          above: 0,
        }),
        ...crackPlane,
      },
    ),
    group(
      {
        title: 'At a share of the trace of joint A',
        description: 'It moves when the size of the wedge changes.',
      },
      {
        kind: z.literal('share'),
        share: shareField('Share of the trace', '0 is at the crest, and 1 at the back of the wedge.'),
        ...crackPlane,
      },
    ),
    group(
      {
        title: 'Where it is worst',
        description: 'Sought along the trace of joint A, with the water and loads as given.',
      },
      { kind: z.literal('worst'), ...crackPlane },
    ),
  ])
  .meta({ title: 'Tension crack' });

const water = z
  .discriminatedUnion('kind', [
    group(
      {
        title: 'In the joints',
        description: 'The pressure peaks on the line of intersection. A crack stays dry.',
      },
      {
        kind: z.literal('joints'),
        fraction: shareField(
          'Peak head over height',
          '0.5 is saturated and 1 is a frozen face. The height is that of the back of the wedge, or of the foot of a crack.',
        ),
      },
    ),
    group(
      { title: 'In the crack', description: 'The pressure peaks at the foot of the crack.' },
      {
        kind: z.literal('crack'),
        fill: shareField('Filled with water', 'The share of the crack’s depth.'),
        depthFrom: choice(
          { title: 'Depth of the crack' },
          {
            top: 'Vertically below the top (Hoek and Bray)',
            corners: 'Below the mean of its upper corners (CANMET)',
          },
        ).default('top'),
      },
    ),
  ])
  .meta({ title: 'Water', whenEmpty: 'Dry' });

const force = group(
  { title: 'Force' },
  {
    ...described,
    force: measure({
      title: 'Force',
      description: 'It is active, and so is not divided by F.',
      quantity: 'force',
      min: 0,
    }),
    plunge: measure({
      title: 'Plunge',
      description: 'Positive downward.',
      quantity: 'angle',
      min: -90,
      max: 90,
      periodic: true,
    }),
    trend: bearingField('Trend'),
    ...switchable,
  },
);

export const wedgeSchema = group(
  { title: 'Rock: wedge' },
  {
    kind: z.literal('rock-wedge'),
    ...described,
    height: heightField('From the toe of the wedge up to where joint A meets the crest.'),
    rock,
    face: group({ title: 'Face' }, orientation),
    jointA: group({ title: 'Joint A' }, joint),
    jointB: group({ title: 'Joint B' }, joint),
    top: group(
      { title: 'Top' },
      { dip: orientation.dip.default(0), dipDirection: crackPlane.dipDirection },
    ).prefault({}),
    crack: crack.optional(),
    water: water.optional(),
    forces: collection({ title: 'Anchors and loads' }, force).default({}),
    ...shakenAndChecked,
    plungeDeviation: dipDeviation
      .unwrap()
      .meta({ ...dipDeviation.unwrap().meta(), title: 'Standard deviation of the plunge' })
      .optional(),
  },
);

export type WedgeDefinition = z.output<typeof wedgeSchema>;
