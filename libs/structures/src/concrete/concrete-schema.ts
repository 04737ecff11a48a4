import { choice, flag, group, measure } from '@berm/fields';
import type * as z from 'zod';

/** The first number of a class is fck in MPa. Above C50/60 the stress block changes, so those are not offered. */
const CLASSES = [
  'C12/15',
  'C16/20',
  'C20/25',
  'C25/30',
  'C28/35',
  'C30/37',
  'C32/40',
  'C35/45',
  'C40/50',
  'C45/55',
  'C50/60',
] as const;

/** fyk in kPa. */
export const STEEL_GRADES = {
  B450C: 450e3,
  B500B: 500e3,
  'grade-60': 414e3,
  FeB44k: 430e3,
  FeB38k: 375e3,
} as const;

/** ftk in kPa, recalled from NTC 11.3.2, EN 1992-1-1 Annex C, ASTM A615-20 and D.M. 1996. No resistance counts on it. */
export const TENSILE_STRENGTHS: Readonly<Record<keyof typeof STEEL_GRADES, number>> = {
  B450C: 540e3,
  B500B: 540e3,
  'grade-60': 550e3,
  FeB44k: 540e3,
  FeB38k: 450e3,
};

function ratio(title: string, min: number, max: number, description?: string): z.ZodNumber {
  return measure({ title, quantity: 'ratio', min, max, ...(description && { description }) });
}

function fromStandard(title: string, min: number, max: number): z.ZodOptional<z.ZodNumber> {
  return measure({ title, whenEmpty: 'Standard’s', quantity: 'ratio', min, max }).optional();
}

export function barDiameter(title = 'Diameter'): z.ZodNumber {
  return measure({ title, quantity: 'detail', min: 0.004, max: 0.06 });
}

export function barSpacing(title = 'Spacing'): z.ZodNumber {
  return measure({ title, description: 'Between centres.', quantity: 'detail', min: 0.02, max: 1 });
}

function crackLimit(title: string): z.ZodOptional<z.ZodNumber> {
  return measure({
    title,
    whenEmpty: 'Standard’s',
    quantity: 'crackWidth',
    min: 1e-5,
    max: 0.002,
  }).optional();
}

const factors = group(
  { title: 'Factors', advanced: true },
  {
    concrete: fromStandard('On concrete γc', 0.5, 5),
    steel: fromStandard('On steel γs', 0.5, 5),
    longTerm: fromStandard('Long-term factor αcc', 0.5, 1),
    cube: fromStandard('Cylinder over cube strength', 0.5, 1),
    section: ratio('Required factor of a section', 1, 10, 'Divides each ultimate resistance.').default(1),
  },
);

const service = group(
  { title: 'In service', advanced: true },
  {
    modularRatio: ratio('Modular ratio n', 1, 50).default(15),
    crackMethod: choice(
      { title: 'Crack width by' },
      { eurocode: 'EN 1992-1-1 7.3.4', older: 'D.M. 1996' },
    ).default('eurocode'),
    tensileStrength: choice({ title: 'Cracks open at' }, { direct: 'fctm', flexural: '1.2 fctm' }).default(
      'direct',
    ),
    plainBars: flag({ title: 'The bars are plain' }).default(false),
    sensitiveSteel: flag({
      title: 'The steel is sensitive to corrosion',
      description: 'Tightens NTC’s limits.',
    }).default(false),
    frequentCrack: crackLimit('Crack limit, frequent'),
    sustainedCrack: crackLimit('Crack limit, quasi-permanent'),
    concreteStress: ratio('σc / fck, characteristic', 0.1, 1).default(0.6),
    sustainedConcreteStress: ratio('σc / fck, quasi-permanent', 0.1, 1).default(0.45),
    steelStress: ratio('σs / fyk, characteristic', 0.1, 1).default(0.8),
  },
);

const detailing = group(
  { title: 'Automatic bars', advanced: true },
  {
    diameter: barDiameter('Least diameter').default(0.012),
    largestDiameter: barDiameter('Largest diameter').default(0.032),
    leastCount: measure({
      title: 'Fewest bars in a metre',
      quantity: 'count',
      whole: true,
      min: 1,
      max: 25,
    }).default(4),
    mostCount: measure({
      title: 'Most bars in a metre',
      quantity: 'count',
      whole: true,
      min: 1,
      max: 25,
    }).default(10),
    leastRatio: ratio(
      'Least steel on each face',
      0,
      0.02,
      'A share of the gross section, on top of the standard’s rule.',
    ).default(0),
    oppositeShare: ratio('Least steel opposite', 0, 1, 'A share of the steel on the other face.').default(
      0.25,
    ),
    distributionShare: ratio('Distribution steel', 0.2, 1, 'A share of the main steel.').default(0.25),
    anchorage: measure({
      title: 'Anchorage, in diameters',
      whenEmpty: 'From the bond',
      quantity: 'ratio',
      min: 10,
      max: 200,
    }).optional(),
    curtail: flag({ title: 'Stop every other bar where it is not needed' }).default(true),
    links: flag({ title: 'Add shear links where needed' }).default(true),
  },
);

