import { type ColumnOf, type Message, type Share, type ValueMeta, warning } from '@berm/analysis';
import type { Axis, Point, Series } from '@berm/drawing';
import { valueAt } from '@berm/fields';
import { measuredColumn } from '../../measured-column.ts';
import type { StudyInput, Variable } from '../study-input.ts';
import { decimalsOf } from '../study-values.ts';
import { countReasons } from './readings.ts';

export function axisOf({ title, quantity }: Axis): Axis {
  return { title, quantity };
}

export function inputColumn<Row>(
  id: string,
  { title, quantity }: Variable,
  valueOf: (row: Row) => number | undefined,
): ColumnOf<Row> {
  return measuredColumn(id, title, quantity, decimalsOf(quantity), valueOf);
}

export function resultColumn<Row>(
  id: string,
  { title, quantity, decimals }: ValueMeta,
  valueOf: (row: Row) => number | undefined,
): ColumnOf<Row> {
  return measuredColumn(id, title, quantity, decimals, valueOf);
}

export function solvedPoints(points: readonly Point[]): Point[] {
  return points.filter(([, value]) => !Number.isNaN(value));
}

export function levelLine(title: string, level: number, from: number, to: number): Series {
  return {
    title,
    style: 'dashed',
    points: [
      [from, level],
      [to, level],
    ],
  };
}

export function unsolvedWarnings(readings: Share): Message[] {
  const total = readings.values.length;
  return countReasons(readings).map(({ code, text, count, isDoubt }) =>
    isDoubt
      ? warning(code, `${count} of ${total} runs are in doubt. ${text}`)
      : warning('runs-unsolved', `${count} of ${total} runs gave no value. ${text}`),
  );
}

/** For a study of what really happens, to which partial factors do not belong. */
export function factoredWarnings({ subject }: StudyInput<unknown>): Message[] {
  const code = valueAt(subject.input, ['options', 'designCode', 'kind']) ?? 'none';
  const text =
    'The analysis applies the partial factors of a design code, so this study is of design values and not real ones. Study a copy that has no code.';
  return code === 'none' || code === 'global' ? [] : [warning('study-is-factored', text)];
}
