// Expected values are closed forms, worked out here.
import { describe, expect, test } from 'vitest';
import {
  type Embedded,
  embeddedProject,
  inOrder,
  LIMIT,
  SAND,
  solved,
  solveEmbedded,
  springs,
  tie,
} from '../support/embedded.ts';
import { clay, codesOf, line, soil, solveFile } from '../support/slopes.ts';
import { checkIn, REACH, strip, worked } from '../support/walls.ts';
import { BLUM_WALL, FREE_EARTH_WALL, PROPPED_WALL } from './embedded-models.ts';

const DA1 = { kind: 'eurocode-7', approach: 'DA1' };
const slabs = (...depths: number[]) =>
  Object.fromEntries(depths.map((depth) => [`slab-${depth}`, { kind: 'restraint', depth }]));
const idsOf = ({ checks }) => checks.map(({ id }) => id);

/** Blum's embedment under a dig of 5 m in `SAND`, where Ka = 1/3 and Kp = 3, by bisection on the moment about the toe. */
function blum({ surcharge = 0, atHead = 0, passive = 3 }) {
  let [short, long] = [0.1, 30];
  while (long - short > 1e-9) {
    const depth = (short + long) / 2;
    const length = 5 + depth;
    const moment = length ** 3 + (surcharge * length ** 2) / 6 + atHead * length - 3 * passive * depth ** 3;
    if (moment > 0) short = depth;
    else long = depth;
  }
  return long;
}

describe('the floor', () => {
  const overSand: Embedded = {
    layers: [[clay(19, 80), 14], [SAND]],
    water: 1.5,
    analysis: { excavation: 9, length: 13.5, method: springs(30_000), supports: slabs(1, 5) },
  };

  test.each(['hydrostatic', 'seepage'])('is lifted by an aquifer under the toe, with %s water', (flow) => {
    const { effect, resistance } = checkIn(solved(overSand, { water: { flow } }), 'uplift');
    expect(effect).toBeCloseTo(9.81 * 12.5, 6);
    expect(resistance).toBeCloseTo(19 * 5, 6);
  });

  test('is not lifted by an aquifer that the wall cuts off', () => {
    const layers: Embedded['layers'] = [[clay(19, 80), 14], [SAND, 16], [clay(19, 150)]];
    expect(idsOf(solved({ ...overSand, layers }, { length: 15.5 }))).toContain('uplift');
    expect(idsOf(solved({ ...overSand, layers }, { length: 18 }))).not.toContain('uplift');
  });

  test('warns of seepage round a toe in clay', () => {
    expect(codesOf(solved(overSand, { water: { flow: 'seepage' } }))).toContain('seepage-in-clay');
    expect(codesOf(solved(overSand))).not.toContain('seepage-in-clay');
  });

  test('gains nothing against uplift from a berm, and against heave only its weight', () => {
    const stages = inOrder(
      { dig: 1.5 },
      { install: ['slab-1'], toFloor: true, berm: line(0, 3, 0.5, 3, 3.5, 0) },
    );
    const result = solved(overSand, { supports: slabs(1), stages });
    expect(checkIn(result, 'uplift').resistance).toBeCloseTo(19 * 5, 6);
    // 6 m² of berm, over a mechanism 9 / 0.7 m wide.
    expect(checkIn(result, 'floor-heave').effect).toBeCloseTo(19 * 9 - (19 * 6 * 0.7) / 9, 0);
  });

  test('heaves on soft clay that starts just under the toe', () => {
    const wall = { ...overSand, water: undefined, layers: [[SAND, 13.7], [clay(17, 20)]] } as Embedded;
    const { effect, resistance } = checkIn(solved(wall), 'floor-heave');
    expect(effect).toBeCloseTo(18 * 9, 6);
    expect(resistance).toBeCloseTo(5.14 * 20, 6);
  });
});

