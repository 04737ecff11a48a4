import type { Path } from '@berm/fields';
import type { Progress } from './analysis-kind.ts';
import type { Outcome } from './result.ts';

/** Why one run of many gave no number. */
export interface NoValue {
  readonly code: string;
  readonly text: string;
  /** Nothing can move, as when a block does not daylight. Otherwise the run says nothing either way, unless it is a failure. */
  readonly isSafe: boolean;
  /** It has no number because it collapses. */
  readonly isFailure?: boolean;
  /** It has a number after all, beside which this must be said. */
  readonly isDoubt?: boolean;
}

export type Reading = number | NoValue;

/** How a study will run an input again and again, changing numbers of it in place between runs. */
export interface Repetition {
  /** The key of the value that is wanted. */
  readonly value: string;
  /** The places in the input that change. */
  readonly changing: readonly Path[];
  /** The slip surface that is critical for the input as first given serves for every run. */
  readonly holdsSurface: boolean;
  /** Those of the places whose number differs from point to point of that surface. */
  readonly alongSurface: readonly Path[];
}

/** The chance part of one sample of a probability study. */
export interface Draw {
  /** Seeds whatever the analysis itself draws at random. */
  readonly seed: number;
  /** For each place of `alongSurface`, its numbers at rising distances along the surface. They last until the next call. */
  along(distances: Float64Array): readonly Float64Array[] | NoValue;
}

export interface Repeater {
  /** Whether it holds a slip surface, or searches for one on each run. Absent where there is none to choose. */
  readonly surface?: 'fixed' | 'searched';
  /** Whether the analysis draws at random for each sample, so that it varies with no input varied. */
  readonly isRandom?: boolean;
  /** What must be said beside the number last read, if anything. */
  readonly doubt?: NoValue;
  /** The value for the input as it now stands. It does not depend on earlier runs. */
  read(progress?: Progress, draw?: Draw): Reading;
}

/** The readings of some consecutive parts of a study. */
export interface Share {
  /** NaN where there is no number. */
  readonly values: Float64Array;
  /** The place in `reasons`, counted from 1, of why there is none or why it is in doubt. Otherwise 0. */
  readonly faults: Uint8Array;
  readonly reasons: readonly NoValue[];
}

/** A study in parts. However they are shared out, the outcome is the one that `solve` gives. */
export interface Division<Input> {
  /** Parts `from` up to, but not including, `to`. */
  solveParts(input: Input, from: number, to: number, progress?: Progress): Share;
  /** `shares` hold every part once, in order. */
  assemble(input: Input, shares: readonly Share[], progress?: Progress): Outcome;
}
