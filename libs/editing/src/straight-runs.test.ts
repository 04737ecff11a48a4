import { type Point, signedArea } from '@berm/drawing';
import { expect, test } from 'vitest';
import { applyEdits } from './edit.ts';
import { moveSharedVertex } from './shared-vertices.ts';
import { moveLineVertexStraight, moveVertexStraight } from './straight-runs.ts';

const region = (...numbers: number[]) => ({
  material: 'soil',
  polygon: numbers.flatMap((x, i): Point[] => (i % 2 ? [] : [[x, numbers[i + 1]]])),
});
/** A face from (0, 0) to (20, 10), which a level boundary meets at (8, 4). */
const LAYERED = {
  upper: region(8, 4, 14, 7, 20, 10, 50, 10, 50, 4),
  lower: region(-20, 0, 0, 0, 8, 4, 50, 4, 50, -10, -20, -10),
};
const moved = (regions: any, from: Point, to: Point) =>
  applyEdits(regions, moveVertexStraight(regions, from, to));

test('the end of a layer slides along its own level to the new face, and a plain point keeps its share', () => {
  expect(moved(LAYERED, [20, 10], [30, 10])).toEqual({
    upper: region(12, 4, 21, 7, 30, 10, 50, 10, 50, 4),
    lower: region(-20, 0, 0, 0, 12, 4, 50, 4, 50, -10, -20, -10),
  });
});

test('a dipping layer keeps its dip', () => {
  const dipping = {
    upper: region(8, 4, 20, 10, 50, 10, 48, 0),
    lower: region(0, 0, 8, 4, 48, 0, 48, -9, 0, -9),
  };
  // y = x / 5 meets y = 4.8 − x / 10 at x = 16.
  expect(moved(dipping, [20, 10], [40, 8]).lower.polygon[1]).toEqual([16, 3.2]);
});

test('a region that has no vertex where its neighbours meet still shares their side', () => {
  const fill = { ...LAYERED, fill: region(0, 0, -20, 0, -20, 10, 20, 10) };
  for (const east of [11, 17, 26, 41]) {
    const areas = Object.values<any>(moved(fill, [20, 10], [east, 10])).map(({ polygon }) =>
      Math.abs(signedArea(polygon)),
    );
    expect(areas).toEqual(
      [300 - 4.2 * east, 900 - 0.8 * east, 200 + 5 * east].map((area) => expect.closeTo(area, 4)),
    );
  }
});

test('a face that would no longer reach the layer bends, as in a plain move', () => {
  expect(moveVertexStraight(LAYERED, [20, 10], [20, 3])).toEqual(
    moveSharedVertex(LAYERED, [20, 10], [20, 3]),
  );
});

test('points of an open line follow as far as its next corner', () => {
  const { polygon: line } = region(0, 0, 10, 1, 20, 2, 30, 2, 40, 9);
  expect(applyEdits({ line }, moveLineVertexStraight(['line'], line, 0, [0, 2])).line).toEqual(
    region(0, 2, 10, 2, 20, 2, 30, 2, 40, 9).polygon,
  );
});
