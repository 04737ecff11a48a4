import { Random } from '@berm/numerics';
import type { SurfaceOf } from '../schema/surface-schema.ts';
import { ArcFamily } from './arc-family.ts';
import { trialAt } from './arc-refinement.ts';
import { searchCircles } from './circular-search.ts';
import { endGrids } from './end-grids.ts';
import { FreeShape } from './free-shape.ts';
import { optimiseShape, type ShapeEffort } from './shape-optimiser.ts';
import { evolveShape, worstBlock } from './shape-seeds.ts';
import { byScore, failureModes, isWithin, type Trial } from './trial.ts';
import type { Trials } from './trials.ts';

const GLOBAL_TRIALS = 3000;
const MOST_GUIDES = 40;
const MOST_EVOLVED = 3;
const MOST_TRIED_PER_SOLVED = 10;

/** Each round reshapes the worst few of the round before, with more nodes. */
const ROUNDS: readonly (ShapeEffort & { readonly most: number; readonly within: number })[] = [
  { segments: 8, step: 0.03, mostSweeps: 14, most: 8, within: 0.5 },
  { segments: 15, step: 0.01, mostSweeps: 20, most: 3, within: 0.06 },
  { segments: 26, step: 0.004, mostSweeps: 24, most: 1, within: 0 },
];

/**
 * Finds the local minima among surfaces of any convex shape. The worst circles, the worst block along each weak
 * layer and the outcome of a global search are each reshaped. The circles stay in the running to the end.
 */
export function searchShapes(
  directions: readonly Trials[],
  search: SurfaceOf<'search-noncircular'>,
): Trial[] {
  const circles = failureModes(searchCircles(directions).map(trialAt));
  const worst = circles[0]?.score ?? Infinity;
  const live = directions.filter((trials) => trials.solved > 0 && isWithin(trials.bestScore, worst, 3));
  const families = (live.length > 0 ? live : directions).map((trials) => new ArcFamily(trials));

  const seeds = families.flatMap((family) => {
    const { trials } = family;
    const { weakBottoms, seams, floor, hasBedrock } = trials.guides;
    trials.isReshaping = true;
    const grids = endGrids(family).filter((grid) => grid.shares.length > 3);
    const guides = [...weakBottoms, ...(hasBedrock ? [floor] : []), ...seams].slice(0, MOST_GUIDES);
    return [
      ...circles
        .filter((circle) => circle.source === trials)
        .map((circle) => FreeShape.of(circle, family, 8)),
      ...guides.map((guide) => worstBlock(family, guide, grids)),
      evolveShape(family, search.algorithm, GLOBAL_TRIALS, new Random(search.seed)),
    ];
  });
  return [...reshape([...seeds, ...evolveFurther(families, search)], search.seed), ...circles];
}

/** Runs the global stage afresh until as many shapes are solved as were asked for. Gives the worst few. */
function evolveFurther(families: readonly ArcFamily[], search: SurfaceOf<'search-noncircular'>): FreeShape[] {
  const { algorithm, seed, trials: wanted = 0 } = search;
  const solved = (): number => families.reduce((sum, { trials }) => sum + trials.solved, 0);
  const random = new Random(seed + 1);
  const shapes: FreeShape[] = [];
  for (let round = 0; solved() < wanted && round * GLOBAL_TRIALS < MOST_TRIED_PER_SOLVED * wanted; round++) {
    shapes.push(evolveShape(families[round % families.length]!, algorithm, GLOBAL_TRIALS, random));
  }
  return shapes.sort(byScore).slice(0, MOST_EVOLVED);
}

/** Reshapes the surfaces that another search has found. */
export function optimiseTrials(trials: readonly Trial[], seed: number): Trial[] {
  const seeds = trials.map((trial) => {
    trial.source.isReshaping = true;
    return FreeShape.of(trial, new ArcFamily(trial.source), 8);
  });
  return reshape(seeds, seed);
}

function reshape(seeds: readonly FreeShape[], seed: number): Trial[] {
  let shapes = seeds.filter((shape) => shape.score < Infinity).sort(byScore);
  for (const round of ROUNDS) {
    const worst = shapes[0]?.score ?? Infinity;
    const isChosen = (shape: FreeShape, rank: number): boolean =>
      rank < round.most && isWithin(shape.score, worst, round.within);
    shapes = shapes.map((shape, rank) =>
      isChosen(shape, rank) ? optimiseShape(shape, round, new Random(seed)) : shape,
    );
    shapes.sort(byScore);
  }
  return shapes.flatMap((shape) => shape.toTrial() ?? []);
}