describe('a wall with gaps', () => {
  const soldiers = { kind: 'soldier-piles', width: 0.6, spacing: 2 };

  test('does not stand in a clay that cannot hold a continuous wall', () => {
    const wall: Embedded = { layers: [[clay(19, 23)]], analysis: { excavation: 5, wall: soldiers } };
    expect(codesOf(solveEmbedded(wall, { method: LIMIT }))).toContain('no-embedment');
    expect(solved(wall, { method: springs(20_000), length: 20 }).values.collapseStage).toBe(1);
  });

  test('is held in clay by 4 su − γ H on two and a quarter widths', () => {
    const wall: Embedded = {
      layers: [[clay(20, 30)]],
      analysis: { excavation: 5, wall: soldiers, method: LIMIT },
    };
    // 40 kN/m acts 2/3 m over the floor, and 20 kPa resists on 0.675 of each metre.
    const half = (0.675 * 20) / 2;
    expect(solved(wall).values.embedment).toBeCloseTo(
      (40 + Math.sqrt(1600 + (4 * half * 80) / 3)) / (2 * half),
      3,
    );
  });

  test('is not said to be safe from piping', () => {
    const result = solved(PROPPED_WALL, { wall: soldiers, length: 20 });
    expect(idsOf(result)).not.toContain('piping');
    expect(codesOf(result)).toContain('water-through-gaps');
  });
});

describe('the passive pressure', () => {
  function withSoilBeyond(material: object, from: number) {
    const file: any = embeddedProject(BLUM_WALL);
    file.materials.beyond = material;
    file.sections.main.regions = {
      near: { material: 'soil-0', polygon: line(-from, 0, REACH, 0, REACH, -70, -from, -70) },
      beyond: { material: 'beyond', polygon: line(-REACH, 0, -from, 0, -from, -70, -REACH, -70) },
    };
    return solveFile(JSON.parse(JSON.stringify(file))).values.embedment;
  }
  const weak = soil(18, 0, 20);

  test('is that of a weak soil which all but touches the wall', () => {
    const inWeak = blum({ passive: Math.tan((55 * Math.PI) / 180) ** 2 });
    expect(Math.abs(withSoilBeyond(weak, 0.02) / inWeak - 1)).toBeLessThan(0.01);
    expect(withSoilBeyond(weak, 3)).toBeGreaterThan(blum({}) + 0.2);
    expect(withSoilBeyond(weak, 3)).toBeLessThan(inWeak - 0.2);
  });

  test('loses nothing to a weak soil beyond the wedge, and gains nothing from a strong one within it', () => {
    expect(withSoilBeyond(weak, 30)).toBeCloseTo(blum({}), 3);
    expect(withSoilBeyond(soil(18, 0, 40), 0.5)).toBeCloseTo(blum({}), 3);
  });

  test('does not fail a wall in stiff clay for being longer', () => {
    const wall: Embedded = {
      layers: [[clay(20, 60)]],
      analysis: {
        excavation: 5,
        designCode: { kind: 'global' },
        supports: { a: { kind: 'prop', depth: 1 } },
      },
    };
    for (const length of [6, 10, 25]) {
      const result = solved(wall, { length });
      expect([checkIn(result, 'stability').passed, checkIn(result, 'passive-mobilised').passed]).toEqual([
        true,
        true,
      ]);
    }
  });

  test('is not checked against a limit that the springs cannot pass', () => {
    const result = solved(FREE_EARTH_WALL, {
      method: springs(20_000),
      length: 10,
      designCode: DA1,
      supports: slabs(1, 5),
    });
    expect(idsOf(result)).not.toContain('passive-mobilised');
  });
});

describe('loads', () => {
  test('a permanent force that helps the wall is not raised by γG', () => {
    const result = solved(BLUM_WALL, {
      designCode: { kind: 'eurocode-7', approach: 'DA2' },
      pressure: { theory: 'rankine', overExcavation: false },
      loads: { pull: { kind: 'force', depth: 0, outward: -30 } },
    });
    expect(result.values.embedment).toBeCloseTo(blum({ atHead: -30 / 1.35, passive: 3 / 1.35 / 1.4 }), 3);
  });

  test.each([
    ['strip', strip(20, -REACH, REACH)],
    ['total force', { kind: 'spread', from: -REACH, to: REACH, force: 40 * REACH }],
    ['fill', { kind: 'fill', points: line(-REACH, 1, REACH, 1), unitWeight: 20 }],
  ])('a %s that is drawn across the wall goes with the spoil', (_, load) => {
    const across = { ...BLUM_WALL, section: { loads: { load } } };
    const behind = { ...BLUM_WALL, section: { loads: { load: strip(20) } } };
    expect(solved(across).values.embedment).toBeCloseTo(blum({ surcharge: 20 }), 3);
    const overall = (wall: Embedded) =>
      checkIn(solved(wall, { overall: {} }), 'overall-stability').utilisation;
    expect(overall(across)).toBeCloseTo(overall(behind), 4);
  });

  test('one that is drawn in front stays on the floor, and the result says so', () => {
    const result = solved({ ...BLUM_WALL, section: { loads: { load: strip(20, -REACH, 0) } } });
    expect(result.values.embedment).toBeLessThan(blum({}) - 0.5);
    expect(codesOf(result)).toContain('load-on-floor');
  });
});

