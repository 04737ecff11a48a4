import { JOIN_DISTANCE } from '@berm/ground';
import type { GroundLine } from '../engine/ground-line.ts';
import { isNumerical, type Rejection } from '../engine/rejection.ts';
import type { SliceEngine } from '../engine/slice-engine.ts';
import { Arc, type SlipSurface } from '../engine/slip-surface.ts';
import type { Method } from '../schema/method-names.ts';
import { isSearch, type Surface } from '../schema/surface-schema.ts';
import { findGuides, type Guides } from '../surfaces/guides.ts';
import { SurfaceShaper } from '../surfaces/surface-shaper.ts';
import type { ProgressMeter } from './progress-meter.ts';
import { chordLength, chordSlope, type SearchLimits, searchLimits, volumeOf } from './search-limits.ts';
import { copyOf, overwrite, TrialPool } from './trial-pool.ts';
import { isWithin, type Trial } from './trial.ts';

/** A full scan of λ costs as much as fifty surfaces. It is kept for those whose simplified factor is near the best. */
const WORTH_A_SCAN = 1.1;
/** Surfaces up to this share worse than the best are kept for the safety map. */
export const WORTH_KEEPING = 1;
const SAMPLES_PER_REASON = 8;

export interface Rejected {
  count: number;
  readonly samples: SlipSurface[];
}

/** A surface that the method could not solve. Its score is a simplified method's factor. */
export interface UnsolvedTrial extends Trial {
  readonly reason: Rejection;
}

/** Tries surfaces that slide one way, within the analysis's limits, and keeps the record of them. */
export class Trials {
  readonly engine: SliceEngine;
  readonly ground: GroundLine;
  readonly limits: SearchLimits;
  readonly guides: Guides;
  /** Whether surfaces run along the floor, in place of being rejected at it. */
  readonly isComposite: boolean;

  tried = 0;
  solved = 0;
  /** How many the method failed on. */
  unsolved = 0;
  readonly rejected = new Map<Rejection, Rejected>();
  readonly pool = new TrialPool();
  worstUnsolved: UnsolvedTrial | undefined;
  /**
   * Set while an optimiser chooses the shapes. It would seek out the method's flaws, so a shape must then have
   * a plain root and side forces that resist.
   */
  isReshaping = false;

  readonly #isSearch: boolean;
  readonly #meter: ProgressMeter;
  readonly #shaper: SurfaceShaper | undefined;
  readonly #last: Trial;
  readonly #best: Trial;

  constructor(engine: SliceEngine, surface: Surface, meter: ProgressMeter) {
    const { section } = engine;
    this.engine = engine;
    this.ground = section.groundLine;
    this.limits = searchLimits(surface, section);
    this.guides = findGuides(section, engine.probe, this.limits.lowestLevel);
    this.isComposite = 'composite' in surface && surface.composite;
    this.#isSearch = isSearch(surface);
    this.#meter = meter;
    const ridden = this.isComposite ? [...this.guides.weakLines, this.guides.floor] : [];
    const exitAngle = 'exitAngle' in surface ? surface.exitAngle : undefined;
    const shaper = new SurfaceShaper(this.ground, ridden, exitAngle, engine.options.slices);
    this.#shaper = shaper.altersSurfaces ? shaper : undefined;
    this.#last = { source: this, surface: new Arc(), score: Infinity, left: NaN, right: NaN, depth: NaN };
    this.#best = copyOf(this.#last);
  }

