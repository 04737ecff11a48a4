import { ANALYSIS_KINDS, ENGINES } from '@berm/analyses';
import { Random } from '@berm/numerics';
import { parseProject } from '@berm/project';
import { expect, test } from 'vitest';
import { ellipsoid, extruded, sphere, surveyed, swing, turnedInPlan } from '../support/columns.ts';
import { circle, factor, line, soil, solveFile, uniformSlope } from '../support/slopes.ts';

const METHODS = ['bishop', 'janbu', 'spencer', 'morgenstern-price'];
const SEEDS = [1, 2, 3, 4];

/** The values alone, which is several times quicker than a whole result. */
function computed(file: object) {
  const project = parseProject(file);
  const { input }: any = ANALYSIS_KINDS['slope-3d'].resolve(project.analyses.main, project);
  return ENGINES['slope-3d'].compute(input).values;
}

/** A lopsided hillside of scattered points, with a dipping stratum, water and a load. */
function hillside(seed: number) {
  const random = new Random(seed);
  const [rise, bend, phase, tilt] = [
    random.between(5, 8),
    random.between(3, 8),
    random.between(0, 6),
    random.between(-0.06, 0.06),
  ];
  const height = (east: number, north: number) =>
    rise * Math.tanh((east + bend * Math.sin(north / 18 + phase)) / 12) + tilt * north;
  const scatter = (count: number, level: typeof height) =>
    Array.from({ length: count ** 2 }, (_, i) => {
      const [east, north] = [i % count, Math.floor(i / count)].map(
        (step) => -60 + (120 * (step + random.between(-0.3, 0.3))) / (count - 1),
      );
      return [east, north, level(east, north)];
    });
  const rows = {
    ground: scatter(22, height),
    water: scatter(9, (east, north) => 0.5 * height(east, north) - 4),
    lower: scatter(4, (east, north) => -3 + 0.05 * east - 0.04 * north),
    load: line(6, -2, 12, 0, 11, 7, 5, 6),
    centre: [[-5 - bend * Math.sin(phase), 0, 17]],
  };
  const materials = {
    soil: soil(19, random.between(5, 15), random.between(22, 32)),
    lower: soil(20, random.between(5, 15), random.between(16, 24)),
  };
  return (analysis: object, place = (each: number[][]) => each) => {
    const [[east, north, level]] = place(rows.centre);
    const survey = {
      spots: place(rows.ground),
      waterTable: place(rows.water),
      strata: { lower: { material: 'lower', spots: place(rows.lower) } },
    };
    const planLoads = { yard: { kind: 'area', pressure: 40, outline: place(rows.load) } };
    return surveyed(
      survey,
      { surface: sphere(east, level, 24, { north }), planLoads, seismic: { kh: 0.05 }, ...analysis },
      materials,
    );
  };
}

function randomSlope(seed: number) {
  const random = new Random(seed);
  const [height, run] = [random.between(6, 12), random.between(14, 24)];
  const ground = line(-40, 0, 0, 0, run, height, 70, height);
  const material = soil(19, random.between(5, 25), random.between(15, 32), {
    porePressure: { model: 'ru', ru: random.between(0, 0.3) },
  });
  const [x, y] = [run * random.between(0.2, 0.4), height * random.between(1.9, 2.4)];
  return { ground, material, x, y, radius: y + 1.5, slope: uniformSlope(ground, -25, material) };
}

test.each(SEEDS)('hillside %d: the factor is the same mirrored, turned and on a national grid', (seed) => {
  const site = hillside(seed);
  const analysis = { method: METHODS[seed % 4] };
  const angle = new Random(seed).between(10, 350);
  const first = computed(site(analysis));
  const mirrored = computed(
    site(analysis, (rows) => rows.map(([east, north, ...rest]) => [east, -north, ...rest])),
  );
  const moved = computed(site(analysis, (rows) => turnedInPlan(rows, 0, [32_512_345, 5_812_345, 1500])));
  const turned = computed(site(analysis, (rows) => turnedInPlan(rows, angle)));
  expect(Math.abs(swing(270, first.azimuth))).toBeGreaterThan(0.5);
  for (const [other, azimuth] of [
    [mirrored, 180 - first.azimuth],
    [moved, first.azimuth],
    [turned, first.azimuth + angle],
  ] as const) {
    expect(other.factorOfSafety / first.factorOfSafety).toBeCloseTo(1, 3);
    expect(swing(azimuth, other.azimuth)).toBeCloseTo(0, 0);
  }
});

test.each(SEEDS)('hillside %d: the factor settles as columns are added', (seed) => {
  const site = hillside(seed);
  const [coarse, usual, fine] = [20, 60, 160].map(
    (columns) => computed(site({ columns, method: METHODS[seed % 4] })).factorOfSafety,
  );
  expect(Math.abs(coarse / fine - 1)).toBeLessThan(0.01);
  expect(Math.abs(usual / fine - 1)).toBeLessThan(0.0015);
});

