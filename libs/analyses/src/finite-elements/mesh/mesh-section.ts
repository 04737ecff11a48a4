import { between, type Box, boxOf, clipLine, nearestOnLine, type Point, sidesOf } from '@berm/drawing';
import { materialAt, mirrorTiling, overEdge, stripsBetween, type Tiling } from '@berm/ground';
import type { Field2d } from '@berm/numerics';
import { CENTROID, type Mesh, type OutlineSide, pointIn, type Side, sideOf } from './mesh.ts';
import { MEETS_WITHIN, planarGraph } from './planar-graph.ts';
import { refine, spacedOut } from './refine.ts';
import { linesAlong, sectionLines } from './section-lines.ts';
import { NO_STRETCH, type Stretch, stretcher } from './stretch.ts';
import { nextEdge, previousEdge, Triangulation } from './triangulation.ts';

type Polyline = readonly Point[];

/** All in the frame of the tiling. Lines may leave the ground. */
export interface MeshRequest {
  readonly sizeAt: Field2d;
  /** Element sides follow these, as well as the boundaries of materials. */
  readonly lines?: readonly Polyline[];
  /** Lines across which elements share no nodes. */
  readonly slits?: readonly Polyline[];
  /** Points at which there must be a node. */
  readonly pins?: readonly Point[];
  readonly stretch?: Stretch;
}

/** The mesh depends on the tiling and the request alone. One that would be too large is a `Refusal`. */
export function meshSection(tiling: Tiling, request: MeshRequest, pulse?: () => void): Mesh {
  const { sizeAt, lines = [], slits = [], pins = [], stretch = NO_STRETCH } = request;
  const within = sidesOf(boxOfTiling(tiling, MEETS_WITHIN / 4));
  const added = [...slits, ...lines].flatMap((line) => clipLine(line, ...within).flatMap(linesAlong));
  const { points, edges } = planarGraph([...sectionLines(tiling), ...added], pins);
  const unstretched = stretcher(stretch, -1);
  const stretchedSizeAt: Field2d = (x, y) => sizeAt(...unstretched([x, y]));
  pulse?.();
  const triangles = new Triangulation(
    spacedOut({ points: points.map(stretcher(stretch, 1)), edges }, stretchedSizeAt),
  );
  refine(triangles, stretchedSizeAt, pulse);
  triangles.x.forEach((x, at) => ([triangles.x[at], triangles.y[at]] = unstretched([x, triangles.y[at]!])));

  const twin = Int32Array.from(triangles.twin, (across, edge) => {
    const isSlit = (slit: Polyline): boolean =>
      liesAlong(triangles.startOf(edge), triangles.startOf(nextEdge(edge)), slit);
    return triangles.isLine[edge] && slits.some(isSlit) ? -1 : across;
  });
  const placed = placeNodes(triangles, twin);
  const outline = [...twin.keys()]
    .filter((edge) => triangles.twin[edge]! < 0)
    .map((edge) => sideOf(placed, edge))
    .map((side) => ({ ...side, part: partOf(side, tiling) }));
  return {
    ...placed,
    frame: tiling.frame,
    nodeCount: placed.x.length,
    elementCount: triangles.count,
    twin,
    outline,
    materials: Array.from({ length: triangles.count }, (_, element) =>
      nearestMaterial(tiling, pointIn(placed, element, CENTROID)),
    ),
  };
}

/** Whether an element's side is part of a line that the mesh follows. */
export function liesAlong(from: Point, to: Point, line: Polyline): boolean {
  return [between(from, to), from, to].every((point) => nearestOnLine(point, line, false, 4 * MEETS_WITHIN));
}

export function boxOfTiling({ strips }: Tiling, margin = 0): Box {
  const { left, right, bottom, top } = boxOf(
    strips.flatMap((strip) =>
      [strip.levels[0]!, strip.levels.at(-1)!].flatMap((level): Point[] => [
        [strip.left, level.left],
        [strip.right, level.right],
      ]),
    ),
  )!;
  return { left: left - margin, right: right + margin, bottom: bottom - margin, top: top + margin };
}

/** Turns a section so that its higher side is to the right. It then gets the same mesh whichever way it was drawn. */
export function facingLeft(tiling: Tiling): Tiling {
  const lean = tiling.strips.reduce((sum, { left, right, levels }) => {
    const [top] = levels;
    return sum + (right - left) * (top!.left * (2 * left + right) + top!.right * (left + 2 * right));
  }, 0);
  return lean < -1e-6 ? mirrorTiling(tiling) : tiling;
}

/** Triangles share a corner node only if they are joined round it, so a slit has nodes on each face. */
function placeNodes(triangles: Triangulation, twin: Int32Array): Pick<Mesh, 'x' | 'y' | 'nodes'> {
  const points: Point[] = [];
  const nodes = new Int32Array(2 * twin.length).fill(-1);
  const slot = (edge: number): number => 2 * edge - (edge % 3);
  for (let edge = 0; edge < twin.length; edge++) {
    if (nodes[slot(edge)]! < 0) {
      const node = points.push(triangles.startOf(edge)) - 1;
      const fan = new Set([edge]);
      for (const spoke of fan) {
        nodes[slot(spoke)] = node;
        if (twin[spoke]! >= 0) fan.add(nextEdge(twin[spoke]!));
        if (twin[previousEdge(spoke)]! >= 0) fan.add(twin[previousEdge(spoke)]!);
      }
    }
    if (nodes[slot(edge) + 3]! >= 0) continue;
    const middle = points.push(between(triangles.startOf(edge), triangles.startOf(nextEdge(edge)))) - 1;
    nodes[slot(edge) + 3] = middle;
    if (twin[edge]! >= 0) nodes[slot(twin[edge]!) + 3] = middle;
  }
  return { nodes, x: Float64Array.from(points, ([x]) => x), y: Float64Array.from(points, ([, y]) => y) };
}

function partOf({ from, to }: Side, tiling: Tiling): OutlineSide['part'] {
  const run = to[0] - from[0];
  if (Math.abs(run) > 1e-3 * Math.abs(to[1] - from[1])) return run < 0 ? 'ground' : 'base';
  // An upright side is a step in the ground or in the base, according to what stands beside it.
  const [x, y] = between(from, to);
  const beside = x + Math.sign(to[1] - from[1]) * (Math.abs(run) + 2 * MEETS_WITHIN);
  const [strip] = stripsBetween(tiling, beside, beside);
  if (!strip) return 'end';
  const clearances = [strip.levels[0]!, strip.levels.at(-1)!].map((edge) =>
    overEdge(strip, edge)([beside, y]),
  );
  return clearances[0]! + clearances[1]! > 0 ? 'ground' : 'base';
}

/** The centre of a sliver on the outline can lie a hair outside the ground. */
function nearestMaterial(tiling: Tiling, point: Point): string {
  const [strip = tiling.strips.at(-1)!] = stripsBetween(
    tiling,
    point[0] - MEETS_WITHIN,
    point[0] + MEETS_WITHIN,
  );
  return (
    materialAt(tiling, point) ?? strip.materials.at(overEdge(strip, strip.levels[0]!)(point) > 0 ? 0 : -1)!
  );
}
