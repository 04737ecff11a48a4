import {
  type Box,
  boxOf,
  type FreeBodyFigure,
  multiplesBetween,
  type OverlayFigure,
  placeLabels,
  type Point,
  roundStep,
  Viewport,
} from '@berm/drawing';
import { groundOf, sectionParts } from '@berm/editing';
import { type Path, valueAt } from '@berm/fields';
import {
  groundLabels,
  type Label,
  labelOf,
  type LabelledSection,
  loadGlyphs,
  nameLabels,
  resultLabels,
  soilLabels,
} from '@berm/presentation';
import type { Project } from '@berm/project';
import { fromDisplay, toDisplay, unitOf, type UnitSystem } from '@berm/units';
import { drawLegend } from './draw-legend.ts';
import { drawBodies, drawOverlay } from './draw-result.ts';
import { COLOURS, drawGround, drawWorks } from './draw-section.ts';
import { FAINT, INK, MUTED, Pen, PIXELS_PER_METRE, type Scene, shortened } from './scene.ts';

const MARGINS = { left: 46, right: 14, top: 52, bottom: 34 };
const METRIC_SCALES = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10];
/** An engineer's scale: an inch to 10, 15, 20… feet. */
const FEET_SCALES = [1.2, 1.8, 2.4, 3, 3.6, 4.8, 6, 7.2, 9.6, 12];

const TONES: Readonly<Record<Label['tone'], string>> = {
  ...COLOURS,
  factor: INK,
  soil: INK,
  level: MUTED,
  angle: MUTED,
};

export interface SectionFigure {
  readonly project: Project;
  readonly sectionId: string;
  readonly title?: string;
  readonly overlays?: readonly OverlayFigure[];
  readonly bodies?: FreeBodyFigure;
  readonly system: UnitSystem;
  /** The room on the paper, in CSS pixels, less that of the legend. */
  readonly width: number;
  readonly mostHeight: number;
  /** Lines to write under it, where it does not stand in a report. */
  readonly caption?: readonly string[];
}

/** A section, with any results over it, at the largest round scale that fits. */
export function sectionScene(figure: SectionFigure): Scene {
  const { project, sectionId, overlays = [], bodies, system, width } = figure;
  const section = project.sections[sectionId]!;
  const parts = sectionParts(project, sectionId).filter(({ path }) => path[2] !== 'background');
  const { view, scale } = frame(
    extentOf(
      parts.flatMap(({ outline }) => outline),
      overlays,
    ),
    figure,
  );
  const ground = groundOf(section);
  const acting = Object.entries(section.loads).filter(([, load]) => load.enabled);
  const loads = loadGlyphs(Object.fromEntries(acting), ground, view, system);
  const supports = Object.fromEntries(
    Object.entries(section.supports).filter(([, support]) => support.enabled),
  );
  const isOn = ({ path }: { path: Path }): boolean => valueAt(project, [...path, 'enabled']) !== false;
  const sheet: LabelledSection = {
    file: project,
    path: ['sections', sectionId],
    section: { ...section, supports },
    parts: parts.filter(isOn),
    view,
    ground,
    loads,
    system,
  };

  const pen = new Pen();
  drawAxes(pen, view, system);
  drawGround(pen, sheet, project);
  const hasScale = overlays.some((overlay) => overlay.scale);
  for (const overlay of overlays.toSorted((a, b) => depthOf(b) - depthOf(a)))
    drawOverlay(pen, overlay, view, hasScale);
  if (bodies) drawBodies(pen, bodies, view);
  drawWorks(pen, sheet, project);
  const labels = [
    ...resultLabels(overlays, view),
    ...nameLabels(sheet),
    ...groundLabels(sheet),
    ...(hasScale ? [] : soilLabels(sheet)),
  ];
  const aboveAxis = { width: view.width, height: view.height - MARGINS.bottom + 10 };
  for (const label of placeLabels(labels, aboveAxis)) drawLabel(pen, label);

  let height = drawLegend(
    pen,
    view,
    project,
    sectionId,
    overlays.find((overlay) => overlay.scale)?.scale,
    system,
  );
  const title = figure.title ?? labelOf(project, ['sections', sectionId]);
  for (const [index, line] of (figure.caption
    ? [`${title}. Scale 1:${scale}.`, ...figure.caption]
    : []
  ).entries())
    pen.text('TITLE', shortened(line, width - 2 * MARGINS.left), [MARGINS.left, (height += 15) - 4], {
      bold: index === 0,
    });
  return { title, width, height: Math.ceil(height + 4), marks: pen.marks, view, scale };
}

/** Colours lie under everything, and the critical surface over everything. */
function depthOf({ scale, shapes }: OverlayFigure): number {
  if (scale) return 2;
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
  const least = Math.max(across, up) * PIXELS_PER_METRE;
  const power = 10 ** Math.floor(Math.log10(least));
  const scale = Number(
    (
      (system === 'us' ? FEET_SCALES : METRIC_SCALES).find((step) => step * power >= least)! * power
    ).toPrecision(6),
  );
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

function drawLabel(pen: Pen, { text, tone, width, at: [x, y] }: Label & { at: Point }): void {
  if (tone === 'factor')
    pen.box('LABELS', [x - width / 2 + 4, y - 9], width - 8, 18, {
      fill: '#ffffff',
      stroke: COLOURS.slip,
      width: 0.8,
    });
  if (tone === 'level')
    pen.area(
      'LABELS',
      [
        [x, y + 15],
        [x - 4, y + 8.5],
        [x + 4, y + 8.5],
      ],
      { stroke: MUTED, width: 0.7 },
    );
  pen.text('LABELS', text, [x, y + 3.6], { anchor: 'middle', colour: TONES[tone], bold: tone === 'factor' });
}
