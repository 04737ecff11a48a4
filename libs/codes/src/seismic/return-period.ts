import type { LimitState, NtcSite } from '../schema/site-schema.ts';

const USE_FACTORS = { I: 0.7, II: 1, III: 1.5, IV: 2 } as const;
const EXCEEDANCE: Readonly<Record<LimitState, number>> = { SLO: 0.81, SLD: 0.63, SLV: 0.1, SLC: 0.05 };
const SHORTEST_LIFE_2008 = 35;

export type NtcEdition = NonNullable<NtcSite['edition']>;

/** NTC 2.4.3: VR = VN CU, in years. */
export function referenceLife(
  nominalLife: number,
  useClass: NtcSite['useClass'],
  edition: NtcEdition,
): number {
  const life = nominalLife * USE_FACTORS[useClass];
  return edition === '2008' ? Math.max(life, SHORTEST_LIFE_2008) : life;
}

/** TR = −VR / ln(1 − P), in years, where P is the chance of exceedance within the reference life. */
export function returnPeriod(life: number, limitState: LimitState): number {
  return -life / Math.log(1 - EXCEEDANCE[limitState]);
}
