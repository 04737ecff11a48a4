import type { Column, Stratum } from './strata.ts';

/** From the soil above, and from any water that stands on it. */
export function totalStress({ strata, waterLevel, waterUnitWeight }: Column, level: number): number {
  let stress = waterUnitWeight * Math.max(0, waterLevel - Math.max(level, strata[0]?.top ?? level));
  for (const { top, bottom, unitWeight } of strata) {
    if (top <= level) break;
    stress += unitWeight * (top - Math.max(bottom, level));
  }
  return stress;
}

export function porePressure(
  { waterLevel, waterUnitWeight }: Column,
  stratum: Stratum,
  level: number,
): number {
  return stratum.isSubmerged ? waterUnitWeight * Math.max(0, waterLevel - level) : 0;
}

export function effectiveStress(column: Column, stratum: Stratum, level: number): number {
  return Math.max(0, totalStress(column, level) - porePressure(column, stratum, level));
}

/** The vertical stress that goes with a stratum's strength: effective if it is drained, and otherwise total. */
export function governingStress(column: Column, stratum: Stratum, level: number): number {
  return stratum.behaviour === 'drained'
    ? effectiveStress(column, stratum, level)
    : totalStress(column, level);
}

export function effectiveWeight({ waterUnitWeight }: Column, { unitWeight, isSubmerged }: Stratum): number {
  return Math.max(0, unitWeight - (isSubmerged ? waterUnitWeight : 0));
}
