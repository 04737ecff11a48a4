import { group, measure } from '@berm/fields';
import type * as z from 'zod';

function price(title: string): z.ZodOptional<z.ZodNumber> {
  return measure({ title, whenEmpty: 'Not priced', quantity: 'ratio', min: 0 }).optional();
}

export const pricesSchema = group(
  { title: 'Prices', description: 'In any one currency.', advanced: true },
  {
    body: price('Concrete, masonry or gabions, per m³'),
    steel: price('Steel, per kg'),
    formwork: price('Formwork, per m²'),
    pile: price('Piling, per m'),
    tieback: price('Tiebacks, per m'),
  },
);

export type Prices = z.output<typeof pricesSchema>;
