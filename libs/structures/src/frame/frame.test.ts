import { expect, test } from 'vitest';
import { ALONG_X, ALONG_Y, FrameOnSprings, FrameSpring, TURNING } from './frame-on-springs.ts';

const RIGID = 1e12;
const fixed = (node: number) => [ALONG_X, ALONG_Y, TURNING].map((way) => new FrameSpring(node, way, RIGID));
const chain = (count: number, more = {}) =>
  Array.from({ length: count }, (_, from) => ({ from, to: from + 1, axial: 1e10, bending: 1e3, ...more }));

function loadsOn(frame: FrameOnSprings, ...forces: [freedom: number, force: number][]) {
  const loads = new Float64Array(frame.size);
  for (const [freedom, force] of forces) loads[freedom] = force;
  return loads;
}

test('a cantilever deflects by P L³ / 3 EI, and P L / GAs more in shear', () => {
  const frame = new FrameOnSprings(
    [
      [0, 0],
      [2, 0],
    ],
    chain(1, { shear: 500 }),
  );
  expect(frame.solve(loadsOn(frame, [4, 30]), fixed(0))[4]).toBeCloseTo((30 * 8) / 3e3 + 60 / 500, 7);
});

test('a fixed portal sways as the slope-deflection equations have it', () => {
  const frame = new FrameOnSprings(
    [
      [0, 0],
      [0, 4],
      [4, 4],
      [4, 0],
    ],
    chain(3),
  );
  const motion = frame.solve(loadsOn(frame, [3, 70]), [...fixed(0), ...fixed(3)]);
  const [column] = frame.memberForces(motion);
  expect(motion[3]).toBeCloseTo((5 * 70 * 4 ** 3) / (84 * 1e3), 4);
  expect(Math.abs(column.atStart)).toBeCloseTo((2 * 70 * 4) / 7, 2);
});

test('a stiff footing on springs that take no tension has a triangle of pressure', () => {
  const nodes = Array.from({ length: 61 }, (_, node): [number, number] => [node / 20, 0]);
  const frame = new FrameOnSprings(nodes, chain(60, { bending: 1e8 }));
  const bed = nodes.map((_, node) =>
    Object.assign(new FrameSpring(node, ALONG_Y, node % 60 === 0 ? 250 : 500), { most: 0 }),
  );
  frame.solve(loadsOn(frame, [3 * 10 + 1, -300]), [...bed, new FrameSpring(0, ALONG_X, RIGID)]);
  expect(-bed[0].force / 0.025).toBeCloseTo((2 * 300) / (3 * 0.5), -0.5);
  expect(bed.slice(31).every(({ force }) => force === 0)).toBe(true);
});

test('a load past what its springs can take has no solution', () => {
  const frame = new FrameOnSprings(
    [
      [0, 0],
      [1, 0],
    ],
    chain(1),
  );
  const springs = [0, 1].map((node) =>
    Object.assign(new FrameSpring(node, ALONG_Y, 100), { least: -5, most: 5 }),
  );
  const solve = (force: number) =>
    frame.solve(loadsOn(frame, [1, force], [4, force]), [...springs, new FrameSpring(0, ALONG_X, RIGID)]);
  expect(solve(4)[1]).toBeCloseTo(0.04, 8);
  expect(solve(6)).toBeUndefined();
});
