import {
  chartAt,
  type Embedded,
  LIMIT,
  SAND,
  solved,
  solveEmbedded,
  springs,
  tie,
} from '../support/embedded.ts';
import { clay, codesOf, soil } from '../support/slopes.ts';
import { REACH, rowsOf, strip } from '../support/walls.ts';
import { BLUM_WALL, FREE_EARTH_WALL } from './embedded-models.ts';
import { type VerificationCase, within, withinPercent } from './verification-case.ts';

const APART = 'A separate calculation, apart from Berm';
const FOOT = 0.3048;
/** One pound of force on a square foot, in kPa. */
const PSF = 0.04788026;
const PCF = PSF / FOOT;
const KIP = 4.448222;

const close = (label: string, expected: number, actual: number, percent = 0.5) =>
  withinPercent(label, expected, actual, percent);
const das = (example: string) =>
  `Das, Principles of Foundation Engineering, 8th edition, example ${example}, with the unrounded values in the tests of the XC project`;
const limitOf = (result) => rowsOf(result, 'limit-equilibrium')[0];
const forcesOf = (result) => rowsOf(result, 'stage-results')[0];
const byMethod = (wall: Embedded, method: object) => solved(wall, { method: { ...LIMIT, ...method } });

function usualRows(result, embedment: number, moment: number, at: number, name = '') {
  return [
    close(`${name}d (m)`, embedment, result.values.embedment),
    close(`${name}M (kNm/m)`, moment, result.values.maxMoment),
    within(`${name}Depth of M (m)`, at, forcesOf(result).peakDepth, 0.05),
  ];
}

const DAS_CANTILEVER: Embedded = {
  layers: [[soil(15.9, 0, 32, { saturatedUnitWeight: 19.33 })]],
  analysis: { excavation: 5, method: { ...LIMIT, cantilever: 'full' }, water: { inFront: 'as-drawn' } },
};

