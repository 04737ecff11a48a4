import { given, type Verdict } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import type { ConcreteRules, Forces, Member, MemberDesign, MemberNames, PileSection } from '@berm/structures';
import type { Trial } from '../../retaining-wall/checks/trial.ts';
import type { Segment } from '../wall-elements.ts';

/** One stretch of the wall, with what it is called. */
export interface NamedSegment extends Segment {
  readonly key: string;
  readonly title: string;
}

/** A length of pile with one cage. */
export interface CageZone extends PileSection {
  readonly top: number;
  readonly bottom: number;
  readonly cases: readonly Forces[];
}

export interface SectionDesign {
  readonly segment: NamedSegment;
  readonly trials: readonly Trial[];
  /** Of steel or timber, against the depth. */
  readonly utilisations?: readonly Point[];
  readonly rules?: ConcreteRules;
  readonly slab?: { readonly member: Member; readonly design: MemberDesign; readonly names: MemberNames };
  readonly zones?: readonly CageZone[];
}

export function atDepth<Judged extends Verdict>(verdict: Judged, depth: number): Judged {
  const working: Verdict['working'] = () => {
    const { formula, inputs } = verdict.working();
    return { formula, inputs: [given('z', 'Depth below the head', depth, 'length'), ...inputs] };
  };
  return { ...verdict, working };
}
