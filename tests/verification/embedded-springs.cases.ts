import {
  chartAt,
  type Embedded,
  inOrder,
  ofStiffness,
  SAND,
  solved,
  springs,
  supportForce,
  tie,
} from '../support/embedded.ts';
import { codesOf } from '../support/slopes.ts';
import { checkIn, rowsOf } from '../support/walls.ts';
import { ANCHORED_WALL, CANTILEVER, HETENYI_BEAM, PROPPED_WALL } from './embedded-models.ts';
import { type VerificationCase, within, withinPercent } from './verification-case.ts';

const APART = 'A separate program for the two-sided model, apart from Berm';
const HETENYI = 'Hetényi (1946), Beams on Elastic Foundation: the semi-infinite beam';

const force = (label: string, expected: number, actual: number) =>
  within(label, expected, actual, Math.max(1, 0.02 * expected));
const moved = (label: string, expected: number, actual: number) =>
  within(`${label} (mm)`, expected, 1000 * actual, Math.max(0.1, 0.03 * Math.abs(expected)));
const holds = (label: string, isTrue: boolean) => within(`${label} (1 if so)`, 1, Number(isTrue), 0);

/** For each stage: the head's deflection, the greatest, the two moments, and then the force in each row. */
function stageRows(result, depths: number[], table: number[][]) {
  return table.flatMap(([head, most, span, back, ...forces], index) => {
    const [row, name] = [rowsOf(result, 'stage-results')[index], `Stage ${index + 1}`];
    return [
      moved(`${name}: head`, head, row.headDeflection),
      moved(`${name}: greatest`, most, row.deflection),
      force(`${name}: M in the span (kNm/m)`, span, row.spanMoment),
      force(`${name}: M at the back (kNm/m)`, back, row.backMoment),
      ...forces.flatMap((expected, at) =>
        expected === 0
          ? []
          : force(
              `${name}: row at ${depths[at]} m (kN/m)`,
              expected,
              supportForce(result, depths[at], index + 1),
            ),
      ),
    ];
  });
}

