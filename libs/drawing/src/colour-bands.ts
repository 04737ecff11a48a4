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

export function bandOf(value: number, { min, max }: Scale): number {
  const band = Math.floor(((value - min) / (max - min || 1)) * BAND_COLOURS.length);
  return Math.min(BAND_COLOURS.length - 1, Math.max(0, band));
}

/** SVG path data for each band of a raster, measured in cells from its origin, with y up. */
export function rasterBands({ values, columns }: RasterShape, scale: Scale): string[] {
  const paths = BAND_COLOURS.map(() => '');
  const bands = values.map((value) => (value === null ? -1 : bandOf(value, scale)));
  for (let start = 0, end = 1; start < bands.length; start = end++) {
    const band = bands[start]!;
    while (end % columns !== 0 && bands[end] === band) end++;
    const run = end - start;
    if (band >= 0) paths[band] += `M${start % columns} ${Math.floor(start / columns)}h${run}v1h${-run}z`;
  }
  return paths;
}
