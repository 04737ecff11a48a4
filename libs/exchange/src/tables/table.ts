import { type Heading, headingOf, type Line, startsAsNumber, TOTAL } from '@berm/spreadsheet';
import { type DecimalMark, decimalMarkOf, parseMeasure, type Quantity, quoted, unitSize } from '@berm/units';
import { askUnit } from '../importing/ask-unit.ts';
import { DRAWING_UNITS, type ImportChoices } from '../importing/choices.ts';
import { type Findings, ImportError } from '../importing/findings.ts';
import { type ColumnName, columnNamed } from './column-names.ts';

const HEADER_WITHIN = 60;
const MOST_COLUMNS = 200;
const PLAIN_NUMBER = /^-?\d{1,15}(\.\d{1,2}|\.\d{4,15})?$/;
const TWO_READINGS = /^[+\-−–]?[1-9]\d{0,2}([.,])\d{3}(?![\d.,])/;
const OTHER_LENGTH = /\b(feet|ft|inches|mm|cm|millimet(re|er)s|centimet(re|er)s)\b/i;
const UNIT_CELL = /^([([].*[)\]]|[cmk]?m|ft|°|deg(rees)?|[km]pa|\w{1,3}\/\w{1,2}[²³23]|[pk][cs][fi]|-)?$/i;

export interface Column extends Heading {
  readonly meaning: ColumnName | undefined;
}

/** Rows of cells, with what the lines above them say of their columns. */
export class Table {
  /** Empty if there is no row of headings. */
  readonly columns: readonly Column[];
  /** What stands above the headings. */
  readonly titles: readonly Line[];
  readonly rows: readonly Line[];
  readonly #choices: ImportChoices;
  readonly #findings: Findings;
  readonly #marks = new Set<DecimalMark>();

  constructor(lines: readonly Line[], choices: ImportChoices, findings: Findings) {
    this.#choices = choices;
    this.#findings = findings;
    const wide = lines.find(({ cells }) => cells.findLastIndex(Boolean) >= MOST_COLUMNS);
    if (wide)
      throw new ImportError(
        `Line ${wide.number} has more than ${MOST_COLUMNS} columns. Put each point on its own line.`,
      );

    const place = headerPlace(lines);
    const header = lines[place];
    const next = lines[place + 1];
    const hasUnitRow = header && next?.cells.every((cell) => UNIT_CELL.test(cell));
    this.columns = (header?.cells ?? []).map((text, index) =>
      columnOf(index, text, hasUnitRow ? next?.cells[index] : undefined),
    );
    this.titles = lines.slice(0, Math.max(0, place));
    // Printed tables repeat their headings on every page.
    this.rows = lines
      .slice(place + (hasUnitRow ? 2 : 1))
      .filter(({ cells }) => cells.some((cell, index) => cell !== header?.cells[index]));
  }

  /** @throws ImportError if two columns could be it. */
  column(...meanings: ColumnName[]): Column | undefined {
    const [first, second] =
      meanings
        .map((meaning) => this.columns.filter((column) => column.meaning === meaning))
        .find(({ length }) => length > 0) ?? [];
    if (second && first && !['index', 'soil'].includes(first.meaning!))
      throw new ImportError(
        `The columns ${quoted(first.text)} and ${quoted(second.text)} could be the same thing. Remove or rename one.`,
      );
    return first;
  }

  /** Settles the decimal mark from the columns that will be read. */
  willRead(indices: readonly number[]): void {
    for (const { cells } of this.rows) {
      for (const index of indices) {
        const mark = startsAsNumber(cells[index] ?? '') ? decimalMarkOf(cells[index]!) : undefined;
        if (mark) this.#marks.add(mark);
      }
    }
  }

  /** The size of the unit that a heading names. */
  unitOf(column: Heading | undefined, quantity: Quantity): number | undefined {
    if (!column?.unit) return undefined;
    const size = unitSize(column.unit, quantity);
    if (size === undefined)
      throw new ImportError(
        `The heading ${quoted(column.text)} names a unit that Berm does not know for that column.`,
      );
    return size;
  }

  /** The unit of each column of lengths: its own, or else the one chosen, or that of the others, or the metre. */
  lengthUnits(columns: readonly (Heading | undefined)[]): number[] {
    const sizes = columns.map((column) => this.unitOf(column, 'length'));
    if (!sizes.includes(undefined)) return sizes as number[];
    const { unit } = this.#choices;
    this.#findings.settings.unit = unit;
    if (unit) return sizes.map((size) => size ?? DRAWING_UNITS[unit].size);

    if (sizes.some((size) => size !== undefined && size !== 1))
      throw askUnit('Only some of the headings give a unit.');
    const title = this.titles.find(({ cells }) => OTHER_LENGTH.test(cells.join(' ')));
    if (title)
      throw askUnit(
        `The headings give no unit, and line ${title.number} speaks of one that is not the metre.`,
      );
    this.#findings.settings.unit = 'm';
    const isBare = this.rows.some(({ cells }) => cells.some((cell) => /^[-−]?[\d.,]+$/.test(cell)));
    if (isBare && sizes.every((size) => size === undefined))
      this.#findings.warn('no-unit', 'The table gives no unit of length, so it is read as metres.');
    return sizes.map(() => 1);
  }

