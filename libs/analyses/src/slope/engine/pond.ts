import { type CompiledSection, groundLevel, valueOn } from '@berm/ground';
import { addFacePressure, addTopPressure } from './pressures.ts';
import type { Slices } from './slices.ts';

/** A slice's side this close to a strip's is on it. Metres. */
export const AT_SIDE = 5e-7;

export function hasPond(section: CompiledSection): boolean {
  return section.pond.atLeft.some((level) => !Number.isNaN(level));
}

/** The level of standing water at x over a strip, or NaN. */
export function pondLevel(section: CompiledSection, strip: number, x: number): number {
  return valueOn(section.pond, strip, x - section.x[strip]!);
}

/** Adds the pressure of standing water, normal to the ground: on the top of each slice, and on vertical faces. */
export function addPond(section: CompiledSection, slices: Slices): void {
  const { pondUnitWeight, stripCount } = section;
  for (let i = 0; i < slices.count; i++) {
    const strip = section.cells.strip[slices.cell[i]!]!;
    const middle = slices.baseX(i);
    const level = pondLevel(section, strip, middle);
    if (!Number.isNaN(level)) {
      const groundSlope = section.cells.top.slope[section.firstCell[strip]!]!;
      const pressure = pondUnitWeight * (level - groundLevel(section, strip, middle));
      const gradient = pondUnitWeight * (section.pond.slope[strip]! - groundSlope);
      addTopPressure(
        section,
        slices,
        slices.loads,
        i,
        pressure,
        gradient,
        pressure * groundSlope,
        gradient * groundSlope,
      );
    }
    if (strip > 0 && slices.x[i]! - section.x[strip]! < AT_SIDE)
      addFace(section, slices, i, i, strip, strip - 1);
    if (strip < stripCount - 1 && section.x[strip + 1]! - slices.x[i + 1]! < AT_SIDE) {
      addFace(section, slices, i, i + 1, strip, strip + 1);
    }
  }
}

/** Where the ground of the neighbouring strip is lower, its water presses on the step. */
function addFace(
  section: CompiledSection,
  slices: Slices,
  slice: number,
  side: number,
  strip: number,
  neighbour: number,
): void {
  const x = slices.x[side]!;
  const foot = Math.max(groundLevel(section, neighbour, x), slices.y[side]!);
  const unitWeight = neighbour < strip ? section.pondUnitWeight : -section.pondUnitWeight;
  addFacePressure(
    slices,
    slice,
    foot,
    groundLevel(section, strip, x),
    pondLevel(section, neighbour, x),
    unitWeight,
  );
}
