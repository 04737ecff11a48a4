import {
  type Box,
  boxOf,
  drawnOnMesh,
  type FreeBodyFigure,
  multiplesBetween,
  type OverlayFigure,
  placeLabels,
  type Point,
  roundStep,
  sidesOf,
  Viewport,
} from '@berm/drawing';
import { groundOf, sectionParts } from '@berm/editing';
import { type Path, valueAt } from '@berm/fields';
import {
  groundLabels,
  labelOf,
  type LabelledSection,
  loadGlyphs,
  nameLabels,
  resultLabels,
  resultLines,
  soilLabels,
} from '@berm/presentation';
import type { Project } from '@berm/project';
import { fromDisplay, toDisplay, unitOf, type UnitSystem } from '@berm/units';
import { drawLegend } from './draw-legend.ts';
import { drawBodies, drawOverlay } from './draw-result.ts';
import { drawGround, drawWorks } from './draw-section.ts';
import { drawingScale } from './drawing-scale.ts';
import { drawCaption, drawLabel } from './lettering.ts';
import { FAINT, MUTED, Pen, PIXELS_PER_METRE, type Scene } from './scene.ts';

const MARGINS = { left: 46, right: 14, top: 52, bottom: 34 };

export interface SectionFigure {
  readonly project: Project;
  readonly sectionId: string;
  readonly title?: string;
  readonly overlays?: readonly OverlayFigure[];
  readonly bodies?: FreeBodyFigure;
  /** The part to show, where the whole would make it too small. */
  readonly focus?: Box;
  readonly system: UnitSystem;
  /** The room on the paper, in CSS pixels, less that of the legend. */
  readonly width: number;
  readonly mostHeight: number;
  /** Lines to write under it, where it does not stand in a report. */
  readonly caption?: readonly string[];
}

/** A section, with any results over it, at the largest round scale that fits. */
export function sectionScene(figure: SectionFigure): Scene {
  const { project, sectionId, bodies, system, width } = figure;
  const overlays = (figure.overlays ?? []).map((overlay) => drawnOnMesh(overlay));
  const section = project.sections[sectionId]!;
  const parts = sectionParts(project, sectionId).filter(({ path }) => path[2] !== 'background');
  const { view, scale } = frame(
    figure.focus ??
      extentOf(
        parts.flatMap(({ outline }) => outline),
        overlays,
      ),
    figure,
  );
  const ground = groundOf(section);
  const loads = loadGlyphs(onlyOn(section.loads), ground, view, system);
  const [supports, works, piezometers] = [
    onlyOn(section.supports),
    onlyOn(section.works),
    onlyOn(section.piezometers),
  ];
  const isOn = ({ path }: { path: Path }): boolean => valueAt(project, [...path, 'enabled']) !== false;
  const sheet: LabelledSection = {
    file: project,
    path: ['sections', sectionId],
    section: { ...section, supports, works, piezometers },
    parts: parts.filter(isOn),
    view,
    ground,
    loads,
    system,
  };

  const pen = new Pen();
  drawAxes(pen, view, system);
  // The paper's y runs down, so the window's `bottom` is its upper edge.
  if (figure.focus)
    pen.window = sidesOf({
      left: MARGINS.left - 4,
      right: width - 2,
      bottom: 6,
      top: view.height - MARGINS.bottom + 10,
    });
  drawGround(pen, sheet, project);
  const hasScale = overlays.some((overlay) => overlay.scale);
  for (const overlay of overlays.toSorted((a, b) => depthOf(b) - depthOf(a)))
    drawOverlay(pen, overlay, view, hasScale, project.materials);
  if (bodies) drawBodies(pen, bodies, view);
  drawWorks(pen, sheet, project, overlays.find(({ water }) => water)?.water);
  const labels = [
    ...resultLabels(overlays, view, system),
    ...nameLabels(sheet),
    ...groundLabels(sheet),
    ...(hasScale ? [] : soilLabels(sheet, overlays)),
  ];
  const withinAxes = {
    width: view.width,
    height: view.height - MARGINS.bottom + 10,
    left: MARGINS.left - 12,
  };
  pen.window = [];
  for (const label of placeLabels(labels, withinAxes, resultLines(overlays, view))) drawLabel(pen, label);

  const title = figure.title ?? labelOf(project, ['sections', sectionId]);
  const under = drawLegend(pen, view, project, sectionId, overlays, system);
  return {
    title,
    width,
    height: drawCaption(pen, under, width, `${title}. Scale 1:${scale}.`, figure.caption),
    marks: pen.marks,
    view,
    scale,
  };
}

