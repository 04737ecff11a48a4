import { governing } from '@berm/analysis';
import type { PileCase, PileSection } from '../members/design-pile.ts';
import { PER_MEMBER } from '../members/limit-states.ts';
import { elasticVerdict, STEEL_FACTORS } from './steel-checks.ts';
import { steelSection, type SteelSection } from './steel-section.ts';

export interface Tube {
  readonly diameter: number;
  readonly thickness: number;
  readonly yieldStrength: number;
}

export function tubeProperties(tube: Tube): SteelSection {
  return steelSection({ kind: 'tube', ...tube });
}

/** A micropile's tube stays elastic, at NTC's γM0, with no credit for its grout. The ground is taken to stop it from buckling. */
export function checkTube(tube: Tube, cases: readonly PileCase[]): PileSection {
  const section = tubeProperties(tube);
  const verdicts = cases.map((forces) => ({
    ...elasticVerdict(section, forces, STEEL_FACTORS.ntc, PER_MEMBER),
    title: forces.title,
  }));
  return {
    verdicts: { bending: governing(verdicts) },
    yieldMoment: (axial) =>
      section.modulus * Math.max(0, tube.yieldStrength / STEEL_FACTORS.ntc - Math.abs(axial) / section.area),
  };
}
