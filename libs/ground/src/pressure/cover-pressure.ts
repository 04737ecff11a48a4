import { tanDegrees } from '@berm/numerics';

/** The soil over a buried structure. Angles are in degrees, and the weight is effective. */
export interface Cover {
  /** To the top of the structure. */
  readonly depth: number;
  readonly unitWeight: number;
  readonly friction: number;
  readonly cohesion: number;
}

export interface Arching {
  /** On the top of the structure. It is negative where the theory has cohesion hold up all the cover. */
  readonly pressure: number;
  /** The share of a wide surcharge that reaches the top. */
  readonly attenuation: number;
}

/** Soil higher than this many half-widths over the roof does not arch, and acts as a surcharge. */
const ARCHING_HEIGHT = 5;

/** Terzaghi's (1943) silo with K = 1, as wide as the structure and the active wedges beside it. */
export function terzaghiArching(
  { depth, unitWeight, friction, cohesion }: Cover,
  { width, height }: { readonly width: number; readonly height: number },
  sideFriction: number,
): Arching {
  const half = width / 2 + height * tanDegrees(45 - sideFriction / 2);
  const arched = Math.min(depth, ARCHING_HEIGHT * half);
  const decay = (arched * tanDegrees(friction)) / half;
  const attenuation = Math.exp(-decay);
  return {
    pressure:
      (unitWeight - cohesion / half) * arched * meanDecay(decay) +
      unitWeight * (depth - arched) * attenuation,
    attenuation,
  };
}

/** Caquot and Kérisel's (1956) plastic ring round the circle that fits within the structure, reaching up to the ground. */
export function caquotKeriselArching(
  { depth, unitWeight, friction, cohesion }: Cover,
  radius: number,
): Arching {
  const passive = tanDegrees(45 + friction / 2) ** 2;
  const reach = Math.log(1 + depth / radius);
  // Written so that neither Kp = 2 nor φ = 0 divides by zero: (Kp − 1) / tan φ = 2 √Kp.
  const weight = unitWeight * radius * reach * meanDecay((passive - 2) * reach);
  const held = 2 * cohesion * Math.sqrt(passive) * reach * meanDecay((passive - 1) * reach);
  return { pressure: weight - held, attenuation: Math.exp((1 - passive) * reach) };
}

/** (1 − e⁻ˣ) / x. */
function meanDecay(x: number): number {
  return x === 0 ? 1 : -Math.expm1(-x) / x;
}
