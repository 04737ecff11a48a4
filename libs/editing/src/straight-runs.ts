import { between, distance, nearestOnSegment, type Point } from '@berm/drawing';
import { type Edit, tidyPoint } from './edit.ts';
import { meet, nodedAround, type Regions } from './shared-vertices.ts';

/** A run ends after this many points, so that a drag stays quick on a finely sampled line. */
const MOST_IN_A_RUN = 100;

interface Move {
  readonly from: Point;
  readonly to: Point;
}

/** The points that one side joins to a point. */
type Neighbours = (at: Point) => Point[];

/**
 * As `moveSharedVertex`, but the points of each straight run that leaves the vertex stay on that run. Where a
 * boundary ends on it, the point slides along that boundary, so that a layer keeps its level and its dip. A run
 * that would no longer meet such a boundary is left to bend. Paths start at the region's id.
 */
export function moveVertexStraight(regions: Regions, from: Point, to: Point): Edit[] {
  const entries = Object.entries(regions);
  const neighbours: Neighbours = (at) =>
    entries
      .flatMap(([id, { polygon }]) => {
        const ring = nodedAround(polygon, at, regions, id);
        const index = ring.findIndex((vertex) => meet(vertex, at));
        return index < 0 ? [] : [ring.at(index - 1)!, ring[(index + 1) % ring.length]!];
      })
      .filter(
        (point, index, all) => !meet(point, at) && all.findIndex((each) => meet(each, point)) === index,
      );
  const moves = movesOf({ from, to }, neighbours);

  return entries.flatMap(([id, { polygon }]) => {
    const noded = moves.reduce((ring, move) => nodedAround(ring, move.from, regions, id), polygon);
    return editsOf([id, 'polygon'], noded, moves, noded.length !== polygon.length);
  });
}

/** The same for a vertex of an open line, whose path is given. */
export function moveLineVertexStraight(
  path: Edit['path'],
  line: readonly Point[],
  index: number,
  to: Point,
): Edit[] {
  const from = line[index]!;
  const neighbours: Neighbours = (at) => {
    const place = line.indexOf(at);
    return [line[place - 1], line[place + 1]].filter((point): point is Point => !!point && !meet(point, at));
  };
  const moves = movesOf({ from, to }, neighbours);
  return line.flatMap((vertex, place) => {
    const move = moves.find((each) => each.from === vertex);
    return move ? [{ path: [...path, place], value: move.to }] : [];
  });
}

/** Vertices are written one by one where they can be, so that a colleague's edit of another is kept. */
function editsOf(
  path: Edit['path'],
  ring: readonly Point[],
  moves: readonly Move[],
  isWhole: boolean,
): Edit[] {
  const moved = ring.map((vertex) => moves.find(({ from }) => meet(from, vertex))?.to ?? vertex);
  if (isWhole) return [{ path, value: moved }];
  return moved.flatMap((value, index) => (value === ring[index] ? [] : [{ path: [...path, index], value }]));
}

function movesOf(move: Move, neighbours: Neighbours): Move[] {
  const followers = neighbours(move.from).flatMap((first) =>
    follow(runThrough(move.from, first, neighbours), move, neighbours),
  );
  return [move, ...followers.filter(({ from, to }) => distance(from, to) > 0)];
}

/** The points after `start` that lie in one line with it, up to and with the corner at which the line ends. */
function runThrough(start: Point, first: Point, neighbours: Neighbours): Point[] {
  const run = [first];
  while (run.length < MOST_IN_A_RUN) {
    const last = run.at(-1)!;
    const next = neighbours(last).find(
      (end) => distance(start, end) > distance(start, last) && run.every((point) => isOn(point, start, end)),
    );
    if (!next) break;
    run.push(next);
  }
  return run;
}

/** Where the inner points of a run go, or nothing if they cannot all stay on it in order. */
function follow(run: readonly Point[], { from, to }: Move, neighbours: Neighbours): Move[] {
  const end = run.at(-1)!;
  const inner = run.slice(0, -1);
  const shareBefore = (point: Point): number => distance(from, point) / distance(from, end);

  const anchors = [{ before: 0, after: 0 }];
  for (const point of inner) {
    const branches = neighbours(point).filter((other) => !isOn(other, from, end));
    if (branches.length === 0) continue;
    const after = shareAtCrossing(to, end, point, branches[0]!);
    const place = between(to, end, after);
    const isKept = (branch: Point): boolean =>
      !meet(place, branch) && (isOn(place, point, branch) || isOn(point, place, branch));
    if (!(after > anchors.at(-1)!.after && after < 1 && branches.every(isKept))) return [];
    anchors.push({ before: shareBefore(point), after });
  }
  anchors.push({ before: 1, after: 1 });

  // Plain points keep their share of the way between the boundaries on either side.
  const moves = inner.map((point): Move => {
    const share = shareBefore(point);
    const next = anchors.findIndex(({ before }) => before >= share);
    const [a, b] = [anchors[next - 1]!, anchors[next]!];
    const after = a.after + ((b.after - a.after) * (share - a.before)) / (b.before - a.before);
    return { from: point, to: tidyPoint(between(to, end, after)) };
  });
  const places = [to, ...moves.map((move) => move.to), end];
  return places.some((place, index) => index > 0 && meet(place, places[index - 1]!)) ? [] : moves;
}

/** How far from `a` to `b` the line through `c` and `d` crosses. It is not finite if they are parallel. */
function shareAtCrossing(a: Point, b: Point, c: Point, d: Point): number {
  const [dx, dy] = [d[0] - c[0], d[1] - c[1]];
  return ((c[0] - a[0]) * dy - (c[1] - a[1]) * dx) / ((b[0] - a[0]) * dy - (b[1] - a[1]) * dx);
}

function isOn(point: Point, from: Point, to: Point): boolean {
  return meet(point, nearestOnSegment(point, from, to));
}
