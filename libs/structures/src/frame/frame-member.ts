import type { Point } from '@berm/drawing';

/** A straight, elastic member between two nodes, to which it is rigidly joined. */
export interface FrameMember {
  readonly from: number;
  readonly to: number;
  /** EA, EI and GAs. With no shear stiffness it does not deform in shear. */
  readonly axial: number;
  readonly bending: number;
  readonly shear?: number | undefined;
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
  readonly #near: number;
  readonly #far: number;

  constructor({ from, to, axial, bending, shear = Infinity }: FrameMember, nodes: readonly Point[]) {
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
    this.#near = (bending * (4 + softening)) / (length * (1 + softening));
    this.#far = (bending * (2 - softening)) / (length * (1 + softening));
  }

  /** Between two of its six freedoms. */
  entry(row: number, column: number): number {
    const stretch = this.#strains[0]!;
    const start = this.#strains[1]!;
    const end = this.#strains[2]!;
    return (
      this.#axial * stretch[row]! * stretch[column]! +
      this.#near * (start[row]! * start[column]! + end[row]! * end[column]!) +
      this.#far * (start[row]! * end[column]! + end[row]! * start[column]!)
    );
  }

  forces(motion: Float64Array): MemberForces {
    const [stretch, start, end] = this.#strains.map((strain) =>
      strain.reduce((sum, share, index) => sum + share * motion[this.freedoms[index]!]!, 0),
    ) as [number, number, number];
    const [atStart, atEnd] = [-(this.#near * start + this.#far * end), this.#far * start + this.#near * end];
    return { axial: -this.#axial * stretch, shear: (atEnd - atStart) / this.#length, atStart, atEnd };
  }
}
