import type { Outcome } from '@berm/analysis';
import type * as z from 'zod';
import type { surfaceSchema } from './schema/surface-schema.ts';

/** The critical surface of a solved slope, as one that an analysis can be given. */
export function criticalSurface({
  values: { centerX, centerY, radius },
  figures,
}: Pick<Outcome, 'values' | 'figures'>): z.input<typeof surfaceSchema> | undefined {
  if (radius !== undefined) return { kind: 'circle', center: [centerX!, centerY!], radius };
  const overlay = figures.find(({ id }) => id === 'critical');
  const line =
    overlay?.kind === 'overlay' ? overlay.shapes.find(({ shape }) => shape === 'polyline') : undefined;
  return line && 'points' in line
    ? { kind: 'polyline', points: line.points.map(([x, y]) => [x, y]) }
    : undefined;
}
