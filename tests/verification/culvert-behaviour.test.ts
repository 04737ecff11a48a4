import { usualCulvert, worksOf } from '@berm/analyses';
import { boxOf, encloses, stepsOf } from '@berm/drawing';
import { parseProject } from '@berm/project';
import { checkMember, designMember } from '@berm/structures';
import { describe, expect, test } from 'vitest';
import roadCulvert from '../../docs/examples/road-culvert.json' with { type: 'json' };
import { analyseCulvert } from '../../libs/analyses/src/culvert/analyse-culvert.ts';
import { culvertBill } from '../../libs/analyses/src/culvert/members/culvert-bill.ts';
import {
  BOX,
  changed,
  codesOf,
  type Culvert,
  culvertProject,
  ELASTIC,
  extremeIn,
  forcesIn,
  prepared,
  REACH,
  SAND,
  solveCulvert,
  solvedCulvert,
  STANDARD_BOX,
} from '../support/culverts.ts';
import { SHAPES } from '../support/random-culverts.ts';
import { clay, soil, solveFile } from '../support/slopes.ts';
import { checkIn, rowsOf, worked } from '../support/walls.ts';

/* Expected values are statics or arithmetic, as each test shows. */

const TRUE_BOX = changed(STANDARD_BOX, { loadedOn: 'outline' });
const ROAD = { loadCases: { road: { kind: 'traffic' } } };
const DESIGNED: Culvert = {
  ground: 4.5,
  analysis: { shape: { ...BOX, roof: 0.4, base: 0.4 }, designCode: { kind: 'eurocode-7' } },
  project: ROAD,
};
const loadsOf = (culvert: Culvert) => rowsOf(solvedCulvert(culvert), 'loads');
const close = (actual: number, expected: number, share = 2e-3) =>
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(Math.abs(share * expected));

