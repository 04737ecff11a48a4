import { group, measure } from '@berm/fields';
import { concreteSchema, ownBarsSchema, ownLinksSchema } from '@berm/structures';
import type { Quantity } from '@berm/units';
import * as z from 'zod';

const common = {
  unitWeight: measure({ title: 'Unit weight', quantity: 'unitWeight', min: 0, max: 100 }).default(25),
  expansion: measure({
    title: 'Thermal expansion, millionths per °C',
    quantity: 'ratio',
    min: 0,
    max: 300,
    advanced: true,
  }).default(10),
};

const memberBars = group(
  { title: 'Bars' },
  {
    inner: ownBarsSchema('Inner face').optional(),
    outer: ownBarsSchema('Outer face').optional(),
    links: ownLinksSchema('Shear links').optional(),
  },
);

function barsOf(title: string): z.ZodOptional<typeof memberBars> {
  return memberBars.meta({ title, whenEmpty: 'Automatic' }).optional();
}

function property(
  title: string,
  quantity: Quantity,
  whenEmpty: string,
  min: number,
): z.ZodOptional<z.ZodNumber> {
  return measure({ title, whenEmpty, quantity, min, max: 1e7 }).optional();
}

const section = group(
  { title: 'Section' },
  {
    area: property('Area', 'steelAreaPerLength', 'Solid', 1e-4),
    inertia: property('Second moment of area', 'inertiaPerLength', 'Solid', 1e-10),
    modulus: property('Section modulus', 'sectionModulusPerLength', '2 I / thickness', 1e-8),
    shearArea: property('Shear area', 'steelAreaPerLength', '⅔ of the area', 1e-5),
    ultimateMoment: property('Design moment of resistance', 'momentPerLength', 'Not checked', 1e-3),
  },
);

function sectionOf(title: string): z.ZodOptional<typeof section> {
  return section.meta({ title, whenEmpty: 'Solid' }).optional();
}

export const culvertMaterialSchema = z
  .discriminatedUnion('kind', [
    group(
      { title: 'Reinforced concrete' },
      {
        kind: z.literal('concrete'),
        concrete: concreteSchema.prefault({}),
        roofConcrete: concreteSchema
          .meta({ title: 'Concrete of the roof', whenEmpty: 'The same', advanced: true })
          .optional(),
        bars: group(
          { title: 'Own bars', advanced: true },
          {
            roof: barsOf('Roof'),
            walls: barsOf('Outer walls'),
            middle: barsOf('Middle wall'),
            base: barsOf('Base or footings'),
          },
        ).optional(),
        ...common,
      },
    ),
    group(
      { title: 'Other elastic material', description: 'Checked against the design strengths that you give.' },
      {
        kind: z.literal('generic'),
        modulus: measure({ title: 'Young’s modulus', quantity: 'strength', min: 1e4, max: 1e9 }),
        compression: property('Strength in compression', 'strength', 'Not checked', 1),
        tension: property('Strength in tension', 'strength', 'Not checked', 0),
        shear: property('Strength in shear', 'strength', 'Not checked', 1),
        equivalent: property('Limit on √(σ² + 3τ²)', 'strength', 'Not checked', 1),
        sections: group(
          { title: 'Sections' },
          { roof: sectionOf('Roof'), walls: sectionOf('Walls'), base: sectionOf('Base or footings') },
        ).optional(),
        ...common,
      },
    ),
  ])
  .meta({ title: 'Material' });

export type CulvertMaterial = z.output<typeof culvertMaterialSchema>;
export type ConcreteMaterial = Extract<CulvertMaterial, { kind: 'concrete' }>;
export type GenericMaterial = Extract<CulvertMaterial, { kind: 'generic' }>;
