import { clamp, DEGREE, MonotoneCurve, tanDegrees } from '@berm/numerics';
import type { StrengthOf } from './material-schema.ts';
import type { Tangent } from './strength-law.ts';

/** A curved strength envelope, by its tangent at an effective normal stress in kPa. */
export type Envelope = (normalStress: number, tangent: Tangent) => void;

/**
 * Power-law envelopes stand vertical at their tensile limit. Any line through the point on the curve gives
 * the same converged strength, so a flatter one is used there to keep the slice equations tame.
 */
const STEEPEST_TANGENT = tanDegrees(80);

function lineThrough(normalStress: number, strength: number, slope: number, tangent: Tangent): void {
  tangent.friction = Math.min(slope, STEEPEST_TANGENT);
  tangent.cohesion = strength - normalStress * tangent.friction;
}

/** τ = coefficient·(σ′n − tensileLimit)^exponent. */
export function powerEnvelope(coefficient: number, exponent: number, tensileLimit = 0): Envelope {
  return (normalStress, tangent) => {
    const stress = Math.max(normalStress - tensileLimit, 0);
    const strength = coefficient * stress ** exponent;
    lineThrough(stress + tensileLimit, strength, coefficient * exponent * stress ** (exponent - 1), tangent);
  };
}

/** τ = A·σci·(σ′n/σci − T)^B (Hoek and Bray 1981). */
export function hoekBrayEnvelope({ intactStrength, a, b, t }: StrengthOf<'hoek-bray'>): Envelope {
  return powerEnvelope(a * intactStrength ** (1 - b), b, t * intactStrength);
}

export function tabulatedEnvelope(rows: readonly (readonly number[])[]): Envelope {
  const curve = new MonotoneCurve(rows);
  return (normalStress, tangent) => {
    const strength = curve.at(normalStress);
    lineThrough(normalStress, strength, curve.slope, tangent);
  };
}

const STEEPEST_JOINT_ANGLE = 70;

/** τ = σ′n·tan(φr + JRC·log10(JCS/σ′n)), with the angle between φr and 70° (Barton and Bandis 1990). */
export function bartonBandisEnvelope({
  residualFrictionAngle,
  jrc,
  jcs,
}: StrengthOf<'barton-bandis'>): Envelope {
  return (normalStress, tangent) => {
    const stress = Math.max(normalStress, 1e-9);
    const free = residualFrictionAngle + jrc * Math.log10(jcs / stress);
    const angle = clamp(free, residualFrictionAngle, STEEPEST_JOINT_ANGLE);
    const secant = tanDegrees(angle);
    const flattening = angle === free ? ((jrc * DEGREE) / Math.LN10) * (1 + secant * secant) : 0;
    lineThrough(stress, stress * secant, secant - flattening, tangent);
  };
}

type RockMass = Pick<StrengthOf<'hoek-brown'>, 'intactStrength' | 'mi' | 'gsi' | 'disturbance'>;

/** The constants of the generalised criterion (Hoek, Carranza-Torres and Corkum 2002). */
export function hoekBrownConstants({ mi, gsi, disturbance }: RockMass): { mb: number; s: number; a: number } {
  return {
    mb: mi * Math.exp((gsi - 100) / (28 - 14 * disturbance)),
    s: Math.exp((gsi - 100) / (9 - 3 * disturbance)),
    a: 0.5 + (Math.exp(-gsi / 15) - Math.exp(-20 / 3)) / 6,
  };
}

/** The Mohr envelope of the generalised Hoek-Brown criterion, by Balmer's relations. */
export function hoekBrownEnvelope(rock: RockMass): Envelope {
  const { mb, s, a } = hoekBrownConstants(rock);
  const { intactStrength } = rock;
  const tensileLimit = (-s * intactStrength) / mb;
  return (normalStress, tangent) => {
    const aboveLimit = (mb * (normalStress - tensileLimit)) / intactStrength;
    if (aboveLimit <= 0) return lineThrough(tensileLimit, 0, Infinity, tangent);

    // With B = mb·σ3/σci + s, aboveLimit/B lies between 1 and 1 + 1/a and changes slowly, so this contracts fast.
    let b = aboveLimit / 2;
    let power = b ** (a - 1);
    for (let step = 0; step < 4; step++) {
      b = aboveLimit / (1 + (mb * power) / (2 + a * mb * power));
      power = b ** (a - 1);
    }
    const deviator = intactStrength * b * power;
    const gradient = 1 + a * mb * power;
    const stress = tensileLimit + (b * intactStrength) / mb + deviator / (gradient + 1);
    const root = Math.sqrt(gradient);
    lineThrough(stress, (deviator * root) / (gradient + 1), (gradient - 1) / (2 * root), tangent);
  };
}

/** The line fitted to the criterion over the stresses in a slope (Hoek, Carranza-Torres and Corkum 2002). */
export function hoekBrownLine(rock: RockMass, unitWeight: number, slopeHeight: number): Tangent {
  const { mb, s, a } = hoekBrownConstants(rock);
  const { intactStrength } = rock;
  const q = (1 + a) * (2 + a);
  const massStrength = (intactStrength * (mb + 4 * s - a * (mb - 8 * s)) * (mb / 4 + s) ** (a - 1)) / (2 * q);
  const confinement =
    (0.72 * massStrength * (massStrength / (unitWeight * slopeHeight)) ** -0.91) / intactStrength;
  const power = (s + mb * confinement) ** (a - 1);
  const k = 6 * a * mb * power;
  return {
    cohesion:
      (intactStrength * ((1 + 2 * a) * s + (1 - a) * mb * confinement) * power) / (q * Math.sqrt(1 + k / q)),
    friction: Math.tan(Math.asin(k / (2 * q + k))),
  };
}
