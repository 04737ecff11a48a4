import { flag, group, measure } from '@berm/fields';
import type * as z from 'zod';

function springs(title: string, usual: number): z.ZodDefault<z.ZodNumber> {
  return measure({ title, quantity: 'pressureGradient', min: 1, max: 1e9 }).default(usual);
}

export const elementsSchema = group(
  { title: 'Discrete elements', whenEmpty: 'The usual blocks and springs', advanced: true },
  {
    blocks: measure({
      title: 'Blocks',
      description: 'The least number, in place of the slices. Thinner blocks make the mass softer.',
      quantity: 'count',
      whole: true,
      min: 1,
      max: 500,
    }).default(15),
    normalStiffness: springs('Normal springs kn', 50_000),
    shearStiffness: springs('Shear springs ks', 20_000),
    yields: flag({ title: 'Contacts yield', description: 'Off, they stay elastic at any stress.' }).default(
      true,
    ),
  },
);

export type ElementOptions = z.output<typeof elementsSchema>;

export const USUAL_ELEMENTS: ElementOptions = elementsSchema.parse({});
