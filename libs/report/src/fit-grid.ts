import { type Grid, type GridColumn, runsOf, type Text } from './document.ts';

/** In points. */
export const CELL_PADDING = 3;
const FONT_SIZES = { usual: 8, dense: 7 } as const;
/** The mean width of a sign in DejaVu Sans Condensed, in ems, on the generous side. */
const SIGN = { plain: 0.58, bold: 0.66 } as const;
const FEW_COLUMNS = 4;
/** Between numbers set to the right and words set to the left of the next column. */
const INDENT = 8;
const LONGEST_WORD = 22;
const WRAPPED_SIGNS = 26;

export interface FittedGrid extends Grid {
  /** Of each column with its padding, in points. They fill the page's width. */
  readonly widths: readonly number[];
  readonly fontSize: number;
}

/** Sizes a table's columns. One that is too wide even in small type is cut into parts, each with the first column. */
export function fitGrid(grid: Grid, pageWidth: number): FittedGrid[] {
  const signs = grid.columns.map(({ title }, column) =>
    signsOf(
      title,
      grid.rows.map((row) => row[column] ?? ''),
    ),
  );
  const width = (ems: number, fontSize: number): number => ems * fontSize + 2 * CELL_PADDING;
  const fontSize =
    sum(signs.map(({ least }) => width(least, FONT_SIZES.usual))) <= pageWidth
      ? FONT_SIZES.usual
      : FONT_SIZES.dense;
  const least = signs.map((each, column) => width(each.least, fontSize) + indentOf(grid, column));
  const most = signs.map((each, column) => width(each.most, fontSize) + indentOf(grid, column));

  const parts = grid.shares ? [[...grid.columns.keys()]] : partsOf(least, pageWidth);
  return parts.map((columns, index) => {
    const spare = pageWidth - sum(columns.map((column) => least[column]!));
    const wanted = sum(columns.map((column) => most[column]! - least[column]!));
    const grown = columns.map(
      (column) => least[column]! + (most[column]! - least[column]!) * Math.min(1, spare / (wanted || 1)),
    );
    const stretch = pageWidth / sum(grown);
    return {
      kind: 'grid',
      caption: grid.caption && (index === 0 ? grid.caption : `${grid.caption} (continued)`),
      columns: columns
        .map((column) => grid.columns[column]!)
        .map((column) => (grid.columns.length > FEW_COLUMNS ? withUnitBelow(column) : column)),
      rows: grid.rows.map((row) => columns.map((column) => row[column] ?? '')),
      widths: grid.shares?.map((share) => share * pageWidth) ?? grown.map((each) => each * stretch),
      fontSize,
    };
  });
}

export function indentOf({ columns }: Grid, column: number): number {
  return !columns[column]!.isNumeric && columns[column - 1]?.isNumeric ? INDENT : 0;
}

/** Otherwise a line might break inside the unit. */
function withUnitBelow(column: GridColumn): GridColumn {
  return { ...column, title: column.title.replace(/ (\([^ ()]+\))$/, '\n$1') };
}

/** In ems: the width below which a column would be hard to read, and that at which nothing wraps. */
function signsOf(title: string, cells: readonly Text[]): { least: number; most: number } {
  const texts = cells.map((cell) =>
    runsOf(cell)
      .map(({ text }) => text)
      .join(''),
  );
  const longest = (lengths: readonly number[]): number => lengths.reduce((a, b) => Math.max(a, b), 1);
  const word = (text: string): number => Math.min(LONGEST_WORD, longest(text.split(/[ \n]/).map(lengthOf)));
  const whole = longest(texts.map(({ length }) => length));
  const isBold = cells.some((cell) => runsOf(cell).some(({ bold }) => bold));
  const sign = isBold ? SIGN.bold : SIGN.plain;
  const least = Math.max(
    SIGN.bold * word(title),
    sign * longest(texts.map(word)),
    sign * Math.min(whole / 2, WRAPPED_SIGNS),
  );
  return { least, most: Math.max(least, sign * whole, SIGN.bold * Math.min(title.length, 18)) };
}

/** In mean signs. A short word with an m in it, such as a unit, would otherwise be broken. */
function lengthOf(word: string): number {
  return word.length + 0.5 * (word.match(/[mMWw%]/g)?.length ?? 0);
}

/** The columns of each part, which are about equally wide. */
function partsOf(widths: readonly number[], pageWidth: number): number[][] {
  const room = pageWidth - widths[0]!;
  const total = sum(widths.slice(1));
  const share = total / Math.ceil(total / room);
  const parts = [[0]];
  let used = 0;
  for (let column = 1; column < widths.length; column++) {
    if (used > 0 && (used + widths[column]! > room || used >= share)) {
      parts.push([0]);
      used = 0;
    }
    parts.at(-1)!.push(column);
    used += widths[column]!;
  }
  return parts;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
