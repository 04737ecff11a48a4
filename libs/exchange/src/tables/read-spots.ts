import { ImportError } from '../importing/findings.ts';
import { dataRows } from './data-rows.ts';
import type { PointColumns } from './point-columns.ts';
import type { Table } from './table.ts';

export type Spot = readonly [east: number, north: number, level: number];

/** The points of a survey in metres, and the size in metres of the unit of its eastings. */
export function readSpots(
  table: Table,
  { axes }: PointColumns & { kind: 'survey' },
): { spots: Spot[]; size: number } {
  const indices = axes.map(({ index }) => index);
  table.willRead(indices);
  table.leaveOutColumnsBut(axes);
  const sizes = table.lengthUnits(axes);
  const spots = dataRows(table, indices).map(
    ({ line }) =>
      indices.map((index, axis) => table.number(line, index, 'length', sizes[axis])) as unknown as Spot,
  );
  if (spots.length < 2) throw new ImportError('The table has fewer than two points.');
  return { spots, size: sizes[0]! };
}
