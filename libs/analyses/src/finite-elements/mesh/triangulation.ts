import { boxOf, type Point } from '@berm/drawing';
import Delaunator from 'delaunator';
import { incircle, orient2d } from 'robust-predicates';
import { Constrainautor } from './constrainautor.js';
import { edgeKey, type GraphEdge, type PlanarGraph } from './planar-graph.ts';

export function nextEdge(edge: number): number {
  return edge % 3 === 2 ? edge - 2 : edge + 1;
}

export function previousEdge(edge: number): number {
  return edge % 3 === 0 ? edge + 2 : edge - 1;
}

export function triangleOf(edge: number): number {
  return Math.floor(edge / 3);
}

/** What lies across an edge. */
interface Beyond {
  readonly twin: number;
  readonly isLine: boolean;
}

/**
 * A constrained Delaunay triangulation of the ground, into which points can be put. Triangle t has the half-edges
 * 3t to 3t + 2, anticlockwise, and each starts at its `corner`.
 */
export class Triangulation {
  readonly x: number[];
  readonly y: number[];
  readonly corner: number[] = [];
  /** The same edge in the neighbouring triangle, or −1 on the outline. */
  readonly twin: number[] = [];
  /** Whether the edge is part of a line of the graph. */
  readonly isLine: boolean[] = [];
  /** The triangles that were made or reshaped, for a caller to take. */
  changed: number[] = [];

  constructor({ points, edges }: PlanarGraph) {
    const all = [...points, ...cornersRound(points)];
    this.x = all.map(([x]) => x);
    this.y = all.map(([, y]) => y);
    // Delaunator turns anticlockwise with y down.
    const delaunay = new Delaunator(Float64Array.from(all.flatMap(([x, y]) => [x, -y])));
    new Constrainautor(
      delaunay,
      edges.map(({ from, to }): [number, number] => [from, to]),
    );
    const { triangles, halfedges } = delaunay;
    const lines = new Map(edges.map((edge) => [edgeKey(edge.from, edge.to), edge]));
    const lineOn = (edge: number): GraphEdge | undefined =>
      lines.get(edgeKey(triangles[edge]!, triangles[nextEdge(edge)]!));

    const outside = new Set([triangleOf(triangles.indexOf(points.length))]);
    for (const triangle of outside) {
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
        if (halfedges[edge]! >= 0 && !lineOn(edge)?.isOutline) outside.add(triangleOf(halfedges[edge]!));
    }
    const kept = [...triangles.keys()].filter((edge) => !outside.has(triangleOf(edge)));
    const renumbered = new Map(kept.map((edge, index) => [edge, index]));
    for (const edge of kept) {
      this.corner.push(triangles[edge]!);
      this.twin.push(renumbered.get(halfedges[edge]!) ?? -1);
      this.isLine.push(lineOn(edge) !== undefined);
    }
  }

  get count(): number {
    return this.corner.length / 3;
  }

  startOf(edge: number): Point {
    return [this.x[this.corner[edge]!]!, this.y[this.corner[edge]!]!];
  }

  lengthOf(edge: number): number {
    const [from, to] = [this.corner[edge]!, this.corner[nextEdge(edge)]!];
    return Math.sqrt((this.x[to]! - this.x[from]!) ** 2 + (this.y[to]! - this.y[from]!) ** 2);
  }

  /** Positive where a point is on the side of an edge that its triangle is. The sign is exact. */
  sideOf(edge: number, [px, py]: Point): number {
    const [from, to] = [this.corner[edge]!, this.corner[nextEdge(edge)]!];
    return -orient2d(this.x[from]!, this.y[from]!, this.x[to]!, this.y[to]!, px, py);
  }

  circleHolds(triangle: number, [px, py]: Point): boolean {
    const { x, y, corner } = this;
    const [a, b, c] = [corner[3 * triangle]!, corner[3 * triangle + 1]!, corner[3 * triangle + 2]!];
    return incircle(x[a]!, y[a]!, x[b]!, y[b]!, x[c]!, y[c]!, px, py) > 0;
  }