describe('the loads of the ground', () => {
  test('reach the whole outer width and height', () => {
    const [row] = loadsOf(TRUE_BOX);
    close(row.roof, 54 * 5);
    close(row.left, 0.5 * 18 * 4.5 * 3);
    close(row.downward, 270 + 111);
  });

  test('lie on the projections, and over the haunches of a ring', () => {
    close(
      loadsOf(changed(TRUE_BOX, { shape: { ...BOX, leftProjection: 0.5 } }))[0].roof,
      270 + 0.5 * 5.7 * 18,
    );
    const ring = { kind: 'ellipse', width: 3, height: 3, thickness: 0.2 };
    close(loadsOf(changed(TRUE_BOX, { shape: ring }))[0].roof, 18 * (3 * 4.5 - (Math.PI * 1.5 ** 2) / 2));
  });

  test('follow a friction angle, layer by layer', () => {
    const [row] = loadsOf({ ...TRUE_BOX, layers: [[SAND, 1], [soil(20, 0, 20)]] });
    close(row.right, 0.5 * 72 * 2 + (1 - Math.sin(Math.PI / 9)) * 100);
  });

  test('count the water once when it stands over the ground', () => {
    const [row] = loadsOf({ ...TRUE_BOX, water: 8 });
    close(row.downward, 111 + 5 * 3 * (20 - 9.81) - 9.81 * 15);
    close(row.left, 0.5 * 10.19 * 4.5 * 3);
  });

  test('of undrained clay at rest are the total stress, water and all', () => {
    const wall = (water?: number) =>
      forcesIn(solvedCulvert({ ...TRUE_BOX, layers: [[clay(20, 60)]], water }), 'Roof', 0.5).axial;
    close(loadsOf({ ...TRUE_BOX, layers: [[clay(20, 60)]] })[0].left, 20 * 4.5 * 3);
    close(wall(2), wall(), 0.02);
  });

  test('of a soil with both strengths are tried with each', () => {
    const stiff = {
      unitWeight: 20,
      strength: { model: 'frictional-undrained', cohesion: 0, frictionAngle: 30, su: 60 },
    };
    expect(
      loadsOf({ ...TRUE_BOX, layers: [[stiff]] })
        .slice(0, 2)
        .map(({ left }) => Math.round(left)),
    ).toEqual([135, 270]);
  });

  test('push harder from uphill, and the base must hold the difference', () => {
    const ground = [
      [-REACH, 4],
      [-8, 4],
      [8, 8],
      [REACH, 8],
    ];
    const result = solvedCulvert({ ...TRUE_BOX, ground });
    const [row] = rowsOf(result, 'loads');
    expect(row.right).toBeGreaterThan(1.3 * row.left);
    close(checkIn(result, 'sliding').effect, row.right - row.left);
  });

  test('slide a box that is filled on one side only', () => {
    const result = solvedCulvert(
      changed(TRUE_BOX, { earth: { sides: 'at-rest', filled: 'left' } }, { ground: 3.2 }),
    );
    close(checkIn(result, 'sliding').effect, 0.5 * 18 * 1.7 * 3);
    close(checkIn(result, 'sliding').resistance, ((111 + 18) * (2 / 3) * Math.tan(Math.PI / 6)) / 1.3);
    expect(checkIn(result, 'sliding').passed).toBe(false);
  });

  test('go to the springs beside it once the base slips', () => {
    const pushed = (horizontal: number) =>
      solvedCulvert(
        changed(TRUE_BOX, {
          foundation: { modulus: 50e3, sideModulus: 20e3 },
          loads: { push: { kind: 'force', member: 'base', horizontal } },
        }),
      );
    close(rowsOf(pushed(200), 'ground')[0].shear, (381 * (2 / 3) * Math.tan(Math.PI / 6)) / 1.3);
    expect([200, 900].map((force) => checkIn(pushed(force), 'sliding').passed)).toEqual([true, false]);
    expect(codesOf(pushed(900), 'warning')).toContain('passive-exceeded');
  });

  test('of a line load on a bare roof are a point force', () => {
    const simple = changed(
      STANDARD_BOX,
      { hinges: { roof: true }, material: { ...ELASTIC, unitWeight: 0 } },
      { ground: 3 },
    );
    const result = solvedCulvert({
      ...simple,
      loads: { wheel: { kind: 'point', at: [0.43, 3], vertical: 100 } },
    });
    close(extremeIn(result, 'Roof', 'Greatest M').moment, (100 * 2.78 * 1.92) / 4.7);
  });

  test('of a wide strip are not thinned without a word', () => {
    const under = (from: number, to: number) =>
      solvedCulvert({ ...TRUE_BOX, loads: { a: { kind: 'strip', from, to, pressure: 20 } } });
    expect(codesOf(under(-6, 6), 'warning')).toEqual(['wide-load-thinned']);
    close(rowsOf(under(-REACH, REACH), 'loads')[0].roof, 5 * (54 + 20));
  });

  test('of a strip that stops short of the wall still press on it', () => {
    const [row] = loadsOf({
      ...TRUE_BOX,
      ground: 3,
      loads: { stack: { kind: 'strip', from: 6, to: 8.5, pressure: 60 } },
    });
    close(row.right - row.left, (0.5 * 3 * 150) / 6);
  });

  test('gain Mononobe and Okabe’s increment on one wall', () => {
    const shaken = changed(
      TRUE_BOX,
      { seismic: { kh: 0.2, increment: 'uniform' } },
      { ground: 3, layers: [[soil(18, 0, 30, { wallFriction: 0 })]] },
    );
    close(loadsOf(shaken).find((row) => row.increment > 0).increment, 81 * (0.4733 - 1 / 3));
    expect(solveCulvert(changed(shaken, { seismic: { kh: 0.7, increment: 'uniform' } })).status).toBe(
      'no-solution',
    );
  });
});

