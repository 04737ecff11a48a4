import type { Rejection } from '../engine/rejection.ts';
import type { Findings } from '../search/find-surfaces.ts';

/** How many surfaces were rejected for each reason, the commonest first. */
export function rejectionCounts(runs: readonly Findings[]): Map<Rejection, number> {
  const counts = new Map<Rejection, number>();
  for (const { rejected } of runs.flatMap((run) => run.directions)) {
    for (const [reason, { count }] of rejected) counts.set(reason, (counts.get(reason) ?? 0) + count);
  }
  return new Map([...counts].sort((a, b) => b[1] - a[1]));
}
