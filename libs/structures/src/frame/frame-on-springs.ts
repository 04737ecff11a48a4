import type { Point } from '@berm/drawing';
import { brent, dotProduct } from '@berm/numerics';
import { type FrameMember, type MemberForces, MemberStiffness } from './frame-member.ts';
import { Skyline } from './skyline.ts';

const MOST_ITERATIONS = 200;
/** A spring that has yielded keeps this share of its stiffness, in the tangent only, and more if that leaves it singular. */
const RESIDUE = 1e-6;
/** Of the work that the forces do. */
const TOLERANCE = 1e-14;

/** The share of a node's x, y and rotation along which a spring acts. */
export type Direction = readonly [number, number, number];

export const ALONG_X: Direction = [1, 0, 0];
export const ALONG_Y: Direction = [0, 1, 0];
export const TURNING: Direction = [0, 0, 1];

/** It resists with `start` plus its stiffness times the movement in this step, held between `least` and `most`. */
export class FrameSpring {
  readonly node: number;
  readonly direction: Direction;
  stiffness: number;
  start = 0;
  least = -Infinity;
  most = Infinity;
  /** Where the last solution left it. */
  force = 0;

  constructor(node: number, direction: Direction, stiffness = 0) {
    this.node = node;
    this.direction = direction;
    this.stiffness = stiffness;
  }
}

/**
 * A plane frame on elasto-plastic springs. Each node has three freedoms: x, y and an anticlockwise rotation. The cost
 * is in proportion to the nodes where members join near neighbours in the list, even if one closes a loop.
 */
export class FrameOnSprings {
  readonly size: number;
  readonly #members: readonly MemberStiffness[];
  readonly #stiffness: Skyline;
  readonly #tangent: Skyline;
  readonly #residual: Float64Array;
  readonly #step: Float64Array;
  readonly #product: Float64Array;
  /** The springs, and their slopes, with which the tangent was last factorised. */
  #factorised: { springs: readonly FrameSpring[]; slopes: Float64Array } | undefined;

  constructor(nodes: readonly Point[], members: readonly FrameMember[]) {
    const size = (this.size = 3 * nodes.length);
    const firstRows = new Int32Array(size).map((_, freedom) => freedom - (freedom % 3));
    this.#members = members.map((member) => new MemberStiffness(member, nodes));
    for (const { freedoms } of this.#members) {
      const lowest = Math.min(freedoms[0]!, freedoms[3]!);
      for (const freedom of freedoms) firstRows[freedom] = Math.min(firstRows[freedom]!, lowest);
    }
    this.#stiffness = new Skyline(firstRows);
    this.#tangent = new Skyline(firstRows);
    for (const member of this.#members) {
      const { freedoms } = member;
      for (let row = 0; row < 6; row++)
        for (let column = 0; column < 6; column++)
          if (freedoms[row]! <= freedoms[column]!)
            this.#stiffness.add(freedoms[row]!, freedoms[column]!, member.entry(row, column));
    }
    this.#residual = new Float64Array(size);
    this.#step = new Float64Array(size);
    this.#product = new Float64Array(size);
  }

