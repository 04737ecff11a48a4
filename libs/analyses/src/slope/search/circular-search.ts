import { Random } from '@berm/numerics';
import { ArcFamily } from './arc-family.ts';
import { type ArcPlace, type Effort, refineArc, refineAtCorners, scoreOf } from './arc-refinement.ts';
import { type EndGrid, endGrids, outcropsOf } from './end-grids.ts';
import { byScore, isWithin } from './trial.ts';
import type { Trials } from './trials.ts';

const ROUGH: Effort = { step: 0.08, tolerance: 0.1, mostEvaluations: 45 };
const FINE: Effort = { step: 0.04, tolerance: 0.01, mostEvaluations: 150 };
const LAST: Effort = { step: 0.015, tolerance: 0.01, mostEvaluations: 110 };

/** How many hollows of the coarse grids are followed down roughly, and how many of those to the bottom. */
const MOST_HOLLOWS = 48;
const MOST_FINISHED = 6;
const NEAR_UNSOLVED = 0.4;

/**
 * Finds the local minima among circles with no set-up, the critical one first. Coarse grids of exits, entries and
 * depths cover the ground; the simplex then follows each hollow in them that could hold the minimum.
 */
export function searchCircles(directions: readonly Trials[], leastTrials = 0): ArcPlace[] {
  const families = directions.map((trials) => new ArcFamily(trials));
  const grids = families.map(endGrids);
  const coarse = families.map((family, i) => grids[i]!.flatMap((grid) => scanGrid(family, grid)));
  const found = descend(coarse);
  const minima = [...found, ...followBishop(families, found[0])].sort(byScore);
  if (minima.length === 0 || solvedIn(directions) >= leastTrials) return minima;

  const sampled = sampleFurther(families, grids, coarse, leastTrials);
  const better = sampled.filter((place) => isWithin(place.score, minima[0]!.score, 0.02));
  return [...minima, ...descend([better])].sort(byScore);
}

/**
 * A search steers away from circles that its method cannot solve, and might never meet the worst of them. Where
 * some come near the minimum, Bishop's own critical circle is tried, so that it is either solved or warned of.
 */
function followBishop(families: readonly ArcFamily[], worst: ArcPlace | undefined): ArcPlace[] {
  return families.flatMap((family) => {
    const { worstUnsolved, engine } = family.trials;
    const isNear = worstUnsolved && isWithin(worstUnsolved.score, worst?.score ?? Infinity, NEAR_UNSOLVED);
    if (!isNear || engine.options.method === 'bishop') return [];
    const [bishop] = searchCircles([family.trials.byMethod('bishop')]);
    if (!bishop) return [];
    const place = { ...bishop, family, tangency: undefined };
    const score = scoreOf(place);
    return score < (worst?.score ?? Infinity) ? [finish({ ...place, score })] : [];
  });
}

/** The arcs of a grid that are worse than those just flatter and just deeper, and those at each tangency. */
function scanGrid(family: ArcFamily, { exits, entries, shares }: EndGrid): ArcPlace[] {
  const { engine } = family.trials;
  const isAlwaysDriven = engine.hasPond || engine.combination.kh > 0;
  const places: ArcPlace[] = [];
  for (const exit of exits) {
    for (const entry of entries) {
      if (entry <= exit || !family.join(exit, entry)) continue;
      const { leftX, rightX } = family.chord;
      if (!family.isDownhill && !isAlwaysDriven && !engine.loads.actBetween(leftX, rightX)) continue;

      const unsolvedBefore = family.trials.unsolved;
      let [earlier, last] = [Infinity, Infinity];
      for (let i = 0; i <= shares.length; i++) {
        const score = i < shares.length ? family.attempt(shares[i]!) : Infinity;
        if (last < score && last <= earlier)
          places.push({ family, exit, entry, share: shares[i - 1]!, tangency: undefined, score: last });
        earlier = last;
        last = score;
      }
      // Under a steep face the curved arcs may have no root. The flattest is a plane, which has.
      const flattest = family.trials.unsolved > unsolvedBefore ? family.attempt(0) : Infinity;
      if (flattest < Infinity)
        places.push({ family, exit, entry, share: 0, tangency: undefined, score: flattest });
      for (const tangency of family.tangencies) {
        const share = family.shareAt(tangency);
        const score = share >= 0 && share <= 1 ? family.attempt(share) : Infinity;
        if (score < Infinity) places.push({ family, exit, entry, share, tangency, score });
      }
    }
  }
  return places;
}

