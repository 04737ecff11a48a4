import { given, governing, type Verdict } from '@berm/analysis';
import { bendingResistance } from '../concrete/bending.ts';
import type { ConcreteRules } from '../concrete/concrete-rules.ts';
import { barArea, circle, type CrossSection, ringOfBars } from '../concrete/cross-section.ts';
import type { CaseVerdict } from './check-station.ts';
import { allowedDiameters, passes } from './design-member.ts';
import {
  bendingVerdict,
  type BentSection,
  crackVerdict,
  firstCrack,
  type Limit,
  PER_MEMBER,
  shearVerdict,
  stressVerdict,
} from './limit-states.ts';
import type { Forces, ServiceState } from './member.ts';

const FEWEST_BARS = 6;
const LEAST_DIAMETER = 0.016;
/** Clear, for concrete that is placed by tremie (EN 1536). */
const LEAST_GAP = 0.08;
const TIE_DIAMETERS = [0.008, 0.01, 0.012, 0.014];
const TIE_SPACINGS = [0.25, 0.2, 0.15, 0.125, 0.1, 0.075];

export interface PileCage {
  readonly count: number;
  readonly diameter: number;
  readonly tieDiameter: number;
  readonly tieSpacing: number;
}

export type PileCase = Forces & { readonly title: string };
export type PileServiceCase = PileCase & { readonly state: ServiceState };

/** A pile's section with its checks. */
export interface PileSection {
  readonly verdicts: Readonly<Partial<Record<Limit, CaseVerdict>>>;
  /** The design moment at which it yields, at an axial force. */
  yieldMoment(axial: number): number;
  readonly cage?: PileCage;
  readonly section?: CrossSection;
}

