import { applyEdits, mirrorSection } from '@berm/editing';
import { parseProject } from '@berm/project';
import { describe, expect, test } from 'vitest';
import { BASE_SPOTS, ellipsoid, extruded, sphere, spotsOf, surveyed, valuesIn } from '../support/columns.ts';
import {
  BASE_GROUND,
  BASE_SLOPE,
  clay,
  codesOf,
  line,
  rowsOf,
  soil,
  solveFile,
  uniformSlope,
} from '../support/slopes.ts';

const box = (left: number, right: number, bottom: number, top: number) =>
  line(left, bottom, right, bottom, right, top, left, top);
const steps = (from: number, to: number, step: number) =>
  Array.from({ length: (to - from) / step + 1 }, (_, i) => from + i * step);

// The expected values are from a separate program: 360 midpoint columns each way, in east and north, on the exact surfaces.
describe('a lopsided hillside gives the factors and directions of Bishop, Janbu and Spencer', () => {
  const ground = (east: number, north: number) =>
    5 + 5 * Math.tanh((east - 10 + north / 4) / 8) + 0.06 * north;
  const spots = spotsOf(ground, steps(-30, 50, 1), steps(-44, 44, 2));
  const plane = (level: number, eastward: number, northward: number) =>
    spotsOf((east, north) => level + eastward * east + northward * north, [-30, 50], [-44, 44]);
  const materials = {
    soil: soil(18, 10, 28, { saturatedUnitWeight: 20 }),
    lower: soil(21, 6, 20),
    seam: soil(19, 2, 12),
    rock: { unitWeight: 22, strength: { model: 'bedrock' } },
  };
  const floor = plane(-1, 0.08, 0.1);
  const surface = ellipsoid(5, 20, 22, 30, { north: 1, bearing: 255, exponent: 3 });
  const planLoads = {
    yard: { kind: 'area', pressure: 120, outline: box(14, 20, 3, 10) },
    stay: { kind: 'force', east: 15.03, north: -4.03, vertical: 1500, eastward: -800, northward: 1200 },
  };
  test.each([
    [
      'layers, water and an earthquake',
      { waterTable: plane(4, 0.05, 0.02), strata: { s: { material: 'lower', spots: plane(1, 0.1, -0.1) } } },
      { seismic: { kh: 0.15, kv: 0.05 } },
      [1.0052, 0.9366, 1.0093],
      [249.6, 249.5, 249.5],
    ],
    [
      'a dipping seam',
      { weakSurfaces: { w: { material: 'seam', spots: floor } } },
      { surface },
      [1.5672, 1.4835, 1.5628],
      [247.6, 247.5, 247.3],
    ],
    [
      'bedrock and a pond',
      { waterTable: plane(5, 0, 0), strata: { s: { material: 'rock', spots: floor } } },
      { surface },
      [2.0268, 1.8575, 2.0218],
      [247.9, 247.7, 247.4],
    ],
    ['loads in plan', {}, { planLoads }, [1.8532, 1.7114, 1.8526], [252.8, 253.4, 252.8]],
  ])('with %s', (_name, survey, analysis, factors, azimuths) => {
    const file = surveyed(
      { spots, ...survey },
      { surface: sphere(5, 20, 22, { north: 1 }), ...analysis },
      materials,
    );
    const rows = rowsOf(solveFile(file), 'methods').slice(0, 3);
    expect(rows.map(({ factor }) => factor)).toEqual(factors.map((each) => expect.closeTo(each, 2)));
    expect(rows.map(({ azimuth }) => azimuth)).toEqual(azimuths.map((each) => expect.closeTo(each, 0)));
  });
});

