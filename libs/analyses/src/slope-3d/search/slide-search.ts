import { distance, encloses, type Point } from '@berm/drawing';
import { clamp, DEGREE, nelderMead } from '@berm/numerics';
import type { Mass } from '../columns/column.ts';
import type { Fineness } from '../columns/column-cutter.ts';
import { fromPlan, toPlan } from '../columns/ellipsoid.ts';
import { isNumerical, type Rejection } from '../columns/rejection.ts';
import { SWING } from '../methods/balance.ts';
import { isRigorous } from '../methods/solve-method.ts';
import type { ColumnMethod, SearchOptions } from '../schema/slope-3d-schema.ts';
import { ExtrudedSite } from '../site/extruded-site.ts';
import type { Guide, Site } from '../site/site.ts';
import type { SlideSolver, SolvedSlide } from '../slide-solver.ts';
import { type ChordFamily, slideThrough } from './chord.ts';
import { count, type Findings, type Trial } from './findings.ts';
import { GIVEN_M_ALPHA } from './given-slides.ts';
import { guideSets } from './guide-sets.ts';
import { LoadChords } from './load-chords.ts';
import { SectionChords } from './section-chords.ts';
import { SurveyChords, zoneOn } from './survey-chords.ts';

/** The end exponent of the slide that is set beside the critical one. */
export const BLUNT_EXPONENT = 6;
const SEARCH_M_ALPHA = 0.2;
const SCREENING: Fineness = { cells: 8, halvings: 0, isTrial: true };

/** Each stage follows the hollows that the last left within `within` of the lowest, on more columns and in shorter steps. */
const STAGES = [
  {
    fineness: { cells: 11, halvings: 0, isTrial: true },
    most: 8,
    within: 1.6,
    step: 1,
    evaluationsPerGene: 35,
  },
  {
    fineness: { cells: 15, halvings: 1, isTrial: true },
    most: 3,
    within: 1.12,
    step: 0.5,
    evaluationsPerGene: 35,
  },
  {
    fineness: { cells: 20, halvings: 2, isTrial: true },
    most: 1,
    within: 1,
    step: 0.25,
    evaluationsPerGene: 25,
  },
] as const;

const BLUNTING = { ...STAGES[2], step: 0.5, evaluationsPerGene: 15 } as const;
type Stage = (typeof STAGES)[number] | typeof BLUNTING;

/** Two trials are in one hollow if their ends are closer than this share of their length. */
const SAME_HOLLOW = 0.35;
/**
 * A surface is meant to lie along its movement, and the methods flatter one that does not. So beyond a few degrees
 * its score rises by this share for each radian, which turns it back.
 */
const ASKEW = { free: 5 * DEGREE, cost: 1 };
/** How far a surface is moved, in steps, to bring it back within a limit. */
const NUDGES = [0.03, 0.15, 0.5, 1.5];
/** A mass is clear of the edge of the ground if that is farther than this share of its length. */
const CLEAR = 0.1;
const MOST_SHOWN = 30;
const MOST_FINALISTS = 12;
/** The limits of a search, which a critical surface may be pressed against. */
const LIMITS: readonly Rejection[] = [
  'reaches-edge',
  'below-model',
  'outside-zone',
  'too-shallow',
  'small-m-alpha',
  'stair-step',
];

/** What stays the same while a simplex varies a trial. */
interface Course {
  readonly family: ChordFamily;
  readonly guides: readonly Guide[];
  readonly exponent: number;
}

interface Candidate extends Trial {
  readonly course: Course;
  readonly genes: readonly number[];
  /** What the search lowers: the factor, raised where the mass slides askew. */
  readonly score: number;
}

/** The greatest width of a slide in a search. */
export function searchWidth(site: Site, given: number | undefined): number {
  return given ?? (site instanceof ExtrudedSite ? site.bounds.right - site.bounds.left : Infinity);
}

/**
 * Finds the worst ellipsoid. Chords at every scale are screened on few columns, and a simplex follows each distinct
 * hollow on more and more. Bishop's method leads the way for Spencer's and Morgenstern and Price's, which take over
 * from the second stage. Nothing is drawn at random.
 */
