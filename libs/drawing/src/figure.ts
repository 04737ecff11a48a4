import type { Quantity } from '@berm/units';
import type { Solid } from './space-figure.ts';

/** `[x, y]` in metres, y up; on a chart, in the quantities of its axes. */
export type Point = readonly [number, number];

/** What a result draws. Figures say what things are; whoever displays them chooses colours and line weights. */
export type Figure = OverlayFigure | DetailFigure | ChartFigure | FreeBodyFigure;

/** Shapes to draw over a section of the model. */
export interface OverlayFigure {
  readonly kind: 'overlay';
  readonly id: string;
  readonly title: string;
  readonly section: string;
  /** Whether it is drawn before anyone asks for it. */
  readonly shown: boolean;
  /** Explains the `value` of its shapes. Low values are the dangerous ones. */
  readonly scale?: ColourScale;
  /** Reshaped ground and works lie under all else, in that order, and go with every other overlay into a report. */
  readonly backdrop?: 'ground' | 'works';
  /** It shows one stage of construction, in one run through them or in all. Of a `layer`, one is drawn at a time. */
  readonly step?: {
    readonly layer: string;
    readonly stage: number;
    readonly title: string;
    readonly run?: string;
    /** Its stages are trial factors. A report draws the last, and of the others only those that are `key`. */
    readonly trial?: 'key' | 'other';
    /** Its stages are different diagrams of one state. */
    readonly isDiagram?: boolean;
  };
  /** One overlay of a result holds the mesh for all. */
  readonly mesh?: DrawnMesh;
  /** What is drawn on that mesh, under the shapes. `drawnOnMesh` turns it into shapes. */
  readonly onMesh?: MeshLayer;
  /** The water as its stage leaves it, to be drawn in place of the section's own. */
  readonly water?: { readonly table: readonly Point[]; readonly ponds: readonly (readonly Point[])[] };
  /** The part of the section that a report shows, where the whole would make it too small. */
  readonly focus?: {
    readonly left: number;
    readonly right: number;
    readonly bottom: number;
    readonly top: number;
  };
  readonly shapes: readonly Shape[];
}

/** `min` is at the dangerous end of the colours, so it is the greater where high values are the worse. */
export interface ColourScale {
  readonly title: string;
  readonly min: number;
  readonly max: number;
  /** Its bands are equally wide. */
  readonly isEven?: boolean;
  readonly quantity?: Quantity;
}

export interface DrawnMesh {
  readonly points: readonly Point[];
  /** Three indices of points for each triangle. */
  readonly triangles: readonly number[];
}

/** A value at each point of a mesh: `offset + unit·count`. Whole counts keep a result small. */
export interface MeshValues {
  readonly offset: number;
  readonly unit: number;
  readonly counts: readonly number[];
}

export type MeshLayer =
  | { readonly draw: 'edges' }
  /** It is left blank where `within` is negative. */
  | { readonly draw: 'colours'; readonly values: MeshValues; readonly within?: MeshValues }
  /** The greatest vector is drawn `length` metres long. */
  | {
      readonly draw: 'deformed' | 'vectors';
      readonly x: MeshValues;
      readonly y: MeshValues;
      readonly length: number;
    };

/** A drawing to scale that stands by itself, such as that of a wall's bars. */
export interface DetailFigure {
  readonly kind: 'detail';
  readonly id: string;
  readonly title: string;
  readonly shapes: readonly (LineShape | MarkerShape)[];
  /** Explains the `value` of its shapes. Low values are the dangerous ones. */
  readonly scale?: OverlayFigure['scale'];
  /** It is a diagram or a view, from which no length can be measured. */
  readonly isUnscaled?: boolean;
  /** The body of which `shapes` is one view, for a screen on which it can be turned. */
  readonly solid?: Solid;
}

export type ShapeRole =
  | 'critical'
  | 'alternative'
  | 'rejected'
  | 'sliding-mass'
  | 'construction'
  | 'thrust'
  | 'support'
  | 'water'
  | 'structure'
  | 'hidden'
  | 'tendon'
  | 'bar'
  | 'dimension'
  | 'grid'
  | 'ground'
  | 'cut'
  | 'fill'
  | 'earth-pressure'
  | 'water-pressure'
  | 'reaction'
  | 'force'
  | 'cut-off'
  | 'mesh'
  | 'movement'
  | 'equipotential'
  | 'flow-line';

export type Shape = LineShape | MarkerShape | RasterShape;

export interface LineShape {
  readonly shape: 'polyline' | 'polygon';
  readonly role: ShapeRole;
  readonly points: readonly Point[];
  /** Colours the line on the figure's scale. */
  readonly value?: number;
  /** The id of the material that fills it. */
  readonly material?: string;
  /** Shown when the line is pointed at. */
  readonly tip?: string;
}

export interface MarkerShape {
  readonly shape: 'marker';
  readonly role: ShapeRole;
  readonly at: Point;
  readonly label?: string;
  readonly value?: number;
  /** Small lettering at the point, in place of a dot. */
  readonly note?: Note;
}

/** Words, and numbers that are to be shown in the reader's units. */
export type Note = readonly (
  string | { readonly value: number; readonly quantity: Quantity; readonly bare?: boolean }
)[];

/** Square cells coloured on the figure's scale, row by row upward from `origin`; `null` is left blank. */
export interface RasterShape {
  readonly shape: 'raster';
  readonly origin: Point;
  readonly cellSize: number;
  readonly columns: number;
  readonly values: readonly (number | null)[];
}

export interface Axis {
  readonly title: string;
  readonly quantity: Quantity;
  /** The names of rows 0, 1, 2… of an upright axis that has no numbers. */
  readonly rows?: readonly string[];
}

export interface Series {
  readonly title: string;
  /** A number that ends the title, in the reader's units. */
  readonly titleValue?: { readonly value: number; readonly quantity: Quantity };
  readonly style: 'line' | 'dashed' | 'markers' | 'bars';
  /** Each bar runs from `base` to its point: sideways where the upright axis has rows, and otherwise upward. */
  readonly bars?: { readonly base: number; readonly thickness: number };
  readonly points: readonly Point[];
}

export interface ChartFigure {
  readonly kind: 'chart';
  readonly id: string;
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  /** The paths of the entities whose ids its titles quote. */
  readonly related?: readonly (readonly (string | number)[])[];
}

/** A force per metre run, in kN/m, with its point of application. */
export interface BodyForce {
  readonly title: string;
  readonly symbol: string;
  readonly at: Point;
  readonly force: Point;
}

export interface FreeBody {
  readonly title: string;
  readonly outline: readonly Point[];
  /** Laid head to tail, these form the body's force polygon. */
  readonly forces: readonly BodyForce[];
}

/** Bodies that lie in a section, such as slices. Picking one shows the forces on it. */
export interface FreeBodyFigure {
  readonly kind: 'free-bodies';
  readonly id: string;
  readonly title: string;
  readonly section: string;
  readonly bodies: readonly FreeBody[];
}
