import { atanDegrees } from '@berm/numerics';
import { type Column, strataBetween, type Stratum } from '../column/strata.ts';
import { effectiveWeight, effectiveStress } from '../column/stresses.ts';
import { curvedPassiveCoefficient, passiveCoefficient } from './coefficients.ts';
import type { Shaking } from './earth-pressure.ts';
import type { Piece } from './pressure-diagram.ts';

export interface PassiveOptions {
  /** ε, negative where the ground falls away. Degrees. */
  readonly slope: number;
  /** δ as a design angle. An earthquake takes none (EN 1998-5 7.3.2.3). */
  readonly wallFriction: number;
  readonly shaking: Shaking;
  /** Added to the vertical stress. */
  readonly surcharge?: number;
}

/**
 * The horizontal pressure Kp σ′v + 2 c √Kp that soil can put on a vertical face between two levels, over and above
 * that of its water. Rock, and ground that cannot stand, are credited with none.
 */
export function passiveDiagram(
  column: Column,
  top: number,
  bottom: number,
  options: PassiveOptions,
): Piece[] {
  return strataBetween(column, top, bottom).map((stratum) => {
    const coefficient = coefficientIn(column, stratum, options) ?? 0;
    const at = (level: number): number =>
      coefficient *
        (1 + options.shaking.kv) *
        (effectiveStress(column, stratum, level) + (options.surcharge ?? 0)) +
      2 * stratum.cohesion * Math.sqrt(coefficient);
    return {
      top: stratum.top,
      bottom: stratum.bottom,
      atTop: at(stratum.top),
      atBottom: at(stratum.bottom),
      tangent: 0,
    };
  });
}

function coefficientIn(
  column: Column,
  stratum: Stratum,
  { slope, wallFriction, shaking: { kh, kv } }: PassiveOptions,
): number | undefined {
  const { friction } = stratum;
  if (stratum.behaviour === 'rock') return undefined;
  if (kh === 0)
    return curvedPassiveCoefficient({ friction, slope, wallFriction: Math.min(wallFriction, friction) });
  const shaking = atanDegrees((kh * stratum.unitWeight) / ((1 + kv) * effectiveWeight(column, stratum)));
  return passiveCoefficient({ friction, slope, shaking });
}
