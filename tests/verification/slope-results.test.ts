import { ANALYSIS_KINDS, ENGINES, METHOD_NAMES } from '@berm/analyses';
import type { FreeBodyFigure, OverlayFigure, RasterShape } from '@berm/drawing';
import { parseProject } from '@berm/project';
import { describe, expect, test } from 'vitest';
import { mirrored } from '../support/move-project.ts';
import {
  BASE_CIRCLE,
  BASE_GROUND,
  BASE_SLOPE,
  circle,
  circleThrough,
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
  withSection,
} from '../support/slopes.ts';

const COMPLETE = [
  'spencer',
  'morgenstern-price',
  'maksimovic',
  'sarma',
  'sarma-vertical',
  'janbu-generalized',
  'bell',
];

/** Every kind of load at once. */
const BUSY = withSection(BASE_SLOPE, {
  waterTable: { points: line(-30, 2, 4, 2, 20, 6, 60, 6) },
  tensionCrack: { depth: 1.5, waterFill: 1 },
  loads: {
    road: { kind: 'strip', from: 21, to: 30, pressure: 20, pressureEnd: 40 },
    mast: { kind: 'point', at: [14, 7], vertical: 30, horizontal: -10 },
  },
  supports: {
    anchor: { kind: 'anchor', head: [10, 5], tip: [30, 0], tensileCapacity: 80, bondLength: 6 },
    nail: { kind: 'nail', head: [14, 7], tip: [28, 4], tensileCapacity: 60 },
  },
});
const SHAKEN = { surface: BASE_CIRCLE, seismic: { kh: 0.1, kv: 0.03 } };

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

describe('the forces of a solution', () => {
  const files = Object.keys(METHOD_NAMES).flatMap((method) => {
    const file = projectOf(BUSY, { ...SHAKEN, method });
    return [[method, 'left', file] as const, [method, 'right', mirrored(file)] as const];
  });

  test.each(files)('close the polygon of every slice by %s, sliding %s', (method, _way, file) => {
    const result = solveFile(file);
    const { bodies } = result.figures.find(({ kind }) => kind === 'free-bodies') as FreeBodyFigure;
    expect(bodies).toHaveLength(result.values.sliceCount);
    for (const { forces } of bodies) {
      for (const axis of [0, 1]) expect(sum(forces.map(({ force }) => force[axis]))).toBeCloseTo(0, 2);
    }
    const mobilisedAt = result.values.uncorrectedFactor ?? result.values.factorOfSafety;
    if (method === 'ordinary') return;
    const bases = rowsOf(result, 'slices');
    const unspent = bases.map(({ shear, strength }) => strength - shear * mobilisedAt);
    // Each discrete element has a factor of its own, and F is that of the whole base.
    for (const left of method === 'discrete-elements' ? [sum(unspent) / bases.length] : unspent)
      expect(left).toBeCloseTo(0, 2);
  });

  test.each(COMPLETE)('balance the whole mass by %s, in force and in moment', (method) => {
    const result = solve(BUSY, { ...SHAKEN, method });
    const { bodies } = result.figures.find(({ kind }) => kind === 'free-bodies') as FreeBodyFigure;
    const outer = bodies.flatMap(({ forces }) => forces).filter(({ symbol }) => !/^[EX]/.test(symbol));
    const { weight, drivingMoment } = result.values;
    for (const axis of [0, 1])
      expect(Math.abs(sum(outer.map(({ force }) => force[axis])))).toBeLessThan(1e-5 * weight);
    const moment = sum(outer.map(({ at, force }) => (at[0] - 6) * force[1] - (at[1] - 22) * force[0]));
    // Janbu's procedure balances moments over a length, not slice by slice.
    expect(Math.abs(moment / drivingMoment)).toBeLessThan(method === 'janbu-generalized' ? 0.01 : 1e-4);
  });

  test.each(COMPLETE)(
    'give by %s a factor within 2%% of Spencer’s, as Duncan (1996) expects of any complete method',
    (method) => {
      expect(Math.abs(factor(BASE_SLOPE, { surface: BASE_CIRCLE, method }) / 1.847 - 1)).toBeLessThan(0.02);
    },
  );
});

