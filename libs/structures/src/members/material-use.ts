import { requiredSteel } from '../concrete/bending.ts';
import { faceOf, type StationChecker } from './check-station.ts';
import { serviceStresses } from './limit-states.ts';
import type { Forces, Member } from './member.ts';

export interface StressShares {
  readonly concrete?: number;
  readonly steel?: number;
}

/** Each material's greatest stress in service over its limit, in whichever case is worst for that material. */
export function stressShares(checker: StationChecker, { serviceCases }: Member): StressShares {
  const { service: cases, contenders } = checker.station;
  const shares: { concrete?: number; steel?: number } = {};
  for (const index of contenders?.stress ?? cases.keys()) {
    const forces = cases[index]!;
    const { state } = serviceCases[index]!;
    if (state === 'frequent') continue;
    const bent = checker.on(faceOf(forces));
    const { fck, fyk, service } = bent.rules;
    const { concrete, steel } = serviceStresses(bent, forces.axial, Math.abs(forces.moment));
    const limit = state === 'characteristic' ? service.concreteStress : service.sustainedConcreteStress;
    shares.concrete = Math.max(shares.concrete ?? 0, concrete / (limit * fck));
    if (state === 'characteristic')
      shares.steel = Math.max(shares.steel ?? 0, steel / (service.steelStress * fyk));
  }
  return shares;
}

/** On the face that the forces stretch, with the other face's bars as they are. There is none if the section is too small. */
export function steelFor(checker: StationChecker, forces: Forces): number | undefined {
  const { section, bars, rules } = checker.on(faceOf(forces));
  const others = section.steel.filter(({ depth }) => depth < section.outline.depth / 2);
  return requiredSteel(
    { ...section, steel: others },
    rules,
    bars.depth,
    forces.axial,
    Math.abs(forces.moment) * rules.sectionFactor,
  );
}
