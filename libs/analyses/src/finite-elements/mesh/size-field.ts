import { type Point, segmentsOf } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import type { Frame } from '@berm/ground';
import { clamp, type Field2d } from '@berm/numerics';
import type { MeshOptions } from './mesh-schema.ts';

/** Elements grow by this much for each metre that they lie beyond a refinement's reach. */
const GROWTH = 0.25;

/** A point or line near which elements are small. */
export interface Refinement {
  readonly points: readonly Point[];
  readonly size: number;
  readonly reach: number;
  readonly growth?: number;
}

/** The wanted length of an element's side at each place. */
export function sizeField(refinements: readonly Refinement[], largest: number): Field2d {
  const pieces = refinements.flatMap(({ points, size, reach, growth = GROWTH }) =>
    segmentsOf(points.length === 1 ? [points[0]!, points[0]!] : points, false).map(([[x, y], to]) => {
      const [dx, dy] = [to[0] - x, to[1] - y];
      return { x, y, dx, dy, lengthSquared: dx * dx + dy * dy || 1, size, reach, growth };
    }),
  );
  return (atX, atY) => {
    let least = largest;
    for (const { x, y, dx, dy, lengthSquared, size, reach, growth } of pieces) {
      const along = clamp(((atX - x) * dx + (atY - y) * dy) / lengthSquared, 0, 1);
      const away = Math.sqrt((x + along * dx - atX) ** 2 + (y + along * dy - atY) ** 2);
      least = Math.min(least, size + growth * Math.max(0, away - reach));
    }
    return least;
  };
}

export function askedRefinements({ refinements }: MeshOptions, frame: Frame): Refinement[] {
  return sortedEntries(refinements).map(([, { points, size, reach }]) => ({
    points: points.map((point) => frame.local(point)),
    size,
    reach,
  }));
}
