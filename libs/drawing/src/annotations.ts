import type { LineShape, MarkerShape, Note, Point, Shape, ShapeRole } from './figure.ts';
import { between, distance } from './plane.ts';

export type DrawnShape = LineShape | MarkerShape;

export function polyline(role: ShapeRole, ...points: readonly Point[]): LineShape {
  return { shape: 'polyline', role, points };
}

export function polygon(role: ShapeRole, points: readonly Point[]): LineShape {
  return { shape: 'polygon', role, points };
}

export function note(role: ShapeRole, at: Point, ...parts: Note): MarkerShape {
  return { shape: 'marker', role, at, note: parts };
}

/** A circle as a polygon. */
export function ring(role: ShapeRole, [x, y]: Point, radius: number, corners: number): LineShape {
  const angles = Array.from({ length: corners }, (_, index) => (2 * Math.PI * index) / corners);
  return polygon(
    role,
    angles.map((angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]),
  );
}

export function arrow(role: ShapeRole, tail: Point, tip: Point, headLength: number): LineShape {
  const share = Math.min(0.5, headLength / (distance(tail, tip) || 1));
  const [dx, dy] = [share * (tail[0] - tip[0]), share * (tail[1] - tip[1])];
  const barb = (side: number): Point => [tip[0] + dx + side * dy, tip[1] + dy - side * dx];
  return polyline(role, tail, tip, barb(0.3), tip, barb(-0.3));
}

/** A dimension line between two points, with oblique ticks, and its length lettered at an offset from its middle. */
export function dimension(from: Point, to: Point, tick: number, [dx, dy]: Point): DrawnShape[] {
  const length = distance(from, to);
  if (length < 1e-3) return [];
  const tickAt = ([x, y]: Point): LineShape =>
    polyline('dimension', [x - tick, y - tick], [x + tick, y + tick]);
  const [x, y] = between(from, to);
  return [
    polyline('dimension', from, to),
    tickAt(from),
    tickAt(to),
    note('dimension', [x + dx, y + dy], { value: length, quantity: 'length', bare: true }),
  ];
}

/** The same shapes with every point moved. */
export function placeShapes(shapes: readonly DrawnShape[], place: (point: Point) => Point): DrawnShape[] {
  return shapes.map((shape) =>
    shape.shape === 'marker'
      ? { ...shape, at: place(shape.at) }
      : { ...shape, points: shape.points.map(place) },
  );
}

export function pointsOf(shapes: readonly Shape[]): Point[] {
  const points: Point[] = [];
  for (const shape of shapes) {
    if (shape.shape === 'marker') points.push(shape.at);
    else if (shape.shape !== 'raster') for (const point of shape.points) points.push(point);
  }
  return points;
}
