import { difference, levelAt, type Line } from '../geometry/line.ts';
import type { Profile } from '../geometry/profile.ts';
import type { Strip } from '../geometry/tiling.ts';
import { STRAIGHT_WITHIN } from '../geometry/tolerances.ts';

/** A strip across which no line of the section bends or crosses another. */
export interface PlainStrip {
  readonly left: number;
  readonly right: number;
  readonly materials: readonly string[];
  readonly levels: readonly Line[];
}

/** Cuts strips at the given places, at the corners of the profiles, and wherever a profile crosses anything. */
export function cutStrips(
  strips: readonly Strip[],
  profiles: readonly Profile[],
  places: readonly number[],
): PlainStrip[] {
  const corners = Float64Array.from([...places, ...profiles.flatMap((profile) => [...profile.x])]).sort();
  const plain: PlainStrip[] = [];
  let next = 0;
  for (const strip of strips) {
    const first = next;
    while (next < corners.length && corners[next]! < strip.right) next++;
    const width = strip.right - strip.left;
    const levels = strip.levels.map(({ left, right }) => ({ y: left, slope: (right - left) / width }));
    for (const straight of cutAt({ ...strip, levels }, corners.subarray(first, next))) {
      for (const piece of cutAt(straight, crossings(straight, profiles))) plain.push(piece);
    }
  }
  return plain;
}

function cutAt(strip: PlainStrip, places: Iterable<number>): PlainStrip[] {
  const sides = [strip.left];
  for (const x of places) {
    if (x > sides.at(-1)! + STRAIGHT_WITHIN && x < strip.right - STRAIGHT_WITHIN) sides.push(x);
  }
  if (sides.length === 1) return [strip];
  return sides.map((left, i) => ({
    left,
    right: sides[i + 1] ?? strip.right,
    materials: strip.materials,
    levels: strip.levels.map((line) => ({ y: levelAt(line, left - strip.left), slope: line.slope })),
  }));
}

function crossings({ left, right, levels }: PlainStrip, profiles: readonly Profile[]): number[] {
  const found: number[] = [];
  const lines = [...levels];
  for (const profile of profiles) {
    const line = profile.lineFrom(left, right);
    for (const other of lines) {
      const apart = difference(line, other);
      const atRight = levelAt(apart, right - left);
      // A water line drawn along the ground differs from it only by rounding.
      const isClear = Math.min(Math.abs(apart.y), Math.abs(atRight)) > STRAIGHT_WITHIN;
      if (isClear && apart.y * atRight < 0) found.push(left - apart.y / apart.slope);
    }
    lines.push(line);
  }
  return found.sort((a, b) => a - b);
}
