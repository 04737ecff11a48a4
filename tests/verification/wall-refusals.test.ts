import { expect, test } from 'vitest';
import { line, soil } from '../support/slopes.ts';
import {
  actionIn,
  checkIn,
  REACH,
  solvedWall,
  solveWall,
  type Wall,
  water,
  withAnalysis,
  withShape,
} from '../support/walls.ts';
import { GABION_WALL, GRAVITY_WALL, SMALL_CANTILEVER as WALL } from './wall-models.ts';

const PILES = { kind: 'concrete', diameter: 0.6, edge: 0.4, spacing: 2, length: 10, subgradeModulus: 2e4 };
const TIEBACK = { depth: 1, spacing: 2, freeLength: 8, bondLength: 6 };

test.each<[string, Wall]>([
  ['wall-without-stem', withShape(WALL, { baseThickness: 4.5 })],
  ['wall-crosses-itself', withShape(GRAVITY_WALL, { backBatter: -3 })],
  ['key-off-the-wall', withShape(WALL, { key: { depth: 0.5, width: 0.4, fromHeel: 3 } })],
  ['shelf-off-the-wall', withShape(WALL, { shelf: { depth: 4, length: 1, thickness: 0.3 } })],
  ['cover-too-thick', withShape(WALL, { concrete: { cover: 0.2 } })],
  [
    'course-overhangs',
    withShape(GABION_WALL, {
      courses: [
        [1, 2, 0],
        [2, 1, 0],
      ],
    }),
  ],
  ['wall-without-courses', withShape(GABION_WALL, { courses: [] })],
  ['wall-too-intricate', withShape(GABION_WALL, { courses: Array.from({ length: 41 }, () => [0.07, 1, 0]) })],
  ['wall-outside-section', withAnalysis(WALL, { at: [REACH, 4.5] })],
  ['ground-above-crest', withAnalysis(WALL, { at: [0, 4] })],
  ['wall-above-ground', withShape(WALL, { height: 3 })],
  ['tieback-off-the-wall', withAnalysis(WALL, { tiebacks: { row: { ...TIEBACK, depth: 4.2 } } })],
  ['tieback-outside-ground', withAnalysis(WALL, { tiebacks: { row: { ...TIEBACK, freeLength: 90 } } })],
  ['pile-off-the-wall', withAnalysis(WALL, { piles: { ...PILES, edge: 0.1 } })],
  ['piles-below-section', withAnalysis(WALL, { piles: { ...PILES, length: 40 } })],
  ['missing-material', withAnalysis(WALL, { backfill: { material: 'gone' } })],
  ['soil-floats', { ...WALL, layers: [[soil(9, 0, 32)]], section: { waterTable: water(0, 0) } }],
  ['water-over-backfill', { ...WALL, section: { waterTable: water(1, 5) } }],
  [
    'water-not-for-walls',
    { ...WALL, layers: [[soil(19, 0, 32, { porePressure: { model: 'ru', ru: 0.2 } })]] },
  ],
  [
    'passive-share-too-great',
    withAnalysis(WALL, { designCode: { kind: 'ntc-2018' }, front: { passiveShare: 1 } }),
  ],
  ['no-thrust-solution', withAnalysis(withShape(GRAVITY_WALL, { backBatter: 12 }), {})],
])('%s is an error, and gives no numbers', (code, wall) => {
  const { status, values, messages } = solveWall(wall);
  expect(messages.filter(({ severity }) => severity === 'error').map((message) => message.code)).toContain(
    code,
  );
  expect([status === 'solved', values]).toEqual([false, {}]);
});

test('a wall that floats fails, and says so', () => {
  const result = solvedWall({
    ...withShape(GRAVITY_WALL, { unitWeight: 3 }),
    section: { waterTable: water(0, 4) },
  });
  expect(result.messages.map(({ code }) => code)).toContain('wall-floats');
  expect(['sliding', 'bearing', 'flotation'].map((id) => checkIn(result, id).passed)).toEqual([
    false,
    false,
    false,
  ]);
});

test('own bars that are too light fail at once, and a short free length does too', () => {
  const light = withShape(WALL, { bars: { stemBack: { diameter: 0.008, spacing: 0.25 } } });
  expect([WALL, light].map((wall) => checkIn(solvedWall(wall), 'stem-bending').passed)).toEqual([
    true,
    false,
  ]);
  const tied = (freeLength: number) =>
    solvedWall(withAnalysis(WALL, { tiebacks: { row: { ...TIEBACK, freeLength } } }));
  expect([8, 2].map((length) => checkIn(tied(length), 'tieback-1-free-length').passed)).toEqual([
    true,
    false,
  ]);
});

test('a wall built into a slope is the wall in the ground that results', () => {
  const slope = (points: number[][]) => ({
    regions: { soil: { material: 'soil-0', polygon: [...points, [REACH, -30], [-REACH, -30]] } },
  });
  const plain = solvedWall({ ...WALL, section: {} });
  const cut = withAnalysis(
    { ...WALL, section: slope(line(-REACH, 1, -7, 1, 0, 4.5, REACH, 4.5)) },
    { front: { level: 1 } },
  );
  const filled = { ...WALL, section: slope(line(-REACH, 1, 0, 1, 7, 4.5, REACH, 4.5)) };
  for (const wall of [cut, filled])
    for (const key of ['slidingFactor', 'overturningFactor', 'bearingFactor', 'stemMoment'])
      expect(solvedWall(wall).values[key]).toBeCloseTo(plain.values[key], 4);
});

test('a backfill takes the place of the ground behind', () => {
  const layers: Wall['layers'] = [[soil(19, 0, 26), -10], [soil(21, 0, 40)]];
  const result = solvedWall(
    withAnalysis({ ...WALL, layers, section: {} }, { backfill: { material: 'soil-1' } }),
  );
  expect(actionIn(result, 'Soil on the wall').size).toBeCloseTo(21 * 8, 3);
  // The whole fill slides down its cut at 45°, on the weaker ground: W tan(45° − 26°).
  expect(actionIn(result, 'Thrust of the soil').size).toBeCloseTo(
    0.5 * 21 * 4.5 ** 2 * Math.tan((19 * Math.PI) / 180),
    1,
  );
  const wide = solvedWall(
    withAnalysis({ ...WALL, layers, section: {} }, { backfill: { material: 'soil-1', cutAngle: 26 } }),
  );
  expect(actionIn(wide, 'Thrust of the soil').size).toBeCloseTo(
    0.5 * 21 * 4.5 ** 2 * Math.tan((25 * Math.PI) / 180) ** 2,
    2,
  );
});

test('a dig below the water table is drained, so that no water holds the wall up', () => {
  const regions = {
    soil: {
      material: 'soil-0',
      polygon: line(-REACH, 1, -7, 1, 0, 4.5, REACH, 4.5, REACH, -30, -REACH, -30),
    },
  };
  const waterTable = { points: line(-REACH, 0.5, -7, 0.5, -2, 2.5, REACH, 2.5) };
  const dug = solvedWall(
    withAnalysis({ ...WALL, section: { regions, waterTable } }, { front: { level: 1 }, overall: {} }),
  );
  expect(actionIn(dug, 'Water in front').size).toBeCloseTo(9.81 / 2, 3);
  expect(actionIn(dug, 'Water behind').size).toBeCloseTo((9.81 * 2.5 ** 2) / 2, 3);
  expect(dug.values.overallFactor).toBeGreaterThan(1);
});
