import { brent, DEGREE, lowestBetween } from '@berm/numerics';
import { isUnsolved } from '../block-engine.ts';
import { jointStrength, shearResistance } from '../joint-strength.ts';
import type { SlidingBlock } from '../section/block-results.ts';
import { exitOf } from '../section/plane-block.ts';
import { NEAREST_CRACK, type PlaneInput, withCrackAt } from './analyse-plane.ts';

/** The best dip depends on tan φ, which on a curved envelope depends on the force. So many turns settle both. */
const TURNS = 6;
const MOST_DOUBLINGS = 20;

interface Anchor {
  readonly force: number;
  readonly dip: number;
}

/**
 * The further active force that raises F to a target, at the dip given or else at the best one, where
 * tan(θ + ψp) = tan φ/F. Nothing if no force at that dip will do. A crack that stands where it is worst moves back
 * to a larger block once there is an anchor, so the force is the greatest that any position needs.
 */
export function anchorNeeded(sliding: SlidingBlock, input: PlaneInput, target: number): Anchor | undefined {
  const { crack, joint, anchorDip } = input.options;
  const first = anchorFor(sliding, input, target, anchorDip);
  if (!first || first.force === 0 || crack?.kind !== 'worst') return first;
  const { face } = sliding.block;
  const neededAt = (x: number): number => {
    const block = withCrackAt(input, face, x);
    return isUnsolved(block) ? NaN : (anchorFor(block, input, target, first.dip)?.force ?? Infinity);
  };
  const exitX = exitOf(face, joint.dip);
  const worst = lowestBetween((x) => -neededAt(x), NEAREST_CRACK * exitX, exitX);
  const force = Math.max(first.force, neededAt(worst));
  return Number.isFinite(force) ? { force, dip: first.dip } : undefined;
}

function anchorFor(
  sliding: SlidingBlock,
  input: PlaneInput,
  target: number,
  anchorDip: number | undefined,
): Anchor | undefined {
  const { block, normal, driving, dowelled } = sliding;
  const { joint } = input.options;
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
