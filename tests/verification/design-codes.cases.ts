import {
  characteristicResistance,
  characteristicValue,
  type ChosenCode,
  type Combination,
  type CombinationRequest,
  designCodeSchema,
  designFrictionAngle,
  designSoil,
  generateCombinations,
  groundType,
  hydrodynamicThrust,
  loadCaseSchema,
  pipingCheck,
  returnPeriod,
  seismicAngle,
  seismicCoefficients,
  type SeismicWork,
  siteSchema,
  slopeCombinations,
  type Work,
} from '@berm/codes';
import { type VerificationCase, within } from './verification-case.ts';

const G = 9.81;
const ARITHMETIC = 'Arithmetic on the tabulated factors, apart from Berm';

const NTC_2018 = { kind: 'ntc-2018' };
const NTC_2008 = { kind: 'ntc-2008' };
const DA1 = { kind: 'eurocode-7', approach: 'DA1' };
const DA2 = { kind: 'eurocode-7', approach: 'DA2' };
const DA3 = { kind: 'eurocode-7', approach: 'DA3' };

/** Within 0.2 %, or one unit of the last printed digit. */
function printed(label: string, digits: string, actual: number) {
  const lastDigit = 10 ** -(digits.split('.')[1]?.length ?? 0);
  return within(label, Number(digits), actual, Math.max(0.002 * Number(digits), lastDigit));
}

function exact(label: string, expected: number, actual: number) {
  return within(label, expected, actual, 0);
}

function combinations(
  code: object,
  work: Work,
  cases: Record<string, object> = {},
  options: Partial<CombinationRequest> = {},
) {
  const loadCases = Object.fromEntries(
    Object.entries(cases).map(([id, each]) => [id, loadCaseSchema.parse(each)]),
  );
  return generateCombinations({
    code: designCodeSchema.parse(code) as ChosenCode,
    work,
    loadCases,
    ...options,
  }).combinations;
}

function titled(title: string, all: Combination[]) {
  const found = all.find((combination) => combination.title === title);
  if (!found) throw new Error(`No combination is titled ${title}.`);
  return found;
}

/** Looks up the values in the seismic chain of a site. */
function chain(site: object, work: SeismicWork, limitState?: string) {
  const rows = seismicCoefficients(siteSchema.parse(site), work).chain;
  return (symbol: string) =>
    rows.find((row) => row.symbol === symbol && (!limitState || row.limitState === limitState))?.value ?? NaN;
}

/** Accelerations in m/s². */
function ntcSite(ground: string, states: Record<string, [ag: number, f0: number, soilFactor?: number]>) {
  const entries = Object.entries(states).map(([state, [ag, f0, soilFactor]]) => [
    state,
    { ag: ag / G, f0, soilFactor },
  ]);
  return { kind: 'ntc', ground, limitStates: Object.fromEntries(entries) };
}

const STAP_SITE = ntcSite('B', { SLV: [1, 2.465], SLD: [0.193, 2.523] });

/** A free-earth wall 8 m high, anchored at 1.5 m, in dry sand (18 kN/m³, 30°) under 10 kPa, by Rankine. */
function freeEarthWall(friction: number, active: number, surcharge: number, passive: number) {
  const [height, anchorDepth, unitWeight, pressure] = [8, 1.5, 18, 10];
  const sin = Math.sin((designFrictionAngle(30, friction) * Math.PI) / 180);
  const ka = (1 - sin) / (1 + sin);
  const forces = (depth: number) => {
    const length = height + depth;
    return [
      { force: (active * ka * unitWeight * length ** 2) / 2, at: (2 * length) / 3 },
      { force: surcharge * ka * pressure * length, at: length / 2 },
      { force: (-passive * unitWeight * depth ** 2) / (2 * ka), at: height + (2 * depth) / 3 },
    ];
  };
  let [short, long] = [0, 20];
  while (long - short > 1e-9) {
    const depth = (short + long) / 2;
    const moment = forces(depth).reduce((sum, { force, at }) => sum + force * (at - anchorDepth), 0);
    if (moment > 0) short = depth;
    else long = depth;
  }
  return { depth: long, anchor: forces(long).reduce((sum, { force }) => sum + force, 0) };
}