describe('a surface with no trustworthy factor', () => {
  const STEEP = uniformSlope(line(0, 0, 4, 12, 50, 12), -10, soil(20, 20, 33));
  const rootless = { surface: circleThrough(-9, 17, [0, 0]), requiredFactor: 1.3 };

  test('has no Spencer root, and a crack of the depth advised gives it one', () => {
    const result = solve(STEEP, rootless);
    expect(result).toMatchObject({ status: 'no-solution', checks: [] });
    expect(result.values.factorOfSafety).toBeUndefined();
    const [, depth] = /add a tension crack about ([\d.]+) m deep/.exec(result.messages[0].text);
    expect(solve(withSection(STEEP, { tensionCrack: { depth: Number(depth) } }), rootless).status).toBe(
      'solved',
    );
  });

  test('is warned of in a search, when Bishop puts it below the minimum reported', () => {
    const slope = uniformSlope(line(-20, 0, 0, 0, 4, 12, 50, 12), -10, soil(20, 20, 33));
    expect(factor(slope, { method: 'bishop' })).toBeLessThan(0.99 * factor(slope, {}));
    expect(codesOf(solve(slope, {}))).toContain('unsolved-surface-lower');
  });

  test.each([30, 800])('is excluded where mα vanishes at the toe, at %i slices', (slices) => {
    const slope = {
      materials: { sand: soil(19, 0, 40), clay: clay(17, 15) },
      section: {
        regions: {
          sand: { material: 'sand', polygon: [...BASE_GROUND, [60, -2], [-30, -2]] },
          clay: { material: 'clay', polygon: line(-30, -2, 60, -2, 60, -20, -30, -20) },
        },
      },
    };
    const result = solve(slope, { method: 'bishop', slices, surface: circle(8, 11, 22) });
    expect(result).toMatchObject({ status: 'no-solution', values: {} });
    expect(codesOf(result)).toEqual(['m-alpha']);
  });

  test.each([
    ['misses-ground', circle(0, 50, 10)],
    ['leaves-section', circle(10, 30, 55)],
    ['overhang', circle(12, 6, 7)],
  ])('says why: %s', (code, surface) => {
    const result = solve(BASE_SLOPE, { surface });
    expect([result.status, ...codesOf(result)]).toEqual(['no-solution', code]);
  });

  test('is said to be held when active supports exceed the driving force', () => {
    const supports = {
      a: { kind: 'anchor', head: [10, 5], tip: [40, 0], tensileCapacity: 3000, bondLength: 0 },
    };
    const result = solve(withSection(BASE_SLOPE, { supports }), { surface: BASE_CIRCLE, direction: 'left' });
    expect([result.status, ...codesOf(result)]).toEqual(['no-solution', 'held-by-supports']);
  });

  test('has a factor of zero, and fails, where the soil has no strength', () => {
    const result = solve(uniformSlope(BASE_GROUND, -20, soil(19, 0, 0)), {
      surface: BASE_CIRCLE,
      requiredFactor: 1.3,
    });
    expect(result).toMatchObject({
      status: 'solved',
      values: { factorOfSafety: 0 },
      checks: [{ passed: false }],
    });
  });
});

describe('warnings', () => {
  const SUBMERGED = withSection(BASE_SLOPE, { waterTable: { points: line(-30, 15, 60, 15) } });

  test.each([
    ['total-side-forces-under-water', SUBMERGED, { method: 'corps-1' }],
    ['total-side-forces-under-water', SUBMERGED, { method: 'lowe-karafiath' }],
    ['ordinary-with-water', SUBMERGED, { method: 'ordinary' }],
    ['depends-on-axis', BASE_SLOPE, { method: 'bishop', surface: polyline(-3, 0, 1, -2, 17, -1, 26, 10) }],
    ['interslice-tension', uniformSlope(BASE_GROUND, -20, clay(19, 100)), {}],
    [
      'crack-drier-than-ground',
      withSection(BASE_SLOPE, { waterTable: { points: BASE_GROUND }, tensionCrack: { depth: 3 } }),
      {},
    ],
  ])('%s is given where it applies', (code, slope, analysis) => {
    expect(codesOf(solve(slope, { surface: BASE_CIRCLE, ...analysis }))).toContain(code);
  });

  test('an ordinary slope has none', () => {
    expect(solve(BASE_SLOPE, {}).messages.filter(({ severity }) => severity !== 'info')).toEqual([]);
  });
});

