import { groundLevel, type SoilProbe, valueOn } from '@berm/ground';
import { pondLevel } from '../engine/pond.ts';
import type { Slices } from '../engine/slices.ts';

/** The soil on one side between two slices, summed or averaged over its height. Each reading replaces the last. */
export class SliceSide {
  height = NaN;
  waterForce = NaN;
  /** Of standing water, on the ground above it. */
  pondPressure = NaN;
  /** The weight of a column of it, in kPa. */
  columnWeight = NaN;
  cohesion = NaN;
  friction = NaN;

  readonly #probe: SoilProbe;

  constructor(probe: SoilProbe) {
    this.#probe = probe;
  }

  /** `side` is an inner one. At a step in the ground, only the lower part is in contact. */
  read(slices: Slices, side: number): void {
    const probe = this.#probe;
    const { section } = probe;
    const { cells } = section;
    const x = slices.x[side]!;
    const foot = slices.y[side]!;
    const before = cells.strip[slices.cell[side - 1]!]!;
    const after = cells.strip[slices.cell[side]!]!;
    const strip = groundLevel(section, after, x) < groundLevel(section, before, x) - 1e-6 ? after : before;
    const dx = x - section.x[strip]!;
    this.pondPressure =
      section.pondUnitWeight * (pondLevel(section, strip, x) - groundLevel(section, strip, x)) || 0;
    this.height = this.waterForce = this.columnWeight = this.cohesion = this.friction = 0;

    for (let cell = section.firstCell[strip]!; cell < section.firstCell[strip + 1]!; cell++) {
      const top = valueOn(cells.top, cell, dx);
      if (top <= foot) break;
      const thickness = top - Math.max(valueOn(cells.bottom, cell, dx), foot);
      probe.strengthAt(cell, x, top - thickness / 2, 1e6);
      this.height += thickness;
      this.waterForce += probe.porePressure * thickness;
      this.columnWeight += cells.unitWeight[cell]! * thickness;
      this.cohesion += probe.cohesion * thickness;
      this.friction += probe.friction * thickness;
    }
    if (this.height <= 0) return;
    this.cohesion /= this.height;
    this.friction /= this.height;
  }
}
