import { designCodeSchema } from '@berm/codes';
import {
  choice,
  collection,
  described,
  flag,
  group,
  measure,
  point,
  reference,
  references,
  rows,
  switchable,
} from '@berm/fields';
import { pricesSchema } from '@berm/structures';
import * as z from 'zod';
import { LARGEST_DIMENSION, size } from '../../retaining-wall/schema/shape-schema.ts';
import { overallSchema } from '../../slope-around.ts';
import { seepageSource } from '../../finite-elements/seepage/seepage-schema.ts';
import { pressureSchema, seismicSchema, soilSchema, springRuleSchema, waterSchema } from './ground-schema.ts';
import { wallSectionSchema } from './section-schema.ts';
import { stageSchema } from './stage-schema.ts';
import { beamSchema, supportSchema } from './supports-schema.ts';

/** Past these a run would no longer follow a drag. */
export const EMBEDDED_LIMITS = {
  stages: 60,
  supports: 30,
  loads: 50,
  changes: 10,
  soils: 100,
  runs: 200,
  elements: 4000,
} as const;

const method = z
  .discriminatedUnion('kind', [
    group(
      {
        title: 'Beam on springs',
        description:
          'The wall is a beam on springs, and is taken through its stages with the memory of each.',
      },
      {
        kind: z.literal('springs'),
        model: choice(
          {
            title: 'Model',
            explanations: {
              'two-sided':
                'The springs are two-sided: each face starts at rest, and moves between its active and passive pressures.',
              net: 'The springs carry the net pressure: the active pressure is a load, and one spring resists up to the net passive.',
              linear:
                'The springs are linear, below the floor only, and the active pressure above it is a load.',
            },
          },
          { 'two-sided': 'Two-sided', net: 'Net pressure', linear: 'Linear' },
        ).default('two-sided'),
        springs: springRuleSchema.prefault({ kind: 'automatic' }),
        belowSupports: size(
          'Automatic digs go',
          'This far below each support before it is installed.',
        ).default(0.5),
        elementLength: measure({
          title: 'Longest element',
          quantity: 'length',
          min: 0.02,
          max: 0.25,
          advanced: true,
        }).default(0.1),
        yieldDisplacement: measure({
          title: 'Net springs yield by',
          whenEmpty: 'Pressure alone',
          quantity: 'displacement',
          above: 0,
          max: 1,
          advanced: true,
        }).optional(),
      },
    ),
    group(
      {
        title: 'Limit equilibrium',
        description:
          'The embedment is that at which the limiting pressures on the finished wall balance. Moments and shears are those at that depth.',
      },
      {
        kind: z.literal('limit-equilibrium'),
        cantilever: choice(
          { title: 'With no support' },
          { simplified: 'Blum’s method', full: 'The full method' },
        ).default('simplified'),
        supported: choice(
          { title: 'With one' },
          { 'free-earth': 'Free earth', 'fixed-earth': 'Fixed earth', 'equivalent-beam': 'Equivalent beam' },
        ).default('free-earth'),
        safety: choice(
          { title: 'A global factor goes on', advanced: true },
          { passive: 'The passive pressure', depth: 'The embedment' },
        ).default('passive'),
        toeFactor: measure({
          title: 'Factor on d0 for the toe force',
          quantity: 'ratio',
          min: 1,
          max: 2,
          advanced: true,
        }).default(1.2),
        rowe: measure({
          title: 'Rowe’s factor on the span moment',
          description: 'For free earth support. Read it from his chart.',
          quantity: 'ratio',
          min: 0.2,
          max: 1,
          advanced: true,
        }).default(1),
      },
    ),
  ])
  .meta({ title: 'Method' });

const inCase = {
  loadCase: reference({ title: 'Load case', whenEmpty: 'Permanent' }, 'loadCases').optional(),
  ...switchable,
};

const load = z
  .discriminatedUnion('kind', [
    group(
      { title: 'Force' },
      {
        kind: z.literal('force'),
        ...described,
        depth: size('Depth', 'Below the head.').default(0),
        outward: measure({ title: 'Towards the excavation', quantity: 'forcePerLength' }).default(0),
        downward: measure({ title: 'Downward', quantity: 'forcePerLength' }).default(0),
        moment: measure({
          title: 'Moment',
          description: 'Positive if it leans the head towards the excavation.',
          quantity: 'momentPerLength',
        }).default(0),
        ...inCase,
      },
    ),
    group(
      { title: 'Pressure diagram' },
      {
        kind: z.literal('pressure'),
        ...described,
        diagram: rows({ title: 'Pressure towards the excavation', description: 'From the top down.' }, [
          { title: 'Depth', quantity: 'length' },
          { title: 'Pressure', quantity: 'pressure' },
        ]),
        replaces: flag({
          title: 'It replaces the earth pressure behind',
          description: 'Between its first and last depths.',
        }).default(false),
        ...inCase,
      },
    ),
  ])
  .meta({ title: 'Load on the wall' });

const anchorage = group(
  { title: 'Stable ground for anchors', advanced: true },
  {
    from: choice({ title: 'Its plane rises from' }, { toe: 'The toe', floor: 'The floor' }).default('toe'),
    angle: measure({ title: 'At', whenEmpty: '45° + φ/2', quantity: 'angle', min: 10, max: 85 }).optional(),
    margin: measure({
      title: 'Margin',
      whenEmpty: '1.5 m, or H/5',
      quantity: 'length',
      min: 0,
      max: LARGEST_DIMENSION,
    }).optional(),
  },
);