export class SlideSearch {
  readonly #solver: SlideSolver;
  readonly #options: SearchOptions;
  readonly #families: readonly ChordFamily[];
  readonly #width: number;
  readonly #minDepth: number;
  readonly #zone: Point[] | undefined;
  readonly #rejections = new Map<Rejection, number>();
  #unsolvedFactor = Infinity;
  #solved = 0;
  #tried = 0;

  constructor(solver: SlideSolver, options: SearchOptions) {
    const { site, input } = solver;
    this.#solver = solver;
    this.#options = options;
    this.#width = searchWidth(site, input.options.width);
    this.#minDepth = options.minDepth ?? clamp(site.relief / 20, 0.1, 1);
    this.#zone = zoneOn(site, options.zone);
    this.#families =
      site instanceof ExtrudedSite
        ? [SectionChords, LoadChords].map(
            (Family) => new Family(input, site, options, this.#width, this.#minDepth),
          )
        : [new SurveyChords(input, site, options, this.#width, this.#minDepth)];
  }

  /** `reach` is told the share that is done. */
  run(reach: (share: number) => void): Findings {
    const { method } = this.#solver.input.options;
    const guiding = isRigorous(method) ? 'bishop' : method;
    const screened = this.#screen(guiding, (share) => reach(0.3 * share));
    const finalists: Candidate[][] = [];
    let leaders = screened;
    for (const [index, stage] of STAGES.entries()) {
      const stageMethod = index === 0 ? guiding : method;
      // Where the method has no root near the leaders, it may have one elsewhere.
      const starts = this.#admitted([...leaders, ...(index > 0 ? screened : [])], stage, stageMethod);
      leaders = hollows(
        starts.map((start, place) => {
          reach(0.3 + (0.7 * (index + place / starts.length)) / STAGES.length);
          return this.#descend(start, stage, stageMethod);
        }),
      );
      finalists.unshift(leaders);
    }

    const ranked = [...finalists.flat(), ...screened];
    const { critical, candidate } = this.#confirm(ranked.slice(0, MOST_FINALISTS), method);
    const tally = { rejections: new Map(this.#rejections), solved: this.#solved, tried: this.#tried };
    const trials = hollows(ranked, false)
      .slice(0, MOST_SHOWN)
      .sort((a, b) => a.factor - b.factor);
    const unsolvedFactor = this.#unsolvedFactor;
    return {
      ...tally,
      critical,
      trials,
      unsolvedFactor,
      searchedFactor: candidate?.factor,
      findBlunt: candidate && (() => this.#bluntFactor(candidate, method)),
      limits: candidate ? this.#limitsAt(candidate, method) : [],
    };
  }

  #screen(method: ColumnMethod, reach: (share: number) => void): Candidate[] {
    const { exponent } = this.#options;
    const starts = this.#families.flatMap((family) => family.starts().map((genes) => ({ family, genes })));
    const sets = this.#options.composite ? guideSets(this.#solver) : [[]];
    const found = sets.map((guides, set) =>
      hollows(
        starts.flatMap(({ family, genes }, index) => {
          reach((set + index / starts.length) / sets.length);
          const trial = this.#try(genes, { family, guides, exponent }, SCREENING, method);
          return typeof trial === 'string' ? [] : trial;
        }),
      ),
    );
    // The best on each weak surface comes early, since so coarse a screen may do it less than justice.
    const firsts = hollows(found.flatMap((each) => each.slice(0, 1)));
    return [...firsts, ...hollows(found.flatMap((each) => each.slice(1)))];
  }

  /** The first few candidates that a stage can solve, with its own factors. */
  #admitted(candidates: readonly Candidate[], stage: Stage, method: ColumnMethod): Candidate[] {
    const admitted: Candidate[] = [];
    for (const candidate of candidates.slice(0, 2 * MOST_SHOWN)) {
      if (admitted.length === stage.most) break;
      if (admitted.length > 0 && candidate.score > stage.within * candidates[0]!.score) continue;
      const trial = this.#near(candidate, stage.fineness, method);
      if (trial && !admitted.some((other) => isSameHollow(other, trial))) admitted.push(trial);
    }
    return admitted;
  }

  /** A candidate on other columns. One that lay against a limit may now be past it, and then its nearest neighbour serves. */
  #near(candidate: Candidate, fineness: Fineness, method: ColumnMethod): Candidate | undefined {
    const same = this.#try(candidate.genes, candidate.course, fineness, method);
    if (typeof same !== 'string') return same;
    for (const share of NUDGES) {
      const [best] = hollows(
        this.#neighbours(candidate, share, fineness, method).filter((each) => typeof each !== 'string'),
      );
      if (best) return best;
    }
    return undefined;
  }

  /** The trials a share of a step away, in each gene and each way. */
  #neighbours(
    { genes, course }: Candidate,
    share: number,
    fineness: Fineness,
    method: ColumnMethod,
  ): (Candidate | Rejection)[] {
    return course.family
      .stepsAt(genes)
      .flatMap((step, gene) =>
        [-share, share].map((signed) =>
          this.#try(genes.with(gene, genes[gene]! + signed * step), course, fineness, method),
        ),
      );
  }

  #descend(start: Candidate, stage: Stage, method: ColumnMethod): Candidate {
    let best = start;
    const scoreAt = (genes: readonly number[]): number => {
      const trial = this.#try([...genes], start.course, stage.fineness, method);
      if (typeof trial === 'string') return Infinity;
      if (trial.score < best.score) best = trial;
      return trial.score;
    };
    // A simplex that has collapsed against a limit is given a second start, facing the other way.
    for (const share of [1, -0.5]) {
      nelderMead(scoreAt, best.genes, {
        steps: start.course.family.stepsAt(best.genes).map((step) => step * stage.step * share),
        mostEvaluations: stage.evaluationsPerGene * start.genes.length * Math.abs(share),
        tolerance: 0.02,
      });
    }
    return best;
  }

  /** Solves the finalists in turn with all their columns, for as long as one could be the worst. */
  #confirm(
    finalists: readonly Candidate[],
    method: ColumnMethod,
  ): { critical?: SolvedSlide; candidate?: Candidate } {
    let worst: { critical?: SolvedSlide; candidate?: Candidate } = {};
    for (const candidate of finalists) {
      const { critical } = worst;
      if (critical && (candidate.score > critical.factor || isSameHollow(candidate, worst.candidate!)))
        continue;
      const solved = this.#inFull(candidate, method);
      if (!solved) this.#unsolvedFactor = Math.min(this.#unsolvedFactor, candidate.factor);
      else if (solved.factor < (critical?.factor ?? Infinity)) worst = { critical: solved, candidate };
    }
    return worst;
  }

