import { clamp, intervalOf, nelderMead } from '@berm/numerics';
import type { ArcFamily, Tangency } from './arc-family.ts';
import type { Trial } from './trial.ts';

/** An arc of a family. With a tangency, its share follows from its ends. */
export interface ArcPlace {
  readonly family: ArcFamily;
  readonly exit: number;
  readonly entry: number;
  readonly share: number;
  readonly tangency: Tangency | undefined;
  readonly score: number;
}

export interface Effort {
  /** The first simplex, as a share of the distance between the ends. */
  readonly step: number;
  readonly tolerance: number;
  readonly mostEvaluations: number;
}

/** Runs the simplex downhill from an arc. An end that is `fixed` stays where it is. */
export function refineArc(start: ArcPlace, effort: Effort, fixed?: 'exit' | 'entry'): ArcPlace {
  const { family, tangency } = start;
  const length = start.entry - start.exit;
  let best = start;
  const axes = [fixed !== 'exit', fixed !== 'entry', !tangency].flatMap((isFree, axis) =>
    isFree ? [axis] : [],
  );
  const place = [start.exit, start.entry, start.share];

  const objective = (point: readonly number[]): number => {
    for (let i = 0; i < axes.length; i++) place[axes[i]!] = point[i]!;
    const exit = clamp(place[0]!, family.exits[0], family.exits[1]);
    const entry = clamp(place[1]!, family.entries[0], family.entries[1]);
    if (!family.join(exit, entry)) return Infinity;
    const wanted = tangency ? family.shareAt(tangency) : place[2]!;
    if (Number.isNaN(wanted)) return Infinity;
    const share = clamp(wanted, 0, 1);
    const score = family.attempt(share);
    if (score < best.score) best = { family, exit, entry, share, tangency, score };
    // Beyond a bound the arc stops changing; a slight rise there brings the simplex back.
    const beyond =
      (Math.abs(place[0]! - exit) + Math.abs(place[1]! - entry)) / length +
      (tangency ? 0 : Math.abs(wanted - share));
    return beyond > 0 ? score + 0.02 * Math.abs(score) * beyond : score;
  };

  const inward = (value: number, most: number, step: number): number => (value + step > most ? -step : step);
  const steps = [
    inward(start.exit, family.exits[1], effort.step * length),
    inward(start.entry, family.entries[1], effort.step * length),
    inward(start.share, 1, 1.5 * effort.step),
  ];
  const free = (values: readonly number[]): number[] => axes.map((axis) => values[axis]!);
  nelderMead(objective, free(place), { ...effort, steps: free(steps) });
  return best;
}

/** F has a crease where an end passes a corner of the ground or the edge of a load, and the simplex stalls beside it. */
export function refineAtCorners(start: ArcPlace, corners: Float64Array, effort: Effort): ArcPlace {
  let best = start;
  for (const end of ['exit', 'entry'] as const) {
    const i = intervalOf(corners, best[end]);
    const corner = best[end] - corners[i]! < corners[i + 1]! - best[end] ? corners[i]! : corners[i + 1]!;
    if (Math.abs(corner - best[end]) > 0.06 * (best.entry - best.exit)) continue;
    const moved = { ...best, [end]: corner };
    const refined = refineArc({ ...moved, score: scoreOf(moved) }, effort, end);
    if (refined.score < best.score) best = refined;
  }
  return best;
}

export function scoreOf({ family, exit, entry, share }: ArcPlace): number {
  return family.join(exit, entry) ? family.attempt(share) : Infinity;
}

export function trialAt(place: ArcPlace): Trial | undefined {
  return place.family.trials.keep(scoreOf(place));
}
