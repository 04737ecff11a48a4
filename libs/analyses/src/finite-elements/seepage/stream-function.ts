import { between, type Point } from '@berm/drawing';
import { edgeKey } from '../mesh/planar-graph.ts';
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
  const { nodes, count } = cells;
  const edgesOf = (cell: number): [number, number][] =>
    [0, 1, 2].map((corner) => [nodes[3 * cell + corner]!, nodes[3 * cell + ((corner + 1) % 3)]!]);
  // The sum of the two cells at an edge gives each from the other.
  const sums = new Map<number, number>();
  for (let cell = 0; cell < count; cell++)
    for (const [from, to] of edgesOf(cell))
      sums.set(edgeKey(from, to), (sums.get(edgeKey(from, to)) ?? 0) + cell + 1);

  const [values, weights] = [new Float64Array(mesh.nodeCount), new Float64Array(mesh.nodeCount)];
  const [least, most] = [Infinity, -Infinity].map((start) => new Float64Array(mesh.nodeCount).fill(start));
  const known = new Map<number, { at: Point; value: number }>();
  const spreadFrom = (seed: number): void => {
    const queue = [seed];
    known.set(seed, { at: cells.pointOf(nodes[3 * seed]!), value: 0 });
    for (const cell of queue) {
      const { at, value } = known.get(cell)!;
      const [vx, vy] = cells.velocityIn(cell, cornerHeads);
      const valueAt = ([x, y]: Point): number => value + vx * (y - at[1]) - vy * (x - at[0]);
      for (const [from, to] of edgesOf(cell)) {
        const own = valueAt(cells.pointOf(from));
        values[from]! += own;
        weights[from]!++;
        least![from] = Math.min(least![from]!, own);
        most![from] = Math.max(most![from]!, own);
        const neighbour = sums.get(edgeKey(from, to))! - cell - 2;
        if (neighbour < 0 || known.has(neighbour) || (conditions.maySeep[from] && conditions.maySeep[to]))
          continue;
        const middle = between(cells.pointOf(from), cells.pointOf(to));
        known.set(neighbour, { at: middle, value: valueAt(middle) });
        queue.push(neighbour);
      }
    }
  };
  // Starting on the base makes that a flow line. Cells that are left over lie beyond a cut-off.
  spreadFrom(4 * (mesh.outline.find(({ part }) => part === 'base')?.element ?? 0));
  return {
    values: values.map((sum, node) => sum / (weights[node] || 1)),
    spreads: most!.map((high, node) => (weights[node] ? high - least![node]! : Infinity)),
  };
}
