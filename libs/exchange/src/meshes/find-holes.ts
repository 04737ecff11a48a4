import { PlanMesh } from '@berm/analyses';
import { type Point, signedArea } from '@berm/drawing';
import type { Tin } from './weld-faces.ts';

/** Less than this is a crack between faces that do not share their corners. Square metres. */
const LEAST_HOLE = 0.01;

/** The area of each hole in plan, and a point of its edge. The rim runs clockwise round a hole. */
export function findHoles({ spots, triangles }: Tin): { area: number; at: Point }[] {
  const onward = spots.map((): number[] => []);
  for (const { from, to } of new PlanMesh(spots, triangles).rim) onward[from]!.push(to);

  const holes: { area: number; at: Point }[] = [];
  for (const start of spots.keys()) {
    const trail: number[] = [];
    const places = new Map<number, number>();
    for (let point: number | undefined = start; point !== undefined; point = onward[point]!.pop()) {
      // Coming back to any point closes a loop, so a hole that touches another edge is still counted alone.
      const loop = trail.splice(places.get(point) ?? trail.length);
      for (const each of loop) places.delete(each);
      places.set(point, trail.push(point) - 1);
      if (loop.length < 3) continue;
      const [east, north] = spots[point]!;
      const area = -signedArea(loop.map((each): Point => [spots[each]![0] - east, spots[each]![1] - north]));
      if (area > LEAST_HOLE) holes.push({ area, at: [east, north] });
    }
  }
  return holes;
}