function onlyOn<Entity extends { enabled: boolean }>(
  entities: Record<string, Entity> = {},
): Record<string, Entity> {
  return Object.fromEntries(Object.entries(entities).filter(([, { enabled }]) => enabled));
}

/** Reshaped ground, colours and structures lie under everything, and the critical surface over everything. */
function depthOf({ scale, shapes, backdrop }: OverlayFigure): number {
  if (backdrop) return backdrop === 'ground' ? 4 : 2;
  if (scale) return 3;
  return shapes.some((shape) => shape.shape !== 'raster' && shape.role === 'critical') ? 0 : 1;
}

/** The centre of a flat arc may be kilometres away, so construction lines count only while they are near. */
function extentOf(model: readonly Point[], overlays: readonly OverlayFigure[]): Box {
  const pointsOf = (isConstruction: boolean): Point[] =>
    overlays.flatMap(({ shapes }) =>
      shapes.flatMap((shape) =>
        shape.shape === 'raster' || (shape.role === 'construction') !== isConstruction
          ? []
          : shape.shape === 'marker'
            ? [shape.at]
            : shape.points,
      ),
    );
  const box = boxOf([...model, ...pointsOf(false)]) ?? { left: 0, right: 10, bottom: 0, top: 5 };
  const reach = Math.max(box.top - box.bottom, 0.25 * (box.right - box.left));
  const near = pointsOf(true).filter(
    ([x, y]) => x >= box.left && x <= box.right && y > box.top && y < box.top + reach,
  );
  return { ...box, top: Math.max(box.top, ...near.map(([, y]) => y)) };
}

function frame(box: Box, { width, mostHeight, system }: SectionFigure): { view: Viewport; scale: number } {
  const across = (box.right - box.left || 1) / (width - MARGINS.left - MARGINS.right - 16);
  const up = (box.top - box.bottom || 1) / (mostHeight - MARGINS.top - MARGINS.bottom);
  const scale = drawingScale(Math.max(across, up), system);
  const pixels = PIXELS_PER_METRE / scale;
  const height = Math.ceil((box.top - box.bottom) * pixels + MARGINS.top + MARGINS.bottom);
  const middle: Point = [(box.left + box.right) / 2, (box.bottom + box.top) / 2];
  const view = new Viewport(middle, pixels, width, height).panned(
    (MARGINS.left - MARGINS.right) / 2,
    (MARGINS.top - MARGINS.bottom) / 2,
  );
  return { view, scale };
}

function drawAxes(pen: Pen, view: Viewport, system: UnitSystem): void {
  const [left, right, top, bottom] = [MARGINS.left - 4, view.width - 2, 6, view.height - MARGINS.bottom + 10];
  const [[x0, y1], [x1, y0]] = [view.toWorld([left, top]), view.toWorld([right - 12, bottom])];
  const shown = (metres: number): number => toDisplay(metres, 'length', system);
  const step = roundStep(shown((Math.abs(x1) > 1e4 ? 60 : 36) / view.scale));
  const label = (value: number): string => String(Number(value.toPrecision(12)));
  for (const value of multiplesBetween(shown(x0), shown(x1), step)) {
    const x = view.x(fromDisplay(value, 'length', system));
    pen.line(
      'GRID',
      [
        [x, top],
        [x, bottom + 3],
      ],
      { stroke: FAINT, width: 0.4 },
    );
    pen.text('AXES', label(value), [x, bottom + 14], { anchor: 'middle', colour: MUTED });
  }
  for (const value of multiplesBetween(shown(y0), shown(y1), step)) {
    const y = view.y(fromDisplay(value, 'length', system));
    pen.line(
      'GRID',
      [
        [left - 3, y],
        [right, y],
      ],
      { stroke: FAINT, width: 0.4 },
    );
    pen.text('AXES', label(value), [left - 6, y + 3.5], { anchor: 'end', colour: MUTED });
  }
  pen.line(
    'AXES',
    [
      [left, top],
      [left, bottom],
      [right, bottom],
    ],
    { stroke: MUTED, width: 0.7 },
  );
  pen.text('AXES', unitOf('length', system).symbol, [left - 22, bottom + 14], {
    anchor: 'end',
    colour: MUTED,
  });
}
