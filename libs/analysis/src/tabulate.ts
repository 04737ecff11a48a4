import type { Quantity } from '@berm/units';
import type { Cell, Column, Table } from './result.ts';

export interface ColumnOf<Row> extends Column {
  readonly cell: (row: Row, index: number) => Cell;
}

/** Results are stored and sent whole, so tables keep only this many more decimals than they show. */
const SPARE_DECIMALS = 3;

/** Makes a table from records. A number that is not finite is left blank, and a column of blanks is left out. */
export function tabulate<Row>(
  id: string,
  title: string,
  rows: readonly Row[],
  columns: readonly ColumnOf<Row>[],
): Table {
  const filled = columns
    .map(({ cell, ...column }) => ({ column, cells: rows.map(cell) }))
    .filter(({ cells }) => cells.some((cell) => cell !== null));
  return {
    id,
    title,
    columns: filled.map(({ column }) => column),
    rows: rows.map((_, row) => filled.map(({ cells }) => cells[row]!)),
  };
}

export function numberColumn<Row>(
  id: string,
  title: string,
  quantity: Quantity,
  decimals: number,
  valueOf: (row: Row, index: number) => number | undefined,
): ColumnOf<Row> {
  const scale = 10 ** (decimals + SPARE_DECIMALS);
  const cell = (row: Row, index: number): Cell => {
    const value = valueOf(row, index) ?? NaN;
    return Number.isFinite(value) ? Math.round(value * scale) / scale + 0 : null;
  };
  return { id, title, quantity, decimals, cell };
}

export function textColumn<Row>(
  id: string,
  title: string,
  cell: (row: Row, index: number) => Cell,
): ColumnOf<Row> {
  return { id, title, cell };
}

/** Numbers the rows from 1. */
export function rankColumn<Row>(id: string, title: string): ColumnOf<Row> {
  return numberColumn(id, title, 'count', 0, (_, index) => index + 1);
}
