import type { Works } from '@berm/analysis';
import { sortedEntries } from '@berm/fields';
import { type DrawnLine, refinementLines, worksOfLines } from '../drawn-lines.ts';
import type { SeepageDefinition } from './seepage-schema.ts';

export const BOUNDARY_TITLES = {
  head: 'Fixed head',
  'seepage-face': 'Seepage face',
  'no-flow': 'No flow',
  inflow: 'Inflow',
  drain: 'Drain',
} as const;

export function seepageWorks({ boundaries, cutOffs, mesh }: SeepageDefinition): Works {
  const lines: DrawnLine[] = [
    ...sortedEntries(boundaries).map(([id, { kind, points, enabled }]): DrawnLine => ({
      path: ['boundaries', id],
      title: BOUNDARY_TITLES[kind],
      role: 'support',
      points,
      enabled,
    })),
    ...sortedEntries(cutOffs).map(([id, { points, enabled }]): DrawnLine => ({
      path: ['cutOffs', id],
      title: 'Cut-off',
      role: 'cut-off',
      points,
      enabled,
    })),
  ];
  return worksOfLines('Boundaries and cut-offs', [...lines, ...refinementLines(mesh)]);
}
