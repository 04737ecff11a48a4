import { DEGREE, tanDegrees } from '@berm/numerics';
import type { ReinforcedSlopeDefinition } from '../schema/reinforced-slope-schema.ts';
import type { WedgeProblem } from '../wedge/wedge-slope.ts';
import type { DesignReinforcement } from './design-reinforcement.ts';

export type Facing = ReinforcedSlopeDefinition['facing'];

/** η, in kN/m³: a square plate of side a bears η a³ (HA 68/94, Appendix E). */
export function plateBearing({ unitWeight, ru, angle, friction, dip }: WedgeProblem): number {
  const phi = friction * DEGREE;
  const fan = Math.exp(3 * (Math.PI / 4 - phi / 2 + dip * DEGREE) * Math.tan(phi));
  return (
    (unitWeight * (1 - ru) * tanDegrees(angle) * fan) /
    (2 * Math.cos(Math.PI / 4 + phi / 2) * (1 - Math.sin(phi)))
  );
}

/** The side of the plate that bears the design force of one nail. */
export function plateSize(problem: WedgeProblem, { strength, given }: DesignReinforcement): number {
  return Math.cbrt((strength * ('spacing' in given ? given.spacing : 1)) / plateBearing(problem));
}

/** What the face adds to the grip of the part of a layer that lies within the sliding mass, per metre run. */
export function headCapacity(facing: Facing, problem: WedgeProblem, { given }: DesignReinforcement): number {
  if (facing.kind === 'none') return 0;
  if (facing.kind === 'structural' || facing.size === undefined) return Infinity;
  return (plateBearing(problem) * facing.size ** 3) / ('spacing' in given ? given.spacing : 1);
}
