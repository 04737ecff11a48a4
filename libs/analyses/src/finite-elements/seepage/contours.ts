import { between, type Point } from '@berm/drawing';
import { simplify } from '@berm/numerics';
import { edgeKey } from '../mesh/planar-graph.ts';
import type { FlowCells } from './flow-cells.ts';

/** The lines along which a value at the nodes has one level, within the cells that are wanted. */
export function contours(
  cells: FlowCells,
  values: Float64Array,
  level: number,
  isWanted: (cell: number) => boolean = () => true,
): Point[][] {
  const { nodes } = cells;
  const points = new Map<number, Point>();
  /** From the edge by which a line enters a cell to that by which it leaves, with the higher values on its left. */
  const onward = new Map<number, number>();
  for (let cell = 0; cell < cells.count; cell++) {
    let [entry, exit] = [-1, -1];
    for (let corner = 0; corner < 3; corner++) {
      const from = nodes[3 * cell + corner]!;
      const to = nodes[3 * cell + ((corner + 1) % 3)]!;
      if (values[from]! > level === values[to]! > level) continue;
      const key = edgeKey(from, to);
      const share = (level - values[from]!) / (values[to]! - values[from]!);
      points.set(key, between(cells.pointOf(from), cells.pointOf(to), share));
      if (values[from]! > level) entry = key;
      else exit = key;
    }
    if (entry >= 0 && isWanted(cell)) onward.set(entry, exit);
  }

  const exits = new Set(onward.values());
  const starts = [...onward.keys()].sort((a, b) => Number(exits.has(a)) - Number(exits.has(b)));
  return starts.flatMap((start) => {
    const keys = [start];
    for (let next = onward.get(start); next !== undefined; next = onward.get(next)) {
      onward.delete(keys.at(-1)!);
      keys.push(next);
    }
    return keys.length > 1 ? [keys.map((key) => points.get(key)!)] : [];
  });
}

export function thinned(line: readonly Point[], tolerance: number): Point[] {
  const [xs, ys] = [line.map(([x]) => x), line.map(([, y]) => y)];
  const isLoop = xs[0] === xs.at(-1) && ys[0] === ys.at(-1);
  return isLoop ? [...line] : simplify(xs, ys, tolerance).map((index) => line[index]!);
}
