import type { Tangent } from '@berm/ground';
import type { Skyline } from '@berm/structures';

/** A spring that has let go keeps this share of its stiffness, so that every block stays attached. */
const LEAST_STIFFNESS = 1e-9;
/** Of one block. A base has only its own. */
const FREEDOMS = 3;

/** How a movement of the blocks, (ux, uy, ω) each from `first` on, closes a contact, slides it and turns it. */
export interface Linkage {
  readonly first: number;
  readonly closing: readonly number[];
  readonly sliding: readonly number[];
  readonly turning: readonly number[];
}

/** A bed of springs between two blocks, or under one. Its forces are effective, and per metre run. */
export class Contact {
  readonly length: number;
  normal = 0;
  shear = 0;
  slip = 0;
  /** Its place in the order of yielding, from 1; 0 while it is elastic. */
  order = 0;
  isBrittle: boolean;

  #envelope: Tangent;
  #closure = 0;
  #normalShare = 1;
  #shearShare = 1;
  readonly #residual: Tangent;
  readonly #linkage: Linkage;
  readonly #normalStiffness: number;
  readonly #shearStiffness: number;

  constructor(
    linkage: Linkage,
    length: number,
    springs: { normalStiffness: number; shearStiffness: number },
    peak: Tangent,
    residual: Tangent = peak,
  ) {
    this.length = length;
    this.isBrittle = residual !== peak;
    this.#linkage = linkage;
    this.#envelope = peak;
    this.#residual = {
      cohesion: Math.min(residual.cohesion, peak.cohesion),
      friction: Math.min(residual.friction, peak.friction),
    };
    this.#normalStiffness = springs.normalStiffness * length;
    this.#shearStiffness = springs.shearStiffness * length;
  }

  get envelope(): Tangent {
    return this.#envelope;
  }

  get strength(): number {
    return Math.max(0, this.#envelope.cohesion * this.length + this.normal * this.#envelope.friction);
  }

  /** The force that it carries beyond its strength, in shear or in tension. */
  get excess(): number {
    return Math.max(0, Math.abs(this.shear) - this.strength, -this.normal - this.#tensileStrength);
  }

  /** Whether it has softened as far as it can, and still is asked for more than its strength. */
  get isSpent(): boolean {
    return this.#shearShare <= LEAST_STIFFNESS;
  }

  get isOpen(): boolean {
    return this.#normalShare < 1;
  }

  /** That of a uniaxial test, on the Mohr-Coulomb line. */
  get #tensileStrength(): number {
    const { cohesion, friction } = this.#envelope;
    return (2 * cohesion * this.length) / (friction + Math.hypot(1, friction));
  }

  addTo(matrix: Skyline): void {
    const { first, closing, sliding, turning } = this.#linkage;
    const normal = this.#normalShare * this.#normalStiffness;
    const shear = this.#shearShare * this.#shearStiffness;
    // A base that slides holds no moment, or the corners between the bases would hold up a mass that should turn.
    const bending = (normal * (closing.length === FREEDOMS ? this.#shearShare : 1) * this.length ** 2) / 12;
    for (let column = 0; column < closing.length; column++) {
      for (let row = 0; row <= column; row++) {
        const entry =
          normal * closing[row]! * closing[column]! +
          shear * sliding[row]! * sliding[column]! +
          bending * turning[row]! * turning[column]!;
        matrix.add(first + row, first + column, entry);
      }
    }
  }

  read(movement: Float64Array): void {
    const { first, closing, sliding } = this.#linkage;
    this.#closure = this.slip = 0;
    for (let i = 0; i < closing.length; i++) {
      this.#closure += closing[i]! * movement[first + i]!;
      this.slip += sliding[i]! * movement[first + i]!;
    }
    this.normal = this.#normalShare * this.#normalStiffness * this.#closure;
    this.shear = this.#shearShare * this.#shearStiffness * this.slip;
  }

  /** It drops to its residual strength for good. */
  yieldAs(order: number): void {
    this.order = order;
    this.#envelope = this.#residual;
  }

  /** Takes the secant stiffnesses at which its present movement would just use its strength. */
  soften(): void {
    const secant = (strength: number, elastic: number): number =>
      elastic > strength ? Math.max(strength / elastic, LEAST_STIFFNESS) : 1;
    this.#normalShare = secant(this.#tensileStrength, -this.#normalStiffness * this.#closure);
    this.#shearShare = secant(this.strength, this.#shearStiffness * Math.abs(this.slip));
  }
}
