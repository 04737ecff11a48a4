import { describe, expect, test } from 'vitest';
import { EXAMPLES } from '../support/examples.ts';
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
  rowsOf,
  soil,
  solve,
  solveFile,
  uniformSlope,
  valuesOf,
  withSection,
} from '../support/slopes.ts';
import { givenRow, pileRow, withWorks } from '../support/works.ts';
import { factorAnywhere } from './anywhere.ts';

const WATER = 9.81;
const ON_CIRCLE = { surface: BASE_CIRCLE, method: 'bishop' };
const GABIONS = {
  kind: 'gabions',
  toe: [2, -0.5],
  retains: 'right',
  backfill: 'soil',
  courses: 4,
  baseWidth: 3,
};
const PILES = pileRow(10, 5, { length: 14, crossSection: { kind: 'given', plasticMoment: 5000 } });
const TRENCHES = { kind: 'trenches', from: 12, to: 40, depth: 5, spacing: 8, layerDepth: 12 };

const waterAt = (level: number) => ({ waterTable: { points: line(-30, level, 60, level) } });
const resistanceOf = (slope, analysis: object) => rowsOf(solve(slope, analysis), 'works')[0].resistance;

describe('under still water, works hold as they do in dry ground of the buoyant weight', () => {
  const buoyant = uniformSlope(BASE_GROUND, -20, soil(19 - WATER, 3, 25));
  const sunk = (level: number) => uniformSlope(BASE_GROUND, -20, soil(19, 3, 25), waterAt(level));
  const expectAlike = (wet, dry) => {
    expect(wet.factorOfSafety).toBeCloseTo(dry.factorOfSafety, 2);
    expect(wet.worksForce).toBeCloseTo(dry.worksForce, 0);
  };

  test.each([
    ['janbu', 'base-shear', polyline(2, 0.1, 5, 1.4, 24, 10)],
    ['janbu', 'interslice', polyline(2, 0.1, 5, 1.4, 24, 10)],
    ['bishop', 'base-shear', circleThrough(-1, 32, [2, 0.1])],
  ])('a wall that the slip rises through, by %s as %s', (method, mode, surface) => {
    const analysis = { method, surface, works: { mode } };
    const dry = solve(withWorks(buoyant, { wall: { ...GABIONS, unitWeight: 22 - WATER } }), analysis);
    for (const level of [12, 50]) {
      const wet = solve(withWorks(sunk(level), { wall: { ...GABIONS, unitWeight: 22 } }), analysis);
      expectAlike(valuesOf(wet), valuesOf(dry));
    }
  });

  test.each([{ mode: 'interslice' }, { mode: 'interslice', target: 3 }, { mode: 'base-shear' }])(
    'a row that takes all of the soil’s thrust, as %o',
    (works) => {
      const analysis = { method: 'janbu', surface: BASE_CIRCLE, works };
      const [wet, dry] = [sunk(12), buoyant].map((slope) =>
        valuesOf(solve(withWorks(slope, { row: givenRow(17, 8.5, 600) }), analysis)),
      );
      expectAlike(wet, dry);
      expect(wet.factorDownslope).toBeCloseTo(dry.factorDownslope, 2);
    },
  );
});

describe.each([
  ['dry', {}, {}],
  ['with water behind it', { waterTable: { points: line(-30, 0, 2, 0, 5, 3, 60, 7) } }, {}],
  ['under a pond', waterAt(6), {}],
  ['in an earthquake', {}, { seismic: { kh: 0.1 } }],
])('discrete elements on a slip through a wall, %s', (_, section, analysis) => {
  const slope = withWorks(uniformSlope(BASE_GROUND, -20, soil(19, 15, 30), section), { GABIONS });

  test.each([0.1, 0.9])(
    'stand near Spencer’s factor where it leaves the wall at a level of %d m',
    (level) => {
      const by = (method: string) =>
        solve(slope, { ...analysis, method, surface: circleThrough(-1, 32, [2, level]) });
      const blocks = by('discrete-elements');
      expect(codesOf(blocks)).not.toContain('blocks-collapse');
      expect(valuesOf(blocks).factorOfSafety / valuesOf(by('spencer')).factorOfSafety).toBeCloseTo(1, 1);
    },
  );
});

test.each([undefined, 1.3, 2])(
  'between slices, a wall passes no false thrust to the soil at its toe, for a target of %s',
  (target) => {
    const factorOf = (works: object, hasPiles: boolean) => {
      const file = structuredClone(EXAMPLES['stabilised-hillside']);
      file.sections.main.works.piles.enabled = hasPiles;
      file.analyses = { main: { ...file.analyses.main, works } };
      return valuesOf(solveFile(file)).factorOfSafety;
    };
    // A wall alone holds much the same either way, and piles can only add to it.
    const wallAlone = factorOf({ mode: 'interslice', target }, false);
    expect(wallAlone).toBeCloseTo(factorOf({ mode: 'base-shear' }, false), 1);
    expect(factorOf({ mode: 'interslice', target }, true)).toBeGreaterThan(wallAlone);
  },
);