const SURCHARGE = { q: { kind: 'variable' } };

const oneWallUnderEveryCode: VerificationCase = {
  id: 'DC-05',
  title: 'One anchored wall under every code',
  source: 'Free-earth support with Rankine pressures, computed apart from Berm',
  basis: 'independently computed',
  rows() {
    const unfactored = { kind: 'global', overrides: { required: { embeddedPassive: 1 } } };
    // Passive pressure is one source with the active where the code puts no factor on it as a resistance.
    const table = [
      ['Unfactored', unfactored, 'Global', 'resistance', 3.212, 135.99],
      ['Eurocode DA1-1', DA1, 'DA1-1, leading "q"', 'one source', 3.229, 186.82],
      ['NTC A1+M1', NTC_2018, 'A1+M1+R1, leading "q"', 'one source', 3.235, 181.1],
      ['Eurocode DA1-2', DA1, 'DA1-2, leading "q"', 'one source', 4.514, 194.96],
      ['Eurocode DA3', DA3, 'DA3, leading "q"', 'one source', 4.514, 194.96],
      ['NTC A2+M2', NTC_2018, 'A2+M2+R1, leading "q"', 'one source', 4.514, 194.96],
      ['Eurocode DA2', DA2, 'DA2, leading "q"', 'resistance', 5.465, 225.64],
      ['AASHTO Strength I', { kind: 'aashto-lrfd' }, 'Strength I', 'resistance', 5.778, 258.58],
    ] as const;
    return table.flatMap(([label, code, title, passiveAs, depth, anchor]) => {
      const { actions, materials, resistances } = titled(
        title,
        combinations(code, 'embedded-wall', SURCHARGE),
      );
      const active = actions.roles.earthActive.unfavourable;
      const passive = (passiveAs === 'one source' ? active : 1) / resistances.embeddedPassive!;
      const wall = freeEarthWall(materials.friction, active, actions.loadCases.q!.unfavourable, passive);
      return [
        within(`${label}: embedment, m`, depth, wall.depth, 0.005 * depth),
        within(`${label}: anchor force, kN/m`, anchor, wall.anchor, 0.005 * anchor),
      ];
    });
  },
};

