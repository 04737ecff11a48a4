import type { Axis, ChartFigure, Point, Series } from '@berm/drawing';
import { sortedQuantile } from '@berm/numerics';
import { tickStep } from 'd3-array';

const MOST_CLASSES = 40;
/** Values more than so many interquartile ranges beyond a quartile go into one class at that end. */
const FENCE = 4;

/** The share of some sorted values in each class. The limit is the edge of a class, so that no bar both fails and holds. */
export function histogramChart(
  sorted: Float64Array,
  { title, quantity }: Axis,
  limit: number,
  failsWhen: 'below' | 'above',
): ChartFigure {
  const [lower, upper] = [sortedQuantile(sorted, 0.25), sortedQuantile(sorted, 0.75)];
  const reach = upper > lower ? FENCE * (upper - lower) : Infinity;
  const [least, most] = [Math.max(sorted[0]!, lower - reach), Math.min(sorted.at(-1)!, upper + reach)];
  const classes = Math.min(MOST_CLASSES, Math.ceil(2 * Math.cbrt(sorted.length)));
  const width = most > least ? tickStep(least, most, classes) : Math.abs(least) / 50 || 1;
  const classOf = (value: number): number =>
    failsWhen === 'below' ? Math.floor((value - limit) / width) : Math.ceil((value - limit) / width) - 1;
  const [first, last] = [classOf(least), classOf(most)];

  const counts = new Map<number, number>();
  for (const value of sorted) {
    const index = Math.max(first - 1, Math.min(classOf(value), last + 1));
    counts.set(index, (counts.get(index) ?? 0) + 1);
  }
  const bars = (name: string, isHeld: (index: number) => boolean): Series => ({
    title: name,
    style: 'bars',
    bars: { base: 0, thickness: width },
    points: [...counts]
      .filter(([index]) => isHeld(index))
      .map(([index, count]): Point => [limit + (index + 0.5) * width, count / sorted.length]),
  });
  const isInside = (index: number): boolean => index >= first && index <= last;
  const fails = (index: number): boolean => index < 0 === (failsWhen === 'below');
  const series = [
    bars('Holds', (index) => isInside(index) && !fails(index)),
    bars('Fails', (index) => isInside(index) && fails(index)),
    bars('All that lie further out', (index) => !isInside(index)),
  ];
  return {
    kind: 'chart',
    id: 'histogram',
    title: 'Histogram',
    x: { title, quantity },
    y: { title: 'Share of the values', quantity: 'utilisation' },
    // An empty series keeps its place, so that failures always have the same colour.
    series: series.filter(({ points }, index) => index < 2 || points.length > 0),
  };
}
