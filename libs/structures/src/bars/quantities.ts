import { numberColumn, type Table, tabulate, textColumn } from '@berm/analysis';
import { distance, type Point, segmentsOf, signedArea } from '@berm/drawing';
import type { Prices } from './prices-schema.ts';

/** Concrete on a top that is flatter than this stands without a form: the cosine of 30°. */
const OPEN_TOP = 0.866;

/** One line of a bill, for the whole structure. */
export interface BillItem {
  readonly title: string;
  readonly kind: keyof Prices | 'other';
  readonly amount: number;
  /** Of an item that the price list lacks, with what it is measured in if that is not a bare number. */
  readonly price?: number;
  readonly quantity?: 'volume';
}

/** Per metre run: the sides and soffits of an outline and of any openings in it, less the underside that `isOnGround` picks. */
export function formworkOf(
  outline: readonly Point[],
  openings: readonly (readonly Point[])[],
  isOnGround: (a: Point, b: Point) => boolean,
): number {
  const formed = (loop: readonly Point[], isOpening: boolean): number => {
    const upward = signedArea(loop) > 0 === isOpening ? 1 : -1;
    return segmentsOf(loop, true).reduce((sum, [a, b]) => {
      const length = distance(a, b);
      return upward * (b[0] - a[0]) > OPEN_TOP * length || (!isOpening && isOnGround(a, b))
        ? sum
        : sum + length;
    }, 0);
  };
  return openings.reduce((sum, opening) => sum + formed(opening, true), formed(outline, false));
}

/** There is none unless something has a price. */
export function costOf(items: readonly BillItem[], prices: Prices = {}): number | undefined {
  const priced = items.filter((item) => priceOf(item, prices) !== undefined);
  return priced.length === 0
    ? undefined
    : priced.reduce((sum, item) => sum + item.amount * priceOf(item, prices)!, 0);
}

function priceOf({ kind, price }: BillItem, prices: Prices = {}): number | undefined {
  return kind === 'other' ? price : prices[kind];
}

export function quantityTable(items: readonly BillItem[], prices: Prices | undefined, length: number): Table {
  const total = costOf(items, prices);
  const amountIf =
    (...kinds: string[]) =>
    (item: BillItem | undefined): number | undefined =>
      item && kinds.includes(item.quantity ?? item.kind) ? item.amount : undefined;
  const cost = (item: BillItem | undefined): number | undefined => (item ? costOf([item], prices) : total);
  return tabulate<BillItem | undefined>(
    'quantities',
    'Quantities',
    total === undefined ? items : [...items, undefined],
    [
      textColumn('item', 'Item', (item) => item?.title ?? 'Total of what is priced'),
      numberColumn('volume', 'Volume', 'volume', 2, amountIf('body', 'volume')),
      numberColumn('mass', 'Mass', 'mass', 0, amountIf('steel')),
      numberColumn('area', 'Area', 'area', 1, amountIf('formwork')),
      numberColumn('length', 'Length', 'length', 1, amountIf('pile', 'tieback')),
      numberColumn('amount', 'Amount', 'ratio', 2, amountIf('other')),
      numberColumn('price', 'Price (metric)', 'ratio', 2, (item) => item && priceOf(item, prices)),
      numberColumn('cost', 'Cost', 'ratio', 0, cost),
      numberColumn('costPerMetre', 'Cost per metre', 'ratio', 0, (item) => (cost(item) ?? NaN) / length),
    ],
  );
}
