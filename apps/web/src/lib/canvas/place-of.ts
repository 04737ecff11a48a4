import type { Place } from '$lib/live/editor.ts';
import { entityAt } from '$lib/live/selection.svelte.ts';
import { between, type Point, widestSpan } from '@berm/drawing';
import { valueAt } from '@berm/fields';
import type { Sheet } from './sheet.svelte.ts';

/** Where on the drawing a place lies: at its own point, at the vertex that it names, or in the middle of its entity. */
export function placeOf(sheet: Sheet, { path = [], at }: Place): Point | undefined {
  if (at) return at;
  const part = sheet.partAt(entityAt(sheet.editor.shown, path));
  if (!part) return undefined;
  const { outline, listPath, closed, grips } = part;
  const vertex = listPath && path.length > listPath.length && valueAt(outline, [path[listPath.length]!]);
  if (vertex) return vertex as Point;
  const span = closed ? widestSpan(outline) : undefined;
  if (span) return between(...span);
  const middle = (outline.length - 1) / 2;
  return outline.length > 0
    ? between(outline[Math.floor(middle)]!, outline[Math.ceil(middle)]!)
    : grips[0]?.at;
}
