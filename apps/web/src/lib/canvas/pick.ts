import { display } from '$lib/units/display.svelte.ts';
import type { PickedBody } from '$lib/live/editor.ts';
import {
  between,
  distance,
  encloses,
  nearestOnLine,
  type Point,
  segmentsOf,
  type Viewport,
  scaleText,
} from '@berm/drawing';
import type { Part } from '@berm/editing';
import type { Path } from '@berm/fields';
import type { Sheet } from './sheet.svelte.ts';

/** A side shorter than this has no room for a handle in its middle. */
const LEAST_SIDE_PX = 36;

/** What lies under the pointer. */
export interface Target {
  /** What a click selects: an entity, or one of its vertices. */
  readonly selects?: Path;
  readonly part?: Part;
  /** What a drag would hold; see `Drag`. */
  readonly hold?: { readonly handle: string; readonly from: Point };
  readonly body?: PickedBody;
  readonly tip?: string;
}

/** Handles come before lines, and lines before areas. Among handles, those of the selected part come first. */
export function pick(sheet: Sheet, point: Point, reachPx: number): Target | undefined {
  const reach = reachPx / sheet.view.scale;
  const { parts, selected } = sheet;
  const handle =
    (selected &&
      (nearestHandle([selected], point, reach) ?? sideHandle(selected, point, reach, sheet.view))) ??
    nearestHandle(parts, point, reach);
  return handle ?? lineAt(sheet, point, reach * 0.7) ?? areaAt(sheet, point, reach * 0.7);
}

/** The middles of a part's sides, from which a new vertex can be drawn out. */
export function sideHandles({ outline, closed, listPath }: Part, view: Viewport): Point[] {
  return segmentsOf(listPath ? outline : [], closed)
    .filter((side) => distance(...side) * view.scale >= LEAST_SIDE_PX)
    .map((side) => between(...side));
}

function nearestHandle(parts: readonly Part[], point: Point, reach: number): Target | undefined {
  let target: Target | undefined;
  let least = reach;
  const consider = (part: Part, handle: string, from: Point, selects: () => Path): void => {
    if (distance(point, from) >= least) return;
    least = distance(point, from);
    target = { part, selects: selects(), hold: { handle, from } };
  };
  for (const part of parts) {
    const { listPath, outline, grips, path } = part;
    for (const { name, at } of grips) consider(part, name, at, () => path);
    if (listPath) outline.forEach((at, index) => consider(part, 'vertex', at, () => [...listPath, index]));
  }
  return target;
}

function sideHandle(part: Part, point: Point, reach: number, view: Viewport): Target | undefined {
  const from = sideHandles(part, view).find((middle) => distance(point, middle) < reach * 0.7);
  return from && { part, selects: part.path, hold: { handle: 'edge', from } };
}

function lineAt(sheet: Sheet, point: Point, reach: number): Target | undefined {
  const pixel = sheet.view.toScreen(point);
  const glyph = sheet.loads.find(({ area }) => encloses(area, pixel));
  const part =
    sheet.parts.find(({ outline, closed }) => !closed && nearestOnLine(point, outline, false, reach)) ??
    (glyph && sheet.partAt([...sheet.path, 'loads', glyph.id]));
  const from = part?.outline[0];
  return from && { part, selects: part.path, hold: { handle: 'whole', from } };
}

function areaAt(sheet: Sheet, point: Point, reach: number): Target | undefined {
  const part = sheet.parts.find(({ outline, closed }) => closed && encloses(outline, point));
  const { bodies } = sheet;
  const index = bodies?.bodies.findIndex(({ outline }) => encloses(outline, point)) ?? -1;
  const body = bodies && index >= 0 ? { figureId: bodies.id, index } : undefined;
  const tip = tipAt(sheet, point, reach);
  const hold = part?.shift && { handle: 'whole', from: part.outline[0]! };
  return part || body || tip ? { part, selects: part?.path, hold, body, tip } : undefined;
}

function tipAt({ overlays }: Sheet, point: Point, reach: number): string | undefined {
  let tip: string | undefined;
  let cell: string | undefined;
  for (const { shapes, scale } of overlays) {
    for (const shape of shapes) {
      if (shape.shape === 'raster') {
        const column = Math.floor((point[0] - shape.origin[0]) / shape.cellSize);
        const row = Math.floor((point[1] - shape.origin[1]) / shape.cellSize);
        const value =
          column >= 0 && column < shape.columns ? shape.values[row * shape.columns + column] : null;
        if (typeof value === 'number' && scale)
          cell = `${scale.title} ${scaleText(value, scale, display.system, true)}`;
      } else if (shape.shape === 'marker') {
        if (shape.value !== undefined && distance(point, shape.at) < reach) tip = shape.value.toFixed(3);
      } else if (shape.tip) {
        const hit = nearestOnLine(point, shape.points, false, reach);
        if (hit) [tip, reach] = [shape.tip, hit.distance];
      }
    }
  }
  return tip ?? cell;
}
