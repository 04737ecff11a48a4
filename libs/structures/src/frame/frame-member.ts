import type { Point } from '@berm/drawing';

/** A straight, elastic member between two nodes, to which it is rigidly joined unless it has a hinge. */
export interface FrameMember {
  readonly from: number;
  readonly to: number;
  /** EA, EI and GAs. With no shear stiffness it does not deform in shear. */
  readonly axial: number;
  readonly bending: number;
  readonly shear?: number | undefined;
  /** The end that turns freely of its node. Something else must keep that node from spinning. */
  readonly hinge?: 'start' | 'end' | undefined;
}

/** Within a member that is loaded only at its ends. Looking from its start, a positive moment stretches its right. */
export interface MemberForces {
  /** Positive in compression. */
  readonly axial: number;
  /** dM/ds. */
  readonly shear: number;
  readonly atStart: number;
  readonly atEnd: number;
}

/**
 * A member's three deformations (its stretch, and the turn of each end against its chord) from the motions of its
 * ends, and its stiffness against those.
 */
export class MemberStiffness {
  readonly freedoms: readonly number[];
  readonly #length: number;
  readonly #strains: readonly (readonly number[])[];
  readonly #axial: number;
  readonly #nearStart: number;
  readonly #nearEnd: number;
  readonly #far: number;

  constructor({ from, to, axial, bending, shear = Infinity, hinge }: FrameMember, nodes: readonly Point[]) {
    const [dx, dy] = [nodes[to]![0] - nodes[from]![0], nodes[to]![1] - nodes[from]![1]];
    const length = Math.hypot(dx, dy);
    const [cos, sin] = [dx / length, dy / length];
    const [x, y] = [sin / length, cos / length];
    const softening = (12 * bending) / (shear * length * length);
    this.freedoms = [3 * from, 3 * from + 1, 3 * from + 2, 3 * to, 3 * to + 1, 3 * to + 2];
    this.#length = length;
    this.#strains = [
      [-cos, -sin, 0, cos, sin, 0],
      [-x, y, 1, x, -y, 0],
      [-x, y, 0, x, -y, 1],
    ];
    this.#axial = axial / length;
    const near = (bending * (4 + softening)) / (length * (1 + softening));
    const far = (bending * (2 - softening)) / (length * (1 + softening));
    const held = hinge ? near - (far * far) / near : near;
    this.#nearStart = hinge === 'start' ? 0 : held;
    this.#nearEnd = hinge === 'end' ? 0 : held;
    this.#far = hinge ? 0 : far;
  }

  /** Between two of its six freedoms. */
  entry(row: number, column: number): number {
    const stretch = this.#strains[0]!;
    const start = this.#strains[1]!;
    const end = this.#strains[2]!;
    return (
      this.#axial * stretch[row]! * stretch[column]! +
      (this.#nearStart * (start[row]! * start[column]!) + this.#nearEnd * (end[row]! * end[column]!)) +
      this.#far * (start[row]! * end[column]! + end[row]! * start[column]!)
    );
  }

  forces(motion: Float64Array): MemberForces {
    const start = this.#strain(1, motion);
    const end = this.#strain(2, motion);
    const atStart = -(this.#nearStart * start + this.#far * end);
    const atEnd = this.#far * start + this.#nearEnd * end;
    const axial = -this.#axial * this.#strain(0, motion);
    return { axial, shear: (atEnd - atStart) / this.#length, atStart, atEnd };
  }

  #strain(which: number, motion: Float64Array): number {
    const shares = this.#strains[which]!;
    let sum = 0;
    for (let index = 0; index < 6; index++) sum += shares[index]! * motion[this.freedoms[index]!]!;
    return sum;
  }
}
