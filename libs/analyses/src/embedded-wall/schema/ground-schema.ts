import { siteSchema } from '@berm/codes';
import { choice, flag, group, measure, reference } from '@berm/fields';
import * as z from 'zod';
import { seismicSchema as wallSeismicSchema } from '../../retaining-wall/schema/loads-schema.ts';
import { size } from '../../retaining-wall/schema/shape-schema.ts';

function friction(title: string, whenEmpty: string): z.ZodOptional<z.ZodNumber> {
  return measure({ title, whenEmpty, quantity: 'angle', min: 0, max: 60 }).optional();
}

function coefficient(title: string): z.ZodOptional<z.ZodNumber> {
  return measure({ title, whenEmpty: 'From φ′', quantity: 'ratio', above: 0, max: 10 }).optional();
}

export const pressureSchema = group(
  { title: 'Earth pressure' },
  {
    theory: choice(
      {
        title: 'Theory',
        explanations: {
          coulomb: 'Active pressure is Coulomb’s. Broken ground takes trial wedges.',
          rankine: 'Earth pressure is Rankine’s, with no wall friction.',
          'caquot-kerisel': 'Active pressure is Caquot and Kérisel’s, for a curved slip surface.',
          'at-rest': 'The ground behind never falls below its pressure at rest.',
        },
      },
      { coulomb: 'Coulomb', rankine: 'Rankine', 'caquot-kerisel': 'Caquot-Kérisel', 'at-rest': 'At rest' },
    ).default('coulomb'),
    activeFriction: friction('Wall friction, active', 'Each soil’s'),
    passiveFriction: friction('Wall friction, passive', 'Each soil’s'),
    floodedCrack: flag({ title: 'Water fills a tension crack' }).default(false),
    passive: choice(
      { title: 'Passive surface', description: 'A plane is unsafe for δ above φ/2.', advanced: true },
      { curved: 'Curved', plane: 'Plane' },
    ).default('curved'),
    finiteLoads: choice(
      { title: 'Finite loads act by', advanced: true },
      { elastic: 'Elasticity', wedge: 'Trial wedges' },
    ).default('elastic'),
    elasticFactor: measure({
      title: 'Factor on elastic pressure',
      description: '1 in the free field, and 2 on a wall that does not yield.',
      quantity: 'ratio',
      min: 1,
      max: 2,
      advanced: true,
    }).default(2),
    isShortTerm: flag({ title: 'Soils with both strengths are undrained', advanced: true }).default(false),
    overExcavation: flag({
      title: 'Allow for over-excavation',
      description: 'At the static ultimate states of Eurocode 7 and NTC.',
      advanced: true,
    }).default(true),
  },
);

export const waterSchema = group(
  { title: 'Water' },
  {
    inFront: choice(
      { title: 'In front it is' },
      { pumped: 'Pumped down with the dig', 'as-drawn': 'Left as drawn' },
    ).default('pumped'),
    belowDig: size('Pumped to', 'This far below each dig.').default(0),
    flow: choice(
      {
        title: 'Under the toe it',
        explanations: {
          hydrostatic: 'Water is hydrostatic on each side.',
          seepage:
            'Water seeps round the toe, and loses its head evenly, or by each layer’s thickness over its permeability.',
          sealed: 'Water is hydrostatic on each side, and the toe is sealed against flow.',
        },
      },
      {
        hydrostatic: 'Flows, with hydrostatic pressures',
        seepage: 'Flows, with seepage pressures',
        sealed: 'Is sealed off',
      },
    ).default('hydrostatic'),
  },
);

const exponent = measure({ title: 'Exponent n', quantity: 'ratio', min: 0, max: 2, advanced: true }).default(
  1,
);

export const springRuleSchema = z
  .discriminatedUnion('kind', [
    group(
      { title: 'Automatic', description: 'The passive pressure is reached at 15 mm.' },
      { kind: z.literal('automatic') },
    ),
    group(
      { title: 'Typed', description: 'A + B zⁿ, with z in metres from the head.' },
      {
        kind: z.literal('given'),
        modulus: measure({
          title: 'Modulus A',
          quantity: 'unitWeight',
          min: 0,
          max: 1e8,
          suggestions: [
            { label: 'Loose sand', value: 10_000 },
            { label: 'Medium sand', value: 40_000 },
            { label: 'Dense sand', value: 96_000 },
          ],
        }),
        growth: measure({ title: 'Growth B', quantity: 'unitWeight', min: 0, max: 1e8 }).default(0),
        exponent,
      },
    ),
    group(
      { title: 'Schmitt', description: 'From each soil’s oedometer modulus.' },
      { kind: z.literal('schmitt') },
    ),
    group(
      { title: 'Bowles', description: 'From the bearing capacity.' },
      { kind: z.literal('bowles'), exponent },
    ),
    group(
      { title: 'Ménard' },
      {
        kind: z.literal('menard'),
        modulus: measure({ title: 'Pressuremeter modulus EM', quantity: 'strength', min: 100, max: 1e7 }),
        alpha: measure({ title: 'Rheological factor α', quantity: 'ratio', min: 0.2, max: 1 }).default(0.5),
      },
    ),
    group(
      { title: 'Chiarugi and Maia', description: 'From each soil’s oedometer modulus.' },
      { kind: z.literal('chiarugi-maia') },
    ),
    group(
      { title: 'Jamiolkowski', description: 'From each soil’s Young’s modulus, taken as E50.' },
      { kind: z.literal('jamiolkowski') },
    ),
  ])
  .meta({ title: 'Spring modulus' });

export const soilSchema = group(
  { title: 'Soil' },
  {
    material: reference({ title: 'Material' }, 'materials'),
    side: choice(
      { title: 'On' },
      { both: 'Both sides', behind: 'The retained side', front: 'The excavated side' },
    ).default('both'),
    activeFriction: friction('Wall friction, active', 'As the wall'),
    passiveFriction: friction('Wall friction, passive', 'As the wall'),
    atRest: coefficient('K0'),
    springs: springRuleSchema.meta({ title: 'Spring modulus', whenEmpty: 'As the wall' }).optional(),
  },
);

function ntcFactor(title: string): z.ZodDefault<z.ZodNumber> {
  return measure({
    title,
    description: 'From the chart of NTC.',
    quantity: 'ratio',
    above: 0,
    max: 1,
    advanced: true,
  }).default(1);
}

export const seismicSchema = group(
  { title: 'Earthquake' },
  {
    kh: wallSeismicSchema.shape.kh,
    kv: wallSeismicSchema.shape.kv,
    site: siteSchema.optional(),
    increment: choice(
      { title: 'The increment above the floor is' },
      { static: 'Shaped as the static', uniform: 'Uniform', inverted: 'An inverted triangle' },
    ).default('uniform'),
    reducesPassive: flag({ title: 'It reduces the passive pressure', advanced: true }).default(true),
    inertia: flag({ title: 'Count the wall’s inertia', advanced: true }).default(true),
    alpha: ntcFactor('Deformability α'),
    beta: ntcFactor('Displacement β'),
  },
);

export type SpringRule = z.output<typeof springRuleSchema>;
export type SoilChoices = z.output<typeof soilSchema>;
