import { type ChosenCode, type Combination, correlationFactors } from '@berm/codes';
import type { Stratum } from '@berm/ground';

/** γs of a tendon under partial factors, and what leaves it at 0.6 of its proof strength under global ones. */
const TENDON_FACTORS = { partial: 1.15, global: 1 / 0.6 };

export interface GroutedAnchor {
  readonly isPermanent: boolean;
  readonly profiles: number;
  /** Its skin friction does not come from the soil's strength. */
  readonly isTyped: boolean;
  /** Of the soils round its bond. */
  readonly behaviours: readonly Stratum['behaviour'][];
}

/** What divides an anchor's resistances: ξ γa in the ground, and γs in its tendon. With no code nothing does. */
export function anchorFactors(
  { isPermanent, profiles, isTyped, behaviours }: GroutedAnchor,
  { materials, resistances }: Combination,
  code: ChosenCode | undefined,
): { ground: number; tendon: number } {
  if (!code) return { ground: 1, tendon: 1 };
  // EN 1997-1 leaves ξ for anchors to the national annex, so NTC's is used. It never goes with strengths that were factored.
  const isFactored = materials.friction !== 1 && !isTyped;
  const hasCorrelation = code.kind !== 'global' && code.kind !== 'aashto-lrfd' && !isFactored;
  const correlation = hasCorrelation ? correlationFactors('ntc-anchor-calculated', profiles).mean : 1;
  const soil = behaviours.includes('drained') ? 'anchorGranular' : 'anchorCohesive';
  const ofGround = resistances[behaviours.includes('rock') ? 'anchorRock' : soil];
  return {
    ground: correlation * (ofGround ?? resistances[isPermanent ? 'anchorPermanent' : 'anchorTemporary'] ?? 1),
    tendon: resistances.tendonHighStrength ?? TENDON_FACTORS[code.kind === 'global' ? 'global' : 'partial'],
  };
}