const seismicCases: VerificationCase[] = [
  {
    id: 'DC-01',
    title: 'NTC coefficients of a natural slope',
    source: 'GeoStru SPW manual',
    basis: 'published',
    rows() {
      const site = ntcSite('C', {
        SLO: [0.64, 2.45],
        SLD: [0.81, 2.42],
        SLV: [2.02, 2.37],
        SLC: [2.57, 2.4],
      });
      const table = [
        ['SLO', '0.960', 0.2, '0.020', '0.010'],
        ['SLD', '1.215', 0.2, '0.025', '0.012'],
        ['SLV', '2.842', 0.28, '0.081', '0.041'],
        ['SLC', '3.399', 0.28, '0.097', '0.049'],
      ] as const;
      return table.flatMap(([state, amax, beta, kh, kv]) => {
        const value = chain(site, { kind: 'natural-slope' }, state);
        return [
          printed(`${state}: amax, m/s²`, amax, value('amax') * G),
          exact(`${state}: β`, beta, value('β')),
          printed(`${state}: kh`, kh, value('kh')),
          printed(`${state}: kv`, kv, value('kv')),
        ];
      });
    },
  },
  {
    id: 'DC-02',
    title: 'A natural slope and a cut under NTC 2018',
    source: 'Aztec STAP manual',
    basis: 'published',
    rows: () =>
      (
        [
          ['SLV', '2.94', '4.65'],
          ['SLD', '0.47', '1.11'],
        ] as const
      ).flatMap(([state, natural, cut]) => [
        printed(`${state}: Ss`, '1.200', chain(STAP_SITE, { kind: 'cut' }, state)('Ss')),
        printed(
          `${state}: natural slope kh, %`,
          natural,
          100 * chain(STAP_SITE, { kind: 'natural-slope' }, state)('kh'),
        ),
        printed(`${state}: cut kh, %`, cut, 100 * chain(STAP_SITE, { kind: 'cut' }, state)('kh')),
      ]),
  },
  {
    id: 'DC-03',
    title: 'NTC coefficients of an embedded wall',
    source: 'GeoStru SPW manual',
    basis: 'published',
    rows: () =>
      (
        [
          [0.35, 2.56, '0.525', '0.0321'],
          [0.75, 2.67, '1.125', '0.0688'],
          [0.91, 2.7, '1.365', '0.0835'],
        ] as const
      ).flatMap(([ag, f0, amax, kh]) => {
        const value = chain(ntcSite('C', { SLV: [ag, f0] }), { kind: 'embedded-wall', alpha: 1, beta: 0.6 });
        return [
          printed(`ag ${ag} m/s²: amax, m/s²`, amax, value('amax') * G),
          printed(`ag ${ag} m/s²: kh`, kh, value('kh')),
        ];
      }),
  },
  {
    id: 'DC-03b',
    title: 'The floor of 0.2 on αβ of an embedded wall',
    source: ARITHMETIC,
    basis: 'independently computed',
    rows() {
      const value = chain(ntcSite('C', { SLV: [0.75, 2.67] }), {
        kind: 'embedded-wall',
        alpha: 0.4,
        beta: 0.4,
      });
      return [printed('kh', '0.0229', value('kh'))];
    },
  },
  {
    id: 'DC-04',
    title: 'An embedded wall and its overall stability under NTC 2018',
    source: 'Aztec PAC manual',
    basis: 'published',
    rows() {
      // Ss is typed, so F0 plays no part.
      const site = ntcSite('C', { SLV: [1.664, 2.5, 1.931], SLD: [0.724, 2.5, 1.5] });
      const wall = { kind: 'embedded-wall', alpha: 1, beta: 0.52 } as const;
      return [
        printed('SLV: wall kh, %', '17.035', 100 * chain(site, wall, 'SLV')('kh')),
        printed('SLD: wall kh, %', '5.757', 100 * chain(site, wall, 'SLD')('kh')),
        printed('SLV: overall kh, %', '12.449', 100 * chain(site, { kind: 'cut' }, 'SLV')('kh')),
        printed('SLD: overall kh, %', '5.203', 100 * chain(site, { kind: 'cut' }, 'SLD')('kh')),
      ];
    },
  },
  {
    id: 'DC-12',
    title: 'Return periods for a reference life of 50 years',
    source: 'GeoStru SPW manual',
    basis: 'published',
    rows: () => [
      printed('SLO, years', '30', returnPeriod(50, 'SLO')),
      printed('SLD, years', '50', returnPeriod(50, 'SLD')),
      printed('SLV, years', '475', returnPeriod(50, 'SLV')),
      printed('SLC, years', '975', returnPeriod(50, 'SLC')),
    ],
  },
  {
    id: 'DC-13',
    title: 'Eurocode 8 coefficients of slopes and walls',
    source: ARITHMETIC,
    basis: 'independently computed',
    rows() {
      const site = { kind: 'eurocode-8', ag: 0.2, importanceClass: 'III', ground: 'C' };
      const type1 = chain(site, { kind: 'cut' });
      const type2 = chain({ ...site, spectrum: 'type-2' }, { kind: 'cut' });
      const wall = (r: 1 | 1.5 | 2) => chain(site, { kind: 'retaining-wall', canMove: true, r })('kh');
      return [
        printed('Type 1: slope kh', '0.138', type1('kh')),
        printed('Type 1: slope kv', '0.069', type1('kv')),
        printed('Type 1: wall kh, r = 1', '0.276', wall(1)),
        printed('Type 1: wall kh, r = 1.5', '0.184', wall(1.5)),
        printed('Type 1: wall kh, r = 2', '0.138', wall(2)),
        printed('Type 2: slope kh', '0.180', type2('kh')),
        printed('Type 2: slope kv', '0.0594', type2('kv')),
      ];
    },
  },
  {
    id: 'DC-14',
    title: 'NTC coefficients of a retaining wall',
    source: ARITHMETIC,
    basis: 'independently computed',
    rows() {
      const site = { ...ntcSite('B', { SLV: [0.25 * G, 2.4] }), topography: 'T2' };
      const free = { kind: 'retaining-wall', canMove: true } as const;
      return [
        printed('Ss', '1.16', chain(site, free)('Ss')),
        printed('amax, g', '0.348', chain(site, free)('amax')),
        printed('2018: kh', '0.1322', chain(site, free)('kh')),
        printed('2018: kh for overturning', '0.1984', chain(site, { ...free, overturning: true })('kh')),
        printed('2018: kh of a restrained wall', '0.348', chain(site, { ...free, canMove: false })('kh')),
        printed('2008: kh', '0.1079', chain({ ...site, edition: '2008' }, free)('kh')),
      ];
    },
  },
  {
    id: 'DC-15',
    title: "The bounds of NTC's table of β",
    source: 'GeoStru Slope manual',
    basis: 'published',
    rows() {
      const site = (ag: number) => ({ kind: 'ntc', ground: 'B', limitStates: { SLV: { ag, f0: 2.4 } } });
      const natural = { kind: 'natural-slope' } as const;
      const { problems } = seismicCoefficients(siteSchema.parse(site(0.45)), natural);
      return [
        exact('β at 0.1 g', 0.2, chain(site(0.1), natural)('β')),
        exact('β at 0.2 g', 0.24, chain(site(0.2), natural)('β')),
        exact('Refusals at 0.45 g', 1, problems.filter(({ severity }) => severity === 'error').length),
      ];
    },
  },
  {
    id: 'DC-16',
    title: 'Seismic angles and the thrust of water',
    source: "Mononobe-Okabe's angle and Westergaard's thrust",
    basis: 'closed form',
    rows() {
      const weights = { saturatedUnitWeight: 20, dryUnitWeight: 16, waterUnitWeight: 9.81 };
      const { thrust, depth } = hydrodynamicThrust(0.2, 9.81, 5);
      return [
        printed('θ dry, °', '11.31', seismicAngle(0.2, 0, { kind: 'dry' })),
        printed('θ impervious, °', '21.43', seismicAngle(0.2, 0, { kind: 'impervious', ...weights })),
        printed('θ pervious, °', '17.43', seismicAngle(0.2, 0, { kind: 'pervious', ...weights })),
        printed('Water thrust, kN/m', '28.61', thrust),
        printed('Its depth, m', '3.0', depth),
      ];
    },
  },
  {
    id: 'DC-19',
    title: 'Ground type from shear-wave velocities',
    source: 'Vs30 = 30 / Σ(h/V), computed apart from Berm',
    basis: 'independently computed',
    rows() {
      const layers = [
        { thickness: 5, velocity: 150 },
        { thickness: 10, velocity: 250 },
        { thickness: 15, velocity: 400 },
      ];
      const { velocity, ground } = groundType(layers, 'eurocode-8');
      return [
        printed('Vs30, m/s', '270.7', velocity),
        exact('Ground type is C (1 for yes)', 1, Number(ground === 'C')),
      ];
    },
  },
  {
    id: 'SX-19',
    title: 'kh in the slope combinations of NTC 2018',
    source: 'Aztec STAP manual',
    basis: 'published',
    rows: () =>
      (
        [
          ['SLV', 'natural', 0.0294],
          ['SLV', 'cut', 0.0465],
          ['SLD', 'natural', 0.0047],
          ['SLD', 'cut', 0.0111],
        ] as const
      ).map(([limitState, slope, kh]) => {
        const seismic = slopeCombinations({
          code: designCodeSchema.parse({ ...NTC_2018, slope }),
          loadCases: {},
          seismic: { kh: 0, kv: 0, site: siteSchema.parse({ ...STAP_SITE, limitState }) },
        }).combinations.find(({ situation }) => situation === 'seismic');
        return within(`${limitState}, ${slope}: kh`, kh, seismic?.kh ?? NaN, 0.0001);
      }),
  },
];

