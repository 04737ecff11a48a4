import type { ChartFigure, Point } from '@berm/drawing';

/** The chart leaves out slivers with more than this many times the factor, which would flatten the rest of it. */
const HIGHEST_CHARTED = 3;

/** Points are a position of the crack and its factor, which is NaN where there is none. */
export function crackPositionChart(position: string, others: readonly Point[], analysed: Point): ChartFigure {
  const highest = HIGHEST_CHARTED * Math.max(analysed[1], 1);
  return {
    kind: 'chart',
    id: 'crack-position',
    title: 'Factor against the position of the crack',
    x: { title: position, quantity: 'length' },
    y: { title: 'Factor of safety', quantity: 'ratio' },
    series: [
      { title: 'Other positions', style: 'line', points: others.filter(([, factor]) => factor <= highest) },
      { title: 'As analysed', style: 'markers', points: [analysed] },
    ],
  };
}