  /**
   * The whole motion under the whole loads, in one step from the motion `before`; or nothing, if there is no
   * equilibrium. The energy is convex, so Newton's method with a search along each step finds the only answer.
   */
  solve(
    loads: Float64Array,
    springs: readonly FrameSpring[],
    before: Float64Array = new Float64Array(this.size),
  ): Float64Array | undefined {
    const [residual, step, product] = [this.#residual, this.#step, this.#product];
    const motion = before.slice();
    // What the members leave of the loads is kept up step by step, since K u would lose it in rounding once u is large.
    const unbalanced = new Float64Array(this.size);
    this.#stiffness.multiply(before, product);
    for (let index = 0; index < this.size; index++) unbalanced[index] = loads[index]! - product[index]!;
    const elastic = new Float64Array(springs.length);
    const rates = new Float64Array(springs.length);
    for (let index = 0; index < springs.length; index++) elastic[index] = springs[index]!.start;

    let work = 0;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      residual.set(unbalanced);
      balance(springs, elastic, residual);
      if (!this.#factorise(springs, elastic, iteration === 0)) return undefined;
      step.set(residual);
      this.#tangent.substitute(step);
      const gain = dotProduct(step, residual);
      if (gain <= TOLERANCE * Math.max(work, 1e-6)) return motion;

      this.#stiffness.multiply(step, product);
      for (let index = 0; index < springs.length; index++) rates[index] = movementOf(springs[index]!, step);
      const share = bestShare(springs, elastic, rates, gain, dotProduct(step, product));
      work = Math.max(work, share * gain);
      for (let index = 0; index < this.size; index++) {
        motion[index]! += share * step[index]!;
        unbalanced[index]! -= share * product[index]!;
      }
      for (let index = 0; index < springs.length; index++)
        elastic[index]! += share * springs[index]!.stiffness * rates[index]!;
    }
    return undefined;
  }

  memberForces(motion: Float64Array): MemberForces[] {
    return this.#members.map((member) => member.forces(motion));
  }

  /** The first step takes a spring that stands at a limit as elastic, since it may be about to unload. */
  #factorise(springs: readonly FrameSpring[], elastic: Float64Array, isFirst: boolean): boolean {
    const tangent = this.#tangent;
    for (let residue = isFirst ? 1 : RESIDUE; residue <= 1; residue *= 1000) {
      const slopes = new Float64Array(springs.length);
      const last = this.#factorised;
      let isSame = last?.springs.length === springs.length;
      for (let index = 0; index < springs.length; index++) {
        const { stiffness, least, most } = springs[index]!;
        slopes[index] = elastic[index]! > least && elastic[index]! < most ? stiffness : residue * stiffness;
        isSame &&= last!.springs[index] === springs[index] && last!.slopes[index] === slopes[index];
      }
      if (isSame) return true;

      tangent.values.set(this.#stiffness.values);
      for (let index = 0; index < springs.length; index++) {
        const { node, direction } = springs[index]!;
        const slope = slopes[index]!;
        for (let column = 0; column < 3; column++) {
          if (direction[column] === 0) continue;
          for (let row = 0; row <= column; row++)
            tangent.add(3 * node + row, 3 * node + column, slope * direction[row]! * direction[column]!);
        }
      }
      this.#factorised = tangent.factorise() ? { springs: [...springs], slopes } : undefined;
      if (this.#factorised) return true;
    }
    return false;
  }
}

/** How far a motion takes a spring's node in its direction. */
export function movementOf({ node, direction }: FrameSpring, motion: Float64Array): number {
  return (
    direction[0] * motion[3 * node]! +
    direction[1] * motion[3 * node + 1]! +
    direction[2] * motion[3 * node + 2]!
  );
}

/** Sets the force of each spring from what it would be if it were elastic, and takes it off the loads. */
function balance(springs: readonly FrameSpring[], elastic: Float64Array, residual: Float64Array): void {
  for (let index = 0; index < springs.length; index++) {
    const spring = springs[index]!;
    const { node, direction } = spring;
    const force = (spring.force = Math.max(spring.least, Math.min(spring.most, elastic[index]!)));
    residual[3 * node]! -= force * direction[0];
    residual[3 * node + 1]! -= force * direction[1];
    residual[3 * node + 2]! -= force * direction[2];
  }
}

/** How much of a step to take: all, unless the energy is rising again by its end. */
function bestShare(
  springs: readonly FrameSpring[],
  elastic: Float64Array,
  rates: Float64Array,
  gain: number,
  curvature: number,
): number {
  const slopeAt = (share: number): number => {
    let slope = share * curvature - gain;
    for (let index = 0; index < springs.length; index++) {
      const { stiffness, least, most, force } = springs[index]!;
      const rate = rates[index]!;
      slope += (Math.max(least, Math.min(most, elastic[index]! + share * stiffness * rate)) - force) * rate;
    }
    return slope;
  };
  let [far, atFar] = [1, slopeAt(1)];
  if (atFar <= 0.01 * gain) return 1;
  for (let atNear = slopeAt(far / 8); atNear > 0 && far > 1e-12; atNear = slopeAt(far / 8))
    [far, atFar] = [far / 8, atNear];
  return brent(slopeAt, 0, far, -gain, atFar, 0.01 * far);
}
