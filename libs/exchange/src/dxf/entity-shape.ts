import { cross } from '@berm/drawing';
import { arcPoints, bulgedPoints, ellipsePoints, radians, sweepBetween, TURN } from './arcs.ts';
import { hatchLoops } from './hatches.ts';
import type { DxfRecord, Vector } from './records.ts';
import { splinePoints } from './splines.ts';
import { apply, compose, normalOf, objectPlane, type Transform } from './transform.ts';

const IS_CLOSED = 1;
const IS_3D = 8;
const IS_MESH = 16 | 64;
const IS_SPLINE_FRAME = 16;

interface Reader {
  /** Whether its coordinates are in its own plane, rather than the world's. */
  isPlanar(entity: DxfRecord): boolean;
  loops(entity: DxfRecord): Vector[][];
}

const planar = (loops: Reader['loops']): Reader => ({ isPlanar: () => true, loops });
const spatial = (loops: Reader['loops']): Reader => ({ isPlanar: () => false, loops });
const isClosed = (entity: DxfRecord): boolean => (entity.number(70) & IS_CLOSED) !== 0;

const READERS = new Map<string, Reader>([
  ['LINE', spatial((line) => [[line.vector(10), line.vector(11)]])],
  ['LWPOLYLINE', planar((line) => [bulgedPoints(line.split(10), isClosed(line), line.number(38))])],
  ['POLYLINE', { isPlanar: (line) => !(line.number(70) & IS_3D), loops: (line) => [polylinePoints(line)] }],
  ['CIRCLE', planar((circle) => [arcPoints(circle.vector(10), circle.number(40), 0, TURN)])],
  ['ARC', planar((arc) => [partOfCircle(arc)])],
  ['ELLIPSE', spatial((ellipse) => [partOfEllipse(ellipse)])],
  ['SPLINE', spatial((spline) => [splinePoints(spline, spline.number(71), spline.numbers(41))])],
  ['HATCH', planar(hatchLoops)],
]);

export function isLinework(entity: DxfRecord): boolean {
  return READERS.has(entity.type) && !(entity.type === 'POLYLINE' && entity.number(70) & IS_MESH);
}

export interface EntityShape {
  /** One line, or all the loops of a hatch. One that is closed ends where it starts. */
  readonly loops: Vector[][];
  /** The centre of an arc that is still circular where it is placed. */
  readonly centre?: Vector;
}

/** The points, in the drawing's coordinates, of an entity that is linework. */
export function entityShape(entity: DxfRecord, placement: Transform): EntityShape {
  const reader = READERS.get(entity.type)!;
  const transform = reader.isPlanar(entity) ? compose(placement, objectPlane(entity)) : placement;
  const loops = reader.loops(entity).map((loop) => loop.map((point) => apply(transform, point)));
  if (loops.some((loop) => loop.some((point) => !point.every(Number.isFinite))))
    throw entity.fault('has a point that is not finite');

  const [across, up] = [Math.hypot(...transform[0]), Math.hypot(...transform[1])];
  const isCircular = ['ARC', 'CIRCLE'].includes(entity.type) && Math.abs(across - up) < 1e-9 * across;
  return { loops, centre: isCircular ? apply(transform, entity.vector(10)) : undefined };
}

function polylinePoints(line: DxfRecord): Vector[] {
  const vertices = line.parts.filter((vertex) => !(vertex.number(70) & IS_SPLINE_FRAME));
  if (!(line.number(70) & IS_3D)) return bulgedPoints(vertices, isClosed(line), line.number(30));
  return [...vertices, ...vertices.slice(0, isClosed(line) ? 1 : 0)].map((vertex) => vertex.vector(10));
}

function partOfCircle(arc: DxfRecord): Vector[] {
  const [start, end] = [radians(arc.number(50)), radians(arc.number(51))];
  return arcPoints(arc.vector(10), arc.number(40), start, sweepBetween(start, end));
}

function partOfEllipse(ellipse: DxfRecord): Vector[] {
  const major = ellipse.vector(11);
  const [x, y, z] = cross(normalOf(ellipse), major);
  const ratio = ellipse.number(40, 1);
  const start = ellipse.number(41);
  const sweep = sweepBetween(start, ellipse.number(42, TURN));
  return ellipsePoints(ellipse.vector(10), major, [x * ratio, y * ratio, z * ratio], start, sweep);
}
