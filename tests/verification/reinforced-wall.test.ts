import { GENERIC_PRODUCTS } from '@berm/ground';
import { describe, expect, test } from 'vitest';
import { proposed } from '../support/reinforced.ts';
import { reinforcedWallProject } from '../support/reinforced-walls.ts';
import { clay, line, solveFile, valuesOf } from '../support/slopes.ts';
import { checkIn, rowsOf } from '../support/walls.ts';

const tan = (degrees: number) => Math.tan((degrees * Math.PI) / 180);
const failures = (file: object) =>
  solveFile(file)
    .checks.filter(({ passed }) => !passed)
    .map(({ id }) => id);
const generated = (more: object) => ({ block: { kind: 'generated', height: 6, width: 4.5, ...more } });
const typed = (...corners: number[]) => ({ block: { kind: 'typed', corners: line(...corners) } });

function expectSameValues(file: object, other: object) {
  const [values, others] = [file, other].map((each) => valuesOf(solveFile(each)));
  expect(Object.keys(others)).toEqual(Object.keys(values));
  for (const key of Object.keys(values)) expect(others[key], key).toBeCloseTo(values[key], 3);
}

test('a wall gives the same figures when it faces the other way, far along the grid', () => {
  const file = reinforcedWallProject({
    ...generated({ faceAngle: 80, tiers: 2, setback: 0.5 }),
    seismic: { kh: 0.1 },
    overall: {},
  });
  const turned = structuredClone(file);
  const { regions, loads } = turned.sections.main;
  for (const region of Object.values<any>(regions))
    region.polygon = region.polygon.map(([x, y]) => [5000 - x, y + 300]);
  Object.assign(loads.live, { from: 4960, to: 5000 });
  Object.assign(turned.analyses.main, { at: [5000, 306], retains: 'left' });
  expectSameValues(file, turned);
});

test.each([
  ['anticlockwise', typed(0, 0, -1.5, 6, 3, 6, 4.5, 0)],
  ['clockwise, from another corner, and closed', typed(3, 6, -1.5, 6, 0, 0, 4.5, 0, 3, 6)],
])('a typed block is the same as one from dimensions: %s', (_name, block) => {
  expectSameValues(
    reinforcedWallProject(generated({ faceAngle: (Math.atan(4) * 180) / Math.PI })),
    reinforcedWallProject(block),
  );
});

test('a battered block weighs what lies in front of its heel, and a slope on top adds to every layer', () => {
  const battered = solveFile(reinforcedWallProject(typed(0, 0, -1.5, 6, 3, 6, 4.5, 0)));
  expect(rowsOf(battered, 'forces')[0].downward).toBeCloseTo(19 * (3 * 6 + (1.5 * 6) / 2), 2);

  const banked = reinforcedWallProject({}, { load: 0 });
  banked.sections.main.regions.retained.polygon = line(0, 0, 40, 0, 40, 16, 0, 6);
  const { tension } = rowsOf(solveFile(banked), 'tensions')[0];
  expect(tension).toBeCloseTo(tan(28) ** 2 * (19 * 0.3 + 18 * 0.35 * 6 * 0.25) * 0.6, 2);
});

test('a layer that ends in the active zone fails in pull-out, with no negative resistance', () => {
  const { resistance, passed } = checkIn(
    solveFile(reinforcedWallProject(generated({ width: 2.5 }))),
    'pull-out',
  );
  expect([resistance, passed]).toEqual([0, false]);
});

test('a weak connection fails by itself, and a change of product mends it', () => {
  const file = reinforcedWallProject();
  file.products.strong = { ...file.products.sheet };
  file.products.sheet.connectionStrength = 12;
  expect(failures(file)).toEqual(['connection']);
  file.analyses.main.zones = { lower: { depth: 3, product: 'strong' } };
  expect(failures(file)).toEqual([]);
});

test('on clay it slides with su, and within its fill by friction', () => {
  const file = reinforcedWallProject();
  file.materials.foundation = clay(19, 100);
  const result = solveFile(file);
  expect(checkIn(result, 'sliding').resistance).toBeCloseTo((100 * 4.5) / 1.5, 1);
  expect(checkIn(result, 'sliding-in-fill').resistance).toBeCloseTo((513 * tan(28)) / 1.5, 1);
});

test('soft clay under the block fails its overall stability', () => {
  const file = reinforcedWallProject({ overall: {} });
  expect(failures(file)).toEqual([]);
  file.materials.soft = clay(17, 18);
  file.sections.main.regions.foundation.polygon = line(-20, -3, 40, -3, 40, 0, -20, 0);
  file.sections.main.regions.soft = { material: 'soft', polygon: line(-20, -30, 40, -30, 40, -3, -20, -3) };
  const { overallFactor } = valuesOf(solveFile(file));
  expect(overallFactor).toBeLessThan(1.3);
});

