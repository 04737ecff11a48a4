import { designCodeSchema, generateCombinations, loadCaseSchema } from '@berm/codes';
import { finiteBearingCapacity } from '@berm/ground';
import boxFrame from '../../docs/examples/box-frame.json' with { type: 'json' };
import { forceBetween } from '../../libs/analyses/src/culvert/loads/roof-loads.ts';
import { vehicleStrips } from '../../libs/analyses/src/culvert/loads/vehicles.ts';
import { cutsOf, forcesAt } from '../../libs/analyses/src/culvert/solve/end-forces.ts';
import { solveCases } from '../../libs/analyses/src/culvert/solve/solve-cases.ts';
import {
  BOX,
  changed,
  codesOf,
  type Culvert,
  ELASTIC,
  extremeIn,
  forcesIn,
  prepared,
  REACH,
  solveCulvert,
  solvedCulvert,
  STANDARD_BOX,
} from '../support/culverts.ts';
import { soil, solveFile } from '../support/slopes.ts';
import { checkIn, rowsOf, worked } from '../support/walls.ts';
import { type VerificationCase, within, withinPercent } from './verification-case.ts';

const FRAME = 'The slope-deflection equations of a closed frame';
const APART = 'A separate frame program, with 80 or more elements in a member';
const WEIGHTLESS = { ...ELASTIC, unitWeight: 0 };

const exact = (label: string, expected: number, actual: number, percent = 1) =>
  within(label, expected, actual, Math.max(0.3, Math.abs(expected * percent) / 100));
const near = (label: string, expected: number, actual: number) => withinPercent(label, expected, actual, 1.5);
const holds = (label: string, isTrue: boolean) => within(`${label} (1 if so)`, 1, Number(isTrue), 0);
const moment = (result, member: string, share: number) => forcesIn(result, member, share).moment;
const pressure = (member: string, direction: string, value: number, more = {}) => ({
  kind: 'pressure',
  member,
  direction,
  pressure: value,
  ...more,
});

/** 4 m by 3 m on its centre lines, weightless, and held by nothing. */
function freeFrame(loads: object[], more = {}): Culvert {
  const shape = { ...BOX, width: 4.3, height: 3.3 };
  return {
    ground: 0,
    analysis: { shape, material: WEIGHTLESS, foundation: { modulus: 0 }, loads: { ...loads }, ...more },
  };
}

function momentRows(label: string, result, expected: number[]) {
  const places = [
    ['roof, middle', 'Roof', 0.5],
    ['top corner', 'Roof', 0],
    ['wall, middle', 'Left wall', 0.5],
    ['bottom corner', 'Base', 0],
    ['base, middle', 'Base', 0.5],
  ] as const;
  return places.map(([place, member, share], index) =>
    near(`${label}: M, ${place}`, expected[index], moment(result, member, share)),
  );
}

