import type { Result, Table } from '@berm/analysis';
import type { ChartFigure } from '@berm/drawing';
import type { Path } from '@berm/fields';
import type { ProjectFile } from '@berm/project';
import { formatEntry, unitOf, type UnitSystem, withUnit } from '@berm/units';
import { labelOf } from './labels.ts';

/** A result whose tables and charts have today's names for the ids that they quote, and the reader's units in their keys. */
export function namedResult(file: ProjectFile, result: Result, system: UnitSystem): Result {
  const namer = (related: readonly Path[]): ((text: string) => string) => {
    const labels = new Map(related.map((path) => [String(path.at(-1)), labelOf(file, path)]));
    return (text) => text.replace(/"([^"]*)"/g, (quoted, id: string) => labels.get(id) ?? quoted);
  };

  function table(given: Table): Table {
    const named = namer(given.related ?? []);
    return {
      ...given,
      columns: given.columns.map((column) => ({ ...column, title: named(column.title) })),
      rows: given.rows.map((cells) => cells.map((cell) => (typeof cell === 'string' ? named(cell) : cell))),
    };
  }

  function chart(given: ChartFigure): ChartFigure {
    const named = namer(given.related ?? []);
    return {
      ...given,
      title: named(given.title),
      x: { ...given.x, title: named(given.x.title) },
      y: { ...given.y, title: named(given.y.title), ...(given.y.rows && { rows: given.y.rows.map(named) }) },
      series: given.series.map(({ titleValue: number, ...series }) => ({
        ...series,
        title:
          named(series.title) +
          (number
            ? withUnit(
                formatEntry(number.value, number.quantity, system),
                unitOf(number.quantity, system).symbol,
              )
            : ''),
      })),
    };
  }

  return {
    ...result,
    tables: result.tables.map((each) => (each.related ? table(each) : each)),
    figures: result.figures.map((each) => (each.kind === 'chart' && each.related ? chart(each) : each)),
  };
}
