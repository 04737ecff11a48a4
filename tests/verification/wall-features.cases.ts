import { circle, clay, line, soil, solveFile } from '../support/slopes.ts';
import {
  actionIn,
  checkIn,
  REACH,
  rowsOf,
  solvedWall,
  type Wall,
  wallProject,
  water,
  withAnalysis,
  withShape,
  worked,
} from '../support/walls.ts';
import { type VerificationCase, within, withinPercent } from './verification-case.ts';
import { block, SMALL_CANTILEVER } from './wall-models.ts';

const STATICS = 'Statics, worked apart from Berm';
const NTC = { designCode: { kind: 'ntc-2018' } };

const close = (label: string, expected: number, actual: number) =>
  withinPercent(label, expected, actual, 0.5);

/** φ 30°, so Ka is ⅓ and K0 is ½. The stem is 4 m high, and the concrete takes the factor 1.35. */
const PLAIN: Wall = { ...SMALL_CANTILEVER, layers: [[soil(18, 0, 30, { wallFriction: 0 })]], section: {} };

function greatest(result, chart: string, pick = Math.max): number {
  const envelopes = result.figures.find(({ id }) => id === chart).series.slice(0, 2);
  return pick(...envelopes.flatMap(({ points }) => points.map(([, force]) => force)));
}

