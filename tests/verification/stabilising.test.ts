import { diagnoseProject, parseProject } from '@berm/project';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  BASE_CIRCLE,
  BASE_GROUND,
  BASE_SLOPE,
  BASE_SOIL,
  clay,
  codesOf,
  factor,
  line,
  polyline,
  projectOf,
  rowsOf,
  soil,
  solve,
  solveFile,
  uniformSlope,
  valuesOf,
  withSection,
} from '../support/slopes.ts';
import {
  CORPS_CIRCLE,
  CORPS_DAM,
  FOOT,
  givenRow,
  KINKED_SLIP,
  KINKED_SLOPE,
  pileRow,
  trenchFile,
  withWorks,
} from '../support/works.ts';
import { factorAnywhere } from './anywhere.ts';

const ON_CIRCLE = { surface: BASE_CIRCLE, method: 'bishop' };
const SECTION = { crossSection: { kind: 'given', plasticMoment: 900 } };
const AT_TOE = { toe: [2, -0.5], retains: 'right', backfill: 'soil' };
const WALL = {
  kind: 'wall',
  ...AT_TOE,
  stemHeight: 3,
  stemThickness: 0.4,
  toeWidth: 0.8,
  heelWidth: 1.5,
  baseThickness: 0.5,
};
const GABIONS = { kind: 'gabions', ...AT_TOE, courses: 4, baseWidth: 3 };
const BLOCK = { kind: 'reinforced-block', ...AT_TOE, height: 6, length: 6, tensileStrength: 40 };
const MESH = { kind: 'mesh', from: 0, to: 20, tensileStrength: 60, punchingStrength: 100, pinBond: 30 };
const TRENCHES = { kind: 'trenches', from: 0, to: 40, depth: 5, spacing: 8, layerDepth: 12 };
const WET = withSection(BASE_SLOPE, { waterTable: { points: BASE_GROUND } });

const errorsOf = (result) =>
  result.messages.filter(({ severity }) => severity === 'error').map(({ code }) => code);

describe('works that reshape the ground give the factor of the same ground drawn by hand', () => {
  test('benches', () => {
    const benches = {
      kind: 'benches',
      toe: [0, 0],
      retains: 'right',
      stepHeight: 5,
      benchWidth: 8,
      faceAngle: (Math.atan(0.5) * 180) / Math.PI,
    };
    const drawn = uniformSlope(line(-30, 0, 0, 0, 10, 5, 18, 5, 28, 10, 60, 10), -20, BASE_SOIL);
    expect(factorAnywhere(withWorks(BASE_SLOPE, { benches }), ON_CIRCLE)).toBeCloseTo(
      factor(drawn, ON_CIRCLE),
      4,
    );
  });

  test('a wall as heavy as the soil, which the slip passes under', () => {
    const drawn = uniformSlope(line(-30, 0, 0, 0, 2.8, 0, 2.8, 3, 6, 3, 20, 10, 60, 10), -20, BASE_SOIL);
    const wall = { ...WALL, unitWeight: 19, resistance: { model: 'rigid' } };
    expect(factorAnywhere(withWorks(BASE_SLOPE, { wall }), ON_CIRCLE)).toBeCloseTo(
      factor(drawn, ON_CIRCLE),
      3,
    );
  });

  test('a reinforced block', () => {
    const block = {
      ...BLOCK,
      toe: [0, 0],
      embedment: 0,
      faceAngle: 45,
      height: 4,
      layerSpacing: 2,
      tensileStrength: 4,
    };
    const layer = (y: number) => ({
      kind: 'geosynthetic',
      head: [y, y],
      tip: [y + 6, y],
      tensileStrength: 4,
      bond: { model: 'soil', interaction: 0.8 },
    });
    const drawn = uniformSlope(line(-30, 0, 0, 0, 4, 4, 8, 4, 20, 10, 60, 10), -20, BASE_SOIL, {
      supports: { a: layer(1), b: layer(3) },
    });
    const analysis = { surface: polyline(0, 0, 6, 4) };
    expect(factorAnywhere(withWorks(BASE_SLOPE, { block }), analysis)).toBeCloseTo(
      factor(drawn, analysis),
      4,
    );
  });
});

