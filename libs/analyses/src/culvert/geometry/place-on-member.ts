import { distance, type Point } from '@berm/drawing';
import { Frame } from '@berm/ground';
import type { CulvertDefinition } from '../schema/culvert-schema.ts';
import { positionNear } from './axis.ts';
import { culvertGeometry, type CulvertMember } from './culvert-geometry.ts';
import { diagnoseShape } from './diagnose-shape.ts';

/** A point this near a face is on the member. Metres. */
const REACH = 0.5;

export interface MemberPlace {
  readonly member: CulvertMember['id'];
  readonly isWall: boolean;
  /** Along its centre line, to a millimetre, in rising order. */
  readonly positions: readonly number[];
}

/** The member that lies nearest to all of some points of the section, if one is within reach of each. */
export function placeOnMember(
  { at, shape }: CulvertDefinition,
  points: readonly Point[],
): MemberPlace | undefined {
  if (diagnoseShape(shape).length > 0) return undefined;
  const frame = new Frame(...at);
  const local = points.map((point) => frame.local(point));
  const [nearest] = culvertGeometry(shape)
    .members.map((member) => {
      const positions = local.map((point) => positionNear(member.axis, point));
      const gaps = local.map((point, index) => distance(point, member.axis.at(positions[index]!)));
      return { member, positions, gap: Math.max(...gaps) - member.thickness / 2 };
    })
    .sort((a, b) => a.gap - b.gap);
  if (!nearest || nearest.gap > REACH) return undefined;
  return {
    member: nearest.member.id,
    isWall: nearest.member.part === 'walls',
    // Rounding up could pass the member's end.
    positions: nearest.positions.map((each) => Math.floor(each * 1e3 + 1e-6) / 1e3).sort((a, b) => a - b),
  };
}