const closedForms: VerificationCase[] = [
  {
    id: 'CU-01',
    title: 'A box frame under vertical load',
    source: FRAME,
    basis: 'closed form',
    rows() {
      const result = solveFile(boxFrame);
      return [
        within('Middle of a slab', 123.81, result.values.maxMoment, 0.005),
        within('Corner', -76.19, result.values.minMoment, 0.005),
        exact('N in a wall', 200, forcesIn(result, 'Left wall', 0.5).axial),
      ];
    },
  },
  {
    id: 'CU-01b',
    title: 'The same, with the roof resting on the walls',
    source: APART,
    basis: 'independently computed',
    rows() {
      const result = solvedCulvert(
        freeFrame([pressure('roof', 'down', 100), pressure('base', 'down', -100)], {
          hinges: { roof: true },
        }),
      );
      return [
        exact('Middle of the roof', 200, moment(result, 'Roof', 0.5)),
        exact('Top corner', 0, moment(result, 'Roof', 0)),
        exact('Bottom corner', -88.79, moment(result, 'Base', 0)),
        exact('Middle of the base', 111.21, moment(result, 'Base', 0.5)),
      ];
    },
  },
  {
    id: 'CU-02',
    title: 'Uniform pressure on the sides',
    source: FRAME,
    basis: 'closed form',
    rows() {
      const result = solvedCulvert(
        freeFrame(['left', 'right'].map((wall) => pressure(wall, 'outward', -40))),
      );
      return [
        exact('Corner', -12.857, moment(result, 'Roof', 0)),
        exact('Middle of a wall', 32.143, moment(result, 'Right wall', 0.5)),
        exact('N in a slab', 60, forcesIn(result, 'Roof', 0.5).axial),
      ];
    },
  },
  {
    id: 'CU-03',
    title: 'Triangular pressure on the sides',
    source: `${FRAME}, which leave out axial strain`,
    basis: 'closed form',
    rows() {
      const result = solvedCulvert(
        freeFrame(['left', 'right'].map((wall) => pressure(wall, 'outward', -60, { pressureEnd: 0 }))),
      );
      return [
        exact('Top corner', -8.743, moment(result, 'Roof', 0)),
        exact('Bottom corner', -10.543, moment(result, 'Base', 1)),
      ];
    },
  },
  {
    id: 'CU-04',
    title: 'Temperature',
    source: `${FRAME}. The gradient in the roof alone is from a separate frame program`,
    basis: 'closed form',
    rows() {
      const warmed = (member: string, outer: number, inner: number) =>
        solvedCulvert(freeFrame([{ kind: 'temperature', member, outer, inner }]));
      const [gradient, stretched, bent, free] = [
        warmed('all', 5, -5),
        warmed('roof', 15, 15),
        warmed('roof', 5, -5),
        warmed('all', 15, 15),
      ];
      return [
        exact('Gradient all round: greatest M', 22.5, gradient.values.maxMoment),
        exact('Gradient all round: least M', 22.5, gradient.values.minMoment),
        exact('Gradient all round: N', 0, gradient.values.maxAxial),
        within('Warm roof: top corner', -2.7, moment(stretched, 'Roof', 0), 0.03),
        within('Warm roof: bottom corner', 2.7, moment(stretched, 'Base', 0), 0.03),
        exact('Gradient in the roof: roof', 15.41, moment(bent, 'Roof', 0.5)),
        exact('Gradient in the roof: base', -2.55, moment(bent, 'Base', 0.5)),
        exact('Gradient in the roof: N', -5.98, forcesIn(bent, 'Roof', 0.5).axial),
        within(
          'Free expansion: greatest force',
          0,
          Math.max(
            ...['maxMoment', 'minMoment', 'maxAxial', 'minAxial'].map((key) => Math.abs(free.values[key])),
          ),
          0.001,
        ),
      ];
    },
  },
  {
    id: 'CU-05',
    title: 'A ring, and a three-hinged arch',
    source: 'M = (pv − ph) R²/4 and PR/π for a thin ring, and statics for the arch',
    basis: 'closed form',
    rows() {
      const ring = (loads: object[]) =>
        solvedCulvert(freeFrame(loads, { shape: { kind: 'ellipse', width: 3, height: 3, thickness: 0.3 } }));
      const half = (1.35 * Math.PI) / 4;
      const squeezed = ring([
        ...[
          ['roof', 1],
          ['base', -1],
        ].flatMap(([slab, sign]: any) => [
          pressure(slab, 'down', 100 * sign),
          pressure(slab, 'right', 50, { to: half }),
          pressure(slab, 'right', -50, { from: half }),
        ]),
        ...[
          ['left', 1],
          ['right', -1],
        ].flatMap(([wall, sign]: any) => [
          pressure(wall, 'right', 50 * sign),
          pressure(wall, 'down', -100, { to: half }),
          pressure(wall, 'down', 100, { from: half }),
        ]),
      ]);
      const pinched = ring([
        { kind: 'force', member: 'roof', downward: 100 },
        { kind: 'force', member: 'base', downward: -100 },
      ]);
      const arch = solvedCulvert(
        freeFrame([pressure('roof', 'down', 50)], {
          shape: { kind: 'tunnel', width: 4.3, height: 2.15, roof: 0.3, walls: 0.3, base: 0 },
          hinges: { crown: true },
          supports: { a: { member: 'roof' }, b: { member: 'roof', position: 2 * Math.PI } },
        }),
      );
      return [
        exact('Ring: crown', 22.78, moment(squeezed, 'Roof', 0.5)),
        exact('Ring: springing', -22.78, moment(squeezed, 'Left wall', 0.5)),
        exact('Ring: N at the crown', 67.5, forcesIn(squeezed, 'Roof', 0.5).axial),
        exact('Ring: N at the springing', 135, forcesIn(squeezed, 'Right wall', 0.5).axial),
        exact('Pinched ring: under the load', 42.97, moment(pinched, 'Roof', 0.5)),
        exact('Pinched ring: side', -24.53, moment(pinched, 'Right wall', 0.5)),
        exact('Arch: thrust', 50, rowsOf(arch, 'reactions')[0].force),
        exact('Arch: M at 45°', -20.71, moment(arch, 'Roof', 0.25)),
      ];
    },
  },
  {
    id: 'CU-06',
    title: 'A beam that lifts off its springs',
    source:
      'A weightless beam on springs that cannot pull, whose contact is π/λ long. It is the base of a channel with weightless walls',
    basis: 'closed form',
    rows() {
      const shape = { kind: 'channel', width: 20.3, height: 1, leftWall: 0.3, rightWall: 0.3, base: 0.3 };
      const result = solvedCulvert(
        freeFrame([{ kind: 'force', member: 'base', downward: 100 }], {
          shape,
          foundation: { modulus: 50e3 },
          loadedOn: 'centre-lines',
        }),
      );
      return [
        within('Length in contact (m)', 4.79, 20 * rowsOf(result, 'ground')[0].pressed, 0.1),
        withinPercent('Settlement (mm)', 0.7153, -1000 * forcesIn(result, 'Base', 0.5).y, 1),
        exact('Moment', 41.55, -result.values.minMoment),
      ];
    },
  },
];

