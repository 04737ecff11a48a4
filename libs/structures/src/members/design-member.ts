import type { Verdict } from '@berm/analysis';
import type { ConcreteRules } from '../concrete/concrete-rules.ts';
import type { OwnBars, OwnLinks } from '../concrete/concrete-schema.ts';
import { barArea } from '../concrete/cross-section.ts';
import { checkMember, peakOf, type StationReport } from './check-member.ts';
import { StationChecker } from './check-station.ts';
import { withContenders } from './contenders.ts';
import { stationsFor, withShiftedMoments } from './design-stations.ts';
import {
  anchorageOf,
  type BarRun,
  type Face,
  FACES,
  type Links,
  type Member,
  type Reinforcement,
  type Station,
} from './member.ts';

export const BAR_DIAMETERS = [8, 10, 12, 14, 16, 18, 20, 22, 24, 25, 26, 28, 30, 32, 36, 40].map(
  (mm) => mm / 1000,
);
const LINK_DIAMETERS = [0.008, 0.01, 0.012, 0.014, 0.016];
const LINK_SPACINGS = [0.3, 0.25, 0.2, 0.15, 0.125, 0.1, 0.075];
/** Bars are stopped short only where that saves this share of the member's length. */
const WORTH_CURTAILING = 0.25;
const LENGTH_STEP = 0.1;

export interface OwnReinforcement {
  readonly positive?: OwnBars | undefined;
  readonly negative?: OwnBars | undefined;
  readonly links?: OwnLinks | undefined;
}

export interface MemberDesign {
  /** With its moments shifted. */
  readonly member: Member;
  readonly bars: Reinforcement;
  readonly reports: readonly StationReport[];
  /** No bars that are allowed suffice, so the heaviest are shown. */
  readonly isTooSmall: boolean;
}

/** Chooses whatever bars the engineer has not given, and then checks them all. */
export function designMember(
  unshifted: Member,
  rules: ConcreteRules,
  own: OwnReinforcement = {},
): MemberDesign {
  const shifted = withShiftedMoments(unshifted, rules.cover);
  const member = shifted.hasManyCases ? withContenders(shifted, rules) : shifted;
  const chooser = new BarChooser(member, rules, own);
  const bars = chooser.choose();
  return { member, bars, reports: checkMember(member, bars, rules), isTooSmall: chooser.isTooSmall };
}

export function passes(verdict: Pick<Verdict, 'effect' | 'resistance'> | undefined): boolean {
  return !verdict || verdict.effect <= verdict.resistance;
}

/** The standard sizes that the rules allow, or the least one alone if it is not a standard size. */
export function allowedDiameters({ detailing: { diameter, largestDiameter } }: ConcreteRules): number[] {
  const sizes = BAR_DIAMETERS.filter((size) => size > diameter + 1e-9 && size <= largestDiameter + 1e-9);
  return [diameter, ...sizes];
}

class BarChooser {
  isTooSmall = false;
  readonly #member: Member;
  readonly #rules: ConcreteRules;
  readonly #own: OwnReinforcement;
  /** In the order of trial: the count rises to its most, and then the diameter steps up. */
  readonly #layouts: readonly BarRun[];
  readonly #peaks: Readonly<Record<Face, Station | undefined>>;
  #bars: Reinforcement;

  constructor(member: Member, rules: ConcreteRules, own: OwnReinforcement) {
    const { leastCount, mostCount } = rules.detailing;
    const [fewest, most] =
      member.form === 'beam'
        ? [2, Math.max(2, Math.floor(member.width / 0.06))]
        : [leastCount, Math.max(leastCount, mostCount)];
    const counts = Array.from({ length: most - fewest + 1 }, (_, index) => fewest + index);
    this.#member = member;
    this.#rules = rules;
    this.#own = member.isSymmetric ? { ...own, negative: own.positive } : own;
    this.#layouts = allowedDiameters(rules).flatMap((diameter) =>
      counts.map((count) => ({ diameter, spacing: member.width / count, from: 0, to: member.length })),
    );
    this.#peaks = { positive: peakOf(member, 'positive'), negative: peakOf(member, 'negative') };
    const start = (face: Face): readonly BarRun[] => runsOf(this.#own[face], member) ?? [this.#layouts[0]!];
    this.#bars = { positive: start('positive'), negative: start('negative') };
  }