  insert(triangle: number, point: Point): void {
    const rim = [3 * triangle, 3 * triangle + 1, 3 * triangle + 2];
    this.#legalise(this.#fan(point, rim, [triangle], []));
  }

  split(edge: number, point: Point): void {
    const halves = this.twin[edge]! < 0 ? [edge] : [edge, this.twin[edge]!];
    const ends = this.isLine[edge] ? [this.corner[edge]!, this.corner[nextEdge(edge)]!] : [];
    const rim = halves.flatMap((half) => [nextEdge(half), previousEdge(half)]);
    this.#legalise(this.#fan(point, rim, halves.map(triangleOf), ends));
  }

  /** Joins a new vertex to the edges round it, in place of some triangles. The spokes to `lineEnds` are lines. */
  #fan(point: Point, rim: readonly number[], replaced: number[], lineEnds: readonly number[]): number[] {
    const vertex = this.x.push(point[0]) - 1;
    this.y.push(point[1]);
    const { count } = this;
    const blades = rim.map((edge, index) => ({
      triangle: replaced[index] ?? count + index - replaced.length,
      from: this.corner[edge]!,
      to: this.corner[nextEdge(edge)]!,
      beyond: this.#beyond(edge),
    }));
    for (const { triangle, from, to, beyond } of blades) {
      this.#set(triangle, vertex, from, to);
      this.#join(3 * triangle, { twin: -1, isLine: lineEnds.includes(from) });
      this.#join(3 * triangle + 1, beyond);
      this.#join(3 * triangle + 2, { twin: -1, isLine: lineEnds.includes(to) });
    }
    for (const { triangle, to } of blades) {
      const next = blades.find(({ from }) => from === to);
      if (next) this.#join(3 * triangle + 2, { twin: 3 * next.triangle, isLine: lineEnds.includes(to) });
    }
    return blades.map(({ triangle }) => triangle);
  }

  /** Lawson's flips. Each pending triangle has the new vertex as its first corner. */
  #legalise(pending: number[]): void {
    for (let triangle = pending.pop(); triangle !== undefined; triangle = pending.pop()) {
      const first = 3 * triangle;
      const across = this.twin[first + 1]!;
      if (this.isLine[first + 1] || !this.circleHolds(triangleOf(across), this.startOf(first))) continue;
      const other = triangleOf(across);
      const [vertex, from, to] = this.corner.slice(first, first + 3) as [number, number, number];
      const apex = this.corner[previousEdge(across)]!;
      const [near, far, back] = [nextEdge(across), previousEdge(across), first + 2].map((edge) =>
        this.#beyond(edge),
      );
      this.#set(triangle, vertex, from, apex);
      this.#set(other, vertex, apex, to);
      this.#join(first + 1, near!);
      this.#join(3 * other + 1, far!);
      this.#join(3 * other + 2, back!);
      this.#join(first + 2, { twin: 3 * other, isLine: false });
      pending.push(triangle, other);
    }
  }

  #beyond(edge: number): Beyond {
    return { twin: this.twin[edge]!, isLine: this.isLine[edge]! };
  }

  #set(triangle: number, a: number, b: number, c: number): void {
    this.corner[3 * triangle] = a;
    this.corner[3 * triangle + 1] = b;
    this.corner[3 * triangle + 2] = c;
    this.changed.push(triangle);
  }

  #join(edge: number, { twin, isLine }: Beyond): void {
    this.twin[edge] = twin;
    this.isLine[edge] = isLine;
    if (twin < 0) return;
    this.twin[twin] = edge;
    this.isLine[twin] = isLine;
  }
}

/** With these as the hull, no line of the graph lies on it, where points in a row would make flat triangles. */
function cornersRound(points: readonly Point[]): Point[] {
  const { left, right, bottom, top } = boxOf(points)!;
  const margin = Math.max(right - left, top - bottom);
  return [
    [left - margin, bottom - margin],
    [right + margin, bottom - margin],
    [right + margin, top + margin],
    [left - margin, top + margin],
  ];
}
