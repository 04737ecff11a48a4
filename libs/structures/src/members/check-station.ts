import { given, governing, utilisationOf, type Verdict } from '@berm/analysis';
import type { Quantity } from '@berm/units';
import { type ConcreteRules, leastSteelRatio } from '../concrete/concrete-rules.ts';
import { barArea, upsideDown } from '../concrete/cross-section.ts';
import { leastLinkRatio, plainShear } from '../concrete/shear.ts';
import {
  bendingVerdict,
  type BentSection,
  crackVerdict,
  firstCrack,
  PER_MEMBER,
  PER_METRE,
  shearSectionOf,
  shearVerdict,
  stressVerdict,
} from './limit-states.ts';
import {
  type Face,
  type FaceSteel,
  type Forces,
  type Links,
  type Member,
  type Reinforcement,
  sectionAt,
  type Station,
} from './member.ts';

/** The clear gap lets through aggregate of 20 mm. */
const LEAST_GAP = 0.025;
const MOST_STEEL = 0.04;
/** A face whose ultimate tension is under this share of fctm is not in need of the least tension steel. */
const NO_TENSION = 0.02;

type Contest = keyof NonNullable<Station['contenders']>;

/** A verdict with the case that gives it. */
export interface CaseVerdict extends Verdict {
  readonly title?: string;
  readonly forces?: Forces;
}

/** Checks one station under its bars, a face at a time. Each method gives the worst of the cases that stretch that face. */
export class StationChecker {
  readonly station: Station;
  readonly #member: Member;
  readonly #rules: ConcreteRules;
  readonly #links: Links | undefined;
  readonly #bent: Readonly<Record<Face, BentSection & { readonly bars: FaceSteel }>>;

