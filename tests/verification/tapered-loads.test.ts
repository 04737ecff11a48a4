import { expect, test } from 'vitest';
import { soil } from '../support/slopes.ts';
import { actionIn, solvedWall, withAnalysis } from '../support/walls.ts';
import { block, tWall } from './wall-models.ts';

const PLAIN = [[soil(18, 0, 30, { wallFriction: 0 })]] as any;

/** The midpoint rule. */
function integral(from: number, to: number, of: (x: number) => number, steps = 300) {
  const step = (to - from) / steps;
  let sum = 0;
  for (let index = 0.5; index < steps; index++) sum += of(from + index * step) * step;
  return sum;
}

const pressureOf =
  ({ force, distance, width, taper }: any) =>
  (x: number) =>
    (force / width) * (1 + (2 * taper * (x - distance - width / 2)) / width);

/** Flamant's 2 Q x² z / π R⁴, summed over the load and down a plane at `from`. */
function flamant(patch: any, from: number, height: number) {
  const stress = (x: number, z: number) => (2 * x * x * z) / (Math.PI * (x * x + z * z) ** 2);
  return integral(Math.max(from, patch.distance), patch.distance + patch.width, (x) =>
    integral(0, height - patch.depth, (z) => pressureOf(patch)(x) * stress(x - from, z), 3000),
  );
}

test.each([-1, 0.4, 1])('a buried strip with a taper of %s pushes as its line loads do', (taper) => {
  const footing = { force: 120, distance: 1, width: 3, depth: 1.5, taper };
  const result = solvedWall(block(5, PLAIN, { patches: { footing } }));
  expect(actionIn(result, 'Elastic thrust').size / flamant(footing, 0, 5)).toBeCloseTo(1, 2);
});

test.each([-1, 1])('one with a taper of %s over the end of a heel both weighs and pushes', (taper) => {
  const footing = { force: 120, distance: 1, width: 3, depth: 1, taper };
  const result = solvedWall(withAnalysis(tWall(PLAIN), { patches: { footing } }));
  expect(actionIn(result, 'Elastic thrust').size / flamant(footing, 2.5, 6)).toBeCloseTo(1, 2);
  expect(actionIn(result, 'Weight of a patch').downward).toBeCloseTo(
    integral(1, 2.5, pressureOf(footing)),
    1,
  );
});

test('a short patch with a taper pushes as Boussinesq’s point loads do', () => {
  const pad = { force: 400, distance: 1, width: 2, length: 0, taper: -1 };
  const radial = (r: number, z: number, reach = Math.hypot(r, z)) =>
    Math.max(0, (3 * r * r * z) / reach ** 5 - 0.3 / (reach * (reach + z))) / (2 * Math.PI);
  const thrust = integral(1, 3, (x) => integral(0, 5, (z) => pressureOf(pad)(x) * radial(x, z)));
  const result = solvedWall(block(5, PLAIN, { patches: { pad } }));
  expect(actionIn(result, 'Elastic thrust').size / thrust).toBeCloseTo(1, 2);
});
