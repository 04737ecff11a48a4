import { describe, expect, it } from 'vitest';
import {
  cholesky,
  correlationOf,
  exponential,
  histogram,
  lognormal,
  lowestBetween,
  normal,
  normalCdf,
  normalQuantile,
  sampleMoments,
  SampleStream,
  triangular,
  truncatedNormal,
  uniform,
  wilsonInterval,
} from './index.ts';

const column = (count: number, at: (index: number) => number) =>
  Float64Array.from({ length: count }, (_, index) => at(index));

describe('the normal distribution', () => {
  // From the complementary error function of the C library.
  const TAILS = [
    [0.3, 0.3820885778110474],
    [1, 0.15865525393145707],
    [3, 0.0013498980316300957],
    [5, 2.866515718791946e-7],
    [8, 6.220960574271819e-16],
  ];

  it.each(TAILS)('has the known tail beyond %d', (z, tail) => {
    expect(normalCdf(-z) / tail).toBeCloseTo(1, 7);
    expect(normalCdf(z)).toBeCloseTo(1 - tail, 13);
    expect(normalQuantile(tail)).toBeCloseTo(-z, 11);
  });
});

describe.each(
  Object.entries({
    normal: normal(3, 2),
    'truncated normal': truncatedNormal(3, 2, 2, Infinity),
    'normal cut far out in its upper tail': truncatedNormal(0, 1, 6.5, 9),
    lognormal: lognormal(30, 12),
    uniform: uniform(-1, 4),
    triangular: triangular(1, 2, 6),
    'triangular with its mode at an end': triangular(1, 6, 6),
    exponential: exponential(3, 1, Infinity),
    'histogram with gaps': histogram([
      [0, 1, 0],
      [1, 2, 3],
      [4, 8, 1],
      [8, 9, 0],
    ]),
  }),
)('a %s distribution', (_name, { quantile, cdf, mean }) => {
  it('has a quantile that undoes its cumulative curve, and the mean of its quantiles', () => {
    for (const share of [1e-6, 0.1, 0.5, 0.77, 1 - 1e-6]) expect(cdf(quantile(share))).toBeCloseTo(share, 7);
    expect(
      sampleMoments(column(20_000, (index) => quantile((index + 0.5) / 20_000))).mean / mean,
    ).toBeCloseTo(1, 3);
  });
});

describe('a stream of samples', () => {
  it.each([2, 3, 16, 17, 1000])('puts one of %d in each stratum', (count) => {
    const stream = new SampleStream(7, 2);
    const strata = column(count, (index) => Math.floor(count * stream.stratifiedAt(index, count))).sort();
    expect(strata).toEqual(column(count, (index) => index));
  });

  it('is uncorrelated with other channels, other seeds and its own next number', () => {
    const count = 20_000;
    const streams = [0, 1, 2].flatMap((seed) => [0, 1, 2].map((channel) => new SampleStream(seed, channel)));
    const plain = streams.flatMap((stream) =>
      [0, 1].map((lag) => column(count, (index) => stream.uniformAt(index + lag))),
    );
    const columns = [
      ...plain,
      ...streams.map((stream) => column(count, (index) => stream.stratifiedAt(index, count))),
    ];
    const correlations = columns.flatMap((first, i) =>
      columns.slice(0, i).map((second) => Math.abs(correlationOf(first, second))),
    );
    expect(Math.max(...correlations)).toBeLessThan(4 / Math.sqrt(count));
  });
});

it('factors correlations that are perfect, and refuses ones that contradict each other', () => {
  const matrix = (ab: number, ac: number, bc: number) => [
    [1, ab, ac],
    [ab, 1, bc],
    [ac, bc, 1],
  ];
  expect(cholesky(matrix(-1, 0.6, -0.6))).toEqual([[1], [-1, 0], [0.6, 0, 0.8]]);
  expect(cholesky(matrix(1, 0.6, 0))).toBeUndefined();
  expect(cholesky(matrix(0.9, 0.9, -0.9))).toBeUndefined();
});

it('gives the score intervals of Newcombe (1998)', () => {
  expect(wilsonInterval(81, 263)).toEqual([expect.closeTo(0.2553, 4), expect.closeTo(0.3662, 4)]);
  expect(wilsonInterval(0, 20)).toEqual([0, expect.closeTo(0.1611, 4)]);
});

it('finds the lowest of two hollows, past a stretch with no value', () => {
  const f = (x: number) => (x < 1 ? NaN : Math.min((x - 2) ** 2 + 0.1, Math.abs(x - 7.3)));
  expect(lowestBetween(f, 0, 10)).toBeCloseTo(7.3, 5);
  expect(lowestBetween(() => NaN, 0, 1)).toBeNaN();
});
