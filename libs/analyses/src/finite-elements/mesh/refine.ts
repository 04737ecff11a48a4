import { between, circumcentre, distance, type Point } from '@berm/drawing';
import { DEGREE, type Field2d } from '@berm/numerics';
import { checkCornerCount } from './mesh-limits.ts';
import type { GraphEdge, PlanarGraph } from './planar-graph.ts';
import { nextEdge, previousEdge, triangleOf, type Triangulation } from './triangulation.ts';

const LEAST_ANGLE = 25 * DEGREE;
/** A side may be this many times the wanted size, which makes the mean about that size. */
const LONGEST_SIDE = 1.45;
/**
 * No side shorter than this share of the wanted size is made for the sake of shape. It ends refinement at pinch-outs,
 * and keeps a layer of a few millimetres from costing a million elements.
 */
const SHORTEST_SIDE = 0.2;
const STEPS_PER_PULSE = 500;

/** Divides each edge into pieces of about the wanted size. */
export function spacedOut(graph: PlanarGraph, sizeAt: Field2d): PlanarGraph {
  const points = [...graph.points];
  const edges = graph.edges.flatMap((edge): GraphEdge[] => {
    const [from, to] = [points[edge.from]!, points[edge.to]!];
    const inner = sharesAlong(from, to, sizeAt).map((share) => points.push(between(from, to, share)) - 1);
    checkCornerCount(points.length);
    const chain = [edge.from, ...inner, edge.to];
    return chain.slice(1).map((end, index) => ({ ...edge, from: chain[index]!, to: end }));
  });
  return { points, edges };
}

function sharesAlong(from: Point, to: Point, sizeAt: Field2d): number[] {
  const stepsPerPiece = 4;
  const length = distance(from, to);
  const marks = [0];
  for (let share = 0; share < 1; checkCornerCount(marks.push(share) / stepsPerPiece))
    share += sizeAt(...between(from, to, share)) / (stepsPerPiece * length);
  const steps = marks.length - 2 + (1 - marks.at(-2)!) / (marks.at(-1)! - marks.at(-2)!);
  const pieces = Math.max(1, Math.round(steps / stepsPerPiece + 0.1));
  return Array.from({ length: pieces - 1 }, (_, index) => {
    const place = ((index + 1) * steps) / pieces;
    const mark = Math.floor(place);
    return marks[mark]! + (place - mark) * (marks[mark + 1]! - marks[mark]!);
  });
}

/**
 * Delaunay refinement (Ruppert 1995): a triangle that is too large or too thin gets a vertex at the centre of its
 * circle, unless that would crowd a line, which is halved instead.
 */
export function refine(mesh: Triangulation, sizeAt: Field2d, pulse?: () => void): void {
  let waiting = Array.from({ length: mesh.count }, (_, triangle) => triangle);
  for (let step = 0; waiting.length > 0; waiting = [...new Set(mesh.changed)]) {
    mesh.changed = [];
    for (const triangle of waiting) {
      if (++step % STEPS_PER_PULSE === 0) pulse?.();
      improve(mesh, triangle, sizeAt);
      checkCornerCount(mesh.x.length);
    }
  }
}

function improve(mesh: Triangulation, triangle: number, sizeAt: Field2d): void {
  const edges = edgesOf(triangle).sort((a, b) => mesh.lengthOf(a) - mesh.lengthOf(b));
  const [shortest, , longest] = edges as [number, number, number];
  const [a, b, c] = edgesOf(triangle).map((edge) => mesh.startOf(edge)) as [Point, Point, Point];
  const size = sizeAt((a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3);
  const centre = circumcentre(a, b, c);
  const radius = distance(centre, a);
  const isLarge = mesh.lengthOf(longest) > LONGEST_SIDE * size;
  const isDrawnSo = mesh.isLine[nextEdge(shortest)] && mesh.isLine[previousEdge(shortest)];
  const isThin = mesh.lengthOf(shortest) < 2 * radius * Math.sin(LEAST_ANGLE);
  if (!isLarge && (!isThin || isDrawnSo || radius < SHORTEST_SIDE * size)) return;

  const { holder, crowded } = surroundings(mesh, triangle, centre);
  if (holder !== undefined && crowded === undefined) return mesh.insert(holder, centre);
  const canHalve = crowded !== undefined && mesh.lengthOf(crowded) > 2 * SHORTEST_SIDE * size;
  if (!canHalve && !isLarge) return;
  const halved = canHalve ? crowded : longest;
  mesh.split(halved, between(mesh.startOf(halved), mesh.startOf(nextEdge(halved))));
  mesh.changed.push(triangle);
}

/** Among the triangles that a new vertex would replace: the one that holds it, and the longest line that it crowds or lies beyond. */
function surroundings(
  mesh: Triangulation,
  start: number,
  point: Point,
): { holder: number | undefined; crowded: number | undefined } {
  let holder: number | undefined;
  let crowded: number | undefined;
  const cavity = new Set([start]);
  for (const triangle of cavity) {
    const edges = edgesOf(triangle);
    if (edges.every((edge) => mesh.sideOf(edge, point) >= 0)) holder = triangle;
    for (const edge of edges) {
      if (!mesh.isLine[edge]) {
        const neighbour = triangleOf(mesh.twin[edge]!);
        if (mesh.circleHolds(neighbour, point)) cavity.add(neighbour);
        continue;
      }
      const middle = between(mesh.startOf(edge), mesh.startOf(nextEdge(edge)));
      const isCrowded = distance(middle, point) < mesh.lengthOf(edge) / 2 || mesh.sideOf(edge, point) <= 0;
      if (isCrowded && (crowded === undefined || mesh.lengthOf(edge) > mesh.lengthOf(crowded)))
        crowded = edge;
    }
  }
  return { holder, crowded };
}

function edgesOf(triangle: number): number[] {
  return [3 * triangle, 3 * triangle + 1, 3 * triangle + 2];
}