  choose(): Reinforcement {
    const member = this.#member;
    const demandOn = (face: Face): number =>
      Math.max(0, ...(this.#peaks[face]?.ultimate.map(({ moment }) => Math.abs(moment)) ?? []));
    const faces = (
      member.isSymmetric ? FACES.slice(0, 1) : FACES.toSorted((a, b) => demandOn(b) - demandOn(a))
    ).filter((face) => !this.#own[face]);
    for (const face of faces) this.#chooseFace(face);
    // The second face's bars shift the first one's neutral axis a little.
    if (faces.length === 2 && !this.isTooSmall && this.#firstFailure(faces[0]!, member.stations))
      this.#chooseFace(faces[0]!);
    if (this.#rules.detailing.curtail && member.form !== 'beam' && !this.isTooSmall)
      for (const face of faces) this.#curtail(face);

    const { links } = this.#own;
    const whole = links && { ...links, from: 0, to: member.length };
    return {
      ...this.#bars,
      links:
        whole ?? (this.#rules.detailing.links || member.form === 'beam' ? this.#chooseLinks() : undefined),
    };
  }

  #place(face: Face, runs: readonly BarRun[]): void {
    this.#bars = this.#member.isSymmetric
      ? { positive: runs, negative: runs }
      : { ...this.#bars, [face]: runs };
  }

  #chooseFace(face: Face): void {
    const opposite = this.#bars[face === 'positive' ? 'negative' : 'positive'];
    const least = this.#member.isSymmetric ? 0 : this.#rules.detailing.oppositeShare * areaOf(opposite);
    // The station that stopped the last layout is tried first, so most layouts cost one check.
    let hardest = this.#peaks[face] ?? this.#member.stations[0]!;
    let outgrown = 0;
    for (const layout of this.#layouts) {
      if (areaOf([layout]) < least || areaOf([layout]) < outgrown) continue;
      this.#place(face, [layout]);
      const checker = this.#checker(hardest);
      // A layout with less steel than one that was too weak in bending, and no more depth, is too weak as well.
      const isTooWeak = !passes(checker.bending(face));
      if (isTooWeak && checker.on(face).bars.area >= checker.on(face).bars.placed)
        outgrown = areaOf([layout]);
      const failure =
        isTooWeak || !this.#passesAt(face, checker)
          ? hardest
          : this.#firstFailure(face, this.#member.stations);
      if (!failure) return;
      hardest = failure;
    }
    this.isTooSmall = true;
    const fitting = this.#layouts.findLast((layout) => {
      this.#place(face, [layout]);
      return passes(this.#checker(hardest).detailing(face, false));
    });
    this.#place(face, [fitting ?? this.#layouts[0]!]);
  }

  /** Runs every other bar only as far as it is needed, and an anchorage length beyond. */
  #curtail(face: Face): void {
    const member = this.#member;
    const whole = this.#bars[face];
    const main = { ...whole[0]!, spacing: 2 * whole[0]!.spacing };
    const hadLinks = new Set(member.stations.filter((station) => this.#checker(station).needsLinks()));
    const holds = (station: Station): boolean => {
      const checker = this.#checker(station);
      return this.#passesAt(face, checker) && (hadLinks.size > 0 || !checker.needsLinks());
    };
    this.#place(face, [main]);
    const first = member.stations.findIndex((station) => !holds(station));
    const last = member.stations.findLastIndex((station) => !holds(station));
    if (first >= 0) {
      const reach = anchorageOf(whole[0]!, face, member, this.#rules) + 1e-3;
      const from = Math.min(member.stations[first]!.at - reach, member.stations[first - 1]?.at ?? 0);
      const to = Math.max(member.stations[last]!.at + reach, member.stations[last + 1]?.at ?? member.length);
      const extra = {
        ...main,
        from: Math.max(0, Math.floor(from / LENGTH_STEP) * LENGTH_STEP),
        to: Math.min(member.length, Math.ceil(to / LENGTH_STEP) * LENGTH_STEP),
      };
      this.#place(face, [main, extra]);
      const isWorthIt = extra.to - extra.from <= (1 - WORTH_CURTAILING) * member.length;
      const other = face === 'positive' ? 'negative' : 'positive';
      const stations = stationsFor(member, this.#bars);
      if (isWorthIt && stations.every(holds) && !this.#firstFailure(other, stations)) return;
    }
    this.#place(face, whole);
  }

  /** A slab has links only where it needs them, and a beam all along. */
  #chooseLinks(): Links | undefined {
    const member = this.#member;
    const stations = stationsFor(member, this.#bars);
    const needy =
      member.form === 'beam' ? stations : stations.filter((station) => this.#checker(station).needsLinks());
    if (needy.length === 0) return undefined;
    const from = stations[stations.indexOf(needy[0]!) - 1]?.at ?? 0;
    const to = stations[stations.indexOf(needy.at(-1)!) + 1]?.at ?? member.length;
    const depth = Math.min(...needy.map(({ outline }) => outline.depth)) - this.#rules.cover;
    const legSpacing =
      member.form === 'beam'
        ? member.width / 2
        : (LINK_SPACINGS.find((spacing) => spacing <= 1.5 * depth) ?? 0.075);
    const choices = LINK_DIAMETERS.flatMap((diameter) =>
      LINK_SPACINGS.map((spacing) => ({ diameter, spacing, legSpacing, angle: 90, from, to })),
    );
    const suffice = (links: Links): boolean =>
      needy.every((station) => {
        const checker = new StationChecker(member, { ...this.#bars, links }, station, this.#rules);
        return FACES.every(
          (face) =>
            passes(checker.shear(face)) &&
            (this.isTooSmall || this.#own[face] || passes(checker.detailing(face, false))),
        );
      });
    const found = choices.find(suffice);
    this.isTooSmall ||= !found;
    return found ?? choices.at(-1);
  }

  #checker(station: Station): StationChecker {
    return new StationChecker(this.#member, this.#bars, station, this.#rules);
  }

  #firstFailure(face: Face, stations: readonly Station[]): Station | undefined {
    return stations.find((station) => !this.#passesAt(face, this.#checker(station)));
  }

  #passesAt(chosen: Face, checker: StationChecker): boolean {
    return (this.#member.isSymmetric ? FACES : [chosen]).every(
      (face) =>
        passes(checker.detailing(face, checker.station === this.#peaks[face])) &&
        passes(checker.bending(face)) &&
        passes(checker.cracking(face)) &&
        passes(checker.stress(face)),
    );
  }
}

/** In each metre of width. */
export function areaOf(runs: readonly BarRun[]): number {
  return runs.reduce((sum, { diameter, spacing }) => sum + barArea(diameter) / spacing, 0);
}

function runsOf(own: OwnBars | undefined, { length: whole }: Member): BarRun[] | undefined {
  if (!own) return undefined;
  const run = ({ diameter, spacing, length = whole, start = 0 }: NonNullable<OwnBars['extra']>): BarRun => ({
    diameter,
    spacing,
    from: start,
    to: Math.min(whole, start + length),
  });
  return [run(own), ...(own.extra ? [run(own.extra)] : [])].filter(({ from, to }) => to > from);
}
