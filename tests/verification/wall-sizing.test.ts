import { parseProject, proposeSizes } from '@berm/project';
import { expect, test } from 'vitest';
import { randomWall } from '../support/random-walls.ts';
import { clay, soil } from '../support/slopes.ts';
import { solveWall, type Wall, wallProject, withAnalysis, withShape } from '../support/walls.ts';
import { GABION_WALL, GRAVITY_WALL, SMALL_CANTILEVER } from './wall-models.ts';

function sized(wall: Wall) {
  const { changes, messages } = proposeSizes(parseProject(wallProject(wall)), 'main');
  const fields = Object.fromEntries(changes.map(({ path, value }) => [path[1], value]));
  return { wall: withShape(wall, fields), codes: messages.map(({ code }) => code), changes };
}

function passes(wall: Wall): boolean {
  const { status, checks } = solveWall(wall);
  return status === 'solved' && checks.every(({ passed }) => passed);
}

function steps(from: number, step: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => Number((from + index * step).toFixed(4)));
}

test('a gravity wall is the smallest of all on the grid that pass', () => {
  const { topWidth, frontBatter } = sized(GRAVITY_WALL).wall.analysis.wall;
  const width = topWidth + frontBatter / 2;
  const smaller = steps(0.3, 0.05, 30).flatMap((top) =>
    steps(0, 0.05, 60)
      .filter((batter) => top + batter / 2 < width - 1e-6 && top + batter / 2 > width - 0.2)
      .map((batter) => ({ topWidth: top, frontBatter: batter })),
  );
  expect(passes(withShape(GRAVITY_WALL, { topWidth, frontBatter }))).toBe(true);
  expect(smaller.filter((shape) => passes(withShape(GRAVITY_WALL, shape)))).toEqual([]);
});

test('a cantilever passes, and no narrower base of its thickness does', () => {
  const { wall } = sized(
    withAnalysis(SMALL_CANTILEVER, { designCode: { kind: 'eurocode-7', approach: 'DA1' } }),
  );
  const { toe, heel } = wall.analysis.wall;
  const narrower = steps(0.1, 0.1, Math.round(10 * (toe + heel)) - 2).map((length) => ({
    toe: length,
    heel: toe + heel - 0.1 - length,
  }));
  expect(passes(wall)).toBe(true);
  expect(narrower.filter((shape) => passes(withShape(wall, shape)))).toEqual([]);
  expect(sized(wall).changes).toEqual([]);
});

test('gabions keep to whole baskets', () => {
  const { wall } = sized(GABION_WALL);
  expect(passes(wall)).toBe(true);
  expect(wall.analysis.wall.courses.map(([, width]) => width % 0.5)).toEqual([0, 0, 0]);
});

test('says which checks no size can pass', () => {
  const layers: Wall['layers'] = [[soil(19, 0, 32), 0], [clay(17, 8)]];
  expect(sized({ ...SMALL_CANTILEVER, layers }).codes).toContain('checks-unmet');
});

test.each([1, 2, 3, 4, 5, 6, 7, 9, 10, 11])(
  'random wall %i passes once it is sized, or the proposal says otherwise',
  (seed) => {
    const { wall, codes } = sized(randomWall(seed));
    expect(passes(wall) || codes.some((code) => code !== 'sized')).toBe(true);
  },
);
