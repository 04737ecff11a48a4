import { expect, test } from 'vitest';
import {
  type Embedded,
  inOrder,
  LIMIT,
  SAND,
  solved,
  solveEmbedded,
  springs,
  tie,
} from '../support/embedded.ts';
import { clay, line, soil } from '../support/slopes.ts';
import { checkIn, REACH, rowsOf, strip } from '../support/walls.ts';
import { ANCHORED_WALL, CANTILEVER, FREE_EARTH_WALL, PROPPED_WALL } from './embedded-models.ts';

const said = ({ messages }, severity: string) =>
  messages
    .filter((each) => each.severity === severity)
    .map(({ text }) => text)
    .join('\n');
const ROCK = { unitWeight: 24, strength: { model: 'bedrock' } };

test.each([
  [[{ install: ['p2'], dig: 2 }, { toFloor: true }], /Stage 1: the prop at 5 m is below the ground in front/],
  [
    [{ dig: 2 }, { install: ['p1'], toFloor: true }, { remove: ['p1'] }, { remove: ['p1'] }],
    /Stage 4: the prop at 1.5 m is removed, but has been removed already/,
  ],
  [[{ dig: 2 }, { dig: 17 }], /Stage 2: the dig to 17 m reaches the toe/],
  [[{ dig: 4 }, { dig: 2 }], /Stage 2: the dig to 2 m is above the last one/],
  [[{ dig: 2, stress: ['p1'] }], /Stage 1: the prop at 1.5 m is stressed, but is not there/],
  [[{ dig: 2 }, { install: ['gone'] }], /Stage 2: it names a support that has been deleted/],
])('a list of stages that makes no sense is refused on its stage: %#', (stages, text) => {
  const result = solveEmbedded(PROPPED_WALL, { stages: inOrder(...stages) });
  expect(result.status).toBe('invalid');
  expect(said(result, 'error')).toMatch(text);
});

const REFUSED: [Embedded, object, RegExp][] = [
  [CANTILEVER, { length: 4 }, /no higher than the toe/],
  [CANTILEVER, { length: 90 }, /no ground under the toe/],
  [CANTILEVER, { at: [80, 0] }, /does not lie within its section/],
  [CANTILEVER, { at: [0, -1] }, /1 m above the head of the wall/],
  [
    CANTILEVER,
    { loads: { low: { kind: 'force', depth: 11, outward: 5 } } },
    /A load at 11 m is below the toe/,
  ],
  [CANTILEVER, { pressure: { activeFriction: 35 } }, /greater than its friction angle/],
  [CANTILEVER, { method: { kind: 'springs', springs: { kind: 'schmitt' } } }, /need an oedometer modulus/],
  [CANTILEVER, { wall: { kind: 'combi', core: { kind: 'tube', diameter: 2, thickness: 0.008 } } }, /class 4/],
  [
    CANTILEVER,
    { wall: { kind: 'sheet-pile', profile: { kind: 'listed', table: [[0.01, 1e-4, 1e-3]], row: 2 } } },
    /no such row/,
  ],
  [{ ...CANTILEVER, behind: [[REACH, 42]] }, {}, /steeper than the design friction angle of 30°/],
  [{ ...CANTILEVER, behind: [[REACH, 28]] }, { seismic: { kh: 0.2 } }, /less the seismic angle of 11.3°/],
  [FREE_EARTH_WALL, { supports: { a: tie(1), b: tie(4) } }, /more than one row of supports/],
  [FREE_EARTH_WALL, { supports: { a: tie(7.5) } }, /would turn about it the other way/],
  [FREE_EARTH_WALL, { supports: { a: tie(1, { freeLength: 58 }) } }, /bond outside the ground/],
  [
    CANTILEVER,
    { supports: Object.fromEntries(Array.from({ length: 31 }, (_, row) => [`r${row}`, tie(1)])) },
    /at most 30 supports/,
  ],
];

