import { type Line, splitCells, startsAsNumber } from '@berm/spreadsheet';
import { type DecimalMark, decimalMarkOf, parseNumber, quoted } from '@berm/units';
import { RECORD_LIMITS } from './record.ts';

/** Says what is wrong with a record's file, in words that follow its name. */
export class RecordFault extends Error {
  readonly code: string;

  constructor(code: string, words: string) {
    super(words);
    this.code = code;
  }
}

export function tooLong(): RecordFault {
  return new RecordFault(
    'record-too-long',
    `has more than ${RECORD_LIMITS.points} values. Cut it to the strong motion.`,
  );
}

/** The numbers of a file, as it has them. */
export interface Columns {
  /** The lines above the numbers, and the heading of the accelerations alone. */
  readonly header: readonly string[];
  readonly heading: readonly string[];
  readonly values: Float64Array;
  /** In seconds, with the line that each is on, and the finest step that its digits can show. */
  readonly times?: {
    readonly values: Float64Array;
    readonly lines: readonly number[];
    readonly precision: number;
  };
  readonly step?: number;
}

const PEER_COUNT =
  /NPTS\s*=\s*(\d+)[\s,]*DT\s*=\s*([\d.]+(?:E[+-]?\d+)?)|^\s*(\d+)\s+([\d.]+(?:E[+-]?\d+)?)\s+NPTS[\s,]*DT/i;
