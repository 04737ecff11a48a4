import type { Slices } from './slices.ts';

/**
 * Sets the axis of a surface that has no centre of its own: the centre of the circle through its two ends
 * that sags as far from their chord. A plane gets a distant one.
 */
export function placeAxis(slices: Slices): void {
  const { count, x, y } = slices;
  const dx = x[count]! - x[0]!;
  const dy = y[count]! - y[0]!;
  const chord = Math.sqrt(dx * dx + dy * dy);
  let sag = 0.005 * chord;
  for (let i = 1; i < count; i++) sag = Math.max(sag, ((x[i]! - x[0]!) * dy - (y[i]! - y[0]!) * dx) / chord);
  // The axis stays at least as high as both ends.
  const offset = Math.max((chord * chord) / (8 * sag) - sag / 2, (chord * Math.abs(dy)) / (2 * dx));
  slices.axisX = x[0]! + dx / 2 - (offset * dy) / chord;
  slices.axisY = y[0]! + dy / 2 + (offset * dx) / chord;
}
