import { dot, lengthOf, plus, type SpacePoint, times } from '@berm/drawing';
import { nelderMead } from '@berm/numerics';
import { jointStrength } from '../joint-strength.ts';
import { directionOf, type Lineation, lineationOf } from '../orientations.ts';
import { contactOf, type SolvedWedge, type WedgeInput } from './analyse-wedge.ts';

const HALVINGS = 40;
const STEPS_OUT = 32;

export interface Anchor extends Lineation {
  readonly force: number;
}

/** The least further active force that raises F to a target that the wedge does not reach. */
export function leastAnchor({ wedge, contact }: SolvedWedge, input: WedgeInput, target: number): Anchor {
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
    let low = high - step;
    for (let count = 0; count < HALVINGS; count++) {
      const middle = (low + high) / 2;
      if (holds(middle)) high = middle;
      else low = middle;
    }
    return high;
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
