import { choice, described, flag, group, measure, point, reference, rows, switchable } from '@berm/fields';
import * as z from 'zod';
import { nailChecksSchema } from '../../reinforcement/nail-checks-schema.ts';
import { nailFields, reinforcementSchema, spacingField } from './reinforcement-schema.ts';

export const TALLEST = 1000;

const WEDGE_EXPLANATIONS = {
  upper:
    'The force is found by the two-part wedge of HA 68/94, with all of it on the upper wedge, as that Advice Note assumes. Strengths are design values, loads are unfactored, and no overall factor is added.',
  lower:
    'The force is found by the two-part wedge of HA 68/94, with all of it on the lower wedge, as ReActiv assumes. Strengths are design values, loads are unfactored, and no overall factor is added.',
};

function length(title: string, description?: string): z.ZodNumber {
  return measure({ title, description, quantity: 'length', min: 0.01, max: TALLEST });
}

function slopeAngle(title: string, max = 90): z.ZodNumber {
  return measure({ title, quantity: 'angle', min: 1, max });
}

const layout = z
  .discriminatedUnion('kind', [
    group(
      { title: 'Automatic' },
      {
        kind: z.literal('automatic'),
        lift: length('Compaction lift', 'Each spacing is a multiple of it.')
          .meta({ whenEmpty: 'Any' })
          .optional(),
        lengthen: flag({
          title: 'Lengthen until it holds',
          description:
            'If an intermediate mechanism needs it, every layer goes further than the standard’s line AB.',
        }).default(true),
        shortTopNail: flag({
          title: 'Shorter top nails',
          description: 'The second row sets the rear boundary, and the top row is spaced more closely.',
        }).default(false),
        extraLayers: measure({
          title: 'Layers to add to N',
          description: 'One stands for the row of nails that is missing while a cutting is dug.',
          quantity: 'count',
          whole: true,
          min: 0,
          max: 20,
        }).default(0),
      },
    ),
    group(
      { title: 'Constant spacing' },
      {
        kind: z.literal('regular'),
        spacing: length('Vertical spacing', 'The lowest layer is at the toe.'),
        length: length('Length').meta({ whenEmpty: 'To line AB' }).optional(),
      },
    ),
    group(
      { title: 'Layer by layer' },
      {
        kind: z.literal('given'),
        layers: rows({ title: 'Layers', description: 'Depths are at the face, below the crest.' }, [
          { title: 'Depth', quantity: 'length' },
          { title: 'Length', quantity: 'length' },
        ]),
      },
    ),
  ])
  .meta({ title: 'Layout' });

const facing = z
  .discriminatedUnion('kind', [
    group({ title: 'Wrapped or structural' }, { kind: z.literal('structural') }),
    group(
      { title: 'Nail plates' },
      {
        kind: z.literal('plates'),
        size: measure({
          title: 'Side of a plate',
          whenEmpty: 'As needed',
          quantity: 'detail',
          above: 0,
          max: 10,
        }).optional(),
      },
    ),
    group({ title: 'None' }, { kind: z.literal('none') }),
  ])
  .meta({ title: 'Facing' });

const upperSlope = group(
  {
    title: 'Upper slope',
    description: 'It rises from the crest, and is reinforced too if it cannot stand alone.',
  },
  {
    angle: slopeAngle('Angle i', 89),
    height: length('Whole height Hmax', 'From the toe to the top of the upper slope.')
      .meta({ whenEmpty: 'Endless' })
      .optional(),
    spacing: spacingField.meta({ title: 'Spacing of its nails or strips', whenEmpty: 'As below' }).optional(),
  },
);

const heel = {
  x: measure({
    title: 'Heel X',
    description: 'From the toe, into the slope.',
    quantity: 'length',
    min: 0,
    max: 1e5,
  }),
  y: measure({ title: 'Heel Y', description: 'Above the toe.', quantity: 'length', min: -1e5, max: 1e5 }),
};

const mechanism = group(
  { title: 'One mechanism', description: 'Its forces are set out beside those of Tmax. Drag its heel.' },
  { ...heel, angle: slopeAngle('Angle θ1', 89).meta({ whenEmpty: 'Critical' }).optional() },
);

const backAnalysis = group(
  {
    title: 'Back-analysis of a slip',
    description:
      'φ′ is found at which this mechanism just fails. The repair is designed with that, and no cohesion.',
    advanced: true,
  },
  {
    ...heel,
    angle: slopeAngle('Angle θ1', 89),
    factor: measure({ title: 'Factor on tan φ′', quantity: 'ratio', min: 1, max: 10 }).default(1.1),
  },
);

