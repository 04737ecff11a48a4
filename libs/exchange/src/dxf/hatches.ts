import { arcPoints, bulgedPoints, ellipsePoints, radians, sweepBetween } from './arcs.ts';
import type { DxfRecord, Vector } from './records.ts';
import { splinePoints } from './splines.ts';

const IS_POLYLINE = 2;
const IS_TEXT_BOX = 8;
const Edge = { line: 1, arc: 2, ellipse: 3, spline: 4 } as const;

/** The closed loops that bound a hatch, islands included, in its own plane. */
export function hatchLoops(hatch: DxfRecord): Vector[][] {
  const elevation = hatch.number(30);
  // The pattern's data, from code 75 on, uses the same codes as the loops.
  const paths = hatch.split(92, 75).filter((path) => !(path.number(92) & IS_TEXT_BOX));
  return paths.map((path) => {
    if (path.number(92) & IS_POLYLINE) return bulgedPoints(path.split(10), true, elevation);
    const loop = joined(path.split(72).map(edgePoints));
    return [...loop, ...loop.slice(0, 1)].map(([x, y]): Vector => [x, y, elevation]);
  });
}

function edgePoints(edge: DxfRecord): Vector[] {
  const type = edge.number(72);
  if (type === Edge.line) return [edge.vector(10), edge.vector(11)];
  if (type === Edge.spline) return splinePoints(edge, edge.number(94), edge.numbers(42));

  // The angles of a clockwise edge are measured clockwise.
  const sense = edge.number(73, 1) === 0 ? -1 : 1;
  const [start, end] = [radians(edge.number(50)), radians(edge.number(51))];
  if (type === Edge.arc)
    return arcPoints(edge.vector(10), edge.number(40), sense * start, sense * sweepBetween(start, end));
  if (type !== Edge.ellipse) throw edge.fault(`has an edge of the unknown type ${type}`);

  const [x, y] = edge.point(11);
  const ratio = edge.number(40, 1);
  const parameter = (angle: number): number => Math.atan2(Math.sin(angle), ratio * Math.cos(angle));
  const sweep = sweepBetween(parameter(start), parameter(end));
  return ellipsePoints(
    edge.vector(10),
    [x, y, 0],
    [-y * ratio, x * ratio, 0],
    sense * parameter(start),
    sense * sweep,
  );
}

/** Some programs write an edge against the direction of its loop. */
function joined(edges: readonly Vector[][]): Vector[] {
  const gap = (a: Vector, b: Vector): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const [first = [], ...rest] = edges.filter((edge) => edge.length > 1);
  const reach = (end: Vector): number => Math.min(gap(end, rest[0]![0]!), gap(end, rest[0]!.at(-1)!));
  const loop = rest[0] && reach(first[0]!) < reach(first.at(-1)!) - 1e-9 ? first.toReversed() : first;
  for (const edge of rest) {
    const isBackward = gap(loop.at(-1)!, edge.at(-1)!) < gap(loop.at(-1)!, edge[0]!);
    for (const point of isBackward ? edge.toReversed() : edge) loop.push(point);
  }
  return loop;
}
