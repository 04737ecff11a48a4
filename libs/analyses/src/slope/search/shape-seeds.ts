import type { Profile } from '@berm/ground';
import {
  cuckooSearch,
  evenlySpaced,
  geneticSearch,
  nelderMead,
  type Random,
  tanDegrees,
} from '@berm/numerics';
import type { ArcFamily } from './arc-family.ts';
import { type EndGrid } from './end-grids.ts';
import { FreeShape } from './free-shape.ts';
import { byScore } from './trial.ts';

const SEGMENTS = 8;
/** The most that the slope can rise at one node of a random shape. */
const GREATEST_BEND = 1.2;

/**
 * The global stage. Its genes are the two ends and the rise in slope at each node; the first slope then follows
 * from having to reach the entry, so every shape is convex.
 */
export function evolveShape(
  family: ArcFamily,
  algorithm: 'genetic' | 'cuckoo',
  evaluations: number,
  random: Random,
): FreeShape {
  const shape = new FreeShape(family);
  const { exits, entries } = family;
  const objective = ([first, second, scale, ...bends]: readonly number[]): number => {
    const exit = exits[0] + first! * (exits[1] - exits[0]);
    const nearest = Math.max(entries[0], exit);
    shape.exit = exit;
    shape.entry = nearest + second! * (entries[1] - nearest);
    shape.x.length = shape.y.length = SEGMENTS + 1;
    shape.placeEnds();
    const { x, y } = shape;
    const width = (x[SEGMENTS]! - x[0]!) / SEGMENTS;
    const rises = bends.map((gene) => GREATEST_BEND * scale! * gene * gene);
    const gained = rises.reduce((sum, rise, i) => sum + rise * (SEGMENTS - 1 - i), 0);
    let slope = ((y[SEGMENTS]! - y[0]!) / width - gained) / SEGMENTS;
    for (let i = 1; i < SEGMENTS; i++) {
      x[i] = x[i - 1]! + width;
      y[i] = y[i - 1]! + slope * width;
      slope += rises[i - 1]!;
    }
    return shape.attempt();
  };
  const search = algorithm === 'genetic' ? geneticSearch : cuckooSearch;
  objective(search({ objective, geneCount: SEGMENTS + 2, evaluations, random })[0]!.point);
  return shape;
}

const BLOCK_ANGLES = [
  [30, 55],
  [20, 42],
  [42, 65],
] as const;

/** The worst block along a guide: a toe plane and a back plane that meet below it, so that the base follows it. */
export function worstBlock(family: ArcFamily, guide: Profile, grids: readonly EndGrid[]): FreeShape {
  const { ground, guides } = family.trials;
  const shape = new FreeShape(family, guide === guides.floor ? undefined : guide);
  const objective = ([exit, entry, toeAngle, backAngle]: readonly number[]): number => {
    shape.exit = exit!;
    shape.entry = entry!;
    shape.x.length = shape.y.length = 3;
    shape.placeEnds();
    const { x, y } = shape;
    const [toe, back] = [tanDegrees(toeAngle!), tanDegrees(backAngle!)];
    x[1] = (y[0]! - y[2]! + toe * x[0]! + back * x[2]!) / (toe + back);
    y[1] = y[0]! - toe * (x[1] - x[0]!);
    return shape.attempt();
  };

  // A guide of limited length is best followed from end to end.
  const [near, far] = ground.distancesBetween(guide.left, guide.right);
  const start = ground.distanceTo(guide.left, guide.y[0]!);
  const cover = Math.max(0, ground.at(guide.right) - guide.y.at(-1)!);
  const own = {
    exits: [start, near - (ground.at(guide.left) - guide.y[0]!)],
    entries: evenlySpaced(start, far + 0.7 * cover, 7).slice(1),
  };
  const starts = [...grids, own].flatMap(({ exits, entries }) =>
    exits.flatMap((exit) =>
      entries.filter((entry) => entry > exit).map((entry) => [exit, entry, ...BLOCK_ANGLES[0]]),
    ),
  );
  const rated = starts.map((point) => ({ point, score: objective(point) })).sort(byScore);
  let best = { point: [] as readonly number[], value: Infinity };
  for (const [
    rank,
    {
      point: [exit, entry],
      score,
    },
  ] of rated.slice(0, BLOCK_ANGLES.length).entries()) {
    if (score === Infinity) break;
    const step = 0.08 * (entry! - exit!);
    const options = { steps: [-step, step, 8, 8], tolerance: 0.02, mostEvaluations: 160 };
    const found = nelderMead(objective, [exit!, entry!, ...BLOCK_ANGLES[rank]!], options);
    if (found.value < best.value) best = found;
  }
  if (best.value < Infinity) objective(best.point);
  else shape.score = Infinity;
  return shape;
}
