import { group, measure } from '@berm/fields';
import type * as z from 'zod';

function factor(title: string, usual: number): z.ZodDefault<z.ZodNumber> {
  return measure({ title, quantity: 'ratio', min: 1, max: 100, advanced: true }).default(usual);
}

export const nailChecksSchema = group(
  {
    title: 'Nail checks by allowable stress',
    description: 'The bar, its bond to the grout, and the grout’s bond to the ground, row by row.',
  },
  {
    groutStrength: measure({
      title: 'Cube strength of the grout',
      quantity: 'strength',
      min: 1000,
      max: 2e5,
    }).default(32e3),
    sacrificial: measure({
      title: 'Diameter lost to corrosion',
      quantity: 'detail',
      min: 0,
      max: 0.1,
    }).default(0.004),
    barFactor: factor('Factor on the bar', 2),
    groutFactor: factor('Factor on the bond to the grout', 3),
    groundFactor: factor('Factor on the bond to the ground', 2),
  },
);

export type NailCheckOptions = z.output<typeof nailChecksSchema>;
