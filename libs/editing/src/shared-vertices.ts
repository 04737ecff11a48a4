import { distance, nearestOnLine, nearestOnSegment, type Point } from '@berm/drawing';
import { JOIN_DISTANCE } from '@berm/ground';
import { type Edit, EditError } from './edit.ts';

export type Regions = Readonly<
  Record<string, { readonly material: string; readonly polygon: readonly Point[] }>
>;

export function meet(a: Point, b: Point): boolean {
  return Math.abs(a[0] - b[0]) <= JOIN_DISTANCE && distance(a, b) <= JOIN_DISTANCE;
}

/**
 * Moves a point of the boundary in every region that it touches, so that no gap or overlap opens. A region
 * that has no vertex there gains one. Paths start at the region's id.
 */
export function moveSharedVertex(regions: Regions, from: Point, to: Point): Edit[] {
  return Object.entries(regions).flatMap(([id, { polygon }]): Edit[] => {
    const noded = nodedAround(polygon, from, regions, id);
    if (noded.length !== polygon.length) {
      return [{ path: [id, 'polygon'], value: noded.map((vertex) => (meet(vertex, from) ? to : vertex)) }];
    }
    const edits: Edit[] = [];
    polygon.forEach((vertex, index) => {
      if (meet(vertex, from)) edits.push({ path: [id, 'polygon', index], value: to });
    });
    return edits;
  });
}

/** Takes a vertex out of every region that has it. Paths start at the region's id. */
export function deleteSharedVertex(regions: Regions, at: Point): Edit[] {
  return Object.entries(regions).flatMap(([id, { polygon }]) => {
    if (!polygon.some((vertex) => meet(vertex, at))) return [];
    const kept = nodedAround(polygon, at, regions, id).filter((vertex) => !meet(vertex, at));
    if (kept.length < 3) throw new EditError('A region needs three corners. Delete the region instead.');
    return [{ path: [id, 'polygon'], value: kept }];
  });
}

/** The polygon with a vertex at `at`, if that lies on a side. */
export function withVertexAt(polygon: readonly Point[], at: Point): readonly Point[] {
  if (polygon.some((vertex) => meet(vertex, at))) return polygon;
  const side = nearestOnLine(at, polygon, true, JOIN_DISTANCE);
  return side ? polygon.toSpliced(side.index + 1, 0, at) : polygon;
}

/** Adds `at`, and pins the two sides that leave it at the nearest corner which a neighbour has on each. */
export function nodedAround(
  polygon: readonly Point[],
  at: Point,
  regions: Regions,
  ownId: string,
): readonly Point[] {
  const ring = withVertexAt(polygon, at);
  const index = ring.findIndex((vertex) => meet(vertex, at));
  if (index < 0) return ring;

  const pinTowards = (end: Point): Point[] => {
    let pin = end;
    for (const [id, neighbour] of Object.entries(regions)) {
      if (id === ownId) continue;
      for (const vertex of neighbour.polygon) {
        if (distance(at, vertex) >= distance(at, pin) || meet(vertex, at) || meet(vertex, pin)) continue;
        if (meet(vertex, nearestOnSegment(vertex, at, end))) pin = vertex;
      }
    }
    return pin === end ? [] : [pin];
  };
  const before = pinTowards(ring.at(index - 1)!);
  const after = pinTowards(ring[(index + 1) % ring.length]!);
  return ring.toSpliced(index, 1, ...before, ring[index]!, ...after);
}