describe('in an earthquake', () => {
  test('a wall at rest takes Wood’s thrust', () => {
    const result = solved(FREE_EARTH_WALL, {
      pressure: { theory: 'at-rest', activeFriction: 0, passiveFriction: 0 },
      seismic: { kh: 0.2, reducesPassive: false, inertia: false },
      supports: { a: tie(0) },
    });
    // K0 = 0.5 and Kp = 3. Wood gives 0.2 γ H above the floor, and below it Mononobe-Okabe adds 0.4733 − 1/3 to K.
    const [depth, length] = [result.values.embedment, 8 + result.values.embedment];
    const pushing = 4.5 * length ** 2 + 0.2 * 18 * 64 + 9 * (0.4733 - 1 / 3) * (length ** 2 - 64);
    expect(result.values.anchorForce).toBeCloseTo(pushing - 27 * depth ** 2, 0);
  });

  test('Eurocode 8 lengthens an anchor as NTC does', () => {
    const needed = (analysis: object) =>
      checkIn(
        solved(FREE_EARTH_WALL, { length: 20, designCode: DA1, anchorage: { margin: 0 }, ...analysis }),
        'anchor-1-free-length',
      ).effect;
    expect(needed({ seismic: { kh: 0.1 } }) / needed({})).toBeCloseTo(1.15, 6);
  });
});

describe('props', () => {
  const propped = (prop: object, more: object = {}) =>
    solved(FREE_EARTH_WALL, {
      designCode: DA1,
      supports: { a: { kind: 'prop', depth: 1.5, ...prop } },
      ...more,
    });

  test('buckle under their own weight and their force together', () => {
    const [outer, inner] = [0.508, 0.483];
    const result = propped({
      length: 25,
      spacing: 8,
      curve: 'a',
      shape: { kind: 'tube', diameter: outer, thickness: 0.0125 },
    });
    const share = checkIn(result, 'prop-1-buckling').utilisation;
    const moment = worked(result, 'prop-1-buckling-bent', 'M');
    const elastic = (355_000 * Math.PI * (outer ** 4 - inner ** 4)) / (32 * outer);
    expect(checkIn(result, 'prop-1-buckling-bent').utilisation).toBeCloseTo(
      share + (0.95 * (1 + 0.6 * share) * moment) / elastic,
      6,
    );
  });

  test('lift the wall if they rake', () => {
    const result = propped({ inclination: 45, spacing: 1 }, { designCode: { kind: 'none' } });
    expect(checkIn(result, 'lifting').effect).toBeCloseTo(
      checkIn(result, 'prop-1-buckling').effect * Math.SQRT1_2,
      6,
    );
    expect(idsOf(propped({}))).not.toContain('lifting');
  });
});

test('a step that is drawn in the ground is checked as a dig would be', () => {
  const file: any = embeddedProject({
    layers: [[SAND]],
    analysis: { excavation: 0, length: 12, overall: {} },
  });
  file.sections.main.regions['layer-0'].polygon = line(
    -REACH,
    -4,
    0,
    -4,
    0,
    0,
    REACH,
    0,
    REACH,
    -70,
    -REACH,
    -70,
  );
  const result = solveFile(JSON.parse(JSON.stringify(file)));
  expect(result.values.embedment).toBeCloseTo(8, 6);
  expect(checkIn(result, 'deflection').resistance).toBeCloseTo(0.005 * 4, 9);
  expect(idsOf(result)).toContain('overall-stability');
});
