import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bandOf, rasterBands, valueAlongBands } from './colour-bands.ts';
import { nextMaterialColour } from './material-colour.ts';
import { placeLabels } from './place-labels.ts';
import { signedArea } from './plane.ts';
import { ponds } from './ponds.ts';
import { groundLine, levelOf, stretchOf } from './profile.ts';
import { multiplesBetween, roundStep, Viewport } from './viewport.ts';

const points = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));

describe('the ground line', () => {
  test('is the top of all regions, with no corner where only a buried one has a vertex', () => {
    const upper = points('0,2 3,3 10,2 10,9 0,4');
    const lower = points('0,0 10,0 10,2 3,3 0,2');
    expect(groundLine([lower, upper])).toEqual(points('0,4 10,9'));
  });

  test('keeps a vertical face, and a stretch that ends at its foot stays below it', () => {
    const ground = groundLine([points('0,0 10,0 10,8 4,8 4,2 0,2')]);
    expect(ground).toEqual(points('0,2 4,2 4,8 10,8'));
    expect(levelOf(ground, 4)).toBe(8);
    expect(stretchOf(ground, 1, 4)).toEqual(points('1,2 4,2'));
    expect(stretchOf(ground, 4, 12)).toEqual(points('4,8 10,8 12,8'));
  });

  test('is empty for regions with no width', () => {
    expect(groundLine([[], points('1,1'), points('2,0 2,5')])).toEqual([]);
  });
});

test('water ponds in each hollow, up to its own level', () => {
  const areas = (water, ground) => ponds(points(water), points(ground)).map(signedArea);
  // A trapezium against the left edge, and a triangle in a ditch.
  expect(areas('5,2 6,2', '0,0 10,0 14,4 18,0 22,4')).toEqual([22, 4]);
  // A mound of water whose peak is between two vertices of the ground.
  expect(areas('0,-1 2,1 4,-1', '0,0 10,0')).toEqual([1]);
  expect(areas('0,0 10,0', '0,0 10,0')).toEqual([]);
});

test('an area keeps its digits on a national grid', () => {
  const square = points('0,0 0.5,0 0.5,0.5 0,0.5').map(([x, y]) => [x + 32_500_000, y + 5_600_000]);
  expect(signedArea(square)).toBe(0.25);
});

describe('a viewport', () => {
  const margins = { left: 100, right: 0, top: 0, bottom: 0 };
  const view = Viewport.fitting({ left: 500_000, right: 500_050, bottom: 0, top: 10 }, 600, 400, margins);

  test('fits a box inside its margins, at one scale for both axes', () => {
    expect(view.path(points('500000,0 500050,10'))).toBe('M100 250L600 150');
  });

  test('zooms about a pixel, which goes on showing the same point', () => {
    const [x, y] = view.zoomed(3, [123, 45]).toScreen(view.toWorld([123, 45]));
    expect(x).toBeCloseTo(123, 6);
    expect(y).toBeCloseTo(45, 6);
  });

  test('draws a long line with few vertices, and keeps its corners even if it ends where it began', () => {
    const out = Array.from({ length: 500 }, (_, index) => [500_000 + index / 10, 0]);
    const data = view.path([...out, [500_050, 0], [500_050, 10], [500_000, 0]]);
    expect(data).toMatch(/^M100 250.*L600 250L600 150L100 250$/);
    expect(data.split('L').length).toBeLessThan(10);
  });

  test('has ticks at round numbers', () => {
    expect([0.013, 1, 2.1, 60].map(roundStep)).toEqual([0.02, 1, 5, 100]);
    expect(multiplesBetween(-3, 11, 5)).toEqual([0, 5, 10]);
  });
});

test('placed labels never overlap or leave the sheet', () => {
  const pixel = fc.integer({ min: -20, max: 220 });
  const size = fc.integer({ min: 5, max: 60 });
  const label = fc.record({
    width: size,
    height: size,
    places: fc.array(fc.tuple(pixel, pixel), { maxLength: 3 }),
  });
  fc.assert(
    fc.property(fc.array(label, { minLength: 10, maxLength: 30 }), (labels) => {
      const boxes = placeLabels(labels, { width: 200, height: 200 }).map(({ at: [x, y], width, height }) => [
        x - width / 2,
        y - height / 2,
        x + width / 2,
        y + height / 2,
      ]);
      expect(boxes.flat().every((edge) => edge >= 0 && edge <= 200)).toBe(true);
      const overlap = (a, b) => a !== b && a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
      expect(boxes.some((a) => boxes.some((b) => overlap(a, b)))).toBe(false);
    }),
    { seed: 1 },
  );
});

test('a label takes its second place when the first is taken', () => {
  const label = { width: 20, height: 10, places: points('50,50 50,70') };
  expect(placeLabels([label, label, label], { width: 100, height: 100 }).map(({ at }) => at)).toEqual(
    label.places,
  );
});

test('a raster is drawn as runs of cells in each band, which never wrap to the next row', () => {
  const scale = { min: 1, max: 2 };
  const bands = rasterBands({ columns: 3, values: [null, 1, 1.01, 1, 5, 2] }, scale);
  expect(bands[0]).toBe('M1 0h2v1h-2zM0 1h1v1h-1z');
  expect(bands[bandOf(2, scale)]).toBe('M1 1h2v1h-2z');
});

test('the middle of the legend is where the colours change from the fourth band to the fifth', () => {
  const scale = { min: 1, max: 2 };
  const middle = valueAlongBands(0.5, scale);
  expect([bandOf(middle - 1e-6, scale), bandOf(middle + 1e-6, scale)]).toEqual([3, 4]);
});

test('new materials get colours that are not in use', () => {
  const materials = {};
  for (let index = 0; index < 10; index++) materials[index] = { color: nextMaterialColour(materials) };
  expect(new Set(Object.values(materials).map(({ color }) => color)).size).toBe(10);
});

test('a label steps off a line where it can, and stays where it cannot', () => {
  const label = {
    width: 20,
    height: 10,
    places: [
      [50, 50],
      [70, 40],
    ],
  };
  const placed = (...lines) => placeLabels([label], { width: 100, height: 100 }, lines)[0].at;
  expect(
    placed([
      [0, 0],
      [100, 100],
    ]),
  ).toEqual([70, 40]);
  // It passes the first place's corner at (40, 45) with a pixel to spare.
  expect(
    placed([
      [0, 84],
      [84, 0],
    ]),
  ).toEqual([50, 50]);
  expect(
    placed([
      [0, 50],
      [39, 50],
    ]),
  ).toEqual([50, 50]);
  expect(
    placed(
      [
        [0, 50],
        [100, 50],
      ],
      [
        [70, 0],
        [70, 100],
      ],
    ),
  ).toEqual([50, 50]);
});
