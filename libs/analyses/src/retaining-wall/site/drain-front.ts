import { levelOf, type Point, stretchOf } from '@berm/drawing';
import { type Frame, JOIN_DISTANCE } from '@berm/ground';

/** The water comes back up to its own level within this distance of the back of the crest. */
const STEP = 0.01;

/**
 * A dig in front of a wall is taken to be drained, since water that stood in it would hold the wall up. This gives the
 * water table with what the dig lays bare brought down to its floor, in the wall's frame; or nothing, if the dig is
 * dry or the water stood on the ground before it.
 */
export function drainedWaterTable(
  table: readonly Point[],
  frame: Frame,
  natural: readonly Point[],
  dug: { readonly level: number; readonly from: number },
): Point[] | undefined {
  const local = table.map((point) => frame.local(point)).sort((a, b) => a[0] - b[0]);
  const [first, last] = [natural[0]![0], natural.at(-1)![0]];
  if (dug.from >= -STEP) return undefined;
  const within = stretchOf(local, dug.from, -STEP);
  const isBared = within.some(([, y]) => y > dug.level + JOIN_DISTANCE);
  if (!isBared || levelOf(local, dug.from) > levelOf(natural, dug.from) + JOIN_DISTANCE) return undefined;

  const lowered = within.flatMap(([x, y], index): Point[] => {
    const [x0, y0] = within[index - 1] ?? [x, y];
    const crosses = (y0 - dug.level) * (y - dug.level) < 0;
    const crossing: Point[] = crosses ? [[x0 + ((x - x0) * (dug.level - y0)) / (y - y0), dug.level]] : [];
    return [...crossing, [x, Math.min(y, dug.level)]];
  });
  return [
    ...(dug.from > first ? stretchOf(local, first, dug.from).slice(0, -1) : []),
    ...lowered,
    ...stretchOf(local, 0, last),
  ];
}
