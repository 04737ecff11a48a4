import {
  BAND_COLOURS,
  bandOf,
  boxOf,
  type ColourScale,
  type FreeBodyFigure,
  materialColour,
  type OverlayFigure,
  type Point,
  type RasterShape,
  rasterRuns,
  type ShapeRole,
  type Viewport,
} from '@berm/drawing';
import { entityOf } from '@berm/fields';
import type { Project } from '@berm/project';
import { COLOURS } from './draw-section.ts';
import { FAINT, INK, MUTED, type Pen, type Style } from './scene.ts';

const LEAST_SLICE_PX = 3;

const STYLES: Readonly<Record<ShapeRole, Style>> = {
  critical: { stroke: COLOURS.slip, width: 1.8 },
  alternative: { stroke: COLOURS.slip, width: 0.9 },
  rejected: { stroke: MUTED, width: 0.6, dash: [3, 3] },
  'sliding-mass': { fill: COLOURS.slip, opacity: 0.09 },
  construction: { stroke: COLOURS.slip, width: 0.5, dash: [5, 4] },
  thrust: { stroke: INK, width: 1, dash: [6, 3] },
  support: { stroke: '#b6a8de', width: 5 },
  water: { stroke: COLOURS.water, width: 2.5 },
  structure: { fill: '#d5d7da', stroke: INK, width: 1.1 },
  hidden: { stroke: INK, width: 0.6, dash: [4, 3] },
  tendon: { stroke: COLOURS.support, width: 1.2 },
  bar: { stroke: COLOURS.slip, width: 1.1 },
  dimension: { stroke: INK, width: 0.5 },
  grid: { stroke: FAINT, width: 0.5 },
  ground: { stroke: INK, width: 1.2 },
  cut: { fill: '#ffffff', opacity: 0.85 },
  fill: { fill: '#ffffff' },
  'earth-pressure': { fill: COLOURS.load, opacity: 0.25, stroke: COLOURS.load, width: 0.8 },
  'water-pressure': { fill: COLOURS.water, opacity: 0.25, stroke: COLOURS.water, width: 0.8 },
  reaction: { fill: COLOURS.support, opacity: 0.2, stroke: COLOURS.support, width: 1 },
  'cut-off': { stroke: INK, width: 2.2 },
  mesh: { stroke: MUTED, width: 0.25 },
  movement: { stroke: INK, width: 0.35 },
  equipotential: { stroke: INK, width: 0.6, dash: [4, 2] },
  'flow-line': { stroke: COLOURS.water, width: 0.9 },
  force: { stroke: COLOURS.load, width: 1.2 },
};

/** Over a colour scale the critical surface is black, since its red would be lost. */
export function drawOverlay(
  pen: Pen,
  { id, shapes, scale }: Pick<OverlayFigure, 'id' | 'shapes' | 'scale'>,
  view: Viewport,
  isOverColours = false,
  materials: Project['materials'] = {},
): void {
  const layer = layerOf(id);
  for (const shape of shapes) {
    if (shape.shape === 'raster') {
      drawRaster(pen, layer, shape, scale ?? { min: 0, max: 1 }, view);
      continue;
    }
    const points = shape.shape === 'marker' ? [shape.at] : shape.points;
    const isStray = pen.window.length === 0 && !points.every((point) => view.shows(point));
    if (isStray || 'note' in shape || (isOverColours && shape.role === 'sliding-mass')) continue;
    const colour =
      scale && shape.value !== undefined
        ? BAND_COLOURS[bandOf(shape.value, scale)]
        : isOverColours && shape.role === 'critical'
          ? INK
          : undefined;
    const style = { ...STYLES[shape.role], ...(colour && { stroke: colour }) };
    const placed = points.map((point) => view.toScreen(point));
    if (shape.shape === 'marker') pen.dot(layer, placed[0]!, 2.2, style.stroke ?? INK);
    else if (shape.shape === 'polygon') pen.area(layer, placed, style);
    else pen.line(layer, placed, { ...style, fill: undefined });
    if ('material' in shape && shape.material !== undefined)
      pen.area(layer, placed, {
        fill: materialColour(shape.material, entityOf(materials, shape.material)),
        opacity: 0.8,
      });
  }
}

/** Bodies that are too thin to tell apart are left out. */
export function drawBodies(pen: Pen, { id, bodies }: FreeBodyFigure, view: Viewport): void {
  let last = Infinity;
  for (const { outline } of bodies) {
    const left = boxOf(outline)?.left ?? last;
    if (Math.abs(left - last) * view.scale < LEAST_SLICE_PX) continue;
    pen.line(
      layerOf(id),
      outline.filter(([x]) => x === left).map((point) => view.toScreen(point)),
      { stroke: '#cf7a72', width: 0.35 },
    );
    last = left;
  }
}

function drawRaster(
  pen: Pen,
  layer: string,
  raster: RasterShape,
  scale: Omit<ColourScale, 'title'>,
  view: Viewport,
): void {
  const size = raster.cellSize * view.scale;
  const [left, bottom]: Point = view.toScreen(raster.origin);
  for (const { column, row, length, band } of rasterRuns(raster, scale)) {
    const fill = BAND_COLOURS[band];
    // The stroke hides the seams that a viewer would show between rows.
    pen.box(layer, [left + column * size, bottom - (row + 1) * size], length * size, size, {
      fill,
      stroke: fill,
      width: 0.3,
    });
  }
}

function layerOf(figureId: string): string {
  return `RESULT ${figureId.replace(/[^\w-]+/g, ' ')}`;
}
