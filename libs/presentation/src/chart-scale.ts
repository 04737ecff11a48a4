import { extent, nice, tickStep, ticks } from 'd3-array';

/** One axis of a chart, from values in the units on display to pixels. */
export interface ChartScale {
  readonly ticks: readonly { readonly value: number; readonly label: string }[];
  place(value: number): number;
}

export function chartScale(values: readonly number[], from: number, to: number, tickGap: number): ChartScale {
  const [least = 0, most = 1] = extent(values);
  // A flat line still needs an axis of some length.
  const isFlat = most - least <= 1e-9 * Math.max(Math.abs(least), 1);
  const margin = isFlat ? Math.abs(least) * 0.1 || 1 : 0;
  const count = Math.max(2, Math.floor(Math.abs(to - from) / tickGap));
  const [start, end] = nice(least - margin, most + margin, count);
  const decimals = Math.max(0, -Math.floor(Math.log10(tickStep(start, end, count))));
  return {
    ticks: ticks(start, end, count).map((value) => ({ value, label: value.toFixed(decimals) })),
    place: (value) => from + ((value - start) / (end - start)) * (to - from),
  };
}
