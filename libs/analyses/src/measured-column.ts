import { type ColumnOf, numberColumn } from '@berm/analysis';
import { hasExponent, type Quantity } from '@berm/units';

const KEPT_FIGURES = 6;

/** A column of numbers of any quantity. One that is written with an exponent keeps its figures, however small it is. */
export function measuredColumn<Row>(
  id: string,
  title: string,
  quantity: Quantity,
  decimals: number,
  valueOf: (row: Row, index: number) => number | undefined,
): ColumnOf<Row> {
  if (!hasExponent(quantity)) return numberColumn(id, title, quantity, decimals, valueOf);
  const cell = (row: Row, index: number): number | null => {
    const value = valueOf(row, index) ?? NaN;
    return Number.isFinite(value) ? Number(value.toPrecision(KEPT_FIGURES)) + 0 : null;
  };
  return { id, title, quantity, decimals, cell };
}
