import type { Site } from '../site/site.ts';
import type { Column, Mass } from './column.ts';
import type { Sounding } from './sounder.ts';

/** Puts the pressure of standing water on a mass, normal to its top, one column at a time. */
export class PondPressure {
  readonly #site: Site;
  readonly #mass: Mass;
  #leastDepth = Infinity;
  /** What a unit pressure on every top and base leaves out of balance, through the columns being straight-sided. */
  #gapX = 0;
  #gapZ = 0;
  #gapMomentX = 0;
  #gapMomentZ = 0;

  constructor(site: Site, mass: Mass) {
    this.#site = site;
    this.#mass = mass;
  }

  /** The horizontal part ∫p·∇y dA is taken round the column's edge by Green's theorem, which counts a vertical face too. */
  addTo(column: Column, outline: readonly Sounding[], corners: readonly Sounding[]): void {
    const mass = this.#mass;
    const { pondUnitWeight } = this.#site;
    const level = this.#levelOver(column, corners);
    const depth = level > column.ground ? level - column.ground : 0;
    this.#leastDepth = Math.min(this.#leastDepth, depth);
    if (Number.isNaN(level)) return;

    mass.push(column, pondUnitWeight * depth * column.planArea, 0, 0, column.x, column.z, column.ground);
    const centre = mass.shape.level;
    for (let i = 0; i < outline.length; i++) {
      const from = outline[i]!;
      const to = outline[(i + 1) % outline.length]!;
      const dx = to.x - from.x;
      const dz = to.z - from.z;
      const height = (from.ground + to.ground) / 2 - centre;
      const halfSquare = meanHalfSquare(from.ground - centre, to.ground - centre);
      this.#gapX += height * dz;
      this.#gapZ -= height * dx;
      this.#gapMomentX -= halfSquare * dz;
      this.#gapMomentZ += halfSquare * dx;

      const a = Math.max(level - from.ground, 0);
      const b = Math.max(level - to.ground, 0);
      if (a + b === 0) continue;
      const thrust = pondUnitWeight * meanHalfSquare(a, b);
      const moment = (pondUnitWeight * (a + b) * (a * a + b * b)) / 12;
      mass.push(column, 0, -thrust * dz, thrust * dx, 0, 0, level - moment / thrust);
    }
    this.#gapX -= column.planArea * column.slopeX;
    this.#gapZ -= column.planArea * column.slopeZ;
    this.#gapMomentX += column.planArea * column.slopeX * (column.base - centre);
    this.#gapMomentZ += column.planArea * column.slopeZ * (column.base - centre);
  }

  /** Water that covers the whole mass must do nothing to it, however deep. This takes off what it would be left doing. */
  finish(): void {
    const mass = this.#mass;
    const pressure = this.#site.pondUnitWeight * this.#leastDepth;
    if (!(pressure > 0 && pressure < Infinity)) return;
    mass.momentX -= pressure * this.#gapMomentX;
    mass.momentZ -= pressure * this.#gapMomentZ;
    for (const column of mass.columns) {
      const share = (column.planArea * (column.ground - column.base)) / mass.volume;
      column.forceX -= share * pressure * this.#gapX;
      column.forceZ -= share * pressure * this.#gapZ;
    }
  }

  /** At a shore or a face, the water stands beside the column's middle. NaN where there is none. */
  #levelOver(column: Column, corners: readonly Sounding[]): number {
    const level = this.#site.pondAt(column.east, column.north);
    if (!Number.isNaN(level)) return level;
    let lowest = corners[0]!;
    for (const corner of corners)
      if (corner.ground < lowest.ground || Number.isNaN(lowest.ground)) lowest = corner;
    return this.#site.pondAt(lowest.east, lowest.north);
  }
}

/** The mean of y²/2 along a side on which y runs evenly from a to b. */
function meanHalfSquare(a: number, b: number): number {
  return (a * a + a * b + b * b) / 6;
}
