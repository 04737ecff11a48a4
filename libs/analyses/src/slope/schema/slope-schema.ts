import { designCodeSchema } from '@berm/codes';
import {
  choice,
  described,
  group,
  measure,
  point,
  reference,
  references,
  rows,
  switchable,
} from '@berm/fields';
import * as z from 'zod';
import { drainageSchema } from '../../drainage.ts';
import { seepageSource } from '../../finite-elements/seepage/seepage-schema.ts';
import { drawdownSchema } from './drawdown-schema.ts';
import { elementsSchema } from './elements-schema.ts';
import { METHOD_EXPLANATIONS } from './method-explanations.ts';
import { METHOD_NAMES } from './method-names.ts';
import { piezometersSchema } from './piezometers-schema.ts';
import { seismicSchema } from './seismic-schema.ts';
import { surfaceSchema } from './surface-schema.ts';
import { targetSchema } from './target-schema.ts';
import { worksOptionsSchema } from './works-options-schema.ts';

export const MOST_SLICES = 2000;

const interslice = group(
  { title: 'Interslice forces', advanced: true },
  {
    function: choice(
      { title: 'Function f(x)', description: 'For Morgenstern-Price and Maksimovic.' },
      { 'half-sine': 'Half sine', constant: 'Constant', trapezoid: 'Trapezoid', custom: 'The curve below' },
    ).default('half-sine'),
    curve: rows({ title: 'Curve', description: 'Position runs from 0 at the toe to 1 at the crest.' }, [
      { title: 'Position', quantity: 'ratio' },
      { title: 'f', quantity: 'ratio' },
    ]).optional(),
    ratio: measure({
      title: 'Ratio X/E',
      description: 'For force equilibrium with a given ratio.',
      quantity: 'ratio',
      min: -2,
      max: 2,
    }).default(0.5),
    stresses: choice(
      {
        title: 'Shear is a share of',
        description: 'Corps and Lowe-Karafiath need the effective force under water.',
      },
      { total: 'The total normal force', effective: 'The effective normal force' },
    ).default('total'),
  },
);

const loadFactor = group(
  {
    title: 'Factor on the loads',
    description:
      'Finds the multiple of the loads that brings failure, at full strength. State the direction.',
    advanced: true,
  },
  {
    seek: choice(
      { title: 'Seek' },
      { minimum: 'The least: bearing or passive resistance', maximum: 'The greatest: active thrust' },
    ).default('minimum'),
    loadCases: references(
      { title: 'Load cases to multiply', description: 'Left empty, every load.' },
      'loadCases',
    ).optional(),
  },
);

export const slopeSchema = group(
  { title: 'Slope stability' },
  {
    kind: z.literal('slope'),
    ...described,
    section: reference({ title: 'Section' }, 'sections'),
    method: choice({ title: 'Method', explanations: METHOD_EXPLANATIONS }, METHOD_NAMES).default('spencer'),
    requiredFactor: measure({
      title: 'Required factor',
      whenEmpty: 'None',
      description: 'With none, and no design code, there is no check.',
      quantity: 'ratio',
      above: 0,
      max: 100,
    }).optional(),
    surface: surfaceSchema.prefault({ kind: 'search-circular' }),
    drainage: drainageSchema,
    seepage: seepageSource,
    piezometers: piezometersSchema.optional(),
    drawdown: drawdownSchema.optional(),
    seismic: seismicSchema.optional(),
    designCode: designCodeSchema
      .meta({
        title: 'Design code',
        whenEmpty: 'As the project',
        description: 'Left out, the project’s code applies.',
      })
      .optional(),
    reinforcement: targetSchema.optional(),
    ...switchable,
    slices: measure({
      title: 'Slices',
      description: 'The least number; corners and changes of soil add more.',
      quantity: 'count',
      whole: true,
      min: 1,
      max: MOST_SLICES,
      advanced: true,
    }).default(50),
    sliceWidth: measure({
      title: 'Widest slice',
      whenEmpty: 'Any',
      description: `A long surface then has more slices, up to ${MOST_SLICES}.`,
      quantity: 'length',
      min: 0.001,
      advanced: true,
    }).optional(),
    direction: choice(
      { title: 'Direction of sliding', advanced: true },
      { either: 'Either way', left: 'To the left', right: 'To the right' },
    ).default('either'),
    loadCases: references(
      { title: 'Load cases', description: 'Left empty, all of them act.', advanced: true },
      'loadCases',
    ).optional(),
    compare: z
      .array(choice({ title: 'Method' }, METHOD_NAMES))
      .max(Object.keys(METHOD_NAMES).length)
      .meta({
        title: 'Compare with',
        description: 'Solves the worst surfaces by these methods too.',
        advanced: true,
      })
      .optional(),
    works: worksOptionsSchema.optional(),
    interslice: interslice.prefault({}),
    elements: elementsSchema.optional(),
    ordinaryForm: choice(
      { title: 'Pore pressure in the Ordinary method', advanced: true },
      { classical: 'N′ = W cos α − u l', 'effective-weight': 'N′ = W cos α − u l cos² α' },
    ).default('classical'),
    momentAxis: point({
      title: 'Moment axis',
      description: 'For Bishop, Ordinary and Krey on a surface that is no circle.',
      advanced: true,
    }).optional(),
    minMAlpha: measure({
      title: 'Least mα at the toe',
      description: 'Left empty, 0.2 in a search and 0.1 on a given surface.',
      quantity: 'ratio',
      min: 0,
      max: 1,
      advanced: true,
    }).optional(),
    loadFactor: loadFactor.optional(),
  },
);

export type SlopeDefinition = z.output<typeof slopeSchema>;
