import type { Note, Point, ShapeRole } from './figure.ts';

/** East, north and up, in metres. */
export type SpacePoint = readonly [number, number, number];

/** The compass bearing from which something is seen, and the height of the eye. Degrees. */
export interface Bearings {
  readonly bearing: number;
  readonly elevation: number;
}

/** What can be turned on a screen. Its `view` is the first. */
export type Solid = ConvexBody | Terrain;

/** A convex body, with lines and lettering about it. */
export interface ConvexBody {
  readonly kind?: undefined;
  readonly view: Bearings;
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

/** A piece of ground with a slide in it, on a grid in plan. Places are in metres from its middle. */
export interface Terrain {
  readonly kind: 'terrain';
  readonly view: Bearings;
  /** East and north of the first node, and from one node to the next in a row, and from row to row. */
  readonly first: Point;
  readonly step: Point;
  readonly rowStep: Point;
  /** The nodes in a row. */
  readonly columns: number;
  /** Of the ground at each node, row by row. `null` where there is none. */
  readonly levels: readonly (number | null)[];
  /** Of the slide at each node. It falls through 0 at the rim. */
  readonly depths: readonly number[];
  /** From tail to tip, the way that it slides. */
  readonly arrow: readonly [SpacePoint, SpacePoint];
}
