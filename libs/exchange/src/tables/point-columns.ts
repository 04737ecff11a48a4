import { type Heading, startsAsNumber } from '@berm/spreadsheet';
import { quoted } from '@berm/units';
import { ImportError } from '../importing/findings.ts';
import { roleByName } from '../linework/layer-names.ts';
import type { Table } from './table.ts';

const SAMPLED_ROWS = 2000;

/** Which columns hold points: of a section, with a level for each of its lines; or of a survey in three dimensions. */
export type PointColumns =
  | {
      readonly kind: 'section';
      readonly x: Heading;
      readonly levels: readonly Heading[];
      readonly layer?: Heading;
    }
  | { readonly kind: 'survey'; readonly axes: readonly [Heading, Heading, Heading] };

/** @throws ImportError if that cannot be told. */
export function pointColumns(table: Table): PointColumns {
  const numeric = numericColumns(table);
  const x = table.column('x', 'easting');
  const y = table.column('y', 'northing', 'n');
  const level = table.column('level', 'groundLevel');
  if (x && y && level && y.meaning !== 'n' && isFilled(table, level))
    return { kind: 'survey', axes: [x, y, level] };
  if (x?.meaning === 'easting' && y && level) return { kind: 'survey', axes: [x, y, level] };

  if (x) {
    const main = y && y.meaning !== 'n' ? y : level;
    const others = table.columns.filter(
      (column) =>
        column !== x && column !== main && !['index', 'n', 'layer', 'soil'].includes(column.meaning ?? ''),
    );
    const lines = others.filter(
      (column) => isFilled(table, column) && (!main || (roleByName(column.text) ?? 'ignore') !== 'ignore'),
    );
    const levels = main ? [main, ...lines] : lines;
    const layer =
      table.column('layer') ??
      table.columns.find(({ meaning, name }) => meaning === 'soil' && /soil|material/.test(name));
    if (levels.length > 0) return { kind: 'section', x, levels, layer };
  }

  const headings = numeric.map((index) => table.columns[index] ?? { index, text: '', name: '', unit: '' });
  const [first, second, third, ...rest] =
    headings.length > 2 && countsRows(table, numeric[0]!) ? headings.slice(1) : headings;
  if (!first || !second)
    throw new ImportError(
      'The table has no two columns of numbers. Berm reads points, soils, logs and joints; see the manual for their headings.',
    );
  if (rest.length > 0)
    throw new ImportError(
      `The table has ${headings.length} columns of numbers. Head the ones that hold the points x and y, or x, y and z.`,
    );
  if (third && table.columns.length > 0) {
    const titles = [first, second, third].map(({ text }) => quoted(text)).join(', ');
    throw new ImportError(
      `Berm does not know the headings ${titles}. Head points x and y, or x, y and z; see the manual for soils and logs.`,
    );
  }
  if (third) return { kind: 'survey', axes: [first, second, third] };
  const isSwapped =
    table.columns[first.index]?.meaning === 'y' || table.columns[first.index]?.meaning === 'level';
  return { kind: 'section', x: isSwapped ? second : first, levels: [isSwapped ? first : second] };
}

function sampleOf({ rows }: Table): (readonly string[])[] {
  return rows
    .slice(0, SAMPLED_ROWS)
    .map(({ cells }) => cells)
    .filter((cells) => cells.filter(startsAsNumber).length >= 2);
}

function numericColumns(table: Table): number[] {
  const sample = sampleOf(table);
  const width = Math.max(0, ...sample.map(({ length }) => length));
  return [...Array(width).keys()].filter(
    (index) => sample.filter((cells) => startsAsNumber(cells[index] ?? '')).length > sample.length / 2,
  );
}

function isFilled(table: Table, { index }: Heading): boolean {
  return table.rows.some(({ cells }) => startsAsNumber(cells[index] ?? ''));
}

/** Point numbers are whole, and go up by one, or start again for another line. */
function countsRows(table: Table, index: number): boolean {
  const numbers = sampleOf(table).map((cells) => Number(cells[index]));
  const steps = numbers.slice(1).map((number, place) => number - numbers[place]!);
  return (
    numbers.every(Number.isInteger) &&
    steps.every(
      (step, place) => step === 1 || (step < 0 && numbers[place + 1] === numbers[0] && steps[0] === 1),
    ) &&
    numbers[0]! >= 1
  );
}
