import { GENERIC_PRODUCTS } from '@berm/ground';
import { diagnoseProject, parseProject } from '@berm/project';
import { expect, test } from 'vitest';
import { line, polyline, rowsOf, soil, solve, uniformSlope } from '../support/slopes.ts';

/** A plane cuts the sheet 1 m behind a vertical face and 1 m from its tip, under 40 kPa. Each metre grips by 40 kN/m. */
function sheetOnPlane(product: object, layer: object = {}) {
  const supports = { sheet: { kind: 'geosynthetic', head: [0, 2], tip: [2, 2], product: 'grid', ...layer } };
  const slope = uniformSlope(line(-10, 0, 0, 0, 0, 4, 20, 4), -5, soil(20, 0, 45), { supports });
  const products = { grid: { tensileStrength: 200, interaction: 0.5, ...product } };
  return solve({ ...slope, project: { products } }, { method: 'janbu', surface: polyline(0, 0, 2, 4) });
}

const supportIn = (result) => rowsOf(result, 'supports')[0];
const codesFor = (products: object) =>
  diagnoseProject(parseProject({ format: 1, products })).map(({ code }) => code);

test('a layer takes its product’s connection, unless it has its own', () => {
  expect(supportIn(sheetOnPlane({ connectionStrength: 15 }, { action: 'passive' })).stripping).toBeCloseTo(
    55,
    1,
  );
  expect(
    supportIn(sheetOnPlane({ connectionStrength: 15 }, { action: 'passive', connectionStrength: 0 }))
      .stripping,
  ).toBeCloseTo(40, 1);
});

test('an anchored tip adds to the pull-out of a sheet', () => {
  expect(supportIn(sheetOnPlane({}, { action: 'passive', endCapacity: 25 })).pullOut).toBeCloseTo(65, 1);
});

test('a sheet cannot be of nails', () => {
  const { status, messages } = sheetOnPlane(GENERIC_PRODUCTS['Soil nails']['nail-20']);
  expect([status, messages[0].code]).toEqual(['invalid', 'product-not-a-sheet']);
});

test('the generic products are sound', () => {
  expect(codesFor(Object.assign({}, ...Object.values(GENERIC_PRODUCTS)))).toEqual([]);
});

const NAIL = { kind: 'nail', barDiameter: 0.02, yieldStrength: 5e5, spacing: 1 };

test.each([
  ['product-without-strength', {}],
  ['connection-too-strong', { tensileStrength: 50, creep: 2, connectionStrength: 26 }],
  ['product-corroded-away', { element: { ...NAIL, corrosion: 0.01 } }],
  ['hole-smaller-than-bar', { element: { ...NAIL, holeDiameter: 0.01 } }],
  ['elements-overlap', { element: { ...NAIL, holeDiameter: 1.1 } }],
])('a product is refused: %s', (code, product) => {
  expect(codesFor({ product })).toEqual([code]);
});
