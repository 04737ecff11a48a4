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
  switchable,
} from '@berm/fields';
import { BEARING_THEORIES } from '@berm/ground';
import { pricesSchema } from '@berm/structures';
import * as z from 'zod';
import { overallSchema } from '../../slope-around.ts';
import { patchSchema, seismicSchema, wallLoadSchema } from './loads-schema.ts';
import { LARGEST_DIMENSION, shapeSchema } from './shape-schema.ts';
import { pilesSchema, tiebackSchema } from './supports-schema.ts';

const THEORY_EXPLANATIONS = {
  coulomb:
    'Earth pressure is Coulomb’s, and Mononobe and Okabe’s in an earthquake. Broken ground and finite loads take trial wedges.',
  rankine:
    'Earth pressure is Rankine’s, parallel to the ground. Broken ground, finite loads and earthquakes take wedges with the thrust at the same angle.',
  'caquot-kerisel': 'Earth pressure is Caquot and Kérisel’s, for a curved slip surface.',
  'at-rest':
    'The soil is at rest, with Jaky’s K0, and Wood’s increment in an earthquake. Finite loads act by elasticity.',
};

const thrust = group(
  { title: 'Earth pressure' },
  {
    wallFriction: measure({
      title: 'Wall friction δ',
      whenEmpty: 'Each soil’s',
      quantity: 'angle',
      min: 0,
      max: 89,
    }).optional(),
    onVirtualPlane: choice(
      { title: 'Thrust through the heel leans at' },
      { slope: 'The slope of the ground', soil: 'The soil’s φ′', wall: 'The wall friction δ' },
    ).default('slope'),
    floodedCrack: flag({ title: 'Water fills a tension crack' }).default(false),
    finiteLoads: choice(
      {
        title: 'Finite loads act by',
        description:
          'Left as it is, by wedges, or by doubled elasticity at rest. Patches are always elastic.',
        advanced: true,
      },
      { usual: 'The theory’s own rule', elastic: 'Elasticity, free field', doubled: 'Elasticity, doubled' },
    ).default('usual'),
  },
);

const front = group(
  { title: 'In front' },
  {
    level: measure({
      title: 'Dig down to the level',
      whenEmpty: 'As drawn',
      quantity: 'length',
      min: -1e8,
      max: 1e8,
    }).optional(),
    passiveShare: measure({
      title: 'Share of passive resistance',
      description: 'Counted against sliding only.',
      quantity: 'ratio',
      min: 0,
      max: 1,
    }).default(0),
    weighsOnToe: flag({ title: 'Count the soil on the toe' }).default(false),
    passiveOn: choice(
      { title: 'Passive resistance acts on', advanced: true },
      { ground: 'All that is buried', base: 'The base alone' },
    ).default('ground'),
    wallFriction: measure({
      title: 'Wall friction in front',
      quantity: 'angle',
      min: 0,
      max: 45,
      advanced: true,
    }).default(0),
    material: reference(
      { title: 'Fill in front', whenEmpty: 'As drawn', advanced: true },
      'materials',
    ).optional(),
  },
);

const backfill = group(
  {
    title: 'Backfill',
    whenEmpty: 'As drawn',
    description: 'It takes the place of the ground above a cut from the heel.',
  },
  {
    material: reference({ title: 'Material' }, 'materials'),
    cutAngle: measure({ title: 'Angle of the cut', quantity: 'angle', min: 10, max: 85 }).default(45),
  },
);

const foundation = group(
  { title: 'Foundation' },
  {
    friction: measure({
      title: 'Base friction δb',
      whenEmpty: 'The soil’s φ′',
      description: 'φcv if cast in place, and ⅔ of it if precast.',
      quantity: 'angle',
      min: 0,
      max: 60,
    }).optional(),
    adhesion: measure({
      title: 'Base adhesion',
      whenEmpty: 'None; su in clay',
      quantity: 'pressure',
      min: 0,
    }).optional(),
    strengthShare: measure({
      title: 'Share of the soil’s strength on the base',
      whenEmpty: 'All of it',
      description: 'It caps tan δb and the adhesion.',
      quantity: 'ratio',
      above: 0,
      max: 1,
      advanced: true,
    }).optional(),
    bearing: choice({ title: 'Bearing by' }, BEARING_THEORIES).default('annex-d'),
    settlementLimit: measure({
      title: 'Greatest settlement',
      quantity: 'displacement',
      above: 0,
      max: 10,
      advanced: true,
    }).default(0.025),
    tiltLimit: measure({
      title: 'Greatest tilt',
      description: 'From toe to heel.',
      quantity: 'ratio',
      above: 0,
      max: 1,
      advanced: true,
    }).default(0.005),
    spread: choice(
      { title: 'Stress spreads by', advanced: true },
      { boussinesq: 'Boussinesq', 'two-to-one': '2 down to 1 across' },
    ).default('boussinesq'),
    characteristicLean: flag({
      title: 'Lean and eccentricity from characteristic loads',
      description: 'DA2* of Eurocode 7. It has no effect under another approach.',
      advanced: true,
    }).default(false),
    overturning: choice(
      { title: 'The thrust’s vertical part', advanced: true },
      { stabilises: 'Adds to the stabilising moment', net: 'Comes off the overturning moment' },
    ).default('stabilises'),
  },
);

export const wallSchema = group(
  { title: 'Retaining wall' },
  {
    kind: z.literal('retaining-wall'),
    ...described,
    section: reference({ title: 'Section' }, 'sections'),
    at: point({ title: 'Back of the crest', description: 'Where the wall stands in its section.' }),
    retains: choice({ title: 'It holds the ground on the' }, { right: 'Right', left: 'Left' }).default(
      'right',
    ),
    wall: shapeSchema,
    theory: choice(
      {
        title: 'Theory of earth pressure',
        description: 'A wall that is restrained at the head is always at rest.',
        explanations: THEORY_EXPLANATIONS,
      },
      { coulomb: 'Coulomb', rankine: 'Rankine', 'caquot-kerisel': 'Caquot-Kérisel', 'at-rest': 'At rest' },
    ).default('coulomb'),
    thrust: thrust.prefault({}),
    front: front.prefault({}),
    backfill: backfill.optional(),
    foundation: foundation.prefault({}),
    piles: pilesSchema.optional(),
    tiebacks: collection({ title: 'Tiebacks' }, tiebackSchema).optional(),
    loads: collection({ title: 'Loads on the wall' }, wallLoadSchema).optional(),
    patches: collection({ title: 'Point and patch loads' }, patchSchema).optional(),
    seismic: seismicSchema.optional(),
    designCode: designCodeSchema
      .meta({
        title: 'Design code',
        whenEmpty: 'As the project',
        description: 'With none, global factors apply.',
      })
      .optional(),
    ...switchable,
    freeboard: measure({
      title: 'Freeboard',
      description: 'Lower ground behind is filled to this far below the crest.',
      quantity: 'length',
      min: 0,
      max: LARGEST_DIMENSION,
      advanced: true,
    }).default(0),
    length: measure({
      title: 'Length of the wall',
      description: 'For the schedule and quantities.',
      quantity: 'length',
      min: 0.5,
      max: 1e4,
      advanced: true,
    }).default(10),
    prices: pricesSchema.optional(),
    overall: overallSchema.prefault({}),
    loadCases: references(
      { title: 'Load cases', description: 'Left empty, all of them act.', advanced: true },
      'loadCases',
    ).optional(),
  },
);

export type WallDefinition = z.output<typeof wallSchema>;
