import {
  activeCoefficient,
  caquotKeriselFactor,
  curvedPassiveCoefficient,
  passiveCoefficient,
  radialStress,
  rankineCoefficients,
} from '@berm/ground';
import { line, soil } from '../support/slopes.ts';
import { actionIn, checkIn, REACH, rising, rowsOf, solvedWall, strip, water } from '../support/walls.ts';
import { type VerificationCase, within, withinPercent } from './verification-case.ts';
import { block } from './wall-models.ts';

const APART = 'A separate calculation, apart from Berm';

const coefficient = (label: string, expected: number, actual: number) =>
  within(label, expected, actual, 0.0005);
const close = (label: string, expected: number, actual: number) =>
  withinPercent(label, expected, actual, 0.5);
const degrees = (tangent: number) => (Math.atan(tangent) * 180) / Math.PI;

/** The size and the height of the resultant of the thrusts and water whose titles match. */
function thrust(result, titles: RegExp, table = 'forces') {
  const rows = rowsOf(result, table).filter(({ action }) => titles.test(action));
  const sum = (part) => rows.reduce((total, row) => total + part(row), 0);
  const outward = sum((row) => row.outward);
  return {
    size: Math.hypot(
      outward,
      sum((row) => row.downward ?? 0),
    ),
    height: sum((row) => row.outward * row.y) / outward,
  };
}

/** The table of forces in which the earthquake acts, with kv upward if it has one. */
function seismicTable(result): string {
  return result.tables.find(
    ({ id, rows }) => id.startsWith('forces') && rows.some(([title]) => title === 'Seismic increment'),
  ).id;
}

function seismicRow(result) {
  return rowsOf(result, 'coefficients')
    .filter(({ shaking }) => shaking)
    .at(-1);
}

