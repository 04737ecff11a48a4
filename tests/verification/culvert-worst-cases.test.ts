import { describe, expect, test } from 'vitest';
import { analyseCulvert } from '../../libs/analyses/src/culvert/analyse-culvert.ts';
import { cutsOf, forcesAt } from '../../libs/analyses/src/culvert/solve/end-forces.ts';
import {
  BOX,
  changed,
  codesOf,
  type Culvert,
  ELASTIC,
  extremeIn,
  prepared,
  solveCulvert,
  solvedCulvert,
  STANDARD_BOX,
} from '../support/culverts.ts';
import { checkIn, rowsOf, worked } from '../support/walls.ts';

/* Expected values are statics or arithmetic, as each test shows, unless it names another source. */

const TRUE_BOX = changed(STANDARD_BOX, { loadedOn: 'outline' });
const ROAD = { project: { loadCases: { road: { kind: 'traffic' } } } };
const TWIN = { ...BOX, kind: 'twin', middleWall: 0.3 };
const RING = { kind: 'ellipse', width: 3, height: 3, thickness: 0.2 };
const TAN_30 = Math.tan(Math.PI / 6);
const close = (actual: number, expected: number, share = 2e-3) =>
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(Math.abs(share * expected));
const warningsOf = (culvert: Culvert) => codesOf(solvedCulvert(culvert), 'warning');

// From a separate frame program in NumPy, with the outline's pressures lumped at its nodes every 10 mm.
test.each([
  ['box', BOX, 4, 3.5, 36.28, -42.37, 26.0],
  ['twin cell', TWIN, 5, 6, 21.35, -38.83, 19.8],
  ['channel', { ...BOX, kind: 'channel', roof: undefined }, 2.5, 1, 2.91, -20.04, 6.6],
  ['ring', RING, 5, 4, 3.84, -3.84, 36.7],
  [
    'tunnel',
    { kind: 'tunnel', width: 4, height: 4, roof: 0.3, walls: 0.3, base: 0.3 },
    6,
    2,
    40.06,
    -51.83,
    66.9,
  ],
])(
  'a %s in groundwater, loaded on its outline, agrees with another program',
  (_, shape, ground, water, most, least, peak) => {
    const { values } = solvedCulvert(changed(TRUE_BOX, { shape }, { ground, water }));
    close(values.maxMoment, most, 0.015);
    close(values.minMoment, least, 0.015);
    close(values.soilPressure, peak, 0.015);
  },
);

describe('a vehicle that is stepped across', () => {
  const shape = { ...BOX, width: 2.5, leftWall: 0.25, rightWall: 0.25 };

  test('stands with an axle against the wall, for the shear at its face', () => {
    const analysis = {
      shape,
      hinges: { roof: true },
      material: { ...ELASTIC, unitWeight: 0 },
      vehicle: { loadCase: 'road' },
    };
    const { frame, ultimate } = analyseCulvert(
      prepared(changed(STANDARD_BOX, analysis, { ground: 3, ...ROAD })),
    );
    const face = cutsOf(frame.member('roof')).find(({ position }) => Math.abs(position - 0.125) < 1e-6);
    // Axles of 300 / 1.4 on 0.7 m, at 0.475 and 1.675 m along a simple span of 2.25 m, and the lane's 9 kPa.
    const expected = ((300 / 1.4) * (1.775 + 0.575)) / 2.25 + 9;
    close(Math.max(...ultimate.map(({ forces }) => Math.abs(forcesAt(forces, face).shear))), expected, 0.02);
  });

  test('bends each wall of a shallow twin cell as much as when it straddles one, and both alike', () => {
    const hogging = (offset?: number) => {
      const vehicle = { loadCase: 'road', offset };
      const result = solvedCulvert(changed(TRUE_BOX, { shape: TWIN, vehicle }, { ground: 3.1, ...ROAD }));
      return ['Left wall', 'Right wall'].map((wall) => -extremeIn(result, wall, 'Least M').moment);
    };
    const [left, right] = hogging();
    close(left, right, 1e-4);
    for (const offset of [-2.7, -2.4, -2.1, -1.8]) expect(left).toBeGreaterThan(0.97 * hogging(offset)[0]);
  });

  test('is warned of if it is a train with no dynamic factor', () => {
    const train = (factor: number) =>
      warningsOf(
        changed(TRUE_BOX, { vehicle: { loadCase: 'road', model: 'lm71', offset: 0, factor } }, ROAD),
      );
    expect([train(1), train(1.3)]).toEqual([['dynamic-factor-left-out'], []]);
  });
});

