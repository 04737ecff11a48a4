import { isEqual } from '@berm/project';
import * as Y from 'yjs';
import { randomId } from './random-id.ts';

type Vertex = Y.Map<unknown>;

/**
 * Makes a shared point list hold `points` by moving, inserting and deleting as few vertices as it can,
 * so that a colleague's edit of another vertex survives.
 */
export function writeVertices(list: Y.Array<Vertex>, points: readonly unknown[]): void {
  const vertices = list.toArray();
  const held = vertices.map((vertex) => vertex.get('at'));
  const anchors = [...keptPairs(held, points), [held.length, points.length] as const];

  // From the end, so that the indices still to come stay true.
  for (let gap = anchors.length - 1; gap >= 0; gap--) {
    const [heldEnd, wantedEnd] = anchors[gap]!;
    const [heldBefore, wantedBefore] = anchors[gap - 1] ?? [-1, -1];
    const start = heldBefore + 1;
    const wanted = points.slice(wantedBefore + 1, wantedEnd);
    const moved = Math.min(heldEnd - start, wanted.length);
    for (let i = 0; i < moved; i++) {
      if (!isEqual(held[start + i], wanted[i])) vertices[start + i]!.set('at', structuredClone(wanted[i]));
    }
    if (heldEnd - start > moved) list.delete(start + moved, heldEnd - start - moved);
    if (wanted.length > moved) list.insert(start + moved, wanted.slice(moved).map(newVertex));
  }
}

function newVertex(at: unknown): Vertex {
  return new Y.Map<unknown>([
    ['id', randomId()],
    ['at', structuredClone(at)],
  ]);
}

/** Index pairs, rising on both sides, of the points that stay where they are. */
function keptPairs(held: readonly unknown[], wanted: readonly unknown[]): (readonly [number, number])[] {
  const places = new Map<string, number[]>();
  for (let index = held.length - 1; index >= 0; index--) {
    const key = String(held[index]);
    const indices = places.get(key) ?? [];
    indices.push(index);
    places.set(key, indices);
  }
  const pairs: [number, number][] = [];
  let last = -1;
  for (const [index, point] of wanted.entries()) {
    const indices = places.get(String(point)) ?? [];
    while (indices.length > 0 && indices.at(-1)! <= last) indices.pop();
    const place = indices.at(-1);
    // With no change of length, a point that matches another's place is a move onto it, not a shift of the list.
    const isMove =
      held.length === wanted.length && place !== index && isEqual(held[index + 1], wanted[index + 1]);
    if (place === undefined || isMove) continue;
    pairs.push([place, index]);
    last = place;
  }
  return pairs;
}
