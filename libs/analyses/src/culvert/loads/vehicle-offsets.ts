import type { StripLoad } from '@berm/ground';
import { roundTo } from '@berm/numerics';
import type { CulvertGeometry } from '../geometry/culvert-geometry.ts';

/** The even steps are this long, unless that would make more than so many on each side. */
const STEPS = { length: 0.2, most: 24 };

/**
 * The places in which a vehicle is tried, each on both sides of the middle: even steps from one approach to the other,
 * and those with an axle against the face of a wall or in the middle of a span. `axles` are those of a vehicle at 0.
 */
export function vehicleOffsets(geometry: CulvertGeometry, axles: readonly StripLoad[]): number[] {
  const { width, walls, members, hasRoof } = geometry;
  const approach = width / 2 + Math.max(...axles.map(({ to }) => to));
  if (!hasRoof) return [-approach, approach];

  const count = Math.min(STEPS.most, Math.ceil(approach / STEPS.length));
  const even = Array.from({ length: count + 1 }, (_, step) => (approach * step) / count);
  const thicknesses = members.filter(({ part }) => part === 'walls').map(({ thickness }) => thickness);
  const reachOf = (wall: number): number => (thicknesses[wall] ?? 0) / 2;
  const inSpans = walls.slice(1).flatMap((wall, span) => {
    const [left, right] = [walls[span]! + reachOf(span), wall - reachOf(span + 1)];
    return axles.flatMap(({ from, to }) => [left - from, right - to, (left + right - from - to) / 2]);
  });
  const distances = new Set([...even, ...inSpans].map((offset) => roundTo(Math.abs(offset), 2)));
  return [...distances].flatMap((each) => (each === 0 ? 0 : [-each, each])).sort((a, b) => a - b);
}
