import {
  choice,
  collection,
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
import { nailChecksSchema } from '../reinforcement/nail-checks-schema.ts';
import { wallSchema } from '../retaining-wall/schema/wall-schema.ts';

export const LARGEST_BLOCK = 200;

const METHOD =
  'Each layer holds the pressure on its share of the face, and is anchored behind the active zone. The block is then checked as a rigid body, with no passive resistance.';

const MODE_EXPLANATIONS = {
  check: METHOD,
  design: `${METHOD} The width, the products and any return length listed below are only a start: the result gives those that were found.`,
};

const STIFFNESS_EXPLANATIONS = {
  extensible:
    'The layers stretch, so each holds the active pressure on its share of the face, and is anchored behind Rankine’s plane through the toe.',
  strips:
    'The strips are stiff, so K falls from 1.7 Ka at the top to 1.2 Ka at 6 m, and the active zone is at most 0.3 H wide.',
  mats: 'The mats are stiff, so K falls from 2.5 Ka at the top to 1.2 Ka at 6 m, and the active zone is at most 0.3 H wide.',
};

function size(title: string, description?: string, min = 0): z.ZodNumber {
  return measure({ title, description, quantity: 'length', min, max: LARGEST_BLOCK });
}

function factor(title: string): z.ZodOptional<z.ZodNumber> {
  return measure({ title, whenEmpty: 'The code’s', quantity: 'ratio', min: 0.5, max: 100 }).optional();
}

const block = z
  .discriminatedUnion('kind', [
    group(
      { title: 'From its dimensions' },
      {
        kind: z.literal('generated'),
        height: size('Height', 'From the top to the base, with any embedment.', 0.5),
        width: size('Width at the base', undefined, 0.2),
        faceAngle: measure({ title: 'Angle of the face', quantity: 'angle', min: 60, max: 90 }).default(90),
        rearAngle: measure({
          title: 'Angle of the rear',
          whenEmpty: 'As the face',
          quantity: 'angle',
          min: 30,
          max: 150,
        }).optional(),
        tiers: measure({ title: 'Tiers', quantity: 'count', whole: true, min: 1, max: 50 }).default(1),
        setback: size('Step between tiers').default(0),
      },
    ),
    group(
      { title: 'From its corners' },
      {
        kind: z.literal('typed'),
        corners: rows(
          {
            title: 'Corners',
            description: 'In order, from the top of the face at 0, 0. The top and the base are level.',
          },
          [
            { title: 'Behind', quantity: 'length' },
            { title: 'Depth', quantity: 'length' },
          ],
        ),
      },
    ),
  ])
  .meta({ title: 'Reinforced block' });

const product = reference({ title: 'Product' }, 'products');

const layers = group(
  { title: 'Layers' },
  {
    product,
    spacing: size('Vertical spacing', undefined, 0.05),
    first: size('Depth of the top layer', undefined, 0.01).meta({ whenEmpty: 'Half a spacing' }).optional(),
    last: size('Greatest depth').meta({ whenEmpty: 'The base' }).optional(),
    stiffness: choice(
      { title: 'They are', explanations: STIFFNESS_EXPLANATIONS },
      { extensible: 'Extensible', strips: 'Steel strips', mats: 'Steel mats' },
    ).default('extensible'),
  },
);

const zone = group(
  { title: 'Change of product' },
  { depth: size('From the depth', 'It holds down to the next change.'), product },
);

const facing = z
  .discriminatedUnion('kind', [
    group({ title: 'Panels' }, { kind: z.literal('panels') }),
    group(
      { title: 'Wrapped round' },
      { kind: z.literal('wrapped'), returnLength: size('Return length', undefined, 0.1).default(1) },
    ),
    group(
      { title: 'Blocks' },
      {
        kind: z.literal('blocks'),
        width: size('Width of a block', 'From front to back.', 0.05).default(0.3),
        height: size('Height of a block', undefined, 0.1).default(0.2),
        unitWeight: measure({
          title: 'Unit weight',
          description: 'With any infill.',
          quantity: 'unitWeight',
          above: 0,
          max: 100,
        }).default(20),
        friction: measure({ title: 'Friction between blocks', quantity: 'angle', min: 0, max: 60 }).default(
          35,
        ),
        shearKey: measure({
          title: 'Strength of the pins or lip',
          quantity: 'forcePerLength',
          min: 0,
        }).default(0),
      },
    ),
  ])
  .meta({ title: 'Facing' });

const { retains, backfill, seismic, designCode, overall, loadCases, front, foundation } = wallSchema.shape;
const base = foundation.unwrap().shape;

export const reinforcedWallSchema = group(
  { title: 'Reinforced-earth wall' },
  {
    kind: z.literal('reinforced-wall'),
    ...described,
    section: reference({ title: 'Section' }, 'sections'),
    at: point({ title: 'Top of the face', description: 'Where the wall stands in its section.' }),
    retains,
    mode: choice(
      {
        title: 'Mode',
        explanations: MODE_EXPLANATIONS,
        description: 'A design finds the width, the products and any return length afresh after each edit.',
      },
      { check: 'Check as given', design: 'Design' },
    ).default('check'),
    fill: reference({ title: 'Reinforced fill' }, 'materials'),
    frontLevel: front.unwrap().shape.level.meta({ title: 'Dig in front to the level' }),
    block,
    layers,
    zones: collection({ title: 'Other products lower down' }, zone).optional(),
    products: references(
      { title: 'Products for a design', description: 'Left empty, those of the layers.' },
      'products',
    ).optional(),
    facing: facing.prefault({ kind: 'panels' }),
    backfill,
    foundation: group(
      { title: 'Foundation' },
      {
        friction: base.friction.meta({
          whenEmpty: 'The weakest',
          description: 'Left empty, the least of the ground, the fill and the lowest layer.',
        }),
        bearing: base.bearing,
        settlementLimit: base.settlementLimit.unwrap().default(0.1),
        tiltLimit: base.tiltLimit.unwrap().default(0.01),
      },
    ).prefault({}),
    seismic,
    designCode,
    ...switchable,
    theory: choice(
      { title: 'Thrust behind the block', advanced: true },
      { rankine: 'Rankine', coulomb: 'Coulomb' },
    ).default('rankine'),
    preset: choice(
      {
        title: 'With global factors, use',
        description: 'It has no effect under another code, or in an earthquake.',
        advanced: true,
      },
      { usual: 'The usual factors', 'bs-8006': 'The factors of BS 8006' },
    ).default('usual'),
    factors: group(
      {
        title: 'Own factors on resistance',
        description: 'Each takes the place of the code’s, except in an earthquake.',
        advanced: true,
      },
      {
        rupture: factor('Rupture and connection'),
        pullOut: factor('Pull-out'),
        sliding: factor('Sliding'),
        overturning: factor('Overturning'),
        bearing: factor('Bearing'),
      },
    ).optional(),
    nailChecks: nailChecksSchema.meta({ advanced: true }).optional(),
    overall,
    loadCases,
  },
);

export type ReinforcedWallDefinition = z.output<typeof reinforcedWallSchema>;
