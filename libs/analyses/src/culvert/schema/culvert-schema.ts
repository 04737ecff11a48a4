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
import { BEARING_THEORIES } from '@berm/ground';
import { pricesSchema } from '@berm/structures';
import * as z from 'zod';
import {
  contentsSchema,
  culvertSeismicSchema,
  memberLoadSchema,
  supportSchema,
  vehicleSchema,
} from './loads-schema.ts';
import { culvertMaterialSchema } from './material-schema.ts';
import { culvertShapeSchema } from './shape-schema.ts';

const USUAL_MODULI = [
  { label: 'Loose sand', value: 10e3 },
  { label: 'Firm clay', value: 20e3 },
  { label: 'Medium dense sand', value: 40e3 },
  { label: 'Dense sand', value: 90e3 },
  { label: 'Sand and gravel', value: 200e3 },
];

function modulus(title: string, description: string): z.ZodNumber {
  return measure({ title, description, quantity: 'unitWeight', min: 0, max: 1e8, suggestions: USUAL_MODULI });
}

const hinges = group(
  { title: 'Hinges', advanced: true },
  {
    roof: flag({ title: 'The roof rests on the walls' }).default(false),
    feet: flag({ title: 'The walls are pinned to the base' }).default(false),
    crown: flag({ title: 'At the middle of the roof' }).default(false),
  },
);

const earth = group(
  { title: 'Earth pressure' },
  {
    cover: choice(
      {
        title: 'Load of the cover',
        explanations: {
          overburden: 'The roof carries the whole weight of its cover.',
          terzaghi: 'The cover arches as in Terzaghi’s silo.',
          'caquot-kerisel': 'The cover arches as in Caquot and Kérisel’s plastic ring.',
        },
      },
      { overburden: 'Full overburden', terzaghi: 'Terzaghi’s arching', 'caquot-kerisel': 'Caquot-Kérisel' },
    ).default('overburden'),
    coverFactor: measure({
      title: 'Concentration of the cover',
      description: 'A stiff culvert under an embankment attracts more than the weight over it.',
      quantity: 'ratio',
      min: 1,
      max: 3,
      suggestions: [
        { label: 'Compacted side fill', value: 1.15 },
        { label: 'Uncompacted side fill', value: 1.4 },
      ],
    }).default(1),
    sides: choice(
      {
        title: 'Pressure on the sides',
        explanations: {
          bracket: 'The sides are at rest where their pressure harms, and active where it helps.',
          'at-rest': 'The sides are at rest, with Jaky’s K0.',
          active: 'The sides take Coulomb’s active pressure.',
          none: 'The soil puts no pressure on the sides.',
        },
      },
      { bracket: 'From active to at rest', 'at-rest': 'At rest', active: 'Active', none: 'None' },
    ).default('bracket'),
    filled: choice(
      { title: 'Soil stands against', advanced: true },
      { both: 'Both sides', left: 'The left only', right: 'The right only', neither: 'Neither side' },
    ).default('both'),
    spread: choice(
      { title: 'Loads on the ground spread at' },
      {
        angle: 'A given angle',
        friction: 'φ′',
        active: '45° − φ′/2',
        passive: '45° + φ′/2',
        theory: 'None, but thinned by any arching',
      },
    ).default('angle'),
    spreadAngle: measure({
      title: 'Angle of spread',
      description: 'From the vertical.',
      quantity: 'angle',
      min: 0,
      max: 60,
    }).default(30),
  },
);

const foundation = group(
  { title: 'Foundation' },
  {
    modulus: modulus(
      'Subgrade modulus below',
      'With 0 the loads must balance, or supports carry them.',
    ).default(40e3),
    upperModulus: modulus('Second modulus below', 'Every combination is solved with both.')
      .meta({ whenEmpty: 'None' })
      .optional(),
    sideModulus: modulus('Subgrade modulus beside', 'Its reaction adds to the earth pressure.').default(0),
    allowablePressure: measure({
      title: 'Allowable pressure',
      whenEmpty: 'Not checked',
      description: 'Against the peak in service.',
      quantity: 'pressure',
      above: 0,
    }).optional(),
    bearing: choice({ title: 'Bearing by' }, { ...BEARING_THEORIES, terzaghi: 'Terzaghi' }).default(
      'annex-d',
    ),
    friction: measure({
      title: 'Base friction δb',
      whenEmpty: 'The soil’s wall friction',
      quantity: 'angle',
      min: 0,
      max: 60,
      advanced: true,
    }).optional(),
    adhesion: measure({
      title: 'Base adhesion',
      whenEmpty: 'None; su in clay',
      quantity: 'pressure',
      min: 0,
      advanced: true,
    }).optional(),
  },
);