describe('combinations', () => {
  test('drop a variable load that relieves, and reverse a temperature', () => {
    const loadCases = { up: { kind: 'variable' }, down: { kind: 'variable' }, sun: { kind: 'thermal' } };
    const on = (pressure: number, loadCase: string) => ({
      kind: 'pressure',
      member: 'roof',
      pressure,
      loadCase,
    });
    const solve = (loads: object) =>
      solvedCulvert(
        changed(TRUE_BOX, { designCode: { kind: 'eurocode-7' }, loads }, { project: { loadCases } }),
      ).values;
    close(
      solve({ a: on(30, 'down'), b: on(-20, 'up') }).maxMoment,
      solve({ a: on(30, 'down') }).maxMoment,
      1e-6,
    );
    const sun = (outer: number) => solve({ a: { kind: 'temperature', outer, loadCase: 'sun' } }).minMoment;
    close(sun(10), sun(-10), 1e-6);
    expect(sun(10)).toBeLessThan(solve({}).minMoment - 5);
  });

  test('take the worse of two subgrade moduli', () => {
    const result = solvedCulvert(changed(STANDARD_BOX, { foundation: { modulus: 500, upperModulus: 50e3 } }));
    close(extremeIn(result, 'Base', 'Greatest M').moment, 100.4, 0.015);
    close(extremeIn(result, 'Roof', 'Least M').moment, -81.8, 0.015);
    expect(codesOf(result, 'warning')).toEqual(['movement-large']);
  });

  test('have a tank full before it is backfilled, and empty after', () => {
    const { roof: _, ...open } = BOX;
    const result = solvedCulvert(
      changed(STANDARD_BOX, { shape: { ...open, kind: 'channel' }, contents: { depth: 2.7 } }, { ground: 3 }),
    );
    close(extremeIn(result, 'Left wall', 'Greatest M').moment, (9.81 * 2.85 ** 3) / 6);
    close(extremeIn(result, 'Left wall', 'Least M').moment, (-9 * 2.85 ** 3) / 6);
  });

  test('have variable groundwater there and not there', () => {
    const rows = loadsOf(
      changed(
        TRUE_BOX,
        { groundwater: { loadCase: 'flood' } },
        { water: 2, project: { loadCases: { flood: { kind: 'variable' } } } },
      ),
    );
    expect(new Set(rows.map(({ downward }) => Math.round(downward)))).toEqual(
      new Set([381, Math.round(381 - 98.1)]),
    );
  });

  test('that float fail the culvert by name, while the others are still solved', () => {
    const loads = { lift: { kind: 'force', downward: -400, loadCase: 'road' } };
    const result = solvedCulvert(changed(DESIGNED, { loads }));
    expect(checkIn(result, 'equilibrium')).toMatchObject({
      passed: false,
      combination: expect.stringContaining('leading "road"'),
    });
    expect(codesOf(result, 'warning')).toContain('culvert-floats');
    expect(result.values.utilisation).toBeGreaterThan(1);
  });

  test('step the vehicle to no less than any one position gives', () => {
    const under = (offset?: number) =>
      solvedCulvert(changed(DESIGNED, { material: ELASTIC, vehicle: { loadCase: 'road', offset } })).values;
    const stepped = under();
    for (const fixed of [-3, -1.5, -0.5, 0, 1, 2].map(under)) {
      expect(stepped.maxMoment).toBeGreaterThan(0.98 * fixed.maxMoment);
      expect(-stepped.minMoment).toBeGreaterThan(-0.98 * fixed.minMoment);
      expect(stepped.maxShear).toBeGreaterThan(0.98 * fixed.maxShear);
    }
  });

  test('are refused when they are too many', () => {
    const ids = Array.from({ length: 40 }, (_, index) => `${index}`);
    const loads = { ...ids.map((loadCase) => ({ kind: 'force', downward: 1, loadCase })) };
    const result = solveCulvert(
      changed(
        DESIGNED,
        { loads },
        { project: { loadCases: { ...ids.map(() => ({ kind: 'variable', category: 'dwellings' })) } } },
      ),
    );
    expect(codesOf(result, 'error')).toEqual(['too-many-combinations']);
  });
});

