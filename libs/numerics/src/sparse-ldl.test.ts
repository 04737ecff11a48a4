import { expect, test } from 'vitest';
import { Random } from './random.ts';
import { SparseLdl } from './sparse-ldl.ts';

/** Square elements on a grid, whose nodes are numbered row by row. */
function grid(side: number) {
  const cells = Array.from({ length: side * side }, (_, cell) => [cell % side, Math.floor(cell / side)]);
  const unknowns = cells.map(([x, y]) => [0, 1, side + 1, side + 2].map((step) => y * (side + 1) + x + step));
  return { size: (side + 1) ** 2, unknowns, centres: cells.flat() };
}

test.each([true, false])('a solution satisfies its equations (symmetric: %s)', (isSymmetric) => {
  for (const side of [1, 2, 3, 7, 24]) {
    const random = new Random(side);
    const pattern = grid(side);
    const matrices = pattern.unknowns.map(() => {
      const draws = Array.from({ length: 16 }, () => random.next() - 0.5);
      return draws.map((draw, at) =>
        at % 5 === 0 ? 4 : draw + (isSymmetric ? draws[4 * (at % 4) + (at >> 2)] : 0),
      );
    });
    const wanted = Float64Array.from({ length: pattern.size }, () => random.next());
    const vector = new Float64Array(pattern.size);
    pattern.unknowns.forEach((own, element) =>
      matrices[element].forEach((entry, at) => (vector[own[at >> 2]] += entry * wanted[own[at % 4]])),
    );
    const solver = new SparseLdl(pattern, isSymmetric);
    expect(solver.factorise((element, matrix) => matrix.set(matrices[element]))).toBe(true);
    solver.solve(vector);
    expect(Math.max(...vector.map((found, at) => Math.abs(found - wanted[at])))).toBeLessThan(1e-12);
  }
});

test('a chain of springs is singular until one end is left out', () => {
  const spring = (_: number, matrix: Float64Array) => matrix.set([1, -1, -1, 1]);
  const chain = (first: number) =>
    new SparseLdl({
      size: 3,
      unknowns: [
        [first, 1],
        [1, 2],
      ],
      centres: [0, 0, 1, 0],
    });
  expect(chain(0).factorise(spring)).toBe(false);
  const held = chain(-1);
  expect(held.factorise(spring)).toBe(true);
  const forces = Float64Array.of(0, 0, 1);
  held.solve(forces);
  expect([...forces]).toEqual([0, 1, 2]);
});

test('fill stays within George’s bound of 7.75·n·log₂(side) for a grid', () => {
  const pattern = grid(64);
  expect(new SparseLdl(pattern).entries).toBeLessThan(7.75 * pattern.size * 6);
});
