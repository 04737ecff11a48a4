import { distance } from '@berm/drawing';
import { chartScale, formatUtilisation } from '@berm/presentation';
import { expect, it } from 'vitest';
import { polygonSketch } from './force-arrows.ts';

it('never shows a failing check at 100 %, or a passing one above it', () => {
  const shown = [0.839, 1, 1.00001, 1e6].map((utilisation) =>
    formatUtilisation({ utilisation, passed: utilisation <= 1 }),
  );
  expect(shown).toEqual(['83.9 %', '100.0 %', '100.1 %', '> 999 %']);
});

it('gives a flat or empty series an axis of some length', () => {
  expect(chartScale([5, 5], 0, 200, 40).place(5)).toBeCloseTo(100);
  expect(chartScale([], 0, 200, 40).place(1)).toBe(200);
});

it('closes the polygon of a body in equilibrium, with the side forces netted', () => {
  const forces = Object.entries({ W: [0, -40], Ec: [-530, 0], N: [30, 40], Et: [500, 0] }).map(
    ([symbol, force]) => ({
      title: symbol,
      symbol,
      at: [0, 0],
      force,
    }),
  );
  const { arrows } = polygonSketch({ title: 'Slice', outline: [], forces }, 200, 200);
  const lengths = arrows.map(({ from, to }) => distance(from, to));
  expect(arrows.map(({ symbol }) => symbol)).toEqual(['W', 'ΔE', 'N']);
  expect(lengths.map((length) => Math.round((length / lengths[2]) * 50))).toEqual([40, 30, 50]);
  expect(arrows.at(-1)!.to).toEqual(arrows[0].from);
});
