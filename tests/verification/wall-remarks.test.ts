import { expect, test } from 'vitest';
import { clay, line, soil } from '../support/slopes.ts';
import { checkIn, REACH, solvedWall, type Wall, withAnalysis, withShape } from '../support/walls.ts';
import { GRAVITY_WALL, tWall } from './wall-models.ts';

const SAND = tWall([[soil(19, 0, 32)]]);
const TIEBACKS = { row: { depth: 1.5, spacing: 3, freeLength: 8, bondLength: 8, inclination: 0 } };

const codesOf = (wall: Wall) => solvedWall(wall).messages.map(({ code }) => code);

test('ground that stands by its cohesion is warned of, unless water fills its crack', () => {
  const stiff = tWall([[clay(19, 90)]]);
  const walls = [stiff, withAnalysis(stiff, { thrust: { floodedCrack: true } }), tWall([[soil(19, 2, 30)]])];
  expect(walls.map((wall) => codesOf(wall).includes('deep-tension-crack'))).toEqual([true, false, false]);
});

test('what is not checked of a tieback is said', () => {
  expect(codesOf(withAnalysis(SAND, { tiebacks: TIEBACKS }))).toContain('tieback-heads-unchecked');
  expect(codesOf(SAND)).not.toContain('tieback-heads-unchecked');
});

test('a tieback must clear the wedge that slides on the ground under the fill', () => {
  const wall = withAnalysis(tWall([[soil(19, 0, 20), -25], [soil(19, 0, 40)]]), {
    backfill: { material: 'soil-1', cutAngle: 45 },
    tiebacks: TIEBACKS,
  });
  const { checks, messages } = solvedWall(wall);
  // From the face, over the stem and the heel, to the cut 4.5 m above the base.
  expect(checks.find(({ id }) => id.endsWith('free-length')).effect).toBeCloseTo(0.5 + 2.5 + 4.5, 1);
  expect(messages.map(({ code }) => code)).toContain('wedge-through-soils');
});

test('piles over falling ground are warned of', () => {
  const piles = { kind: 'concrete', diameter: 0.6, edge: 0.6, spacing: 2, length: 10, subgradeModulus: 2e4 };
  const level = withAnalysis(SAND, { piles });
  const polygon = line(-30, -15, -1.5, 0, 0, 0, 0, 6, REACH, 6, REACH, -30, -30, -30);
  expect(codesOf({ ...level, section: { regions: { all: { material: 'soil-0', polygon } } } })).toContain(
    'piles-by-slope',
  );
  expect(codesOf(level)).not.toContain('piles-by-slope');
});

test('a thin key with no bars fails, and a stocky one passes unless it is weak', () => {
  const shapes = [
    { key: { depth: 0.6, width: 0.05 } },
    { key: { depth: 0.6, width: 0.8 } },
    { key: { depth: 0.6, width: 0.8 }, tensileStrength: 50 },
  ];
  expect(
    shapes.map((shape) => checkIn(solvedWall(withShape(GRAVITY_WALL, shape)), 'plain-key').passed),
  ).toEqual([false, true, false]);
});
