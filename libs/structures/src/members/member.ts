import { anchorageLength } from '../concrete/anchorage.ts';
import type { ConcreteRules } from '../concrete/concrete-rules.ts';
import type { TensionBars } from '../concrete/cracking.ts';
import { barArea, type CrossSection, type Outline } from '../concrete/cross-section.ts';

/** The axial force is positive in compression, and the moment where it stretches the `positive` face. */
export interface Forces {
  readonly axial: number;
  readonly moment: number;
  readonly shear: number;
}

/** Named for the sign of the moment that puts it in tension. The positive face is the bottom of the cross-section. */
export type Face = 'positive' | 'negative';

export const FACES: readonly Face[] = ['positive', 'negative'];

export type ServiceState = 'characteristic' | 'frequent' | 'quasi-permanent';

export interface Station {
  /** Along the member. */
  readonly at: number;
  /** Stations of one part, such as a toe, are checked and reported together. */
  readonly part: string;
  readonly outline: Outline;
  /** One for each of the member's cases. */
  readonly ultimate: readonly Forces[];
  readonly service: readonly Forces[];
  /** The places of the cases that can govern each check. Left out, any can. */
  readonly contenders?: Readonly<Record<'bending' | 'shear' | 'stress' | 'cracking', readonly number[]>>;
}

/** A strip of slab one metre wide, or a beam, with the forces along it. */
export interface Member {
  readonly length: number;
  /** Across which the bars are spaced. */
  readonly width: number;
  /**
   * `slab` and `beam` have bars along the member. In a `span` they run across it, from one support to the next, so each
   * station stands by itself.
   */
  readonly form: 'slab' | 'beam' | 'span';
  /** In order of position. */
  readonly stations: readonly Station[];
  readonly ultimateCases: readonly string[];
  readonly serviceCases: readonly { readonly title: string; readonly state: ServiceState }[];
  /** How far a bar can go on past the start and the end, into a support or round a bend. */
  readonly runOn: readonly [number, number];
  /** The top of a thick slab. */
  readonly poorBond?: Face;
  /** Its cases are sifted before bars are tried, which pays where there are dozens. */
  readonly hasManyCases?: boolean;
  /** Both faces have the same bars. */
  readonly isSymmetric?: boolean;
  /** The cosine of the angle between the positive face's bars and the member's axis. */
  readonly obliquity?: number;
}

/** Bars of one size, between two positions along a member. One that reaches an end runs on past it. */
export interface BarRun {
  readonly diameter: number;
  readonly spacing: number;
  readonly from: number;
  readonly to: number;
}

export interface Links extends BarRun {
  readonly legSpacing: number;
  readonly angle: number;
}

export interface Reinforcement {
  /** The main bars come first. */
  readonly positive: readonly BarRun[];
  readonly negative: readonly BarRun[];
  readonly links?: Links;
}

/** The steel that acts at a station. */
export interface ReinforcedSection {
  readonly section: CrossSection;
  /** Depths are from the opposite face. */
  readonly positive: FaceSteel;
  readonly negative: FaceSteel;
}

export interface FaceSteel extends TensionBars {
  /** Of the bars that are there, however little of their strength they have picked up. */
  readonly placed: number;
}

export function anchorageOf(run: BarRun, face: Face, member: Member, rules: ConcreteRules): number {
  if (member.form === 'span') return 0;
  const clearance = Math.min(rules.cover, (run.spacing - run.diameter) / 2);
  return anchorageLength(run.diameter, rules, member.poorBond === face, clearance);
}

/** Each bar picks up its strength evenly, from nothing at its end to all of it one anchorage length in. */
export function sectionAt(
  member: Member,
  bars: Reinforcement,
  station: Station,
  rules: ConcreteRules,
): ReinforcedSection {
  const { outline, at } = station;
  const steelOn = (face: Face): FaceSteel => {
    let [area, placed, count, perimeter, largest] = [0, 0, 0, 0, 0];
    for (const run of bars[face]) {
      const before = at - run.from + (run.from <= 0 ? member.runOn[0] : 0);
      const after = run.to - at + (run.to >= member.length ? member.runOn[1] : 0);
      if (before <= 0 || after <= 0) continue;
      const bars = member.width / run.spacing;
      placed += bars * barArea(run.diameter);
      area +=
        bars *
        barArea(run.diameter) *
        Math.min(1, Math.min(before, after) / anchorageOf(run, face, member, rules));
      count += bars;
      perimeter += bars * Math.PI * run.diameter;
      largest = Math.max(largest, run.diameter);
    }
    return {
      area: face === 'positive' ? area * (member.obliquity ?? 1) : area,
      placed,
      diameter: count > 0 ? (4 * placed) / perimeter : 0,
      spacing: count > 0 ? member.width / count : member.width,
      cover: rules.cover,
      depth: outline.depth - rules.cover - largest / 2,
    };
  };
  const [positive, negative] = [steelOn('positive'), steelOn('negative')];
  const steel = [
    { depth: outline.depth - negative.depth, area: negative.area },
    { depth: positive.depth, area: positive.area },
  ];
  return { section: { outline, steel }, positive, negative };
}