test.each(REFUSED)(
  'an impossible wall is refused with its cause, and has no numbers: %#',
  (wall, analysis, text) => {
    const result = solveEmbedded(wall, analysis);
    expect(said(result, 'error')).toMatch(text);
    expect(result.values).toEqual({});
  },
);

test('a collapse names its stage, and no later stage is run', () => {
  const stages = inOrder({ dig: 2 }, { dig: 6 }, { install: ['a'], toFloor: true });
  const result = solved(ANCHORED_WALL, { length: 10, stages });
  expect(said(result, 'warning')).toMatch(/insufficient at stage 2/);
  expect(rowsOf(result, 'stage-results').map(({ stage }) => stage)).toEqual([1, 2]);
  expect(Object.keys(result.values).sort()).toEqual([
    'collapseStage',
    'length',
    'passiveFactor',
    'utilisation',
  ]);
  expect(result.values.passiveFactor).toBeLessThan(1);
  expect(checkIn(result, 'stability')).toMatchObject({ passed: false, combination: 'Unfactored, stage 2' });
});

test.each([
  [{ ...CANTILEVER, layers: [[clay(18, 80)]] }, {}, /gives no thrust/],
  [CANTILEVER, { pressure: { passive: 'plane' } }, /A plane overstates/],
  [CANTILEVER, { method: springs(20_000, { model: 'linear' }) }, /harder than the passive pressure/],
  [
    ANCHORED_WALL,
    { supports: { a: tie(0, { stiffness: 5000 }), b: tie(1.5, { prestress: 200 }) } },
    /Anchors, row 1: slack/,
  ],
  [
    PROPPED_WALL,
    { stages: inOrder({ dig: 2 }, { install: ['p1'], dig: 5 }) },
    /short of the floor[^]*installed in no stage/,
  ],
] as [Embedded, object, RegExp][])(
  'a doubtful wall is solved, with a warning: %#',
  (wall, analysis, text) => {
    expect(said(solved(wall, analysis), 'warning')).toMatch(text);
  },
);

test.each([
  [
    'wall-steel',
    CANTILEVER,
    { wall: { kind: 'sheet-pile', profile: { kind: 'given', area: 0.01, inertia: 3e-4, modulus: 3e-4 } } },
  ],
  [
    'wall-bending',
    CANTILEVER,
    { wall: { kind: 'diaphragm', thickness: 0.5, bars: { back: { diameter: 0.012, spacing: 0.3 } } } },
  ],
  [
    'wall-bending',
    CANTILEVER,
    {
      wall: {
        kind: 'piles',
        spacing: 1,
        cages: { all: { count: 6, diameter: 0.016, tieDiameter: 0.01, tieSpacing: 0.2 } },
      },
    },
  ],
  ['wall-bending', CANTILEVER, { wall: { kind: 'timber', thickness: 0.28 } }],
  [
    'wall-lagging-bending',
    CANTILEVER,
    { length: 14, wall: { kind: 'soldier-piles', width: 0.6, lagging: { thickness: 0.04 } } },
  ],
  ['deflection', CANTILEVER, {}],
  ['vertical', CANTILEVER, { loads: { deck: { kind: 'force', downward: 5000 } } }],
  ['anchor-1-pull-out', FREE_EARTH_WALL, { supports: { a: tie(1.5, { bondLength: 3 }) } }],
  ['anchor-1-bond', FREE_EARTH_WALL, { supports: { a: tie(1.5, { bondLength: 3, groutBond: 100 }) } }],
  [
    'anchor-1-steel',
    FREE_EARTH_WALL,
    { supports: { a: tie(1.5, { spacing: 3, tendon: { kind: 'strands', count: 1 } }) } },
  ],
  ['anchor-1-free-length', FREE_EARTH_WALL, { supports: { a: tie(1.5, { freeLength: 3 }) } }],
  [
    'anchor-1-waling-strength',
    FREE_EARTH_WALL,
    {
      supports: {
        a: tie(1.5, {
          spacing: 3,
          waling: { beam: { kind: 'steel', shape: { kind: 'heb', size: 'HEB100' } } },
        }),
      },
    },
  ],
  ['prop-1-buckling', FREE_EARTH_WALL, { supports: { a: { kind: 'prop', depth: 1.5, length: 25 } } }],
  ['piping', { ...PROPPED_WALL, water: 0 }, { length: 13, designCode: { kind: 'ntc-2018' } }],
  ['floor-heave', { ...PROPPED_WALL, layers: [[SAND, 4], [clay(18, 30)]] }, {}],
  ['embedment', FREE_EARTH_WALL, { length: 10.5, method: LIMIT }],
] as [string, Embedded, object][])('the check %s fails a wall that deserves it', (id, wall, analysis) => {
  expect(checkIn(solved(wall, analysis), id).passed).toBe(false);
});

