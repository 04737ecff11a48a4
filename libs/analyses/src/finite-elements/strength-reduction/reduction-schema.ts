import { choice, described, group, measure, reference, references, switchable } from '@berm/fields';
import * as z from 'zod';
import { METHOD_NAMES } from '../../slope/schema/method-names.ts';
import { inertiaSchema } from '../../slope/schema/seismic-schema.ts';
import { slopeSchema } from '../../slope/schema/slope-schema.ts';
import { surfaceSchema } from '../../slope/schema/surface-schema.ts';
import { meshSchema } from '../mesh/mesh-schema.ts';
import { seepageSource } from '../seepage/seepage-schema.ts';

const { requiredFactor, drainage, designCode, loadCases } = slopeSchema.shape;

const comparison = group(
  {
    title: 'Limit equilibrium',
    description:
      'Its surface is drawn over the mechanism, and gets a factor from the finite-element stresses too.',
    advanced: true,
  },
  {
    ...switchable,
    method: choice({ title: 'Method' }, METHOD_NAMES).default('spencer'),
    surface: surfaceSchema.prefault({ kind: 'search-circular' }),
  },
);

const iteration = group(
  { title: 'Iteration', advanced: true },
  {
    precision: measure({
      title: 'Precision of the factor',
      description: 'The gap between the last factor that stands and the first that fails.',
      quantity: 'ratio',
      min: 0.001,
      max: 0.1,
    }).default(0.01),
    ceiling: measure({
      title: 'Most iterations',
      description: 'A trial that has not settled by then, and is not closing in, has failed.',
      quantity: 'count',
      whole: true,
      min: 500,
      max: 20_000,
    }).default(500),
    tolerance: measure({
      title: 'Tolerance',
      description: 'On the force that is out of balance. A looser one raises the factor.',
      quantity: 'ratio',
      min: 1e-7,
      max: 1e-3,
    }).default(1e-4),
    greatestFactor: measure({ title: 'Greatest factor to try', quantity: 'ratio', min: 2, max: 100 }).default(
      10,
    ),
  },
);

export const reductionSchema = group(
  { title: 'Strength reduction' },
  {
    kind: z.literal('strength-reduction'),
    ...described,
    section: reference({ title: 'Section' }, 'sections'),
    requiredFactor,
    drainage,
    seepage: seepageSource,
    flow: choice(
      {
        title: 'Plastic flow',
        explanations: {
          dilation: 'Each soil flows at its own dilation angle, which is zero unless it is given.',
          associated: 'Every soil dilates at its friction angle, as limit equilibrium implies.',
          davis:
            'Strength is lowered for each soil’s dilation angle by Davis’s rule, and flow is then associated.',
        },
      },
      {
        dilation: 'At each soil’s dilation angle',
        associated: 'Associated: ψ = φ',
        davis: 'Davis’s reduced strength',
      },
    ).default('dilation'),
    tensileStrength: measure({
      title: 'Tension cut-off',
      whenEmpty: 'None',
      description: 'The most tension that any soil carries. It is zero if the section has a tension crack.',
      quantity: 'pressure',
      min: 0,
    }).optional(),
    mesh: meshSchema.prefault({}),
    seismic: inertiaSchema.optional(),
    designCode,
    ...switchable,
    comparison: comparison.prefault({}),
    direction: choice(
      { title: 'Direction of the earthquake', advanced: true },
      { either: 'Out of each face', left: 'To the left', right: 'To the right' },
    ).default('either'),
    loadCases,
    elasticSkin: measure({
      title: 'Elastic skin',
      whenEmpty: 'None',
      description:
        'Soil this near the ground cannot yield. It hides shallow slides, and adds strength to deep ones.',
      quantity: 'length',
      above: 0,
      max: 100,
      advanced: true,
    }).optional(),
    unreduced: references(
      { title: 'Materials kept at full strength', description: 'Such as concrete.', advanced: true },
      'materials',
    ).optional(),
    rockFit: choice(
      { title: 'Fit Hoek-Brown lines over the stresses', advanced: true },
      { slope: 'In a slope of that height', tunnel: 'Round a tunnel at that depth' },
    ).default('slope'),
    iteration: iteration.prefault({}),
  },
);

export type ReductionDefinition = z.output<typeof reductionSchema>;
