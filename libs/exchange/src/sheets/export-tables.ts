import { csvLine, type SheetCell } from '@berm/spreadsheet';
import writeXlsxFile, { type Cell } from 'write-excel-file/universal';
import { printableText } from '../figures/scene.ts';

export const TABLE_FORMATS = {
  csv: 'text/csv',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
} as const;

export type TableFormat = keyof typeof TABLE_FORMATS;

const LONGEST_SHEET_NAME = 31;
const LONGEST_CELL = 32_000;

export interface Sheet {
  readonly title: string;
  /** The headings, and then the rows. */
  readonly rows: readonly (readonly SheetCell[])[];
}

/** A workbook has a sheet for each table. CSV holds the first alone, with the mark that tells Excel it is UTF-8. */
export async function exportTables(
  sheets: readonly Sheet[],
  format: TableFormat,
): Promise<Uint8Array<ArrayBuffer>> {
  if (format === 'csv') return new TextEncoder().encode(`\uFEFF${sheets[0]!.rows.map(csvLine).join('')}`);
  const names = sheetNames(sheets);
  const workbook = sheets.map(({ rows }, index) => ({
    sheet: names[index],
    stickyRowsCount: 1,
    columns: (rows[0] ?? []).map((_, column) => ({ width: columnWidth(rows, column) })),
    data: rows.map((row, place) => row.map((cell) => cellOf(cell, place === 0))),
  }));
  return new Uint8Array(await (await writeXlsxFile(workbook).toBlob()).arrayBuffer());
}

/** Text is typed and formatted as text, so that it stays so even when someone edits the cell. */
function cellOf(value: SheetCell, isHeading: boolean): Cell {
  if (typeof value !== 'string')
    return value === null || !Number.isFinite(value) ? null : { type: Number, value };
  // Excel would read _x0041_ as the letter A.
  const text = printableText(value.slice(0, LONGEST_CELL)).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  return { type: String, format: '@', value: text, ...(isHeading && { fontWeight: 'bold' }) };
}

function columnWidth(rows: Sheet['rows'], column: number): number {
  const lengths = rows.slice(0, 200).map((row) => (typeof row[column] === 'string' ? row[column].length : 0));
  return Math.min(60, Math.max(10, ...lengths) + 2);
}

function sheetNames(sheets: readonly Sheet[]): string[] {
  const names: string[] = [];
  for (const { title } of sheets) {
    const stem =
      title.replace(/[[\]\\/:*?'"<>&\p{Cc}\p{Cs}\u{10000}-\u{10FFFF}\s]+/gu, ' ').trim() || 'Table';
    let name = stem.slice(0, LONGEST_SHEET_NAME).trim();
    for (
      let count = 2;
      [...names, 'History'].some((other) => other.toLowerCase() === name.toLowerCase());
      count++
    )
      name = `${stem.slice(0, LONGEST_SHEET_NAME - 5).trim()} ${count}`;
    names.push(name);
  }
  return names;
}
