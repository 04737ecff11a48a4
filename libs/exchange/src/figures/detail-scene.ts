import {
  boxOf,
  type DetailFigure,
  paintTerrain,
  placeLabels,
  pointsOf,
  splitPainted,
  Viewport,
} from '@berm/drawing';
import { resultLabels, resultLines } from '@berm/presentation';
import type { UnitSystem } from '@berm/units';
import { drawOverlay } from './draw-result.ts';
import { drawingScale } from './drawing-scale.ts';
import { drawCaption, drawLabel } from './lettering.ts';
import { Pen, PIXELS_PER_METRE, type Scene } from './scene.ts';

/** Room for the lettering at the edges. */
const MARGINS = { beside: 44, over: 14 };

/** A drawing that stands by itself, at the largest round scale that fits. */
export function detailScene(
  detail: DetailFigure,
  system: UnitSystem,
  width: number,
  mostHeight: number,
  caption?: readonly string[],
): Scene {
  const { painted, lines } = splitPainted(detail);
  const areas = detail.solid?.kind === 'terrain' ? paintTerrain(detail.solid) : painted;
  const { left, right, bottom, top } = boxOf([...pointsOf(lines), ...areas.flatMap(({ points }) => points)])!;
  const scale = drawingScale(
    Math.max((right - left) / (width - 2 * MARGINS.beside), (top - bottom) / (mostHeight - 2 * MARGINS.over)),
    system,
  );
  const pixels = PIXELS_PER_METRE / scale;
  const view = new Viewport(
    [(left + right) / 2, (bottom + top) / 2],
    pixels,
    width,
    Math.ceil((top - bottom) * pixels + 2 * MARGINS.over),
  );
  const pen = new Pen();
  // The stroke hides the seams that a viewer would show between neighbours.
  for (const { points, fill } of areas)
    pen.area(
      'RESULT',
      points.map((point) => view.toScreen(point)),
      { fill, stroke: fill, width: 0.3 },
    );
  drawOverlay(pen, { ...detail, shapes: lines }, view);
  for (const label of placeLabels(resultLabels([detail], view, system), view, resultLines([detail], view)))
    drawLabel(pen, label);
  const height = drawCaption(
    pen,
    view.height,
    width,
    detail.isUnscaled ? `${detail.title}.` : `${detail.title}. Scale 1:${scale}.`,
    caption,
  );
  return { title: detail.title, width, height, marks: pen.marks, view, ...(!detail.isUnscaled && { scale }) };
}