export const concreteSchema = group(
  { title: 'Reinforced concrete' },
  {
    class: choice(
      { title: 'Class' },
      Object.fromEntries(CLASSES.map((name) => [name, name])) as Record<(typeof CLASSES)[number], string>,
    ).default('C30/37'),
    steel: choice(
      { title: 'Steel' },
      { B500B: 'B500B', B450C: 'B450C', 'grade-60': 'Grade 60', FeB44k: 'FeB44k', FeB38k: 'FeB38k' },
    ).default('B500B'),
    cover: measure({
      title: 'Cover',
      description: 'Clear, to the main bars.',
      quantity: 'detail',
      min: 0.01,
      max: 0.2,
    }).default(0.05),
    environment: choice(
      { title: 'Environment', description: 'Sets NTC’s limits on cracks.' },
      { ordinary: 'Ordinary', aggressive: 'Aggressive', 'very-aggressive': 'Very aggressive' },
    ).default('ordinary'),
    standard: choice(
      {
        title: 'Standard',
        whenEmpty: 'As the design code',
        description: 'Left empty, NTC under NTC and otherwise Eurocode 2.',
      },
      { 'eurocode-2': 'Eurocode 2', ntc: 'NTC' },
    ).optional(),
    cubeStrength: measure({
      title: 'Cube strength Rck',
      whenEmpty: 'From the class',
      quantity: 'strength',
      min: 10e3,
      max: 60e3,
      advanced: true,
    }).optional(),
    modulus: measure({
      title: 'Modulus Ecm',
      whenEmpty: 'From the strength',
      quantity: 'strength',
      min: 1e6,
      max: 1e8,
      advanced: true,
    }).optional(),
    yieldStrength: measure({
      title: 'Yield strength fyk',
      whenEmpty: 'From the grade',
      quantity: 'strength',
      min: 200e3,
      max: 700e3,
      advanced: true,
    }).optional(),
    factors: factors.prefault({}),
    service: service.prefault({}),
    detailing: detailing.prefault({}),
  },
);

export type Concrete = z.output<typeof concreteSchema>;

/** An engineer's own bars on one face. */
export function ownBarsSchema(title: string): typeof ownBars {
  return ownBars.meta({ title, whenEmpty: 'Automatic' });
}

const reach = (title: string, whenEmpty: string, description: string): z.ZodOptional<z.ZodNumber> =>
  measure({ title, whenEmpty, description, quantity: 'length', min: 0, max: 1000 }).optional();

const ownBars = group(
  { title: 'Bars' },
  {
    diameter: barDiameter(),
    spacing: barSpacing(),
    length: reach('Length', 'All the way', 'From the root of the member, or the toe of a base.'),
    extra: group(
      { title: 'Extra bars', whenEmpty: 'None' },
      {
        diameter: barDiameter(),
        spacing: barSpacing(),
        start: reach('Start', 'At the root', 'From the root of the member, or the toe of a base.'),
        length: reach('Length', 'All the way', 'From their start.'),
      },
    ).optional(),
  },
);

export function ownLinksSchema(title: string): typeof ownLinks {
  return ownLinks.meta({ title, whenEmpty: 'Automatic' });
}

const ownLinks = group(
  { title: 'Links' },
  {
    diameter: barDiameter(),
    spacing: barSpacing('Spacing along the member'),
    legSpacing: barSpacing('Spacing of the legs across it'),
    angle: measure({
      title: 'Angle',
      description: 'Under 90° for bent-up bars.',
      quantity: 'angle',
      min: 45,
      max: 90,
    }).default(90),
  },
);

export const cageFields = {
  count: measure({ title: 'Bars', quantity: 'count', whole: true, min: 6, max: 100 }),
  diameter: barDiameter(),
  tieDiameter: barDiameter('Diameter of the ties'),
  tieSpacing: barSpacing('Spacing of the ties'),
};

export type OwnBars = z.output<typeof ownBars>;
export type OwnLinks = z.output<typeof ownLinks>;
