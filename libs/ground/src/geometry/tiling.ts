import type { Frame } from './frame.ts';
import { JOIN_DISTANCE, STRAIGHT_WITHIN } from './tolerances.ts';

/** A section as vertical strips from left to right. It depends only on where each material lies, not on how it was drawn. */
export interface Tiling {
  readonly frame: Frame;
  readonly strips: readonly Strip[];
}

export interface Strip {
  readonly left: number;
  readonly right: number;
  /** From the top down. */
  readonly materials: readonly string[];
  /** The top of each material, then the base of the section. */
  readonly levels: readonly Edge[];
}

/** A straight boundary across one strip, by its level at each side. */
export interface Edge {
  readonly left: number;
  readonly right: number;
}

/** Joins neighbouring strips whose boundaries all run straight on. */
export function mergeStrips(strips: readonly Strip[]): Strip[] {
  const merged: Strip[] = [];
  for (const strip of strips) {
    const before = merged.at(-1);
    if (before && continues(before, strip)) {
      const levels = before.levels.map(({ left }, i) => ({ left, right: strip.levels[i]!.right }));
      merged[merged.length - 1] = { ...before, right: strip.right, levels };
    } else {
      merged.push(strip);
    }
  }
  return merged;
}

function continues(before: Strip, after: Strip): boolean {
  if (before.materials.length !== after.materials.length) return false;
  if (before.materials.some((material, i) => material !== after.materials[i])) return false;
  const width = after.right - before.left;
  return before.levels.every((edge, i) => {
    const next = after.levels[i]!;
    const slope = (next.right - edge.left) / width;
    const straight = edge.left + slope * (before.right - before.left);
    const stray = Math.max(Math.abs(edge.right - straight), Math.abs(next.left - straight));
    return stray <= Math.min(JOIN_DISTANCE, STRAIGHT_WITHIN * Math.hypot(1, slope));
  });
}

export function mirrorTiling({ frame, strips }: Tiling): Tiling {
  return {
    frame: frame.withSign(frame.sign === 1 ? -1 : 1),
    strips: strips.toReversed().map((strip) => ({
      left: -strip.right,
      right: -strip.left,
      materials: strip.materials,
      levels: strip.levels.map(({ left, right }) => ({ left: right, right: left })),
    })),
  };
}
