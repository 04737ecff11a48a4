import type { SlopeCombination } from '@berm/codes';
import { type CompiledSection, valueOn } from '@berm/ground';
import type { Slices } from './slices.ts';

/** Applies a code's factor on the soil's weight. Call it while the slices carry nothing else. */
export function factorWeights(
  slices: Slices,
  { unfavourable, favourable }: SlopeCombination['soilWeight'],
): void {
  const { vertical, moment } = slices.loads;
  slices.totalWeight = 0;
  for (let i = 0; i < slices.count; i++) {
    const factor = slices.slope[i]! > 0 ? unfavourable : favourable;
    vertical[i]! *= factor;
    moment[i]! *= factor;
    slices.totalWeight += vertical[i]!;
  }
}

/** Notes each slice's weight and the height of its centroid. Call it while the slices carry nothing else. */
export function weighSlices(section: CompiledSection, slices: Slices): void {
  const { cells } = section;
  const { x, y, width, weight, centroidHeight } = slices;
  for (let i = 0; i < slices.count; i++) {
    const cell = slices.cell[i]!;
    const b = width[i]!;
    const dx = x[i]! + b / 2 - section.x[cells.strip[cell]!]!;
    const rise = y[i + 1]! - y[i]!;
    const baseY = y[i]! + rise / 2;
    const unitWeight = cells.unitWeight[cell]!;
    const stress = valueOn(cells.stress, cell, dx) - unitWeight * baseY;
    const moment =
      valueOn(cells.moment, cell, dx) +
      cells.momentCurvature[cell]! * (dx * dx + (b * b) / 12) -
      (unitWeight * (baseY * baseY + (rise * rise) / 12)) / 2;
    weight[i] = slices.loads.vertical[i]!;
    centroidHeight[i] = stress > 1e-9 ? moment / stress - baseY : 0;
  }
}

/** Adds kh·W out of the slope and kv·W downward, at the centroids of weighed slices. */
export function addInertia(slices: Slices, kh: number, kv: number): void {
  const { vertical, horizontal, moment } = slices.loads;
  for (let i = 0; i < slices.count; i++) {
    const weight = slices.weight[i]!;
    vertical[i]! += kv * weight;
    horizontal[i]! -= kh * weight;
    moment[i] = (1 + kv) * moment[i]! + kh * weight * slices.centroidHeight[i]!;
  }
}