describe('the ground under it', () => {
  test('fails in bearing where soft clay lies under a crust', () => {
    const result = solvedCulvert(
      changed(
        TRUE_BOX,
        { loads: { a: { kind: 'pressure', pressure: 60 } } },
        { ground: 0, layers: [[SAND, -1], [clay(17, 12)]] },
      ),
    );
    // (π + 2) su (1 + 0.2 B/L) + q, on the base spread to 6 m by 11 m.
    close(worked(result, 'bearing-undrained', 'qult'), 5.1416 * 12 * (1 + (0.2 * 6) / 11) + 18);
    expect(checkIn(result, 'bearing-undrained').passed).toBe(false);
  });

  test('floats the bare box in water that the buried one withstands', () => {
    const wet = changed(DESIGNED, { shape: BOX }, { ground: 6, water: 3 });
    expect(codesOf(solvedCulvert(wet), 'info')).toContain('floats-before-backfill');
    const result = solvedCulvert(changed(wet, { groundwater: { levelBeforeBackfill: 3 } }));
    close(checkIn(result, 'flotation-bare').utilisation, 147.15 / (0.9 * 111));
    expect(checkIn(result, 'flotation').passed).toBe(true);
  });

  test('is checked under each footing of a portal', () => {
    const shape = {
      ...BOX,
      base: 0,
      leftProjection: 0.5,
      rightProjection: 0.5,
      footings: { thickness: 0.4, inward: 0.5 },
    };
    const result = solvedCulvert(changed(TRUE_BOX, { shape }));
    const [left, right] = rowsOf(result, 'ground');
    close(left.normal + right.normal, rowsOf(result, 'loads')[0].downward);
    expect(checkIn(result, 'sliding-left-footing').effect).toBeGreaterThan(10);
  });

  test('is replaced by supports, one of which settles', () => {
    const fixed = { rotation: { kind: 'fixed' } };
    const supports = { a: fixed, b: { ...fixed, member: 'right', y: { kind: 'imposed', movement: -0.01 } } };
    const shape = { ...BOX, width: 4.3, height: 3.15, base: 0 };
    const result = solvedCulvert(
      changed(STANDARD_BOX, { shape, supports, material: { ...ELASTIC, unitWeight: 0 } }, { ground: 0 }),
    );
    // A fixed portal: M = 6 EI δ / (L² (1 + 6k)), with k = 0.75.
    close(result.values.maxMoment, (6 * 67500 * 0.01) / (16 * 5.5), 0.01);
  });
});

describe('the members', () => {
  const busy = changed(
    DESIGNED,
    { vehicle: { loadCase: 'road' }, contents: { depth: 2 }, seismic: { kh: 0.15, kv: 0.07 } },
    { water: 1.5 },
  );

  test('have the same worst utilisations when no case is sifted out', () => {
    for (const { member, design, rules } of analyseCulvert(prepared(busy)).concrete.members) {
      const whole = designMember({ ...member, hasManyCases: false }, rules);
      expect(design.bars).toEqual(whole.bars);
      const ratios = (reports) =>
        reports.flatMap(({ verdicts }) =>
          Object.values<any>(verdicts).map((verdict) =>
            verdict ? (verdict.effect / verdict.resistance).toFixed(4) : '',
          ),
        );
      expect(ratios(design.reports)).toEqual(ratios(checkMember(whole.member, design.bars, rules)));
    }
  });

  test('fail with too few bars of one’s own, or too thin a roof', () => {
    const bars = { roof: { inner: { diameter: 0.01, spacing: 0.25 } } };
    expect(
      checkIn(solvedCulvert(changed(DESIGNED, { material: { kind: 'concrete', bars } })), 'roof-bending')
        .passed,
    ).toBe(false);
    const thin = solvedCulvert(changed(DESIGNED, { shape: { ...BOX, roof: 0.15 } }, { ground: 12 }));
    expect(codesOf(thin, 'warning')).toContain('section-too-small');
    expect(thin.values.utilisation).toBeGreaterThan(1);
  });

  test('are checked in shear at the face of the wall', () => {
    const result = solvedCulvert(changed(DESIGNED, { shape: BOX, loadedOn: 'centre-lines' }));
    close(checkIn(result, 'roof-shear').effect, 1.35 * (27 + 7.5) * 2.2);
  });

  test('of another material are checked against its strengths, or said to be unchecked', () => {
    const result = solvedCulvert(changed(STANDARD_BOX, { material: { ...ELASTIC, tension: 3000 } }));
    close(checkIn(result, 'roof-tension').effect, 88 / 0.015 - 52.6 / 0.3, 0.015);
    expect(
      codesOf(
        solvedCulvert(changed(STANDARD_BOX, { material: { kind: 'generic', modulus: 30e6 } })),
        'warning',
      ),
    ).toEqual(['members-unchecked']);
  });

  test.each(
    SHAPES.flatMap(
      (kind) =>
        [
          [kind, false],
          [kind, true],
        ] as const,
    ),
  )('of a %s (hinged: %s) have their bars inside the concrete', (kind, roof) => {
    const shape = { ...usualCulvert(kind, 3, 2.6, 1), ...(kind === 'box' && { leftProjection: 0.5 }) };
    const analysis = analyseCulvert(
      prepared(
        changed(
          DESIGNED,
          { shape, hinges: { roof } },
          { ground: shape.height + (kind === 'channel' ? 0 : 1) },
        ),
      ),
    );
    const { outline, openings } = analysis.frame.skin;
    const outside = culvertBill(analysis).bars.filter(({ points = [] }) =>
      points.some(
        (point) => !encloses(outline, point) || openings.some((opening) => encloses(opening, point)),
      ),
    );
    expect(outside.map(({ title }) => title)).toEqual([]);
  });

  test('lap on past a chamfer that is shorter than the lap', () => {
    const shape = { ...BOX, kind: 'chamfered', chamferWidth: 0.4, chamferHeight: 0.4 };
    const material = {
      kind: 'concrete',
      concrete: { detailing: { anchorage: 40 } },
      bars: { roof: { outer: { diameter: 0.02, spacing: 0.15 } } },
    };
    const { bars } = culvertBill(analyseCulvert(prepared(changed(DESIGNED, { shape, material }))));
    const { length, member } = bars.find(({ title }) => title === 'Roof, outer face');
    expect(length).toBeGreaterThan(member.axis.length + 2 * 1.5 * 40 * 0.02);
  });

  test('are measured from the true outline', () => {
    const rows = rowsOf(solvedCulvert(changed(DESIGNED, { shape: BOX })), 'quantities');
    expect(rows.slice(0, 2).map(({ volume }) => volume)).toEqual([15, 29.4]);
    close(rows.find(({ item }) => item === 'Formwork').area, 10 * (2 * 3 + 2 * 2.4 + 4.4));
  });
});

