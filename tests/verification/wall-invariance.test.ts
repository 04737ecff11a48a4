import { expect, test } from 'vitest';
import { mirrored, shifted } from '../support/move-project.ts';
import { flawsIn } from '../support/flaws.ts';
import { randomWall } from '../support/random-walls.ts';
import { solveFile } from '../support/slopes.ts';
import { rowsOf, solveWall, wallProject } from '../support/walls.ts';

const SEEDS = Array.from({ length: Number(process.env.BERM_SEEDS ?? 60) }, (_, index) => index + 1);

/** What a result says, less the search for a slip surface, which may settle a little apart. */
function figuresOf({ status, values, checks }) {
  const own = checks.filter(({ id }) => !id.startsWith('overall'));
  const { overallFactor: _factor, utilisation: _greatest, ...rest } = values;
  return { status, ...rest, ...Object.fromEntries(own.map(({ id, utilisation }) => [id, utilisation])) };
}

function expectAlike(actual, expected, tolerance: number) {
  const near = (value) =>
    typeof value === 'number'
      ? expect.toSatisfy(
          (found) => Math.abs(found - value) <= tolerance * Math.max(1, Math.abs(value)),
          `near ${value}`,
        )
      : value;
  expect(figuresOf(actual)).toEqual(
    Object.fromEntries(Object.entries(figuresOf(expected)).map(([key, value]) => [key, near(value)])),
  );
  expect(actual.values.overallFactor ?? 0).toBeCloseTo(expected.values.overallFactor ?? 0, 2);
}

test('most random walls are solved, and the rest are refused for a reason', () => {
  const results = SEEDS.map((seed) => solveWall(randomWall(seed)));
  const refused = results.filter(({ status }) => status !== 'solved');
  expect(refused.length).toBeLessThan(0.2 * SEEDS.length);
  expect(
    refused.filter(
      ({ status, messages }) => status === 'failed' || messages.every(({ severity }) => severity !== 'error'),
    ),
  ).toEqual([]);
});

test.each(SEEDS)('wall %i has only finite numbers, and forces that add up', (seed) => {
  const result = solveWall(randomWall(seed));
  expect(flawsIn(result)).toEqual([]);
  expect(result.checks.filter(({ effect, resistance }) => effect < 0 || resistance < 0)).toEqual([]);

  for (const { id } of result.tables.filter((table) => /^forces/.test(table.id))) {
    const rows = rowsOf(result, id);
    const total = rows.pop();
    const sum = (part) => rows.reduce((all, row) => all + row.factor * part(row), 0);
    expect(sum((row) => row.outward ?? 0)).toBeCloseTo(total.designOutward, 3);
    expect(sum((row) => row.downward ?? 0)).toBeCloseTo(total.designDownward, 3);
    const moment = sum(
      (row) => (row.downward ?? 0) * (row.x ?? 0) - (row.outward ?? 0) * (row.y ?? 0) - (row.couple ?? 0),
    );
    expect(moment).toBeCloseTo(total.stabilising - total.overturning, 1);
  }
});

test.each(SEEDS)('wall %i is the same mirrored, on a national grid, and with a layer split', (seed) => {
  const wall = randomWall(seed);
  const file = wallProject(wall);
  const result = solveFile(file);

  const turned: any = mirrored(file);
  turned.analyses.main.retains = 'left';
  expectAlike(solveFile(turned), result, 1e-6);
  expectAlike(solveFile(shifted(file, 512_345.678, 1234.5)), result, 1e-4);

  const [[top, bottom], ...rest] = wall.layers;
  const layers: any = [[top, bottom + 0.3], [top, bottom], ...rest];
  expectAlike(solveWall({ ...wall, layers }), result, 0.01);
});
