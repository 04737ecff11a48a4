import type { Point } from '@berm/drawing';
import type { Slide } from '../columns/ellipsoid.ts';
import type { Rejection } from '../columns/rejection.ts';
import type { SolvedSlide } from '../slide-solver.ts';

/** A slide that gave a factor in a search, on few columns. */
export interface Trial {
  readonly slide: Slide;
  readonly factor: number;
  /** The ends of its centre line in plan. */
  readonly toe: Point;
  readonly crest: Point;
  readonly width: number;
  readonly depth: number;
  readonly volume: number;
}

/** What was found under one combination. */
export interface Findings {
  /** With all its columns. Absent if no surface gave a factor. */
  readonly critical: SolvedSlide | undefined;
  /** The worst trial of each distinct place and size, the worst first. */
  readonly trials: readonly Trial[];
  readonly rejections: ReadonlyMap<Rejection, number>;
  /** The least factor by Bishop's method of a surface that the method asked for could not solve. */
  readonly unsolvedFactor: number;
  /** The critical surface's factor on the few columns of the search that chose it. */
  readonly searchedFactor?: number | undefined;
  /** Seeks the factor of a slide like the critical one, but with blunt ends. */
  readonly findBlunt?: (() => number | undefined) | undefined;
  /** The limits that the critical surface lies against. */
  readonly limits: readonly Rejection[];
  readonly solved: number;
  readonly tried: number;
}

export function count(rejections: Map<Rejection, number>, reason: Rejection): void {
  rejections.set(reason, (rejections.get(reason) ?? 0) + 1);
}
