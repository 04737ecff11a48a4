import { between, distance, type LineHit, nearestOnLine, type Point } from '@berm/drawing';
import { tidyPoint } from './edit.ts';
import type { Part } from './section-parts.ts';

export interface Snap {
  readonly at: Point;
  readonly to: 'vertex' | 'edge' | 'grid';
}

type Line = Pick<Part, 'outline' | 'closed'>;

/** Draws a point to a vertex within `reach`; failing that, to where the grid crosses a line; failing that, to the grid. */
export function snapPoint(point: Point, lines: readonly Line[], reach: number, gridStep: number): Snap {
  let vertex: Point | undefined;
  let edge: { hit: LineHit; line: readonly Point[] } | undefined;
  for (const { outline, closed } of lines) {
    for (const candidate of outline) {
      if (distance(point, candidate) <= (vertex ? distance(point, vertex) : reach)) vertex = candidate;
    }
    const hit = nearestOnLine(point, outline, closed, edge?.hit.distance ?? reach * 0.7);
    if (hit) edge = { hit, line: outline };
  }
  if (vertex) return { at: vertex, to: 'vertex' };

  const onGrid = (value: number): number => Math.round(value / gridStep) * gridStep;
  if (!edge) return { at: tidyPoint([onGrid(point[0]), onGrid(point[1])]), to: 'grid' };
  const a = edge.line[edge.hit.index]!;
  const b = edge.line[(edge.hit.index + 1) % edge.line.length]!;
  const axis = Math.abs(b[0] - a[0]) >= Math.abs(b[1] - a[1]) ? 0 : 1;
  const share = (onGrid(edge.hit.at[axis]) - a[axis]) / (b[axis] - a[axis]);
  return { at: tidyPoint(between(a, b, Math.min(1, Math.max(0, share)))), to: 'edge' };
}
