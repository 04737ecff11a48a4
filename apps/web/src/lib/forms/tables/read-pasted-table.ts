import { type ColumnMeta, LIMITS } from '@berm/fields';
import { type Line, splitCells, startsAsNumber, TOTAL } from '@berm/spreadsheet';
import { type DecimalMark, decimalMarkOf, parseMeasure, quoted, type UnitSystem } from '@berm/units';
import { matchColumns } from './match-columns.ts';

export interface PasteOptions {
  /** The units of numbers whose heading names none. */
  readonly system: UnitSystem;
  /** The decimal mark, when the person has said which it is. */
  readonly mark?: DecimalMark;
  /** The decimal mark of the person's language. */
  readonly localMark?: DecimalMark;
  /** The column that takes a paste of one column. */
  readonly focused?: number;
}

export interface PastedTable {
  /** In the model's units. Each row has either every column, or just the focused one. */
  readonly rows: number[][];
  /** What was done beyond reading numbers, to tell the person. */
  readonly notes: string[];
}

export interface PasteFault {
  readonly error: string;
  /** Saying which is the decimal mark would settle it. */
  readonly needsMark?: boolean;
}

const LONGEST_TEXT = 4_000_000;
const LONGEST_LINE = 2000;
const SPREADSHEET_ERROR = /^#(N\/A|[A-Z/0]+[!?]|##+)$/;
const TWO_READINGS = /^[+\-−–]?[1-9]\d{0,2}([.,])\d{3}(?![\d.,])/;

/**
 * Reads a table as a spreadsheet, a CSV file or a drawing program gives it. Whatever could be read in two
 * ways, and any row that is not wholly numbers, is refused: nothing is guessed or dropped unsaid.
 */
export function readPastedTable(
  text: string,
  columns: readonly ColumnMeta[],
  options: PasteOptions,
): PastedTable | PasteFault {
  if (text.length > LONGEST_TEXT) return { error: 'That is more text than a table can hold.' };
  const longLine = text.split(/\r\n?|\n/).findIndex(({ length }) => length > LONGEST_LINE);
  if (longLine >= 0)
    return { error: `Line ${longLine + 1} is too long for a row. Put each row on its own line.` };
  // Geologists write a joint as 45/120.
  const isSlashed =
    columns.length === 2 && columns.every(({ quantity }) => quantity === 'angle') && !/[\t;]/.test(text);
  const lines = splitCells(isSlashed ? text.replace(/ *\/ */g, '\t') : text, options.mark);
  if (!lines) {
    return { error: 'The commas could separate two columns or mark decimals. Say which.', needsMark: true };
  }
  const start = lines.findIndex(isData);
  if (start < 0) return { error: 'There are no numbers in this text.' };
  const data = lines.slice(start);
  if (data.length > LIMITS.pointsPerList) {
    return { error: `The text has ${data.length} rows, and a table holds at most ${LIMITS.pointsPerList}.` };
  }
  const matched = matchColumns(lines.slice(0, start), data, columns, options.focused ?? 0);
  if ('error' in matched) return matched;

  const cells = data.flatMap((line) => matched.sources.map(({ index }) => line.cells[index] ?? ''));
  const marks = new Set(options.mark ? [options.mark] : cells.flatMap((cell) => decimalMarkOf(cell) ?? []));
  const rows: number[][] = [];
  for (const line of data) {
    if (line.cells.some((cell) => TOTAL.test(cell))) {
      return { error: `Line ${line.number} is a total, not a row of the table. Leave it out.` };
    }
    const row: number[] = [];
    for (const { index, column, size } of matched.sources) {
      const cell = line.cells[index] ?? '';
      const place = `Line ${line.number}, ${column.title}`;
      if (cell === '') return { error: `${place}: the value is missing.` };
      const doubtful = TWO_READINGS.exec(cell)?.[1];
      const mark = marks.size === 1 ? [...marks][0] : (options.localMark ?? '.');
      if (doubtful && marks.size !== 1 && (marks.size > 1 || doubtful !== mark)) {
        return {
          error: `${place}: ${quoted(cell)} could have decimals or thousands. Say which.`,
          needsMark: true,
        };
      }
      const parsed = parseMeasure(cell, column.quantity, options.system, { mark, bareSize: size });
      if ('error' in parsed) return { error: `${place}: ${parsed.error}` };
      if (Math.abs(parsed.value) > LIMITS.coordinate)
        return { error: `${place}: ${quoted(cell)} is too large.` };
      row.push(parsed.value);
    }
    rows.push(row);
  }
  const skipped =
    start === 1 ? 'Took the first line as a heading.' : `Took the first ${start} lines as headings.`;
  return { rows, notes: [...(start > 0 ? [skipped] : []), ...matched.notes] };
}

/** A title may start with a number, as in `2024 survey`; a row with a mistyped number must not pass for one. */
function isData({ cells }: Line): boolean {
  const filled = cells.filter(Boolean);
  if (filled.length === 1) return startsAsNumber(filled[0]!) && !/\p{L}{4}/u.test(filled[0]!);
  if (filled.some((cell) => SPREADSHEET_ERROR.test(cell))) return true;
  return filled.some(startsAsNumber) && !/^#\s/.test(filled.join(' '));
}