describe('a slip through a wall', () => {
  const through = { method: 'janbu', surface: polyline(2.8, 1, 3.2, 1, 25, 10) };

  test('is refused by a rigid one', () => {
    expect(
      codesOf(solve(withWorks(BASE_SLOPE, { wall: { ...WALL, resistance: { model: 'rigid' } } }), through)),
    ).toContain('high-strength');
  });

  test('meets the strength of a shearable one', () => {
    const wall = { ...WALL, resistance: { model: 'shearable', stress: 150 } };
    expect(rowsOf(solve(withWorks(BASE_SLOPE, { wall }), through), 'slices')[0]).toMatchObject({
      cohesion: 150,
      frictionAngle: 0,
    });
  });

  test('meets its diagram as a level force on the wedge behind it', () => {
    const result = solve(
      withWorks(BASE_SLOPE, { wall: { ...WALL, resistance: { model: 'given', force: 80 } } }),
      through,
    );
    const { factorOfSafety: F } = valuesOf(result);
    const weight = rowsOf(result, 'slices').reduce(
      (sum, slice) => sum + (slice.x > 3.2 ? slice.weight : 0),
      0,
    );
    const [alpha, push] = [Math.atan2(9, 21.8), 80 / F];
    const strength =
      10 * Math.hypot(9, 21.8) +
      (weight * Math.cos(alpha) + push * Math.sin(alpha)) * Math.tan((25 * Math.PI) / 180);
    expect(strength / F).toBeCloseTo(weight * Math.sin(alpha) - push * Math.cos(alpha), 1);
  });

  test.each(['base-shear', 'interslice'])(
    'does not make the wall’s own body the critical mass, as %s',
    (mode) => {
      const values = valuesOf(solve(withWorks(BASE_SLOPE, { gabions: GABIONS }), { works: { mode } }));
      expect(values.factorOfSafety).toBeGreaterThan(1.3);
      expect(values.entryX).toBeGreaterThan(15);
    },
  );
});

describe('pile rows', () => {
  test('add nothing where the slip passes under them, or they stand outside the mass', () => {
    const works = { short: pileRow(10, 5, { length: 3, ...SECTION }), behind: pileRow(40, 10, SECTION) };
    expect(factor(withWorks(BASE_SLOPE, works), ON_CIRCLE)).toBeCloseTo(factor(BASE_SLOPE, ON_CIRCLE), 3);
  });

  test.each([
    { model: 'computed' },
    { model: 'broms' },
    { model: 'ito-matsui' },
    { model: 'shear', stress: 5000 },
  ])('that barely pass the slip hold next to nothing, by $model', (resistance) => {
    const held = (length: number) =>
      rowsOf(
        solve(withWorks(BASE_SLOPE, { row: pileRow(10, 5, { length, resistance, ...SECTION }) }), ON_CIRCLE),
        'works',
      )[0].resistance;
    expect(held(6.7)).toBeLessThan(0.1 * held(18));
  });

  test('are gripped by bedrock', () => {
    const rock = { material: 'rock', polygon: line(-30, -3, 60, -3, 60, -20, -30, -20) };
    const { section, materials } = uniformSlope(BASE_GROUND, -3, BASE_SOIL);
    const slope = {
      materials: { ...materials, rock: { unitWeight: 24, strength: { model: 'bedrock' } } },
      section: { regions: { ...(section.regions as object), rock } },
    };
    const [row] = rowsOf(
      solve(withWorks(slope, { row: pileRow(10, 5, { length: 11, ...SECTION }) }), ON_CIRCLE),
      'works',
    );
    expect(row.limit).toBe('Plastic moment');
  });

  test.each(['spencer', 'morgenstern-price', 'janbu', 'zeng-liang'])(
    'of no strength leave each part at the factor of the whole, by %s',
    (method) => {
      const analysis = { method, surface: KINKED_SLIP };
      const works = { upper: givenRow(26, 8, 0), lower: givenRow(20, 5, 0) };
      const result = solve(withWorks(KINKED_SLOPE, works), { ...analysis, works: { mode: 'interslice' } });
      const factors = rowsOf(result, 'work-parts').flatMap(({ factorUpslope, factorDownslope }) => [
        factorUpslope,
        factorDownslope,
      ]);
      expect(factors).toHaveLength(4);
      for (const each of factors) expect(each).toBeCloseTo(factor(KINKED_SLOPE, analysis), 3);
    },
  );

  test('between slices, with no target, give the factor under a level force of their resistance', () => {
    const analysis = { method: 'janbu', surface: KINKED_SLIP };
    const pushed = withSection(KINKED_SLOPE, {
      loads: { push: { kind: 'point', at: [22, 3], vertical: 0, horizontal: 120 } },
    });
    const rows = withWorks(KINKED_SLOPE, { upper: givenRow(26, 8, 50), lower: givenRow(20, 5, 70) });
    expect(factorAnywhere(rows, { ...analysis, works: { mode: 'interslice' } })).toBeCloseTo(
      factor(pushed, analysis),
      3,
    );
  });

  test('that are strong and high on the slope do not hide the part below them', () => {
    const slope = withWorks(BASE_SLOPE, { row: givenRow(24, 10, 3000) });
    const result = solve(slope, { surface: BASE_CIRCLE });
    expect(codesOf(result)).toContain('part-downslope-weaker');
    expect(factor(slope, { surface: BASE_CIRCLE, works: { mode: 'interslice' } })).toBeCloseTo(
      result.values.factorDownslope,
      6,
    );
  });

  test('take no more by arching than their section can carry', () => {
    const row = pileRow(22, 6, {
      resistance: { model: 'arching', passingShare: 0 },
      crossSection: { kind: 'given', plasticMoment: 300 },
    });
    const [{ force, resistance }] = rowsOf(
      solve(withWorks(KINKED_SLOPE, { row }), { method: 'zeng-liang', surface: KINKED_SLIP }),
      'works',
    );
    expect(force).toBeCloseTo(resistance, 2);
  });

  test('are charted against position and strength as they would act if they were there', () => {
    const analysis = {
      method: 'janbu',
      surface: KINKED_SLIP,
      works: { target: 1.4, chartsPosition: true, strengths: [[150]] },
    };
    const result = solve(KINKED_SLOPE, analysis);
    const at22 = rowsOf(result, 'positions').find(({ x }) => x === 22);
    expect([at22.upslope, at22.downslope]).toEqual([1.4, expect.closeTo(1.335, 3)]);
    expect(result.figures.map(({ id }) => id)).toEqual(
      expect.arrayContaining(['position-least', 'position-mean']),
    );
  });
});

