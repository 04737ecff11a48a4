import type { SoilProbe } from '@berm/ground';
import { clamp } from '@berm/numerics';
import type { Slices } from '../engine/slices.ts';
import { thrustGain } from '../engine/thrust-gain.ts';
import { risingRoot } from '../methods/rising-root.ts';
import type { SideForces } from '../methods/slice-method.ts';
import { SliceSide } from '../methods/slice-sides.ts';

/** Where a work divides a mass, and the level force that it can take there. */
export interface Divider {
  readonly front: number;
  readonly back: number;
  readonly resistance: number;
}

/** What one work does. A part that does not tend to slide, or has no soil, has an infinite factor. */
export interface Division {
  /** At its back, before any work takes a share. */
  readonly thrustWithout: number;
  readonly thrustUpslope: number;
  readonly thrustDownslope: number;
  /** Whether nothing but the water in the soil presses on the part downslope. */
  readonly isRelieved: boolean;
  /** The part of its resistance that is used. */
  readonly carried: number;
  readonly factorUpslope: number;
  readonly factorDownslope: number;
}

/** A thrust below this share of the mass's weight has no inclination to speak of. */
const LEAST_THRUST = 1e-6;
/** A part with more than this does not tend to slide. */
const GREATEST_FACTOR = 1e4;
const STEEPEST_THRUST = 2;
/** Nearer than this to a pole of a slice's equation, the shear on its side is held as it was. */
const LEAST_DIVISOR = 0.1;

/**
 * The parts into which works divide a solved mass. Each is in force equilibrium by itself, under the thrusts at its
 * ends, with the forces between its slices inclined as in the whole mass. So with no work each has the factor of the whole.
 */
export class MassParts {
  readonly #slices: Slices;
  readonly #sides: SideForces;
  readonly #inclination: Float64Array;
  readonly #shear: Float64Array;
  readonly #factor: number;
  readonly #soil: SliceSide;

