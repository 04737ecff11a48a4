import type { Point } from '@berm/drawing';
import type { Profile } from '@berm/ground';
import { DEGREE } from '@berm/numerics';
import { Arc, Path, type SlipSurface } from '../engine/slip-surface.ts';
import type { SurfaceOf } from '../schema/surface-schema.ts';
import { buriedStretches, coverAt, ON_GROUND, partOf } from '../surfaces/buried-stretches.ts';
import { spiralAbout } from '../surfaces/log-spiral.ts';
import type { Trial } from './trial.ts';
import type { Trials } from './trials.ts';

/** Tries every mass that a circle cuts off. The centre is in the section's own coordinates. */
export function attemptCircle(trials: Trials, center: Point, radius: number): Trial[] {
  const [centerX, centerY] = trials.engine.section.compiled.frame.local(center);
  const circle = Object.assign(new Arc(), {
    centerX,
    centerY,
    radius,
    left: centerX - radius,
    right: centerX + radius,
  });
  return attemptWhole(trials, circle, false);
}

export function attemptSpiral(trials: Trials, { pole, through, angle }: SurfaceOf<'log-spiral'>): Trial[] {
  const { frame } = trials.engine.section.compiled;
  const path = new Path();
  spiralAbout(
    frame.local(pole),
    frame.local(through),
    angle * DEGREE,
    Math.max(180, 2 * trials.engine.options.slices),
    path,
  );
  return attemptWhole(trials, path, false);
}

/**
 * Tries a drawn polyline. A vertical piece at the crest end is a crack. Any other end that stops short of the
 * ground is carried straight on to it.
 */
export function attemptPolyline(trials: Trials, drawn: readonly Point[]): Trial[] {
  const { ground } = trials;
  const { points, startsVertically, endsVertically } = inOrder(
    drawn.map((point) => trials.engine.section.compiled.frame.local(point)),
  );
  const path = Path.through(points);
  const isBuried = (x: number): boolean => isOpenEnd(path, ground, x);
  const hasStep = points.some(([x], i) => i > 0 && x - points[i - 1]![0] < 1e-6);
  if (hasStep || (startsVertically && isBuried(path.left))) {
    trials.reject('stair-step');
    return [];
  }
  const onward = (x: number): Point => [x, path.levelAt(x)];
  const before = isBuried(path.left) && path.left > ground.left ? [onward(ground.left - 1)] : [];
  const after =
    isBuried(path.right) && path.right < ground.right && !endsVertically ? [onward(ground.right + 1)] : [];
  const whole = Path.through([
    ...before,
    ...points.slice(before.length, points.length - after.length),
    ...after,
  ]);
  return attemptWhole(trials, whole, endsVertically, path);
}

/** Whether a surface that ends at x is left hanging under the ground. */
export function isOpenEnd(surface: SlipSurface, ground: Profile, x: number): boolean {
  return (
    x >= ground.left &&
    x <= ground.right &&
    coverAt(surface, ground, x) > ON_GROUND * (1 + Math.min(Math.abs(ground.slopeAt(x)), 10))
  );
}

/** `within` keeps out masses that only the carrying on of a line has cut off. */
export function attemptWhole(
  trials: Trials,
  whole: SlipSurface,
  endsInCrack: boolean,
  within: SlipSurface = whole,
): Trial[] {
  const { ground, engine } = trials;
  const stretches = buriedStretches(whole, ground).filter(
    ({ left, right }) => left < within.right && right > within.left,
  );
  if (stretches.length === 0) trials.reject('misses-ground');
  return stretches.flatMap((stretch) => {
    const part = partOf(whole, stretch);
    const isCracked =
      (endsInCrack && part.right < ground.right) ||
      (engine.crack.cutsSurfaces && engine.crack.meet(part) < part.right);
    const openEnd = [part.left, ...(isCracked ? [] : [part.right])].find((x) => isOpenEnd(part, ground, x));
    if (openEnd === undefined) return trials.keep(trials.attempt(part)) ?? [];
    trials.reject(openEnd > ground.left && openEnd < ground.right ? 'overhang' : 'leaves-section', part);
    return [];
  });
}

/** The points from left to right, without repeats and without vertical pieces at the ends. */
export function inOrder(drawn: readonly Point[]): {
  points: Point[];
  startsVertically: boolean;
  endsVertically: boolean;
} {
  const ordered = drawn[0]![0] > drawn.at(-1)![0] ? drawn.toReversed() : drawn;
  const points = ordered.filter(
    ([x, y], i) => i === 0 || Math.hypot(x - ordered[i - 1]![0], y - ordered[i - 1]![1]) > 1e-5,
  );
  const first = points.findLastIndex(([x]) => x - points[0]![0] < 1e-6);
  const last = points.findIndex(([x]) => points.at(-1)![0] - x < 1e-6);
  return {
    points: points.slice(first, last + 1),
    startsVertically: first > 0,
    endsVertically: last < points.length - 1,
  };
}
