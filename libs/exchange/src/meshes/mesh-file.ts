import type { Vector } from '../dxf/records.ts';
import type { DrawingUnit } from '../importing/choices.ts';

/** The corners of a face in order, as x, y, z in the file's own unit. */
export type Face = readonly Vector[];

export interface MeshSurface {
  readonly name: string;
  readonly faces: readonly Face[];
  /** How many faces the file marks as no part of the surface. */
  readonly invisible?: number;
}

/** The surfaces of a file of faces, before any choice is made. */
export interface MeshFile {
  readonly surfaces: readonly MeshSurface[];
  readonly unit?: DrawingUnit | undefined;
  /** Given if the file states one for its levels. */
  readonly levelUnit?: DrawingUnit | undefined;
  /** Whether the format says that z is up. */
  readonly isZUp: boolean;
}
