import { choice, collection, flag, group, measure, rows } from '@berm/fields';
import {
  cageFields,
  concreteSchema,
  ownBarsSchema,
  ownLinksSchema,
  steelShapeSchema,
  timberSchema,
  yieldStrength,
} from '@berm/structures';
import * as z from 'zod';
import { size } from '../../retaining-wall/schema/shape-schema.ts';

/** Per metre of wall: area in cm², I in cm⁴ and W in cm³. They are recalled from ArcelorMittal's tables. */
export const SHEET_PILES = {
  'AZ 12-770': [120, 21430, 1245],
  'AZ 18-700': [139, 37800, 1800],
  'AZ 26-700': [187, 59720, 2600],
  'AZ 36-700N': [216, 89610, 3590],
  'AZ 46-700N': [287, 115370, 4605],
  'PU 12': [140, 21600, 1200],
  'PU 18': [163, 38650, 1800],
  'PU 22': [183, 49460, 2200],
  'PU 28': [216, 64460, 2840],
  'PU 32': [242, 72320, 3200],
} as const;

const area = measure({ title: 'Area', quantity: 'steelAreaPerLength', min: 1e-4, max: 10 });
const inertia = measure({ title: 'Second moment I', quantity: 'inertiaPerLength', min: 1e-9, max: 100 });
const modulus = measure({
  title: 'Elastic modulus W',
  quantity: 'sectionModulusPerLength',
  min: 1e-7,
  max: 100,
});

function share(title: string, description: string): z.ZodDefault<z.ZodNumber> {
  return measure({ title, description, quantity: 'ratio', min: 0.1, max: 1, advanced: true }).default(1);
}

const sheetProfile = z
  .discriminatedUnion('kind', [
    group(
      { title: 'From the catalogue' },
      {
        kind: z.literal('catalogue'),
        size: choice(
          { title: 'Size', description: 'Its properties are recalled. Confirm them with the maker.' },
          Object.fromEntries(Object.keys(SHEET_PILES).map((name) => [name, name])) as Record<
            keyof typeof SHEET_PILES,
            string
          >,
        ).default('AZ 18-700'),
      },
    ),
    group({ title: 'Typed' }, { kind: z.literal('given'), area, inertia, modulus }),
    group(
      { title: 'From my own table' },
      {
        kind: z.literal('listed'),
        table: rows({ title: 'Profiles', description: 'Paste a maker’s table.' }, [
          { title: 'Area', quantity: 'steelAreaPerLength' },
          { title: 'I', quantity: 'inertiaPerLength' },
          { title: 'W', quantity: 'sectionModulusPerLength' },
        ]),
        row: measure({ title: 'Row to use', quantity: 'count', whole: true, min: 1 }).default(1),
      },
    ),
  ])
  .meta({ title: 'Profile' })
  .prefault({ kind: 'catalogue' });

const spacing = size('Spacing', 'Between centres, along the wall.', 0.05);

const inRows = {
  spacing,
  rows: measure({ title: 'Rows', quantity: 'count', whole: true, min: 1, max: 3, advanced: true }).default(1),
  compositeAt: measure({
    title: 'Rows act as one, this far apart',
    whenEmpty: 'They act singly',
    description: 'Only if shear can pass between them.',
    quantity: 'length',
    min: 0.05,
    max: 10,
    advanced: true,
  }).optional(),
};

const plastic = flag({
  title: 'Use the plastic resistance',
  description: 'If the steel is in class 1 or 2.',
  advanced: true,
}).default(false);

const slabBars = group(
  {
    title: 'Own bars',
    description: 'They take the place of the automatic ones. Lengths run from the top of this section.',
  },
  {
    back: ownBarsSchema('Retained face').optional(),
    front: ownBarsSchema('Excavated face').optional(),
    links: ownLinksSchema('Links').optional(),
  },
).prefault({});

