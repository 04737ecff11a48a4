import { clipPolygon, leftOf, type Point, rightOf, type Side } from '@berm/drawing';
import type { Edge, Strip, Tiling } from './tiling.ts';

/** The top of the ground, from left to right. */
export function surfaceOf({ strips }: Tiling): Point[] {
  const line: Point[] = [];
  for (const { left, right, levels } of strips) {
    const top = levels[0]!;
    const last = line.at(-1);
    if (!last || Math.abs(last[1] - top.left) > 1e-7) line.push([left, top.left]);
    line.push([right, top.right]);
  }
  return line;
}

/** The strips that lie partly between two values of x. */
export function stripsBetween({ strips }: Tiling, from: number, to: number): Strip[] {
  let [low, high] = [0, strips.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (strips[middle]!.right > from) high = middle;
    else low = middle + 1;
  }
  let end = low;
  while (end < strips.length && strips[end]!.left <= to) end++;
  return strips.slice(low, end);
}

/** How far a point lies above one of a strip's boundaries. */
export function overEdge({ left, right }: Strip, edge: Edge): Side {
  const slope = (edge.right - edge.left) / (right - left);
  return (point) => point[1] - edge.left - slope * (point[0] - left);
}

export function materialAt(tiling: Tiling, point: Point): string | undefined {
  const [strip] = stripsBetween(tiling, point[0], point[0]);
  return strip?.materials[strip.levels.findIndex((edge) => overEdge(strip, edge)(point) > 0) - 1];
}

/** The ground inside a polygon, as pieces of one material each. They keep the polygon's sense of turning. */
export function piecesWithin(
  tiling: Tiling,
  polygon: readonly Point[],
): { material: string; piece: readonly Point[] }[] {
  if (polygon.length < 3) return [];
  const xs = polygon.map(([x]) => x);
  return stripsBetween(tiling, Math.min(...xs), Math.max(...xs)).flatMap((strip) => {
    const inStrip = clipPolygon(polygon, rightOf(strip.left), leftOf(strip.right));
    return strip.materials.flatMap((material, index) => {
      const overTop = overEdge(strip, strip.levels[index]!);
      const piece = clipPolygon(
        inStrip,
        (point) => -overTop(point),
        overEdge(strip, strip.levels[index + 1]!),
      );
      return piece.length < 3 ? [] : { material, piece };
    });
  });
}