test('a pond adds nothing to Ito and Matsui’s load in clay', () => {
  const row = { ...PILES, length: 40, resistance: { model: 'ito-matsui' } };
  const slope = withWorks(uniformSlope(BASE_GROUND, -40, clay(19, 30), waterAt(60)), { row });
  const [{ depth, resistance }] = rowsOf(solve(slope, { ...ON_CIRCLE, surface: circle(6, 22, 20) }), 'works');
  const cohesive = 30 * (3 * (3 * Math.log(1.5) + Math.tan(Math.PI / 8) / 2) - 2);
  expect(resistance).toBeCloseTo((cohesive * depth + (19 * depth ** 2) / 2) / 3, 0);
});

test('an earthquake lightens a wall, and tips it by its own inertia', () => {
  // A block 2 m wide and 4 m high, of 160 kN/m, with a slip just above its base.
  // The inertia of the 156 kN/m above the slip is part of the thrust.
  const block = {
    ...GABIONS,
    toe: [0, 0],
    embedment: 0,
    courses: 1,
    courseHeight: 4,
    baseWidth: 2,
    unitWeight: 20,
  };
  const on = (frictionAngle: number) =>
    withWorks(uniformSlope(BASE_GROUND, -20, soil(19, 0, frictionAngle)), { block });
  const analysis = {
    method: 'janbu',
    surface: polyline(0, 0.1, 2, 0.1, 24, 10),
    seismic: { kh: 0.2, kv: -0.1 },
  };
  const arm = 0.1 + 3.9 / 3;
  expect(resistanceOf(on(25), analysis)).toBeCloseTo(
    0.9 * 160 * Math.tan((25 * Math.PI) / 180) - 0.2 * (160 - 156),
    1,
  );
  expect(resistanceOf(on(42), analysis)).toBeCloseTo((0.9 * 160 * 1 - 0.2 * 160 * 2) / arm + 0.2 * 156, 1);
});

describe('gabions that hold a step in sand', () => {
  const gabions = { ...GABIONS, toe: [0, -0.5], courses: 5, courseHeight: 1.1, baseWidth: 2, setback: 0.2 };
  const step = withWorks(uniformSlope(line(-30, 0, 0.8, 0, 0.8, 5, 40, 5), -15, soil(19, 0, 32)), {
    gabions,
  });
  const fromHeel = (entry: number) => ({
    method: 'janbu',
    surface: polyline(-0.86, 0, 0, -0.495, 2, -0.495, entry, 5),
  });

  test('warn of the wedge from their heel, which no circle follows', () => {
    const { values, messages } = solve(step, { method: 'bishop' });
    const drawn = Math.min(...[5, 5.5, 6, 6.5, 7, 7.5, 8].map((entry) => factor(step, fromHeel(entry))));
    expect(drawn).toBeLessThan(0.9 * values.factorOfSafety);
    const [warned] = /\d\.\d{3}/.exec(messages.find(({ code }) => code === 'wedge-behind-work').text);
    expect(Number(warned)).toBeCloseTo(drawn, 2);
  });

  test('do not yield on a circle that takes in next to no soil', () => {
    const yieldOn = (analysis: object) =>
      valuesOf(solve(step, { ...analysis, seismic: { findYield: true } })).yieldCoefficient;
    expect(yieldOn({ method: 'bishop' })).toBeGreaterThan(yieldOn(fromHeel(6.5)));
  });
});

test('the pins of a mesh on a steep face hold only where they pass the slip', () => {
  const mesh = {
    kind: 'mesh',
    from: 0,
    to: 2,
    tensileStrength: 1000,
    punchingStrength: 1000,
    pinBond: 60,
    pinSpacing: 2,
    pinLength: 2,
  };
  const cliff = withWorks(uniformSlope(line(-20, 0, 0, 0, 2, 12, 40, 12), -10, soil(20, 15, 30)), { mesh });
  const analysis = { method: 'janbu', surface: polyline(0, 0, 10, 12), slices: 400 };
  // The bond falls in a straight line, from the toe to where the wedge is as thick as a pin is long.
  const reach = 2 / Math.tan(Math.atan(6) - Math.atan(1.2));
  expect(rowsOf(solve(cliff, analysis), 'meshes')[0].resistance).toBeCloseTo(
    (((60 * 2) / 2 ** 2) * reach) / 2,
    0,
  );
  expect(factorAnywhere(cliff, analysis)).toBeLessThan(1);
});

