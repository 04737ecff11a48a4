import type { Point } from '@berm/drawing';
import { evenlySpaced } from '@berm/numerics';
import type { AngleRange, PointGrid } from '../schema/surface-schema.ts';

/** A point of a grid. Columns and rows beyond its edges carry it on at the same spacing. */
export function gridPoint({ from, to, columns, rows, skew }: PointGrid, column: number, row: number): Point {
  const across = columns > 1 ? column / (columns - 1) : 0.5;
  const up = rows > 1 ? row / (rows - 1) : 0.5;
  return [from[0] + across * (to[0] - from[0]) + up * skew, from[1] + up * (to[1] - from[1])];
}

export function gridPoints(grid: PointGrid): { at: Point; row: number }[] {
  return Array.from({ length: grid.columns * grid.rows }, (_, i) => {
    const row = Math.floor(i / grid.columns);
    return { at: gridPoint(grid, i % grid.columns, row), row };
  });
}

export function anglesOf({ from, to, count }: AngleRange): number[] {
  return evenlySpaced(from, to, count);
}
