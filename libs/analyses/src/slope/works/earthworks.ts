import { levelOf, type Point, type Profile } from '@berm/drawing';
import {
  benchCorners,
  type Body,
  bodyCorners,
  heightOf,
  type Patch,
  surfaceOf,
  type Tiling,
  type WorkOf,
} from '@berm/ground';

/* The tilings here have a work's toe at their origin, and the high ground on the right. */

/** Cuts the ground away in front of a body and over it, fills behind it to its top, and sets it in. */
export function bodyPatches(body: Body, tiling: Tiling, material: string | undefined): Patch[] {
  const surface = surfaceOf(tiling);
  const corners = bodyCorners(body);
  const height = heightOf(body);
  const crest = corners.findIndex(([, y]) => y === height);
  const [face, back] = [corners[crest]![0], corners[crest + 1]![0]];
  const dug = Math.min(body.embedment, height);
  const front = daylight(surface, 0, -1, (level) => dug - level);
  const behind = Math.max(
    corners.at(-1)![0],
    daylight(surface, back, 1, (level) => level - height),
  );
  const [floor, sky] = boundsOf(surface, height);
  return [
    {
      polygon: [
        [front, dug],
        [face, dug],
        [face, height],
        [back, height],
        [back, sky],
        [front, sky],
      ],
    },
    {
      polygon: [[0, floor], ...corners.slice(0, crest + 1), [behind, height], [behind, floor]],
      material: body.backfill,
      only: 'space',
    },
    { polygon: corners, material: material ?? body.backfill },
  ];
}

export function benchPatches(benches: WorkOf<'benches'>, tiling: Tiling): Patch[] {
  const surface = surfaceOf(tiling);
  const [, top] = boundsOf(surface, 0);
  const steps = benchCorners(benches, top, surface.at(-1)![0]);
  const front = daylight(surface, 0, -1, (level) => -level);
  const sky = top + 2 * benches.stepHeight;
  return [{ polygon: [[front, 0], ...steps, [steps.at(-1)![0], sky], [front, sky]] }];
}

/** Levels clear below and above both the ground and a work. */
function boundsOf(surface: Profile, height: number): [floor: number, sky: number] {
  return surface.reduce<[number, number]>(
    ([floor, sky], [, y]) => [Math.min(floor, y - 1), Math.max(sky, y + 1)],
    [-1, height + 1],
  );
}

/** The first x, going one way from a start, at which `excess` of the ground's level is not negative. */
function daylight(surface: Profile, start: number, way: 1 | -1, excess: (level: number) => number): number {
  const ahead = surface.filter(([x]) => way * (x - start) > 0);
  let from: Point = [start, levelOf(surface, start + way * 1e-6)];
  if (excess(from[1]) >= 0) return start;
  for (const to of way > 0 ? ahead : ahead.reverse()) {
    if (excess(to[1]) >= 0)
      return from[0] + ((to[0] - from[0]) * excess(from[1])) / (excess(from[1]) - excess(to[1]));
    from = to;
  }
  return from[0];
}
