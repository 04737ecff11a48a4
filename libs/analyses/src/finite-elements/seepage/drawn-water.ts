import { leftToRight, type OverlayFigure, type Point, ponds } from '@berm/drawing';
import { surfaceOf, type Tiling } from '@berm/ground';
import { drawnPoint } from '../mesh/mesh-figures.ts';

/** A computed water line, in the frame of its tiling, as it is drawn in place of the section's water table. */
export function drawnWater(tiling: Tiling, line: readonly Point[]): NonNullable<OverlayFigure['water']> {
  const drawn = (points: readonly Point[]): readonly Point[] =>
    leftToRight(points.map((point) => drawnPoint(tiling.frame, point)));
  const table = drawn(line);
  return { table, ponds: ponds(table, drawn(surfaceOf(tiling))) };
}
