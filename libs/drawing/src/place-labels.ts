import type { Point } from './figure.ts';

/** A label's size and the places for its centre, best first, all in pixels. */
export interface LabelRequest {
  readonly width: number;
  readonly height: number;
  readonly places: readonly Point[];
}

/** More would not be legible on one sheet. */
const MOST_LABELS = 300;

/** Gives each label, in order of importance, its first free place on the sheet. One that has none is left out. */
export function placeLabels<Label extends LabelRequest>(
  labels: readonly Label[],
  sheet: { readonly width: number; readonly height: number },
): (Label & { readonly at: Point })[] {
  const placed: (Label & { at: Point })[] = [];
  for (const label of labels) {
    const isOnSheet = ([x, y]: Point): boolean =>
      Math.abs(x - sheet.width / 2) <= (sheet.width - label.width) / 2 &&
      Math.abs(y - sheet.height / 2) <= (sheet.height - label.height) / 2;
    const isFree = ([x, y]: Point): boolean =>
      placed.every(
        (other) =>
          Math.abs(x - other.at[0]) >= (label.width + other.width) / 2 ||
          Math.abs(y - other.at[1]) >= (label.height + other.height) / 2,
      );
    const at = label.places.find((place) => isOnSheet(place) && isFree(place));
    if (at) placed.push({ ...label, at });
    if (placed.length === MOST_LABELS) break;
  }
  return placed;
}
