import type { Quantity } from '@berm/units';

/** `[x, y]` in metres, y up; on a chart, in the quantities of its axes. */
export type Point = readonly [number, number];

/** What a result draws. Figures say what things are; whoever displays them chooses colours and line weights. */
export type Figure = OverlayFigure | ChartFigure | FreeBodyFigure;

/** Shapes to draw over a section of the model. */
export interface OverlayFigure {
  readonly kind: 'overlay';
  readonly id: string;
  readonly title: string;
  readonly section: string;
  /** Whether it is drawn before anyone asks for it. */
  readonly shown: boolean;
  /** Explains the `value` of its shapes. Low values are the dangerous ones. */
  readonly scale?: { readonly title: string; readonly min: number; readonly max: number };
  readonly shapes: readonly Shape[];
}

export type ShapeRole =
  'critical' | 'alternative' | 'rejected' | 'sliding-mass' | 'construction' | 'thrust' | 'support' | 'water';

export type Shape = LineShape | MarkerShape | RasterShape;

export interface LineShape {
  readonly shape: 'polyline' | 'polygon';
  readonly role: ShapeRole;
  readonly points: readonly Point[];
  /** Colours the line on the figure's scale. */
  readonly value?: number;
  /** Shown when the line is pointed at. */
  readonly tip?: string;
}

export interface MarkerShape {
  readonly shape: 'marker';
  readonly role: ShapeRole;
  readonly at: Point;
  readonly label?: string;
  readonly value?: number;
}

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
}

export interface Series {
  readonly title: string;
  readonly style: 'line' | 'dashed' | 'markers';
  readonly points: readonly Point[];
}

export interface ChartFigure {
  readonly kind: 'chart';
  readonly id: string;
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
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
