import { expect, test } from 'vitest';
import { Triangulation } from '../../libs/analyses/src/slope-3d/site/triangulation.ts';
import { extruded, sphere, surveyed, turnedInPlan, valuesIn } from '../support/columns.ts';
import { BREAK_LINE_SLOPE as SLOPE, gridMesh } from '../support/meshes.ts';
import { BASE_SLOPE, solveFile } from '../support/slopes.ts';

const GIVEN = { surface: sphere(6, 22, 24) };
const height = (east: number) => Math.min(10, Math.max(0, east / 2));
const factorOf = (survey: object, analysis: object = GIVEN) =>
  valuesIn(surveyed(survey, analysis)).factorOfSafety;

test('given triangles keep the toe and the crest that Delaunay’s cut off', () => {
  // 1.896 and 3082.9 m³ are from an independent program of columns, for this sphere in the extruded slope.
  const { factorOfSafety, volume } = valuesIn(surveyed(SLOPE, GIVEN));
  expect(Math.abs(factorOfSafety / 1.896 - 1)).toBeLessThan(0.005);
  expect(Math.abs(volume / 3082.9 - 1)).toBeLessThan(0.005);
  expect(factorOfSafety).toBeCloseTo(valuesIn(extruded(BASE_SLOPE, GIVEN)).factorOfSafety, 3);
  expect(new Triangulation(SLOPE, [0, 0, 0]).levelAt(20, 0)).toBeCloseTo(10, 9);
  expect(new Triangulation({ spots: SLOPE.spots }, [0, 0, 0]).levelAt(20, 0)).toBeCloseTo(50 / 9, 9);
});

test('the factor is the same on a map grid, turned, and with the corners in the other order', () => {
  const move = (rows: number[][]) => turnedInPlan(rows, 30, [500_000, 6_000_000, 100]);
  const [[east, north, level]] = move([[6, 0, 22]]);
  const survey = { spots: move(SLOPE.spots), triangles: SLOPE.triangles.map((each) => each.toReversed()) };
  expect(factorOf(survey, { surface: sphere(east, level, 24, { north }) })).toBeCloseTo(factorOf(SLOPE), 2);
});

test('water, strata and piezometric surfaces keep their triangles too', () => {
  const lowered = { ...SLOPE, spots: SLOPE.spots.map(([east, north, level]) => [east, north, level - 1]) };
  const points = { spots: gridMesh((east) => height(east) - 1, [-30, 0, 20, 60], [-60, 60]).spots };
  const materials = {
    ...BASE_SLOPE.materials,
    clay: { unitWeight: 18, strength: { model: 'mohr-coulomb', cohesion: 5, frictionAngle: 15 } },
  };
  const uses = [
    ({ spots, triangles }: any) => ({ waterTable: spots, waterTriangles: triangles }),
    (surface: object) => ({ strata: { clay: { material: 'clay', ...surface } } }),
    (surface: object) => ({ piezometricSurfaces: { own: { materials: ['soil'], ...surface } } }),
  ];
  for (const use of uses) {
    const [given, expected] = [lowered, points].map(
      (surface) => valuesIn(surveyed({ ...SLOPE, ...use(surface) }, GIVEN, materials)).factorOfSafety,
    );
    expect(given).toBeCloseTo(expected, 4);
    expect(given).toBeLessThan(1.7);
  }
});

test('the level is the plane’s wherever there is a triangle, on both sides of a slot, and nowhere else', () => {
  const steps = [0, 1, 3, 10, 11, 20, 37];
  const plane = (east: number, north: number) => east / 3 - north / 7;
  const surface = new Triangulation(
    gridMesh(plane, steps, steps, (east, north) => east !== 3 || north === 0),
    [0, 0, 0],
  );
  for (let east = -1; east <= 38; east += 0.5)
    for (let north = -1; north <= 38; north += 0.5) {
      const isOff =
        Math.min(east, north) < 0 || Math.max(east, north) > 37 || (east > 3 && east < 10 && north > 1);
      if (isOff) expect(surface.levelAt(east, north)).toBeNaN();
      else expect(surface.levelAt(east, north)).toBeCloseTo(plane(east, north), 5);
    }
  expect(surface.carriedOn(4, 15)).toBeCloseTo(plane(3, 15), 5);
});

test('a slide over a hole has no factor, and nor have triangles that no longer fit their points', () => {
  const holed = gridMesh(
    height,
    [-30, 0, 8, 12, 20, 60],
    [-60, -2, 2, 60],
    (east, north) => east !== 8 || north !== -2,
  );
  expect(solveFile(surveyed(holed, GIVEN)).status).not.toBe('ok');
  for (const spots of [SLOPE.spots.slice(1), [[70, 0, 10], ...SLOPE.spots], SLOPE.spots.with(4, [10, 0, 0])])
    expect(solveFile(surveyed({ ...SLOPE, spots }, GIVEN)).messages.map(({ code }) => code)).toContain(
      'bad-triangles',
    );
});