const FORTRAN_NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ED][+-]?\d+)?/gi;
const PLAIN_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const PLAIN_ROW =
  /^\s*([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(?:(?:\s*[,;]\s*|\s+)([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?))?\s*$/i;
const COMMENT = /^(#(?!N\/A|DIV|VALUE|NUM|REF|NAME)|%|\/\/|!)/i;
const TIME_HEADING = /^\W*(t|time|tempo|temps|zeit|tiempo|sec(onds?)?|s)(?![a-z])/i;
const ACCELERATION_HEADING = /^\W*(a|ag|acc\w*)(?![a-z])/i;
const HEADER_LINES = 200;
const LONGEST_LINE = 1000;

export function columnsOf(text: string): Columns {
  const lines = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n', 2 * RECORD_LIMITS.points + 1);
  if (lines.length > 2 * RECORD_LIMITS.points) throw tooLong();
  const long = lines.findIndex(({ length }) => length > LONGEST_LINE);
  if (long >= 0)
    throw new RecordFault(
      'record-layout',
      `has more than ${LONGEST_LINE} characters on line ${long + 1}. Put one value on each line.`,
    );
  const countLine = lines.slice(0, 12).findIndex((line) => PEER_COUNT.test(line));
  const isWrapped =
    countLine >= 0 && !lines.slice(countLine + 1, countLine + 4).some((line) => /[,;]|[a-cf-z]/i.test(line));
  return (isWrapped && peerColumns(lines, countLine)) || tableColumns(text, lines);
}

/** PEER's AT2: a header that ends with the count and the step, and then the values, several to a line. */
function peerColumns(lines: readonly string[], countLine: number): Columns | undefined {
  const [count, step] = PEER_COUNT.exec(lines[countLine]!)!.slice(1).filter(Boolean).map(Number) as [
    number,
    number,
  ];
  const values: number[] = [];
  let widest = 0;
  for (let index = countLine + 1; index < lines.length; index++) {
    const line = lines[index]!;
    const stray = line.replace(FORTRAN_NUMBER, '').replace('\x1a', '').trim();
    if (stray !== '' && values.length >= count) break;
    if (stray !== '')
      throw new RecordFault(
        'record-gap',
        `has ${quoted(line.trim())} on line ${index + 1}, where numbers should be.`,
      );
    const numbers = line.match(FORTRAN_NUMBER) ?? [];
    widest = Math.max(widest, numbers.length);
    for (const number of numbers) values.push(Number(number.replace(/d/i, 'e')));
  }
  // A table of times and values may quote the header of the file that it was made from.
  if (widest === 2 && values.length === 2 * count) return undefined;
  if (values.length < count || values.slice(count).some((value) => value !== 0)) {
    const cause = values.length < count ? ' It has been cut short, or has a gap.' : '';
    throw new RecordFault('record-gap', `states ${count} values and holds ${values.length}.${cause}`);
  }
  return {
    header: lines.slice(0, countLine + 1),
    heading: [],
    values: Float64Array.from(values.slice(0, count)),
    step,
  };
}

function tableColumns(text: string, lines: readonly string[]): Columns {
  const all = plainCells(lines) ?? cellsOf(text);
  const mark = markOf(all);
  const numberIn = (cell: string): number => {
    if (mark !== ',' && PLAIN_NUMBER.test(cell)) return Number(cell);
    const parsed = parseNumber(cell, mark);
    return 'value' in parsed ? parsed.value : NaN;
  };
  const { rows, used } = bodyOf(all, (cell) => !Number.isNaN(numberIn(cell)));
  const above = all.slice(0, all.indexOf(rows[0]!));
  const headingOf = (column: number): string[] =>
    above
      .slice(-2)
      .flatMap(({ cells }) =>
        used.length === 1 || cells.filter(Boolean).length >= used.length ? (cells[column] ?? []) : [],
      );
  const [time, acceleration] = chosenColumns(used, headingOf);

  const width = used.at(-1)! + 1;
  const wider = rows.find(({ cells }) => cells.length > width && cells.slice(width).some(startsAsNumber));
  if (wider)
    throw new RecordFault(
      'record-layout',
      `has more numbers on line ${wider.number} than on the lines before it.`,
    );
  const read = (column: number): Float64Array =>
    new Float64Array(rows.length).map((_, row) => {
      const { cells, number } = rows[row]!;
      const cell = cells[column] ?? '';
      const value = numberIn(cell);
      if (!Number.isNaN(value)) return value;
      throw new RecordFault(
        'record-gap',
        `has a gap: line ${number} has ${cell === '' ? 'no value' : `${quoted(cell)} in place of a number`}.`,
      );
    });
  const found = {
    header: lines.slice(0, Math.min(rows[0]!.number - 1, HEADER_LINES)),
    heading: headingOf(acceleration),
    values: read(acceleration),
  };
  if (time === undefined) {
    refuseBlankLines(rows, all);
    return found;
  }
  const unit = headingOf(time).some((heading) => /(?<![a-z])(ms|msec|millisec\w*)(?![a-z])/i.test(heading))
    ? 1e-3
    : 1;
  const decimals = rows
    .slice(-50)
    .reduce((most, { cells }) => Math.max(most, decimalsOf(cells[time]!, mark)), 0);
  return {
    ...found,
    times: {
      values: read(time).map((value) => value * unit),
      lines: rows.map(({ number }) => number),
      precision: unit / 10 ** decimals,
    },
  };
}

/** Whole numbers and single commas are one column of decimals: no record is all above zero. */
function cellsOf(text: string): Line[] {
  return splitCells(text, undefined) ?? splitCells(text, ',')!;
}

/** The quick way for a file as a program writes it: after its first lines, nothing but numbers with decimal points. */
function plainCells(lines: readonly string[]): Line[] | undefined {
  const start = cellsOf(lines.slice(0, HEADER_LINES).join('\n'));
  const last = PLAIN_ROW.exec(lines[HEADER_LINES - 1] ?? '')
    ?.slice(1)
    .filter(Boolean);
  if (!last?.some((cell) => cell.includes('.')) || last.join() !== start.at(-1)?.cells.join())
    return undefined;
  for (let index = HEADER_LINES; index < lines.length; index++) {
    const [, first, second] = PLAIN_ROW.exec(lines[index]!) ?? [];
    if (first !== undefined)
      start.push({ number: index + 1, cells: second === undefined ? [first] : [first, second] });
    else if (lines[index]!.trim() !== '') return undefined;
  }
  return start;
}

function decimalsOf(cell: string, mark: DecimalMark | undefined): number {
  const [digits = '', exponent = '0'] = cell.split(/e/i);
  return (digits.split(mark ?? '.')[1]?.length ?? 0) - Number(exponent);
}

function markOf(lines: readonly Line[]): DecimalMark | undefined {
  for (const { cells } of lines.slice(-200).reverse()) {
    const mark = cells.filter(startsAsNumber).map(decimalMarkOf).find(Boolean);
    if (mark) return mark;
  }
  return undefined;
}

/**
 * The columns that hold numbers, and the rows from the first to the last that have them, less comments and a leading
 * count. Lines from the latter half of the file show what a row looks like.
 */
function bodyOf(all: readonly Line[], isNumber: (cell: string) => boolean): { rows: Line[]; used: number[] } {
  const lines = all.filter(({ cells }) => !COMMENT.test(cells[0] ?? ''));
  const numbered = ({ cells }: Line): number[] =>
    cells.flatMap((cell, column) => (isNumber(cell) ? column : []));
  const last = lines.findLastIndex(({ cells }) => isNumber(cells.find(Boolean) ?? ''));
  const samples = last < 0 ? [] : [0.5, 0.6, 0.7, 0.8, 0.9].map((share) => lines[Math.round(share * last)]!);
  const used = samples.map(numbered).sort((a, b) => a.length - b.length)[2] ?? [];
  const width = Math.max(...samples.map(({ cells }) => cells.length));
  const isRow = (line: Line | undefined): boolean =>
    line !== undefined && line.cells.findLastIndex(Boolean) < width && numbered(line).join() === used.join();
  let first = lines.findIndex((line, index) => isRow(line) && isRow(lines[index + 1]));
  if (used.length === 0 || first < 0 || last - first < 2)
    throw new RecordFault(
      'record-empty',
      'holds no column of three or more numbers. It must be text: one or two columns, or PEER AT2.',
    );
  // A first row with a bad cell is a gap, and no heading.
  const isDamaged = (line: Line | undefined): boolean =>
    line !== undefined &&
    line.cells.length === lines[first]!.cells.length &&
    !/[:=]|dt|step|pts|points/i.test(line.cells.join()) &&
    used.some((column) => isNumber(line.cells[column] ?? ''));
  while (isDamaged(lines[first - 1])) first--;
  const rows = lines.slice(first, last + 1);
  const isCounted = rows.length > 10 && rows[0]!.cells.find(Boolean) === String(rows.length - 1);
  return { rows: isCounted ? rows.slice(1) : rows, used };
}

function chosenColumns(
  used: readonly number[],
  headingOf: (column: number) => string[],
): [number | undefined, number] {
  if (used.length === 1) return [undefined, used[0]!];
  const headed = (pattern: RegExp): number[] =>
    used.filter((column) => headingOf(column).some((heading) => pattern.test(heading)));
  const [times, accelerations] = [headed(TIME_HEADING), headed(ACCELERATION_HEADING)];
  if (used.length === 2)
    return times.length === 1 && times[0] === used[1] ? [used[1], used[0]!] : [used[0], used[1]!];
  if (times.length === 1 && accelerations.length === 1) return [times[0], accelerations[0]!];
  throw new RecordFault(
    'record-layout',
    `has ${used.length} columns, and its headings do not pick out one of time and one of acceleration. Keep only those.`,
  );
}

/** With no times, a blank line may be a value that is missing, unless every line is followed by one. */
function refuseBlankLines(rows: readonly Line[], all: readonly Line[]): void {
  const lines = all.slice(all.indexOf(rows[0]!), all.indexOf(rows.at(-1)!) + 1);
  const strides = lines.slice(1).map(({ number }, index) => number - lines[index]!.number);
  const usual = strides.reduce((least, stride) => Math.min(least, stride));
  const gap = strides.findIndex((stride) => stride > usual);
  if (gap >= 0)
    throw new RecordFault(
      'record-gap',
      `has a gap: line ${lines[gap]!.number + 1} is blank, and there are no times to show whether a value is missing.`,
    );
}
