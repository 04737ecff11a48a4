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

/** π n d L τ ω η, where ω = 1 − 0.075 (n − 1) allows for crowding, and η for bars over 32 mm (EN 1992-1-1 8.4.2). */
export function tendonBond(count: number, diameter: number, length: number, bondStress: number): number {
  const crowding = Math.max(0, 1 - 0.075 * (count - 1));
  return (
    count *
    bulbResistance(diameter, length, bondStress) *
    crowding *
    Math.max(0.5, Math.min(1, 1.32 - 10 * diameter))
  );
}

/** The length of an anchor to a plane that rises at an angle from `drop` below its head. Angles are in degrees. */
export function lengthToPlane(drop: number, inclination: number, planeAngle: number): number {
  return (Math.max(0, drop) * Math.cos(planeAngle * DEGREE)) / Math.sin((planeAngle + inclination) * DEGREE);
}

/** Fits to Bustamante and Doix's charts of qs: its value at no limit pressure, in kPa, and its growth with that. */
export const GROUTED_SOILS = {
  sand: [0, 0.1],
  clay: [33, 0.067],
  'clay-repeated': [95, 0.085],
  marl: [100, 0.05],
  'marl-repeated': [133, 0.067],
} as const;