test('nails are checked row by row, with the force of one nail', () => {
  const file = reinforcedWallProject({ layers: { product: 'nail-25', spacing: 1.5 }, nailChecks: {} });
  file.products = GENERIC_PRODUCTS['Soil nails'];
  const rows = rowsOf(solveFile(file), 'nails');
  expect(rows.map(({ row }) => row)).toEqual([1, 2, 3, 4]);
  expect(rows[3].force).toBeCloseTo(tan(28) ** 2 * (19 * 5.25 + 10) * 1.5 * 1.5, 2);
  expect(rows[3].bar).toBeCloseTo((0.5 * 500e3 * Math.PI * 0.021 ** 2) / 4, 2);
});

describe.each([
  ['global factors, wrapped', { facing: { kind: 'wrapped', returnLength: 0.5 } }],
  ['NTC 2018 with an earthquake', { designCode: { kind: 'ntc-2018' }, seismic: { kh: 0.2, kv: 0.1 } }],
  ['a typed block', typed(0, 0, 0, 6, 2, 6, 2, 3, 3, 3, 3, 0)],
])('designed under %s', (_name, analysis) => {
  const products = GENERIC_PRODUCTS.Geogrids;
  const file = {
    ...reinforcedWallProject(
      {
        layers: { product: 'geogrid-35', spacing: 0.6 },
        products: Object.keys(products),
        ...generated({ width: 2 }),
        ...analysis,
      },
      { load: 30 },
    ),
    products,
  };

  test('it passes, and design mode finds the same wall', () => {
    const { after } = proposed(file);
    expect(failures(file)).not.toEqual([]);
    expect(failures(after)).toEqual([]);
    expectSameValues(after, { ...file, analyses: { main: { ...file.analyses.main, mode: 'design' } } });
    expect(proposed(after).changes).toEqual([]);
  });
});

test('a design also holds the slips through the block and under it', () => {
  const products = GENERIC_PRODUCTS.Geogrids;
  const analysis = {
    layers: { product: 'geogrid-35', spacing: 0.6 },
    products: Object.keys(products),
    designCode: { kind: 'eurocode-7', approach: 'DA2' },
    overall: {},
  };
  const { after } = proposed({ ...reinforcedWallProject(analysis, { load: 30 }), products });
  expect(solveFile(after).checks.filter(({ id, passed }) => id.endsWith('stability') && passed)).toHaveLength(
    3,
  );
});

test('a design is the narrowest that passes, with the weakest products', () => {
  const products = GENERIC_PRODUCTS.Geogrids;
  const file = {
    ...reinforcedWallProject({
      layers: { product: 'geogrid-200', spacing: 0.6 },
      products: Object.keys(products),
      seismic: { kh: 0.2 },
    }),
    products,
  };
  const { after } = proposed(file);
  const { block, layers, zones } = after.analyses.main;
  const changed = (fields: object) => ({
    ...after,
    analyses: { main: { ...after.analyses.main, ...fields } },
  });
  expect(failures(changed({ block: { ...block, width: block.width - 0.1 } }))).not.toEqual([]);
  expect(layers.product).toBe('geogrid-35');
  const lowered = Object.entries<any>(zones).map(([id, zone]) =>
    changed({ zones: { ...zones, [id]: { ...zone, depth: zone.depth + 0.6 } } }),
  );
  expect(lowered.map(failures)).toEqual(lowered.map(() => ['rupture', 'connection']));
});

test('a design names the checks that no width mends', () => {
  const { messages } = proposed(reinforcedWallProject({}, { load: 100 }));
  expect(messages.find(({ code }) => code === 'checks-left').text).toContain('rupture of a layer');
});

test.each([
  ['bad-block', typed(0, 0, 0, 6, 4, 6)],
  ['bad-block', typed(0, 0, 1, 6, 5, 6, 4, 0)],
  ['bad-block', typed(0, 0, 0, 6, 4, 5, 4, 7, 4, 0)],
  ['bad-block', typed(1, 0, 0, 6, 4, 6, 4, 0)],
  ['block-too-narrow', generated({ rearAngle: 150 })],
  ['block-leans-back', generated({ faceAngle: 60, width: 3 })],
  ['wall-outside-section', generated({ width: 45 })],
  ['wall-above-ground', generated({ height: 5 })],
  ['no-layers', { layers: { product: 'sheet', spacing: 0.6, first: 7 } }],
  ['too-many-layers', { layers: { product: 'sheet', spacing: 0.05 } }],
  ['zones-coincide', { zones: { a: { depth: 2, product: 'sheet' }, b: { depth: 2, product: 'sheet' } } }],
  ['missing-product', { layers: { product: 'gone', spacing: 0.6 } }],
  ['missing-material', { fill: 'gone' }],
  ['nail-checks-without-nails', { nailChecks: {} }],
])('refuses: %s', (code, analysis) => {
  const { status, messages } = solveFile(reinforcedWallProject(analysis));
  expect([
    status,
    ...messages.filter(({ severity }) => severity === 'error').map((message) => message.code),
  ]).toEqual(['invalid', code]);
});
