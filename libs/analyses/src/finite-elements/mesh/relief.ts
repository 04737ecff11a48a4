import { type Point, segmentsOf } from '@berm/drawing';
import { surfaceOf, type Tiling } from '@berm/ground';
import { simplify } from '@berm/numerics';

/** Flatter than this, and than a quarter of the steepest, a stretch of ground is no face. */
const GENTLE = 0.1;

export interface Relief {
  /** From the lowest ground to the highest. */
  readonly height: number;
  /** The sloping stretches of the ground, each from left to right. */
  readonly faces: readonly (readonly [Point, Point])[];
}

export function reliefOf(tiling: Tiling): Relief {
  const surface = surfaceOf(tiling);
  const [xs, ys] = [surface.map(([x]) => x), surface.map(([, y]) => y)];
  const height = ys.reduce((a, b) => Math.max(a, b)) - ys.reduce((a, b) => Math.min(a, b));
  const pieces = segmentsOf(
    simplify(xs, ys, height / 30).map((index) => surface[index]!),
    false,
  );
  const slopeOf = ([from, to]: readonly [Point, Point]): number =>
    Math.abs((to[1] - from[1]) / (to[0] - from[0]));
  const least = Math.min(GENTLE, pieces.reduce((most, piece) => Math.max(most, slopeOf(piece)), 0) / 4);
  return { height, faces: pieces.filter((piece) => slopeOf(piece) > least) };
}

export function areaOf({ strips }: Tiling): number {
  return strips.reduce((sum, { left, right, levels }) => {
    const [top, base] = [levels[0]!, levels.at(-1)!];
    return sum + ((right - left) * (top.left + top.right - base.left - base.right)) / 2;
  }, 0);
}