const groundwater = group(
  { title: 'Groundwater', advanced: true },
  {
    loadCase: reference({ title: 'Load case', whenEmpty: 'Permanent' }, 'loadCases').optional(),
    impervious: flag({ title: 'No water reaches the underside' }).default(false),
    sideFriction: flag({ title: 'Friction on the walls resists flotation' }).default(false),
    sideAdhesion: measure({
      title: 'Adhesion on the walls',
      whenEmpty: 'None',
      description: 'It resists flotation, and takes the code’s factor on su.',
      quantity: 'pressure',
      min: 0,
      max: 1000,
    }).optional(),
    levelBeforeBackfill: measure({
      title: 'Level before backfilling',
      whenEmpty: 'Kept dry',
      description: 'The bare structure is checked for flotation in it.',
      quantity: 'length',
      min: -1e8,
      max: 1e8,
    }).optional(),
  },
);

const output = group(
  { title: 'Tables and drawings', whenEmpty: 'The usual', advanced: true },
  {
    combinations: rows(
      {
        title: 'Also tabulate',
        description: 'Each has a table of forces and movements, for its case with the greatest moment.',
      },
      [{ title: 'Combination', quantity: 'count' }],
    ).optional(),
    sections: measure({
      title: 'Sections in a member',
      whenEmpty: '9',
      description: 'For the tables of forces. Each is taken at the nearest node.',
      quantity: 'count',
      whole: true,
      min: 2,
      max: 101,
    }).optional(),
    sectionAt: measure({
      title: 'Draw the cross-sections at',
      whenEmpty: 'The heaviest bars',
      description: 'A share of each member’s length, from its left end or its foot.',
      quantity: 'ratio',
      min: 0,
      max: 1,
    }).optional(),
  },
);

export const culvertSchema = group(
  { title: 'Culvert' },
  {
    kind: z.literal('culvert'),
    ...described,
    section: reference({ title: 'Section' }, 'sections'),
    at: point({ title: 'Middle of the underside', description: 'Where the culvert stands in its section.' }),
    shape: culvertShapeSchema,
    hinges: hinges.prefault({}),
    material: culvertMaterialSchema.prefault({ kind: 'concrete' }),
    earth: earth.prefault({}),
    foundation: foundation.prefault({}),
    vehicle: vehicleSchema.optional(),
    contents: contentsSchema.optional(),
    groundwater: groundwater.prefault({}),
    loads: collection({ title: 'Loads on the structure' }, memberLoadSchema).optional(),
    supports: collection({ title: 'Supports', advanced: true }, supportSchema).optional(),
    seismic: culvertSeismicSchema.optional(),
    designCode: designCodeSchema
      .meta({
        title: 'Design code',
        whenEmpty: 'As the project',
        description: 'With none, global factors apply.',
      })
      .optional(),
    length: measure({
      title: 'Length of the barrel',
      description: 'For bearing, braking, the schedule and quantities.',
      quantity: 'length',
      min: 1,
      max: 1e4,
    }).default(10),
    drawn: measure({
      title: 'Also draw combination',
      whenEmpty: 'Those that govern',
      description: 'Its number in the table of combinations.',
      quantity: 'count',
      whole: true,
      min: 1,
      max: 1e4,
    }).optional(),
    output: output.optional(),
    ...switchable,
    loadedOn: choice(
      {
        title: 'Pressures act on',
        description: 'Centre lines leave out the load on the outer half of each wall and slab.',
        advanced: true,
      },
      { outline: 'The true outline', 'centre-lines': 'The centre lines' },
    ).default('outline'),
    prices: pricesSchema.optional(),
    loadCases: references(
      { title: 'Load cases', description: 'Left empty, all of them act.', advanced: true },
      'loadCases',
    ).optional(),
  },
);

export type CulvertDefinition = z.output<typeof culvertSchema>;