export const earthPressureCases: VerificationCase[] = [
  {
    id: 'RW-01',
    title: 'Coulomb’s coefficients',
    source:
      'Das, Principles of Foundation Engineering, table 6.4, and a published calculator for Kp, both as quoted in the tests of the XC project',
    basis: 'published',
    rows: () => [
      ...[
        [28, 0, 0.361],
        [30, 5, 0.3189],
        [32, 10, 0.2853],
        [30, 20, 0.2973],
      ].map(([friction, wallFriction, expected]) =>
        coefficient(
          `Ka, φ ${friction}°, δ ${wallFriction}°`,
          expected,
          activeCoefficient({ friction, wallFriction }),
        ),
      ),
      ...[
        [30, 22, 0, 6.675],
        [32, 17, 10, 10.492],
        [40, 16, -10, 5.335],
      ].map(([friction, wallFriction, slope, expected]) =>
        coefficient(
          `Kp, φ ${friction}°, δ ${wallFriction}°, ε ${slope}°`,
          expected,
          passiveCoefficient({ friction, wallFriction, slope }),
        ),
      ),
    ],
  },
  {
    id: 'RW-01',
    title: 'Coulomb’s thrust on a battered back under rising ground',
    source: `${APART}, by the formula and by trial wedges`,
    basis: 'independently computed',
    rows() {
      const wall = { kind: 'gravity', height: 5, topWidth: 3, backBatter: 5 * Math.tan(Math.PI / 18) };
      const result = solvedWall(
        block(
          5,
          [[soil(18, 0, 30, { wallFriction: 20 })]],
          { wall },
          { behind: rising(15), section: { loads: { q: strip(10) } } },
        ),
      );
      const angles = { friction: 30, wallFriction: 20, slope: 15 };
      return [
        coefficient('Ka, β +10°', 0.4804, activeCoefficient({ ...angles, back: 10 })),
        coefficient('Ka, β −10°', 0.2838, activeCoefficient({ ...angles, back: -10 })),
        within('Thrust on a 5 m wall with 10 kPa (kN/m)', 131.02, thrust(result, /^Thrust/).size, 0.1),
      ];
    },
  },
  {
    id: 'RW-02',
    title: 'Rankine, Caquot and Kérisel, and a curved passive surface',
    source: `${APART}, of Rankine’s and Caquot and Kérisel’s formulas and of EN 1997-1 Annex C`,
    basis: 'independently computed',
    rows: () => [
      coefficient('Rankine’s Ka, φ 30°, ε 10°', 0.3495, rankineCoefficients(30, 10).active),
      coefficient('Rankine’s Kp', 2.7748, rankineCoefficients(30, 10).passive),
      ...[
        [30, 0, 0.3333],
        [30, 20, 0.2999],
        [30, 30, 0.3082],
        [40, 40, 0.2191],
      ].map(([friction, wallFriction, expected]) =>
        coefficient(
          `Caquot-Kérisel, φ ${friction}°, δ ${wallFriction}°`,
          expected,
          activeCoefficient({ friction, wallFriction }) * caquotKeriselFactor({ friction, wallFriction }),
        ),
      ),
      ...[
        [0, 3],
        [15, 4.288],
        [30, 5.026],
      ].map(([wallFriction, expected]) =>
        coefficient(
          `Annex C’s normal Kp, φ 30°, δ ${wallFriction}°`,
          expected,
          curvedPassiveCoefficient({ friction: 30, wallFriction }),
        ),
      ),
    ],
  },
  {
    id: 'RW-03',
    title: 'Mononobe and Okabe’s coefficients',
    source:
      'The EurocodeApplied calculator for EN 1998-5, as quoted in the tests of the XC project, for 1 + kv; the other rows are computed apart from Berm',
    basis: 'published',
    rows() {
      const [down, up] = [1.12, 0.88].map((weight) => ({ friction: 30, shaking: degrees(0.24 / weight) }));
      const steep = solvedWall(
        block(5, [[soil(18, 0, 30, { wallFriction: 0 })]], { seismic: { kh: 0.2 } }, { behind: rising(25) }),
      );
      const warnings = steep.messages.filter(({ code }) => code === 'no-mononobe-okabe-solution');
      return [
        coefficient('Kae, φ 30°, kh 0.24, 1 + kv = 1.12', 0.4856, activeCoefficient(down)),
        coefficient('Kpe', 2.6, passiveCoefficient(down)),
        coefficient('Kae, 1 − kv = 0.88', 0.5407, activeCoefficient(up)),
        coefficient('Kpe, 1 − kv', 2.478, passiveCoefficient(up)),
        coefficient('Kae with the root at zero, ε 25°, kh 0.2', 0.9332, seismicRow(steep).coefficient),
        within('Warnings of it', 1, warnings.length, 0),
        within('Its check passes', 0, Number(checkIn(steep, 'backfill').passed), 0),
      ];
    },
  },
  {
    id: 'RW-04',
    title: 'Seismic thrust with the increment at 0.6 H',
    source: 'Kramer (1996), Geotechnical Earthquake Engineering, example 11.1',
    basis: 'recalled',
    rows() {
      const seismic = { kh: 0.15, kv: 0.075, incrementHeight: 0.6 };
      const result = solvedWall(block(5, [[soil(17.27, 0, 34, { wallFriction: 17 })]], { seismic }));
      const table = result.tables.find(
        ({ id, rows }) =>
          id.startsWith('forces') && rows.some(([title, , down]) => title === 'Inertia: wall' && down < 0),
      ).id;
      const whole = thrust(result, /^Thrust|^Seismic/, table);
      const coefficients = rowsOf(result, 'coefficients');
      return [
        coefficient('Ka', 0.256, coefficients[0].coefficient),
        coefficient('Kae', 0.362, Math.max(...coefficients.map((row) => row.coefficient))),
        close('Static thrust (kN/m)', 55.3, thrust(result, /^Thrust/, table).size),
        close('Seismic thrust (kN/m)', 72.3, whole.size),
        close('Its height (m)', 1.98, whole.height),
      ];
    },
  },
  {
    id: 'RW-05',
    title: 'Submerged fill in an earthquake',
    source: `${APART}, of EN 1998-5 Annex E`,
    basis: 'independently computed',
    rows() {
      const [impervious, pervious] = [1e-7, 1e-3].map((permeability) =>
        solvedWall(
          block(
            6,
            [[soil(16, 0, 35, { saturatedUnitWeight: 20, wallFriction: 0, permeability })]],
            { seismic: { kh: 0.15 } },
            { section: { waterTable: water(0, 6) } },
          ),
        ),
      );
      const shaken = (result) => actionIn(result, 'Shaken water behind', seismicTable(result));
      return [
        ...[
          ['Impervious', impervious, 16.405, 0.473, 86.75],
          ['Pervious', pervious, 13.253, 0.423, 77.58],
        ].flatMap(([name, result, theta, k, force]: any) => [
          close(`${name}: water at rest (kN/m)`, 176.58, actionIn(result, 'Water behind').size),
          close(`${name}: θ (°)`, theta, seismicRow(result).shaking),
          coefficient(`${name}: K`, k, seismicRow(result).coefficient),
          close(
            `${name}: thrust of the soil (kN/m)`,
            force,
            thrust(result, /^Thrust|^Seismic/, seismicTable(result)).size,
          ),
        ]),
        within('Impervious: shaken water (kN/m)', 0, shaken(impervious).size, 0),
        close('Pervious: shaken water (kN/m)', 30.9, shaken(pervious).size),
        close('Its height (m)', 2.4, shaken(pervious).y),
      ];
    },
  },
  {
    id: 'RW-06',
    title: 'A tension crack under a surcharge',
    source: 'Rankine and Bell’s closed form',
    basis: 'closed form',
    rows() {
      const result = solvedWall(
        block(4, [[soil(15, 8, 26)]], { theory: 'rankine' }, { section: { loads: { q: strip(10) } } }),
      );
      const ordinates = rowsOf(result, 'pressures').map((row) => [row.depth, row['term-1'] + row['term-2']]);
      const whole = thrust(result, /^Thrust/);
      return [
        close('Depth of the crack (m)', 1.04, ordinates.findLast(([, pressure]) => pressure < 1e-6)[0]),
        close('Pressure at the base (kPa)', 17.33, ordinates.at(-1)[1]),
        close('Thrust (kN/m)', 25.65, whole.size),
        close('Its height (m)', 0.987, whole.height),
      ];
    },
  },
  {
    id: 'RW-07',
    title: 'Three layers with cohesion, water and a surcharge',
    source: APART,
    basis: 'independently computed',
    rows() {
      const layers: any = [
        [soil(17, 0, 32, { saturatedUnitWeight: 19 }), 4],
        [soil(18, 10, 24, { saturatedUnitWeight: 20 }), 2],
        [soil(19, 0, 36, { saturatedUnitWeight: 21 })],
      ];
      const result = solvedWall(
        block(
          6,
          layers,
          { theory: 'rankine' },
          { section: { loads: { q: strip(15) }, waterTable: water(0, 3) } },
        ),
      );
      const ordinates = rowsOf(result, 'pressures').filter(({ depth }) => Math.abs(depth - 3) > 0.1);
      const [earth, whole] = [thrust(result, /^Thrust/), thrust(result, /^Thrust|^Water behind/)];
      return [
        ...[4.61, 15.06, 7.68, 19.57, 20.04, 25.85].map((expected, index) =>
          close(
            `Layer ${(index >> 1) + 1}, ${index % 2 ? 'bottom' : 'top'} (kPa)`,
            expected,
            ordinates[index]['term-1'] + ordinates[index]['term-2'],
          ),
        ),
        close('Thrust of the soil (kN/m)', 94.44, earth.size),
        close('Its height (m)', 2.345, earth.height),
        close('Water (kN/m)', 44.15, actionIn(result, 'Water behind').size),
        close('Both (kN/m)', 138.59, whole.size),
        close('Their height (m)', 1.917, whole.height),
      ];
    },
  },
  {
    id: 'RW-08',
    title: 'Trial wedges on broken ground and under strip loads',
    source: `${APART}; the first equals Coulomb’s`,
    basis: 'independently computed',
    rows: () =>
      [
        ['Level', {}, 66.9, 56],
        ['A bank', { behind: line(3, 1.5, REACH, 1.5) }, 96.27, 52.9],
        ['A load within the wedge', { section: { loads: { q: strip(30, 1, 3) } } }, 95.83, 59],
        ['A load beyond it', { section: { loads: { q: strip(30, 8, 10) } } }, 66.9, 56],
      ].flatMap(([name, more, force, angle]: any) => {
        const result = solvedWall(block(5, [[soil(18, 0, 30, { wallFriction: 20 })]], {}, more));
        const { shapes }: any = result.figures.find(({ id }) => id === 'wedges');
        const [foot, exit] = shapes.find(({ role }) => role === 'alternative').points;
        return [
          close(`${name}: thrust (kN/m)`, force, thrust(result, /^Thrust/).size),
          within(
            `${name}: angle of the plane (°)`,
            angle,
            degrees((exit[1] - foot[1]) / (exit[0] - foot[0])),
            0.3,
          ),
        ];
      }),
  },
  {
    id: 'RW-09',
    title: 'Strip and point loads by elasticity',
    source: 'Boussinesq’s closed forms',
    basis: 'closed form',
    rows() {
      const result = solvedWall(
        block(
          5,
          [[soil(18, 0, 30)]],
          { thrust: { finiteLoads: 'elastic' } },
          { section: { loads: { q: strip(30, 1, 3) } } },
        ),
      );
      const { series }: any = result.figures.find(({ id }) => id === 'pressures');
      const { points } = series.find(({ title }) => title.startsWith('Elastic'));
      const after = points.findIndex(([depth]) => depth >= 2);
      const [[z0, p0], [z1, p1]] = points.slice(after - 1);
      const elastic = thrust(result, /^Elastic/);
      return [
        close('30 kPa from 1 to 3 m: pressure at 2 m (kPa)', 4.37, p0 + ((p1 - p0) * (2 - z0)) / (z1 - z0)),
        close('Its thrust (kN/m)', 16.38, elastic.size),
        close('Its height (m)', 3.112, elastic.height),
        close('100 kN at 2 m: radial stress at 2 m (kPa)', 1.76, radialStress(100, 2, 2, 0.35)),
      ];
    },
  },
];