test('a mesh holds a skin by its pressure, and does nothing for a slip below its pins', () => {
  const sand = uniformSlope(line(-100, 0, 0, 0, 2000, 1000, 2100, 1000), -20, soil(20, 0, 30));
  const skin = (depth: number) => ({
    method: 'janbu',
    surface: polyline(-2 * depth, 0, 0, -depth, 2000, 1000 - depth, 2000 + depth, 1000),
    slices: 400,
  });
  const meshed = withWorks(sand, { mesh: { ...MESH, to: 2000, pinBond: 100 } });
  const [F, beta] = [factor(meshed, skin(1)), Math.atan(0.5)];
  const pressure = (8 * 60 * 0.05) / (3 * Math.hypot(1, 0.2));
  expect(
    ((20 * Math.cos(beta) ** 2 + pressure / F) * Math.tan(Math.PI / 6)) /
      (20 * Math.sin(beta) * Math.cos(beta)),
  ).toBeCloseTo(F, 2);
  expect(factor(meshed, skin(4))).toBeCloseTo(factor(sand, skin(4)), 6);
});

describe('water', () => {
  test('trenches help more as they close up, and never as much as no water at all', () => {
    const factors = [40, 8, 2].map((spacing) =>
      factorAnywhere(withWorks(WET, { trenches: { ...TRENCHES, spacing } }), ON_CIRCLE),
    );
    const all = [factor(WET, ON_CIRCLE), ...factors, factor(BASE_SLOPE, ON_CIRCLE)];
    expect(all).toEqual(all.toSorted((a, b) => a - b));
    expect(new Set(all).size).toBe(5);
  });

  test('trenches under a pond do nothing', () => {
    const flooded = withSection(BASE_SLOPE, { waterTable: { points: line(-30, 15, 60, 15) } });
    expect(factor(withWorks(flooded, { trenches: TRENCHES }), ON_CIRCLE)).toBeCloseTo(
      factor(flooded, ON_CIRCLE),
      3,
    );
  });

  test('a target that drainage cannot reach has no spacing', () => {
    const result = solveFile(trenchFile({ requiredFactor: 2 }));
    expect([result.status, result.messages[0].text]).toEqual([
      'no-solution',
      expect.stringContaining('1.887'),
    ]);
  });

  test('piezometers give the water table through their levels, on a date or at their highest', () => {
    const piezometer = (x: number, y: number, winter: number) => ({
      at: [x, y],
      readings: { a: { date: '2024-01-01', level: winter }, b: { date: '2024-01-11', level: winter - 2 } },
    });
    const read = withSection(BASE_SLOPE, {
      piezometers: { toe: piezometer(0, 0, 0), crest: piezometer(20, 10, 6) },
    });
    const drawn = (fall: number) =>
      factor(
        withSection(BASE_SLOPE, {
          waterTable: { points: line(-30, -fall, 0, -fall, 20, 6 - fall, 60, 6 - fall) },
        }),
        ON_CIRCLE,
      );
    const by = (water: object) => factorAnywhere(read, { ...ON_CIRCLE, piezometers: water });
    expect(by({})).toBeCloseTo(drawn(0), 6);
    expect(by({ reading: 'latest' })).toBeCloseTo(drawn(2), 6);
    expect(by({ reading: 'dated', date: '2024-01-06' })).toBeCloseTo(drawn(1), 6);
    expect(errorsOf(solve(read, { piezometers: { reading: 'dated', date: '2025-01-01' } }))).toEqual([
      'no-readings',
    ]);
  });
});

