import { DEGREE, Random } from '@berm/numerics';
import { expect, test } from 'vitest';
import { extremeStresses, returnToSurface } from './yield-surface.ts';

test('any stress comes back to the surface, edges and apex included, and one inside it is untouched', () => {
  const random = new Random(21);
  const counts = { inside: 0, face: 0, edge: 0, apex: 0 };
  for (let trial = 0; trial < 20_000; trial++) {
    const friction = trial % 5 === 0 ? 0 : 50 * DEGREE * random.next();
    const surface = {
      sinFriction: Math.sin(friction),
      sinDilation: Math.sin(friction * [0, 1, random.next()][trial % 3]),
      strength: 100 * random.next(),
      tensileStrength: trial % 4 === 0 ? 10 * random.next() : Infinity,
      lambda: 1e5 * random.next(),
      shear: 4e4,
    };
    const excessOf = (stress: Float64Array) => {
      const [major, minor] = extremeStresses(stress);
      return Math.max(
        major - minor + (major + minor) * surface.sinFriction - surface.strength,
        major - surface.tensileStrength,
      );
    };
    const mean = 300 * random.next() - 200;
    const before = Float64Array.of(mean, mean, 0, mean).map((part) => part + 120 * (random.next() - 0.5));
    const after = before.slice();
    const hasYielded = returnToSurface(after, surface);
    if (hasYielded !== excessOf(before) > 0) expect.fail(`Trial ${trial} mistakes whether it yields.`);
    if (!hasYielded) {
      if (String(after) !== String(before)) expect.fail(`Trial ${trial} moves an elastic stress.`);
      counts.inside++;
      continue;
    }
    const turn = (after[0] - after[1]) * before[2] - (before[0] - before[1]) * after[2];
    if (!(Math.abs(excessOf(after)) < 1e-7 && Math.abs(turn) < 1e-7))
      expect.fail(`Trial ${trial} ends at ${after}.`);
    const [major, minor] = extremeStresses(after);
    const middle = after[0] + after[1] + after[3] - major - minor;
    counts[
      major - minor < 1e-9 ? 'apex' : Math.min(major - middle, middle - minor) < 1e-9 ? 'edge' : 'face'
    ]++;
  }
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(500);
});