describe('the ground', () => {
  test.each([-60, 60])(
    'resists a permanent force of %d at its high factor with the weight at its low one',
    (horizontal) => {
      const analysis = {
        designCode: { kind: 'eurocode-7', approach: 'DA2' },
        loads: { a: { kind: 'force', member: 'left', horizontal } },
      };
      const { effect, resistance } = checkIn(
        solvedCulvert(changed(TRUE_BOX, analysis, { ground: 4 })),
        'sliding',
      );
      close(effect, 1.35 * 60);
      close(resistance, ((111 + 90) * (2 / 3) * TAN_30) / 1.1);
    },
  );

  test('beside the walls has its undrained passive resistance in the short term', () => {
    const strength = { model: 'frictional-undrained', cohesion: 0, frictionAngle: 30, su: 30 };
    const analysis = {
      foundation: { sideModulus: 20e3 },
      loads: { a: { kind: 'force', member: 'base', horizontal: 150 } },
    };
    const result = solvedCulvert(
      changed(TRUE_BOX, analysis, { ground: 9, layers: [[{ unitWeight: 20, strength }]] }),
    );
    close(worked(result, 'sliding', 'Pp'), (20 * 7.5 + 2 * 30) * 3);
    expect(checkIn(result, 'sliding').passed).toBe(false);
  });

  test('bears the whole cover when the frame is loaded on its centre lines', () => {
    close(checkIn(solvedCulvert(STANDARD_BOX), 'bearing').effect, 54 * 5 + 111);
  });

  test('is not trusted to arch over less than the width', () => {
    const under = (ground: number) =>
      warningsOf(changed(TRUE_BOX, { earth: { cover: 'caquot-kerisel' } }, { ground }));
    expect([under(6), under(13)]).toEqual([['arching-shallow'], []]);
  });
});

describe('a buried ring', () => {
  test('is kept from spinning by the friction round it, as far as that goes', () => {
    const twisted = (moment: number) =>
      solveCulvert(changed(TRUE_BOX, { shape: RING, loads: { a: { kind: 'force', moment } } }));
    expect(Math.abs(rowsOf(twisted(100), 'ground')[0].shear)).toBeLessThan(0.1);
    // Cover 179.4, sides 2 × 121.5 and reaction 223.4 press with 53.8 kPa. Half its friction, on twice the area, is 146 kN·m.
    const held = 0.5 * 53.8 * (2 / 3) * TAN_30 * 2 * Math.PI * 1.5 ** 2;
    const { solved } = analyseCulvert(
      prepared(changed(TRUE_BOX, { shape: RING, loads: { a: { kind: 'force', moment: 200 } } })),
    );
    close(Math.abs(solved[0].grips[0]), (200 - held) / 1.4, 0.02);
    expect(codesOf(twisted(900), 'error')).toEqual(['culvert-overturns']);
  });

  test('takes no more braking than its cover can pass on, and does not roll under it', () => {
    const culvert = changed(
      TRUE_BOX,
      {
        shape: { ...RING, width: 2.5, height: 2.5 },
        designCode: { kind: 'eurocode-7' },
        foundation: { sideModulus: 20e3 },
        vehicle: { loadCase: 'road', offset: 0, braking: true },
      },
      { ground: 3, ...ROAD },
    );
    const { ultimate, failed } = analyseCulvert(prepared(culvert));
    const brakingWith = (isHeavy: boolean) =>
      Math.max(
        ...ultimate.filter((each) => each.arrangement.isHeavy === isHeavy).map(({ applied }) => applied[0]),
      );
    expect(failed).toEqual([]);
    close(brakingWith(false), 18 * (2.5 * 1.75 - (Math.PI * 1.25 ** 2) / 2) * TAN_30, 0.005);
    close(brakingWith(true), (1.35 * (360 + 2.7 * 2.5)) / 10);
  });
});

describe('a middle wall', () => {
  test('holds the water of either cell alone', () => {
    const tank = changed(
      STANDARD_BOX,
      { shape: { ...TWIN, roof: 0 }, contents: { depth: 2.7 } },
      { ground: 3 },
    );
    const result = solvedCulvert(tank);
    close(extremeIn(result, 'Middle wall', 'Greatest M').moment, (9.81 * 2.85 ** 3) / 6);
    close(extremeIn(result, 'Middle wall', 'Least M').moment, (-9.81 * 2.85 ** 3) / 6);
  });

  test('is warned of when it is too slender for a first-order frame', () => {
    // About 1,000 kN/m, against π² EI / (0.7 × 5.7)², which is 5,200 for 0.15 m and 42,000 for 0.3 m.
    const under = (middleWall: number) =>
      warningsOf(changed(TRUE_BOX, { shape: { ...TWIN, height: 6, middleWall } }, { ground: 31 }));
    expect(under(0.15)).toContain('member-slender');
    expect(under(0.3)).not.toContain('member-slender');
  });
});
