import { type Field2d, intervalOf } from '@berm/numerics';
import type { Frame } from '../geometry/frame.ts';
import type { Material } from '../materials/material-schema.ts';

/**
 * A section as solvers read it: vertical strips, each a stack of cells from the ground down. In a cell the
 * material is one and the stresses are linear. Coordinates are in `frame`; `dx` is from the strip's left side.
 */
export interface CompiledSection {
  readonly frame: Frame;
  readonly waterUnitWeight: number;
  readonly materialIds: readonly string[];
  readonly materials: readonly Material[];
  readonly stripCount: number;
  /** The sides of the strips: one more than there are strips. */
  readonly x: Float64Array;
  /** The top cell of each strip, and then the number of cells. */
  readonly firstCell: Int32Array;
  readonly cells: Cells;
  /** The surface of standing water over each strip. It is NaN where there is none. */
  readonly pond: Lines;
  readonly pondUnitWeight: number;
  /** The vertical pressure on each strip from the pond and from lasting loads. */
  readonly surcharge: Lines;
  /** The piezometric level at a point, in the section's own coordinates. */
  readonly headField: Field2d | undefined;
}

/** One linear function of dx for each strip or cell. */
export interface Lines {
  readonly atLeft: Float64Array;
  readonly slope: Float64Array;
}

export interface Cells {
  readonly strip: Int32Array;
  readonly material: Int32Array;
  /** 1 below the water table or the material's own piezometric line. */
  readonly submerged: Uint8Array;
  /** 1 where the head field adds to `pore`. */
  readonly usesHeadField: Uint8Array;
  readonly top: Lines;
  readonly bottom: Lines;
  readonly layerTop: Lines;
  /** The water line that governs the cell; NaN where there is none. */
  readonly waterLine: Lines;
  readonly unitWeight: Float64Array;
  /** The weight of the soil above (x, y) is `stress(dx) − unitWeight·y`. */
  readonly stress: Lines;
  /** Its moment about y = 0 is `moment(dx) + momentCurvature·dx² − unitWeight·y²/2`. */
  readonly moment: Lines;
  readonly momentCurvature: Float64Array;
  /** The pore pressure at (x, y) is `pore(dx) − poreGradient·y`. */
  readonly pore: Lines;
  readonly poreGradient: Float64Array;
}

export function valueOn(lines: Lines, index: number, dx: number): number {
  return lines.atLeft[index]! + lines.slope[index]! * dx;
}

export function stripAt(section: CompiledSection, x: number): number {
  return intervalOf(section.x, x);
}

export function groundLevel(section: CompiledSection, strip: number, x: number): number {
  return valueOn(section.cells.top, section.firstCell[strip]!, x - section.x[strip]!);
}

/** The cell of a strip that holds a point, or −1 below the section. A point above the ground gets the top cell. */
export function cellAt(section: CompiledSection, strip: number, x: number, y: number): number {
  const dx = x - section.x[strip]!;
  const end = section.firstCell[strip + 1]!;
  for (let cell = section.firstCell[strip]!; cell < end; cell++) {
    if (y >= valueOn(section.cells.bottom, cell, dx)) return cell;
  }
  return -1;
}
