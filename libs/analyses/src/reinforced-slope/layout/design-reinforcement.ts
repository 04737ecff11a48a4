import { DEGREE } from '@berm/numerics';
import type { Reinforcement } from '../schema/reinforcement-schema.ts';

/** A reinforcement as HA 68/94 designs with it. Forces are per metre run. */
export interface DesignReinforcement {
  readonly given: Reinforcement;
  /** Pdes. */
  readonly strength: number;
  /** fe, with any corrosion. */
  readonly environment: number;
  /** δ, in degrees, with its cosine and sine. */
  readonly dip: number;
  readonly cos: number;
  readonly sin: number;
  /** λp and λs. */
  readonly pullOutFactor: number;
  readonly slidingFactor: number;
  /** σ′n over σ′v. */
  readonly normalShare: number;
}

export function designReinforcement(given: Reinforcement, friction: number): DesignReinforcement {
  const environment = given.environment * corrosionFactor(given);
  const dip = 'inclination' in given ? given.inclination : 0;
  const sinFriction = Math.sin(friction * DEGREE);
  return {
    given,
    strength: characteristicStrength(given) / (given.damage * environment * given.material),
    environment,
    dip,
    cos: Math.cos(dip * DEGREE),
    sin: Math.sin(dip * DEGREE),
    ...interfaceFactors(given),
    normalShare: given.kind === 'nail' ? (3 + (1 - sinFriction) / (1 + sinFriction)) / 4 : 1,
  };
}

/** The section when new over what corrosion leaves. It is infinite if nothing is left. */
export function corrosionFactor(given: Reinforcement): number {
  if (!('corrosion' in given)) return 1;
  const ratio = (size: number): number => size / Math.max(0, size - 2 * given.corrosion);
  if (given.kind === 'nail') return ratio(given.barDiameter) ** 2;
  return given.thickness === undefined ? 1 : ratio(given.thickness) * ratio(given.width);
}

function characteristicStrength(given: Reinforcement): number {
  if (given.kind === 'nail')
    return (given.yieldStrength * Math.PI * given.barDiameter ** 2) / 4 / given.spacing;
  return given.kind === 'strip' ? given.strength / given.spacing : given.strength;
}

function interfaceFactors(given: Reinforcement): { pullOutFactor: number; slidingFactor: number } {
  const { interaction } = given;
  if (given.kind !== 'strip' && given.kind !== 'nail')
    return {
      pullOutFactor: 2 * ('bearing' in given ? given.bearing : interaction),
      slidingFactor: interaction,
    };
  const coverage = (given.kind === 'strip' ? given.width : given.holeDiameter) / given.spacing;
  const blended = interaction * coverage + 1 - coverage;
  return given.kind === 'strip'
    ? { pullOutFactor: 2 * interaction * coverage, slidingFactor: blended }
    : { pullOutFactor: Math.PI * interaction * coverage, slidingFactor: given.slidingFactor ?? blended };
}
