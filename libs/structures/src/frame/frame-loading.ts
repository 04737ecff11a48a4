import type { Point } from '@berm/drawing';
import type { FrameMember } from './frame-member.ts';

/** A member has N, V and M at its start, and then at its end. The signs are those of `MemberForces`. */
export const END_FORCES = 6;

/** Loads on the nodes and along the members of a frame whose members do not deform in shear. Loadings add. */
export class FrameLoading {
  /** What the frame is solved for: x, y and an anticlockwise moment at each node. */
  readonly nodal: Float64Array;
  /** The forces at the ends of each member while no node moves. Those of the solution add to them. */
  readonly held: Float64Array;
  readonly #nodes: readonly Point[];
  readonly #members: readonly FrameMember[];

  constructor(nodes: readonly Point[], members: readonly FrameMember[]) {
    this.#nodes = nodes;
    this.#members = members;
    this.nodal = new Float64Array(3 * nodes.length);
    this.held = new Float64Array(END_FORCES * members.length);
  }

  atNode(node: number, x: number, y: number, moment = 0): void {
    this.nodal[3 * node]! += x;
    this.nodal[3 * node + 1]! += y;
    this.nodal[3 * node + 2]! += moment;
  }

  /** A load on each metre of a member, in x and y, that is linear from its start to its end. */
  along(index: number, start: Point, end: Point): void {
    const [length, cos, sin] = this.#lineOf(index);
    const [pushA, pushB] = [start[0] * cos + start[1] * sin, end[0] * cos + end[1] * sin];
    const [a, b] = [start[0] * sin - start[1] * cos, end[0] * sin - end[1] * cos];
    this.#hold(index, [
      (-length * (2 * pushA + pushB)) / 6,
      (length * (2 * a + b)) / 6,
      (-length * length * (3 * a + 2 * b)) / 60,
      (length * (pushA + 2 * pushB)) / 6,
      (-length * (a + 2 * b)) / 6,
      (-length * length * (2 * a + 3 * b)) / 60,
    ]);
  }

  /** What a member would do if it were free: stretch, and bend so that its right face grows longer. */
  strain(index: number, stretch: number, curvature: number): void {
    const { axial, bending } = this.#members[index]!;
    this.#hold(index, [axial * stretch, 0, -bending * curvature, axial * stretch, 0, -bending * curvature]);
  }

  add({ nodal, held }: FrameLoading, factor: number): void {
    addScaled(this.nodal, nodal, factor);
    addScaled(this.held, held, factor);
  }

  /** The forces in x and y, and their anticlockwise moment about the origin. */
  resultant(): [number, number, number] {
    let [x, y, moment] = [0, 0, 0];
    const { nodal } = this;
    for (let node = 0; node < this.#nodes.length; node++) {
      const at = this.#nodes[node]!;
      x += nodal[3 * node]!;
      y += nodal[3 * node + 1]!;
      moment += nodal[3 * node + 2]! + at[0] * nodal[3 * node + 1]! - at[1] * nodal[3 * node]!;
    }
    return [x, y, moment];
  }

  #lineOf(index: number): [length: number, cos: number, sin: number] {
    const { from, to } = this.#members[index]!;
    const [dx, dy] = [
      this.#nodes[to]![0] - this.#nodes[from]![0],
      this.#nodes[to]![1] - this.#nodes[from]![1],
    ];
    const length = Math.sqrt(dx * dx + dy * dy);
    return [length, dx / length, dy / length];
  }

  /** The shears are those of a simple span, and the moments those of one with both ends fixed. */
  #hold(index: number, forces: [number, number, number, number, number, number]): void {
    const { from, to, hinge } = this.#members[index]!;
    const [length, cos, sin] = this.#lineOf(index);
    if (hinge) {
      const [free, fixed] = hinge === 'start' ? ([2, 5] as const) : ([5, 2] as const);
      forces[fixed] += forces[free] / 2;
      forces[free] = 0;
    }
    const couple = (forces[5] - forces[2]) / length;
    forces[1] += couple;
    forces[4] += couple;
    for (let place = 0; place < END_FORCES; place++) this.held[END_FORCES * index + place]! += forces[place]!;
    this.atNode(from, forces[1] * sin - forces[0] * cos, -forces[1] * cos - forces[0] * sin, forces[2]);
    this.atNode(to, forces[3] * cos - forces[4] * sin, forces[3] * sin + forces[4] * cos, -forces[5]);
  }
}

function addScaled(sum: Float64Array, part: Float64Array, factor: number): void {
  for (let index = 0; index < sum.length; index++) sum[index]! += factor * part[index]!;
}
