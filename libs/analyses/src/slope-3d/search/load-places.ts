import { boxOf, type Point, signedArea } from '@berm/drawing';
import type { Site } from '../site/site.ts';
import type { Slope3dInput } from '../slope-3d-input.ts';

/** Where a load in plan stands, and how far it spreads. */
export interface LoadPlace {
  readonly at: Point;
  readonly size: number;
  /** Its mean width across that size. */
  readonly breadth: number;
}

/** A force at a point is given this size, for the sake of the slides that are tried under it. Metres. */
const POINT_SIZE = 2;

export function loadPlaces({ options }: Slope3dInput, { origin }: Site): LoadPlace[] {
  return Object.values(options.planLoads).map((load) => {
    const corners = load.kind === 'area' ? load.outline : [[load.east, load.north]];
    const outline = corners.map(([east, north]): Point => [east! - origin[0], north! - origin[1]]);
    const { left, right, bottom, top } = boxOf(outline)!;
    const size = Math.max(right - left, top - bottom) || POINT_SIZE;
    return {
      at: [(left + right) / 2, (bottom + top) / 2],
      size,
      breadth: Math.abs(signedArea(outline)) / size || size,
    };
  });
}
