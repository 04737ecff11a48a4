import type { Progress } from '@berm/analysis';
import { dot, lengthOf, plus, type SpacePoint, unit } from '@berm/drawing';
import { DEGREE } from '@berm/numerics';
import { type Orientation, orientationOf } from '../orientations.ts';
import { densityAt } from './pole-density.ts';

const MOST_SETS = 8;
/** A set holds at least this share of the joints. */
const LEAST_SHARE = 0.05;
/** In a larger survey, a set is also this many times as dense as poles scattered at random would be. */
const LEAST_CROWDING = 1.5;
const RECENTRINGS = 5;

export interface JointSet extends Orientation {
  readonly normal: SpacePoint;
  readonly count: number;
  /** Fisher's concentration, (n − 1)/(n − R). It is not finite for poles that coincide. */
  readonly concentration: number;
}

/** The clusters of some poles, the largest first. Each is gathered about the densest pole that no earlier set holds. */
export function jointSets(
  poles: readonly SpacePoint[],
  spread: number,
  progress?: Progress,
): { sets: JointSet[]; peakDensity: number } {
  const cone = Math.cos(spread * DEGREE);
  const ranked = poles
    .map((pole, index) => {
      if (index % 256 === 0) progress?.(index / poles.length);
      return { pole, density: densityAt(poles, pole) };
    })
    // Ties go by orientation, so that the order of the table does not matter.
    .sort((a, b) => b.density - a.density || a.pole[0] - b.pole[0] || a.pole[1] - b.pole[1]);
  const least = poles.length * Math.max(LEAST_SHARE, Math.min(LEAST_CROWDING * (1 - cone), 0.5));

  const sets: JointSet[] = [];
  let free = ranked.map(({ pole }) => pole);
  for (let tries = 0; tries < 2 * MOST_SETS && free.length > 0 && sets.length < MOST_SETS; tries++) {
    let [middle, members, sum] = [free[0]!, free, free[0]!];
    for (let turn = 0; turn < RECENTRINGS; turn++) {
      const about = middle;
      members = free.filter((pole) => Math.abs(dot(pole, about)) >= cone);
      // The poles of a steep set lie on both sides of the net, and are turned to one side before they are added.
      sum = members.reduce<SpacePoint>(
        (total, pole) => plus(total, pole, Math.sign(dot(pole, about))),
        [0, 0, 0],
      );
      middle = unit(sum);
    }
    const count = members.length;
    const scatter = count - lengthOf(sum);
    const concentration = scatter > 1e-9 ? (count - 1) / scatter : Infinity;
    if (count >= least) sets.push({ ...orientationOf(middle), normal: middle, count, concentration });
    const taken = new Set(members);
    free = free.filter((pole) => !taken.has(pole));
  }
  return { sets: sets.sort((a, b) => b.count - a.count), peakDensity: ranked[0]!.density };
}