test.each(SEEDS)(
  'slope %d: it faces either way alike, and a wide blunt ellipsoid tends to the circle',
  (seed) => {
    const { ground, material, x, y, radius, slope } = randomSlope(seed);
    const method = METHODS[seed % 4];
    const mirrored = uniformSlope(ground.map(([east, level]) => [-east, level]).reverse(), -25, material);
    const [left, right] = [
      extruded(slope, { method, surface: sphere(x, y, radius) }),
      extruded(mirrored, { method, surface: sphere(-x, y, radius) }),
    ].map(computed);
    expect([right.factorOfSafety, left.azimuth, right.azimuth]).toEqual([
      expect.closeTo(left.factorOfSafety, 3),
      expect.closeTo(270, 3),
      expect.closeTo(90, 3),
    ]);

    // The ends keep their share of the width however wide it is, so only a higher exponent removes them.
    const plane = factor(slope, { method, slices: 200, surface: circle(x, y, radius) });
    const [rounded, blunt] = [5, 20].map((exponent) => {
      const surface = ellipsoid(x, y, radius, 100 * radius, { exponent });
      return Math.abs(computed(extruded(slope, { method, surface })).factorOfSafety / plane - 1);
    });
    expect(blunt).toBeLessThan(Math.min(0.01, rounded));
  },
);

test.each([1, 2])('slope %d: no sphere of a grid is worse than the one that the search finds', (seed) => {
  const { slope, y } = randomSlope(seed);
  const found = computed(
    extruded(slope, { columns: 20, width: 200, surface: { kind: 'search', aspect: 1 } }),
  ).factorOfSafety;
  let least = Infinity;
  for (const east of [0, 2.5, 5, 7.5, 10])
    for (const level of [0.6 * y, 0.8 * y, y, 1.2 * y])
      for (const below of [0, 0.7, 1.5, 3]) {
        const tried = computed(
          extruded(slope, { columns: 20, surface: sphere(east, level, Math.hypot(east, level) + below) }),
        );
        least = Math.min(least, tried.factorOfSafety ?? Infinity);
      }
  expect(found / least).toSatisfy((ratio) => ratio < 1.002 && ratio > 0.96);
});

test.each([1, 2])(
  'hillside %d: no random ellipsoid is worse than the search’s, which does not depend on north',
  (seed) => {
    const site = hillside(seed);
    const random = new Random(seed);
    const search = { surface: { kind: 'search' }, width: 50, columns: 20 };
    const found = computed(site(search)).factorOfSafety;
    const tried = Array.from({ length: 120 }, () => {
      const level = random.between(8, 30);
      const surface = ellipsoid(
        random.between(-14, 2),
        level,
        level + random.between(4, 12),
        random.between(20, 40),
        { north: random.between(-30, 30) },
      );
      const { factorOfSafety, width } = computed(site({ surface, columns: 20 }));
      return width <= 50 ? factorOfSafety : Infinity;
    });
    expect(found / Math.min(...tried)).toSatisfy((ratio) => ratio < 1.002 && ratio > 0.8);
    expect(computed(site(search, (rows) => turnedInPlan(rows, 127))).factorOfSafety / found).toBeCloseTo(
      1,
      1.7,
    );
  },
);

test('any surface gives finite numbers throughout, or no number and a reason', () => {
  const random = new Random(7);
  const statuses = Array.from({ length: 40 }, (_, trial) => {
    const level = random.between(-5, 40);
    const more = {
      north: random.between(-40, 40),
      exponent: random.between(2, 8),
      ...(trial % 3 === 0 && { bearing: random.between(0, 360) }),
    };
    const surface = ellipsoid(
      random.between(-30, 20),
      level,
      Math.abs(level) + random.between(0.1, 14),
      random.between(2, 50),
      more,
    );
    const analysis = { surface, columns: 20, method: METHODS[trial % 4] };
    const result = solveFile(
      trial % 2 ? hillside(trial)(analysis) : extruded(randomSlope(trial).slope, analysis),
    );
    JSON.stringify(result, (key, value) =>
      typeof value === 'number' && !Number.isFinite(value)
        ? expect.unreachable(`${key} in trial ${trial}`)
        : value,
    );
    if (result.status === 'solved') expect(result.values.factorOfSafety).toBeGreaterThan(0);
    else
      expect([result.status, result.values, result.messages[0].severity]).toEqual([
        'no-solution',
        {},
        'error',
      ]);
    return result.status;
  });
  expect(statuses.filter((status) => status === 'solved').length).toSatisfy(
    (count) => count > 10 && count < 40,
  );
});
