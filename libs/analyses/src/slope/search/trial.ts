import type { SlipSurface } from '../engine/slip-surface.ts';
import type { Trials } from './trials.ts';

/** A surface that was solved. `left`, `right` and `depth` are of the mass, as far as any crack. */
export interface Trial {
  readonly source: Trials;
  surface: SlipSurface;
  score: number;
  left: number;
  right: number;
  depth: number;
}

export function byScore(a: { readonly score: number }, b: { readonly score: number }): number {
  return a.score === b.score ? 0 : a.score - b.score;
}

/** Whether a score is no more than a share worse than the best. Scores may be negative. */
export function isWithin(score: number, best: number, share: number): boolean {
  return score <= best + share * Math.abs(best);
}

/** How unlike two masses are, from 0 for the same to 1 for nothing in common. */
export function unlikeness(a: Trial, b: Trial): number {
  if (a.source.engine !== b.source.engine) return 1;
  const shared = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  const whole = Math.max(a.right, b.right) - Math.min(a.left, b.left);
  return 1 - Math.max(0, Math.min(shared / whole, Math.min(a.depth, b.depth) / Math.max(a.depth, b.depth)));
}

/** The worst of some trials that each differ from all that are worse by at least `apart`. */
export function distinctTrials(trials: readonly Trial[], apart: number, most: number): Trial[] {
  const kept: Trial[] = [];
  for (const trial of trials.toSorted(byScore)) {
    if (kept.length === most) break;
    if (kept.every((other) => unlikeness(trial, other) >= apart)) kept.push(trial);
  }
  return kept;
}

const MODES_APART = 0.35;
const MOST_MODES = 6;

/** The distinct ways of failing among some local minima, the critical one first. */
export function failureModes(minima: readonly (Trial | undefined)[]): Trial[] {
  const distinct = distinctTrials(
    minima.filter((trial) => trial !== undefined),
    MODES_APART,
    Infinity,
  );
  return distinct
    .filter((trial, rank) => !distinct.slice(0, rank).some((worse) => isSameAtAnotherSize(trial, worse)))
    .slice(0, MOST_MODES);
}

/** A bearing failure in uniform soil, or a skin of sand, has the same factor at any size. It is one mode. */
function isSameAtAnotherSize(trial: Trial, worse: Trial): boolean {
  const overlap = Math.min(trial.right, worse.right) - Math.max(trial.left, worse.left);
  return trial.source === worse.source && overlap > 0 && isWithin(trial.score, worse.score, 0.002);
}