export const embeddedSpringCases: VerificationCase[] = [
  {
    id: 'EW-10',
    title: 'A beam in linear springs, with its head free, fixed and pushed',
    source: HETENYI,
    basis: 'closed form',
    rows() {
      const lambda = (20_000 / 4e5) ** 0.25;
      const result = solved(HETENYI_BEAM);
      const fixed = solved(HETENYI_BEAM, {
        supports: { cap: { kind: 'restraint', depth: 0, stiffness: 0, turningStiffness: 1e9 } },
      });
      const pushed = solved(HETENYI_BEAM, {
        loads: {},
        supports: { cap: { kind: 'restraint', depth: 0, displacement: 0.005 } },
      });
      const turned = solved(HETENYI_BEAM, {
        loads: {},
        supports: {
          cap: { kind: 'restraint', depth: 0, stiffness: 0, turningStiffness: 1e9, rotation: 0.1 },
        },
      });
      const turn = (0.1 * Math.PI) / 180;
      return [
        withinPercent('Head (mm)', 4.729, 1000 * result.values.headDeflection, 0.5),
        withinPercent('M (kNm/m)', 68.18, result.values.maxMoment, 0.5),
        within('Depth of M (m)', 1.661, rowsOf(result, 'stage-results')[0].peakDepth, 0.05),
        withinPercent(
          'Fixed head: P λ / k (mm)',
          (1e5 * lambda) / 20_000,
          1000 * fixed.values.headDeflection,
          0.5,
        ),
        withinPercent('Fixed head: P / 2λ (kNm/m)', 50 / lambda, fixed.values.maxMoment, 0.5),
        withinPercent('Pushed 5 mm: k u / 2λ (kN/m)', 50 / lambda, pushed.values.propForce, 0.5),
        withinPercent(
          'Turned 0.1°: θ / 2λ (mm)',
          (500 * turn) / lambda,
          1000 * turned.values.headDeflection,
          0.5,
        ),
        withinPercent('Turned 0.1°: EI λ θ (kNm/m)', 1e5 * lambda * turn, turned.values.maxMoment, 0.5),
      ];
    },
  },
  {
    id: 'EW-11',
    title: 'An anchored pile wall on linear springs, under a typed pressure diagram',
    source: 'The worked example in the manual of GeoStru SPW; the rows for cos² computed apart from Berm',
    basis: 'published',
    rows() {
      const pressures = [
        0, 1.41, 2.87, 4.74, 6.61, 8.48, 10.35, 12.22, 14.09, 15.96, 17.82, 19.69, 21.56, 23.43, 25.3, 27.17,
      ];
      const wall = (stiffness: number): Embedded => ({
        layers: [[SAND]],
        analysis: {
          excavation: 4,
          length: 7,
          wall: ofStiffness(590_734),
          method: springs(15_783.94, { model: 'linear' }),
          loads: {
            earth: {
              kind: 'pressure',
              replaces: true,
              diagram: pressures.map((pressure, index) => [(4 * index) / 15, pressure]),
            },
          },
          supports: { a: { kind: 'restraint', depth: 0.267, stiffness } },
          stages: inOrder({ install: ['a'], toFloor: true }),
        },
      });
      const printed = solved(wall(12_050));
      const tendon = { kind: 'bar', diameter: Math.sqrt(48e-4 / Math.PI) };
      const anchor = {
        kind: 'anchor',
        depth: 0.267,
        inclination: 35,
        spacing: 2,
        freeLength: 8,
        youngsModulus: 196_133e3,
        tendon,
      };
      const [{ stiffness }] = rowsOf(solved(CANTILEVER, { supports: { anchor } }), 'support-forces');
      const own = solved(wall(stiffness));
      const deflection = (result, depth: number) => 1000 * chartAt(result, 'deflection', 'Stage 1', depth);
      return [
        withinPercent('M (kNm/m)', 42.63, printed.values.maxMoment, 3),
        withinPercent('Anchor (kN/m)', 25.83, printed.values.propForce, 3),
        withinPercent('u at the anchor (mm)', 2.144, deflection(printed, 0.267), 3),
        withinPercent('u at the floor (mm)', 1.211, deflection(printed, 4), 6),
        withinPercent('With cos²: stiffness (kN/m²)', 9871, stiffness, 1),
        withinPercent('With cos²: M (kNm/m)', 40.54, own.values.maxMoment, 1),
        withinPercent('With cos²: anchor (kN/m)', 25.07, own.values.propForce, 1),
        withinPercent('With cos²: u at the anchor (mm)', 2.54, deflection(own, 0.267), 1),
      ];
    },
  },
  {
    id: 'EW-12',
    title: 'A cantilever on springs',
    source: `${APART}. M is also Blum’s, since the soil is at its limits down to zero shear`,
    basis: 'independently computed',
    rows() {
      const result = solved(CANTILEVER);
      const net = solved(CANTILEVER, { method: springs(2e6, { model: 'net' }) });
      return [
        moved('Head', 36.38, result.values.headDeflection),
        force('M (kNm/m)', 144, result.values.maxMoment),
        within('Depth of M (m)', 6, rowsOf(result, 'stage-results')[0].peakDepth, 0.05),
        withinPercent('Passive resistance in use', 0.357, result.values.passiveMobilised, 2),
        force('Stiff net springs: M (kNm/m)', 144, net.values.maxMoment),
      ];
    },
  },
  {
    id: 'EW-13',
    title: 'The same cantilever, shortened until it collapses',
    source: `${APART}. A rigid-plastic wall needs d = 3.926 m`,
    basis: 'independently computed',
    rows() {
      const [fallen, found] = [
        solved(CANTILEVER, { length: 7.6 }),
        solved(CANTILEVER, { length: undefined }),
      ];
      return [
        moved('L = 9 m: head', 44.66, solved(CANTILEVER, { length: 9 }).values.headDeflection),
        moved('L = 8.4 m: head', 78.4, solved(CANTILEVER, { length: 8.4 }).values.headDeflection),
        holds(
          'L = 7.6 m collapses in stage 1',
          fallen.values.collapseStage === 1 && codesOf(fallen).includes('collapse'),
        ),
        holds(
          'It fails its check, and has no moment',
          !checkIn(fallen, 'stability').passed && fallen.values.maxMoment === undefined,
        ),
        withinPercent(
          'L = 7.92 m, just short of the limit: resistance in use',
          1,
          checkIn(solved(CANTILEVER, { length: 7.92 }), 'stability').utilisation,
          0.5,
        ),
        within('Shortest in steps of 0.1 m (m)', 8, found.values.length, 0),
      ];
    },
  },
  {
    id: 'EW-14',
    title: 'A prestressed anchor, and the memory of stages',
    source: APART,
    basis: 'independently computed',
    rows() {
      const result = solved(ANCHORED_WALL);
      const supports = { a: tie(1.5, { stiffness: 5000 }) };
      const passive = solved(ANCHORED_WALL, { supports });
      const atOnce = solved(ANCHORED_WALL, {
        supports: { a: { kind: 'restraint', depth: 1.5, stiffness: 5000 } },
        stages: inOrder({ install: ['a'], toFloor: true }),
      });
      return [
        ...stageRows(
          result,
          [1.5],
          [
            [2.91, 2.91, 0.8, 20.12],
            [0.27, 0.48, 7.24, 27.96, 100],
            [-2.91, 13.24, 158.1, 49.87, 112.9],
          ],
        ),
        withinPercent('Stage 3: passive resistance in use', 0.542, result.values.passiveMobilised, 2),
        moved('No prestress: head', 14.42, passive.values.headDeflection),
        moved('No prestress: greatest', 22.49, passive.values.maxDeflection),
        force('No prestress: anchor (kN/m)', 80.44, passive.values.anchorForce),
        moved('Held from the start: head', 12.2, atOnce.values.headDeflection),
      ];
    },
  },
  {
    id: 'EW-15',
    title: 'Two props, dewatering, and the removal of a prop',
    source: APART,
    basis: 'independently computed',
    rows: () =>
      stageRows(
        solved(PROPPED_WALL),
        [1.5, 5],
        [
          [2.41, 2.41, 2.3, 56.7],
          [3.07, 3.2, 86.6, 54.8, 71.1],
          [1.19, 10.51, 366.4, 69.1, 71.6, 249.1],
          [8.68, 10.6, 304.3, 171.7, 0, 326.3],
        ],
      ),
  },
  {
    id: 'EW-29',
    title: 'Stages from the levels of two prestressed rows',
    source: 'The manual of Aztec PAC',
    basis: 'published',
    rows() {
      const row = (depth: number) => tie(depth, { prestress: 24, losses: 1.2, stiffness: 1 });
      const result = solved(CANTILEVER, {
        designCode: { kind: 'ntc-2018' },
        method: springs(20_000, { belowSupports: 0 }),
        supports: { a: row(1), b: row(2) },
      });
      const stages = rowsOf(result, 'stages');
      const operations = stages.flatMap(({ work }) => work.split(/; | and /));
      const lasting = rowsOf(result, 'support-forces').find(
        ({ depth, stage }) => depth === 1 && stage === 6,
      ).service;
      return [
        within('Operations', 9, operations.length, 0),
        within('Stages', 6, stages.length, 0),
        within('Runs in service, A1+M1 and A2+M2', 18, rowsOf(result, 'stage-results').length, 0),
        withinPercent('Prestress that lasts in a very soft anchor, 24 / 1.2 (kN/m)', 20, lasting, 0.2),
      ];
    },
  },
];
