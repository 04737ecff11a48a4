import { brent, DEGREE } from '@berm/numerics';
import { jointStrength, shearResistance } from '../joint-strength.ts';
import type { SlidingBlock } from '../section/block-results.ts';
import type { PlaneInput } from './analyse-plane.ts';

/** The best dip depends on tan φ, which on a curved envelope depends on the force. So many turns settle both. */
const TURNS = 6;
const MOST_DOUBLINGS = 20;

/**
 * The further active force that raises F to a target, at the dip given or else at the best one, where
 * tan(θ + ψp) = tan φ/F. The crack stays where it is. Nothing if no force at that dip will do.
 */
export function anchorNeeded(
  sliding: SlidingBlock,
  input: PlaneInput,
  target: number,
): { force: number; dip: number } | undefined {
  const { block, normal, driving, dowelled } = sliding;
  const { joint, anchorDip } = input.options;
  const strengthAt = (force: number): ReturnType<typeof jointStrength> =>
    jointStrength(input, joint.material, force / block.length);

  function forceAt(angle: number): number {
    const margin = (force: number): number => {
      const pressed = normal + force * Math.sin(angle);
      return (
        shearResistance(strengthAt(pressed), block.length, pressed) +
        dowelled -
        target * (driving - force * Math.cos(angle))
      );
    };
    if (margin(0) >= 0) return 0;
    for (let force = driving, count = 0; count < MOST_DOUBLINGS; force *= 2, count++)
      if (margin(force) >= 0) return brent(margin, 0, force, margin(0), margin(force), 1e-9 * driving);
    return NaN;
  }

  if (anchorDip !== undefined) {
    const force = forceAt((anchorDip + joint.dip) * DEGREE);
    return Number.isNaN(force) ? undefined : { force, dip: anchorDip };
  }
  let [angle, force] = [0, 0];
  for (let turn = 0; turn < TURNS; turn++) {
    angle = Math.atan(strengthAt(normal + force * Math.sin(angle)).friction / target);
    force = forceAt(angle);
  }
  // A block that water has lifted may be cheaper to hold up the plane than to press back down.
  const alongPlane = forceAt(0);
  return alongPlane < force
    ? { force: alongPlane, dip: -joint.dip }
    : { force, dip: angle / DEGREE - joint.dip };
}
