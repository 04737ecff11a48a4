import type { SoilProbe, Tangent } from '@berm/ground';
import { type SliceMethod, Solution } from '../methods/slice-method.ts';
import type { Rejection } from './rejection.ts';
import { SliceForces } from './slice-forces.ts';
import type { Slices } from './slices.ts';

const MOST_FLOORINGS = 12;
/** A strength below this is not worth solving again for. kPa. */
const NO_STRENGTH = 1e-3;
const MOST_TANGENT_UPDATES = 60;
/** After this many updates the tangents are taken to be cycling, and only go half way each time. */
const UNDAMPED_UPDATES = 8;

/**
 * Solves slices by a method that knows only straight envelopes, for strengths that are not: curved
 * envelopes are followed by their tangents, and no base is left with less than no strength.
 */
export class StrengthSolver {
  readonly solution = new Solution();
  readonly forces = new SliceForces();
  readonly method: SliceMethod;
  readonly #slices: Slices;
  readonly #probe: SoilProbe;
  /** The strength that was taken away from each slice that came out with less than none. */
  readonly #floored = new Map<number, Tangent>();
  /** The tangent of each curved slice at the stress of the last solution. */
  readonly #next: { cohesion: number[]; friction: number[] } = { cohesion: [], friction: [] };

  constructor(slices: Slices, method: SliceMethod, probe: SoilProbe) {
    this.#slices = slices;
    this.method = method;
    this.#probe = probe;
  }

  /** Call it whenever the slices are cut anew. */
  forget(): void {
    if (this.#floored.size > 0) this.#floored.clear();
  }

  solve(): Rejection | undefined {
    for (let updates = 0; updates <= MOST_TANGENT_UPDATES; updates++) {
      const rejection = this.#solveWithFloor();
      if (rejection || this.#slices.curved.length === 0 || this.solution.factor === 0) return rejection;
      this.findForces();
      if (this.#readTangents() < 1e-6) return undefined;
      this.restoreStrengths();
      this.#updateTangents(updates < UNDAMPED_UPDATES ? 1 : 0.5);
    }
    return 'no-root';
  }

  findForces(): SliceForces {
    this.forces.find(this.#slices, this.method, this.solution);
    return this.forces;
  }

  /** A solution stands only when the bases with no strength are exactly those that would have less than none. */
  #solveWithFloor(): Rejection | undefined {
    const { solution } = this;
    this.restoreStrengths();
    for (let floorings = 0; floorings <= MOST_FLOORINGS; floorings++) {
      solution.reset();
      const rejection = this.method.solve(this.#slices, solution);
      if (rejection) return rejection;
      if (!solution.hasNegativeStrength && this.#floored.size === 0) return undefined;
      // Flooring every base leaves no forces by which to tell whether that was right.
      if (solution.factor === 0) break;
      if (!this.#updateFloored()) return undefined;
    }
    solution.reset();
    return 'no-root';
  }

  /** True if any base has lost its strength, or got it back. */
  #updateFloored(): boolean {
    const slices = this.#slices;
    const { cohesion, friction } = slices;
    const forces = this.findForces();
    let hasChanged = false;
    for (let i = 0; i < slices.count; i++) {
      const own = this.#floored.get(i);
      if (own && own.cohesion + forces.effectiveStress(slices, i) * own.friction > NO_STRENGTH) {
        cohesion[i] = own.cohesion;
        friction[i] = own.friction;
        this.#floored.delete(i);
        hasChanged = true;
      } else if (forces.shear[i]! < 0 && (cohesion[i] !== 0 || friction[i] !== 0)) {
        this.#floored.set(i, { cohesion: cohesion[i]!, friction: friction[i]! });
        cohesion[i] = friction[i] = 0;
        hasChanged = true;
      }
    }
    return hasChanged;
  }

  /** Gives back the strength that was taken from any base. */
  restoreStrengths(): void {
    if (this.#floored.size === 0) return;
    for (const [slice, { cohesion, friction }] of this.#floored) {
      this.#slices.cohesion[slice] = cohesion;
      this.#slices.friction[slice] = friction;
    }
    this.forget();
  }

  /** Reads the next tangents, and gives how far the strengths in use are from them, as a share of the whole. */
  #readTangents(): number {
    const slices = this.#slices;
    const probe = this.#probe;
    let mismatch = 0;
    for (let index = 0; index < slices.curved.length; index++) {
      const i = slices.curved[index]!;
      const stress = this.forces.effectiveStress(slices, i);
      probe.moveTo(
        slices.cell[i]!,
        slices.baseX(i),
        slices.baseY(i),
        slices.slope[i]!,
        slices.curvedMaterial[index],
      );
      probe.readStrength(stress);
      this.#next.cohesion[index] = probe.cohesion;
      this.#next.friction[index] = probe.friction;
      const { cohesion = slices.cohesion[i]!, friction = slices.friction[i]! } = this.#floored.get(i) ?? {};
      const used = Math.max(cohesion + stress * friction, 0);
      mismatch += Math.abs(Math.max(probe.cohesion + stress * probe.friction, 0) - used) * slices.width[i]!;
    }
    let mobilised = 0;
    for (let i = 0; i < slices.count; i++) mobilised += this.forces.shear[i]!;
    return mismatch / (mobilised * this.solution.equilibriumFactor);
  }

  #updateTangents(share: number): void {
    const { curved, cohesion, friction } = this.#slices;
    for (let index = 0; index < curved.length; index++) {
      const i = curved[index]!;
      cohesion[i]! += share * (this.#next.cohesion[index]! - cohesion[i]!);
      friction[i]! += share * (this.#next.friction[index]! - friction[i]!);
    }
  }
}