  /** A cell in the model's unit. @throws ImportError */
  number({ number, cells }: Line, index: number, quantity: Quantity, size = 1): number {
    const cell = cells[index] ?? '';
    if (size === 1 && this.#choices.decimal !== ',' && PLAIN_NUMBER.test(cell)) return Number(cell) + 0;
    const place = `Line ${number}, ${this.columns[index]?.text ? quoted(this.columns[index].text) : `column ${index + 1}`}`;
    if (cell === '') throw new ImportError(`${place}: the value is missing.`);

    const mark = this.#choices.decimal ?? (this.#marks.size === 1 ? [...this.#marks][0] : undefined);
    const doubtful = TWO_READINGS.exec(cell)?.[1];
    if (doubtful && !mark && (doubtful === ',' || this.#marks.size > 1))
      throw askDecimalMark(`${place}: ${quoted(cell)} could have decimals or thousands.`);
    const parsed = parseMeasure(cell, quantity, 'si', { mark: mark ?? '.', bareSize: size });
    if ('error' in parsed) throw new ImportError(`${place}: ${parsed.error}`);
    return parsed.value;
  }

  /** Nothing for a cell that is empty, or holds only a dash. */
  optionalNumber(
    row: Line,
    column: Heading | undefined,
    quantity: Quantity,
    size?: number,
  ): number | undefined {
    return !column || /^([-–—]*|n\/?a)$/i.test(row.cells[column.index] ?? '')
      ? undefined
      : this.number(row, column.index, quantity, size);
  }

  leaveOutColumnsBut(used: readonly (Heading | undefined)[]): void {
    const others = this.columns.filter((column) => column.text !== '' && !used.includes(column));
    if (others.length > 0)
      this.#findings.tell(
        'columns-left-out',
        `Left out the ${others.length === 1 ? 'column' : 'columns'} ${others.map(({ text }) => quoted(text)).join(', ')}.`,
      );
  }

  /** The rows, less any that sum up the others. */
  rowsButTotals(): Line[] {
    const isTotal = ({ cells }: Line): boolean => cells.some((cell) => TOTAL.test(cell));
    for (const row of this.rows.filter(isTotal)) this.leaveOutLine(row);
    return this.rows.filter((row) => !isTotal(row));
  }

  leaveOutLine({ number, cells }: Line): void {
    this.#findings.tell(
      'line-left-out',
      `Left out line ${number}: ${quoted(cells.filter(Boolean).join(' '))}.`,
    );
  }
}

export function askDecimalMark(reason: string): ImportError {
  const options = [
    { value: '.', title: 'A point, as in 1.5' },
    { value: ',', title: 'A comma, as in 1,5' },
  ];
  return new ImportError(`${reason} Which is the decimal mark?`, { ask: { choice: 'decimal', options } });
}

/** The row, above the first row of numbers, with the most headings that are known; or else the last of words. */
function headerPlace(lines: readonly Line[]): number {
  const start = lines.slice(0, HEADER_WITHIN);
  const known = start.map(({ cells }) =>
    cells.some(startsAsNumber) ? 0 : cells.filter((text, index) => columnOf(index, text).meaning).length,
  );
  const most = Math.max(...known);
  if (most >= 2) return known.indexOf(most);
  // One heading may stand for two numbers, as "Dip/dip direction" does.
  const paired = start.findIndex(({ cells }) =>
    cells.some((text, index) => columnOf(index, text).meaning === 'orientation'),
  );
  if (paired >= 0) return paired;
  const first = start.findIndex(({ cells }) => cells.filter(startsAsNumber).length >= 2);
  const widthOf = (line: Line | undefined): number => line?.cells.filter(Boolean).length ?? 0;
  const isWords = start[first - 1]?.cells.every((cell) => !startsAsNumber(cell));
  const isHeader =
    widthOf(start[first - 1]) === widthOf(start[first]) ||
    (known[first - 1] === 1 && widthOf(start[first - 1]) > 2);
  return isWords && isHeader ? first - 1 : -1;
}

/** `below` is its cell in a row of units. */
function columnOf(index: number, text: string, below = ''): Column {
  const read = (written: string): Heading => ({
    ...headingOf(0, [{ number: 0, cells: [written] }], [0]),
    index,
  });
  const unit = below.replace(/^[([]|[)\]]$/g, '');
  const heading = read(text).unit === '' && /[^\s-]/.test(unit) ? read(`${text} (${unit})`) : read(text);
  return {
    ...heading,
    meaning: text === '' ? undefined : columnNamed(heading.name.replace(/^(\/\/|%)/, '')),
  };
}