export const wallSectionSchema = z
  .discriminatedUnion('kind', [
    group(
      { title: 'Steel sheet piles' },
      {
        kind: z.literal('sheet-pile'),
        profile: sheetProfile,
        yieldStrength,
        afterCorrosion: share('Share left by corrosion', 'Of the area and W.'),
        stiffnessFactor: share('Factor on I', 'βD, for U-piles whose clutches may slip.'),
        modulusFactor: share('Factor on W', 'βB, for the same.'),
        shearShare: measure({
          title: 'Share of the area in the webs',
          quantity: 'ratio',
          min: 0.05,
          max: 1,
          advanced: true,
        }).default(0.25),
      },
    ),
    group(
      { title: 'Diaphragm wall' },
      {
        kind: z.literal('diaphragm'),
        thickness: size('Thickness', undefined, 0.15).default(0.8),
        panels: group(
          { title: 'Separate panels', whenEmpty: 'Continuous', advanced: true },
          { width: size('Width', undefined, 0.5), spacing },
        ).optional(),
        concrete: concreteSchema.prefault({}),
        bars: slabBars,
      },
    ),
    group(
      { title: 'Bored piles' },
      {
        kind: z.literal('piles'),
        diameter: size('Diameter', undefined, 0.25).default(0.6),
        ...inRows,
        spacing: spacing.default(0.75),
        concrete: concreteSchema.prefault({}),
        core: steelShapeSchema
          .meta({
            title: 'Steel core',
            whenEmpty: 'Bars',
            description: 'It takes the place of bars, and carries the forces alone.',
          })
          .optional(),
        cages: collection(
          { title: 'Own bars', description: 'Each cage runs down to the next.' },
          group(
            { title: 'Cage' },
            { depth: size('From the depth', 'Below the head of the wall.').default(0), ...cageFields },
          ),
        ).optional(),
        plastic,
      },
    ),
    group(
      { title: 'Micropiles' },
      {
        kind: z.literal('micropiles'),
        diameter: size('Hole diameter', undefined, 0.08).default(0.25),
        ...inRows,
        spacing: spacing.default(0.4),
        core: steelShapeSchema.prefault({ kind: 'tube', diameter: 0.1683 }),
        stiffness: choice(
          { title: 'Stiffness of' },
          { steel: 'The steel alone', filled: 'The tube and the grout in it', whole: 'The whole section' },
        ).default('steel'),
        groutModulus: measure({
          title: 'Modulus of the grout',
          quantity: 'strength',
          min: 1e6,
          max: 1e8,
          advanced: true,
        }).default(25e6),
        plastic,
      },
    ),
    group(
      {
        title: 'Soldier piles',
        description:
          'Above the floor the lagging takes the whole pressure. Below it, the ground acts on the piles alone.',
      },
      {
        kind: z.literal('soldier-piles'),
        core: steelShapeSchema.prefault({ kind: 'heb' }),
        spacing: spacing.default(2),
        width: measure({
          title: 'Width in the ground',
          whenEmpty: 'That of the steel',
          description: 'Of a hole that is filled with concrete.',
          quantity: 'length',
          min: 0.05,
          max: 5,
        }).optional(),
        passiveWidths: measure({
          title: 'Widths that resist',
          description: 'Passive pressure acts on so many, up to the spacing.',
          quantity: 'ratio',
          min: 1,
          max: 3,
        }).default(3),
        lagging: timberSchema.meta({ title: 'Timber lagging', whenEmpty: 'Not checked' }).optional(),
        plastic,
      },
    ),
    group(
      {
        title: 'Combi-wall',
        description:
          'King piles with sheet piles between, bending about one axis. W is their whole I over the greater distance to a fibre.',
      },
      {
        kind: z.literal('combi'),
        core: steelShapeSchema
          .meta({ title: 'King piles' })
          .prefault({ kind: 'tube', diameter: 0.914, thickness: 0.016 }),
        spacing: spacing.default(2.4),
        profile: sheetProfile,
      },
    ),
    group(
      { title: 'T-section wall', description: 'A diaphragm with ribs in the retained soil.' },
      {
        kind: z.literal('t-section'),
        thickness: size('Thickness', undefined, 0.2).default(0.8),
        ribLength: size('Length of a rib', 'Beyond the back of the wall.', 0.1).default(2),
        ribThickness: size('Thickness of a rib', undefined, 0.2).default(0.8),
        spacing: spacing.default(3),
        concrete: concreteSchema.prefault({}),
        bars: slabBars,
      },
    ),
    group({ title: 'Timber sheeting' }, { kind: z.literal('timber'), ...timberSchema.shape }),
    group(
      { title: 'Any section' },
      {
        kind: z.literal('generic'),
        youngsModulus: measure({ title: 'Young’s modulus E', quantity: 'strength', min: 1e3, max: 1e10 }),
        inertia,
        area: area.default(0.5),
        shearModulus: measure({
          title: 'Shear modulus G',
          whenEmpty: 'Rigid in shear',
          quantity: 'strength',
          min: 1e3,
          max: 1e10,
        }).optional(),
        unitWeight: measure({ title: 'Unit weight', quantity: 'unitWeight', min: 0, max: 100 }).default(25),
        momentResistance: measure({
          title: 'Design moment resistance',
          whenEmpty: 'Not checked',
          quantity: 'momentPerLength',
          above: 0,
        }).optional(),
      },
    ),
  ])
  .meta({ title: 'Wall' });

export type WallSection = z.output<typeof wallSectionSchema>;
export type SectionOf<Kind extends WallSection['kind']> = Extract<WallSection, { kind: Kind }>;
