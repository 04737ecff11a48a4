import type { MeshedMember } from '../geometry/culvert-mesh.ts';
import { type Cut, cutsOf } from '../solve/end-forces.ts';

/** A cut, with the one whose shear it is checked for: itself, or inside a joint that at the face. */
export interface DesignCut extends Cut {
  readonly forShear: Cut;
}

export function designCuts(member: MeshedMember): DesignCut[] {
  const cuts = cutsOf(member);
  return cuts.map((cut, index) => {
    const joint = member.joints.find(
      ({ position, reach }) => Math.abs(cut.position - position) < reach - 1e-6,
    );
    if (!joint) return { ...cut, forShear: cut };
    // An even cut is the start of its element, so it lies on the far side of a node.
    const isAfter = cut.position === joint.position ? index % 2 === 0 : cut.position > joint.position;
    const face = isAfter
      ? cuts.find(
          ({ position }, place) => place % 2 === 0 && position >= joint.position + joint.reach - 0.005,
        )
      : cuts.findLast(
          ({ position }, place) => place % 2 === 1 && position <= joint.position - joint.reach + 0.005,
        );
    return { ...cut, forShear: face ?? cut };
  });
}
