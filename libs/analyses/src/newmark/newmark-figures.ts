import type { Spectrum } from '@berm/codes';
import type { ChartFigure, Point, Series } from '@berm/drawing';
import { evenlySpaced, roundTo } from '@berm/numerics';
import type { Shaken } from './shake-slope.ts';
import type { Sliding } from './sliding-block.ts';

/** A history is drawn by the least and greatest value in each of this many spans of time. */
const SPANS = 400;
const RUN_OUT_POINTS = 20;
const MOST_SPECTRA_DRAWN = 4;
const TIME = { title: 'Time', quantity: 'time' } as const;

function thinned(values: Float64Array, step: number): Point[] {
  const size = Math.ceil(values.length / SPANS);
  const kept = new Set([0]);
  for (let first = 0; first < values.length; first += size) {
    let [lowest, highest] = [first, first];
    for (let i = first; i < Math.min(first + size, values.length); i++) {
      if (values[i]! < values[lowest]!) lowest = i;
      if (values[i]! > values[highest]!) highest = i;
    }
    kept.add(Math.min(lowest, highest)).add(Math.max(lowest, highest));
  }
  return [...kept.add(values.length - 1)].map((i) => [roundTo(i * step, 4), roundTo(values[i]!, 5)]);
}

/** A block that still moves when the record ends slows evenly to rest. */
function historyOf(sliding: Sliding, key: 'velocity' | 'travel', step: number): Point[] {
  const { velocity, travel, displacement, stopsAt } = sliding;
  const [speed, end] = [velocity.at(-1)!, (velocity.length - 1) * step];
  const runOut = evenlySpaced(1, 0, speed > 0 ? RUN_OUT_POINTS : 0)
    .slice(1)
    .map((left): Point => {
      const value =
        key === 'velocity' ? left * speed : displacement - left ** 2 * (displacement - travel.at(-1)!);
      return [roundTo(stopsAt - left * (stopsAt - end), 4), roundTo(value, 5)];
    });
  return [...thinned(sliding[key], step), ...runOut];
}

/** The record that governs, and the block's movement under it both ways. */
export function historyCharts({ record, forward, reversed }: Shaken, ky: number): ChartFigure[] {
  const { step, values, title, attachment } = record;
  const end = roundTo((values.length - 1) * step, 4);
  const chart = (id: string, name: string, y: ChartFigure['y'], series: Series[]): ChartFigure => ({
    kind: 'chart',
    id,
    title: `${name}: ${title}`,
    x: TIME,
    y,
    series,
    ...(attachment && { related: [attachment] }),
  });
  const bothWays = (key: 'velocity' | 'travel'): Series[] => [
    { title: 'As recorded', style: 'line', points: historyOf(forward, key, step) },
    { title: 'Reversed', style: 'line', points: historyOf(reversed, key, step) },
  ];
  const level = (name: string, value: number): Series => ({
    title: name,
    style: 'dashed',
    points: [0, end].map((time) => [time, roundTo(value, 5)]),
  });
  return [
    chart(
      'displacement',
      'Displacement',
      { title: 'Displacement', quantity: 'displacement' },
      bothWays('travel'),
    ),
    chart(
      'velocity',
      'Velocity of sliding',
      { title: 'Velocity', quantity: 'velocity' },
      bothWays('velocity'),
    ),
    chart('acceleration', 'Ground acceleration', { title: 'Acceleration', quantity: 'acceleration' }, [
      { title: 'Record', style: 'line', points: thinned(values, step) },
      level('ky', ky),
      level('ky, reversed', -ky),
    ]),
  ];
}

export interface Spectra {
  readonly periods: readonly number[];
  /** For each record, and then for their mean. */
  readonly each: readonly (readonly number[])[];
  readonly mean: readonly number[];
}

export function spectrumChart(
  shaken: readonly Shaken[],
  { periods, each, mean }: Spectra,
  target: Spectrum | undefined,
): ChartFigure {
  const series = (title: string, values: readonly number[], style: Series['style'] = 'line'): Series => ({
    title,
    style,
    points: periods.map((period, i) => [roundTo(period, 4), roundTo(values[i]!, 5)]),
  });
  const bound = (pick: (...values: number[]) => number): number[] =>
    periods.map((_, i) => pick(...each.map((spectrum) => spectrum[i]!)));
  const records =
    shaken.length <= MOST_SPECTRA_DRAWN
      ? shaken.map(({ record }, index) => series(record.title, each[index]!))
      : [series('Greatest', bound(Math.max)), series('Least', bound(Math.min))];
  return {
    kind: 'chart',
    id: 'spectrum',
    title: 'Response spectra at 5 % damping',
    x: { title: 'Period', quantity: 'time' },
    y: { title: 'Spectral acceleration', quantity: 'acceleration' },
    series: [
      ...(shaken.length > 1 ? [series('Mean', mean)] : []),
      ...(target ? [series('The code’s', periods.map(target), 'dashed')] : []),
      ...records,
    ],
    related: shaken.flatMap(({ record }) => (record.attachment ? [record.attachment] : [])),
  };
}
