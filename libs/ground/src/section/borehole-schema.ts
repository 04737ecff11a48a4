import { collection, described, group, measure, point, reference, rows, shortText } from '@berm/fields';
import type * as z from 'zod';

const DEPTH = { title: 'Depth', quantity: 'length' } as const;

const stratum = group(
  { title: 'Stratum' },
  {
    name: shortText({ title: 'Description' }).optional(),
    from: measure({ title: 'From the depth', quantity: 'length', min: 0, max: 1e4 }),
    to: measure({ title: 'To the depth', quantity: 'length', min: 0, max: 1e4 }),
    material: reference(
      { title: 'Material', whenEmpty: 'None', description: 'Gives it its colour.' },
      'materials',
    ).optional(),
  },
);

export const boreholeSchema = group(
  { title: 'Borehole', description: 'A log to draw strata by. No analysis reads it.' },
  {
    ...described,
    at: point({ title: 'Top of the hole' }),
    strata: collection({ title: 'Strata' }, stratum).optional(),
    cone: rows({ title: 'Cone resistance' }, [DEPTH, { title: 'qc', quantity: 'pressure' }]).optional(),
    blows: rows({ title: 'Blow counts' }, [DEPTH, { title: 'N', quantity: 'count' }]).optional(),
  },
);

export type Borehole = z.output<typeof boreholeSchema>;

export function depthOf({ strata = {}, cone = [], blows = [] }: Borehole): number {
  const depths = [
    ...Object.values(strata).map(({ to }) => to),
    ...[...cone, ...blows].map(([depth]) => depth!),
  ];
  return depths.reduce((deepest, depth) => Math.max(deepest, depth), 0);
}
