import { clay, soil } from '../support/slopes.ts';
import {
  actionIn,
  checkIn,
  REACH,
  rising,
  rowsOf,
  solvedWall,
  solveWall,
  strip,
  type Wall,
  water,
  withAnalysis,
  withShape,
  worked,
} from '../support/walls.ts';
import { type VerificationCase, within, withinPercent } from './verification-case.ts';
import {
  block,
  BARE_TOED_CANTILEVER,
  DAS_WALL,
  GABION_WALL,
  GRAVITY_WALL,
  JRC_WALL,
  SMALL_CANTILEVER,
} from './wall-models.ts';

const APART = 'A separate calculation, apart from Berm';
const NTC = { designCode: { kind: 'ntc-2018' } };

const close = (label: string, expected: number, actual: number) =>
  withinPercent(label, expected, actual, 0.5);
const offset = (label: string, expected: number, actual: number) =>
  within(`${label} (m)`, expected, actual, 0.003);
const holds = (label: string, isTrue: boolean) => within(`${label} (1 if so)`, 1, Number(isTrue), 0);

function caseIn(result, title: RegExp) {
  const row = rowsOf(result, 'combinations').find(({ combination }) => title.test(combination));
  if (!row)
    throw new Error(
      `${title} is not among ${rowsOf(result, 'combinations')
        .map((each) => each.combination)
        .join('; ')}`,
    );
  return row;
}

function isRefused(wall: Wall, code: string): boolean {
  const { status, messages } = solveWall(wall);
  return (
    status === 'invalid' && messages.some((message) => message.code === code && message.severity === 'error')
  );
}

