import type { Cell, Column, Result, Table } from '@berm/analysis';
import type { ChartFigure } from '@berm/drawing';
import type { ProjectFile } from '@berm/project';
import type { SheetCell } from '@berm/spreadsheet';
import { type Quantity, toDisplay, unitOf, type UnitSystem } from '@berm/units';
import { labelOf, withCodeNames } from './labels.ts';

/** A title with its unit: `x (m)`. */
export function titleWithUnit(
  { title, quantity }: { title: string; quantity?: Quantity },
  system: UnitSystem,
): string {
  const unit = quantity ? unitOf(quantity, system).symbol : '';
  return unit ? `${title} (${unit})` : title;
}

/** A cell with names in place of ids. */
export function namedCell(file: ProjectFile, cell: Cell): SheetCell {
  if (cell === null || typeof cell === 'number') return cell;
  return typeof cell === 'string' ? withCodeNames(file, cell) : labelOf(file, cell.entity);
}

/** A table's headings and rows for a spreadsheet, in a system's units and to twelve figures. */
export function sheetRows(file: ProjectFile, { columns, rows }: Table, system: UnitSystem): SheetCell[][] {
  const converted = (cell: Cell, column: number): SheetCell =>
    typeof cell === 'number'
      ? Number(toDisplay(cell, columns[column]?.quantity ?? 'ratio', system).toPrecision(12))
      : namedCell(file, cell);
  return [
    columns.map((column) => titleWithUnit(column, system)),
    ...rows.map((cells) => cells.map(converted)),
  ];
}

export function chartTable({ id, title, x, y, series }: ChartFigure): Table {
  const columns = [
    { id: 'series', title: 'Series' },
    { id: 'x', ...x },
    { id: 'y', title: y.title, ...(!y.rows && { quantity: y.quantity }) },
  ];
  const rows = series.flatMap((each) =>
    each.points.map(([across, up]) => [each.title, across, y.rows?.[Math.round(up)] ?? up]),
  );
  return { id, title, columns, rows };
}

/** The checks of all analyses. Their quantities differ, so each row is converted here and names its own unit. */
export function checksTable(
  file: ProjectFile,
  results: Readonly<Record<string, Result>>,
  system: UnitSystem,
): Table {
  const words = (title: string): Column => ({ id: title, title });
  const numbers = ['Effect', 'Resistance', 'Utilisation'].map((title): Column => ({
    id: title,
    title,
    quantity: 'ratio',
  }));
  const rows = Object.entries(results).flatMap(([id, { checks }]) =>
    checks.map(
      ({ title, combination, clause, effect, resistance, utilisation, quantity, passed }): Cell[] => [
        labelOf(file, ['analyses', id]),
        title,
        combination ?? null,
        clause ?? null,
        unitOf(quantity, system).symbol,
        ...[effect, resistance].map((value) => toDisplay(value, quantity, system)),
        utilisation,
        passed ? 'Passes' : 'Fails',
      ],
    ),
  );
  return {
    id: 'checks',
    title: 'Checks',
    columns: [
      ...['Analysis', 'Check', 'Combination', 'Clause', 'Unit'].map(words),
      ...numbers,
      words('Outcome'),
    ],
    rows,
  };
}