const combinationCases: VerificationCase[] = [
  {
    id: 'DC-07',
    title: 'Combined effects of four load cases',
    source: ARITHMETIC,
    basis: 'independently computed',
    rows() {
      const cases = {
        g1: { kind: 'permanent' },
        g2: { kind: 'non-structural' },
        q1: { kind: 'variable', category: 'dwellings' },
        q2: { kind: 'variable', category: 'snow' },
      };
      const effects = Object.entries({ g1: 100, g2: 20, q1: 50, q2: 20 });
      const largest = (code: object, titleStart: string) =>
        Math.max(
          ...combinations(code, 'embedded-wall', cases, { service: true })
            .filter(({ title }) => title.startsWith(titleStart))
            .map(({ actions }) =>
              effects.reduce((sum, [id, effect]) => sum + effect * actions.loadCases[id]!.unfavourable, 0),
            ),
        );
      return [
        printed('NTC A1', '250', largest(NTC_2018, 'A1')),
        printed('NTC A1, Q2 leading', '242.5', largest(NTC_2018, 'A1+M1+R1, leading "q2"')),
        printed('NTC A2', '204', largest(NTC_2018, 'A2')),
        printed('Eurocode A1', '252', largest(DA1, 'DA1-1')),
        printed('Eurocode A2', '198', largest(DA1, 'DA1-2')),
        printed('Characteristic', '180', largest(NTC_2018, 'Service, characteristic')),
        printed('Frequent', '145', largest(NTC_2018, 'Service, frequent')),
        printed('Quasi-permanent', '135', largest(NTC_2018, 'Service, quasi-permanent')),
      ];
    },
  },
  {
    id: 'DC-08',
    title: 'Number of combinations of an embedded wall with three variable cases',
    source: 'Aztec PAC manual',
    basis: 'published',
    rows() {
      const variable = { kind: 'variable', category: 'dwellings' };
      const cases = { a: variable, b: variable, c: variable };
      const base = (code: object) =>
        combinations(code, 'embedded-wall', cases).filter(({ design }) => design === 'A1+M1+R1');
      const ultimate = combinations(NTC_2008, 'embedded-wall', cases, {
        earthquake: { kh: 0.1, kv: 0.05 },
        seismicForEveryPattern: true,
        keepDuplicates: true,
      });
      return [
        exact('Base combinations', 4, base(NTC_2008).length),
        exact('Ultimate combinations', 24, ultimate.length),
        exact('Base combinations from all subsets', 8, base({ ...NTC_2008, generate: 'all-subsets' }).length),
      ];
    },
  },
  {
    id: 'DC-09',
    title: 'Number of combinations of a culvert with two variable cases',
    source: 'Aztec SCAT manual',
    basis: 'published',
    rows() {
      const variable = { kind: 'variable', category: 'dwellings' };
      const count = (approach: string, seismicForEveryPattern: boolean) =>
        combinations(
          { ...NTC_2008, approach },
          'footing',
          { a: variable, b: variable },
          {
            earthquake: { kh: 0.1, kv: 0.05, bothDirections: true },
            service: true,
            serviceEarthquake: { kh: 0.04, kv: 0.02, bothDirections: true },
            seismicForEveryPattern,
            keepDuplicates: true,
          },
        ).length;
      return [
        exact('Approach 1', 55, count('1', true)),
        exact('Approach 2', 40, count('2', true)),
        exact('Approach 1, one seismic combination per direction', 23, count('1', false)),
        exact('Approach 2, one seismic combination per direction', 16, count('2', false)),
      ];
    },
  },
];

