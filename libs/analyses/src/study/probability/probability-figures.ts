import type { Share, ValueMeta } from '@berm/analysis';
import type { ChartFigure, Point } from '@berm/drawing';
import { evenlySpaced, sortedQuantile, wilsonInterval } from '@berm/numerics';
import { histogramChart } from '../../chance/histogram-chart.ts';
import { reasonAt } from '../running/readings.ts';
import { axisOf } from '../running/study-results.ts';
import type { RandomInput } from './random-inputs.ts';
import { type Criterion, fails, type Tally } from './tally.ts';

const CURVE_POINTS = 100;
const INPUT_CLASSES = 40;
/** Curves leave out this share at each end, where a few samples would stretch the axis. */
const TAIL = 0.002;
const MOST_INPUTS_CHARTED = 12;

const SAMPLES_AXIS = { title: 'Samples', quantity: 'count' } as const;

export function resultCharts(
  readings: Share,
  { sorted }: Tally,
  criterion: Criterion,
  value: ValueMeta,
): ChartFigure[] {
  if (sorted.length === 0) return [];
  const shares = evenlySpaced(TAIL, 1 - TAIL, 2 * CURVE_POINTS);
  const cumulative: ChartFigure = {
    kind: 'chart',
    id: 'cumulative',
    title: 'Cumulative curve',
    x: axisOf(value),
    y: { title: 'Share of the values that are lower', quantity: 'utilisation' },
    series: [
      {
        title: value.title,
        style: 'line',
        points: shares.map((share) => [sortedQuantile(sorted, share), share]),
      },
      {
        title: 'Limit',
        style: 'dashed',
        points: [
          [criterion.limit, 0],
          [criterion.limit, 1],
        ],
      },
    ],
  };
  return [
    histogramChart(sorted, value, criterion.limit, criterion.failsWhen),
    cumulative,
    ...convergenceCharts(readings, criterion, value),
  ];
}

function convergenceCharts(readings: Share, criterion: Criterion, value: ValueMeta): ChartFigure[] {
  const { values } = readings;
  const every = Math.ceil(values.length / CURVE_POINTS);
  const [probability, low, high, mean] = [[], [], [], []] as [Point[], Point[], Point[], Point[]];
  let [trials, failures, solved, sum] = [0, 0, 0, 0];
  for (let count = 1; count <= values.length; count++) {
    const sample = values[count - 1]!;
    if (!Number.isNaN(sample)) {
      solved++;
      sum += sample;
      if (fails(sample, criterion)) failures++;
    }
    const reason = reasonAt(readings, count - 1);
    if (reason?.isFailure) failures++;
    if (!reason || reason.isSafe || reason.isFailure) trials++;
    if ((count % every !== 0 && count < values.length) || trials === 0) continue;
    const [least, most] = wilsonInterval(failures, trials);
    probability.push([count, failures / trials]);
    low.push([count, least]);
    high.push([count, most]);
    if (solved > 0) mean.push([count, sum / solved]);
  }
  const chart = { kind: 'chart', x: SAMPLES_AXIS } as const;
  return [
    {
      ...chart,
      id: 'convergence',
      title: 'Convergence of the probability',
      y: { title: 'Probability of failure', quantity: 'utilisation' },
      series: [
        { title: 'So far', style: 'line', points: probability },
        { title: '95 % interval, upper end', style: 'dashed', points: high },
        { title: 'Lower end', style: 'dashed', points: low },
      ],
    },
    {
      ...chart,
      id: 'running-mean',
      title: 'Convergence of the mean',
      y: axisOf(value),
      series: [{ title: 'Mean so far', style: 'line', points: mean }],
    },
  ];
}

/** The distribution that each input is drawn from. */
export function inputCharts(inputs: readonly RandomInput[]): ChartFigure[] {
  return inputs.slice(0, MOST_INPUTS_CHARTED).flatMap(({ variable, distribution }, index): ChartFigure[] => {
    const [least, most] = [distribution.quantile(TAIL / 10), distribution.quantile(1 - TAIL / 10)];
    const width = (most - least) / INPUT_CLASSES;
    if (!(width > 0)) return [];
    const points = evenlySpaced(least + width / 2, most - width / 2, INPUT_CLASSES).map((middle): Point => [
      middle,
      distribution.cdf(middle + width / 2) - distribution.cdf(middle - width / 2),
    ]);
    return [
      {
        kind: 'chart',
        id: `input-${index + 1}`,
        title: variable.title,
        x: axisOf(variable),
        y: { title: 'Share of the samples', quantity: 'utilisation' },
        series: [{ title: 'As given', style: 'bars', bars: { base: 0, thickness: width }, points }],
      },
    ];
  });
}
