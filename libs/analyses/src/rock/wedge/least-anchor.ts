import { dot, lengthOf, plus, type SpacePoint, times } from '@berm/drawing';
import { nelderMead } from '@berm/numerics';
import { isUnsolved } from '../block-engine.ts';
import { jointStrength } from '../joint-strength.ts';
import { directionOf, type Lineation, lineationOf } from '../orientations.ts';
import { analyseWedge, contactOf, type SolvedWedge, type WedgeInput } from './analyse-wedge.ts';

const PRECISION = 1e-12;
const GROWTH = 1.5;
const STEPS_OUT = 32;

export interface Anchor extends Lineation {
  readonly force: number;
}

/**
 * The least further active force that raises F to a target that the wedge does not reach. A crack that stands where it
 * is worst moves once there is an anchor, so the force is raised until every position holds. Nothing if none will do.
 */
export function leastAnchor(solved: SolvedWedge, input: WedgeInput, target: number): Anchor | undefined {
  const first = anchorFor(solved, input, target);
  const { options } = input;
  if (options.crack?.kind !== 'worst') return first;
  const holds = (force: number): boolean => {
    // No id of a project is empty, so this replaces none of its forces.
    const forces = { ...options.forces, '': { ...first, force, enabled: true } };
    const found = analyseWedge({ ...input, options: { ...options, forces } });
    return isUnsolved(found) ? found.isSafe : found.factor >= target;
  };
  let [low, high] = [first.force, first.force];
  for (let count = 0; !holds(high); count++) {
    if (count === STEPS_OUT) return undefined;
    [low, high] = [high, GROWTH * high];
  }
  return { ...first, force: firstHolding(low, high, holds) };
}

function firstHolding(failing: number, holding: number, holds: (force: number) => boolean): number {
  let [low, high] = [failing, holding];
  while (high - low > PRECISION * holding) {
    const middle = (low + high) / 2;
    if (holds(middle)) high = middle;
    else low = middle;
  }
  return high;
}

function anchorFor({ wedge, contact }: SolvedWedge, input: WedgeInput, target: number): Anchor {
  const { whole, resultant } = wedge;
  const marginWith = (anchor: SpacePoint): number => {
    const { resisting, driving } = contactOf(input, wedge, plus(resultant, anchor));
    return resisting - target * driving;
  };
  // Taking the whole resultant off the wedge always holds it, so no anchor need be greater than that.
  const most = lengthOf(resultant);
  const forceAlong = (direction: SpacePoint): number => {
    const holds = (force: number): boolean => marginWith(times(direction, force)) >= 0;
    const step = (2 * most) / STEPS_OUT;
    let high = step;
    while (!holds(high)) if ((high += step) > 2 * most) return Infinity;
    return firstHolding(high - step, high, holds);
  };

  // On both joints the margin is linear in the force, and grows fastest along its gradient.
  const { areaA, areaB } = wedge.crack ?? whole;
  const frictionA = jointStrength(input, input.options.jointA.material, contact.normalA / areaA).friction;
  const frictionB = jointStrength(input, input.options.jointB.material, contact.normalB / areaB).friction;
  const cosine = dot(whole.normalA, whole.normalB);
  const per = 1 / (1 - cosine * cosine);
  const gradient = plus(
    plus(times(whole.line, -target), whole.normalA, per * (cosine * frictionB - frictionA)),
    whole.normalB,
    per * (cosine * frictionA - frictionB),
  );

  // Contact may change on the way, and an envelope may curve, so that direction is only a start.
  const found = [gradient, times(resultant, -1)].map((start): Anchor => {
    const { plunge, trend } = lineationOf(start);
    const { point, value } = nelderMead(([p, t]) => forceAlong(directionOf(p!, t!)), [plunge, trend], {
      steps: [8, 8],
      mostEvaluations: 150,
      tolerance: 1e-4,
    });
    return { force: value, ...lineationOf(directionOf(point[0]!, point[1]!)) };
  });
  return found.reduce((best, each) => (each.force < best.force ? each : best));
}
