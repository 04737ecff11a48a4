import { governing } from '@berm/analysis';
import type { ConcreteRules } from '../concrete/concrete-rules.ts';
import { type CaseVerdict, faceOf, StationChecker } from './check-station.ts';
import { stationsFor } from './design-stations.ts';
import type { Limit } from './limit-states.ts';
import { type Face, FACES, type Member, type Reinforcement, type Station } from './member.ts';

export interface StationReport {
  readonly checker: StationChecker;
  /** The worst of both faces and all cases. A limit that nothing bears on is left out. */
  readonly verdicts: Readonly<Partial<Record<Limit, CaseVerdict>>>;
}

/** Every check at every station. The same code checks automatic bars and an engineer's own. */
export function checkMember(member: Member, bars: Reinforcement, rules: ConcreteRules): StationReport[] {
  const peaks = { positive: peakOf(member, 'positive'), negative: peakOf(member, 'negative') };
  return stationsFor(member, bars).map((station) => {
    const checker = new StationChecker(member, bars, station, rules);
    const worst = (verdictOf: (face: Face) => CaseVerdict | undefined): CaseVerdict | undefined =>
      governing(FACES.flatMap((face) => verdictOf(face) ?? []));
    const verdicts = {
      bending: worst((face) => checker.bending(face)),
      shear: worst((face) => checker.shear(face)),
      stress: worst((face) => checker.stress(face)),
      cracking: worst((face) => checker.cracking(face)),
      detailing: worst((face) => checker.detailing(face, station === peaks[face])),
    };
    return { checker, verdicts };
  });
}

/** The station with the greatest ultimate moment on a face, if any case stretches it. Of equals, the one with most shear. */
export function peakOf({ stations }: Member, face: Face): Station | undefined {
  let peak: Station | undefined;
  let greatest = 1e-6;
  for (const station of stations) {
    for (const forces of station.ultimate) {
      const size = Math.abs(forces.moment) + 1e-9 * Math.abs(forces.shear);
      if (faceOf(forces) !== face || size <= greatest) continue;
      peak = station;
      greatest = size;
    }
  }
  return peak;
}
