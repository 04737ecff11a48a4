import type { RasterShape } from './figure.ts';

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

interface Scale {
  readonly min: number;
  readonly max: number;
}

/** Bands widen with the square of their rank, since most of a search lies close to its minimum. */
export function bandOf(value: number, { min, max }: Scale): number {
  const share = Math.sqrt(Math.max(0, (value - min) / (max - min || 1)));
  return Math.min(BAND_COLOURS.length - 1, Math.floor(share * BAND_COLOURS.length));
}

/** The value a share of the way along the bands. */
export function valueAlongBands(share: number, { min, max }: Scale): number {
  return min + share * share * (max - min);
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
