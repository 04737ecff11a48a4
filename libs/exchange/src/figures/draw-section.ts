import {
  between,
  distance,
  leftToRight,
  materialColour,
  type OverlayFigure,
  type Point,
  ponds,
} from '@berm/drawing';
import { entityOf, sortedEntries } from '@berm/fields';
import {
  boreholeGlyphs,
  labelOf,
  type LabelledSection,
  piezometerGlyphs,
  waterSymbol,
  workGlyphs,
} from '@berm/presentation';
import type { Project } from '@berm/project';
import { PICTURED_LAYERS } from '../dxf/drawing-data.ts';
import { INK, type Pen } from './scene.ts';

export const COLOURS = { slip: '#c62828', water: '#1565b0', load: '#a1510b', support: '#5b3fb0' } as const;

/** The name of each material's layer. No two are alike, in any case, and none has a sign that DXF forbids. */
export function soilLayers(project: Project, sectionId: string): Map<string, string> {
  const layers = new Map<string, string>();
  for (const [, { material }] of sortedEntries(project.sections[sectionId]!.regions)) {
    if (layers.has(material)) continue;
    const name = labelOf(project, ['materials', material]).replace(
      /[<>/\\":;?*|,=`^{}%\p{Cc}\p{Cs}\s]+/gu,
      ' ',
    );
    const stem = `SOIL ${[...name.trim()].slice(0, 100).join('')}`.trim();
    const taken = [...layers.values()].map((layer) => layer.toUpperCase());
    let layer = stem;
    for (let count = 2; taken.includes(layer.toUpperCase()); count++) layer = `${stem} ${count}`;
    layers.set(material, layer);
  }
  return layers;
}

export function drawGround(
  pen: Pen,
  { section, view, ground, path, parts }: LabelledSection,
  project: Project,
): void {
  const placed = (points: readonly Point[]): Point[] => points.map((point) => view.toScreen(point));
  const layers = soilLayers(project, String(path[1]));
  for (const { material, polygon } of Object.values(section!.regions)) {
    const fill = materialColour(material, entityOf(project.materials, material));
    pen.area(layers.get(material)!, placed(polygon), { fill, opacity: 0.8, stroke: '#6b7078', width: 0.6 });
  }
  pen.line('GROUND', placed(ground), { stroke: INK, width: 1.2 });
  for (const {
    path: [, , key],
    outline,
  } of parts) {
    if (key === 'weakLines')
      pen.line(PICTURED_LAYERS.weakLines, placed(outline), { stroke: INK, width: 1.4, dash: [8, 2, 2, 2] });
    if (key === 'tensionCrack')
      pen.line(PICTURED_LAYERS.tensionCrack, placed(outline), { stroke: INK, width: 0.8, dash: [2, 3] });
  }
}

/** Water, works, logs, loads and supports, which go over any results. */
export function drawWorks(
  pen: Pen,
  sheet: LabelledSection,
  project: Project,
  staged?: OverlayFigure['water'],
): void {
  const { section, view, ground, loads } = sheet;
  const placed = (points: readonly Point[]): Point[] => points.map((point) => view.toScreen(point));
  const drawWater = (layer: string, points: readonly Point[], dash?: number[]): void => {
    pen.line(layer, placed(points), { stroke: COLOURS.water, width: 1.2, dash });
    const [triangle = [], ...ripples] = waterSymbol(leftToRight(points), view);
    pen.area('LABELS', triangle, {
      stroke: COLOURS.water,
      width: 0.8,
      fill: dash ? undefined : COLOURS.water,
    });
    for (const ripple of ripples) pen.line('LABELS', ripple, { stroke: COLOURS.water, width: 0.8 });
  };
  const table = section!.waterTable;
  const water =
    staged ?? (table?.enabled && { table: table.points, ponds: ponds(leftToRight(table.points), ground) });
  if (water) {
    for (const pool of water.ponds) pen.area('POND', placed(pool), { fill: COLOURS.water, opacity: 0.15 });
    drawWater('WATER TABLE', water.table);
  }
  for (const line of Object.values(section!.piezometricLines)) {
    if (line.enabled) drawWater(PICTURED_LAYERS.piezometricLines, line.points, [6, 3]);
  }

  for (const { outline, fill, width, dash, inner } of workGlyphs(sheet, project.materials)) {
    const style = { stroke: COLOURS.support, width: 0.7 * width, dash };
    if (fill)
      pen.area(PICTURED_LAYERS.works, outline, { ...style, fill: fill.colour, opacity: fill.opacity });
    else pen.line(PICTURED_LAYERS.works, outline, style);
    for (const line of inner) pen.line(PICTURED_LAYERS.works, line, { stroke: COLOURS.support, width: 0.7 });
  }
  for (const { tube, mark } of piezometerGlyphs(sheet)) {
    pen.line(PICTURED_LAYERS.piezometers, tube, { stroke: COLOURS.water, width: 1.5 });
    if (mark.length > 0) pen.area('LABELS', mark, { fill: COLOURS.water });
  }
  for (const { strata, stem, traces } of boreholeGlyphs(sheet, project.materials)) {
    for (const { outline, colour } of strata)
      pen.area('BOREHOLES', outline, { fill: colour, stroke: INK, width: 0.6 });
    pen.line('BOREHOLES', stem, { stroke: INK, width: 0.7 });
    for (const { points } of traces) pen.line('BOREHOLES', points, { stroke: COLOURS.support, width: 0.9 });
  }

  for (const { load, area, arrows } of loads) {
    if (load.kind !== 'point') pen.area(PICTURED_LAYERS.loads, area, { fill: COLOURS.load, opacity: 0.12 });
    for (const stroke of arrows)
      pen.line(PICTURED_LAYERS.loads, stroke, { stroke: COLOURS.load, width: 0.9 });
  }
  for (const support of Object.values(section!.supports)) {
    const { head, tip } = support;
    const draw = (points: readonly Point[], width: number): void =>
      pen.line(PICTURED_LAYERS.supports, placed(points), { stroke: COLOURS.support, width });
    draw([head, tip], support.kind === 'pile' ? 3.5 : 1.3);
    if (support.kind === 'anchor')
      draw([between(tip, head, Math.min(1, support.bondLength / (distance(head, tip) || 1))), tip], 3.5);
  }
}