  /** A fresh record of the same search by another method. */
  byMethod(method: Method): Trials {
    return new Trials(this.engine.byMethod(method), this.engine.options.surface, this.#meter);
  }

  get bestScore(): number {
    return this.#best.score;
  }

  best(): Trial | undefined {
    return this.#best.score < Infinity ? copyOf(this.#best) : undefined;
  }

  /** The trial that `attempt` has just given this score. */
  keep(score: number): Trial | undefined {
    return score < Infinity ? copyOf(this.#last) : undefined;
  }

  /** Solves a surface and gives its score, or infinity if it is rejected. The surface may be reused afterwards. */
  attempt(trial: SlipSurface): number {
    const { engine, limits } = this;
    const { slices } = engine;
    const surface = this.#shaper ? this.#shaper.shape(trial) : trial;
    if (typeof surface === 'string') return this.reject(surface, trial);
    if (!this.#isWithinLimits(surface)) return this.reject('outside-limits', surface);
    if (limits.minChord > 0 && chordLength(surface) < limits.minChord)
      return this.reject('too-short', surface);
    if (limits.minChordSlope >= 0 && chordSlope(surface) < limits.minChordSlope)
      return this.reject('too-flat', surface);
    const uncut = engine.cut(surface);
    if (uncut) return this.reject(uncut, surface);
    if (slices.depth < limits.minDepth) return this.reject('too-shallow', surface);
    if (slices.totalWeight < limits.minWeight) return this.reject('too-light', surface);
    if (limits.minVolume > 0 && volumeOf(slices, this.ground) < limits.minVolume)
      return this.reject('too-small', surface);

    const last = this.#last;
    last.surface = surface;
    last.left = slices.x[0]!;
    last.right = slices.x[slices.count]!;
    last.depth = slices.depth;
    engine.solution.scanBelow = this.isReshaping ? -1 : WORTH_A_SCAN * Math.max(this.#best.score, 1);
    const unsolved = engine.solve() ?? this.#doubt();
    if (slices.span < limits.minWidthPerCrack * engine.crack.height)
      return this.reject('slender-slab', surface);
    if (unsolved) {
      if (isNumerical(unsolved) && !this.isReshaping) this.#noteUnsolved(unsolved);
      return this.reject(unsolved, surface);
    }

    this.tried++;
    this.solved++;
    this.#meter.tick();
    last.score = engine.score;
    if (last.score < this.#best.score) overwrite(this.#best, last);
    if (isWithin(last.score, this.#best.score, WORTH_KEEPING)) this.pool.offer(last);
    return last.score;
  }

  /** Counts a surface that cannot be analysed, and gives the score of one. */
  reject(reason: Rejection, surface?: SlipSurface): number {
    this.tried++;
    this.#meter.tick();
    let rejected = this.rejected.get(reason);
    if (!rejected) this.rejected.set(reason, (rejected = { count: 0, samples: [] }));
    // Sampling at the squares spreads the few that are drawn over the search.
    const isSampled =
      ++rejected.count > rejected.samples.length ** 2 && rejected.samples.length < SAMPLES_PER_REASON;
    if (surface && isSampled) rejected.samples.push(surface.clone());
    return Infinity;
  }

  /** A given surface is only warned of. Among a search's regular shapes, the fault comes with a negative λ. */
  #doubt(): Rejection | undefined {
    const isSuspect = this.isReshaping || (this.#isSearch && this.engine.solution.lambda < 0);
    return isSuspect && this.engine.isDrivenBySideShear() ? 'side-shear-drives' : undefined;
  }

  #noteUnsolved(reason: Rejection): void {
    this.unsolved++;
    const score = this.engine.estimate();
    if (!(score < (this.worstUnsolved?.score ?? Infinity))) return;
    this.worstUnsolved = { ...copyOf(this.#last), score, reason };
  }

  #isWithinLimits(surface: SlipSurface): boolean {
    const { exit, entry, enclose, lowestLevel } = this.limits;
    const { left, right } = surface;
    if (left < exit[0] - JOIN_DISTANCE || left > exit[1] + JOIN_DISTANCE) return false;
    if (right < entry[0] - JOIN_DISTANCE || right > entry[1] + JOIN_DISTANCE) return false;
    if (lowestLevel > -Infinity && surface.lowestLevel < lowestLevel - JOIN_DISTANCE) return false;
    if (!enclose) return true;
    const [x, y] = enclose;
    return x >= left - JOIN_DISTANCE && x <= right + JOIN_DISTANCE && surface.levelAt(x) <= y + JOIN_DISTANCE;
  }
}
