import { clamp, nelderMead } from '@berm/numerics';
import { Path } from '../engine/slip-surface.ts';
import { spiralBetween } from '../surfaces/log-spiral.ts';
import type { ArcPlace } from './arc-refinement.ts';
import type { Trial } from './trial.ts';

/** tan 60°. */
const MOST_GROWTH = 1.732;

/** A circle is the spiral of no growth, so the worst spiral near it is found by freeing that as a fourth unknown. */
export function refineSpiral({ family, exit, entry, share }: ArcPlace): Trial | undefined {
  const { trials } = family;
  const path = new Path();
  const objective = ([from, to, depth, growth]: readonly number[]): number => {
    if (!family.join(from!, to!)) return Infinity;
    const sweep = 4 * Math.atan(family.bulgeOf(depth!));
    const isMade = spiralBetween(
      family.chord,
      sweep,
      clamp(growth!, 0, MOST_GROWTH),
      trials.engine.options.slices,
      path,
    );
    return isMade ? trials.attempt(path) : trials.reject('overhang');
  };
  let point: readonly number[] = [exit, entry, share, 0];
  for (const step of [0.06, 0.02]) {
    const steps = [step * (entry - exit), step * (entry - exit), -2 * step, 5 * step];
    point = nelderMead(objective, point, { steps, tolerance: 0.005, mostEvaluations: 400 }).point;
  }
  return trials.keep(objective(point));
}
