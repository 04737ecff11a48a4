import { type DecimalMark, withPlainDigits } from '@berm/units';
import Papa from 'papaparse';

export interface Line {
  /** Counted from 1, as in the pasted text. */
  readonly number: number;
  readonly cells: readonly string[];
}

const SAMPLED_LINES = 20_000;
const STARTS_AS_NUMBER = /^["'([\s]*[+\-−–]?[.,]?\d/;
const SPACE_BETWEEN_NUMBERS = /\d +[+\-−–]?\.?\d/;
const WORDS_WITH_BRACKETED_UNIT = /"[^"]*"|[^\s([]+(?: *[([][^)\]]*[)\]])?|\S+/g;
const ENDS_CELL_WITH_DIGIT = /\d"?([,;\t|]|$)/;
const ONE_BARE_COMMA = /^\s*[+-]?\d+,(\d+)\s*$/;

/**
 * Splits text at tabs, semicolons, spaces or commas, and leaves out blank lines. It gives `undefined` for lines
 * such as `10,5` when they are as likely to be one column as two, and `mark` does not settle it.
 */
export function splitCells(source: string, mark: DecimalMark | undefined): Line[] | undefined {
  const text = withPlainDigits(source)
    .replace(/[\u200B\u200E\u200F\uFEFF]/g, '')
    .replace(/\r\n?/g, '\n')
    .replace(/^"?sep=."?$/im, '')
    .replace(/^ *[([](.*\d) *[)\]],? *$/gm, '$1');
  const delimiter = delimiterOf(text, mark);
  if (delimiter === undefined) return undefined;
  const rows =
    delimiter === ' '
      ? text.split('\n').map((line) => line.match(WORDS_WITH_BRACKETED_UNIT) ?? [])
      : Papa.parse<string[]>(text, { delimiter, newline: '\n' }).data;
  return rows
    .map((cells, index) => ({ number: index + 1, cells: cells.map(unwrapped) }))
    .filter(({ cells }) => cells.some((cell) => cell !== ''));
}

export function startsAsNumber(cell: string): boolean {
  return STARTS_AS_NUMBER.test(cell);
}

function delimiterOf(text: string, mark: DecimalMark | undefined): string | undefined {
  const lines = text.split('\n').map((line) => line.trim());
  const sample = lines
    .filter((line) => ENDS_CELL_WITH_DIGIT.test(line) || startsAsNumber(line))
    .slice(0, SAMPLED_LINES);
  const isInMost = (pattern: RegExp): boolean =>
    sample.filter((line) => pattern.test(line)).length > sample.length / 2;
  if (isInMost(/;/)) return ';';
  const isStrayTab = !isInMost(/\t/) && isInMost(/,.*[,.]|\..*,/);
  if (text.includes('\t') && !isStrayTab && !isInMost(/,\s*\t|\t,/)) return '\t';
  if (isInMost(/\|/)) return '|';
  if (isInMost(SPACE_BETWEEN_NUMBERS) && !isInMost(/",|,"/)) return ' ';

  const numbers = sample.filter((line) => startsAsNumber(line) || line.includes(','));
  const fractions = numbers.map(
    (line) => ONE_BARE_COMMA.exec(line)?.[1] ?? (/^[+-]?\d+$/.test(line) ? '' : null),
  );
  const hasCommaInHeading = lines.some((line) => /^[^,\d]+,[^,\d]+$/.test(line));
  if (fractions.includes(null) || hasCommaInHeading || mark === '.') return ',';
  // Nothing but whole numbers and single commas: either pairs of whole numbers, or one column of decimals.
  const isOneColumn = mark === ',' || fractions.every((digits) => digits === '');
  return isOneColumn ? '\t' : undefined;
}

/** Without quotes, or the marks by which a spreadsheet keeps a number as text. */
function unwrapped(cell: string): string {
  return cell
    .trim()
    .replace(/^=?"(.*)"$/s, '$1')
    .replace(/^'(?=[+\-\d.])/, '')
    .trim();
}