const resistanceCases: VerificationCase[] = [
  {
    id: 'DC-06',
    title: 'Design strengths under M2',
    source: ARITHMETIC,
    basis: 'independently computed',
    rows() {
      const { materials } = titled('DA1-2', combinations(DA1, 'overall-stability'));
      const soil = designSoil(
        { frictionAngle: 30, cohesion: 10, undrainedStrength: 70, unitWeight: 19 },
        materials,
      );
      return [
        printed('φ′, °', '24.791', soil.frictionAngle),
        within('c′, kPa', 8, soil.cohesion, 0.002 * 8),
        within('cu, kPa', 50, soil.undrainedStrength, 0.002 * 50),
        within('Unit weight, kN/m³', 19, soil.unitWeight, 0.002 * 19),
      ];
    },
  },
  {
    id: 'DC-10',
    title: 'Design resistance of a bored pile from one profile, NTC R3',
    source: 'Aztec PAC manual',
    basis: 'published',
    rows() {
      const { resistances } = titled('A1+M1+R3', combinations(NTC_2018, 'pile'));
      const base = characteristicResistance([21574.09], 'ntc-pile-calculated');
      return [printed('Design resistance, kgf', '9400.47', base / resistances.boredBase!)];
    },
  },
  {
    id: 'DC-11',
    title: 'Pull-out of a permanent anchor from three profiles, NTC',
    source: ARITHMETIC,
    basis: 'independently computed',
    rows() {
      const { resistances } = titled('A1+M1+R3', combinations(NTC_2018, 'anchor'));
      const pullOut = characteristicResistance([600, 700, 800], 'ntc-anchor-calculated');
      return [
        printed('Rk, kN', '363.64', pullOut),
        printed('Rd, kN', '303.03', pullOut / resistances.anchorPermanent!),
      ];
    },
  },
  {
    id: 'DC-17',
    title: 'Sliding of a wall under fixed thrusts',
    source: ARITHMETIC,
    basis: 'independently computed',
    rows() {
      const sliding = (code: object, title: string) => {
        const { actions, materials, resistances } = titled(
          title,
          combinations(code, 'retaining-wall', SURCHARGE),
        );
        const thrust = 90 * actions.roles.earthActive.unfavourable + 10 * actions.loadCases.q!.unfavourable;
        const friction =
          (300 * actions.roles.structure.favourable * Math.tan(Math.PI / 6)) / materials.friction;
        return { factor: friction / thrust, utilisation: (thrust * resistances.wallSliding!) / friction };
      };
      return [
        printed('NTC 2018: utilisation', '0.838', sliding(NTC_2018, 'A1+M1+R3, leading "q"').utilisation),
        printed('Eurocode DA1-1: utilisation', '0.788', sliding(DA1, 'DA1-1, leading "q"').utilisation),
        printed('Eurocode DA2: utilisation', '0.867', sliding(DA2, 'DA2, leading "q"').utilisation),
        printed('Global F', '1.732', sliding({ kind: 'global' }, 'Global').factor),
      ];
    },
  },
  {
    id: 'DC-18',
    title: 'Piping under a mean upward gradient of 0.4',
    source: ARITHMETIC,
    basis: 'independently computed',
    rows() {
      const seepage = { gradient: 0.4, at: 'mean', buoyantUnitWeight: 10.19, waterUnitWeight: 9.81 } as const;
      const check = (code: object) => pipingCheck(titled('HYD', combinations(code, 'piping')), seepage);
      const utilisation = (code: object) => check(code).effect / check(code).resistance;
      return [
        printed('Critical gradient', '1.039', check(DA1).criticalGradient),
        printed('Eurocode HYD: utilisation', '0.578', utilisation(DA1)),
        printed('NTC 2008: utilisation', '0.556', utilisation(NTC_2008)),
        printed('NTC 2018: utilisation', '1.155', utilisation(NTC_2018)),
      ];
    },
  },
  {
    id: 'DC-20',
    title: 'Characteristic value of five tests',
    source: "Student's t at 95 % (2.132), computed apart from Berm",
    basis: 'independently computed',
    rows() {
      const { cautiousMean, fractile } = characteristicValue([30, 32, 34, 31, 33]);
      return [printed('Cautious mean', '30.49', cautiousMean), printed('5 % fractile', '28.31', fractile)];
    },
  },
];

export const designCodeCases: VerificationCase[] = [
  oneWallUnderEveryCode,
  ...seismicCases,
  ...combinationCases,
  ...resistanceCases,
].sort((a, b) => (a.id < b.id ? -1 : 1));
