import type { DecimalMark } from '@berm/units';

export type SheetCell = string | number | null;

const SIGNIFICANT_DIGITS = 12;

/** What a spreadsheet would run as a formula, or turn into a number, date or truth value. */
const NOT_TAKEN_AS_TEXT = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]|^[\d\s.,:/%$€£()-]+(e[+-]?\d+)?$|^(true|false)$/i;

/** Rows as tab-separated text for a spreadsheet, in which numbers are numbers and all text stays text. */
export function spreadsheetText(rows: readonly (readonly SheetCell[])[], mark: DecimalMark = '.'): string {
  return rows.map((row) => `${row.map((cell) => cellText(cell, mark)).join('\t')}\n`).join('');
}

/** One line of a CSV file, in which numbers are numbers and all text stays text. */
export function csvLine(cells: readonly SheetCell[]): string {
  const field = (cell: SheetCell): string => {
    if (typeof cell !== 'string' || cell === '') return String(cell ?? '');
    return `"${NOT_TAKEN_AS_TEXT.test(cell) ? "'" : ''}${cell.replaceAll('"', '""')}"`;
  };
  return `${cells.map(field).join(',')}\r\n`;
}

function cellText(cell: SheetCell, mark: DecimalMark): string {
  if (cell === null) return '';
  if (typeof cell === 'number')
    return String(Number(cell.toPrecision(SIGNIFICANT_DIGITS))).replace('.', mark);
  const line = cell.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim();
  return NOT_TAKEN_AS_TEXT.test(line) || line.startsWith('"') ? `'${line}` : line;
}
