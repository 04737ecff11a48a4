import { JOIN_DISTANCE } from '@berm/ground';
import type { Rejection } from './rejection.ts';
import { ON_ELLIPSOID, type Sounder, type Sounding } from './sounder.ts';

/** A crossing is found to this share of a cell's side. */
const PRECISION = 1e-4;
const MOST_STEPS = 40;
const KINK_STEPS = 3;
const CREASE_STEPS = 7;
/** A floor that is steeper than this between two soundings may have a step in it. */
const SUSPECT_SLOPE = 1.5;
/** A step that is lower than this is let pass. Metres. */
const LEAST_STEP = 20 * JOIN_DISTANCE;

/** Finds where a mass ends along the sides of cells, and notes what would make it inadmissible. */
export class RimFinder {
  fault: Rejection | undefined;
  readonly #sounder: Sounder;

  constructor(sounder: Sounder) {
    this.#sounder = sounder;
  }

  /** The rim between a buried sounding and one that is not, by the Illinois rule. Its `ground` is no higher than its base. */
  between(buried: Sounding, clear: Sounding): Sounding {
    const close = PRECISION * (Math.abs(clear.x - buried.x) + Math.abs(clear.z - buried.z));
    let inner = buried;
    let outer = clear;
    let innerValue = inner.clearance;
    let outerValue = outer.clearance;
    let lastSide = 0;
    for (let step = 0; step < MOST_STEPS; step++) {
      const isOffSite = Number.isNaN(outer.ground);
      // Past the first few steps the clearance has a jump, which halving finds fastest.
      const share = isOffSite || step > 5 ? 0.5 : innerValue / (innerValue - outerValue);
      const spot = this.#sounder.at(
        inner.x + share * (outer.x - inner.x),
        inner.z + share * (outer.z - inner.z),
      );
      if (Math.abs(spot.clearance) < close && !Number.isNaN(spot.ground)) return this.#settle(spot, spot);
      if (spot.clearance > 0) {
        inner = spot;
        innerValue = spot.clearance;
        if (lastSide > 0) outerValue /= 2;
      } else {
        outer = spot;
        outerValue = spot.clearance;
        if (lastSide < 0) innerValue /= 2;
      }
      lastSide = Math.sign(spot.clearance);
      if (Math.abs(outer.x - inner.x) + Math.abs(outer.z - inner.z) < close) break;
    }
    if (Number.isNaN(outer.ground)) this.fault = 'reaches-edge';
    else if (
      outer.floor >= outer.ground - LEAST_STEP &&
      Math.min(outer.ground, inner.ground) > inner.base + LEAST_STEP
    )
      this.fault = 'stair-step';
    return this.#settle(this.#sounder.at(inner.x, inner.z), outer);
  }

  /** Where the ellipsoid meets the floor, between two soundings of which one lies on each. */
  kinkBetween(first: Sounding, second: Sounding): Sounding {
    let [onFloor, onEllipsoid] = first.lift > 0 ? [first, second] : [second, first];
    const shareOf = (): number => onFloor.lift / (onFloor.lift - onEllipsoid.lift);
    const at = (share: number): Sounding =>
      this.#sounder.at(
        onFloor.x + share * (onEllipsoid.x - onFloor.x),
        onFloor.z + share * (onEllipsoid.z - onFloor.z),
      );
    for (let step = 0; step < KINK_STEPS; step++) {
      const spot = at(shareOf());
      if (!Number.isFinite(spot.lift)) break;
      if (spot.lift > 0) onFloor = spot;
      else onEllipsoid = spot;
    }
    const kink = at(shareOf());
    kink.base = kink.floor > -Infinity ? kink.floor : onFloor.floor;
    if (first.ground === first.base && second.ground === second.base) kink.ground = kink.base;
    return kink;
  }

  /** Where one floor gives way to another, between two soundings of which only the first lies on it. */
  creaseBetween(first: Sounding, second: Sounding): Sounding {
    let [on, off, crease] = [first, second, first];
    for (let step = 0; step < CREASE_STEPS; step++) {
      const spot = this.#sounder.at((on.x + off.x) / 2, (on.z + off.z) / 2);
      if (spot.floor === -Infinity) return crease;
      crease = spot;
      crease.base = crease.floor;
      if (first.ground === first.base && second.ground === second.base) crease.ground = crease.base;
      if (spot.floorSource === first.floorSource) on = spot;
      else off = spot;
    }
    return crease;
  }

  /** Looks for a vertical step in the base between two soundings. */
  lookForStep(first: Sounding, second: Sounding): void {
    if (first.source === ON_ELLIPSOID && second.source === ON_ELLIPSOID) return;
    if (first.clearance <= 0 || second.clearance <= 0) return;
    const apart = Math.abs(second.x - first.x) + Math.abs(second.z - first.z);
    if (Math.abs(second.floor - first.floor) < SUSPECT_SLOPE * apart) return;
    let [from, to] = [first, second];
    for (let share = 1; share > PRECISION; share /= 2) {
      const middle = this.#sounder.at((from.x + to.x) / 2, (from.z + to.z) / 2);
      if (riseOf(from, middle) > riseOf(middle, to)) to = middle;
      else from = middle;
    }
    if (Math.abs(to.base - from.base) > LEAST_STEP) this.fault = 'stair-step';
  }

  /** `beyond` is just outside the rim. A vertical face there is part of the mass's top, so the top comes down to the base. */
  #settle(rim: Sounding, beyond: Sounding): Sounding {
    const ground = Math.min(rim.ground, beyond.ground);
    if (ground > this.#sounder.shape.level + LEAST_STEP && ground > rim.floor + LEAST_STEP)
      this.fault ??= 'overhang';
    rim.ground = rim.base;
    return rim;
  }
}

function riseOf(from: Sounding, to: Sounding): number {
  return from.floor === to.floor ? 0 : Math.abs(to.floor - from.floor);
}
