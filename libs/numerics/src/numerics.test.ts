import { describe, expect, test } from 'vitest';
import {
  brent,
  cuckooSearch,
  geneticSearch,
  gridField,
  intervalOf,
  linearCurve,
  MonotoneCurve,
  nelderMead,
  Random,
  scatteredField,
  simplify,
} from './index.ts';

describe('brent', () => {
  test('finds the fixed point of the cosine', () => {
    const f = (x: number) => Math.cos(x) - x;
    expect(brent(f, 0, 1, f(0), f(1), 1e-12)).toBeCloseTo(0.7390851332, 9);
  });

  test('gives NaN when the function does', () => {
    expect(brent(() => NaN, 0, 1, -1, 1, 1e-9)).toBeNaN();
  });
});

describe('nelderMead', () => {
  const options = { steps: [0.5, 0.5], tolerance: 1e-7, mostEvaluations: 1000 };

  test('follows Rosenbrock’s valley to (1, 1)', () => {
    const { point } = nelderMead(([x, y]) => 100 * (y - x * x) ** 2 + (1 - x) ** 2, [-1.2, 1], options);
    expect(point).toEqual([expect.closeTo(1, 4), expect.closeTo(1, 4)]);
  });

  test('stops against points that are not allowed', () => {
    const { point } = nelderMead(([x, y]) => (x < 1 ? Infinity : x + y * y), [3, 2], options);
    expect(point[0]).toBeCloseTo(1, 3);
  });
});

describe.each([geneticSearch, cuckooSearch])('$name', (search) => {
  /** Rastrigin's function, with 25 hollows and its lowest at (0.7, 0.7). */
  const objective = (genes: readonly number[]) =>
    genes
      .map((gene) => 5 * (gene - 0.7))
      .reduce((sum, x) => sum + x * x + 10 - 10 * Math.cos(2 * Math.PI * x), 0);
  const run = (seed: number) =>
    search({ objective, geneCount: 2, evaluations: 6000, random: new Random(seed) })[0];

  test.each([1, 2, 3])('finds the lowest of many hollows with seed %i', (seed) => {
    expect(run(seed).point).toEqual([expect.closeTo(0.7, 1), expect.closeTo(0.7, 1)]);
  });

  test('repeats itself for a seed', () => {
    expect(run(5)).toEqual(run(5));
  });
});

describe('curves', () => {
  const ROWS = [
    [0, 0],
    [1, 0.1],
    [2, 5],
    [3, 5.1],
    [10, 5.2],
  ];

  test('a linear curve is level beyond its ends', () => {
    expect([-1, 1.5, 20].map(linearCurve(ROWS))).toEqual([0, expect.closeTo(2.55, 9), 5.2]);
  });

  test('a monotone curve passes through its rows and never falls between them', () => {
    const curve = new MonotoneCurve(ROWS);
    for (const [x, y] of ROWS) expect(curve.at(x)).toBeCloseTo(y, 9);
    const values = Array.from({ length: 1001 }, (_, i) => curve.at(i / 100));
    expect(values).toEqual(values.toSorted((a, b) => a - b));
  });
});

describe('fields', () => {
  const plane = (x: number, y: number) => 3 + 2 * x - y;
  const samples = [0, 4, 10].flatMap((x) => [0, 5].map((y) => [x, y, plane(x, y)]));

  test.each([gridField, scatteredField])(
    '$name is exact on a plane, and holds its edge value beyond',
    (fieldOf) => {
      const field = fieldOf(samples);
      expect(field(6.5, 1.25)).toBeCloseTo(plane(6.5, 1.25), 9);
      expect(field(50, 2)).toBeCloseTo(plane(10, 2), 9);
    },
  );

  test('a grid with a crossing missing is refused', () => {
    expect(gridField(samples.slice(1))).toBeUndefined();
  });

  test('samples along one line are interpolated along it', () => {
    expect(
      scatteredField([
        [0, 0, 1],
        [2, 0, 3],
        [4, 0, 9],
      ])(3, 7),
    ).toBeCloseTo(6, 9);
  });
});

test('simplify keeps the corners that stand out by more than the tolerance', () => {
  expect(simplify([0, 1, 2, 3, 4], [0, 0.01, 0, 2, 4], 0.1)).toEqual([0, 2, 4]);
});

test('intervalOf gives the nearest interval outside the values', () => {
  expect([-5, 0, 1, 2.5, 9].map((x) => intervalOf(Float64Array.of(0, 1, 2, 3), x))).toEqual([0, 0, 1, 2, 2]);
});

test('normal random numbers have a mean of 0 and a variance of 1', () => {
  const random = new Random(1);
  const values = Array.from({ length: 40_000 }, () => random.normal());
  expect(values.reduce((sum, value) => sum + value) / values.length).toBeCloseTo(0, 1);
  expect(values.reduce((sum, value) => sum + value * value, 0) / values.length).toBeCloseTo(1, 1);
});
