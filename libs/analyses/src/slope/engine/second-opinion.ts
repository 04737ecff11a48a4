import { SimplifiedMethod } from '../methods/simplified.ts';
import { Solution } from '../methods/slice-method.ts';
import type { Slices } from './slices.ts';

const LEAST_SHARE = 0.95;

/** The methods with no shear between slices have one root or none, so they can vouch for the others. */
export class SecondOpinion {
  readonly #slices: Slices;
  readonly #bishop = new SimplifiedMethod('moment');
  readonly #janbu = new SimplifiedMethod('force');
  readonly #solution = new Solution();

  constructor(slices: Slices) {
    this.#slices = slices;
  }

  /** Bishop's factor on a circle, otherwise Janbu's. NaN if there is none, or if its own mα is too small. */
  estimate(leastMAlpha: number): number {
    const factor = this.#factorBy(this.#slices.isCircle ? this.#bishop : this.#janbu);
    return this.#solution.toeMAlpha >= leastMAlpha ? factor : NaN;
  }

  /**
   * Shear between slices can only resist their sliding past each other, and so raise the factor. A complete
   * method that comes out well below those with no such shear has it acting the wrong way.
   */
  isDrivenBySideShear(factor: number): boolean {
    if (!(factor < LEAST_SHARE * this.#factorBy(this.#janbu))) return false;
    return !this.#slices.isCircle || factor < LEAST_SHARE * this.#factorBy(this.#bishop);
  }

  #factorBy(method: SimplifiedMethod): number {
    this.#solution.reset();
    method.solve(this.#slices, this.#solution);
    return this.#solution.factor;
  }
}
