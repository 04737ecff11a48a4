import { GENERIC_PRODUCTS } from '@berm/ground';
import { parseProject, planProject, proposeSizes } from '@berm/project';
import { describe, expect, test } from 'vitest';
import { proposed as proposedAfresh } from '../support/reinforced.ts';
import { line, projectOf, soil, solveFile, uniformSlope } from '../support/slopes.ts';
import { ON_SOFT_CLAY, TARGET_SLOPES } from '../support/target-slopes.ts';

const FILL = TARGET_SLOPES['geogrids in a cohesive fill'];

const designs = new Map<object, ReturnType<typeof proposedAfresh>>();

function proposed(file: object) {
  if (!designs.has(file)) designs.set(file, proposedAfresh(file));
  return designs.get(file);
}

const withMain = (file: any, fields: object) => ({
  ...file,
  analyses: { main: { ...file.analyses.main, ...fields } },
});
const layersOf = (file: any): any[] => Object.values(file.sections.main.supports ?? {});
const lengthOf = ({ head, tip }) => Math.hypot(tip[0] - head[0], tip[1] - head[1]);
const utilisation = (file: object) => Math.max(...solveFile(file).checks.map((check) => check.utilisation));
const codesOf = (file: object) => proposed(file).messages.map(({ code }) => code);

describe.each(Object.entries(TARGET_SLOPES))('%s', (_name, file) => {
  test('is brought to its target, as the default search and two denser ones confirm', () => {
    const { after } = proposed(file);
    const { minDepth } = after.analyses.main.surface ?? {};
    const searched = (method: string, surface: object) =>
      utilisation(withMain(after, { method, surface: { minDepth, ...surface } }));
    expect(utilisation(file)).toBeGreaterThan(1.2);
    expect(searched('spencer', { kind: 'search-circular' })).toBeLessThanOrEqual(1);
    expect(searched('bishop', { kind: 'search-circular', trials: 6000 })).toBeLessThanOrEqual(1);
    expect(
      searched('janbu', { kind: 'search-wedge', exitPoints: 4, backAngles: { from: 35, to: 75, count: 6 } }),
    ).toBeLessThanOrEqual(1);
    // It is no blanket of layers: the target is only just met.
    expect(utilisation(after)).toBeGreaterThan(0.85);
  });
});

test('leaves the search alone where the soil stands between layers, and limits its depth only where it cannot', () => {
  expect(proposed(FILL).changes).toEqual([]);
  const { after, messages } = proposed(TARGET_SLOPES['geogrids in sand']);
  expect(after.analyses.main.surface.minDepth).toBe(1.1);
  expect(messages).toContainEqual(
    expect.objectContaining({ severity: 'warning', code: 'skin-left-to-facing' }),
  );
});

test('keeps to the spacings, the steps, the base level and one length', () => {
  const reinforcement = {
    minSpacing: 0.5,
    maxSpacing: 0.75,
    spacingStep: 0.25,
    minLength: 3,
    lengthStep: 0.5,
    rear: 'parallel',
    baseLevel: 0.1,
  };
  const layers = layersOf(proposed(withMain(FILL, { reinforcement })).after);
  const gaps = layers
    .slice(1)
    .map(({ head }, index) => Math.round(100 * (layers[index].head[1] - head[1])) / 100);
  expect(gaps.filter((gap) => gap !== 0.5 && gap !== 0.75)).toEqual([]);
  expect(layers.at(-1).head[1]).toBe(0.1);
  expect(new Set(layers.map((layer) => lengthOf(layer).toFixed(3))).size).toBe(1);
  expect(Math.round(1000 * lengthOf(layers[0])) % 500).toBe(0);
});

test('ends the layers on one vertical, to within a step of length', () => {
  const tips = layersOf(proposed(withMain(FILL, { reinforcement: { rear: 'vertical' } })).after).map(
    ({ tip }) => tip[0],
  );
  expect(Math.max(...tips) - Math.min(...tips)).toBeLessThanOrEqual(0.25);
});

test('nails in a vertical face are level, since a slab would push on any that dip', () => {
  const slope = uniformSlope(line(-15, 0, 0, 0, 0, 6, 30, 6), -8, soil(19, 8, 32));
  const { after, messages } = proposed({
    ...projectOf(slope, { requiredFactor: 1.3 }),
    products: GENERIC_PRODUCTS['Soil nails'],
  });
  expect(messages.map(({ code }) => code)).toContain('layers-flattened');
  expect(layersOf(after).filter(({ head, tip }) => head[1] !== tip[1])).toEqual([]);
  expect(utilisation(after)).toBeLessThanOrEqual(1);
});

test('a second design replaces the first, and one that needs nothing removes it', () => {
  const first = proposed(FILL).after;
  expect(proposed(first).after).toEqual(first);
  const { after, messages } = proposed(withMain(first, { requiredFactor: 0.5 }));
  expect(layersOf(after)).toEqual([]);
  expect(messages[0].code).toBe('no-reinforcement-required');
});

test('gives the same layers for a slope that faces the other way, far along the grid', () => {
  const slope = uniformSlope(line(9960, 8, 9996, 8, 10_000, 0, 10_025, 0), -12, soil(19, 5, 30));
  const turned = { ...projectOf(slope, { requiredFactor: 1.3 }), products: FILL.products };
  const described = (file: object) =>
    layersOf(proposed(file).after).map((layer) => [layer.head[1], lengthOf(layer).toFixed(3), layer.product]);
  expect(described(turned)).toEqual(described(FILL));
});

test('reports progress that only grows, and stops when that throws', () => {
  const shares: number[] = [];
  const stop = (share: number) => {
    if (shares.push(share) === 30) throw new Error('Cancelled');
  };
  expect(() => proposeSizes(parseProject(FILL), 'main', stop)).toThrow('Cancelled');
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBeLessThan(1);
});

test('the choices for a design, and products that are not in use, solve nothing', () => {
  const hashOf = (file: object) => planProject(parseProject(file)).get('main').inputHash;
  expect(hashOf({ ...withMain(FILL, { reinforcement: { minLength: 4 } }), products: {} })).toBe(hashOf(FILL));
});

test.each([
  ['target-unreachable', ON_SOFT_CLAY],
  [
    'target-unreachable',
    withMain(TARGET_SLOPES['geogrids in sand'], { reinforcement: { faced: false, minSpacing: 1 } }),
  ],
  ['no-target', withMain(FILL, { requiredFactor: undefined })],
  ['target-needs-search', withMain(FILL, { surface: { kind: 'circle', center: [0, 12], radius: 12 } })],
  ['no-products', { ...FILL, products: {} }],
  ['missing-product', withMain(FILL, { reinforcement: { products: ['gone'] } })],
  ['product-without-bond', { ...FILL, products: { grid: { tensileStrength: 50 } } }],
  ['products-mixed', { ...FILL, products: { ...FILL.products, ...GENERIC_PRODUCTS['Soil nails'] } }],
  ['no-spacing', withMain(FILL, { reinforcement: { minSpacing: 0.8, maxSpacing: 0.5 } })],
  ['base-off-face', withMain(FILL, { reinforcement: { baseLevel: -1 } })],
  ['too-many-layers', withMain(FILL, { reinforcement: { maxSpacing: 0.05, spacingStep: 0.05 } })],
])('refuses, and changes nothing: %s', (code, file) => {
  expect(codesOf(file)).toEqual([code]);
  expect(proposed(file).after).toEqual(file);
});