const onSprings: VerificationCase[] = [
  {
    id: 'CU-07',
    title: 'A buried box on springs',
    source: APART,
    basis: 'independently computed',
    rows() {
      const variants: [string, Culvert, number[]][] = [
        ['As described', STANDARD_BOX, [88, -81.8, -40.4, -72.8, 68.9, 141.7, 37.5, 364.8]],
        [
          'Soft ground',
          changed(STANDARD_BOX, { foundation: { modulus: 500 } }),
          [90.7, -79.1, -48.9, -92.5, 100.4, 78.5, 77.1, 364.8],
        ],
        [
          'Middle wall',
          changed(STANDARD_BOX, { shape: { ...BOX, kind: 'twin', middleWall: 0.4 } }),
          [-32.6, -22.6, 10.1, -31.1, -34.2, 87.7, 85, 391.8],
        ],
        [
          'Side springs',
          changed(STANDARD_BOX, {
            earth: { sides: 'none' },
            foundation: { modulus: 50e3, sideModulus: 20e3 },
          }),
          [93.6, -76.2, -58.1, -64.7, 72.6, 148.6, 34.5, 364.8],
        ],
        ['Water', { ...STANDARD_BOX, water: 2 }, [87.4, -82.4, -38.2, -73.9, 68.4, 121.2, 18.3, 272.6]],
      ];
      const results = variants.map(([, culvert]) => solvedCulvert(culvert));
      const [plain, , twin, sprung] = results;
      return [
        ...variants.flatMap(([label, , expected], index) => [
          ...momentRows(label, results[index], expected),
          near(`${label}: pressure at the corner`, expected[5], forcesIn(results[index], 'Base', 0).pressure),
          near(
            `${label}: pressure at the middle`,
            expected[6],
            forcesIn(results[index], 'Base', 0.5).pressure,
          ),
          near(`${label}: all the springs`, expected[7], rowsOf(results[index], 'ground')[0].normal),
        ]),
        near('Shear at the end of the roof', 144.5, forcesIn(plain, 'Roof', 0).shear),
        near('Shear at the end of the base', 164.8, forcesIn(plain, 'Base', 0).shear),
        near('N in the roof', 52.6, forcesIn(plain, 'Roof', 0.5).axial),
        near('N half way up a wall', 154.65, forcesIn(plain, 'Left wall', 0.5).axial),
        near('Fall of the middle of the roof (mm)', 5.32, -1000 * forcesIn(plain, 'Roof', 0.5).y),
        near('N half way up the middle wall', 166.5, forcesIn(twin, 'Middle wall', 0.5).axial),
        near('Side springs half way up', 16.2, forcesIn(sprung, 'Left wall', 0.5).pressure),
      ];
    },
  },
  {
    id: 'CU-08',
    title: 'The box in an earthquake, with Wood’s pressure',
    source: APART,
    basis: 'independently computed',
    rows: () =>
      [2, 3].flatMap((drawn) => {
        const result = solvedCulvert(
          changed(STANDARD_BOX, { seismic: { kh: 0.2, coverInertia: false }, drawn }),
        );
        const [way, pushed, far] = drawn === 2 ? ['Towards +x', 0, 1] : ['Towards −x', 1, 0];
        return [
          near(
            `${way}: horizontal reaction`,
            51.36,
            Math.abs(rowsOf(result, 'ground').find((row) => row.case.startsWith(`${drawn}.`)).shear),
          ),
          near(`${way}: top corner, pushed side`, -67.2, moment(result, 'Roof', pushed)),
          near(`${way}: top corner, far side`, -98.7, moment(result, 'Roof', far)),
          near(`${way}: bottom corner, pushed side`, -93.2, moment(result, 'Base', pushed)),
          near(`${way}: bottom corner, far side`, -55.3, moment(result, 'Base', far)),
          near(`${way}: pressure, pushed side`, 114.3, forcesIn(result, 'Base', pushed).pressure),
          near(`${way}: pressure, far side`, 166.6, forcesIn(result, 'Base', far).pressure),
        ];
      }),
  },
  {
    id: 'CU-09',
    title: 'An open tank, full of water',
    source: `${APART}. The foot of the wall is γw h³/6`,
    basis: 'independently computed',
    rows() {
      const { roof: _, ...open } = BOX;
      const result = solvedCulvert(
        changed(
          STANDARD_BOX,
          { shape: { ...open, kind: 'channel' }, contents: { depth: 2.7 } },
          { ground: 0 },
        ),
      );
      return [
        exact('Foot of a wall', 37.85, moment(result, 'Left wall', 0)),
        exact('N in the base', -39.84, forcesIn(result, 'Base', 0.5).axial),
        near('Middle of the base', 30.58, moment(result, 'Base', 0.5)),
        near('Pressure at the corner', 93.1, forcesIn(result, 'Base', 0).pressure),
        near('Pressure at the middle', 21.7, forcesIn(result, 'Base', 0.5).pressure),
      ];
    },
  },
  {
    id: 'CU-10',
    title: 'The envelope of the box under traffic',
    source: APART,
    basis: 'independently computed',
    rows() {
      const culvert = changed(
        STANDARD_BOX,
        { designCode: { kind: 'ntc-2018' } },
        {
          loads: { road: { kind: 'strip', from: -REACH, to: REACH, pressure: 20, loadCase: 'road' } },
          project: { loadCases: { road: { kind: 'traffic' } } },
        },
      );
      const [built, result] = [prepared(culvert), solvedCulvert(culvert)];
      const { solved } = solveCases(built);
      const places = [
        ['roof', 0.5],
        ['roof', 0],
        ['left', 0.5],
        ['base', 0],
        ['base', 0.5],
      ] as const;
      const cases = {
        'roof high, sides low': [158.7, -136.6, -88.3, -113.8, 120.1],
        'roof and sides high': [153.3, -142, -71.3, -121.1, 116.8],
        'roof low, sides high': [82.6, -87.2, -23.4, -80.1, 65.5],
      };
      const names = (member: string, extreme: string, name: string) =>
        extremeIn(result, member, extreme).case.endsWith(`leading "road", ${name}`);
      return [
        ...Object.entries(cases).flatMap(([name, expected]) => {
          const { forces } = solved.find(
            ({ title, purposes }) =>
              purposes.includes('members') && title.endsWith(`leading "road", ${name}`),
          );
          return places.map(([id, share], index) => {
            const member = built.frame.member(id);
            const cut = cutsOf(member).find(
              ({ position }) => Math.abs(position - share * member.axis.length) < 1e-6,
            );
            return near(
              `With ${name}: ${id}, ${share ? 'middle' : 'corner'}`,
              expected[index],
              forcesAt(forces, cut).moment,
            );
          });
        }),
        near('Envelope: greatest', 158.7, result.values.maxMoment),
        near('Envelope: least', -142, result.values.minMoment),
        holds(
          'The spans name the case with the sides low',
          ['Roof', 'Base'].every((slab) => names(slab, 'Greatest M', 'roof high, sides low')),
        ),
        holds(
          'The corners name the case with all high',
          ['Roof', 'Base'].every((slab) => names(slab, 'Least M', 'roof and sides high')),
        ),
      ];
    },
  },
];

