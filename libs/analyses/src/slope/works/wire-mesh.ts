import type { SlopeCombination } from '@berm/codes';
import { type CompiledSection, groundLevel, type WorkOf } from '@berm/ground';
import { addTopPressure } from '../engine/pressures.ts';
import type { Slices } from '../engine/slices.ts';

/**
 * A pinned mesh presses on a face that tries to leave it. The pressure is the least that the mesh can hold as a
 * parabolic membrane between two rows of pins, that punches a plate through it, or that draws the pins from the
 * ground below the slip. It is passive, and so is divided by F.
 */
export class WireMesh {
  readonly id: string;
  readonly greatestPressure: number;
  /** On the surface last loaded, per metre run. */
  force = 0;

  readonly #work: WorkOf<'mesh'>;
  readonly #section: CompiledSection;
  readonly #pressurePerLength: number;

  constructor(id: string, work: WorkOf<'mesh'>, section: CompiledSection, { supports }: SlopeCombination) {
    const { tensileStrength, punchingStrength, pinSpacing, pinBond, bulge } = work;
    const membrane = (8 * tensileStrength * bulge) / (pinSpacing * Math.hypot(1, 4 * bulge));
    this.id = id;
    this.greatestPressure = Math.min(membrane, punchingStrength / pinSpacing ** 2) / supports.rupture;
    this.#pressurePerLength = pinBond / pinSpacing ** 2 / supports.pullOut;
    this.#work = work;
    this.#section = section;
  }

  addTo(slices: Slices): void {
    const section = this.#section;
    const { from, to, pinLength } = this.#work;
    this.force = 0;
    for (let i = 0; i < slices.count; i++) {
      const x = slices.baseX(i);
      if (section.frame.worldX(x) < from || section.frame.worldX(x) > to) continue;
      const strip = section.cells.strip[slices.cell[i]!]!;
      const slope = section.cells.top.slope[section.firstCell[strip]!]!;
      // On ground that falls the other way, it would push the movement on.
      if (slope < 0) continue;
      const secant = Math.hypot(1, slope);
      const held = pinLength - secant * dropToSlip(slices, i, groundLevel(section, strip, x), slope);
      const pressure = Math.min(this.greatestPressure, held * this.#pressurePerLength);
      if (pressure <= 0) continue;
      addTopPressure(section, slices, slices.passive, i, pressure, 0, pressure * slope, 0);
      this.force += pressure * slices.width[i]! * secant;
    }
  }
}

/** How far a pin falls before it leaves the mass. It starts on the ground over a slice, at right angles to the face. */
function dropToSlip(slices: Slices, slice: number, ground: number, faceSlope: number): number {
  const { x, y, slope, count } = slices;
  const start = slices.baseX(slice);
  for (let i = slice; i < count; i++) {
    const hasCrossed = faceSlope * (ground - y[i + 1]!) <= x[i + 1]! - start;
    if (hasCrossed) return (ground - y[i]! - slope[i]! * (start - x[i]!)) / (1 + slope[i]! * faceSlope);
  }
  return (x[count]! - start) / faceSlope;
}
