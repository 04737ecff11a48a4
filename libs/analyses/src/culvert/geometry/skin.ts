import { between, distance, type Point, signedArea } from '@berm/drawing';
import { meeting } from './axis.ts';
import type { CulvertGeometry } from './culvert-geometry.ts';
import type { Mesh } from './culvert-mesh.ts';

/** The sine of the turn past which two faces meet in a corner. */
const CORNER = 0.2;

/**
 * A straight piece of the surface, with the structure on its right. It lies along an element, or fills the corner at a
 * node. In a hollow corner it runs backwards, and so takes off the load on the faces that overlap there.
 */
export interface Facet {
  readonly from: Point;
  readonly to: Point;
  /** Away from the structure. */
  readonly normal: Point;
  readonly isInner: boolean;
  readonly element?: number;
  /** At its start. */
  readonly node: number;
}

export interface Skin {
  readonly facets: readonly Facet[];
  readonly outline: readonly Point[];
  readonly openings: readonly (readonly Point[])[];
  readonly area: number;
}

interface Edge {
  readonly element: number;
  readonly from: number;
  readonly to: number;
  readonly along: Point;
}

/** The true surface of a structure, found by walking round its centre lines. */
export function skinOf(mesh: Mesh, { walls }: CulvertGeometry): Skin {
  const isBetweenWalls = (x: number): boolean => x > walls[0]! + 1e-6 && x < walls.at(-1)! - 1e-6;
  const faceOf = ({ element, from, to, along }: Edge): Facet => {
    const { member, from: start } = mesh.elements[element]!;
    const normal: Point = [-along[1], along[0]];
    const out = ([x, y]: Point): Point => [
      x + (normal[0] * member!.thickness) / 2,
      y + (normal[1] * member!.thickness) / 2,
    ];
    const [a, b] = [mesh.nodes[from]!, mesh.nodes[to]!];
    const looksIn = (start === from ? -1 : 1) === member!.inside;
    const isInner =
      member!.id === 'middle' || (looksIn && (member!.part !== 'base' || isBetweenWalls(between(a, b)[0])));
    return { from: out(a), to: out(b), normal, isInner, element, node: from };
  };

  const facets: Facet[] = [];
  const loops = loopsOf(mesh).map((loop) => {
    const edges = loop.filter(({ element }) => mesh.elements[element]!.member);
    const faces = edges.map(faceOf);
    const corners = faces.flatMap((face, index): Point[] => {
      const [edge, nextEdge] = [edges[index]!, edges[(index + 1) % edges.length]!];
      const next = faces[(index + 1) % faces.length]!;
      const fill = (from: Point, to: Point, normal: Point, isInner: boolean): void => {
        if (distance(from, to) > 1e-9) facets.push({ from, to, normal, isInner, node: edge.to });
      };
      facets.push(face);
      if (edge.element === nextEdge.element) {
        fill(face.to, next.from, edge.along, isBetweenWalls(mesh.nodes[edge.to]![0]));
        return [face.to, next.from];
      }
      const turn = edge.along[0] * nextEdge.along[1] - edge.along[1] * nextEdge.along[0];
      const isStep = distance(face.to, next.from) > 0.1 * mesh.elements[edge.element]!.member!.thickness;
      if (Math.abs(turn) < CORNER) {
        fill(face.to, next.from, between(face.normal, next.normal), face.isInner);
        return isStep ? [face.to, next.from] : [between(face.to, next.from)];
      }
      const corner = meeting(face.to, edge.along, next.from, nextEdge.along);
      fill(face.to, corner, face.normal, face.isInner);
      fill(corner, next.from, next.normal, next.isInner);
      return [corner];
    });
    return withoutSpikes(corners);
  });
  const areas = loops.map(signedArea);
  const outer = areas.indexOf(Math.min(...areas));
  return {
    facets,
    outline: loops[outer]!,
    openings: loops.filter((_, index) => index !== outer),
    area: -areas.reduce((sum, area) => sum + area, 0),
  };
}

/** Each walk keeps open space on its left, by taking the leftmost turn at every node. */
function loopsOf({ nodes, elements }: Mesh): Edge[][] {
  const leaving = nodes.map((): Edge[] => []);
  elements.forEach(({ from, to }, element) => {
    const length = distance(nodes[from]!, nodes[to]!);
    const [x, y] = [(nodes[to]![0] - nodes[from]![0]) / length, (nodes[to]![1] - nodes[from]![1]) / length];
    leaving[from]!.push({ element, from, to, along: [x, y] });
    leaving[to]!.push({ element, from: to, to: from, along: [-x, -y] });
  });
  const after = ({ element, to, along: [x, y] }: Edge): Edge => {
    const turnOf = (next: Edge): number =>
      next.element === element
        ? -Infinity
        : Math.atan2(x * next.along[1] - y * next.along[0], x * next.along[0] + y * next.along[1]);
    return leaving[to]!.reduce((best, next) => (turnOf(next) > turnOf(best) ? next : best));
  };
  const unwalked = new Set(leaving.flat());
  const loops: Edge[][] = [];
  for (const first of unwalked) {
    const loop: Edge[] = [];
    for (let edge = first; unwalked.delete(edge); edge = after(edge)) loop.push(edge);
    loops.push(loop);
  }
  return loops;
}

/** Drops the corners at which an outline runs straight on, or doubles back. */
function withoutSpikes(corners: readonly Point[]): Point[] {
  const kept = [...corners];
  for (let index = 0, settled = 0; settled < kept.length && kept.length > 3; index %= kept.length) {
    const [a, b, c] = [kept.at(index - 1)!, kept[index]!, kept[(index + 1) % kept.length]!];
    const sizes = distance(a, b) * distance(b, c);
    const cross = (b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0]);
    const dot = (b[0] - a[0]) * (c[0] - b[0]) + (b[1] - a[1]) * (c[1] - b[1]);
    if (Math.abs(cross) <= 1e-7 * sizes + 1e-14 || dot < -0.98 * sizes) {
      kept.splice(index, 1);
      settled = 0;
    } else {
      index++;
      settled++;
    }
  }
  return kept;
}
