import { error, type Message } from '@berm/analysis';
import { brent, DEGREE, roundTo, tanDegrees } from '@berm/numerics';
import { criticalMechanism, EFFORT, type Mechanism } from './search-mechanisms.ts';
import { type WedgeProblem, WedgeSlope } from './wedge-slope.ts';

/** A base this near to the lowest layer slides on it. */
const ON_THE_LAYER = 0.1 * DEGREE;
const FRICTION_RANGE = [0.5, 70] as const;

interface Typed {
  readonly x: number;
  readonly y: number;
  readonly angle?: number | undefined;
}

/** The mechanism with a given heel, and with θ1 given or else critical. `subject` names it in a refusal. */
export function typedMechanism(
  slope: WedgeSlope,
  { x, y, angle }: Typed,
  subject: string,
): Mechanism | Message {
  const refuse = (fault: string): Message => error('impossible-mechanism', `${subject} ${fault}`);
  const overLayer = x === 0 && y === 0 ? 0 : Math.atan2(y, x) + slope.problem.dip * DEGREE;
  if (y > slope.groundAt(x) || (x === 0 && y > 0))
    return refuse('has its heel outside the ground. Move it into the slope.');
  if (overLayer < -ON_THE_LAYER)
    return refuse(
      `has its heel below the line of the lowest layer. Raise Y to ${roundTo(-x * slope.tanDip, 3)} m or more.`,
    );
  const isSliding = overLayer <= ON_THE_LAYER;
  slope.setHeel(x, isSliding ? -x * slope.tanDip : y, isSliding);
  if (angle !== undefined && angle * DEGREE < slope.baseAngle - 1e-9)
    return refuse(
      `has θ1 flatter than its base, which rises at ${roundTo(slope.baseAngle / DEGREE, 1)}°. Steepen it.`,
    );
  const mechanism =
    angle === undefined
      ? criticalMechanism(slope, EFFORT.fine)
      : { x, y: slope.heelY, isSliding, angle: angle * DEGREE, force: slope.force(tanDegrees(angle)) };
  return mechanism.force > -Infinity
    ? mechanism
    : refuse(
        'has no equilibrium: its upper wedge never reaches the ground, or the layers cannot hold it at that angle. Change θ1.',
      );
}

/** The friction angle at which a slip, with no reinforcement and no earthquake, needs no force. */
export function backAnalyse(problem: WedgeProblem, slip: Typed): number | Message {
  const bare = { ...problem, kh: 0, slidingFactor: 1, interwedgeFriction: 0, forceOn: 'upper' as const };
  // With no layers, the base of the slip may dip at any angle.
  const dip = Math.max(0, -Math.atan2(slip.y, slip.x) / DEGREE);
  const shape = typedMechanism(new WedgeSlope({ ...bare, dip, forceOn: 'lower' }), slip, 'The slip');
  if ('severity' in shape) return shape;
  const forceAt = (friction: number): number => {
    const slope = new WedgeSlope({ ...bare, dip: 0, friction });
    slope.setHeel(slip.x, slip.y, false);
    return slope.force(Math.tan(shape.angle));
  };
  const [least, most] = [FRICTION_RANGE[0], Math.min(FRICTION_RANGE[1], 89 - dip)];
  if (forceAt(least) > 0 && forceAt(most) < 0)
    return brent(forceAt, least, most, forceAt(least), forceAt(most));
  const cause =
    forceAt(least) > 0
      ? 'fails at any friction angle. Check ru'
      : 'is held by cohesion alone. Lower the soil’s c′';
  return error('no-back-analysis', `The slip ${cause}, or the shape of the slip.`);
}