test.each([
  ['off-member', { loads: { a: { kind: 'force', position: 9 } } }, {}],
  ['off-member', { supports: { a: { member: 'middle' } } }, {}],
  ['portal-unsupported', { shape: { ...BOX, base: 0 } }, {}],
  ['shape-impossible', { shape: { ...BOX, kind: 'chamfered', chamferWidth: 2.6, chamferHeight: 1 } }, {}],
  ['shape-impossible', { shape: { ...BOX, kind: 'twin', middleWall: 0.3, leftSpan: 4.2 } }, {}],
  ['no-room-for-bars', { shape: { ...BOX, roof: 0.1 }, material: { kind: 'concrete' } }, {}],
  ['above-ground', {}, { ground: -1 }],
  ['outside-section', { at: [59, 0] }, {}],
  ['below-section', { at: [0, -31] }, {}],
  ['load-upward', {}, { loads: { a: { kind: 'strip', from: 0, to: 1, pressure: -5 } } }],
  ['water-not-for-walls', {}, { layers: [[soil(18, 0, 30, { porePressure: { model: 'ru', ru: 0.3 } })]] }],
  ['missing-load-case', { vehicle: { loadCase: 'gone' } }, {}],
])('a culvert is refused with %s', (code, analysis, rest: any) => {
  const result = solveCulvert(changed(STANDARD_BOX, analysis, rest));
  expect([result.status, ...codesOf(result, 'error')]).toEqual(['invalid', code]);
});

test.each(SHAPES)('a grip of a %s that is put back where it is changes nothing', (kind) => {
  const loads = {
    a: { kind: 'pressure', member: 'base', pressure: 40, from: 0.2, to: 1 },
    b: { kind: 'force', member: 'left', position: 0.5, horizontal: 25 },
  };
  const shape = usualCulvert(kind, 3, 2.6, 1);
  const analysis: any = parseProject(
    culvertProject({ ground: 3, analysis: { at: [7, -2], shape, loads, contents: { depth: 1 } } }),
  ).analyses.main;
  const works = worksOf(analysis);
  close(boxOf(works.outline).right, 7 + shape.width / 2);
  for (const { at, move, name } of works.grips.slice(1))
    for (const { path, value } of move(at)) {
      const before = path.reduce((held, key) => held[key], analysis) ?? 3;
      expect(Math.abs((value as number) - before), name).toBeLessThan(
        kind === 'ellipse' || kind === 'tunnel' ? 0.01 : 2e-3,
      );
    }
});

test('the road culvert passes, and its result stays small', () => {
  const result = solveFile(roadCulvert);
  expect(result.checks.filter(({ passed }) => !passed)).toEqual([]);
  expect(stepsOf(result.figures).runs.slice(0, 2)).toEqual(['Ultimate envelope', 'Service envelope']);
  expect(JSON.stringify(result).length).toBeLessThan(300e3);
});
