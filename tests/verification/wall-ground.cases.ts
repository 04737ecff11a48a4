import { clay, line, soil } from '../support/slopes.ts';
import {
  actionIn,
  checkIn,
  REACH,
  solvedWall,
  type Wall,
  water,
  withAnalysis,
  withShape,
  worked,
} from '../support/walls.ts';
import { type VerificationCase, within, withinPercent } from './verification-case.ts';
import { block, tWall } from './wall-models.ts';

const STATICS = 'Statics, worked apart from Berm';
const DA2 = { designCode: { kind: 'eurocode-7', approach: 'DA2' } };

const close = (label: string, expected: number, actual: number) =>
  withinPercent(label, expected, actual, 0.5);
const tan = (degrees: number) => Math.tan((degrees * Math.PI) / 180);
const ka = (friction: number) => tan(45 - friction / 2) ** 2;
const thrustOn = (wall: Wall) => solvedWall(wall).values.baseShearForce;

/** ½ γ H² of the walls here, which are 6 m high in soil of 19 kN/m³. */
const FLUID = 342;
/** The clay of su 15 kPa that lies under its crack, 2 su / γ deep. */
const SOFT_CLAY_THRUST = 9.5 * (6 - 30 / 19) ** 2;

/** The fill is a layer far below, so that it is among the materials. */
function filled(natural: object, fill: object, cutAngle: number): Wall {
  const wall = tWall([[natural, 0], [soil(20, 0, 36), -25], [fill]]);
  return withAnalysis(wall, { backfill: { material: 'soil-2', cutAngle } });
}

/** Every plane from the foot of a smooth wall 6 m high, in two slices, with a line load of 150 kN/m. */
function twoSliceThrust(upper: number[], lower: number[], thickness: number, loadAt: number): number {
  const slice = ([cohesion, friction]: number[], weight: number, run: number, rise: number) => {
    const [rho, phi] = [Math.atan2(rise, run), (friction * Math.PI) / 180];
    return (
      (weight * Math.sin(rho - phi) - cohesion * Math.hypot(run, rise) * Math.cos(phi)) / Math.cos(rho - phi)
    );
  };
  let greatest = 0;
  for (let exit = 0.2005; exit < 20; exit += 0.001) {
    const boundary = (exit * (6 - thickness)) / 6;
    const onLower = 9.5 * boundary * (6 + thickness) + (loadAt <= boundary ? 150 : 0);
    const onUpper = 9.5 * (exit - boundary) * thickness + (loadAt > boundary && loadAt <= exit ? 150 : 0);
    greatest = Math.max(
      greatest,
      slice(lower, onLower, boundary, 6 - thickness) + slice(upper, onUpper, exit - boundary, thickness),
    );
  }
  return greatest;
}

