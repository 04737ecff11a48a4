import { type CompiledSection, valueOn } from '@berm/ground';
import type { LoadSet, Slices } from './slices.ts';

/**
 * Adds pressures that vary linearly over the top of one slice. They are per metre of plan width, given at the
 * slice's middle with their gradients in x: `down`, and `across` towards +x.
 */
export function addTopPressure(
  section: CompiledSection,
  slices: Slices,
  set: LoadSet,
  slice: number,
  down: number,
  downGradient: number,
  across: number,
  acrossGradient: number,
): void {
  const strip = section.cells.strip[slices.cell[slice]!]!;
  const topCell = section.firstCell[strip]!;
  const width = slices.width[slice]!;
  const height =
    valueOn(section.cells.top, topCell, slices.baseX(slice) - section.x[strip]!) - slices.baseY(slice);
  const skew = downGradient + section.cells.top.slope[topCell]! * acrossGradient;
  set.vertical[slice]! += down * width;
  set.horizontal[slice]! += across * width;
  set.moment[slice]! -= width * (height * across + (skew * width * width) / 12);
  set.inUse = true;
}

/**
 * Adds the thrust of water standing at `level` on a vertical face from `foot` to `top`.
 * `unitWeight` is negative where the water pushes towards −x.
 */
export function addFacePressure(
  slices: Slices,
  slice: number,
  foot: number,
  top: number,
  level: number,
  unitWeight: number,
): void {
  const wetHeight = Math.min(top, level) - foot;
  if (!(wetHeight > 0)) return;
  const footDepth = level - foot;
  const topDepth = footDepth - wetHeight;
  const thrust = (unitWeight * wetHeight * (footDepth + topDepth)) / 2;
  const centroid = (wetHeight * (footDepth + 2 * topDepth)) / (3 * (footDepth + topDepth));
  slices.loads.addForce(slices, slice, thrust, 0, slices.baseX(slice), foot + centroid);
}
