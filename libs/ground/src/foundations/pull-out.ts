import { DEGREE, tanDegrees } from '@berm/numerics';

/** Schneebeli's ratio of the skin friction on a grouted bulb to the vertical effective stress. */
export function schneebeliCoefficient(friction: number): number {
  const spiral = (1 + Math.exp(2 * Math.PI * tanDegrees(friction))) / 2;
  return tanDegrees(45 - friction / 2) * Math.sin(friction * DEGREE) * spiral;
}

/** π α D L qs, where grouting swells the hole α times (Bustamante and Doix 1985). */
export function bulbResistance(
  diameter: number,
  length: number,
  skinFriction: number,
  expansion = 1,
): number {
  return Math.PI * expansion * diameter * length * skinFriction;
}
