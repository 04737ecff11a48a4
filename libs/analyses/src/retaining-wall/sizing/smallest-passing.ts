/** A number of steps for each dimension. */
export type Steps = readonly number[];

export interface SizingProblem {
  readonly areaOf: (steps: Steps) => number;
  passes(steps: Steps): boolean;
}

/** One dimension may give up this many steps for another to gain some. With many dimensions, fewer are tried. */
const TRADES = { most: 4, withMany: 1, many: 6 };
const MOST_GAINED = 6;

/**
 * From a wall that passes, goes down to one from which no step of one dimension, and no trade between two, gives a
 * smaller wall that passes. All dimensions shrink together at first, so that none is cut to the bone at the cost of the rest.
 */
export function smallestPassing(start: Steps, problem: SizingProblem): Steps {
  let best = start;
  const moveTo = (steps: Steps): boolean => {
    const isBetter =
      steps.every((count) => count >= 0) &&
      problem.areaOf(steps) < problem.areaOf(best) - 1e-9 &&
      problem.passes(steps);
    if (isBetter) best = steps;
    return isBetter;
  };
  const shrink = (sizes: readonly number[]): void => {
    for (const by of sizes) {
      let hasMoved = true;
      while (hasMoved)
        hasMoved = start.filter((_, index) => moveTo(best.with(index, best[index]! - by))).length > 0;
    }
  };

  for (const share of [0.8, 0.92]) while (moveTo(best.map((count) => Math.floor(share * count))));
  shrink([8, 4, 2, 1]);
  while (tradesFrom(best, problem).some(moveTo)) shrink([1]);
  return best;
}

/** Each gives another dimension one step, and then as many as still leave the wall smaller. The smallest come first. */
function tradesFrom(from: Steps, { areaOf }: SizingProblem): Steps[] {
  const area = areaOf(from);
  const most = from.length > TRADES.many ? TRADES.withMany : TRADES.most;
  const trades: Steps[] = [];
  from.forEach((count, giver) => {
    for (let given = 1; given <= Math.min(most, count); given++) {
      for (const taker of from.keys()) {
        if (taker === giver) continue;
        const traded = (gained: number): Steps =>
          from.with(giver, count - given).with(taker, from[taker]! + gained);
        let gained = 0;
        while (gained < MOST_GAINED && areaOf(traded(gained + 1)) < area - 1e-9) gained++;
        if (gained > 0) trades.push(traded(gained));
        if (gained > 2) trades.push(traded(1));
      }
    }
  });
  return trades.sort((a, b) => areaOf(a) - areaOf(b));
}
