import type { Point } from './figure.ts';
import type { Segment } from './plane.ts';

/** A label's size and the places for its centre, best first, all in pixels. */
export interface LabelRequest {
  readonly width: number;
  readonly height: number;
  readonly places: readonly Point[];
  /** It is left out rather than struck through. */
  readonly isDispensable?: boolean;
}

/** In pixels. Left of `left` lies an axis, which would hide a label. */
export interface LabelSheet {
  readonly width: number;
  readonly height: number;
  readonly left?: number;
}

/** More would not be legible on one sheet. */
const MOST_LABELS = 300;

/**
 * Gives each label, in order of importance, the first free place on the sheet that none of `lines` strikes through, or
 * else its first free place. One that has none is left out.
 */
export function placeLabels<Label extends LabelRequest>(
  labels: readonly Label[],
  sheet: LabelSheet,
  lines: readonly Segment[] = [],
): (Label & { readonly at: Point })[] {
  const placed: (Label & { at: Point })[] = [];
  for (const label of labels) {
    const isOnSheet = ([x, y]: Point): boolean =>
      x - label.width / 2 >= (sheet.left ?? 0) &&
      x + label.width / 2 <= sheet.width &&
      Math.abs(y - sheet.height / 2) <= (sheet.height - label.height) / 2;
    const isFree = ([x, y]: Point): boolean =>
      placed.every(
        (other) =>
          Math.abs(x - other.at[0]) >= (label.width + other.width) / 2 ||
          Math.abs(y - other.at[1]) >= (label.height + other.height) / 2,
      );
    const free = label.places.filter((place) => isOnSheet(place) && isFree(place));
    const at =
      free.find((place) => !lines.some((line) => strikes(line, place, label))) ??
      (label.isDispensable ? undefined : free[0]);
    if (at) placed.push({ ...label, at });
    if (placed.length === MOST_LABELS) break;
  }
  return placed;
}

/** A segment and a box meet unless an axis of the box, or the segment's normal, parts them. */
function strikes([a, b]: Segment, [x, y]: Point, { width, height }: LabelRequest): boolean {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const [offX, offY] = [a[0] + b[0] - 2 * x, a[1] + b[1] - 2 * y];
  return (
    Math.abs(offX) < width + Math.abs(dx) &&
    Math.abs(offY) < height + Math.abs(dy) &&
    Math.abs(offX * dy - offY * dx) <= width * Math.abs(dy) + height * Math.abs(dx)
  );
}