describe('a drawdown', () => {
  const fallen = (more: object = {}) => ({ surface: CORPS_CIRCLE, drawdown: { level: 24 * FOOT }, ...more });
  const ofSoil = (more: object) => ({
    ...CORPS_DAM,
    materials: { soil: { ...CORPS_DAM.materials.soil, ...more } },
  });

  test('of soil that drains freely is the drained slope under the low water', () => {
    const free = ofSoil({ rapidLoading: { model: 'free-draining' }, saturatedUnitWeight: 23 });
    const low = withSection(free, { waterTable: { points: line(-20, 24 * FOOT, 130, 24 * FOOT) } });
    expect(factor(free, fallen())).toBeCloseTo(factor(low, { surface: CORPS_CIRCLE }), 3);
  });

  test('divides the undrained strength by the code’s factor, and consolidates with none', () => {
    const drawdown = { level: 24 * FOOT, method: 'lowe-karafiath' };
    const coded = factor(
      CORPS_DAM,
      fallen({ drawdown, designCode: { kind: 'eurocode-7', approach: 'DA3' } }),
    );
    expect(1.4 * coded).toBeCloseTo(factor(CORPS_DAM, fallen({ drawdown })), 3);
  });

  test('does not let an su that depends on the stress grow', () => {
    const slope = ofSoil({
      rapidLoading: undefined,
      strength: { model: 'shansep', ratio: 0.3, overconsolidation: 1, exponent: 0.8 },
    });
    const suOf = (analysis: object) =>
      rowsOf(solve(slope, { method: 'bishop', ...analysis }), 'slices').find(({ x }) => x > 60);
    const [after, before] = [suOf(fallen()), suOf({ surface: CORPS_CIRCLE })];
    expect(after.cohesion).toBeCloseTo(before.cohesion, -0.7);
  });

  test.each([
    ['drainage-not-stated', ofSoil({ rapidLoading: undefined }), {}],
    [
      'envelopes-out-of-order',
      ofSoil({ rapidLoading: { model: 'r-envelope', cohesion: 50, frictionAngle: 35 } }),
      {},
    ],
    ['nothing-to-draw-down', CORPS_DAM, { drawdown: { level: 40 } }],
    ['nothing-to-draw-down', BASE_SLOPE, { drawdown: { level: 2, method: 'effective-stress' } }],
    ['drawdown-disagrees', CORPS_DAM, { drawdown: { level: 5, points: line(-20, 9, 130, 9) } }],
    ['stages-conflict', CORPS_DAM, { method: 'discrete-elements' }],
  ])('is refused as %s', (code, slope, more) => {
    expect(errorsOf(solve(slope, fallen(more)))).toEqual([code]);
  });
});

describe('cyclic effects', () => {
  const cyclic = { peakAcceleration: 0.3, cycles: { kind: 'given', count: 20 } };
  const sand = (cycles: number) => ({
    ...WET,
    materials: {
      soil: soil(20, 10, 34, {
        cyclic: { model: 'sand', relativeDensity: 0.5, liquefaction: [[0.2, cycles]] },
      }),
    },
  });

  test('lower the factor during the shaking, and after it with no inertia', () => {
    const by = (seismic: object) => factorAnywhere(sand(60), { ...ON_CIRCLE, seismic });
    expect(by({ kh: 0.1, cyclic })).toBeLessThan(0.95 * by({ kh: 0.1 }));
    expect(by({ kh: 0.1, cyclic: { ...cyclic, when: 'after' } })).toBe(by({ cyclic }));
    expect(by({ cyclic })).toBeLessThan(0.95 * by({}));
  });

  test('warn of liquefaction', () => {
    expect(codesOf(solve(sand(10), { ...ON_CIRCLE, seismic: { cyclic } }))).toContain('liquefies');
  });
});

