import type { Point } from '@berm/drawing';
import { intervalOf } from '@berm/numerics';
import { JOIN_DISTANCE, MOST_CELLS } from './tolerances.ts';

/**
 * Makes polygons that nearly meet, meet. Vertices within a millimetre become one, and an edge that
 * passes within a millimetre of a vertex is led through it. Gives nothing for a section too intricate to analyse.
 */
export function joinVertices(polygons: readonly (readonly Point[])[]): Point[][] | undefined {
  const welded = weld(polygons.flat());
  const corners = [...new Set(welded.values())];
  const xs = Float64Array.from(corners, ([x]) => x);
  let work = 0;

  const cornersOn = (from: Point, to: Point): Point[] => {
    const dx = to[0] - from[0];
    const dy = to[1] - from[1];
    const length = Math.hypot(dx, dy);
    const along = (point: Point): number => ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / length;
    const found: Point[] = [];
    const right = Math.max(from[0], to[0]) + JOIN_DISTANCE;
    for (let i = intervalOf(xs, Math.min(from[0], to[0]) - 2 * JOIN_DISTANCE); xs[i]! <= right; i++, work++) {
      const corner = corners[i]!;
      if (corner === from || corner === to) continue;
      const offset = ((corner[0] - from[0]) * dy - (corner[1] - from[1]) * dx) / length;
      if (Math.abs(offset) <= JOIN_DISTANCE && along(corner) > 0 && along(corner) < length)
        found.push(corner);
    }
    return found.sort((a, b) => along(a) - along(b));
  };

  const joined: Point[][] = [];
  for (const polygon of polygons) {
    const ring = polygon
      .map((point) => welded.get(point)!)
      .filter((point, i, all) => point !== all.at(i - 1));
    const own = new Set(ring);
    const led: Point[] = [];
    for (const [i, corner] of ring.entries()) {
      // A polygon's own corners are left alone, or a thin tip would fold onto itself.
      led.push(corner, ...cornersOn(corner, ring[(i + 1) % ring.length]!).filter((found) => !own.has(found)));
      if (work > 40 * MOST_CELLS) return undefined;
    }
    joined.push(led);
  }
  return joined;
}

/** The point that stands for each, with those that stand for others in order of x. */
function weld(points: Point[]): Map<Point, Point> {
  const welded = new Map<Point, Point>();
  // Kept points by band of level; in each band, those near the sweep are at the end.
  const bands = new Map<number, Point[]>();
  const keptNear = (point: Point, band: number): Point | undefined => {
    const kept = bands.get(band) ?? [];
    for (let i = kept.length - 1; i >= 0 && point[0] - kept[i]![0] <= JOIN_DISTANCE; i--) {
      if (Math.hypot(point[0] - kept[i]![0], point[1] - kept[i]![1]) <= JOIN_DISTANCE) return kept[i];
    }
    return undefined;
  };
  for (const point of points.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    const band = Math.floor(point[1] / JOIN_DISTANCE);
    const near = keptNear(point, band) ?? keptNear(point, band - 1) ?? keptNear(point, band + 1);
    welded.set(point, near ?? point);
    if (near) continue;
    if (bands.has(band)) bands.get(band)!.push(point);
    else bands.set(band, [point]);
  }
  return welded;
}
