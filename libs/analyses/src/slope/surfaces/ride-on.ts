import { JOIN_DISTANCE, type Profile } from '@berm/ground';
import { intervalOf } from '@berm/numerics';
import type { Path } from '../engine/slip-surface.ts';

/**
 * Makes a composite surface: `ridden` becomes the higher of a path and a guide at every x. Where the guide
 * comes out on the ground above the path, the surface ends there. False if it would need a vertical step.
 */
export function rideOn(path: Path, guide: Profile, ground: Profile, ridden: Path): boolean {
  ridden.clear(path.axisX, path.axisY);
  let segment = 0;
  // −1 before the guide starts, and its last corner after it ends.
  let corner = path.left < guide.left ? -1 : intervalOf(guide.x, path.left);
  let lastSource = NaN;
  const follow = (source: number, x: number, y: number): void => {
    if (source === lastSource) ridden.count--;
    const isNew = ridden.count === 0 || x > ridden.right + 1e-7;
    if (isNew) ridden.add(x, y);
    // A point that is not added leaves a corner as the last, and that must not be moved on.
    lastSource = isNew ? source : NaN;
  };
  const isOutcrop = (x: number, y: number): boolean =>
    y >= Math.min(ground.at(x - 1e-6), ground.at(x + 1e-6)) - JOIN_DISTANCE;

  for (let x = path.left; x < path.right;) {
    while (path.x[segment + 1]! <= x) segment++;
    while (corner + 1 < guide.x.length && guide.x[corner + 1]! <= x) corner++;
    const end = Math.min(path.x[segment + 1]!, corner + 1 < guide.x.length ? guide.x[corner + 1]! : Infinity);
    const slope = path.slopeOf(segment);
    const y = path.y[segment]! + slope * (x - path.x[segment]!);
    const endY = y + slope * (end - x);
    let lift = -1;
    let endLift = -1;
    if (corner >= 0 && corner + 1 < guide.x.length) {
      const guideSlope =
        (guide.y[corner + 1]! - guide.y[corner]!) / (guide.x[corner + 1]! - guide.x[corner]!);
      lift = guide.y[corner]! + guideSlope * (x - guide.x[corner]!) - y;
      endLift = lift + (guideSlope - slope) * (end - x);
    }

    const startY = y + Math.max(lift, 0);
    const step = ridden.count > 0 ? startY - ridden.y[ridden.count - 1]! : Math.max(lift, 0);
    if (step < -JOIN_DISTANCE) return isOutcrop(x, startY - step);
    if (step > JOIN_DISTANCE) {
      if (!isOutcrop(x, startY)) return false;
      ridden.count = 0;
    }
    if (ridden.count === 0) follow(NaN, x, startY);

    const guideSource = -1 - corner;
    if (lift * endLift < 0) {
      const crossing = x + ((end - x) * lift) / (lift - endLift);
      follow(lift > 0 ? guideSource : segment, crossing, y + slope * (crossing - x));
    }
    follow(
      endLift > 0 || (endLift === 0 && lift > 0) ? guideSource : segment,
      end,
      endY + Math.max(endLift, 0),
    );
    x = end;
  }
  return ridden.count > 1;
}