export const retainingWallCases: VerificationCase[] = [
  {
    id: 'RW-10',
    title: 'A T-wall to Eurocode 7, design approach 2',
    source:
      'JRC report 85029 (2013), Eurocode 7: Geotechnical Design, Worked Examples, annex A.4, as quoted in the tests of the XC project. Its bearing utilisation of 0.99 rests on assumptions that could not be seen, and is not compared',
    basis: 'published',
    rows() {
      const result = solvedWall(JRC_WALL);
      const service = caseIn(result, /characteristic/i);
      const [soilThrust, surcharge] = ['Thrust of the soil', 'Thrust of "live"'].map((title) =>
        actionIn(result, title),
      );
      const design = rowsOf(result, 'forces').at(-1);
      return [
        close('Height of the virtual plane (m)', 7.62, rowsOf(result, 'pressures').at(-1).depth),
        within('Ka', 0.365, rowsOf(result, 'coefficients')[0].coefficient, 0.0005),
        close('Weight of the wall (kN/m)', 183, actionIn(result, 'Wall').size),
        close('Weight of the fill (kN/m)', 274, actionIn(result, 'Soil on the wall').size),
        close('Thrust of the soil (kN/m)', 201, soilThrust.size),
        close('Thrust of the surcharge (kN/m)', 13.9, surcharge.size),
        close('Nk (kN/m)', 530.5, service.normal),
        close('Hk (kN/m)', 202, service.shear),
        within('Nd (kN/m)', 716.9, result.values.baseNormalForce, 0.05),
        within('Hd (kN/m)', 274.6, result.values.baseShearForce, 0.05),
        close('Design overturning moment, net (kNm/m)', 332.5, design.overturning),
        within(
          'Toppling utilisation, with the weights at 1.0',
          0.32,
          design.overturning / design.stabilising,
          0.01,
        ),
      ];
    },
  },
  {
    id: 'RW-10',
    title: 'The same T-wall with its weights high and low',
    source: APART,
    basis: 'independently computed',
    rows() {
      const result = solvedWall(JRC_WALL);
      const starred = solvedWall(
        withAnalysis(JRC_WALL, { foundation: { friction: 30, characteristicLean: true } }),
      );
      const service = caseIn(result, /characteristic/i);
      const [low, high] = [/live.*weights low$/, /live.*weights high$/].map((title) => caseIn(result, title));
      return [
        offset('Characteristic eccentricity', 0.418, service.eccentricity),
        close('Pressure at the toe (kPa)', 223.5, service.toePressure),
        close('Pressure at the heel (kPa)', 48.5, service.heelPressure),
        close('Weights low: N (kN/m)', 556.95, low.normal),
        close('Weights low: sliding utilisation', 0.939, checkIn(result, 'sliding').utilisation),
        offset('Weights low: eccentricity', 0.652, low.eccentricity),
        close('Weights low: bearing utilisation', 1.559, checkIn(result, 'bearing').utilisation),
        close('Weights high: sliding utilisation', 0.73, high.sliding),
        offset('Weights high: eccentricity', 0.426, high.eccentricity),
        close('Weights high: bearing utilisation', 0.95, high.bearing),
        close('DA2*: bearing utilisation', 0.933, checkIn(starred, 'bearing').utilisation),
      ];
    },
  },
  {
    id: 'RW-11',
    title: 'A cantilever under global factors',
    source: 'Das, Principles of Foundation Engineering, the worked cantilever wall',
    basis: 'recalled',
    rows() {
      const result = solvedWall(DAS_WALL);
      const { values } = result;
      return [
        ['Overturning factor', 2.98, values.overturningFactor],
        ['Sliding factor', 2.73, values.slidingFactor],
        [
          'Sliding factor with no passive resistance',
          1.374,
          solvedWall(withAnalysis(DAS_WALL, { front: {} })).values.slidingFactor,
        ],
        ['Eccentricity (m)', 0.406, values.eccentricity],
        ['Pressure at the toe (kPa)', 189.2, values.basePressure],
        ['Pressure at the heel (kPa)', 46.1, worked(result, 'eccentricity', 'σheel')],
        ['Thrust (kN/m)', 161.2, actionIn(result, 'Thrust of the soil').size],
        ['N (kN/m)', 470.4, values.baseNormalForce],
        ['Stabilising moment (kNm/m)', 1128.9, worked(result, 'overturning', 'Mstb')],
        ['Overturning moment (kNm/m)', 378.8, worked(result, 'overturning', 'Mdst')],
        ['Passive resistance (kN/m)', 215, worked(result, 'sliding', 'Pp')],
      ].map(([label, expected, actual]: any) => withinPercent(label, expected, actual, 1));
    },
  },
  {
    id: 'RW-12',
    title: 'A gravity wall, dry and with water behind it',
    source: APART,
    basis: 'independently computed',
    rows: () =>
      [
        ['Dry', {}, [42.81, 0, 0, 168.24, 40.23, 5.046, 2.414, -0.09, 54.3, 85.9]],
        [
          'Wet',
          { waterTable: water(0, 2) },
          [38.17, 19.62, 23.54, 143.11, 55.49, 2.63, 1.489, 0.045, 66.3, 53],
        ],
      ].flatMap(([name, section, expected]: any) => {
        const result = solvedWall({ ...GRAVITY_WALL, section });
        const { values } = result;
        return [
          ['thrust (kN/m)', actionIn(result, 'Thrust of the soil').size],
          ['water (kN/m)', actionIn(result, 'Water behind').size],
          ['uplift (kN/m)', actionIn(result, 'Uplift').size],
          ['N (kN/m)', values.baseNormalForce],
          ['T (kN/m)', values.baseShearForce],
          ['overturning factor', values.overturningFactor],
          ['sliding factor', values.slidingFactor],
          ['eccentricity', values.eccentricity],
          ['pressure at the toe (kPa)', worked(result, 'eccentricity', 'σtoe')],
          ['pressure at the heel (kPa)', worked(result, 'eccentricity', 'σheel')],
        ].map(([label, actual]: any, index) =>
          (label === 'eccentricity' ? offset : close)(`${name}: ${label}`, expected[index], actual),
        );
      }),
  },
  {
    id: 'RW-13',
    title: 'A cantilever to NTC 2018, static',
    source: APART,
    basis: 'independently computed',
    rows() {
      const result = solvedWall(withAnalysis(BARE_TOED_CANTILEVER, NTC));
      const light = caseIn(result, /live.*weights low, least load on the wall$/);
      const heavy = caseIn(result, /live.*weights high, most load on the wall$/);
      const roots = rowsOf(result, 'root-forces').find(
        ({ combination }) => combination === heavy.combination,
      );
      return [
        close('Hd (kN/m)', 97.58, result.values.baseShearForce),
        close('Stabilising moment (kNm/m)', 438.4, worked(result, 'overturning', 'Mstb')),
        close('Overturning moment (kNm/m)', 161.93, worked(result, 'overturning', 'Mdst')),
        ...[
          ['sliding', 1.351],
          ['overturning', 2.354],
          ['bearing', 1.98],
        ].map(([id, expected]: any) =>
          close(`Rd/Ed in ${id}`, expected, 1 / checkIn(result, id).utilisation),
        ),
        offset('Weights low: eccentricity', 0.408, light.eccentricity),
        close('Weights high: N (kN/m)', 331.6, heavy.normal),
        offset('Weights high: eccentricity', 0.171, heavy.eccentricity),
        close('Weights high: Rd/Ed in bearing', 2.98, 1 / heavy.bearing),
        close('Weights high: pressure at the toe (kPa)', 136.8, heavy.toePressure),
        close('Weights high: pressure at the heel (kPa)', 70.5, heavy.heelPressure),
        close('Stem: M (kNm/m)', 117.82, roots['stem-moment']),
        close('Stem: V (kN/m)', 79.15, roots['stem-shear']),
        close('Toe: M (kNm/m)', 36.8, roots['toe-moment']),
        close('Toe: V (kN/m)', 89.79, roots['toe-shear']),
        close('Heel: M (kNm/m)', 91.52, -roots['heel-moment']),
        close('Heel: V (kN/m)', 77.71, -roots['heel-shear']),
      ];
    },
  },
  {
    id: 'RW-14',
    title: 'The same cantilever in an earthquake',
    source: APART,
    basis: 'independently computed',
    rows() {
      const onSite = (ground: string, ag: number) => {
        const site = { kind: 'ntc', ground, limitStates: { SLV: { ag, f0: 2.4 } } };
        return solvedWall(withAnalysis(BARE_TOED_CANTILEVER, { ...NTC, seismic: { site } }));
      };
      const result = onSite('A', 0.25);
      const cases = rowsOf(result, 'combinations').filter(({ combination }) =>
        /seismic|SLV|earthquake/i.test(combination),
      );
      const withNormal = (normal: number) =>
        cases.toSorted((a, b) => Math.abs(a.normal - normal) - Math.abs(b.normal - normal))[0];
      const [down, up, toppledDown, toppledUp] = [243.02, 220.98, 248.53, 215.47].map(withNormal);
      const coefficients = rowsOf(result, 'coefficients').filter(
        ({ plane, shaking }) => shaking && plane !== 'Stem',
      );
      const chain = onSite('C', 0.2).tables.find(({ id }) => id.startsWith('seismic')).rows;
      const derived = (symbol: string) =>
        chain
          .filter((row) => row.includes(symbol))
          .map((row) => row.find((cell) => typeof cell === 'number') as number);
      return [
        ...[
          ['kh 0.095, kv down', down, 0.3617, 243.02, 94.93],
          ['kh 0.095, kv up', up, 0.3677, 220.98, 89.41],
          ['kh 0.1425, kv down', toppledDown, 0.3904, 248.53, 113.51],
          ['kh 0.1425, kv up', toppledUp, 0.405, 215.47, 105.43],
        ].flatMap(([name, row, k, normal, shear]: any, index) => [
          within(`${name}: Kae`, k, coefficients.map(({ coefficient }) => coefficient).sort()[index], 0.0005),
          close(`${name}: N (kN/m)`, normal, row.normal),
          close(`${name}: T (kN/m)`, shear, row.shear),
        ]),
        close('Rd/Ed in sliding, kv down', 1.6, 1 / down.sliding),
        close('Rd/Ed in sliding, kv up', 1.544, 1 / up.sliding),
        close('Rd/Ed in bearing, kv down', 2.54, 1 / down.bearing),
        close('Rd/Ed in bearing, kv up', 2.6, 1 / up.bearing),
        close('Rd/Ed in overturning, kv down', 2.274, 1 / toppledDown.overturning),
        close('Rd/Ed in overturning, kv up', 2.162, 1 / checkIn(result, 'overturning').utilisation),
        close('On ground C with ag 0.2 g: Ss', 1.412, derived('Ss')[0]),
        close('Its kh', 0.1073, derived('kh')[0]),
        close('Its kh for overturning', 0.161, derived('kh')[1]),
      ];
    },
  },
  {
    id: 'RW-15',
    title: 'The same cantilever with a row of tiebacks',
    source: APART,
    basis: 'independently computed',
    rows() {
      const loose = { ...SMALL_CANTILEVER, section: { loads: { q: strip(10, 2) } } };
      const row = { depth: 1, spacing: 2.5, force: 60, freeLength: 8, bondLength: 6 };
      const [without, tied] = [loose, withAnalysis(loose, { tiebacks: { row } })].map(solvedWall);
      return [
        close('Without: sliding factor', 1.988, without.values.slidingFactor),
        close('Without: overturning factor', 3.66, without.values.overturningFactor),
        offset('Without: eccentricity', 0.227, without.values.eccentricity),
        close('With: sliding factor', 2.992, tied.values.slidingFactor),
        close('With: overturning factor', 4.379, tied.values.overturningFactor),
        offset('With: eccentricity', -0.099, tied.values.eccentricity),
        close('With: pressure at the toe (kPa)', 60.6, worked(tied, 'eccentricity', 'σtoe')),
        close('With: pressure at the heel (kPa)', 88.3, worked(tied, 'eccentricity', 'σheel')),
      ];
    },
  },
  {
    id: 'RW-16',
    title: 'Gabions, under every course',
    source: APART,
    basis: 'independently computed',
    rows() {
      const result = solvedWall(GABION_WALL);
      const { baseNormalForce: normal, baseShearForce: shear, eccentricity } = result.values;
      const base = {
        ...result.values,
        normal,
        shear,
        stress: normal / worked(result, 'bearing', 'B′'),
        eccentricity,
      };
      return [
        [17.5, 6.33, 3.281, 1.935, 0.152, 25.17],
        [43.75, 18.67, 2.536, 1.641, 0.235, 42.5],
        [78.75, 37, 2.24, 1.49, 0.339, 59.56],
      ].flatMap(([n, t, overturning, sliding, e, stress], index) => {
        const [name, row]: any = [`Course ${index + 1}`, rowsOf(result, 'joints')[index] ?? base];
        return [
          close(`${name}: N (kN/m)`, n, row.normal),
          close(`${name}: T (kN/m)`, t, row.shear),
          close(`${name}: overturning factor`, overturning, row.overturningFactor),
          close(`${name}: sliding factor`, sliding, row.slidingFactor),
          offset(`${name}: eccentricity`, e, row.eccentricity),
          close(`${name}: N/(b − 2e) (kPa)`, stress, row.stress),
        ];
      });
    },
  },
  {
    id: 'RW-18',
    title: 'A sloping base and a shear key',
    source: APART,
    basis: 'independently computed',
    rows() {
      // The wall holds dry, very cohesive ground that puts no thrust on it, and a load brings its forces to those wanted.
      const loaded = (shape: object, downward: number, outward: number, friction?: number) => {
        const layers: Wall['layers'] = [[soil(19, 500, 30), -0.44085], [soil(19, 0, 30)]];
        const wall = withShape(block(1, layers, { foundation: { friction } }), { topWidth: 2.5, ...shape });
        const { size: weight } = actionIn(solvedWall(wall), 'Wall');
        return solvedWall(
          withAnalysis(wall, { loads: { push: { downward: downward - weight, outward, depth: 1 } } }),
        );
      };
      const keyed = (() => {
        const layers: Wall['layers'] = [[soil(19, 500, 30), 0], [soil(19, 0, 30)]];
        const wall = withShape(block(1, layers), { topWidth: 2.5, key: { depth: 0.5, width: 0.25 } });
        return solvedWall(
          withAnalysis(wall, { loads: { push: { downward: 300 - 24 * 2.625, outward: 150, depth: 1 } } }),
        );
      })();
      return [
        close(
          'N 300, T 120, δb 28°, flat: sliding factor',
          1.329,
          loaded({}, 300, 120, 28).values.slidingFactor,
        ),
        close('The base dipping 10°', 2.545, loaded({ baseSlope: 10 }, 300, 120, 28).values.slidingFactor),
        close(
          'A key 0.5 m deep, N 300, T 150: soil in the wedge (kN/m)',
          11.88,
          worked(keyed, 'sliding', 'W'),
        ),
        close('N′ (kN/m)', 335.24, worked(keyed, 'sliding', 'N′')),
        close('T′ (kN/m)', 85.92, worked(keyed, 'sliding', 'T′')),
        close(
          'Factor on that plane, N′ tan φ / T′',
          2.253,
          (1.3 * checkIn(keyed, 'sliding').resistance) / checkIn(keyed, 'sliding').effect,
        ),
      ];
    },
  },
  {
    id: 'RW-21',
    title: 'Walls that cannot be, and walls that fail',
    source: 'The limits of the theories',
    basis: 'closed form',
    rows() {
      const sand: Wall['layers'] = [[soil(18, 0, 30)]];
      const sloping = (slope: number, analysis = {}) => block(4, sand, analysis, { behind: rising(slope) });
      const standing = solvedWall(block(2, [[soil(18, 30, 20)]]));
      const thin = solvedWall(withShape(block(4, sand), { topWidth: 0.4 }));
      const soft = solvedWall(
        block(
          4,
          [[soil(18, 0, 30), 0], [clay(18, 8)]],
          {},
          { section: { loads: { q: strip(20, 0, REACH) } } },
        ),
      );
      const bearing = checkIn(soft, 'bearing-undrained');
      return [
        holds('Ground at 35° in soil of 30° is refused', isRefused(sloping(35), 'backfill-too-steep')),
        holds('At 27° it is solved unfactored', solveWall(sloping(27)).status === 'solved'),
        holds(
          'At 27° it is refused under DA1',
          isRefused(
            sloping(27, { designCode: { kind: 'eurocode-7', approach: 'DA1' } }),
            'backfill-too-steep',
          ),
        ),
        holds(
          'δ above φ is refused',
          isRefused(block(4, sand, { thrust: { wallFriction: 35 } }), 'wall-friction-too-great'),
        ),
        within('Thrust of ground that stands by itself (kN/m)', 0, standing.values.baseShearForce, 0),
        holds(
          'Sliding is then not applicable',
          checkIn(standing, 'sliding').working.formula.startsWith('Not applicable'),
        ),
        holds(
          'A resultant outside the base is said to overturn',
          thin.messages.some(({ code }) => code === 'wall-overturns'),
        ),
        holds('It has no base pressure', thin.values.basePressure === undefined),
        within('Undrained bearing resistance with T above B′ su (kN/m)', 0, bearing.resistance, 0),
        holds(
          'That check fails, with a finite utilisation',
          !bearing.passed && Number.isFinite(bearing.utilisation),
        ),
      ];
    },
  },
];