export const wallFeatureCases: VerificationCase[] = [
  {
    id: 'wall-restrained',
    title: 'A wall restrained at its head',
    source:
      'The propped cantilever under a triangular load: pH/10 at the prop, and pH²/15 at the foot. Wood (1973) for the earthquake',
    basis: 'closed form',
    rows() {
      const wall = withShape(PLAIN, { kind: 'restrained' });
      const result = solvedWall(wall);
      const shaken = solvedWall(withAnalysis(wall, { seismic: { kh: 0.2 } }));
      const p = 1.35 * 0.5 * 18 * 4;
      return [
        close('Force in the prop (kN/m)', (p * 4) / 10, result.values.propForce),
        close('Moment at the foot (kNm/m)', (p * 16) / 15, result.values.stemMoment),
        close(
          'Moment in the span (kNm/m)',
          (-p * 16) / (15 * Math.sqrt(5)),
          greatest(result, 'stem-moment', Math.min),
        ),
        close(
          'Wood’s increment, kh γ H² (kN/m)',
          0.2 * 18 * 4.5 ** 2,
          actionIn(shaken, 'Seismic increment').size,
        ),
      ];
    },
  },
  {
    id: 'wall-counterforts',
    title: 'Counterforts and a relieving shelf',
    source: STATICS,
    basis: 'closed form',
    rows() {
      const ribbed = solvedWall(withShape(PLAIN, { counterforts: { spacing: 3, thickness: 0.3 } }));
      const shelved = solvedWall(withShape(PLAIN, { shelf: { depth: 1.5, length: 1, thickness: 0.25 } }));
      const p = 1.35 * 6 * 4;
      const under = (depth: number) =>
        rowsOf(shelved, 'stem-pressures').findLast((row) => Math.abs(row.depth - depth) < 1e-3)['term-1'];
      return [
        close('Weight of the counterforts (kN/m)', (25 * 4 * 0.3) / 3, actionIn(ribbed, 'Counterforts').size),
        close('Moment on one, from a bay (kNm)', (3 * p * 16) / 6, greatest(ribbed, 'counterfort-moment')),
        // The lowest strip takes the mean pressure on its 0.25 m.
        close(
          'Moment in the lowest strip of the stem, pL²/12 (kNm/m)',
          (1.35 * 6 * 3.875 * 9) / 12,
          greatest(ribbed, 'stem-span-moment'),
        ),
        close(
          'Moment at the root of the shelf (kNm/m)',
          (-1.35 * (18 * 1.5 + 25 * 0.25)) / 2,
          greatest(shelved, 'shelf-moment', Math.min),
        ),
        within('Pressure just under the shelf (kPa)', 0, under(1.75), 1e-6),
        close(
          'Where the line at φ meets the stem (kPa)',
          6 * Math.tan(Math.PI / 6),
          under(1.75 + Math.tan(Math.PI / 6)),
        ),
        close('Where that at 45° + φ/2 does (kPa)', 6 * (1.75 + Math.sqrt(3)), under(1.75 + Math.sqrt(3))),
      ];
    },
  },
  {
    id: 'wall-patch',
    title: 'A point load behind a wall',
    source: 'Boussinesq’s radial stress with ν = 0.35, integrated by the midpoint rule in the test',
    basis: 'independently computed',
    rows() {
      const result = solvedWall(
        block(5, PLAIN.layers, { patches: { wheel: { force: 100, distance: 2, length: 0 } } }),
      );
      let thrust = 0;
      for (let z = 0.0005; z < 5; z += 0.001) {
        const reach = Math.hypot(2, z);
        thrust +=
          0.001 * Math.max(0, (100 / (2 * Math.PI)) * ((12 * z) / reach ** 5 - 0.3 / (reach * (reach + z))));
      }
      return [close('Thrust opposite it (kN/m)', thrust, actionIn(result, 'Elastic thrust').size)];
    },
  },
  {
    id: 'wall-piles',
    title: 'A wall on bored piles, and on micropiles',
    source: `${STATICS}, with Hetényi’s fixed head and the factors of NTC 2018 for one profile`,
    basis: 'closed form',
    rows() {
      const layout = { edge: 0.4, spacing: 2, length: 15, subgradeModulus: 2e4 };
      const on = (piles: object) =>
        solvedWall(withAnalysis(PLAIN, { ...NTC, piles: { ...layout, ...piles } }));
      const bored = on({
        kind: 'concrete',
        diameter: 0.6,
        concrete: { modulus: 30e6 },
        shaftFriction: 0,
        basePressure: 211.568 / (0.09 * Math.PI),
      });
      const micro = on({
        kind: 'micropile',
        diameter: 0.2,
        bondLength: 6,
        skinFriction: 150,
        expansion: 1.2,
      });
      const heavy = rowsOf(bored, 'piles').find(({ combination }) => combination.endsWith('weights high'));
      const [shear, weight] = [1.3 * 3 * 4.5 ** 2, 1.3 * 224];
      const moment = 1.5 * shear + 1.3 * (40 * 0.6 - 144 * 0.6) + shear / (2 * 0.3541);
      return [
        close('Shear on one pile (kN)', shear, heavy.shear),
        close('Moment at its head (kNm)', -shear / (2 * 0.3541), heavy.headMoment),
        close('Front pile (kN)', weight + (2 * moment) / 2.4, heavy['row-1']),
        close('Back pile (kN)', weight - (2 * moment) / 2.4, heavy['row-2']),
        close(
          'Design resistance of a base of 211.57 kN (kN)',
          211.568 / (1.7 * 1.35),
          checkIn(bored, 'pile-compression').resistance,
        ),
        close(
          'Design resistance of a micropile (kN)',
          (Math.PI * 0.24 * 6 * 150) / (1.7 * 1.15),
          checkIn(micro, 'pile-compression').resistance,
        ),
      ];
    },
  },
  {
    id: 'DC-17',
    title: 'Sliding and piping of a whole wall under each code',
    source: 'Arithmetic on the tabulated factors, apart from Berm',
    basis: 'independently computed',
    rows() {
      // The thrusts are given as loads, so the ground behind is strong enough to stand.
      const loads = {
        fixed: { outward: 90, depth: 2.5 },
        live: { outward: 10, depth: 2.5, loadCase: 'live' },
      };
      const pushed = withShape(
        block(2.5, [[soil(18, 500, 30)]], { loads }, { project: SMALL_CANTILEVER.project }),
        { topWidth: 5 },
      );
      const sliding = (designCode: object) =>
        checkIn(solvedWall(withAnalysis(pushed, { designCode })), 'sliding').utilisation;
      const wet = block(4, [[soil(20, 0, 32)]], {}, { front: 1, section: { waterTable: water(1, 1.8) } });
      const piping = (designCode: object) =>
        checkIn(solvedWall(withAnalysis(wet, { designCode })), 'piping').utilisation;
      return [
        close('Sliding, NTC 2018', 0.838, sliding({ kind: 'ntc-2018' })),
        close('Sliding, Eurocode 7 DA2', 0.867, sliding({ kind: 'eurocode-7', approach: 'DA2' })),
        close('Global factor against sliding', 1.732, solvedWall(pushed).values.slidingFactor),
        close('Piping at a gradient of 0.4, Eurocode 7', 0.578, piping({ kind: 'eurocode-7' })),
        close('Piping, NTC 2008', 0.556, piping({ kind: 'ntc-2008' })),
        close('Piping, NTC 2018', 1.155, piping({ kind: 'ntc-2018' })),
      ];
    },
  },
  {
    id: 'wall-overall',
    title: 'Overall stability of a wall on clay',
    source: 'Moments about the centre of a circle: su R² θ over the moment of the weights',
    basis: 'closed form',
    rows() {
      // The circle is centred over the face, so the ground in front is symmetric about it.
      const wall = { kind: 'gravity', height: 4, topWidth: 2 };
      const overall = { surface: circle(-2, 8, 12) };
      const regions = {
        clay: { material: 'soil-0', polygon: line(-REACH, 0, 0, 0, 0, 4, REACH, 4, REACH, -30, -REACH, -30) },
      };
      const file = wallProject(block(4, [[clay(18, 40)]], { wall, overall }, { section: { regions } }));
      const fill = (18 * ((144 - 4) * 4 - (8 ** 3 - 4 ** 3) / 3)) / 2;
      const arc = Math.acos(4 / 12) + Math.acos(8 / 12);
      return [
        close(
          'Factor on a given circle',
          (40 * 144 * arc) / (fill + 24 * 8 * 1),
          solveFile(file).values.overallFactor,
        ),
      ];
    },
  },
  {
    id: 'wall-own-bars',
    title: 'An engineer’s own bars',
    source: 'The closed form for one layer, As fyd (d − 0.416 x), in a shelf, which has no axial force',
    basis: 'closed form',
    rows() {
      const shelf = { depth: 1.5, length: 1.5, thickness: 0.25 };
      const bars = { others: { shelfTop: { diameter: 0.02, spacing: 0.1 } } };
      // Bars on the other face would lie in the compressed zone, so they are made as light as they can be.
      const concrete = { detailing: { diameter: 0.004, oppositeShare: 0, leastCount: 3 } };
      const result = solvedWall(withShape(PLAIN, { shelf, bars, concrete }));
      const force = (10 * Math.PI * 0.01 ** 2 * 500e3) / 1.15;
      return [
        close(
          'MRd of Ø20 at 100 mm (kNm/m)',
          force * (0.19 - (0.416 * force) / (0.8095 * 20e3)),
          worked(result, 'shelf-bending', 'MRd'),
        ),
      ];
    },
  },
];
