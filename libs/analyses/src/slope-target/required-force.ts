import { evenlySpaced, linearCurve } from '@berm/numerics';
import { attemptWedge } from '../reinforcement/layer-wedges.ts';
import type { SliceEngine } from '../slope/engine/slice-engine.ts';
import { thrustGain } from '../slope/engine/thrust-gain.ts';
import type { Trials } from '../slope/search/trials.ts';
import type { TargetFace } from './target-face.ts';

const EXITS = 16;
/** Heels lie these shares of the height above the exit behind it, or of the face's run if that is more. */
const HEEL_SHARES = [0.02, 0.15, 0.3, 0.5, 0.75, 1, 1.5];
const BASE_SLOPES = [0, 0.25];
const BACK_ANGLES = [30, 42, 52, 62];

/**
 * The level force, divided by F like the soil, that brings the slices last solved to their required factor, by Janbu's
 * simplified equation. It is a strength, so it includes the code's factor on rupture.
 */
export function forceNeeded({ slices, combination }: SliceEngine): number {
  const factor = combination.requiredFactor!;
  const shortfall = -thrustGain(slices, 0, slices.count, 1 / factor);
  return factor * shortfall * combination.supports.rupture;
}

/** R: for each height on the face, the greatest force that a two-part wedge from there needs under any combination. */
export function requiredForce(face: TargetFace, searches: readonly Trials[]): (height: number) => number {
  const crestX = face.pointAt(face.height)[0];
  const rows = evenlySpaced(0, face.height, EXITS + 1).map((height) => {
    const [x, y] = face.pointAt(height);
    const size = Math.max(face.height - height, crestX - x);
    // Under a long and gentle upper slope, the wedges that matter are no larger than the steep part.
    const reaches = [
      ...HEEL_SHARES.map((share) => share * size),
      ...HEEL_SHARES.map((share) => share * (face.height - height)),
    ];
    let greatest = 0;
    for (const trials of searches)
      for (const reach of new Set(reaches))
        for (const slope of BASE_SLOPES)
          for (const angle of BACK_ANGLES) {
            const factor = attemptWedge(trials, [x, y], [x + reach, y + slope * reach], angle);
            if (factor < trials.engine.combination.requiredFactor!)
              greatest = Math.max(greatest, forceNeeded(trials.engine));
          }
    return [height, greatest];
  });
  return linearCurve(rows);
}