describe('a drawdown gives soil that holds its water', () => {
  const flooded = (more: object = {}) => uniformSlope(BASE_GROUND, -20, soil(19, 5, 25, more), waterAt(10));
  const lowered = { ...ON_CIRCLE, drawdown: { level: -8, method: 'effective-stress' } };

  test('no suction', () => {
    expect(factor(flooded({ suction: { maxHead: 5 } }), lowered)).toBeCloseTo(factor(flooded(), lowered), 6);
  });

  test('no more grip on a pile, as it gives soil that drains', () => {
    const [held, drained] = [{}, { rapidLoading: { model: 'free-draining' } }].map((more) =>
      withWorks(flooded(more), { PILES }),
    );
    expect(resistanceOf(held, lowered)).toBeCloseTo(resistanceOf(held, ON_CIRCLE), 3);
    expect(resistanceOf(drained, lowered)).toBeCloseTo(
      resistanceOf(withSection(drained, waterAt(-8)), ON_CIRCLE),
      3,
    );
  });

  test('no more grip on a layer of geogrid', () => {
    const layer = {
      kind: 'geosynthetic',
      head: [12, 6],
      tip: [26, 6],
      tensileStrength: 2000,
      bond: { model: 'soil', interaction: 0.8 },
    };
    const slope = withSection(flooded(), { supports: { layer } });
    const [before, after] = [ON_CIRCLE, lowered].map(
      (analysis) => rowsOf(solve(slope, analysis), 'supports')[0],
    );
    expect(before.tension).toBeGreaterThan(0);
    expect(after.tension).toBeCloseTo(before.tension, 3);
  });
});

test('trenches take the same share of a pore pressure that seepage has lowered', () => {
  const sharesOf = (seepageCorrection: boolean) => {
    const wet = withSection(BASE_SLOPE, { waterTable: { points: BASE_GROUND, seepageCorrection } });
    const [without, drained] = [1e-2, 5].map((depth) =>
      rowsOf(solve(withWorks(wet, { trenches: { ...TRENCHES, depth } }), ON_CIRCLE), 'slices').find(
        ({ x }) => x > 15,
      ),
    );
    return drained.porePressure / without.porePressure;
  };
  expect(sharesOf(false)).toBeLessThan(0.8);
  expect(sharesOf(true)).toBeCloseTo(sharesOf(false), 3);
});

describe('warnings', () => {
  const wet = withSection(BASE_SLOPE, { waterTable: { points: BASE_GROUND } });
  const river = withSection(BASE_SLOPE, { waterTable: { points: line(-30, 1, 2, 1, 20, 9, 60, 9) } });
  const benches = {
    kind: 'benches',
    toe: [6, 3],
    retains: 'right',
    stepHeight: 2,
    benchWidth: 6,
    faceAngle: 45,
  };
  const cyclic = { model: 'sand', relativeDensity: 0.4, liquefaction: line(0.1, 100, 0.3, 5) };
  const sand = uniformSlope(BASE_GROUND, -20, soil(19, 5, 35, { cyclic }), waterAt(-2.5));
  const shaken = (when: string, kh = 0) => ({
    ...ON_CIRCLE,
    seismic: { kh, cyclic: { peakAcceleration: 0.4, cycles: { kind: 'given', count: 30 }, when } },
  });
  const broms = (spacing: number) =>
    withWorks(BASE_SLOPE, { row: { ...PILES, spacing, resistance: { model: 'broms' } } });
  const rows = (x: number) => withWorks(BASE_SLOPE, { PILES, next: { ...PILES, head: [x, x / 2] } });
  const kinked = polyline(0, 0, 20, 0.5, 23, 10);

  test.each([
    [
      'trench-without-outfall',
      [withWorks(wet, { t: { ...TRENCHES, from: 4 } })],
      [withWorks(wet, { TRENCHES })],
    ],
    [
      'cut-is-flooded',
      [withWorks(river, { benches })],
      [withWorks(river, { GABIONS: { ...GABIONS, toe: [0.5, -0.5] } })],
    ],
    ['piles-too-close', [broms(1.2)], [broms(3)]],
    ['rows-share-ground', [rows(12)], [rows(16)]],
    ['work-not-weakened', [withWorks(sand, { PILES }), shaken('after')], [withWorks(sand, { PILES })]],
    ['shaking-without-inertia', [sand, shaken('during')], [sand, shaken('during', 0.2)]],
    ...['zeng-liang', 'discrete-elements'].map((method) => [
      'method-overstates',
      [BASE_SLOPE, { method, surface: kinked }],
      [BASE_SLOPE, { method, surface: BASE_CIRCLE }],
    ]),
  ] as [string, object[], object[]][])(
    '%s is given where it is due, and not otherwise',
    (code, due, undue) => {
      const codes = ([slope, analysis = ON_CIRCLE]: object[]) =>
        codesOf(solve(slope as typeof wet, analysis));
      expect(codes(due)).toContain(code);
      expect(codes(undue)).not.toContain(code);
    },
  );
});
