import type { ChartFigure, Point } from '@berm/drawing';
import { barCorners, chartExtent, chartScale, rowScale, titleWithUnit } from '@berm/presentation';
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
  const { rows } = chart.y;
  const inUnits = ([x, y]: Point): Point => [
    toDisplay(x, chart.x.quantity, system),
    toDisplay(y, chart.y.quantity, system),
  ];
  const extent = chartExtent(chart).map(inUnits);
  const left = rows ? Math.min(width / 2, Math.max(...rows.map((row) => widthOf(row))) + 12) : MARGINS.left;
  const [right, top, bottom] = [width - MARGINS.right, MARGINS.top, height - MARGINS.bottom];
  const across = chartScale(
    extent.map(([x]) => x),
    left,
    right,
    70,
  );
  const up = rows
    ? rowScale(rows, bottom, top)
    : chartScale(
        extent.map(([, y]) => y),
        bottom,
        top,
        32,
      );
  const placed = (point: Point): Point => [across.place(inUnits(point)[0]), up.place(inUnits(point)[1])];

  const pen = new Pen();
  for (const { value, label } of up.ticks) {
    const y = up.place(value);
    pen.line(
      'GRID',
      [
        [left, y],
        [right, y],
      ],
      { stroke: value === 0 && !rows ? MUTED : FAINT, width: 0.6 },
    );
    pen.text('AXES', shortened(label, left - 8), [left - 6, y + 3.5], { anchor: 'end', colour: MUTED });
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
  if (!rows)
    pen.text('AXES', titleWithUnit(chart.y, system), [14, (top + bottom) / 2], {
      anchor: 'middle',
      upright: true,
    });

  let [x, y] = [left, height + 6];
  for (const [index, series] of chart.series.entries()) {
    const { title, style } = series;
    if (series.points.length === 0) continue;
    const colour = SERIES_COLOURS[index % SERIES_COLOURS.length]!;
    const draw = (layer: string, points: readonly Point[]): void => {
      if (style !== 'markers')
        pen.line(layer, points, {
          stroke: colour,
          width: style === 'bars' ? 6 : 1.3,
          dash: style === 'dashed' ? [5, 3] : undefined,
        });
      else for (const point of points) pen.dot(layer, point, 2.5, colour);
    };
    if (style !== 'bars') draw(`SERIES ${index + 1}`, series.points.map(placed));
    for (const corners of barCorners(chart, series)) {
      const [from, to] = corners.map(placed) as [Point, Point];
      pen.box(`SERIES ${index + 1}`, from, to[0] - from[0], to[1] - from[1], {
        fill: colour,
        opacity: 0.7,
        stroke: colour,
        width: 0.5,
      });
    }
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
