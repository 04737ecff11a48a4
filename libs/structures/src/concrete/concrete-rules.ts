import { type Concrete, STEEL_GRADES, TENSILE_STRENGTHS } from './concrete-schema.ts';

/** In kPa. The empirical formulas of the standards want MPa. */
export const MEGAPASCAL = 1000;

export type ConcreteStandard = NonNullable<Concrete['standard']>;

/** A concrete and its steel under one standard. Stresses are in kPa. */
export interface ConcreteRules extends Pick<Concrete, 'cover' | 'environment' | 'service' | 'detailing'> {
  readonly standard: ConcreteStandard;
  readonly fck: number;
  readonly fcd: number;
  readonly fctm: number;
  readonly fctd: number;
  readonly ecm: number;
  readonly gammaC: number;
  readonly gammaS: number;
  readonly longTerm: number;
  readonly fyk: number;
  readonly fyd: number;
  /** It is only stated, and is not known for a steel whose yield strength is typed. */
  readonly ftk?: number;
  readonly es: number;
  readonly sectionFactor: number;
  /** On the strain of the steel. Neither standard needs one, since the steel's branch is flat. */
  readonly strainCap?: number;
}

/** EN 1992-1-1 3.1 and 3.2, and NTC 4.1.2.1.1 and 11.2.10. `usual` applies unless the concrete names a standard. */
export function concreteRules(concrete: Concrete, usual: ConcreteStandard): ConcreteRules {
  const { standard = usual, cubeStrength, cover, environment, service, detailing } = concrete;
  const {
    concrete: gammaC = 1.5,
    steel: gammaS = 1.15,
    longTerm = standard === 'ntc' ? 0.85 : 1,
    cube = 0.83,
  } = concrete.factors;
  const named = Number.parseInt(concrete.class.slice(1)) * MEGAPASCAL;
  const fck = cubeStrength === undefined ? named : Math.min(50 * MEGAPASCAL, cube * cubeStrength);
  const fctm = 0.3 * (fck / MEGAPASCAL) ** (2 / 3) * MEGAPASCAL;
  const fyk = concrete.yieldStrength ?? STEEL_GRADES[concrete.steel];
  return {
    standard,
    cover,
    environment,
    service,
    detailing,
    fck,
    fcd: (longTerm * fck) / gammaC,
    fctm,
    fctd: (0.7 * fctm) / gammaC,
    ecm: concrete.modulus ?? 22e6 * ((fck / MEGAPASCAL + 8) / 10) ** 0.3,
    gammaC,
    gammaS,
    longTerm,
    fyk,
    fyd: fyk / gammaS,
    ...(concrete.yieldStrength === undefined && { ftk: TENSILE_STRENGTHS[concrete.steel] }),
    es: 200e6,
    sectionFactor: concrete.factors.section,
  };
}

/** The least tension steel, as a share of b d (EN 1992-1-1 9.2.1.1). */
export function leastSteelRatio({ fctm, fyk }: ConcreteRules): number {
  return Math.max((0.26 * fctm) / fyk, 0.0013);
}
