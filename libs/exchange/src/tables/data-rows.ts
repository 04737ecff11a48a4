import { type Line, startsAsNumber, TOTAL } from '@berm/spreadsheet';
import { roleByName } from '../linework/layer-names.ts';
import type { Table } from './table.ts';

const TITLE = /^(sec|cross|prof|layer|strat|line|soil|ch|km|sta|sez|schi|coup|couc|survey)/i;
const NO_VALUE = /^(#[A-Z/0]+[!?]?|#+|nan|null|none|n\/?a)$/i;

export interface DataRow {
  readonly line: Line;
  /** An empty line or a caption comes before it. */
  readonly isAfterBreak: boolean;
  readonly caption: string | undefined;
}

/**
 * The rows that are meant to hold numbers in some columns. A row of words is a caption for what follows, and is
 * reported if nothing does. A row with a mistyped number is kept, so that it is refused when it is read.
 */
export function dataRows(table: Table, indices: readonly number[]): DataRow[] {
  const rows: DataRow[] = [];
  let captions: Line[] = [];
  let previous = table.rows[0]?.number ?? 0;
  for (const line of table.rows) {
    const isApart = rows.length === 0 || captions.length > 0 || line.number > previous + 1;
    previous = line.number;
    if (isCaption(table, line, indices, isApart, rows.length === 0)) {
      captions.push(line);
      continue;
    }
    const caption = captions
      .at(-1)
      ?.cells.filter(Boolean)
      .join(' ')
      .replace(/^(#|\/\/)\s*|:$/g, '');
    for (const each of captions) table.leaveOutLine(each);
    rows.push({ line, isAfterBreak: isApart, caption });
    captions = [];
  }
  for (const each of captions) table.leaveOutLine(each);
  return rows;
}

function isCaption(
  table: Table,
  { cells }: Line,
  indices: readonly number[],
  isApart: boolean,
  isFirst: boolean,
): boolean {
  const filled = cells.filter(Boolean);
  const wanted = indices.map((index) => cells[index] ?? '');
  if (filled.some((cell) => TOTAL.test(cell)) || /^(#\s|#?\/\/|#\p{Ll})/u.test(filled.join(' '))) return true;
  if (!wanted.some(startsAsNumber)) return !wanted.every((cell) => NO_VALUE.test(cell));
  // A title such as `Section 12`, `2024 survey` or `"Sec #1", "0", "0"`, or a count of the points that follow.
  if (filled.length === 1) return /\p{L}{3}/u.test(filled[0]!) || (isFirst && /^\d+$/.test(filled[0]!));
  const isTitled =
    filled[0] === wanted[0] && (TITLE.test(filled[0]!) || roleByName(filled[0]!) !== undefined);
  const isProse = filled.filter((cell) => /^\p{L}{2,}:?$/u.test(cell)).length > 1;
  return isApart && !table.columns.some(({ meaning }) => meaning) && (isTitled || isProse);
}
