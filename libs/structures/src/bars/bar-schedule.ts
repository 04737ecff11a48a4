import { numberColumn, type Table, tabulate, textColumn } from '@berm/analysis';
import { distance, type Point, segmentsOf } from '@berm/drawing';
import { barArea } from '../concrete/cross-section.ts';

/** In kg/m³. */
export const STEEL_DENSITY = 7850;
const STOCK_LENGTH = 12;

/** Bars that are all alike. */
export interface ScheduledBar {
  readonly title: string;
  readonly shape: string;
  readonly diameter: number;
  readonly spacing?: number;
  /** In the whole structure. */
  readonly count: number;
  /** Of one, with its laps. */
  readonly length: number;
  /** Its centre line, if it lies in the plane of the drawing. */
  readonly points?: readonly Point[];
}

export function barMass(diameter: number, length: number): number {
  return STEEL_DENSITY * barArea(diameter) * length;
}

/** The sum of the legs, with nothing taken off for the bends. */
export function lengthOf(points: readonly Point[]): number {
  return segmentsOf(points, false).reduce((sum, leg) => sum + distance(...leg), 0);
}

/** A length that has to be made up from stock bars. */
export function withLaps(length: number, lap: number): number {
  return (
    length +
    lap * Math.max(0, Math.ceil((length - STOCK_LENGTH) / (STOCK_LENGTH - Math.min(lap, STOCK_LENGTH / 2))))
  );
}

export function massOf(bars: readonly ScheduledBar[]): number {
  return bars.reduce((sum, { diameter, count, length }) => sum + count * barMass(diameter, length), 0);
}

/** The schedule, whose marks count from 1 in the order given, and its totals by diameter. */
export function scheduleTables(bars: readonly ScheduledBar[]): Table[] {
  if (bars.length === 0) return [];
  const diameters = [...new Set(bars.map(({ diameter }) => diameter))].sort((a, b) => a - b);
  const groups = [...diameters.map((diameter) => bars.filter((bar) => bar.diameter === diameter)), bars];
  const isTotal = (index: number): boolean => index === diameters.length;
  return [
    tabulate<ScheduledBar>('bar-schedule', 'Bar schedule', bars, [
      numberColumn('mark', 'Mark', 'count', 0, (_, index) => index + 1),
      textColumn('member', 'Where', (bar) => bar.title),
      textColumn('shape', 'Shape', (bar) => bar.shape),
      numberColumn('diameter', 'Ø', 'detail', 3, (bar) => bar.diameter),
      numberColumn('spacing', 'Spacing', 'detail', 3, (bar) => bar.spacing),
      numberColumn('count', 'Number', 'count', 0, (bar) => bar.count),
      numberColumn('length', 'Length', 'length', 2, (bar) => bar.length),
      numberColumn('unitMass', 'Each', 'mass', 2, (bar) => barMass(bar.diameter, bar.length)),
      numberColumn('mass', 'Mass', 'mass', 1, (bar) => massOf([bar])),
    ]),
    tabulate<readonly ScheduledBar[]>('bar-totals', 'Steel by diameter', groups, [
      textColumn('item', 'Bars', (_, index) => (isTotal(index) ? 'All' : 'Of one size')),
      numberColumn('diameter', 'Ø', 'detail', 3, (_, index) => diameters[index]),
      numberColumn('length', 'Length', 'length', 1, (group) =>
        group.reduce((sum, bar) => sum + bar.count * bar.length, 0),
      ),
      numberColumn('mass', 'Mass', 'mass', 1, massOf),
    ]),
  ];
}