export const embeddedLimitCases: VerificationCase[] = [
  {
    id: 'EW-01',
    title: 'A cantilever in sand, with water, by the full method',
    source: das('14.1'),
    basis: 'published',
    rows() {
      const result = solved({ ...DAS_CANTILEVER, water: 2 });
      return [
        close('Net pressure turns, below the floor (m)', 0.661, limitOf(result).turning - 5),
        ...usualRows(result, 5.402, 209.57, 7.7),
      ];
    },
  },
  {
    id: 'EW-02',
    title: 'The same cantilever, dry',
    source: das('14.2'),
    basis: 'published',
    rows: () => usualRows(solved(DAS_CANTILEVER), 4.528, 212.09, 7.22),
  },
  {
    id: 'EW-03',
    title: 'An anchored sheet pile with free earth support',
    source: das('14.7'),
    basis: 'published',
    rows() {
      const result = solved({
        layers: [[soil(16, 0, 30, { saturatedUnitWeight: 19.5 })]],
        water: 3.05,
        analysis: {
          excavation: 9.15,
          method: LIMIT,
          supports: { a: tie(1.52) },
          water: { inFront: 'as-drawn' },
        },
      });
      return [
        ...usualRows(result, 4.075, 353.01, 7.06),
        close('Anchor (kN/m)', 116.1, result.values.anchorForce),
      ];
    },
  },
  {
    id: 'EW-04',
    title: 'A cantilever in dry sand, and three ways of applying safety',
    source: 'Blum’s closed form, d0 = H / (∛(Kp/Ka) − 1); the full method computed apart from Berm',
    basis: 'closed form',
    rows() {
      const [blum, full] = [solved(BLUM_WALL), byMethod(BLUM_WALL, { cantilever: 'full' })];
      const under = (overrides: object, method = {}) =>
        solved(BLUM_WALL, { designCode: { kind: 'global', overrides }, method: { ...LIMIT, ...method } });
      const onPassive = under({ required: { embeddedPassive: 1.5 } });
      const onDepth = under({ required: { embeddedDepth: 1.3 } }, { safety: 'depth' });
      const onStrength = solved(BLUM_WALL, {
        designCode: { kind: 'eurocode-7', approach: 'DA3' },
        pressure: { theory: 'rankine', overExcavation: false },
      });
      return [
        ...usualRows(blum, 4.629, 281.25, 7.5, 'Blum: '),
        close('Blum: toe force (kN/m)', 300.4, blum.values.toeForce),
        close('Blum: d to be built (m)', 5.555, limitOf(blum).neededLength - 5),
        close('Full method: d (m)', 5.021, full.values.embedment),
        close('Full method: reversed length (m)', 1.051, limitOf(full).reversal),
        close('Passive over 1.5: d0 (m)', 6.119, onPassive.values.embedment),
        close(
          'Passive over 1.5: M (kNm/m)',
          356.97,
          rowsOf(onPassive, 'stage-results').find(({ combination }) => combination === 'Global').backMoment,
        ),
        close('Depth times 1.3: d to be built (m)', 1.3 * 5.555, limitOf(onDepth).neededLength - 5),
        close('tan φ over 1.25: d0 (m)', 6.139, onStrength.values.embedment),
        close('tan φ over 1.25: M (kNm/m)', 439.45, onStrength.values.maxMoment),
      ];
    },
  },
  {
    id: 'EW-05',
    title: 'A cantilever in clay',
    source:
      'The closed form of the full method. With tension cut off in front of the toe as well, as Berm does, d is 2.240 m',
    basis: 'closed form',
    rows() {
      const wall = (su: number): Embedded => ({
        layers: [[clay(18, su)]],
        analysis: { excavation: 5, method: { ...LIMIT, cantilever: 'full' } },
      });
      const [result, soft] = [solved(wall(30)), solveEmbedded(wall(22))];
      return [
        close('Thrust above the floor (kN/m)', 25, chartAt(result, 'shear', 'Shear force', 5)),
        close('d (m)', 2.228, result.values.embedment, 1),
        close('M (kNm/m)', 24.31, result.values.maxMoment),
        within('Depth of M (m)', 5.83, forcesOf(result).peakDepth, 0.05),
        within(
          'su = 22 kPa has no solution (1 if so)',
          1,
          Number(soft.status === 'no-solution' && codesOf(soft).includes('no-embedment')),
          0,
        ),
      ];
    },
  },
  {
    id: 'EW-06',
    title: 'Free earth support in dry sand, with and without Rowe’s reduction',
    source: 'The cubic for moments about the anchor',
    basis: 'closed form',
    rows() {
      const [result, reduced] = [solved(FREE_EARTH_WALL), byMethod(FREE_EARTH_WALL, { rowe: 0.6 })];
      return [
        ...usualRows(result, 3.056, 300.03, 6.18),
        close('Anchor (kN/m)', 114.54, result.values.anchorForce),
        close('Rowe’s factor 0.6: M (kNm/m)', 0.6 * 300.03, reduced.values.maxMoment),
        close('Rowe’s factor 0.6: anchor (kN/m)', 114.54, reduced.values.anchorForce),
      ];
    },
  },
  {
    id: 'EW-07',
    title: 'The same wall with fixed earth support',
    source: APART,
    basis: 'independently computed',
    rows() {
      const [line, beam] = ['fixed-earth', 'equivalent-beam'].map((supported) =>
        byMethod(FREE_EARTH_WALL, { supported }),
      );
      return [
        ...usualRows(line, 4.86, 219.2, 5.66, 'Elastic line: '),
        close('Elastic line: anchor (kN/m)', 96.28, line.values.anchorForce),
        close('Elastic line: toe force (kN/m)', 237.8, line.values.toeForce),
        close('Elastic line: M at the back (kNm/m)', 176.1, forcesOf(line).backMoment),
        close('Equivalent beam: hinge (m)', 9, limitOf(beam).turning),
        close('Equivalent beam: shear at the hinge (kN/m)', 120, chartAt(beam, 'shear', 'Shear force', 9)),
        close('Equivalent beam: anchor (kN/m)', 96, beam.values.anchorForce),
        close('Equivalent beam: d0 (m)', 4.873, beam.values.embedment),
        close('Equivalent beam: M (kNm/m)', 218, beam.values.maxMoment),
      ];
    },
  },
  {
    id: 'EW-08',
    title: 'Free earth support in two rough layers, with still and with seeping water',
    source: APART,
    basis: 'independently computed',
    rows() {
      const wall: Embedded = {
        layers: [
          [soil(18, 0, 30, { saturatedUnitWeight: 20, wallFriction: 20 }), 3],
          [soil(19, 5, 34, { saturatedUnitWeight: 21, wallFriction: 22 })],
        ],
        water: 2,
        section: { loads: { q: strip(10) } },
        analysis: {
          excavation: 7,
          method: LIMIT,
          supports: { a: tie(1.5) },
          pressure: { passive: 'plane', passiveFriction: 17 },
        },
      };
      const table = [
        ['hydrostatic', 2.341, 115.65, 249.9, 0.5],
        ['seepage', 2.301, 90.55, 177.3, 1],
      ] as const;
      return table.flatMap(([flow, embedment, anchor, moment, percent]) => {
        const { values } = solved(wall, { water: { flow } });
        return [
          close(`d, ${flow} (m)`, embedment, values.embedment, percent),
          close(`Anchor, ${flow} (kN/m)`, anchor, values.anchorForce, percent),
          close(`M, ${flow} (kNm/m)`, moment, values.maxMoment, percent),
        ];
      });
    },
  },
  {
    id: 'EW-09',
    title: 'Blum’s cantilever in an earthquake',
    source: 'Mononobe and Okabe’s coefficients in Blum’s closed form',
    basis: 'closed form',
    rows() {
      const shaken = (kh: number, reducesPassive = true) =>
        solved(BLUM_WALL, {
          pressure: { passive: 'plane', activeFriction: 0, passiveFriction: 0 },
          seismic: { kh, increment: 'static', inertia: false, reducesPassive },
        });
      const [result, still] = [shaken(0.1), shaken(0.1, false)];
      const [behind, front] = rowsOf(result, 'coefficients').slice(-2);
      return [
        close('Kae', 0.3966, behind.active),
        close('Kpe', 2.8213, front.passive),
        close('d0 (m)', 5.415, result.values.embedment),
        close('M (kNm/m)', 380.6, result.values.maxMoment),
        close('Static passive: d0 (m)', 5.192, still.values.embedment),
        close('Static passive: M (kNm/m)', 367.1, still.values.maxMoment),
        close('d0 at kh = 0.1589 (m)', 6, shaken(0.1589).values.embedment),
      ];
    },
  },
  {
    id: 'DC-05',
    title: 'One anchored wall under every code, as an analysis',
    source: 'Free earth support with Rankine’s pressures, computed apart from Berm',
    basis: 'independently computed',
    rows() {
      const eurocode = (approach: string) => ({ kind: 'eurocode-7', approach });
      const table = [
        [{ kind: 'none' }, 'Unfactored', 3.212, 135.99],
        [eurocode('DA1'), 'DA1-1', 3.229, 186.82],
        [eurocode('DA1'), 'DA1-2', 4.514, 194.96],
        [eurocode('DA2'), 'DA2', 5.465, 225.64],
        [eurocode('DA3'), 'DA3', 4.514, 194.96],
        [{ kind: 'ntc-2018' }, 'A1+M1', 3.235, 181.1],
        [{ kind: 'ntc-2018' }, 'A2+M2', 4.514, 194.96],
        [{ kind: 'aashto-lrfd' }, 'Strength I', 5.778, 258.58],
      ] as const;
      const wall = {
        ...FREE_EARTH_WALL,
        section: { loads: { q: strip(10, 0, REACH, 'q') } },
        project: { loadCases: { q: { kind: 'variable' } } },
      };
      return table.flatMap(([designCode, name, embedment, anchor]) => {
        const result = solved(wall, { designCode, pressure: { theory: 'rankine', overExcavation: false } });
        const own = rowsOf(result, 'limit-equilibrium').filter(({ combination }) =>
          combination.startsWith(name),
        );
        return [
          close(`${name}: d (m)`, embedment, Math.max(...own.map((row) => row.embedment))),
          close(`${name}: anchor (kN/m)`, anchor, Math.max(...own.map((row) => row.support))),
        ];
      });
    },
  },
  {
    id: 'W2',
    title: 'Cantilever soldier piles',
    source: 'Caltrans, Trenching and Shoring Manual, example 7-1B',
    basis: 'published',
    rows() {
      const [height, spacing] = [15 * FOOT, 8 * FOOT];
      const result = solved({
        layers: [[soil(125 * PCF, 0, 35)]],
        analysis: {
          excavation: height,
          method: LIMIT,
          wall: { kind: 'soldier-piles', spacing, width: 2 * FOOT, passiveWidths: 2.8 },
          loads: { traffic: { kind: 'pressure', diagram: [0, height].map((depth) => [depth, 72 * PSF]) } },
        },
      });
      const { embedment, maxMoment, maxShear } = result.values;
      return [
        close('Embedment (ft)', 12.27, embedment / FOOT, 1),
        close('Embedment to be built (ft)', 14.73, (limitOf(result).neededLength - height) / FOOT, 1),
        close('M in one pile (kip ft)', 379.7, (maxMoment * spacing) / KIP / FOOT, 1),
        close('Its depth below the floor (ft)', 6, (forcesOf(result).peakDepth - height) / FOOT, 1),
        close('V in one pile (kip)', 137.7, (maxShear * spacing) / KIP, 1),
      ];
    },
  },
  {
    id: 'W3',
    title: 'Active pressure in two layers, with water',
    source: 'Caltrans, Trenching and Shoring Manual, example 7-2',
    basis: 'published',
    rows() {
      const result = solved({
        layers: [[soil(130 * PCF, 0, 37), 4 * FOOT], [soil(102.4 * PCF, 0, 30)]],
        water: 10 * FOOT,
        project: { waterUnitWeight: 62.4 * PCF },
        analysis: {
          excavation: 30 * FOOT,
          length: 20,
          wall: { kind: 'diaphragm', thickness: 2 },
          method: springs(1e5, { model: 'linear', elementLength: 0.02 }),
        },
      });
      const pressure = (title: string, feet: number) =>
        chartAt(result, 'pressures-behind', title, feet * FOOT) / PSF;
      // Pressures are known at the middle of each half element, so a jump is read from a little way off.
      const beside = (feet: number, way: number) =>
        2 * pressure('Soil', feet + 0.1 * way) - pressure('Soil', feet + 0.2 * way);
      return [
        close('Just above 4 ft (psf)', 129.5, beside(4, -1), 1),
        close('Just below 4 ft (psf)', 173.2, beside(4, 1), 1),
        close('At 10 ft (psf)', 377.8, pressure('Soil', 10), 1),
        close('At 30 ft (psf)', 644.2, beside(30, -1), 1),
        close('Water at 30 ft (psf)', 1248, pressure('Water, net', 30), 1),
        close('Whole thrust (lb/ft)', 24_611, chartAt(result, 'shear', 'Stage 1', 30 * FOOT) / PSF / FOOT, 1),
      ];
    },
  },
  {
    id: 'EW-04',
    title: 'The same cantilever at a given length',
    source: 'Moments about the toe: Kp d³ against Ka (H + d)³',
    basis: 'closed form',
    rows() {
      const { checks } = solved({ layers: [[SAND]], analysis: { excavation: 5, length: 9, method: LIMIT } });
      const used = (id: string) => checks.find((check) => check.id === id).utilisation;
      return [
        close('Overturning over restoring moment', 9 ** 3 / (9 * 4 ** 3), used('stability')),
        close('Embedment needed over that given', 5.555 / 4, used('embedment')),
      ];
    },
  },
];
