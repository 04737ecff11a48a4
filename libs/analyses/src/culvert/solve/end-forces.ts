import { distance } from '@berm/drawing';
import { END_FORCES, type Forces, type FrameLoading } from '@berm/structures';
import type { MeshedMember } from '../geometry/culvert-mesh.ts';
import type { CulvertFrame } from './culvert-frame.ts';

/** Where N, V and M lie among the three forces at the end of an element. */
export const [AXIAL, SHEAR, MOMENT] = [0, 1, 2] as const;

/** One end of one element. At a node inside a member there are two, which differ if a load acts there. */
export interface Cut {
  readonly position: number;
  readonly node: number;
  /** Of its forces in a solution. */
  readonly offset: number;
}

export function cutsOf({ positions, nodes, firstElement }: MeshedMember): Cut[] {
  const cuts: Cut[] = [];
  for (let index = 0; index < 2 * (positions.length - 1); index++) {
    const place = (index + 1) >> 1;
    cuts.push({
      position: positions[place]!,
      node: nodes[place]!,
      offset: END_FORCES * firstElement + 3 * index,
    });
  }
  return cuts;
}

export function forcesAt(forces: Float64Array, { offset }: Cut): Forces {
  return { axial: forces[offset + AXIAL]!, shear: forces[offset + SHEAR]!, moment: forces[offset + MOMENT]! };
}

/** Turns the forces in a frame's chords into those on the true sections of its members. */
export class EndForces {
  readonly #frame: CulvertFrame;
  /** At each end: the cosine and sine of the turn from the chord to the member, and the sign of its inner face. */
  readonly #turns: Float64Array;

  constructor(frame: CulvertFrame) {
    const { nodes, members, elements } = frame.mesh;
    this.#frame = frame;
    this.#turns = new Float64Array(END_FORCES * elements.length);
    for (const member of members)
      for (const { position, offset } of cutsOf(member)) {
        const { from, to } = elements[Math.floor(offset / END_FORCES)]!;
        const length = distance(nodes[from]!, nodes[to]!);
        const [x, y] = [
          (nodes[to]![0] - nodes[from]![0]) / length,
          (nodes[to]![1] - nodes[from]![1]) / length,
        ];
        const [cos, sin] = member.axis.tangent(position);
        this.#turns.set([x * cos + y * sin, y * cos - x * sin, member.inside], offset);
      }
  }

  of(motion: Float64Array, { held }: FrameLoading, pressures: Float64Array): Float64Array {
    const turns = this.#turns;
    const forces = new Float64Array(held.length);
    const set = (at: number, axial: number, shear: number, moment: number): void => {
      const along = axial + held[at + AXIAL]!;
      const across = shear + held[at + SHEAR]!;
      forces[at + AXIAL] = along * turns[at]! - across * turns[at + 1]!;
      forces[at + SHEAR] = turns[at + 2]! * (along * turns[at + 1]! + across * turns[at]!);
      forces[at + MOMENT] = turns[at + 2]! * (moment + held[at + MOMENT]!);
    };
    this.#frame.solver.memberForces(motion).forEach(({ axial, shear, atStart, atEnd }, element) => {
      set(END_FORCES * element, axial, shear, atStart);
      set(END_FORCES * element + 3, axial, shear, atEnd);
    });
    // A spring stands for pressure on the elements beside its node, so the shear has no steps and is whole at a corner.
    this.#frame.soil.forEach(({ member, place, before, after }, index) => {
      const at = END_FORCES * (member.firstElement + place) + SHEAR;
      if (after > 0) forces[at]! += after * pressures[index]!;
      if (before > 0) forces[at - 3]! -= before * pressures[index]!;
    });
    return forces;
  }
}
