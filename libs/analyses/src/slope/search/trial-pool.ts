import { Arc } from '../engine/slip-surface.ts';
import type { Trial } from './trial.ts';

const MOST_BINS = 20_000;

/**
 * Keeps the worst trial of each place, size and depth, so that a million trials leave a few thousand that
 * still cover the section. The bins grow with the size of the mass.
 */
export class TrialPool {
  readonly #bins = new Map<number, Trial>();

  /** `trial` may be changed afterwards; a copy is kept. */
  offer(trial: Trial): void {
    const span = trial.right - trial.left;
    const octave = 31 - Math.clz32(Math.min(100 * span, 1e9) | 1);
    const perMetre = 500 / (1 << octave);
    const place = Math.floor(trial.left * perMetre) & 0x3fff;
    const depth = Math.min(4 * trial.depth * perMetre, 63) | 0;
    const key = (((((place << 4) | ((span * perMetre) & 15)) << 6) | depth) << 5) | octave;

    const held = this.#bins.get(key);
    if (!held) {
      if (this.#bins.size < MOST_BINS) this.#bins.set(key, copyOf(trial));
    } else if (trial.score < held.score) {
      overwrite(held, trial);
    }
  }

  get trials(): Trial[] {
    return [...this.#bins.values()];
  }
}

export function copyOf({ source, surface, score, left, right, depth }: Trial): Trial {
  return { source, surface: surface.clone(), score, left, right, depth };
}

export function overwrite(held: Trial, trial: Trial): void {
  const { surface } = trial;
  held.surface =
    held.surface instanceof Arc && surface instanceof Arc ? held.surface.copy(surface) : surface.clone();
  held.score = trial.score;
  held.left = trial.left;
  held.right = trial.right;
  held.depth = trial.depth;
}
