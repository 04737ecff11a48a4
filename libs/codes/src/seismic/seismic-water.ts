import { requireNotNegative, requirePositive } from '../require-number.ts';

/** The soil behind a wall. In pervious soil the water moves apart from the grains. */
export type Backfill =
  | { readonly kind: 'dry' }
  | { readonly kind: 'impervious'; readonly saturatedUnitWeight: number; readonly waterUnitWeight: number }
  | {
      readonly kind: 'pervious';
      readonly saturatedUnitWeight: number;
      readonly dryUnitWeight: number;
      readonly waterUnitWeight: number;
    };

/**
 * The Mononobe-Okabe angle θ in degrees (EN 1998-5 Annex E), with kv positive downward. Submerged soil takes its
 * buoyant weight, while the mass that shakes is saturated if impervious and dry if pervious.
 */
export function seismicAngle(kh: number, kv: number, backfill: Backfill): number {
  requireNotNegative('kh', kh);
  requirePositive('1 + kv', 1 + kv);
  return (Math.atan((kh / (1 + kv)) * shakenOverEffectiveWeight(backfill)) * 180) / Math.PI;
}

function shakenOverEffectiveWeight(backfill: Backfill): number {
  if (backfill.kind === 'dry') return 1;
  const buoyant = backfill.saturatedUnitWeight - backfill.waterUnitWeight;
  const shaken = backfill.kind === 'pervious' ? backfill.dryUnitWeight : backfill.saturatedUnitWeight;
  requirePositive('The buoyant unit weight', buoyant);
  requirePositive('The unit weight', shaken);
  return shaken / buoyant;
}

/**
 * Westergaard's thrust 7/12 kh γw h² in kN/m, and its depth below the water level.
 * Water in pervious backfill adds it; free water in front of a wall loses it.
 */
export function hydrodynamicThrust(
  kh: number,
  waterUnitWeight: number,
  waterDepth: number,
): { thrust: number; depth: number } {
  requireNotNegative('The depth of water', waterDepth);
  return { thrust: (7 / 12) * kh * waterUnitWeight * waterDepth ** 2, depth: 0.6 * waterDepth };
}

/** Westergaard's pressure 7/8 kh γw √(h z) in kPa, at the depth z below the water level. */
export function hydrodynamicPressure(
  kh: number,
  waterUnitWeight: number,
  waterDepth: number,
  z: number,
): number {
  requireNotNegative('The depth of water', waterDepth);
  if (z < 0 || z > waterDepth) return 0;
  return (7 / 8) * kh * waterUnitWeight * Math.sqrt(waterDepth * z);
}
