import { distance, type Point } from '@berm/drawing';
import type { WallDefinition } from '../schema/wall-schema.ts';
import type { Action } from './actions.ts';

export type Convention = WallDefinition['foundation']['overturning'];

/** The design forces on a cut, per metre run. */
export interface Resultant {
  readonly outward: number;
  readonly downward: number;
  /** Square to the cut, and along it towards the toe. */
  readonly normal: number;
  readonly shear: number;
  /** The part of the water that lifts the cut, which `normal` has had taken off. */
  readonly uplift: number;
  /** About the front of the cut. */
  readonly stabilising: number;
  readonly overturning: number;
  readonly width: number;
  /** Of the cut, in radians, positive where it falls towards the heel. */
  readonly dip: number;
  /** Towards the toe. There is none for a body that floats. */
  readonly eccentricity: number | undefined;
}

/** What one action adds to each of the two moments about a pivot, before its factor. */
export function momentsOf(
  action: Action,
  [px, py]: Point,
  convention: Convention,
): { stabilising: number; overturning: number } {
  const { role, outward, downward, x, y, couple = 0 } = action;
  const pushing = outward * (y - py) + couple;
  const holding = downward * (x - px);
  if (role === 'tieback' || role === 'reaction') return { stabilising: holding - pushing, overturning: 0 };
  if (role === 'uplift' || (role === 'thrust' && convention === 'net'))
    return { stabilising: 0, overturning: pushing - holding };
  if (role === 'thrust' || role === 'inertia' || role === 'weight')
    return { stabilising: holding, overturning: pushing };
  return {
    stabilising: Math.max(0, holding) + Math.max(0, -pushing),
    overturning: Math.max(0, pushing) + Math.max(0, -holding),
  };
}

export function resultantOf(
  actions: readonly Action[],
  factorOf: (action: Action) => number,
  [front, back]: readonly [Point, Point],
  convention: Convention,
): Resultant {
  let [outward, downward, uplift, stabilising, overturning] = [0, 0, 0, 0, 0];
  for (const action of actions) {
    const factor = factorOf(action);
    const moments = momentsOf(action, front, convention);
    outward += factor * action.outward;
    downward += factor * action.downward;
    stabilising += factor * moments.stabilising;
    overturning += factor * moments.overturning;
    if (action.role === 'uplift') uplift += factor * Math.hypot(action.outward, action.downward);
  }
  const width = distance(front, back);
  const dip = Math.atan2(front[1] - back[1], back[0] - front[0]);
  const normal = downward * Math.cos(dip) + outward * Math.sin(dip);
  const shear = outward * Math.cos(dip) - downward * Math.sin(dip);
  const eccentricity = normal > 0 ? width / 2 - (stabilising - overturning) / normal : undefined;
  return { outward, downward, normal, shear, uplift, stabilising, overturning, width, dip, eccentricity };
}

/** The moment that overturns about the middle of the cut. */
export function centralMoment({ normal, width, stabilising, overturning }: Resultant): number {
  return (normal * width) / 2 - stabilising + overturning;
}