const loadsAndChecks: VerificationCase[] = [
  {
    id: 'CU-11',
    title: 'The load of the cover, by Terzaghi and by Caquot and Kérisel',
    source: 'The formulas of the Aztec SCAT manual, worked apart from Berm',
    basis: 'independently computed',
    rows() {
      const under = (cover: string, depth: number, cohesion: number, friction = 30) =>
        solvedCulvert(
          changed(
            STANDARD_BOX,
            { earth: { cover } },
            { ground: 3 + depth, layers: [[soil(18, cohesion, friction)]] },
          ),
        );
      const rows: [string, number, number, number, number?][] = [
        ['overburden', 3, 0, 54],
        ['terzaghi', 3, 0, 44.32],
        ['terzaghi', 10, 10, 85.33],
        ['terzaghi', 30, 0, 133.46],
        ['caquot-kerisel', 3, 0, 18],
        ['caquot-kerisel', 10, 5, 14.97],
        ['caquot-kerisel', 10, 30, 0],
        ['caquot-kerisel', 10, 0, 55, 19.4712],
      ];
      return [
        ...rows.map(([theory, depth, cohesion, expected, friction]) =>
          withinPercent(
            `${theory}, ${depth} m, c′ ${cohesion}${friction ? ', Kp 2' : ''}`,
            expected,
            under(theory, depth, cohesion, friction).values.coverPressure,
            0.2,
          ),
        ),
        withinPercent(
          'On the frame: 44.32 over 4.7 m',
          208.3,
          rowsOf(under('terzaghi', 3, 0), 'loads')[0].roof,
          0.2,
        ),
        holds(
          'A cover that holds itself up is warned of',
          codesOf(under('caquot-kerisel', 10, 30), 'warning').includes('cover-holds-itself'),
        ),
      ];
    },
  },
  {
    id: 'CU-12',
    title: 'Loads spread through the fill at 30°',
    source: 'Arithmetic',
    basis: 'independently computed',
    rows() {
      const spread = (label: string, load: object, expected: number, width: number) => {
        const [{ from, to, vertical }] = prepared({ ...STANDARD_BOX, loads: { load } }).actions.roofLoads
          .ofSection[0].strips;
        return [
          withinPercent(`${label}: pressure`, expected, vertical[0], 0.2),
          withinPercent(`${label}: width`, width, to - from, 0.2),
        ];
      };
      const tandem = vehicleStrips(
        { model: 'lm1', loadCase: 'road', lanes: 1, factor: 1, braking: false },
        0,
        2,
        0,
      );
      return [
        ...spread('Line load', { kind: 'point', at: [0, 6], vertical: 100 }, 28.87, 3.464),
        ...spread('Strip', { kind: 'strip', from: -1, to: 1, pressure: 20 }, 7.321, 5.464),
        withinPercent(
          'Tandem, less the lane’s 9 kPa',
          32.59,
          forceBetween(tandem, 'vertical', -0.5, 0.5).force - 9,
          0.2,
        ),
      ];
    },
  },
  {
    id: 'CU-13',
    title: 'Flotation',
    source: 'Arithmetic',
    basis: 'independently computed',
    rows() {
      const wet = (kind: string, ground: number) =>
        solveCulvert({ ground, water: 3, analysis: { shape: BOX, designCode: { kind } } });
      const [eurocode, ntc, bare] = [wet('eurocode-7', 3.5), wet('ntc-2018', 3.5), wet('eurocode-7', 3)];
      const analysis = { shape: BOX, designCode: { kind: 'eurocode-7' }, groundwater: { sideAdhesion: 7 } };
      const stuck = solveCulvert({ ground: 3.5, water: 3, analysis });
      return [
        withinPercent('Uplift', 147.15, worked(eurocode, 'flotation', 'U'), 0.2),
        withinPercent('G/U', 1.06, eurocode.values.flotationFactor, 0.2),
        withinPercent('Utilisation, EN 1997', 1.048, checkIn(eurocode, 'flotation').utilisation, 0.2),
        withinPercent('Utilisation, NTC 2018', 1.153, checkIn(ntc, 'flotation').utilisation, 0.2),
        withinPercent('G/U with no cover', 0.754, bare.values.flotationFactor, 0.2),
        withinPercent(
          'Adhesion of 7/1.4 kPa on two walls, up to the middle of the roof',
          28.5,
          worked(stuck, 'flotation', 'T'),
          0.2,
        ),
        holds(
          'With no cover it floats, and has no solution',
          bare.status === 'no-solution' && codesOf(bare, 'error').includes('culvert-floats'),
        ),
      ];
    },
  },
  {
    id: 'CU-14',
    title: 'Number of combinations with three variable cases',
    source: 'Aztec SCAT manual',
    basis: 'published',
    rows() {
      const variable = (group = 0) =>
        loadCaseSchema.parse({ kind: 'variable', category: 'dwellings', group });
      const count = (approach: string, seismicForEveryPattern: boolean) =>
        generateCombinations({
          code: designCodeSchema.parse({ kind: 'ntc-2008', approach }) as any,
          work: 'footing',
          loadCases: { a: variable(), b: variable(), c: variable() },
          earthquake: { kh: 0.1, kv: 0.05, bothDirections: true },
          serviceEarthquake: { kh: 0.04, kv: 0.02, bothDirections: true },
          service: true,
          seismicForEveryPattern,
          keepDuplicates: true,
        }).combinations.length;
      const loaded = (approach: string, groups: number[]) =>
        prepared(
          changed(
            STANDARD_BOX,
            { designCode: { kind: 'ntc-2008', approach }, seismic: { kh: 0.1, kv: 0.05, serviceKh: 0.04 } },
            {
              loads: {
                ...groups.map((_, index) => ({
                  kind: 'strip',
                  from: index - 2,
                  to: index - 1,
                  pressure: 10,
                  loadCase: `${index}`,
                })),
              } as any,
              project: { loadCases: { ...groups.map(variable) } },
            },
          ),
        );
      const { cases, actions } = loaded('2', [1, 2, 0]);
      const [first, second] = actions.roofLoads.ofSection.map((load) => actions.onRoof(load, 1));
      return [
        within('Approach 2', 55, count('2', true), 0),
        within('Approach 1', 75, count('1', true), 0),
        within(
          'Approach 2, one seismic set, in a culvert',
          19,
          loaded('2', [0, 0, 0]).combinations.list.length,
          0,
        ),
        within(
          'Approach 1, one seismic set, in a culvert',
          27,
          loaded('1', [0, 0, 0]).combinations.list.length,
          0,
        ),
        holds(
          'Each of two exclusive groups acts',
          [first, second].every((action) => cases.some(({ terms }) => terms.has(action))),
        ),
        within(
          'Cases that hold both',
          0,
          cases.filter(({ terms }) => terms.has(first) && terms.has(second)).length,
          0,
        ),
      ];
    },
  },
  {
    id: 'CU-15',
    title: 'An active coefficient, and the pressure of a spring',
    source: 'Aztec SCAT manual. Its limit load is not compared, since its inputs are not given',
    basis: 'published',
    rows() {
      const result = solvedCulvert(
        changed(
          STANDARD_BOX,
          { earth: { sides: 'active' }, foundation: { modulus: 5 * 9807 } },
          { layers: [[soil(18, 0, 30, { wallFriction: 20 })]] },
        ),
      );
      const { pressure, y } = forcesIn(result, 'Base', 0);
      return [
        within('Ka for φ 30° and δ 20°', 0.2973, rowsOf(result, 'earth-pressure')[0].coefficient, 0.0001),
        within('Pressure at 2.296 mm on 5 kg/cm³ (N/cm²)', 11.3, (0.002296 * pressure) / -y / 10, 0.05),
      ];
    },
  },
  {
    id: 'CU-16',
    title: 'What cannot stand',
    source: 'Statics',
    basis: 'closed form',
    rows() {
      const gives = (status: string, code: string, analysis: object, rest = {}) => {
        const result = solveCulvert(changed(STANDARD_BOX, analysis, rest));
        return result.status === status && codesOf(result, 'error').includes(code);
      };
      return [
        holds(
          'No springs under its own weight: unbalanced',
          gives('no-solution', 'unbalanced-load', { foundation: { modulus: 0 } }, { ground: 0 }),
        ),
        holds(
          'Four hinges and a load on one side: a mechanism',
          gives('no-solution', 'mechanism', {
            hinges: { roof: true, feet: true },
            earth: { filled: 'left' },
          }),
        ),
        holds(
          'Cover with no roof: refused',
          gives(
            'invalid',
            'cover-without-roof',
            { shape: { ...BOX, kind: 'twin', middleWall: 0.3, roof: 0 } },
            { ground: 4 },
          ),
        ),
        holds(
          'Walls that fill the opening: refused',
          gives('invalid', 'shape-impossible', { shape: { ...BOX, leftWall: 2.6, rightWall: 2.6 } }),
        ),
      ];
    },
  },
  {
    id: 'CU-17',
    title: 'Bearing of a footing of finite length',
    source:
      'Arithmetic on the factors for φ′ = 30°: Terzaghi’s Nc 37.16 and Nq 22.46 with Coduto’s Nγ 20.12, and Annex D’s 30.14, 18.40 and 20.09',
    basis: 'independently computed',
    rows() {
      const footing = {
        width: 2,
        effectiveWidth: 2,
        depth: 1,
        normal: 500,
        shear: 0,
        friction: 30,
        cohesion: 10,
        adhesion: 10,
        overburden: 18,
        unitWeight: 18,
        baseTilt: 0,
        groundSlope: 0,
      };
      return [
        withinPercent(
          'Terzaghi, square',
          1.3 * 10 * 37.16 + 18 * 22.46 + 0.4 * 18 * 2 * 20.12,
          finiteBearingCapacity('terzaghi', footing, 2).pressure,
          0.2,
        ),
        withinPercent(
          'Annex D, twice as long as wide',
          10 * 30.14 * (22 / 17.4) + 18 * 18.4 * 1.25 + 18 * 20.09 * 0.85,
          finiteBearingCapacity('annex-d', footing, 4).pressure,
          0.2,
        ),
      ];
    },
  },
];

export const culvertCases: VerificationCase[] = [...closedForms, ...onSprings, ...loadsAndChecks];
