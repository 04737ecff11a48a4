import type { ColumnMeta } from '@berm/fields';
import { type Heading, headingOf, type Line, plainHeading, startsAsNumber } from '@berm/spreadsheet';
import { quoted, unitSize } from '@berm/units';

/** Where one column of the table is found in the pasted text. */
export interface Source {
  readonly index: number;
  readonly column: ColumnMeta;
  /** The size of the unit that its heading names. */
  readonly size: number | undefined;
}

export type Matched = { readonly sources: Source[]; readonly notes: string[] } | { readonly error: string };

const OTHER_NAMES: Readonly<Record<string, readonly string[]>> = {
  x: ['offset', 'distance', 'station', 'chainage'],
  y: ['elevation', 'elev', 'level', 'rl', 'z'],
  east: ['x', 'e', 'easting', 'eastings'],
  north: ['y', 'n', 'northing', 'northings'],
  level: ['z', 'h', 'elevation', 'elev', 'rl', 'height'],
  dip: ['dipangle', 'truedip'],
  dipdirection: ['dipdir', 'dipdirn', 'dipazimuth', 'dd', 'ddr'],
};

/**
 * Finds each column by its heading or, failing that, by its place. A lone column of numbers goes to
 * `columns[focused]`.
 */
export function matchColumns(
  headingLines: readonly Line[],
  data: readonly Line[],
  columns: readonly ColumnMeta[],
  focused: number,
): Matched {
  const used = [
    ...new Set(data.flatMap(({ cells }) => cells.flatMap((cell, index) => (cell ? [index] : [])))),
  ];
  const headings = used.sort((a, b) => a - b).map((index) => headingOf(index, headingLines, used));
  const numeric = headings.filter(({ index }) =>
    data.some(({ cells }) => startsAsNumber(cells[index] ?? '')),
  );
  const wanted = numeric.length === 1 ? columns.slice(focused, focused + 1) : columns;
  const lone = numeric.length === 1 ? numeric[0] : undefined;
  const meant = columns.find(
    (column) => !wanted.includes(column) && plainHeading(column.title) === lone?.name,
  );
  if (meant)
    return { error: `This column is headed ${meant.title}. Paste it into that column of the table.` };
  const chosen = byName(numeric, wanted) ?? byPlace(numeric, wanted, data);
  if (!chosen) {
    const titles = columns.map(({ title }) => title).join(', ');
    const advice = `Copy just those, or head them ${titles}.`;
    return {
      error: `The text has ${numeric.length} columns of numbers, and this table has ${columns.length}. ${advice}`,
    };
  }

  if (chosen.some(({ name }) => name.startsWith('strike')))
    return {
      error:
        'A strike is not a dip direction. Add 90° to it by the right-hand rule, or import the table as a file.',
    };

  const sources: Source[] = [];
  const units: string[] = [];
  for (const [place, { index, text, unit }] of chosen.entries()) {
    const column = wanted[place]!;
    const size = unit === '' ? undefined : unitSize(unit, column.quantity);
    if (unit !== '' && size === undefined) {
      return {
        error: `The heading ${quoted(text)} names a unit that Berm does not know for ${column.title}.`,
      };
    }
    if (size !== undefined) units.push(`${column.title} in ${unit}`);
    sources.push({ index, column, size });
  }
  const notes = units.length > 0 ? [`Read ${units.join(', ')}.`] : [];
  if (chosen.some(({ index }, place) => index < (chosen[place - 1]?.index ?? 0))) {
    notes.push('Put the columns in order by their headings.');
  }
  for (const heading of headings.filter((other) => !chosen.includes(other))) {
    notes.push(`Left out column ${heading.text ? quoted(heading.text) : heading.index + 1}.`);
  }
  return { sources, notes };
}

function byName(headings: readonly Heading[], columns: readonly ColumnMeta[]): Heading[] | undefined {
  const titles = columns.map(({ title }) => plainHeading(title));
  const found = titles.map((title) => {
    const others = Object.hasOwn(OTHER_NAMES, title) ? OTHER_NAMES[title]! : [];
    const exact = headings.filter(({ name }) => name === title);
    const akin = headings.filter(({ name }) => others.includes(name) && !titles.includes(name));
    // In a survey's x, y and z, the level is z: that cannot be told from a section's x and y with a spare column.
    if (title === 'y' && exact.length > 0 && akin.length > 0) return undefined;
    const candidates = exact.length > 0 ? exact : akin;
    return candidates.length === 1 ? candidates[0] : undefined;
  });
  const unnamed = headings.filter((heading) => !found.includes(heading));
  const isRestInOrder = headings.length === columns.length;
  const chosen = found.map((heading) => heading ?? (isRestInOrder ? unnamed.shift() : undefined));
  return chosen.every((heading) => heading !== undefined) ? chosen : undefined;
}

function byPlace(
  headings: readonly Heading[],
  columns: readonly ColumnMeta[],
  data: readonly Line[],
): Heading[] | undefined {
  const [first, ...rest] = headings;
  const countsRows =
    data.length > 1 && data.every(({ cells }, row) => Number(cells[first?.index ?? 0]) === row + 1);
  return countsRows && rest.length === columns.length && first?.name !== 'x' ? rest : undefined;
}
