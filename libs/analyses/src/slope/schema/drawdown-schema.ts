import { choice, group, measure, pointList } from '@berm/fields';
import type * as z from 'zod';

export const DRAWDOWN_METHODS = {
  'three-stage': 'Three stages (Duncan, Wright and Wong)',
  'corps-two-stage': 'Two stages (Corps of Engineers, 1970)',
  'lowe-karafiath': 'Two stages (Lowe and Karafiath)',
  'effective-stress': 'Effective stress',
} as const;

const FIRST_STAGE =
  'The slope is first solved under the high water, for the stresses to which each base has consolidated.';
const INTERPOLATED =
  'These give its undrained strength, between the envelopes for isotropic consolidation and for consolidation at failure, and it is solved again under the low water.';

const EXPLANATIONS: Readonly<Record<keyof typeof DRAWDOWN_METHODS, string>> = {
  'three-stage': `${FIRST_STAGE} ${INTERPOLATED} A third stage uses the drained strength wherever that is lower (Duncan, Wright and Wong 1990).`,
  'corps-two-stage': `${FIRST_STAGE} Its strength is then the lower of the drained and R envelopes at that stress, under the low water (EM 1110-2-1902, 1970).`,
  'lowe-karafiath': `${FIRST_STAGE} ${INTERPOLATED}`,
  'effective-stress':
    'Drained strengths are used under the low water. Soil that does not drain freely keeps its pore pressure, less B-bar times the pressure of the water that was taken off it.',
};

export const drawdownSchema = group(
  {
    title: 'Rapid drawdown',
    description: 'The water that is drawn in the section falls faster than the ground can drain.',
    whenEmpty: 'None',
  },
  {
    level: measure({ title: 'The water falls to', quantity: 'length' }),
    method: choice({ title: 'Method', explanations: EXPLANATIONS }, DRAWDOWN_METHODS).default('three-stage'),
    bBar: measure({
      title: 'B-bar',
      description:
        'For effective stress: the share of the lost weight of water by which the pore pressure falls.',
      quantity: 'ratio',
      min: 0,
      max: 1,
      advanced: true,
    }).default(1),
    points: pointList({
      title: 'Water table once drained',
      description: 'Left empty, it is nowhere above the new level.',
      advanced: true,
    }).optional(),
  },
);

export type Drawdown = z.output<typeof drawdownSchema>;