describe('a search', () => {
  const materials = { soil: soil(19, 20, 28), seam: soil(19, 0, 10) };

  // The separate program gives 1.662 by Bishop and 1.731 by Spencer for a slide 50 m wide that leaves the seam by its ramp.
  test('finds the wedge on a weak line that ends underground', () => {
    const weakLines = { w: { material: 'seam', points: line(2, -1, 22, -1) } };
    const slope = { ...uniformSlope(BASE_GROUND, -20, materials.soil, { weakLines }), materials };
    const result = solveFile(extruded(slope, { width: 50 }));
    const [bishop, , spencer] = rowsOf(result, 'methods').map(({ factor }) => factor);
    expect([bishop, spencer]).toEqual([expect.closeTo(1.662, 1.5), expect.closeTo(1.731, 1.5)]);
    expect(codesOf(result)).not.toContain('search-at-limit');
  });

  test('finds that wedge on a survey, where it may be wider than the seam', () => {
    const weakSurfaces = { w: { material: 'seam', spots: spotsOf(() => -1, [2, 22], [-25, 25]) } };
    const { factorOfSafety } = valuesIn(surveyed({ spots: BASE_SPOTS, weakSurfaces }, {}, materials));
    expect(factorOfSafety / 1.662).toSatisfy((ratio) => ratio > 0.93 && ratio < 1.01);
  });

  test('finds a pit 16 m across in a site of a square kilometre, as it does in a small one', () => {
    const hill = (east: number) => Math.min(40, Math.max(0, (east - 300) / 3));
    const pit = [...spotsOf(() => 0, [129, 145], [235, 251]), ...spotsOf(() => -4, [131, 143], [237, 249])];
    const [wide, near] = [
      spotsOf(hill, [0, 300, 420, 1000], [0, 1000]),
      spotsOf(hill, [100, 180], [200, 280]),
    ].map((spots) => valuesIn(surveyed({ spots: [...spots, ...pit] }, {}, { soil: soil(19, 5, 30) })));
    expect(wide.length).toBeLessThan(6);
    expect(wide.factorOfSafety / near.factorOfSafety).toBeCloseTo(1, 1.5);
  });

  describe('under loads in plan on level clay', () => {
    const flat = uniformSlope(line(0, 0, 200, 0), -20, clay(19, 25));
    // Fellenius's circle under the edge of a load carries 5.52·su.
    const isBearingFailure = (factor: number) =>
      factor > (0.99 * 5.52 * 25) / 200 && factor < (1.04 * 5.52 * 25) / 200;
    const heavy = (outline: number[][]) => ({ kind: 'area', pressure: 200, outline });

    test('finds the one heavy pad among many light ones', () => {
      const light = steps(1, 11, 1).map((i) => [
        `a${i}`,
        { kind: 'area', pressure: 60, outline: box(15 * i, 15 * i + 8, 30, 40) },
      ]);
      const planLoads = { ...Object.fromEntries(light), pad: heavy(box(40, 42, 7, 9)) };
      expect(valuesIn(extruded(flat, { planLoads })).factorOfSafety).toSatisfy(isBearingFailure);
    });

    test('lets a footing that runs along the section fail to its side', () => {
      const surface = { kind: 'search', minDepth: 0.6 };
      const found = valuesIn(extruded(flat, { surface, planLoads: { wall: heavy(box(40, 80, 7, 8.5)) } }));
      expect(found.factorOfSafety).toSatisfy(isBearingFailure);
      expect(Math.abs(Math.cos((found.azimuth * Math.PI) / 180))).toBeGreaterThan(0.99);
    });
  });

  test('says what blunt ends would give, and warns where they would fail a slope that passes', () => {
    const searched = valuesIn(extruded(BASE_SLOPE, { width: 40, surface: { kind: 'search', exponent: 6 } }));
    expect(searched.bluntFactor).toBeUndefined();
    const severities = [1.5, 1.73].map((requiredFactor) => {
      const { values, messages } = solveFile(extruded(BASE_SLOPE, { width: 40, requiredFactor }));
      expect(values.bluntFactor).toBeCloseTo(searched.factorOfSafety, 2);
      return messages.find(({ code }) => code === 'blunt-ends-lower')?.severity;
    });
    expect(severities).toEqual(['info', 'warning']);
  });
});

test.each([
  ['a given surface', ellipsoid(6, 22, 24, 30, { bearing: 262 })],
  ['the ranges of a search', { kind: 'search', entry: [30, 35], exit: [-8, -4] }],
])('mirroring a section takes along its loads in plan and %s', (_name, surface) => {
  const planLoads = {
    yard: { kind: 'area', pressure: 60, outline: box(20, 26, -3, 8) },
    stay: { kind: 'force', east: 15.1, north: 2, vertical: 500, eastward: -900, northward: 300 },
  };
  const project = parseProject(extruded(BASE_SLOPE, { surface, planLoads, width: 60 }));
  const mirrored = parseProject(applyEdits(project, mirrorSection(project, 'main')));
  const [before, after] = [project, mirrored].map(valuesIn);
  expect(after.factorOfSafety / before.factorOfSafety).toBeCloseTo(1, 2);
  expect(before.azimuth + after.azimuth).toBeCloseTo(360, -0.5);
  expect(applyEdits(mirrored, mirrorSection(mirrored, 'main'))).toEqual(project);
});
