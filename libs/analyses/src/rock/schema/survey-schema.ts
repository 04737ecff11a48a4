import { choice, described, group, measure, rows, switchable } from '@berm/fields';
import * as z from 'zod';
import { orientation } from './common-schema.ts';

export const surveySchema = group(
  { title: 'Rock: stereonet' },
  {
    kind: z.literal('rock-joints'),
    ...described,
    frictionAngle: measure({
      title: 'Friction angle',
      whenEmpty: 'Not screened',
      description: 'Of dry joints with no cohesion. With a face, it gives the kinematic screening.',
      quantity: 'angle',
      min: 0,
      max: 89,
    }).optional(),
    face: group({ title: 'Face' }, orientation).optional(),
    joints: rows({ title: 'Joints' }, [
      { title: 'Dip', quantity: 'angle' },
      { title: 'Dip direction', quantity: 'angle' },
    ]).default([]),
    lateralLimit: measure({
      title: 'Lateral limit',
      description:
        'How far the dip direction of a joint may be from that of the face for it to slide or topple alone.',
      quantity: 'angle',
      above: 0,
      max: 90,
      advanced: true,
    }).default(20),
    setAngle: measure({
      title: 'Spread of a set',
      description: 'Poles within this angle of a peak of density form a set.',
      quantity: 'angle',
      min: 5,
      max: 45,
      advanced: true,
    }).default(20),
    projection: choice(
      { title: 'Projection', advanced: true },
      { 'equal-area': 'Equal area', 'equal-angle': 'Equal angle' },
    ).default('equal-area'),
    grid: choice(
      { title: 'Grid', advanced: true },
      { polar: 'Polar', equatorial: 'Equatorial', none: 'None' },
    ).default('polar'),
    ...switchable,
  },
);

export type SurveyDefinition = z.output<typeof surveySchema>;