test('automatic bars pass, and are lighter where the moment is', () => {
  const designCode = { kind: 'eurocode-7', approach: 'DA1' };
  for (const wall of [
    { kind: 'diaphragm' },
    { kind: 't-section' },
    { kind: 'piles', diameter: 0.9, spacing: 1 },
  ]) {
    const result = solved(PROPPED_WALL, { wall, designCode, length: 20 });
    const own = result.checks.filter(({ id }) => id.startsWith('wall-'));
    expect(own.map(({ id }) => id)).toEqual(
      expect.arrayContaining(['wall-bending', 'wall-shear', 'wall-cracking']),
    );
    expect(own.filter(({ passed }) => !passed)).toEqual([]);
    if (wall.kind !== 'piles') continue;
    const areas = rowsOf(result, 'cages').map(({ count, diameter }) => count * diameter ** 2);
    expect(areas.at(-1)).toBeLessThan(Math.max(...areas));
  }
});

test('a load that a stage applies acts only from then on', () => {
  const wall = {
    ...CANTILEVER,
    section: { loads: { crane: strip(10, 0, REACH, 'crane') } },
    project: { loadCases: { crane: { kind: 'permanent' } } },
  };
  const [dug, loaded] = rowsOf(
    solved(wall, { length: 12, stages: inOrder({ toFloor: true }, { load: ['crane'] }) }),
    'stage-results',
  );
  expect(dug.backMoment).toBeCloseTo(144, 0);
  // Zero shear where 10 z + 9 z² = 81 (z − 4)², at z = 6.266 m; there M = 5 z²/3 + z³ − 9 (z − 4)³.
  expect(loaded.backMoment).toBeCloseTo(206.7, 0);
});

test('a toe in impenetrable ground leaves overall stability unchecked, and says so', () => {
  const result = solved({ ...CANTILEVER, layers: [[soil(18, 0, 30), 8], [ROCK]] }, { overall: {} });
  expect(said(result, 'info')).toMatch(/no slip surface can pass under it/);
  expect(result.values.overallFactor).toBeUndefined();
});

test('a thin skin of gravel on the wall does not hide the weak ground behind it', () => {
  const regions = {
    skin: { material: 'soil-0', polygon: line(-REACH, 0, 0.02, 0, 0.02, -70, -REACH, -70) },
    beyond: { material: 'soil-1', polygon: line(0.02, 0, REACH, 0, REACH, -70, 0.02, -70) },
  };
  const layers: Embedded['layers'] = [[soil(18, 0, 40), 1], [soil(18, 0, 20)]];
  const result = solved({ layers, section: { regions }, analysis: { excavation: 5, method: LIMIT } });
  // Blum's closed form, with Ka of the weak soil and Kp of the gravel.
  const [active, passive] = [35, 65].map((angle) => Math.tan((angle * Math.PI) / 180) ** 2);
  expect(result.values.embedment / (5 / (Math.cbrt(passive / active) - 1))).toBeCloseTo(1, 1);
});
