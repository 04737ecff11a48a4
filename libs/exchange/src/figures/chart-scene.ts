import type { ChartFigure, Point } from '@berm/drawing';
import { chartScale, titleWithUnit } from '@berm/presentation';
import { toDisplay, type UnitSystem } from '@berm/units';
import { COLOURS } from './draw-section.ts';
import { FAINT, INK, MUTED, Pen, type Scene, shortened, widthOf } from './scene.ts';

const SERIES_COLOURS = [COLOURS.water, COLOURS.load, '#1b7a43', COLOURS.support, COLOURS.slip, INK];
const MARGINS = { left: 62, right: 18, top: 8, bottom: 36 };
const ROW = 15;

/** A diagram whose plot is `width` by `height`, with its key, and any caption, below. */
export function chartScene(
  chart: ChartFigure,
  system: UnitSystem,
  width: number,
  height: number,
  caption?: readonly string[],
): Scene {
  const series = chart.series.map(({ points }) =>
    points.map(([x, y]): Point => [
      toDisplay(x, chart.x.quantity, system),
      toDisplay(y, chart.y.quantity, system),
    ]),
  );
  const [left, right, top, bottom] = [
    MARGINS.left,
    width - MARGINS.right,
    MARGINS.top,
    height - MARGINS.bottom,
  ];
  const across = chartScale(
    series.flat().map(([x]) => x),
    left,
    right,
    70,
  );
  const up = chartScale(
    series.flat().map(([, y]) => y),
    bottom,
    top,
    32,
  );

  const pen = new Pen();
  for (const { value, label } of up.ticks) {
    const y = up.place(value);
    pen.line(
      'GRID',
      [
        [left, y],
        [right, y],
      ],
      { stroke: value === 0 ? MUTED : FAINT, width: 0.6 },
    );
    pen.text('AXES', label, [left - 6, y + 3.5], { anchor: 'end', colour: MUTED });
  }
  for (const { value, label } of across.ticks) {
    const x = across.place(value);
    pen.line(
      'GRID',
      [
        [x, top],
        [x, bottom],
      ],
      { stroke: FAINT, width: 0.6 },
    );
    pen.text('AXES', label, [x, bottom + 13], { anchor: 'middle', colour: MUTED });
  }
  pen.text('AXES', titleWithUnit(chart.x, system), [(left + right) / 2, bottom + 28], { anchor: 'middle' });
  pen.text('AXES', titleWithUnit(chart.y, system), [14, (top + bottom) / 2], {
    anchor: 'middle',
    upright: true,
  });

  let [x, y] = [left, height + 6];
  for (const [index, { title, style }] of chart.series.entries()) {
    const colour = SERIES_COLOURS[index % SERIES_COLOURS.length]!;
    const draw = (layer: string, points: readonly Point[]): void => {
      if (style !== 'markers')
        pen.line(layer, points, {
          stroke: colour,
          width: 1.3,
          dash: style === 'dashed' ? [5, 3] : undefined,
        });
      else for (const point of points) pen.dot(layer, point, 2.5, colour);
    };
    draw(
      `SERIES ${index + 1}`,
      series[index]!.map((point) => [across.place(point[0]), up.place(point[1])]),
    );
    if (x > left && x + 22 + widthOf(title) > width) [x, y] = [left, y + ROW];
    draw(
      'LEGEND',
      style === 'markers'
        ? [[x + 8, y]]
        : [
            [x, y],
            [x + 16, y],
          ],
    );
    pen.text('LEGEND', title, [x + 21, y + 3.5]);
    x += 32 + widthOf(title);
  }
  for (const [index, line] of (caption ? [chart.title, ...caption] : []).entries())
    pen.text('TITLE', shortened(line, right - left), [left, (y += ROW) + 6], { bold: index === 0 });
  return { title: chart.title, width, height: y + 12, marks: pen.marks };
}
