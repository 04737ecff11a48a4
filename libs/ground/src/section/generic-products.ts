import type * as z from 'zod';
import type { productSchema } from './product-schema.ts';

type ProductFile = z.input<typeof productSchema>;

const notes =
  'A generic product, for a first study. Replace its values with those of a certificate or of site tests.';

/** Ranges to start a library from, by id. They are no manufacturer's. */
export const GENERIC_PRODUCTS: Readonly<
  Record<'Geogrids' | 'Steel strips' | 'Soil nails', Record<string, ProductFile>>
> = {
  Geogrids: Object.fromEntries(
    [35, 55, 80, 110, 150, 200].map((tensileStrength) => [
      `geogrid-${tensileStrength}`,
      {
        name: `Geogrid ${tensileStrength}`,
        notes,
        tensileStrength,
        damage: 1.15,
        creep: 1.6,
        chemical: 1.1,
        interaction: 0.8,
        sliding: 0.8,
      },
    ]),
  ),
  'Steel strips': Object.fromEntries(
    [0.75, 0.5, 0.375].map((spacing) => [
      `strip-${1000 * spacing}`,
      {
        name: `Strip 50 × 4 at ${1000 * spacing}`,
        notes,
        element: {
          kind: 'strip',
          width: 0.05,
          thickness: 0.004,
          yieldStrength: 450e3,
          spacing,
          corrosion: 0.00075,
        },
        extrapolation: 1.5,
        interaction: 1,
      },
    ]),
  ),
  'Soil nails': Object.fromEntries(
    [20, 25, 32].map((bar) => [
      `nail-${bar}`,
      {
        name: `Nail Ø${bar} at 1500`,
        notes,
        element: {
          kind: 'nail',
          barDiameter: bar / 1000,
          holeDiameter: 0.15,
          yieldStrength: 500e3,
          spacing: 1.5,
          corrosion: 0.002,
        },
        extrapolation: 1.15,
        interaction: 0.9,
      },
    ]),
  ),
};
