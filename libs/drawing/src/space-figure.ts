import type { Note, ShapeRole } from './figure.ts';

/** East, north and up, in metres. */
export type SpacePoint = readonly [number, number, number];

/** A convex body, with lines and lettering about it. */
export interface Solid {
  /** The compass bearing from which it is first seen, and the height of the eye. Degrees. */
  readonly view: { readonly bearing: number; readonly elevation: number };
  readonly faces: readonly {
    readonly role: ShapeRole;
    readonly title: string;
    readonly corners: readonly SpacePoint[];
  }[];
  readonly lines: readonly {
    readonly role: ShapeRole;
    readonly points: readonly SpacePoint[];
    readonly isArrow?: boolean;
  }[];
  readonly notes: readonly { readonly role: ShapeRole; readonly at: SpacePoint; readonly note: Note }[];
}