/** `groups` are the places of each direction. The worst of each is always followed, so that both faces are reported. */
function descend(groups: readonly ArcPlace[][]): ArcPlace[] {
  const hollows = groups.flatMap((places) => hollowsOf(places)).sort(byScore);
  if (hollows.length === 0) return [];
  const isFirstOfItsWay = (place: ArcPlace, places: readonly ArcPlace[]): boolean =>
    places.find((other) => other.family === place.family) === place &&
    isWithin(place.score, places[0]!.score, 3);

  const rough = hollows
    .filter(
      (place, rank) =>
        (rank < MOST_HOLLOWS && isWithin(place.score, hollows[0]!.score, 0.6)) ||
        isFirstOfItsWay(place, hollows),
    )
    .map((place) => refineArc(place, ROUGH))
    .sort(byScore);
  const apart = rough.filter(
    (place, rank) => !rough.slice(0, rank).some((other) => areNear(place, other, 0.3)),
  );
  const fine = apart
    .filter(
      (place, rank) =>
        rank < MOST_FINISHED || isWithin(place.score, apart[0]!.score, 0.02) || isFirstOfItsWay(place, apart),
    )
    .map((place) => refineArc(place, FINE))
    .sort(byScore);
  return fine
    .filter((place, rank) => !fine.slice(0, rank).some((other) => areNear(place, other, 0.1)))
    .map((place, rank) =>
      rank < MOST_FINISHED && isWithin(place.score, fine[0]!.score, 0.02) ? finish(place) : letGo(place),
    )
    .sort(byScore);
}

/** A tangent arc is a minimum only if it stays so when it is free to leave its line. */
function letGo(place: ArcPlace): ArcPlace {
  return place.tangency ? refineArc({ ...place, tangency: undefined }, FINE) : place;
}

function finish(place: ArcPlace): ArcPlace {
  const { ground, engine } = place.family.trials;
  const edges = engine.loads.spread.flatMap((load) => ground.distancesBetween(load.left, load.right));
  const corners = Float64Array.from([...ground.distance, ...edges, ...outcropsOf(place.family)]).sort();
  return refineArc({ ...refineAtCorners(place, corners, LAST), tangency: undefined }, LAST);
}

/** The places that have no worse neighbour. */
function hollowsOf(places: ArcPlace[]): ArcPlace[] {
  places.sort(byScore);
  const hollows: ArcPlace[] = [];
  for (const [rank, place] of places.entries()) {
    if (hollows.length === MOST_HOLLOWS || !isWithin(place.score, places[0]!.score, 0.6)) break;
    let worse = 0;
    while (worse < rank && !areNear(place, places[worse]!, 1)) worse++;
    if (worse === rank) hollows.push(place);
  }
  return hollows;
}

/** At a `reach` of 1, neighbours in a coarse grid are near. */
function areNear(a: ArcPlace, b: ArcPlace, reach: number): boolean {
  if (a.family !== b.family || a.tangency !== b.tangency) return false;
  const length = Math.min(a.entry - a.exit, b.entry - b.exit);
  const moved = (Math.abs(a.exit - b.exit) + Math.abs(a.entry - b.entry)) / length;
  return moved < 0.3 * reach && (a.tangency !== undefined || Math.abs(a.share - b.share) < 0.32 * reach);
}

const ARCS_PER_PAIR = 4;
const SAMPLES_KEPT = 32;

/** Random arcs over the ranges of the grids, until enough are solved. Gives the worst of each batch. */
function sampleFurther(
  families: readonly ArcFamily[],
  grids: readonly EndGrid[][],
  coarse: readonly ArcPlace[][],
  wanted: number,
): ArcPlace[] {
  const directions = families.map((family) => family.trials);
  const worstScore = Math.min(...directions.map((trials) => trials.bestScore));
  const live = families.flatMap((family, i) => {
    const isLive = coarse[i]!.length > 0 && isWithin(family.trials.bestScore, worstScore, 3);
    const ranges = grids[i]!.map(
      ({ exits, entries }) =>
        [Math.min(...exits), Math.max(...exits), Math.min(...entries), Math.max(...entries)] as const,
    );
    return isLive ? [{ family, ranges, random: new Random(1) }] : [];
  });
  const batch = Math.ceil(wanted / (SAMPLES_KEPT * ARCS_PER_PAIR * live.length));
  const sampled: ArcPlace[] = [];
  const isEnough = (): boolean => solvedIn(directions) >= wanted;

  for (let round = 0; round < 20 * SAMPLES_KEPT && !isEnough(); round++) {
    for (const { family, ranges, random } of live) {
      let worst: ArcPlace | undefined;
      for (let pair = 0; pair < batch; pair++) {
        const range = ranges[random.index(ranges.length)]!;
        const exit = random.between(range[0], range[1]);
        const entry = random.between(range[2], range[3]);
        if (entry <= exit || !family.join(exit, entry)) continue;
        if (
          !family.isDownhill &&
          !family.trials.engine.loads.actBetween(family.chord.leftX, family.chord.rightX)
        )
          continue;
        for (let arc = 0; arc < ARCS_PER_PAIR; arc++) {
          const share = (arc + random.next()) / ARCS_PER_PAIR;
          const score = family.attempt(share);
          if (score < (worst?.score ?? Infinity))
            worst = { family, exit, entry, share, tangency: undefined, score };
        }
      }
      if (worst) sampled.push(worst);
    }
    if (directions.reduce((sum, trials) => sum + trials.tried, 0) >= 2 * wanted) break;
  }
  return sampled;
}

function solvedIn(directions: readonly Trials[]): number {
  return directions.reduce((sum, trials) => sum + trials.solved, 0);
}
