import type { ChartFigure, Point, Series } from '@berm/drawing';
import { extent, nice, tickStep, ticks } from 'd3-array';

/** One axis of a chart, from values in the units on display to pixels. */
export interface ChartScale {
  readonly ticks: readonly { readonly value: number; readonly label: string }[];
  place(value: number): number;
}

export function chartScale(values: readonly number[], from: number, to: number, tickGap: number): ChartScale {
  const [least = 0, most = 1] = extent(values);
  // A flat line still needs an axis of some length.
  const isFlat = most - least <= 1e-9 * Math.max(Math.abs(least), 1);
  const margin = isFlat ? Math.abs(least) * 0.1 || 1 : 0;
  const count = Math.max(2, Math.floor(Math.abs(to - from) / tickGap));
  const [start, end] = nice(least - margin, most + margin, count);
  const decimals = Math.max(0, -Math.floor(Math.log10(tickStep(start, end, count))));
  return {
    ticks: ticks(start, end, count).map((value) => ({ value, label: value.toFixed(decimals) })),
    place: (value) => from + ((value - start) / (end - start)) * (to - from),
  };
}

/** An upright axis of named rows, numbered from the bottom. */
export function rowScale(rows: readonly string[], from: number, to: number): ChartScale {
  return {
    ticks: rows.map((label, value) => ({ value, label })),
    place: (value) => from + ((value + 0.5) / rows.length) * (to - from),
  };
}

/** Two opposite corners of each bar of a series. A series of another style has none. */
export function barCorners({ y: axis }: ChartFigure, { bars, points }: Series): [Point, Point][] {
  if (!bars) return [];
  const half = bars.thickness / 2;
  return points.map(([x, y]) =>
    axis.rows
      ? [
          [bars.base, y - half],
          [x, y + half],
        ]
      : [
          [x - half, bars.base],
          [x + half, y],
        ],
  );
}

/** All that the axes of a chart must take in. */
export function chartExtent(chart: ChartFigure): Point[] {
  return chart.series.flatMap((series) => (series.bars ? barCorners(chart, series).flat() : series.points));
}