  constructor(member: Member, bars: Reinforcement, station: Station, rules: ConcreteRules) {
    const { section, positive, negative } = sectionAt(member, bars, station, rules);
    const measures = member.form === 'beam' ? PER_MEMBER : PER_METRE;
    const { links } = bars;
    this.station = station;
    this.#member = member;
    this.#rules = rules;
    this.#links = links && station.at >= links.from && station.at <= links.to ? links : undefined;
    this.#bent = {
      positive: { section, bars: positive, rules, measures },
      negative: { section: upsideDown(section), bars: negative, rules, measures },
    };
  }

  on(face: Face): BentSection & { readonly bars: FaceSteel } {
    return this.#bent[face];
  }

  /** Under light compression MRd grows with N, so a case with no less N and no more M than another cannot govern. */
  bending(face: Face): CaseVerdict | undefined {
    const { ultimate, outline, contenders } = this.station;
    const light = 0.2 * outline.area * this.#rules.fcd;
    const mayGovern = (forces: Forces, index: number): boolean =>
      contenders !== undefined ||
      forces.axial < 0 ||
      forces.axial > light ||
      !ultimate.some((other, place) => {
        if (faceOf(other) !== face || other.axial < 0 || other.axial > forces.axial) return false;
        const lead =
          Math.abs(other.moment) -
          Math.max(Math.abs(forces.moment), forces.axial * Math.max(outline.depth / 30, 0.02));
        return lead > 0 || (lead === 0 && place < index);
      });
    return this.#worst('bending', face, this.#member.ultimateCases, (forces, index) =>
      mayGovern(forces, index)
        ? bendingVerdict(this.#bent[face], forces.axial, Math.abs(forces.moment))
        : undefined,
    );
  }

  shear(face: Face): CaseVerdict | undefined {
    const links = this.#links && { area: linkArea(this.#links, this.#member), angle: this.#links.angle };
    return this.#worst('shear', face, this.#member.ultimateCases, (forces) =>
      shearVerdict(this.#bent[face], forces, links),
    );
  }

  /** Whether the concrete alone falls short in shear. */
  needsLinks(): boolean {
    const rules = this.#rules;
    return this.#contending('shear').some((forces) => {
      const { resistance } = plainShear(shearSectionOf(this.#bent[faceOf(forces)], forces.axial), rules);
      return Math.abs(forces.shear) * rules.sectionFactor > resistance;
    });
  }

  stress(face: Face): CaseVerdict | undefined {
    const cases = this.#member.serviceCases;
    return this.#worst('stress', face, cases, ({ axial, moment }, index) =>
      stressVerdict(this.#bent[face], axial, Math.abs(moment), cases[index]!.state),
    );
  }

  cracking(face: Face): CaseVerdict | undefined {
    const cases = this.#member.serviceCases;
    const bent = this.#bent[face];
    const isCracked = this.#contending('cracking').some(
      (forces) => faceOf(forces) === face && Math.abs(forces.moment) > firstCrack(bent, forces.axial),
    );
    return this.#worst('cracking', face, cases, ({ axial, moment }, index) =>
      crackVerdict(bent, axial, Math.abs(moment), cases[index]!.state, isCracked),
    );
  }

  /** The rule that is nearest to being broken. `isPeak` marks the station at which the face has its greatest moment. */
  detailing(face: Face, isPeak: boolean): CaseVerdict {
    const rules = this.#rules;
    const { outline } = this.station;
    const { bars, measures } = this.#bent[face];
    const opposite = this.#bent[face === 'positive' ? 'negative' : 'positive'].bars;
    const tensionOf = ({ axial, moment }: Forces): number =>
      (6 * Math.abs(moment)) / (outline.web * outline.depth ** 2) - axial / outline.area;
    const isStretched = this.#contending('bending').some(
      (forces) => faceOf(forces) === face && tensionOf(forces) > NO_TENSION * rules.fctm,
    );
    const least = Math.max(
      isStretched ? leastSteelRatio(rules) * outline.web * bars.depth : 0,
      rules.detailing.leastRatio * outline.web * outline.depth,
    );
    const widest =
      isPeak && isStretched ? Math.min(2 * outline.depth, 0.25) : Math.min(3 * outline.depth, 0.4);
    const all = [
      atMost('Least steel', least, 'Steel on the face', bars.placed, measures.steel),
      atMost(
        'Steel in the section',
        bars.placed + opposite.placed,
        'Most steel, 4 %',
        MOST_STEEL * outline.area,
        measures.steel,
      ),
    ];
    if (bars.placed > 0) {
      all.push(
        atMost('Spacing of the bars', bars.spacing, 'Widest spacing', widest + 1e-9, 'detail'),
        atMost(
          'Least gap between bars',
          Math.max(LEAST_GAP, bars.diameter),
          'Gap',
          Math.max(0, this.#gapOf(bars)) + 1e-9,
          'detail',
        ),
        atMost(
          'Covers and bars',
          2 * rules.cover + bars.diameter + opposite.diameter + LEAST_GAP,
          'Depth',
          outline.depth,
          'detail',
        ),
      );
    }
    if (this.#links && this.needsLinks()) {
      all.push(
        atMost(
          'Least links',
          leastLinkRatio(rules) * outline.web,
          'Links',
          linkArea(this.#links, this.#member),
          'steelAreaPerLength',
        ),
        atMost(
          'Spacing of the links',
          this.#links.spacing,
          'Widest spacing, 0.75 d',
          0.75 * bars.depth,
          'detail',
        ),
      );
    }
    return governing(all)!;
  }

  /** A beam's bars lie within its side covers. */
  #gapOf({ spacing, diameter }: FaceSteel): number {
    const { form, width } = this.#member;
    if (form !== 'beam') return spacing - diameter;
    const count = width / spacing;
    return (width - 2 * this.#rules.cover - count * diameter) / Math.max(1, count - 1);
  }

  #casesOf(limit: Contest): readonly Forces[] {
    return limit === 'bending' || limit === 'shear' ? this.station.ultimate : this.station.service;
  }

  #contending(limit: Contest): readonly Forces[] {
    const cases = this.#casesOf(limit);
    return this.station.contenders?.[limit].map((index) => cases[index]!) ?? cases;
  }

  #worst(
    limit: Contest,
    face: Face,
    titles: readonly (string | { title: string })[],
    verdictOf: (forces: Forces, index: number) => Verdict | undefined,
  ): CaseVerdict | undefined {
    let worst: Verdict | undefined;
    let place = 0;
    const cases = this.#casesOf(limit);
    for (const index of this.station.contenders?.[limit] ?? cases.keys()) {
      const forces = cases[index]!;
      const verdict = faceOf(forces) === face ? verdictOf(forces, index) : undefined;
      if (!verdict || (worst && utilisationOf(verdict) <= utilisationOf(worst))) continue;
      worst = verdict;
      place = index;
    }
    const named = titles[place];
    return (
      worst && { ...worst, forces: cases[place], title: typeof named === 'string' ? named : named?.title }
    );
  }
}

export function faceOf({ moment }: Forces): Face {
  return moment >= 0 ? 'positive' : 'negative';
}

/** Asw/s. */
export function linkArea({ diameter, spacing, legSpacing }: Links, { width }: Member): number {
  return (barArea(diameter) * width) / (legSpacing * spacing);
}

function atMost(
  title: string,
  effect: number,
  limitTitle: string,
  resistance: number,
  quantity: Quantity,
): Verdict {
  return {
    effect,
    resistance,
    quantity,
    working: () => ({
      formula: `${title} ≤ ${limitTitle.toLowerCase()}`,
      inputs: [given('', title, effect, quantity), given('', limitTitle, resistance, quantity)],
    }),
  };
}