export const wallGroundCases: VerificationCase[] = [
  {
    id: 'wall-weak-beyond',
    title: 'Weak ground beyond a strong backfill, or within a soil of two strengths',
    source: 'Rankine’s thrust of the weak soil, whose critical plane passes under the fill',
    basis: 'closed form',
    rows() {
      const gravel = soil(19, 0, 36);
      const crust = solvedWall(filled(soil(19, 0, 30), clay(19, 70), 85));
      const strength = { model: 'frictional-undrained', cohesion: 0, frictionAngle: 28 };
      const withSu = (su: number) =>
        tWall([[{ unitWeight: 19, strength: { ...strength, su } }, 0], [soil(20, 0, 36)]]);
      return [
        close(
          'Gravel on a cut at 58° in φ 20° (kN/m)',
          FLUID * ka(20),
          thrustOn(filled(soil(19, 0, 20), gravel, 58)),
        ),
        close(
          'On a cut at 45° in clay of su 15 kPa (kN/m)',
          SOFT_CLAY_THRUST,
          thrustOn(filled(clay(19, 15), gravel, 45)),
        ),
        close('A skin of stiff clay in front of sand (kN/m)', FLUID / 3, crust.values.baseShearForce),
        close('Height of that thrust (m)', 2, actionIn(crust, 'Thrust of the soil').y),
        close('φ′ 28° or su 15 kPa (kN/m)', SOFT_CLAY_THRUST, thrustOn(withSu(15))),
        close('φ′ 28° or su 60 kPa (kN/m)', FLUID * ka(28), thrustOn(withSu(60))),
      ];
    },
  },
  {
    id: 'wall-load-on-layers',
    title: 'A line load on a strong layer over a weak one',
    source: 'Planes from the foot in two slices, scanned at every millimetre in the test',
    basis: 'independently computed',
    rows: () =>
      [
        ['φ 40° over φ 25°', [0, 40], [0, 25], 1, 1],
        ['φ 38° over su 25 kPa', [0, 38], [25, 0], 1.5, 1.5],
        ['φ 36° over su 25 kPa', [0, 36], [25, 0], 2, 3],
      ].map(([name, upper, lower, thickness, x]: any) => {
        const material = ([c, phi]: number[]) => (phi > 0 ? soil(19, c, phi) : clay(19, c));
        const wall = block(
          6,
          [[material(upper), 6 - thickness], [material(lower), 0], [soil(20, 0, 36)]],
          { thrust: { wallFriction: 0 } },
          { section: { loads: { line: { kind: 'point', at: [x, 6], vertical: 150 } } } },
        );
        return close(`${name} (kN/m)`, twoSliceThrust(upper, lower, thickness, x), thrustOn(wall));
      }),
  },
  {
    id: 'wall-far-bank',
    title: 'A bank beyond the critical wedge',
    source: 'Rankine’s thrust under level ground',
    basis: 'closed form',
    rows() {
      const wall = { ...tWall([[soil(19, 0, 32)]]), behind: line(9, 0, 14.5, 3.1, REACH, 3.1) };
      const downward = (theory: string) =>
        actionIn(solvedWall(withAnalysis(wall, { theory })), 'Thrust of the soil').downward ?? 0;
      return [
        close('Level thrust (kN/m)', FLUID * ka(32), thrustOn(wall)),
        within('Its downward part (kN/m)', 0, downward('coulomb'), 1e-3),
        within('The same at rest (kN/m)', 0, downward('at-rest'), 1e-3),
      ];
    },
  },
  {
    id: 'wall-toe-soil',
    title: 'Soil on the toe that is not counted on',
    source: `${STATICS}, with EN 1997-1 Annex D for clay`,
    basis: 'closed form',
    rows() {
      const wall = withShape(
        { ...tWall([[soil(19, 0, 32), 0], [clay(19, 30)]]), front: 2 },
        { toe: 3, heel: 0.8 },
      );
      const regions = {
        fill: { material: 'soil-0', polygon: line(0, 0, 0, 2, 0, 6, REACH, 6, REACH, 0) },
        clay: { material: 'soil-1', polygon: line(-REACH, 2, 0, 2, 0, 0, REACH, 0, REACH, -30, -REACH, -30) },
      };
      const result = solvedWall({ ...wall, section: { regions } });
      const [thrust, bare, onToe] = [FLUID * ka(32), 67.5 + 64.5 + 82.08, 19 * 3 * 1.4];
      const moment = 67.5 * 3.25 + 64.5 * 2.15 + 82.08 * 3.9 + onToe * 1.5 - 2 * thrust;
      const width = (2 * moment) / (bare + onToe);
      const capacity = (Math.PI + 2) * 15 * (1 + Math.sqrt(1 - thrust / (30 * width))) + 38;
      return [
        close('N in bearing (kN/m)', bare + onToe, worked(result, 'bearing-undrained', 'N')),
        close('Bearing factor', (capacity * width) / (bare + onToe), result.values.bearingFactor),
        close('N in overturning and sliding (kN/m)', bare, result.values.baseNormalForce),
      ];
    },
  },
  {
    id: 'wall-under-key',
    title: 'Sliding on the level plane through the tip of a key',
    source: `${STATICS}, with Rankine’s pressures on the soil beside the key`,
    basis: 'closed form',
    rows() {
      const keyed = (depth: number, ...under: Wall['layers']): Wall =>
        withShape(tWall([[soil(19, 0, 32), 0], ...under]), { key: { depth, width: 0.5 } });
      const factor = (wall: Wall) => solvedWall(wall).values.slidingFactor;
      const [thrust, weight] = [FLUID * ka(32), 384];
      const sand = keyed(1.2, [soil(19, 0, 30)]);
      const inSand = weight + 25 * 0.6 + 19 * 3.5 * 1.2;
      const behind = (9.5 * (7.2 ** 2 - 36)) / 3;
      const crusted = solvedWall(keyed(0.6, [soil(19, 0, 40), -0.05], [soil(19, 0, 24)]));
      // Water at the underside pushes alike on both sides, and buoys all that is below it.
      const wet = { ...sand, section: { waterTable: water(0, 0) } };
      const buoyed = 4.905 * 1.2 ** 2;
      return [
        close('In sand', (inSand * tan(30) + 28.5 * (4 - 0.64)) / (thrust + behind), factor(sand)),
        close(
          'With water at the underside',
          ((inSand - 9.81 * 4.8) * tan(30) + 28.5 * (4 - 0.64) - 3 * buoyed) / (thrust + behind - buoyed / 3),
          factor(wet),
        ),
        close(
          'In clay of su 40 kPa',
          (40 * 4 + 19 * 1.3 + 80) / (thrust + 19 * 6.5 - 80),
          factor(keyed(1, [clay(19, 40)])),
        ),
        close('φ on the inclined plane, under a skin of gravel (°)', 24, worked(crusted, 'sliding', 'φ')),
        close('On the level plane (°)', 24, worked(crusted, 'sliding-under-key', 'φ')),
      ];
    },
  },
  {
    id: 'wall-pile-rows',
    title: 'Piles in ground that differs from that in front, and by a slope',
    source: 'α su and 9 su on a bored pile; Broms’s long pile, whose load goes with the cube root of Kp',
    basis: 'closed form',
    rows() {
      const piles = {
        kind: 'concrete',
        diameter: 0.6,
        edge: 0.6,
        spacing: 1.8,
        length: 10,
        subgradeModulus: 2e4,
      };
      const wall = withAnalysis(tWall([[soil(19, 0, 32), 0], [soil(20, 0, 36), -20], [clay(16, 10)]]), {
        ...DA2,
        piles,
      });
      const fill = { material: 'soil-0', polygon: line(0, 0, 0, 6, REACH, 6, REACH, 0) };
      const on = (regions: object) => solvedWall({ ...wall, section: { regions: { fill, ...regions } } });
      const soft = on({
        front: { material: 'soil-1', polygon: line(-REACH, 0, 0, 0, 0, -30, -REACH, -30) },
        back: { material: 'soil-2', polygon: line(0, 0, REACH, 0, REACH, -30, 0, -30) },
      });
      const polygon = line(-41.5, -40 * tan(20), -1.5, 0, 0, 0, REACH, 0, REACH, -30, -41.5, -30);
      const sloping = on({ under: { material: 'soil-1', polygon } });
      const [sin, cos] = [Math.sin, Math.cos].map((of) => (degrees: number) => of((degrees * Math.PI) / 180));
      const kp = cos(36) ** 2 / (1 - Math.sqrt((sin(36) * sin(16)) / cos(20))) ** 2;
      const gradient = kp * 20 * 0.6;
      const yieldMoment = worked(sloping, 'pile-lateral', 'My');
      return [
        close(
          'Base of the back row, in clay (kN)',
          90 * 0.09 * Math.PI,
          worked(soft, 'pile-compression', 'Rb'),
        ),
        close('Its shaft (kN)', 9 * 6 * Math.PI, worked(soft, 'pile-compression', 'Rs')),
        close(
          'Side resistance over a fall of 20°, with γR 1.1 and ξ 1.4 (kN)',
          Math.cbrt(1.5 * gradient * (3 * yieldMoment) ** 2) / (1.1 * 1.4),
          checkIn(sloping, 'pile-lateral').resistance,
        ),
      ];
    },
  },
  {
    id: 'wall-plain-projections',
    title: 'The toe and the key of a wall with no bars',
    source: `${STATICS}, with the rule of EN 1992-1-1 12.9.3 for plain footings`,
    basis: 'closed form',
    rows() {
      // The ground stands by itself, so the only level force is the load.
      const plain = (shape: object, loads?: object) =>
        solvedWall(withShape(block(2, [[clay(19, 100)]], { loads }), shape));
      const footed = plain({ topWidth: 1, toe: 1, heel: 1, baseThickness: 0.2, unitWeight: 19 });
      const keyed = plain({ key: { depth: 0.1, width: 0.1 } }, { push: { outward: 10, depth: 2 } });
      // The stem and the heel each weigh 34.2 kN/m more than the toe, and so N is 79.8 kN/m.
      const [mean, bending] = [79.8 / 3, (6 * 34.2) / 9];
      const moment = (mean - bending - 3.8) / 2 + (2 * bending) / 3 / 6;
      const stress = (forceMoment: number, thickness: number) => (6 * forceMoment) / (0.85 * thickness) ** 2;
      return [
        close('Tension in the toe (kPa)', stress(Math.abs(moment), 0.2), checkIn(footed, 'plain-toe').effect),
        close('In a key that takes 10 kN/m (kPa)', stress(0.5, 0.1), checkIn(keyed, 'plain-key').effect),
        close(
          'fctd,pl where fcd,pl is 5 MPa, from fck 9.375 MPa (kPa)',
          498,
          checkIn(keyed, 'plain-key').resistance,
        ),
      ];
    },
  },
  {
    id: 'wall-flotation',
    title: 'Flotation under the factors for uplift',
    source: `${STATICS}, with 1.0 and 0.9 of EN 1997-1, and 1.1 and 0.9 of NTC 2018`,
    basis: 'closed form',
    rows() {
      const shape = { kind: 'restrained', height: 4, topWidth: 0.4, toe: 2, heel: 0.3, baseThickness: 0.5 };
      const wall = block(
        4,
        [[soil(19, 0, 32)]],
        { wall: shape },
        { section: { waterTable: water(3.9, 3.9) } },
      );
      const used = (designCode: object) =>
        checkIn(solvedWall(withAnalysis(wall, { designCode })), 'flotation').utilisation;
      const share = (9.81 * 3.9 * 2.7) / (25 * (1.4 + 1.35) + 19 * 1.05 + 9.81 * 6.8);
      return [
        close('Eurocode 7, DA3', share / 0.9, used({ kind: 'eurocode-7', approach: 'DA3' })),
        close('NTC 2018', (1.1 * share) / 0.9, used({ kind: 'ntc-2018' })),
        close('A global factor of 1.25', 1.25 * share, used({ kind: 'global' })),
      ];
    },
  },
];
