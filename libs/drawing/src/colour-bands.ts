import { formatMeasure, formatNumber, unitOf, type UnitSystem } from '@berm/units';
import type { ColourScale, RasterShape } from './figure.ts';

/** From the lowest values, which are the dangerous ones, to the highest. Red to blue needs no sight of green. */
export const BAND_COLOURS = [
  '#c4302b',
  '#e2603a',
  '#f29a52',
  '#f4cb74',
  '#c9dcb4',
  '#93c6d6',
  '#66a0cb',
  '#4a76b5',
] as const;

type Scale = Pick<ColourScale, 'min' | 'max' | 'isEven'>;

/** Unless they are even, bands widen with the square of their rank, since most of a search lies close to its minimum. */
export function bandOf(value: number, { min, max, isEven }: Scale): number {
  const along = Math.max(0, (value - min) / (max - min || 1));
  const share = isEven ? along : Math.sqrt(along);
  return Math.min(BAND_COLOURS.length - 1, Math.floor(share * BAND_COLOURS.length));
}

/** The value a share of the way along the bands. */
export function valueAlongBands(share: number, { min, max, isEven }: Scale): number {
  return min + (isEven ? share : share * share) * (max - min);
}

/** A value on a scale, in the reader's units. */
export function scaleText(
  value: number,
  { quantity }: ColourScale,
  system: UnitSystem,
  hasUnit = false,
): string {
  return quantity ? (hasUnit ? formatMeasure : formatNumber)(value, quantity, system) : value.toFixed(2);
}

export function scaleTitle({ title, quantity }: ColourScale, system: UnitSystem): string {
  const symbol = quantity && unitOf(quantity, system).symbol;
  return symbol ? `${title} (${symbol})` : title;
}

/** Cells side by side in one band. */
export interface RasterRun {
  readonly column: number;
  readonly row: number;
  readonly length: number;
  readonly band: number;
}

export function rasterRuns({ values, columns }: RasterShape, scale: Scale): RasterRun[] {
  const runs: RasterRun[] = [];
  const bands = values.map((value) => (value === null ? -1 : bandOf(value, scale)));
  for (let start = 0, end = 1; start < bands.length; start = end++) {
    const band = bands[start]!;
    while (end % columns !== 0 && bands[end] === band) end++;
    if (band >= 0)
      runs.push({ column: start % columns, row: Math.floor(start / columns), length: end - start, band });
  }
  return runs;
}

/** SVG path data for each band of a raster, measured in cells from its origin, with y up. */
export function rasterBands(raster: RasterShape, scale: Scale): string[] {
  const paths = BAND_COLOURS.map(() => '');
  for (const { column, row, length, band } of rasterRuns(raster, scale))
    paths[band] += `M${column} ${row}h${length}v1h${-length}z`;
  return paths;
}
