import { Random } from '@berm/numerics';
import { expect, test } from 'vitest';
import { leastAngles, meshFaults, meshOf } from '../support/mesh-faults.ts';
import { shifted } from '../support/move-project.ts';
import { randomSlope } from '../support/random-slopes.ts';
import { SLOPE_MODEL_NAMES, slopeModel } from '../support/slope-models.ts';
import { line, projectOf, soil } from '../support/slopes.ts';
import { foundedSlope, thinLayer } from './element-models.ts';

/** Corners within a millimetre are joined before anything is meshed. */
const JOINED = 1e-3;
const ROUNDED = 1e-6;

/** Wavy layers that pinch out, come back as lenses, and thin to a few millimetres. */
function pinchedLayers(seed: number) {
  const random = new Random(seed);
  const xs = Array.from({ length: 4 + (seed % 9) }, (_, i) => 7 * i + Math.round(500 * random.next()) / 100);
  let lower = xs.map((x) => [x, Math.round(200 * random.next()) / 100]);
  const regions = {};
  for (let layer = 0; layer < 5; layer++) {
    const thickness = () => (layer === 0 ? 3 : [0, 0, 0.01, 0.1, 1, 4][Math.floor(6 * random.next())]);
    const upper = lower.map(([x, y]) => [x, y + thickness()]);
    for (let i = 1; i < xs.length; i++) {
      const corners = [lower[i - 1], lower[i], upper[i], upper[i - 1]];
      const polygon = corners.filter((corner, at) => String(corner) !== String(corners.at(at - 1)));
      if (polygon.length > 2) regions[`${layer}-${i}`] = { material: `m${layer}`, polygon };
    }
    lower = upper;
  }
  const materials = Object.fromEntries([0, 1, 2, 3, 4].map((layer) => [`m${layer}`, soil(20, 5, 30)]));
  const points = xs.map((x, i) => [x, i % 2 ? lower[i][1] : 8 * random.next()]);
  return projectOf({ materials, section: { regions, waterTable: { points } } }, {});
}

test('meshes of layers that pinch out cover them exactly, anywhere on the survey grid', () => {
  for (let seed = 0; seed < 40; seed++) {
    const file = seed % 2 ? shifted(pinchedLayers(seed), 512_345.678, 1234.5) : pinchedLayers(seed);
    expect(meshFaults(meshOf(file, 'main', 150), ROUNDED), `seed ${seed}`).toEqual([]);
  }
});

test('meshes of random slopes cover them', () => {
  for (let seed = 0; seed < 60; seed++)
    expect(meshFaults(meshOf(projectOf(randomSlope(seed), {}), 'main', 200), JOINED), `seed ${seed}`).toEqual(
      [],
    );
});

test.each(SLOPE_MODEL_NAMES)('%s meshes', (name) => {
  const file = slopeModel(name).project;
  for (const id of Object.keys(file.sections)) expect(meshFaults(meshOf(file, id, 300), JOINED)).toEqual([]);
});

test('no angle is under 25° unless it was drawn so, and elements are as many as their size implies', () => {
  const { mesh } = meshOf(projectOf(foundedSlope(), {}), 'main', 1000);
  expect(Math.min(...leastAngles(mesh))).toBeGreaterThanOrEqual(25);
  expect(mesh.elementCount / 1000).toBeCloseTo(1, 0);
  const layered = leastAngles(meshOf(projectOf(thinLayer(30), {}), 'main', 1000).mesh);
  expect(layered.filter((angle) => angle < 25).length).toBeLessThanOrEqual(2);
});

test('a layer 2 mm thick and 100 m long costs few elements', () => {
  const layer = (material: string, bottom: number, top: number) => ({
    material,
    polygon: line(0, bottom, 100, bottom, 100, top, 0, top),
  });
  const regions = { a: layer('a', 0, 10), film: layer('b', 10, 10.002), c: layer('a', 10.002, 20) };
  const meshed = meshOf(
    projectOf({ materials: { a: soil(20, 5, 30), b: soil(20, 1, 9) }, section: { regions } }, {}),
    'main',
    500,
  );
  expect(meshFaults(meshed, ROUNDED)).toEqual([]);
  expect(meshed.mesh.elementCount).toBeLessThan(2000);
});
