import { expect, test } from 'vitest';
import { activeCoefficient } from './coefficients.ts';
import { LayeredWedge } from './layered-wedge.ts';

const radians = (degrees) => (degrees * Math.PI) / 180;

/** One soil of 20 kN/m³ and φ 30°, drawn as two, behind a plane 5 m high. */
function thrustOn({ back = 0, slope = 0, wallFriction = 0, kh = 0, kv = 0, waterLevel = -Infinity, q = 0 }) {
  const stratum: any = {
    unitWeight: 20,
    moistWeight: 20,
    isSubmerged: true,
    behaviour: 'drained',
    friction: 30,
    cohesion: 0,
  };
  const boundaries = [
    { level: 5, slope: Math.tan(radians(slope)) },
    { level: 2, slope: 0 },
    { level: -1, slope: 0 },
  ];
  const layers = [0, 1].map((index) => ({ top: boundaries[index], bottom: boundaries[index + 1], stratum }));
  const loads: any = [{ kind: 'strip', from: 0, to: Infinity, vertical: [q, q], outward: [0, 0] }];
  const wedge = new LayeredWedge(
    [
      [0, 5],
      [5 * Math.tan(radians(back)), 0],
    ],
    [{ left: -3, right: 40, layers }],
    { waterLevel, waterUnitWeight: 10 },
    { loads, kh, kv, wallFrictionIn: () => wallFriction },
  );
  return wedge.above(0).thrust;
}

test.each([
  {},
  { wallFriction: 20 },
  { wallFriction: 20, slope: 15 },
  { wallFriction: 20, slope: -15 },
  { wallFriction: 20, back: 10, slope: 15 },
  { wallFriction: 20, back: -10 },
  { wallFriction: 15, back: 10, kh: 0.2, kv: 0.1 },
])('in one soil the thrust is that of Coulomb, or of Mononobe and Okabe: %o', (given: any) => {
  const { back = 0, wallFriction = 0, kh = 0, kv = 0 } = given;
  const shaking = (Math.atan(kh / (1 + kv)) * 180) / Math.PI;
  const coefficient = activeCoefficient({ ...given, friction: 30, shaking });
  const expected = 250 * (1 + kv) * coefficient * Math.cos(radians(wallFriction + back));
  expect(thrustOn(given) / expected).toBeCloseTo(1, 3);
});

test('water and a surcharge push as Rankine has them', () => {
  const effective = 250 - 0.5 * 10 * 3 ** 2 + 12 * 5;
  expect(thrustOn({ waterLevel: 3, q: 12 })).toBeCloseTo(effective / 3 + 45, 2);
});
