import type { Conditions } from './boundary-conditions.ts';
import type { FlowCells } from './flow-cells.ts';

/** Dry ground along a boundary is left this far short of zero pressure. Metres. */
const CLEARANCE = 1e-3;

/**
 * What makes a free surface. Each cell has a sill, and counts a head that is under the sill as level with it. So a
 * saturated cell obeys Darcy's law, a dry one carries nothing, still water stays still, and water that enters dry soil
 * falls through it at no pressure. The flows are piecewise linear in the heads, and there is no constant to tune.
 */
export class Sills {
  /** Each node's head in any solution is well above this. */
  readonly leastHeads: Float64Array;
  readonly #nodes: Int32Array;
  /** For each corner of each cell. The lowest cells round a node have none for it, or a dry node would have no equation. */
  readonly #levels: Float64Array;

  /** A sill is at the middle of its cell, or under the cell at a boundary, where soil at no pressure is saturated. */
  constructor(cells: FlowCells, { maySeep }: Conditions) {
    const { mesh, nodes } = cells;
    const onBoundary = maySeep.slice();
    for (const side of mesh.outline) for (const node of side.nodes) onBoundary[node] = 1;
    const levels = new Float64Array(nodes.length);
    const lowest = new Float64Array(mesh.nodeCount).fill(Infinity);
    this.leastHeads = lowest.slice();
    for (let cell = 0; cell < cells.count; cell++) {
      const corners = cells.cornersOf(cell);
      const [a, b, c] = corners.map((node) => mesh.y[node]!) as [number, number, number];
      const level = corners.some((node) => onBoundary[node])
        ? Math.min(a, b, c) - CLEARANCE
        : (a + b + c) / 3;
      const margin = Math.sqrt(cells.shapes[cell >> 2]!.area);
      levels.fill(level, 3 * cell, 3 * cell + 3);
      for (const node of corners) {
        lowest[node] = Math.min(lowest[node]!, level);
        this.leastHeads[node] = Math.min(this.leastHeads[node]!, level - margin);
      }
    }
    this.#nodes = nodes;
    this.#levels = levels.map((level, corner) =>
      level <= lowest[nodes[corner]!]! + 1e-9 ? -Infinity : level,
    );
  }

  /** The head that counts at each corner of each cell. */
  cornerHeads(heads: Float64Array, isSaturated: boolean): Float64Array {
    const [nodes, levels] = [this.#nodes, this.#levels];
    const counted = new Float64Array(nodes.length);
    for (let corner = 0; corner < nodes.length; corner++) {
      const head = heads[nodes[corner]!]!;
      counted[corner] = isSaturated ? head : Math.max(head, levels[corner]!);
    }
    return counted;
  }
}
