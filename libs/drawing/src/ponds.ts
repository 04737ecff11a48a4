import type { Point } from './figure.ts';
import { between } from './plane.ts';
import { levelOf, type Profile } from './profile.ts';

/** A polygon for each stretch where a water line, carried level beyond its ends, stands above the ground. */
export function ponds(water: Profile, ground: Profile): Point[][] {
  if (water.length === 0 || ground.length === 0) return [];
  const found: Point[][] = [];
  let bed: Point[] = [];
  let before: Point | undefined;
  let depthBefore = 0;

  const close = (): void => {
    const [first, last] = [bed[0]![0], bed.at(-1)![0]];
    const surface = water.filter(([x]) => x > first && x < last).reverse();
    found.push([...bed, [last, levelOf(water, last)], ...surface, [first, levelOf(water, first)]]);
    bed = [];
  };
  const visit = (point: Point): void => {
    const depth = levelOf(water, point[0]) - point[1];
    if (before && depth > 0 !== depthBefore > 0)
      bed.push(between(before, point, depthBefore / (depthBefore - depth)));
    if (depth > 0) bed.push(point);
    else if (bed.length > 0) close();
    before = point;
    depthBefore = depth;
  };

  let next = 0;
  for (const point of ground) {
    for (; next < water.length && water[next]![0] < point[0]; next++) {
      const x = water[next]![0];
      if (before && x > before[0]) visit([x, levelOf(ground, x)]);
    }
    visit(point);
  }
  if (bed.length > 0) close();
  return found;
}