const hybrid = group(
  {
    title: 'Hybrid with nails',
    description: 'The layers lie in new fill, and go on as nails in an older slope.',
    advanced: true,
  },
  {
    angle: slopeAngle('Angle of the old face'),
    offset: measure({ title: 'Old toe behind the new', quantity: 'length', min: 0, max: TALLEST }).default(0),
    oldMaterial: reference(
      {
        title: 'Old fill',
        whenEmpty: 'The same soil',
        description: 'The worse of each property is used throughout.',
      },
      'materials',
    ).optional(),
    ...nailFields,
  },
);

const stiffness = group(
  { title: 'Displacement of the face', description: 'From the stretch of the layers.', advanced: true },
  {
    initial: measure({
      title: 'Stiffness J0',
      description: 'At the end of construction.',
      quantity: 'forcePerLength',
      above: 0,
    }),
    final: measure({
      title: 'Stiffness J∞',
      whenEmpty: 'No creep',
      description: 'At the end of its life.',
      quantity: 'forcePerLength',
      above: 0,
    }).optional(),
    mobilised: measure({ title: 'Share of Pdes in service', quantity: 'ratio', above: 0, max: 1 }).default(1),
    limit: measure({
      title: 'Greatest displacement',
      whenEmpty: 'Unchecked',
      quantity: 'displacement',
      above: 0,
      max: 100,
    }).optional(),
  },
);

function strengthFactor(title: string): z.ZodDefault<z.ZodNumber> {
  const description = '1 for critical-state or residual strengths, and 1.3 to 1.5 for peak ones.';
  return measure({ title, description, quantity: 'ratio', min: 1, max: 100 }).default(1);
}

export const reinforcedSlopeSchema = group(
  { title: 'Reinforced slope' },
  {
    kind: z.literal('reinforced-slope'),
    ...described,
    section: reference({ title: 'Section' }, 'sections'),
    at: point({ title: 'Toe', description: 'Where the face starts in its section.' }),
    rises: choice({ title: 'It rises to the' }, { right: 'Right', left: 'Left' }).default('right'),
    height: length('Height H'),
    angle: slopeAngle('Face angle β'),
    material: reference({ title: 'Soil', description: 'It gives γ, c′, φ′ and ru.' }, 'materials'),
    frictionFactor: strengthFactor('Factor on tan φ′'),
    cohesionFactor: strengthFactor('Factor on c′'),
    surcharge: measure({
      title: 'Surcharge q',
      description: 'On the top of the slope.',
      quantity: 'pressure',
      min: 0,
      max: 1e5,
    }).default(0),
    forceOn: choice(
      {
        title: 'The force acts on',
        description: 'It matters only for inclined layers, or with interwedge friction.',
        explanations: WEDGE_EXPLANATIONS,
      },
      { upper: 'Wedge 1, as in HA 68/94', lower: 'Wedge 2, as in ReActiv' },
    ).default('upper'),
    reinforcement: reinforcementSchema,
    layout: layout.prefault({ kind: 'automatic' }),
    facing: facing.prefault({ kind: 'structural' }),
    upperSlope: upperSlope.optional(),
    mechanism: mechanism.optional(),
    nailChecks: nailChecksSchema.optional(),
    charts: flag({ title: 'Draw design charts', description: 'K and LB/H against the face angle.' }).default(
      false,
    ),
    ...switchable,
    interwedgeFriction: measure({
      title: 'Interwedge friction φ12',
      description: 'Up to half of the design φ′ is safe.',
      quantity: 'angle',
      min: 0,
      max: 60,
      advanced: true,
    }).default(0),
    surchargeAs: choice(
      {
        title: 'The surcharge acts as',
        description: 'On an endless upper slope it is always a load.',
        advanced: true,
      },
      { height: 'Extra height', load: 'A load' },
    ).default('height'),
    kh: measure({
      title: 'Seismic coefficient kh',
      description: 'Acts out of the slope.',
      quantity: 'ratio',
      min: 0,
      max: 1,
      advanced: true,
    }).default(0),
    stiffness: stiffness.optional(),
    hybrid: hybrid.optional(),
    backAnalysis: backAnalysis.optional(),
  },
);

export type ReinforcedSlopeDefinition = z.output<typeof reinforcedSlopeSchema>;