const vertical = group(
  { title: 'Vertical capacity', advanced: true },
  {
    ...switchable,
    theory: choice({ title: 'Nq by' }, { hansen: 'Hansen, Vesić or Meyerhof', terzaghi: 'Terzaghi' }).default(
      'hansen',
    ),
    bearingFactor: measure({
      title: 'Typed Nq',
      whenEmpty: 'By the theory',
      description: 'Such as Berezantsev’s.',
      quantity: 'ratio',
      min: 1,
      max: 1000,
    }).optional(),
    basePressure: measure({
      title: 'Ultimate base pressure',
      whenEmpty: 'From the soil',
      quantity: 'pressure',
      min: 0,
      max: 1e6,
    }).optional(),
  },
);

const output = group(
  { title: 'Tables and drawings', whenEmpty: 'The usual', advanced: true },
  {
    stages: rows(
      {
        title: 'Tabulate the stages',
        description:
          'Pressures, forces and movements along the wall. Limit equilibrium gives its finished wall for any.',
      },
      [{ title: 'Stage', quantity: 'count' }],
    ).optional(),
    rowSpacing: measure({
      title: 'Spacing of the rows',
      whenEmpty: 'Automatic',
      description: 'Rows stand at nodes, and peaks have rows of their own.',
      quantity: 'length',
      min: 0.05,
      max: 100,
    }).optional(),
    sectionAt: measure({
      title: 'Draw a diaphragm’s section at',
      whenEmpty: 'The floor',
      description: 'Below the head.',
      quantity: 'length',
      min: 0,
      max: 1000,
    }).optional(),
  },
);

export const embeddedSchema = group(
  { title: 'Embedded wall' },
  {
    kind: z.literal('embedded-wall'),
    ...described,
    section: reference({ title: 'Section' }, 'sections'),
    at: point({ title: 'Head of the wall' }),
    retains: choice({ title: 'It holds the ground on the' }, { right: 'Right', left: 'Left' }).default(
      'right',
    ),
    excavation: size('Depth of the floor', 'Below the head. The ground in front is dug down to it.'),
    length: measure({
      title: 'Length',
      whenEmpty: 'The least that holds',
      description: 'From the head to the toe.',
      quantity: 'length',
      min: 0.5,
      max: LARGEST_DIMENSION,
    }).optional(),
    ...switchable,
    wall: wallSectionSchema.prefault({ kind: 'sheet-pile' }),
    supports: collection({ title: 'Anchors and props' }, supportSchema).optional(),
    method: method.prefault({ kind: 'springs' }),
    stages: collection({ title: 'Stages' }, stageSchema)
      .meta({ title: 'Stages', widget: 'hidden' })
      .optional(),
    pressure: pressureSchema.prefault({}),
    water: waterSchema.prefault({}),
    seepage: seepageSource,
    soils: collection({ title: 'Choices for one soil' }, soilSchema).optional(),
    loads: collection({ title: 'Loads on the wall' }, load).optional(),
    seismic: seismicSchema.optional(),
    designCode: designCodeSchema
      .meta({
        title: 'Design code',
        whenEmpty: 'As the project',
        description:
          'Global factors apply if the project has none. Choose none here for an unfactored analysis.',
      })
      .optional(),
    deflectionLimit: measure({
      title: 'Greatest deflection',
      whenEmpty: '0.5 % of the dig',
      quantity: 'displacement',
      above: 0,
      max: 10,
      advanced: true,
    }).optional(),
    width: measure({
      title: 'Width of the excavation',
      whenEmpty: 'Wide',
      description: 'For heave of a clay floor, and for a flow net.',
      quantity: 'length',
      min: 0.5,
      max: 1e4,
      advanced: true,
    }).optional(),
    changes: collection(
      { title: 'Changes of section', advanced: true },
      group(
        { title: 'Lower section' },
        {
          depth: size('From the depth', undefined, 0.1),
          wall: wallSectionSchema.prefault({ kind: 'sheet-pile' }),
        },
      ),
    ).optional(),
    cappingBeam: beamSchema.meta({ title: 'Capping beam', whenEmpty: 'None', advanced: true }).optional(),
    anchorage: anchorage.prefault({}),
    vertical: vertical.prefault({}),
    planLength: measure({
      title: 'Length of the wall in plan',
      description: 'For the quantities.',
      quantity: 'length',
      min: 0.5,
      max: 1e4,
      advanced: true,
    }).default(10),
    prices: pricesSchema.optional(),
    extras: collection(
      { title: 'Other costs', advanced: true },
      group(
        { title: 'Cost' },
        {
          name: described.name,
          amount: measure({ title: 'Amount', quantity: 'ratio', min: 0 }),
          price: measure({ title: 'Price of each', quantity: 'ratio', min: 0 }),
        },
      ),
    ).optional(),
    output: output.optional(),
    overall: overallSchema.prefault({}),
    loadCases: references(
      { title: 'Load cases', description: 'Left empty, all of them act.', advanced: true },
      'loadCases',
    ).optional(),
  },
);

export type EmbeddedDefinition = z.output<typeof embeddedSchema>;
export type SpringMethod = Extract<EmbeddedDefinition['method'], { kind: 'springs' }>;
export type LimitMethod = Extract<EmbeddedDefinition['method'], { kind: 'limit-equilibrium' }>;
