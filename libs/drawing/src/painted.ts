import type { DrawnShape } from './annotations.ts';
import { BAND_COLOURS, bandOf, valueAlongBands } from './colour-bands.ts';
import type { DetailFigure, LineShape, Point } from './figure.ts';

/** An area in a colour of its own, whatever the theme. */
export interface Painted {
  readonly points: readonly Point[];
  readonly fill: string;
}

/** The scale of a drawing that chooses its own bands, and draws its own key. */
export const BAND_SCALE = { title: '', min: 0, max: 1 } as const;

/** The value that takes a band's colour on `BAND_SCALE`. */
export function valueOfBand(band: number): number {
  return valueAlongBands((band + 0.5) / BAND_COLOURS.length, BAND_SCALE);
}

/** Sets apart the areas of a drawing that are filled from its scale. They lie under all its lines. */
export function splitPainted({ shapes, scale }: DetailFigure): { painted: Painted[]; lines: DrawnShape[] } {
  const isPainted = (shape: DrawnShape): shape is LineShape =>
    scale !== undefined && shape.shape === 'polygon' && shape.role === 'fill' && shape.value !== undefined;
  return {
    painted: shapes
      .filter(isPainted)
      .map(({ points, value }) => ({ points, fill: BAND_COLOURS[bandOf(value!, scale!)]! })),
    lines: shapes.filter((shape) => !isPainted(shape)),
  };
}