  constructor(slices: Slices, sides: SideForces, factor: number, probe: SoilProbe) {
    this.#soil = new SliceSide(probe);
    this.#slices = slices;
    this.#sides = sides;
    this.#factor = factor;
    this.#shear = sides.shear.slice(0, slices.count + 1);
    this.#inclination = this.#shear.map((shear, side) => {
      const normal = sides.normal[side]!;
      return Math.abs(normal) > LEAST_THRUST * slices.totalWeight
        ? clamp(shear / normal, -STEEPEST_THRUST, STEEPEST_THRUST)
        : 0;
    });
  }

  /**
   * `dividers` run from the crest down. Each holds the part upslope of it to the target if it can, or takes half its
   * resistance if that part needs no help, and passes on whatever thrust exceeds its resistance. It cannot keep
   * the water's thrust from the part below. With no target, that factor is sought which all the parts can share.
   */
  divide(dividers: readonly Divider[], target: number | undefined): Division[] {
    const sought = target ?? this.#sharedFactor(dividers);
    const divisions: Division[] = [];
    let [end, endThrust] = [this.#slices.count, 0];
    for (const [index, { front, back, resistance: own }] of dividers.entries()) {
      const push = this.#pushOn(front, back);
      const resistance = own + push;
      const rest = dividers.slice(index).map((divider) => this.#withoutHelp(divider));
      const without =
        index === 0 && front === back ? this.#factor : this.#factorOf(0, end, endThrust, 0, rest);
      const thrustWithout = this.#passedOn(back, end, endThrust, 1 / without);
      const needed = this.#passedOn(back, end, endThrust, 1 / sought);
      // A wall is never left out, so that thrust has its resistance in it already.
      const helped = thrustWithout + (front === back ? resistance : 0);
      const most = front === 0 ? resistance : target === undefined ? Infinity : helped;
      const isSafeAlready = target !== undefined && without >= target;
      const thrustUpslope = Math.min(isSafeAlready ? thrustWithout + resistance / 2 : needed, most);
      const isOnTarget = thrustUpslope === needed && back < end;
      const water = this.#waterOn(front);
      const thrustDownslope = Math.max(thrustUpslope - resistance, water);
      const next = dividers[index + 1];
      divisions.push({
        thrustWithout,
        thrustUpslope,
        thrustDownslope,
        isRelieved: thrustDownslope === water,
        carried: Math.max(0, thrustUpslope - thrustDownslope - push),
        factorUpslope: isOnTarget ? sought : this.#factorOf(back, end, endThrust, thrustUpslope),
        factorDownslope: next ? NaN : this.#factorOf(0, front, thrustDownslope, 0),
      });
      [end, endThrust] = [front, thrustDownslope];
    }
    return divisions.map((division, index) => ({
      ...division,
      factorDownslope: divisions[index + 1]?.factorUpslope ?? division.factorDownslope,
    }));
  }

  #waterOn(side: number): number {
    if (side === 0) return 0;
    this.#soil.read(this.#slices, side);
    return this.#soil.waterForce;
  }

  /** A row of piles can be left out, but a wall has to carry at least itself. */
  #withoutHelp(divider: Divider): Divider {
    return divider.front === divider.back ? { ...divider, resistance: 0 } : divider;
  }

  #sharedFactor(dividers: readonly Divider[]): number {
    return this.#factorOf(0, this.#slices.count, 0, 0, dividers);
  }

  /** The factor of the slices between two sides. The slices of a work's body count only by what pushes on them. */
  #factorOf(
    from: number,
    to: number,
    upperThrust: number,
    lowerThrust: number,
    within: readonly Divider[] = [],
  ): number {
    if (from >= to) return Infinity;
    const { slope, friction } = this.#slices;
    const residual = (k: number): number => {
      let [side, thrust] = [to, upperThrust];
      for (const [index, { front, back, resistance }] of within.entries()) {
        thrust = this.#passedOn(back, side, thrust, k) - resistance - this.#pushOn(front, back);
        // What one work has to spare does not pull on the soil between it and the next.
        if (resistance > 0 && index < within.length - 1) thrust = Math.max(thrust, this.#waterOn(front));
        side = front;
      }
      return lowerThrust - this.#passedOn(from, side, thrust, k);
    };
    if (residual(1 / GREATEST_FACTOR) >= 0) return Infinity;
    let pole = Infinity;
    for (let i = from; i < to; i++) {
      if (slope[i]! * friction[i]! < 0) pole = Math.min(pole, -1 / (slope[i]! * friction[i]!));
    }
    return 1 / risingRoot(residual, 1 / this.#factor, 0, pole) || 0;
  }

  /** The thrust that some slices pass on at their lower side, given that at their upper, at k = 1/F. */
  #passedOn(from: number, to: number, upperThrust: number, k: number): number {
    const slices = this.#slices;
    const { normal, shear: solved } = this.#sides;
    const shear = this.#shear;
    let thrust = upperThrust;
    shear[to] = solved[to]! + this.#inclination[to]! * (thrust - normal[to]!);
    for (let i = to - 1; i >= from; i--) {
      const [s, kt] = [slices.slope[i]!, k * slices.friction[i]!];
      // A change in the thrust changes the shear with it, and that in turn what the base can hold.
      const coupling = (this.#inclination[i]! * (kt - s)) / (1 + kt * s);
      const follows = 1 - coupling > LEAST_DIVISOR;
      shear[i] = solved[i]!;
      const change =
        (thrust - thrustGain(slices, i, i + 1, k, shear) - normal[i]!) / (follows ? 1 - coupling : 1);
      thrust = normal[i]! + change;
      if (follows) shear[i]! += this.#inclination[i]! * change;
    }
    return thrust;
  }

  /** The known level forces on a work's own body, such as its inertia and the water's. They are positive where they help. */
  #pushOn(front: number, back: number): number {
    const { loads, slope } = this.#slices;
    let push = 0;
    for (let i = front; i < back; i++) push += loads.horizontal[i]! - loads.vertical[i]! * slope[i]!;
    return push;
  }
}

export function leastFactor(divisions: readonly Division[]): number {
  return Math.min(
    ...divisions.flatMap(({ factorUpslope, factorDownslope }) => [factorUpslope, factorDownslope]),
  );
}
