import type { Progress } from '@berm/analysis';
import { dot, type SpacePoint } from '@berm/drawing';
import { DEGREE } from '@berm/numerics';
import { bearingGap, directionOf, normalOf, type Orientation } from '../orientations.ts';

const NOTHING = 1e-9;

/** What dry joints with no cohesion could do in a face. */
export class Screening {
  readonly face: Orientation;
  readonly frictionAngle: number;
  readonly lateralLimit: number;
  readonly #outward: SpacePoint;
  readonly #leastDescent: number;

  constructor(face: Orientation, frictionAngle: number, lateralLimit: number) {
    this.face = face;
    this.frictionAngle = frictionAngle;
    this.lateralLimit = lateralLimit;
    this.#outward = normalOf(face.dip, face.dipDirection);
    this.#leastDescent = Math.sin(frictionAngle * DEGREE) + NOTHING;
  }

  /** Whether a downward line comes out of the face. */
  daylights(line: SpacePoint): boolean {
    return dot(line, this.#outward) > NOTHING;
  }

  dipsOutward({ dipDirection }: Orientation): boolean {
    return bearingGap(dipDirection, this.face.dipDirection) <= this.lateralLimit;
  }

  dipsInward({ dipDirection }: Orientation): boolean {
    return bearingGap(dipDirection, this.face.dipDirection + 180) <= this.lateralLimit;
  }

  /** It dips with the face and comes out of it. A level joint has no dip direction, and comes out of any face. */
  undercuts(joint: Orientation): boolean {
    return (
      joint.dip === 0 ||
      (this.dipsOutward(joint) && this.daylights(directionOf(joint.dip, joint.dipDirection)))
    );
  }

  slides(joint: Orientation): boolean {
    return this.undercuts(joint) && joint.dip > this.frictionAngle;
  }

  /** Markland's test of a downward unit line of intersection. */
  slidesAsWedge(line: SpacePoint): boolean {
    return this.daylights(line) && -line[2] > this.#leastDescent;
  }

  /** Goodman and Bray's test: layers that dip into the face slip on each other if (90° − dip) + φ < face dip. */
  topples(joint: Orientation): boolean {
    const isAcross = this.dipsInward(joint) || (joint.dip === 90 && this.dipsOutward(joint));
    return isAcross && 90 - joint.dip + this.frictionAngle < this.face.dip;
  }

  /** Tries every pair of joints that are not parallel. This is the inner loop of a survey, so it makes no vectors. */
  countWedges(normals: readonly SpacePoint[], progress?: Progress): { pairs: number; sliding: number } {
    const flat = Float64Array.from(normals.flat());
    const [outEast, outNorth, outUp] = this.#outward;
    let [pairs, sliding] = [0, 0];
    for (let i = 0; i < flat.length; i += 3) {
      if (i % 256 === 0) progress?.((i / flat.length) ** 2);
      const [ax, ay, az] = normals[i / 3]!;
      for (let j = 0; j < i; j += 3) {
        const east = ay * flat[j + 2]! - az * flat[j + 1]!;
        const north = az * flat[j]! - ax * flat[j + 2]!;
        const up = ax * flat[j + 1]! - ay * flat[j]!;
        const square = east * east + north * north + up * up;
        if (square < NOTHING) continue;
        pairs++;
        const out = (east * outEast + north * outNorth + up * outUp) * (up > 0 ? -1 : 1);
        if (out > NOTHING && up * up > square * this.#leastDescent ** 2) sliding++;
      }
    }
    return { pairs, sliding };
  }
}