describe('checks', () => {
  const ROAD = {
    ...withSection(BASE_SLOPE, {
      loads: { q: { kind: 'strip', from: 22, to: 32, pressure: 30, loadCase: 'road' } },
    }),
    project: { loadCases: { road: { kind: 'variable' } } },
  };

  test('there is none without a required factor or a code', () => {
    expect(solve(BASE_SLOPE, {}).checks).toEqual([]);
  });

  test.each([
    [1.8, true],
    [1.9, false],
  ])('a factor of 1.847 against %d passes: %s', (requiredFactor, passed) => {
    const [check] = solve(BASE_SLOPE, { surface: BASE_CIRCLE, requiredFactor }).checks;
    expect(check).toMatchObject({
      passed,
      effect: requiredFactor,
      utilisation: expect.closeTo(requiredFactor / 1.847, 2),
    });
  });

  test('Eurocode 7 gives the factor of a model with its design values typed in, and names the clause', () => {
    const frictionAngle = (Math.atan(Math.tan((25 * Math.PI) / 180) / 1.25) * 180) / Math.PI;
    const byHand = uniformSlope(BASE_GROUND, -20, soil(19, 10 / 1.25, frictionAngle), {
      loads: { q: { kind: 'strip', from: 22, to: 32, pressure: 30 * 1.3 } },
    });
    const { checks } = solve(ROAD, { designCode: { kind: 'eurocode-7', approach: 'DA3' } });
    expect(checks).toHaveLength(1);
    expect(checks[0]).toMatchObject({ effect: 1, resistance: expect.closeTo(factor(byHand, {}), 4) });
    expect(checks[0].combination).toMatch(/^DA3/);
    expect(checks[0].clause).toMatch(/EN 1997-1/);
  });

  test('of several combinations, the one with the least margin governs', () => {
    const result = solve(ROAD, { designCode: { kind: 'eurocode-7', approach: 'DA1' } });
    const rows = rowsOf(result, 'combinations').sort((a, b) => a.overDesign - b.overDesign);
    expect(rows.length).toBeGreaterThan(1);
    expect(result.checks).toMatchObject([
      { combination: rows[0].combination, utilisation: expect.closeTo(1 / rows[0].overDesign, 5) },
    ]);
  });

  test('an earthquake under a code adds a check of its own, for the worse sign of kv', () => {
    const result = solve(ROAD, { designCode: { kind: 'ntc-2018' }, seismic: { kh: 0.1, kv: 0.05 } });
    const shaken = rowsOf(result, 'combinations').filter(({ kh }) => kh > 0);
    expect(shaken.map(({ kv }) => kv).sort()).toEqual([-0.05, 0.05]);
    expect(result.checks.map(({ id }) => id)).toEqual(['stability', 'stability-seismic']);
    expect(result.checks[1].resistance).toBeCloseTo(Math.min(...shaken.map((row) => row.factor)), 5);
  });

  test('the project’s code applies unless the analysis has its own', () => {
    const coded = { ...ROAD, project: { ...ROAD.project, designCode: { kind: 'ntc-2018' } } };
    expect(solve(coded, {}).checks[0].clause).toMatch(/NTC/);
    expect(solve(coded, { designCode: { kind: 'none' } }).checks).toEqual([]);
  });
});

describe('a result', () => {
  test('is plain JSON, and `compute` gives its values and checks', () => {
    const file = projectOf(BUSY, { requiredFactor: 1.3 });
    const result = solveFile(file);
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);

    const project = parseProject(file);
    const { input } = ANALYSIS_KINDS.slope.resolve(project.analyses.main, project) as { input: unknown };
    const { status, values, checks } = result;
    expect(ENGINES.slope.compute(input)).toEqual({ status, values, checks });
    expect(Object.keys(ANALYSIS_KINDS.slope.values)).toEqual(expect.arrayContaining(Object.keys(values)));
  });

  test.each([false, true])(
    'has a safety map whose least value lies on the critical surface (mirrored: %s)',
    (isMirrored) => {
      const file = projectOf(BASE_SLOPE, {});
      const { values, figures } = solveFile(isMirrored ? mirrored(file) : file);
      const map = (figures.find(({ id }) => id === 'safety-map') as OverlayFigure).shapes[0] as RasterShape;
      const x = (values.exitX + values.entryX) / 2;
      const y = values.centerY - Math.sqrt(values.radius ** 2 - (x - values.centerX) ** 2);
      const [column, row] = [x, y].map((at, axis) => Math.floor((at - map.origin[axis]) / map.cellSize));
      expect(map.values[row * map.columns + column]).toBeCloseTo(values.factorOfSafety, 3);
      expect(Math.min(...map.values.filter((value) => value !== null))).toBeCloseTo(values.factorOfSafety, 3);
    },
  );

  test('tabulates the worst surfaces against the methods asked for', () => {
    const rows = rowsOf(solve(BASE_SLOPE, { compare: ['bishop', 'bell'] }), 'methods');
    expect(rows).toHaveLength(10);
    const [{ bishop }] = rowsOf(solve(BASE_SLOPE, { surface: BASE_CIRCLE, compare: ['bishop'] }), 'methods');
    expect(bishop).toBeCloseTo(1.848, 2);
  });
});
