import { expect, test } from 'vitest';
import { highestFace } from './highest-face.ts';

const under = (ground) => [[[ground[0][0], -10], [ground.at(-1)[0], -10], ...ground.toReversed()]];
const points = (text) => text.split(' ').map((point) => point.split(',').map(Number));

test('takes a surveyed face whole, whichever way it looks', () => {
  const ground = points('0,0.1 12,0 16.5,2.95 21,6 25.5,9 32,9.25 50,9.6');
  expect(highestFace(under(ground))).toEqual({ toe: [12, 0], crest: [25.5, 9], intoSlope: 1 });
  const mirrored = ground.map(([x, y]) => [50 - x, y]).toReversed();
  expect(highestFace(under(mirrored))).toEqual({ toe: [38, 0], crest: [24.5, 9], intoSlope: -1 });
});

test('ends a face at a berm, and keeps a gentle one apart from level ground', () => {
  expect(highestFace(under(points('0,0 10,0 16,4 20,4 29,10 40,10')))).toMatchObject({
    toe: [20, 4],
    crest: [29, 10],
  });
  expect(highestFace(under(points('0,0 10,0 50,2 60,2')))).toMatchObject({ toe: [10, 0], crest: [50, 2] });
});

test('finds none in an empty section', () => {
  expect(highestFace([])).toBeUndefined();
});