  /** Finer columns reach a little farther and steeper at the rim, so a surface may have to give way a little. */
  #inFull(candidate: Candidate, method: ColumnMethod): SolvedSlide | undefined {
    const solver = this.#solver;
    for (const share of [0, ...NUDGES.slice(0, 3)]) {
      const nearby =
        share === 0 ? [candidate] : this.#neighbours(candidate, share, STAGES[2].fineness, method);
      const ranked = nearby.filter((each) => typeof each !== 'string').sort((a, b) => a.score - b.score);
      // The best of them lie along the limit, and the worst farthest from it.
      for (const { slide } of new Set([...ranked.slice(0, 1), ...ranked.slice(-2)])) {
        const solved = solver.cutAndSolve(slide, solver.full, method, GIVEN_M_ALPHA);
        if (typeof solved !== 'string') return solved;
        count(this.#rejections, solved);
      }
    }
    return undefined;
  }

  /** The least factor near a candidate, were its ends blunt. */
  #bluntFactor(candidate: Candidate, method: ColumnMethod): number | undefined {
    if (candidate.course.exponent >= BLUNT_EXPONENT) return undefined;
    const course = { ...candidate.course, exponent: BLUNT_EXPONENT };
    const start = this.#near({ ...candidate, course }, STAGES[2].fineness, method);
    return start && this.#inFull(this.#descend(start, BLUNTING, method), method)?.factor;
  }

  /** The limits that a small change to a candidate runs into. */
  #limitsAt(candidate: Candidate, method: ColumnMethod): Rejection[] {
    const reasons = this.#neighbours(candidate, NUDGES[1]!, STAGES[2].fineness, method);
    const limits = LIMITS.filter((limit) => reasons.includes(limit));
    return this.#isClearOfEdge(candidate) ? limits.filter((limit) => limit !== 'reaches-edge') : limits;
  }

  /** A ramp may end a mass far short of its chord, which alone then lies against the edge of the ground. */
  #isClearOfEdge({ course: { guides }, slide: { shape }, toe, crest, width }: Candidate): boolean {
    if (!guides.some((guide) => guide === guides[0]!.ramp)) return false;
    const [[left], [right]] = [fromPlan(shape, toe), fromPlan(shape, crest)];
    const margin = CLEAR * (right - left);
    return [left - margin, right + margin].every((x) =>
      [-1, 0, 1].every(
        (side) =>
          !Number.isNaN(this.#solver.site.groundAt(...toPlan(shape, [x, side * (width / 2 + margin)]))),
      ),
    );
  }

  #try(
    genes: readonly number[],
    course: Course,
    fineness: Fineness,
    method: ColumnMethod,
  ): Candidate | Rejection {
    const outcome = this.#evaluate(genes, course, fineness, method);
    this.#tried++;
    this.#solver.meter.spend(50);
    if (typeof outcome === 'string') count(this.#rejections, outcome);
    else if (method === this.#solver.input.options.method) this.#solved++;
    return outcome;
  }

  #evaluate(
    genes: readonly number[],
    course: Course,
    fineness: Fineness,
    method: ColumnMethod,
  ): Candidate | Rejection {
    const solver = this.#solver;
    const { family, guides, exponent } = course;
    const chord = family.chordAt(genes);
    if (typeof chord === 'string') return chord;
    const slide = slideThrough(solver.site, chord, { aspect: this.#options.aspect, exponent }, guides);
    if (typeof slide === 'string') return slide;
    const mass = solver.cut(slide, fineness);
    if (typeof mass === 'string') return mass;
    const fault = this.#faultOf(mass);
    if (fault) return fault;

    const solved = solver.solve(slide, mass, method, SEARCH_M_ALPHA, false);
    if (typeof solved === 'string') {
      const second =
        isRigorous(method) &&
        isNumerical(solved) &&
        solver.solve(slide, mass, 'bishop', SEARCH_M_ALPHA, false);
      if (typeof second === 'object' && Math.abs(second.state[SWING]!) < 2 * ASKEW.free)
        this.#unsolvedFactor = Math.min(this.#unsolvedFactor, second.factor);
      return solved;
    }
    const { extent, depth, volume } = mass;
    const [toe, crest] = [toPlan(slide.shape, [extent.left, 0]), toPlan(slide.shape, [extent.right, 0])];
    const { factor, state } = solved;
    const score = factor * (1 + ASKEW.cost * Math.max(0, Math.abs(state[SWING]!) - ASKEW.free));
    return {
      course,
      genes,
      slide,
      factor,
      score,
      toe,
      crest,
      width: extent.top - extent.bottom,
      depth,
      volume,
    };
  }

  #faultOf({ depth, extent, rim, shape, guidedArea }: Mass): Rejection | undefined {
    const zone = this.#zone;
    if (shape.guides.length > 0 && guidedArea === 0) return 'misses-guide';
    if (depth < this.#minDepth) return 'too-shallow';
    if (extent.top - extent.bottom > this.#width * 1.001) return 'too-wide';
    return zone && rim.some((place) => !encloses(zone, toPlan(shape, place))) ? 'outside-zone' : undefined;
  }
}

/** The first of each hollow: in order of score, unless they are in order already. */
function hollows(candidates: readonly Candidate[], sorts = true): Candidate[] {
  const kept: Candidate[] = [];
  for (const candidate of sorts ? candidates.toSorted((a, b) => a.score - b.score) : candidates) {
    if (kept.length === 2 * MOST_SHOWN) break;
    if (!kept.some((other) => isSameHollow(other, candidate))) kept.push(candidate);
  }
  return kept;
}

function isSameHollow(a: Trial, b: Trial): boolean {
  const near = SAME_HOLLOW * Math.min(distance(a.toe, a.crest), distance(b.toe, b.crest));
  return (
    a.slide.shape.guides === b.slide.shape.guides &&
    distance(a.toe, b.toe) < near &&
    distance(a.crest, b.crest) < near
  );
}
