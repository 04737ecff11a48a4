import { type Message, warning } from '@berm/analysis';
import type { MeshedMember } from '../geometry/culvert-mesh.ts';
import type { BuiltCulvert } from '../prepare-culvert.ts';
import { MEMBER_TITLES } from '../schema/shape-schema.ts';
import { AXIAL, cutsOf } from '../solve/end-forces.ts';
import type { Envelope } from '../solve/envelope.ts';

/** Past this share of the buckling load, second-order effects pass the 10 % that EN 1992-1-1 5.8.2 lets be ignored. */
const SLENDER = 0.1;
/** Of the uncracked stiffness of concrete (5.8.7.2), with no creep. */
const CRACKED = 0.3;
/** The effective length of a member that is built in at both ends, as a share of its span. */
const BUILT_IN = 0.7;

/** The frame is first-order, so it says when a member is too near buckling for that. */
export function slendernessWarnings(culvert: BuiltCulvert, ultimate: Envelope): Message[] {
  const shares = culvert.frame.mesh.members
    .filter(({ part }) => part !== 'base')
    .map((member) => ({
      member,
      share: ultimate.extreme(cutsOf(member), AXIAL, 1).value / bucklingLoad(culvert, member),
    }));
  const [worst] = shares.filter(({ share }) => share > SLENDER).sort((a, b) => b.share - a.share);
  if (!worst) return [];
  const text = `${MEMBER_TITLES[worst.member.id]}: its compression is about ${Math.round(100 * worst.share)} % of its buckling load, so its moments are greater than this first-order frame gives. Thicken it, or check it to the second order.`;
  return [warning('member-slender', text)];
}

/** Euler's for a straight member. A curved one takes that of a ring: 3 EI / R², or 2 √(k EI) in elastic ground. */
function bucklingLoad({ input, frame, geometry }: BuiltCulvert, member: MeshedMember): number {
  const { material, hinges, foundation } = input.options;
  const { axis, joints, part } = member;
  const { modulus, inertia } = frame.sectionOf(member);
  const bending = (material.kind === 'concrete' ? CRACKED : 1) * modulus * inertia;
  if (axis.sweep > 0) {
    const radius = Math.max(geometry.width, input.options.shape.kind === 'ellipse' ? geometry.height : 0) / 2;
    const isEmbedded = frame.soil.some(({ side }) => side);
    return Math.max(
      (3 * bending) / radius ** 2,
      isEmbedded ? 2 * Math.sqrt(foundation.sideModulus * bending) : 0,
    );
  }
  const ends = [0, axis.length, ...joints.map(({ position }) => position)].sort((a, b) => a - b);
  const span = Math.max(...ends.slice(1).map((to, index) => to - ends[index]!));
  const isPinned = hinges.roof || (hinges.feet && part === 'walls');
  const effective = span * (!geometry.hasRoof ? 2 : isPinned ? 1 : BUILT_IN);
  return (Math.PI ** 2 * bending) / effective ** 2;
}
