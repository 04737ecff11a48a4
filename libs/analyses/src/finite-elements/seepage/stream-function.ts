import type { FlowCells } from './flow-cells.ts';
import type { SeepageSolution } from './solve-seepage.ts';

export interface StreamFunction {
  /** At each node. The flow between two flow lines is the difference of their values. */
  readonly values: Float64Array;
  /** How far the cells round each node disagree. It is large along a seam that runs from a buried drain. */
  readonly spreads: Float64Array;
}

/**
 * In each cell the function is linear, with the velocity turned through a right angle as its gradient. Since the flows
 * balance at every free node, the pieces agree exactly at the middles of the edges, and are joined there.
 */
export function streamFunction({ cells, cornerHeads, mesh, conditions }: SeepageSolution): StreamFunction {
  const { nodes } = cells;
  const { x, y, nodeCount } = mesh;
  const neighbours = neighboursOf(cells);
  const [sums, counts] = [new Float64Array(nodeCount), new Float64Array(nodeCount)];
  const [least, most] = [
    new Float64Array(nodeCount).fill(Infinity),
    new Float64Array(nodeCount).fill(-Infinity),
  ];

  // Starting on the base makes that a flow line. Cells that are never reached lie beyond a cut-off.
  const seed = 4 * (mesh.outline.find(({ part }) => part === 'base')?.element ?? 0);
  const isReached = new Uint8Array(cells.count).fill(1, seed, seed + 1);
  const queue = [{ cell: seed, atX: x[nodes[3 * seed]!]!, atY: y[nodes[3 * seed]!]!, value: 0 }];
  for (const { cell, atX, atY, value } of queue) {
    const velocity = cells.velocityIn(cell, cornerHeads);
    const valueAt = (px: number, py: number): number =>
      value + velocity[0] * (py - atY) - velocity[1] * (px - atX);
    for (let corner = 0; corner < 3; corner++) {
      const from = nodes[3 * cell + corner]!;
      const to = nodes[3 * cell + ((corner + 1) % 3)]!;
      const own = valueAt(x[from]!, y[from]!);
      sums[from]! += own;
      counts[from]!++;
      least[from] = Math.min(least[from]!, own);
      most[from] = Math.max(most[from]!, own);

      const next = neighbours[3 * cell + corner]!;
      if (next < 0 || isReached[next] || (conditions.maySeep[from] && conditions.maySeep[to])) continue;
      const middleX = (x[from]! + x[to]!) / 2;
      const middleY = (y[from]! + y[to]!) / 2;
      isReached[next] = 1;
      queue.push({ cell: next, atX: middleX, atY: middleY, value: valueAt(middleX, middleY) });
    }
  }
  return {
    values: sums.map((sum, node) => sum / (counts[node] || 1)),
    spreads: most.map((high, node) => (counts[node] ? high - least[node]! : Infinity)),
  };
}

/** The cell across the edge that starts at each corner of each cell, or −1. */
function neighboursOf({ nodes, mesh }: FlowCells): Int32Array {
  const endOf = (corner: number): number => nodes[corner % 3 === 2 ? corner - 2 : corner + 1]!;
  const leaving = Array.from({ length: mesh.nodeCount }, (): number[] => []);
  nodes.forEach((node, corner) => leaving[node]!.push(corner));
  return nodes.map((node, corner) =>
    Math.floor((leaving[endOf(corner)]!.find((other) => endOf(other) === node) ?? -1) / 3),
  );
}
