import { lengthensAnchors, seismicFreeLength } from '@berm/codes';
import { type Column, lengthToPlane, strataBetween } from '@berm/ground';
import { atanDegrees, tanDegrees } from '@berm/numerics';
import type { BuiltWall } from '../prepare-embedded.ts';
import type { Anchor } from '../schema/supports-schema.ts';

/** Lengths that are designed go up in steps of this many metres. */
export const ANCHOR_STEP = 0.5;

/** The plane beyond which the ground is stable. */
export interface Anchorage {
  /** Of its foot, below the head. */
  readonly depth: number;
  readonly angle: number;
  readonly margin: number;
}

/** At the ground, of Rankine's wedge from a depth. It bends at each layer. */
export function wedgeWidth(column: Column, depth: number): number {
  return strataBetween(column, Infinity, -depth).reduce(
    (sum, { top, bottom, friction }) => sum + (top - bottom) * tanDegrees(45 - friction / 2),
    0,
  );
}

export function anchorageOf({ input: { options }, loader, states }: BuiltWall, length: number): Anchorage {
  const { from, angle, margin } = options.anchorage;
  const { column, surface } = loader.site.behind(states.at(-1)!);
  const depth = from === 'toe' ? length : options.excavation;
  const width = wedgeWidth(column, depth);
  return {
    depth,
    angle: angle ?? (width > 0 ? atanDegrees((depth + surface[0]![1]) / width) : 45),
    margin: margin ?? Math.max(1.5, options.excavation / 5),
  };
}

/** The length to the plane, and all that the free length needs. Some codes lengthen it for an earthquake. */
export function reachOf(
  anchor: Anchor,
  wall: BuiltWall,
  length: number,
): { toPlane: number; needed: number; amax: number } {
  const { depth, angle, margin } = anchorageOf(wall, length);
  const toPlane = lengthToPlane(depth - anchor.depth, anchor.inclination, angle);
  const amax = wall.runs.code && lengthensAnchors(wall.runs.code) ? wall.runs.amax : 0;
  return { toPlane, amax, needed: seismicFreeLength(toPlane, amax) + margin };
}

export function freeLengthOf(anchor: Anchor, wall: BuiltWall, length: number): number {
  return (
    anchor.freeLength ??
    ANCHOR_STEP * Math.max(1, Math.ceil(reachOf(anchor, wall, length).needed / ANCHOR_STEP))
  );
}
