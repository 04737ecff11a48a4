import type { Point } from '@berm/drawing';
import type { DrawingData } from '../dxf/drawing-data.ts';
import type { LayerRole } from '../importing/choices.ts';

/** A line in metres. A closed one ends where it starts. */
export interface DrawnLine {
  readonly points: readonly Point[];
  /** The other loops of a hatch. */
  readonly islands?: readonly (readonly Point[])[];
  /** Given if the line is one arc of a circle. */
  readonly centre?: Point;
}

export interface LineLayer {
  readonly name: string;
  readonly count: number;
  /** Its role, where the file's own layout tells it. */
  readonly role?: LayerRole;
  /** It is costly for a crowded layer. */
  lines(): readonly DrawnLine[];
}

/** Lines by layer, from a drawing or a table, on their way to becoming a section. */
export interface Linework {
  readonly layers: readonly LineLayer[];
  readonly texts: readonly { readonly text: string; readonly at: Point }[];
  readonly data?: DrawingData;
  /** Whether the lines that picture the data are still as Berm drew them. */
  readonly isDataInPlace?: boolean;
}

/** A line of a layer that is used. */
export interface Boundary extends DrawnLine {
  readonly layer: string;
  readonly role: LayerRole;
}

export function isClosed({ points }: DrawnLine): boolean {
  const [first, last] = [points[0]!, points.at(-1)!];
  return points.length > 3 && first[0] === last[0] && first[1] === last[1];
}

export function loopsOf({ points, islands = [] }: DrawnLine): (readonly Point[])[] {
  return [points, ...islands];
}
