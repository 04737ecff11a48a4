import { group, measure } from '@berm/fields';
import type * as z from 'zod';

/** Its defaults are those of C24. */
export const timberSchema = group(
  { title: 'Timber' },
  {
    thickness: measure({ title: 'Thickness', quantity: 'detail', min: 0.01, max: 1 }).default(0.1),
    bendingStrength: measure({
      title: 'Bending strength fmk',
      quantity: 'strength',
      min: 1e3,
      max: 2e5,
    }).default(24e3),
    shearStrength: measure({ title: 'Shear strength fvk', quantity: 'strength', min: 100, max: 2e4 }).default(
      4e3,
    ),
    modulus: measure({ title: 'Young’s modulus', quantity: 'strength', min: 1e6, max: 5e7 }).default(11e6),
    duration: measure({
      title: 'Factor for duration kmod',
      quantity: 'ratio',
      min: 0.1,
      max: 1.1,
      suggestions: [
        { label: 'Permanent', value: 0.5 },
        { label: 'Medium term', value: 0.65 },
        { label: 'Short term', value: 0.7 },
      ],
    }).default(0.5),
  },
);

export type Timber = z.output<typeof timberSchema>;