/** A round concrete pile with the engineer's cage, or else the lightest that passes. */
export function designPile(
  diameter: number,
  cases: readonly PileCase[],
  rules: ConcreteRules,
  own?: PileCage,
  service: readonly PileServiceCase[] = [],
): PileSection {
  const outline = circle(diameter);
  const least = leastPileSteel(outline.area, rules);
  const radiusOf = (bar: number): number => diameter / 2 - rules.cover - bar / 2;
  const gapOf = (count: number, bar: number): number => 2 * radiusOf(bar) * Math.sin(Math.PI / count) - bar;
  const bentWith = ({ count, diameter: bar }: Pick<PileCage, 'count' | 'diameter'>): BentSection => ({
    section: { outline, steel: ringOfBars(diameter, radiusOf(bar), count, barArea(bar)) },
    // In shear it is a rectangle 0.9 D wide, with half the bars at their centroid.
    bars: {
      area: (count * barArea(bar)) / 2,
      diameter: bar,
      spacing: gapOf(count, bar) + bar,
      cover: rules.cover,
      depth: diameter / 2 + (2 * radiusOf(bar)) / Math.PI,
    },
    rules,
    measures: PER_MEMBER,
  });
  const worst = (verdictOf: (forces: PileCase) => Verdict): CaseVerdict | undefined =>
    governing(cases.map((forces) => ({ ...verdictOf(forces), title: forces.title, forces })));
  const bending = (bent: BentSection, forces: Forces): Verdict =>
    bendingVerdict(bent, forces.axial, Math.abs(forces.moment));
  // A hoop crosses a crack obliquely, which leaves π/4 of its two legs.
  const shear = (
    bent: BentSection,
    { tieDiameter, tieSpacing }: Pick<PileCage, 'tieDiameter' | 'tieSpacing'>,
  ): CaseVerdict | undefined =>
    worst((forces) =>
      shearVerdict(bent, forces, { area: ((Math.PI / 2) * barArea(tieDiameter)) / tieSpacing, angle: 90 }),
    );

  // In service it is the outermost bar that counts, with its share of the circumference.
  const inService = ({ section, bars }: BentSection): Partial<Record<Limit, CaseVerdict>> => {
    const outermost = {
      ...bars,
      area: barArea(bars.diameter),
      depth: diameter / 2 + radiusOf(bars.diameter),
    };
    const bent = {
      section: { ...section, outline: { ...outline, web: bars.spacing } },
      bars: outermost,
      rules,
      measures: PER_MEMBER,
    };
    const isCracked = service.some(({ axial, moment }) => Math.abs(moment) > firstCrack(bent, axial));
    const worstOf = (verdictOf: (forces: PileServiceCase) => Verdict | undefined): CaseVerdict | undefined =>
      governing(
        service.flatMap((forces) => {
          const verdict = verdictOf(forces);
          return verdict ? { ...verdict, title: forces.title, forces } : [];
        }),
      );
    return {
      stress: worstOf(({ axial, moment, state }) => stressVerdict(bent, axial, Math.abs(moment), state)),
      cracking: worstOf(({ axial, moment, state }) =>
        crackVerdict(bent, axial, Math.abs(moment), state, isCracked),
      ),
    };
  };

  const choose = (): PileCage => {
    const sizes = [...new Set(allowedDiameters(rules).map((size) => Math.max(size, LEAST_DIAMETER)))];
    const cages = sizes
      .flatMap((bar) =>
        Array.from({ length: 28 }, (_, pair) => ({ count: FEWEST_BARS + 2 * pair, diameter: bar })),
      )
      .filter(
        ({ count, diameter: bar }) =>
          gapOf(count, bar) >= LEAST_GAP &&
          count * barArea(bar) >= least &&
          count * barArea(bar) <= 0.04 * outline.area,
      );
    let hardest = cases[0];
    const bars = cages.find((cage) => {
      const bent = bentWith(cage);
      const fails = (forces: PileCase | undefined): boolean =>
        forces !== undefined && !passes(bending(bent, forces));
      hardest = fails(hardest) ? hardest : cases.find(fails);
      return !hardest && Object.values(inService(bent)).every(passes);
    }) ??
      cages.at(-1) ?? { count: FEWEST_BARS, diameter: sizes[0]! };
    const ties = TIE_DIAMETERS.flatMap((tieDiameter) =>
      TIE_SPACINGS.map((tieSpacing) => ({ tieDiameter, tieSpacing })),
    );
    const fitting = ties.find(
      (tie) => tie.tieSpacing <= widestTies(bars.diameter, rules) && passes(shear(bentWith(bars), tie)),
    );
    return { ...bars, ...(fitting ?? ties.at(-1)!) };
  };

  const cage = own ?? choose();
  const bent = bentWith(cage);
  const placed = cage.count * barArea(cage.diameter);
  const rule = (
    formula: string,
    effect: number,
    resistance: number,
    quantity: 'steelArea' | 'detail',
  ): Verdict => ({
    effect,
    resistance,
    quantity,
    working: () => ({
      formula,
      inputs: [
        given('n', 'Bars', cage.count, 'count'),
        given('Ø', 'Diameter', cage.diameter, 'detail'),
        given('s', 'Spacing of the ties', cage.tieSpacing, 'detail'),
      ],
    }),
  });
  const detailing = governing([
    rule('Least steel ≤ steel in the pile', least, placed, 'steelArea'),
    rule('Steel in the pile ≤ 4 %', placed, 0.04 * outline.area, 'steelArea'),
    rule(
      'Least gap ≤ gap between the bars',
      LEAST_GAP,
      Math.max(0, gapOf(cage.count, cage.diameter)),
      'detail',
    ),
    rule(
      'Spacing of the ties ≤ widest spacing',
      cage.tieSpacing,
      widestTies(cage.diameter, rules) + 1e-9,
      'detail',
    ),
  ]);
  return {
    cage,
    section: bent.section,
    verdicts: {
      bending: worst((forces) => bending(bent, forces)),
      shear: shear(bent, cage),
      ...inService(bent),
      detailing,
    },
    yieldMoment: (axial) => Math.max(0, bendingResistance(bent.section, rules, axial)?.moment ?? 0),
  };
}

/** NTC 7.2.5, and EN 1992-1-1 Table 9.6N. */
function leastPileSteel(area: number, { standard }: ConcreteRules): number {
  if (standard === 'ntc') return 0.003 * area;
  return area <= 0.5 ? 0.005 * area : Math.max(0.0025, 0.0025 * area);
}

function widestTies(bar: number, { standard }: ConcreteRules): number {
  return standard === 'ntc' ? 8 * bar : Math.min(20 * bar, 0.4);
}
