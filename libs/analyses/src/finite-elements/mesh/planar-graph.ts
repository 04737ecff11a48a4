import { crossing, distance, nearestOnSegment, type Point } from '@berm/drawing';
import { checkCornerCount } from './mesh-limits.ts';

/** Points this close to each other or to a line lie on it. It is a few times the rounding of a frame. Metres. */
export const MEETS_WITHIN = 2e-5;

/** Bending a line through a point near it can bring it near another, so lines are split more than once. */
const MOST_PASSES = 8;

/** A straight line that element edges must follow. */
export interface MeshLine {
  readonly from: Point;
  readonly to: Point;
  /** It parts the ground from what is outside. */
  readonly isOutline?: boolean;
}

export interface GraphEdge {
  readonly from: number;
  readonly to: number;
  readonly isOutline: boolean;
}

/** Edges that meet only at their ends. */
export interface PlanarGraph {
  readonly points: readonly Point[];
  readonly edges: readonly GraphEdge[];
}

/** Splits lines where they cross, touch or overlap, and at the pins that lie on them. Of points that meet, the first stays. */
export function planarGraph(lines: readonly MeshLine[], pins: readonly Point[]): PlanarGraph {
  const vertices = new Vertices();
  let edges = distinct([
    ...lines.map(({ from, to, isOutline = false }) => ({
      from: vertices.at(from),
      to: vertices.at(to),
      isOutline,
    })),
  ]);
  let loose = pins.map((pin) => vertices.at(pin));
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const stops = stopsOn(
      [...edges, ...loose.map((at) => ({ from: at, to: at, isOutline: false }))],
      vertices,
    );
    if (stops.size === 0) break;
    edges = distinct(edges.flatMap((edge) => piecesOf(edge, stops.get(edge), vertices.points)));
    loose = [];
  }
  return { points: vertices.points, edges };
}

/** The vertices that lie within each edge. A sweep in x finds the pairs of edges that may meet. */
function stopsOn(edges: readonly GraphEdge[], vertices: Vertices): Map<GraphEdge, Set<number>> {
  const { points } = vertices;
  const stops = new Map<GraphEdge, Set<number>>();
  const stop = (edge: GraphEdge, vertex: number): boolean => {
    if (vertex === edge.from || vertex === edge.to || edge.from === edge.to) return false;
    const point = points[vertex]!;
    if (distance(point, nearestOnSegment(point, points[edge.from]!, points[edge.to]!)) > MEETS_WITHIN)
      return false;
    stops.set(edge, (stops.get(edge) ?? new Set<number>()).add(vertex));
    return true;
  };
  const spans = edges
    .map((edge) => {
      const ends = [points[edge.from]!, points[edge.to]!] as const;
      const [[ax, ay], [bx, by]] = ends;
      const [right, top] = [Math.max(ax, bx) + MEETS_WITHIN, Math.max(ay, by) + MEETS_WITHIN];
      return { edge, ends, left: Math.min(ax, bx), right, bottom: Math.min(ay, by), top };
    })
    .sort((a, b) => a.left - b.left);

  for (const [index, one] of spans.entries()) {
    for (let next = index + 1; next < spans.length && spans[next]!.left <= one.right; next++) {
      const other = spans[next]!;
      if (other.bottom > one.top || one.bottom > other.top) continue;
      const [a, b] = [one.edge, other.edge];
      const touches = [stop(a, b.from), stop(a, b.to), stop(b, a.from), stop(b, a.to)];
      if (touches.includes(true) || new Set([a.from, a.to, b.from, b.to]).size < 4) continue;
      const point = crossing(one.ends, other.ends);
      if (!point) continue;
      const vertex = vertices.at(point);
      stop(a, vertex);
      stop(b, vertex);
    }
  }
  return stops;
}

function piecesOf(edge: GraphEdge, stops: Set<number> | undefined, points: readonly Point[]): GraphEdge[] {
  if (!stops) return [edge];
  const along = (vertex: number): number => distance(points[edge.from]!, points[vertex]!);
  const chain = [edge.from, ...[...stops].sort((a, b) => along(a) - along(b)), edge.to];
  return chain.slice(1).map((to, index) => ({ from: chain[index]!, to, isOutline: edge.isOutline }));
}

function distinct(edges: readonly GraphEdge[]): GraphEdge[] {
  const byEnds = new Map<number, GraphEdge>();
  for (const edge of edges) {
    const key = edgeKey(edge.from, edge.to);
    if (edge.from !== edge.to && !byEnds.get(key)?.isOutline) byEnds.set(key, edge);
  }
  return [...byEnds.values()];
}

/** The same for both directions. */
export function edgeKey(from: number, to: number): number {
  return Math.min(from, to) * 2 ** 24 + Math.max(from, to);
}

class Vertices {
  readonly points: Point[] = [];
  readonly #columns = new Map<number, number[]>();

  /** The vertex that a point meets, which is new if there was none. */
  at(point: Point): number {
    const column = Math.round(point[0] / MEETS_WITHIN);
    for (const near of [column, column - 1, column + 1]) {
      const met = this.#columns
        .get(near)
        ?.find((each) => distance(this.points[each]!, point) <= MEETS_WITHIN);
      if (met !== undefined) return met;
    }
    checkCornerCount(this.points.push(point));
    if (!this.#columns.has(column)) this.#columns.set(column, []);
    this.#columns.get(column)!.push(this.points.length - 1);
    return this.points.length - 1;
  }
}
