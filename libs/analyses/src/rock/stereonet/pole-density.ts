import { clipLine, dot, type Point, type SpacePoint } from '@berm/drawing';
import { contours } from 'd3-contour';

/** The cosine of the half-angle of a cone that covers 1 % of the hemisphere. */
const COUNTING_CONE = 0.99;
const NODES = 73;
/** The grid runs a little past the rim, so that contours reach it. */
const GRID_REACH = 1.06;
const CELL = (2 * GRID_REACH) / NODES;
const RIM_SIDES = 72;

/** The line at a point of an equal-area net of radius 1. */
function lineAt([x, y]: Point): SpacePoint {
  const square = x * x + y * y;
  const level = Math.sqrt(Math.max(2 - square, 0));
  return [x * level, y * level, square - 1];
}

/** The share of the poles within 1 % of the hemisphere about a line. A cone at the rim comes in again opposite. */
export function densityAt(poles: readonly SpacePoint[], line: SpacePoint): number {
  let count = 0;
  for (const pole of poles) if (Math.abs(dot(pole, line)) >= COUNTING_CONE) count++;
  return count / poles.length;
}

/** For each level of density, the lines of its contours. Counting is on the sphere, whichever net they are drawn on. */
export function densityContours(poles: readonly SpacePoint[], levels: readonly number[]): SpacePoint[][][] {
  const onNet = ([column, row]: readonly number[]): Point => [
    column! * CELL - GRID_REACH,
    row! * CELL - GRID_REACH,
  ];
  const counted = Array.from({ length: NODES * NODES }, (_, node) =>
    densityAt(poles, lineAt(onNet([(node % NODES) + 0.5, Math.floor(node / NODES) + 0.5]))),
  );
  const densities = counted.map((_, node) => smoothedAt(counted, node));
  const rim = Array.from({ length: RIM_SIDES }, (_, side) => {
    const angle = (2 * Math.PI * side) / RIM_SIDES;
    return ([x, y]: Point): number => 1 - x * Math.cos(angle) - y * Math.sin(angle);
  });
  const tracer = contours().size([NODES, NODES]);
  return levels.map((level) =>
    tracer
      .contour(densities, level)
      .coordinates.flat()
      .flatMap((loop) => clipLine(loop.map(onNet), ...rim))
      .map((line) => line.map(lineAt)),
  );
}

/** Counts go in whole poles, so their contours are ragged until each node is blended with its neighbours. */
function smoothedAt(counts: readonly number[], node: number): number {
  const [column, row] = [node % NODES, Math.floor(node / NODES)];
  if (Math.min(column, row) === 0 || Math.max(column, row) === NODES - 1) return counts[node]!;
  let sum = 0;
  for (const up of [-1, 0, 1])
    for (const across of [-1, 0, 1])
      sum += (2 - Math.abs(up)) * (2 - Math.abs(across)) * counts[node + up * NODES + across]!;
  return sum / 16;
}