describe('discrete elements', () => {
  const by = (material: object) =>
    solve(uniformSlope(BASE_GROUND, -20, material), { method: 'discrete-elements', surface: BASE_CIRCLE });

  test('collapse where a brittle soil cannot stand at its residual strength, though its peak would hold', () => {
    const [ductile, brittle] = [
      by(soil(19, 5, 20)),
      by(soil(19, 5, 20, { residual: { frictionAngle: 12 } })),
    ];
    expect(ductile.values.factorOfSafety).toBeGreaterThan(1.2);
    expect(codesOf(brittle)).toContain('blocks-collapse');
    expect(brittle.values.factorOfSafety).toBeLessThan(0.8);
  });

  test('give a factor below 1, near Bishop’s, to a slope that cannot stand', () => {
    const weak = clay(19, 20);
    const bishop = factor(uniformSlope(BASE_GROUND, -20, weak), ON_CIRCLE);
    expect(Math.abs(by(weak).values.factorOfSafety / bishop - 1)).toBeLessThan(0.05);
  });
});

test.each([
  [
    'piles-without-gaps',
    pileRow(10, 5, { spacing: 1, resistance: { model: 'ito-matsui' }, ...SECTION }),
    'spacing',
  ],
  [
    'arching-needs-zeng-liang',
    pileRow(10, 5, { resistance: { model: 'arching', passingShare: 0.5 } }),
    'resistance',
  ],
  ['bad-pile-section', pileRow(10, 5), 'crossSection'],
  ['work-misplaced', givenRow(90, 5, 100), 'head'],
  ['work-misplaced', { ...WALL, toe: [-10, 2] }, 'work'],
  ['gabions-too-narrow', { ...GABIONS, baseWidth: 1.5 }, 'setback'],
  ['trench-below-base', { ...TRENCHES, layerDepth: 2 }, 'layerDepth'],
  ['missing-material', { ...WALL, backfill: 'gone' }, 'backfill'],
])('a bad work is refused as %s, at its field', (code, work, field) => {
  const { status, messages } = solve(withWorks(BASE_SLOPE, { work }), {});
  expect([status, messages.find((message) => message.code === code)?.path.at(-1)]).toEqual([
    'invalid',
    field,
  ]);
});

test('an analysis that does not count the works says so, and a slope does not', () => {
  const file: any = projectOf(withWorks(BASE_SLOPE, { gabions: GABIONS }), {});
  const uncounted = () =>
    diagnoseProject(parseProject(file)).filter(({ code }) => code === 'work-not-counted');
  expect(uncounted()).toEqual([]);
  file.analyses.wall = {
    kind: 'embedded-wall',
    section: 'main',
    at: [30, 10],
    retains: 'right',
    excavation: 2,
  };
  expect(uncounted()).toMatchObject([{ path: ['analyses', 'wall'] }]);
});

test('any mix of works, water and stages gives a finite factor or a reason', () => {
  const at = fc.integer({ min: 1, max: 19 });
  const onFace = (work: object) => at.map((x) => ({ ...work, toe: [x, x / 2 - 1] }));
  const resistances = [
    { model: 'computed' },
    { model: 'broms' },
    { model: 'ito-matsui' },
    { model: 'shear', stress: 400 },
    { model: 'given', force: 200, shape: 'computed' },
  ];
  const work = fc.oneof(
    fc
      .tuple(at, fc.constantFrom(...resistances), fc.integer({ min: 2, max: 25 }))
      .map(([x, resistance, length]) => pileRow(x, x / 2, { resistance, length, ...SECTION })),
    onFace(WALL),
    onFace(GABIONS),
    onFace(BLOCK),
    onFace({ kind: 'benches', retains: 'right', stepHeight: 3, benchWidth: 3, faceAngle: 50 }),
    fc.constantFrom(MESH, TRENCHES),
  );
  const analysis = fc.record({
    method: fc.constantFrom('spencer', 'janbu', 'zeng-liang', 'morgenstern-price'),
    works: fc.constantFrom(
      {},
      { mode: 'interslice' },
      { mode: 'interslice', target: 1.5, chartsPosition: true },
    ),
    extra: fc.constantFrom(
      {},
      { seismic: { kh: 0.1, staged: true } },
      { drawdown: { level: 1, method: 'effective-stress' } },
      { designCode: { kind: 'eurocode-7' } },
    ),
  });
  const pond = withSection(BASE_SLOPE, { waterTable: { points: line(-30, 4, 60, 4) } });
  let solved = 0;
  fc.assert(
    fc.property(fc.array(work, { minLength: 1, maxLength: 3 }), analysis, (works, { extra, ...options }) => {
      const result = solve(withWorks(pond, Object.fromEntries(works.entries())), { ...options, ...extra });
      expect(JSON.parse(JSON.stringify(result))).toEqual(result);
      if (result.status === 'solved') solved++;
      else expect(errorsOf(result)).not.toEqual([]);
    }),
    { seed: 11, numRuns: 40 },
  );
  expect(solved).toBeGreaterThan(30);
});
