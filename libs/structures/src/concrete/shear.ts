import { clamp, DEGREE } from '@berm/numerics';
import { type ConcreteRules, MEGAPASCAL } from './concrete-rules.ts';

export interface ShearSection {
  readonly width: number;
  /** d. */
  readonly effectiveDepth: number;
  /** Anchored, on the face that is in tension. */
  readonly tensionSteel: number;
  /** N/Ac, positive in compression. */
  readonly meanStress: number;
}

export interface PlainShear {
  readonly resistance: number;
  readonly sizeFactor: number;
  readonly steelRatio: number;
  readonly stress: number;
}

/** VRd,c by EN 1992-1-1 6.2.2 and NTC 4.1.2.3.5.1. Under NTC, tension past a tenth of fctd leaves the concrete none. */
export function plainShear(
  { width, effectiveDepth, tensionSteel, meanStress }: ShearSection,
  rules: ConcreteRules,
): PlainShear {
  const fck = rules.fck / MEGAPASCAL;
  const sizeFactor = Math.min(2, 1 + Math.sqrt(0.2 / effectiveDepth));
  const steelRatio = Math.min(0.02, tensionSteel / (width * effectiveDepth));
  const stress = Math.min(meanStress, 0.2 * rules.fcd);
  const main = (0.18 / rules.gammaC) * sizeFactor * Math.cbrt(100 * steelRatio * fck);
  const least = 0.035 * sizeFactor * Math.sqrt(sizeFactor * fck);
  const isPulledApart = rules.standard === 'ntc' && stress < -0.1 * rules.fctd;
  const strength = isPulledApart ? 0 : Math.max(0, Math.max(main, least) * MEGAPASCAL + 0.15 * stress);
  return { resistance: strength * width * effectiveDepth, sizeFactor, steelRatio, stress };
}

export interface LinkedShear {
  readonly resistance: number;
  /** VRd,s and VRd,max. */
  readonly steel: number;
  readonly strut: number;
  readonly cotTheta: number;
}

/**
 * The truss of EN 1992-1-1 6.2.3 and NTC 4.1.2.3.5.2, at its best strut angle, with z = 0.9 d.
 * `linkArea` is Asw/s, and `angle` that of the links to the member, in degrees.
 */
export function linkedShear(
  { width, effectiveDepth, meanStress }: ShearSection,
  rules: ConcreteRules,
  linkArea: number,
  angle = 90,
): LinkedShear {
  const { fck, fcd, fyd } = rules;
  const share = meanStress / fcd;
  const ntcFactor = share <= 0 ? 1 : Math.max(0, Math.min(1 + share, 1.25, 2.5 * (1 - share)));
  const strutStrength =
    fcd * (rules.standard === 'ntc' ? 0.5 * ntcFactor : 0.6 * (1 - fck / (250 * MEGAPASCAL)));
  const tie = linkArea * fyd * Math.sin(angle * DEGREE);
  const cotTheta = clamp(Math.sqrt(Math.max(0, (width * strutStrength) / tie - 1)), 1, 2.5);
  const reach = 0.9 * effectiveDepth * (1 / Math.tan(angle * DEGREE) + cotTheta);
  const [steel, strut] = [reach * tie, (reach * width * strutStrength) / (1 + cotTheta ** 2)];
  return { resistance: Math.min(steel, strut), steel, strut, cotTheta };
}

/** The least Asw/(s b) where links are needed (EN 1992-1-1 9.2.2). */
export function leastLinkRatio({ fck, fyk }: ConcreteRules): number {
  return (0.08 * Math.sqrt(fck * MEGAPASCAL)) / fyk;
}
