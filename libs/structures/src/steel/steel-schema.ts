import { choice, group, measure } from '@berm/fields';
import * as z from 'zod';

/** The depth, width, web and flange of HE B sections, in millimetres (EN 10365). */
export const HEB_SIZES = {
  HEB100: [100, 100, 6, 10],
  HEB120: [120, 120, 6.5, 11],
  HEB140: [140, 140, 7, 12],
  HEB160: [160, 160, 8, 13],
  HEB180: [180, 180, 8.5, 14],
  HEB200: [200, 200, 9, 15],
  HEB220: [220, 220, 9.5, 16],
  HEB240: [240, 240, 10, 17],
  HEB260: [260, 260, 10, 17.5],
  HEB280: [280, 280, 10.5, 18],
  HEB300: [300, 300, 11, 19],
  HEB360: [360, 300, 12.5, 22.5],
  HEB400: [400, 300, 13.5, 24],
  HEB500: [500, 300, 14.5, 28],
  HEB600: [600, 300, 15.5, 30],
} as const;

function detail(title: string, usual: number, description?: string): z.ZodDefault<z.ZodNumber> {
  return measure({
    title,
    quantity: 'detail',
    min: 0.001,
    max: 5,
    ...(description && { description }),
  }).default(usual);
}

export const yieldStrength = measure({
  title: 'Yield strength',
  quantity: 'strength',
  min: 1e5,
  max: 1e6,
}).default(355e3);

const thickness = detail('Thickness', 0.01, 'Less what will corrode.');

export const steelShapeSchema = z
  .discriminatedUnion('kind', [
    group(
      { title: 'H-section' },
      {
        kind: z.literal('heb'),
        size: choice(
          { title: 'Size' },
          Object.fromEntries(
            Object.keys(HEB_SIZES).map((name) => [name, name.replace('B', ' ') + ' B']),
          ) as Record<keyof typeof HEB_SIZES, string>,
        ).default('HEB300'),
        axis: choice({ title: 'It bends about its' }, { strong: 'Strong axis', weak: 'Weak axis' }).default(
          'strong',
        ),
        yieldStrength,
      },
    ),
    group(
      { title: 'Tube' },
      { kind: z.literal('tube'), diameter: detail('Outer diameter', 0.3239), thickness, yieldStrength },
    ),
    group(
      { title: 'Box' },
      {
        kind: z.literal('box'),
        depth: detail('Depth', 0.3),
        width: detail('Width', 0.2),
        thickness,
        yieldStrength,
      },
    ),
    group(
      { title: 'Any section', description: 'It is checked as elastic.' },
      {
        kind: z.literal('given'),
        area: measure({ title: 'Area', quantity: 'steelArea', min: 1e-5, max: 10 }),
        shearArea: measure({ title: 'Shear area', quantity: 'steelArea', min: 1e-6, max: 10 }),
        inertia: measure({ title: 'Second moment I', quantity: 'inertia', min: 1e-10, max: 10 }),
        modulus: measure({ title: 'Elastic modulus W', quantity: 'sectionModulus', min: 1e-8, max: 10 }),
        weakInertia: measure({
          title: 'I about the other axis',
          whenEmpty: 'The same',
          quantity: 'inertia',
          min: 1e-10,
          max: 10,
        }).optional(),
        width: detail('Width', 0.3),
        yieldStrength,
      },
    ),
  ])
  .meta({ title: 'Steel section' });

export type SteelShape = z.output<typeof steelShapeSchema>;
