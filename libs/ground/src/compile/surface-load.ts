import type { Frame } from '../geometry/frame.ts';
import { difference, levelAt, type Line, scaled, ZERO } from '../geometry/line.ts';
import { Profile } from '../geometry/profile.ts';
import type { Load } from '../section/load-schema.ts';

/** Pressures on the ground per metre of plan width, as lines in dx: downward, and towards the frame's +x. */
export interface Traction {
  readonly vertical: Line;
  readonly horizontal: Line;
}

/** A load spread on the ground, in a frame. */
export interface SurfaceLoad {
  readonly left: number;
  readonly right: number;
  /** The top of a fill. */
  readonly top: Profile | undefined;
  /** On a strip that lies within the load and has this ground line. */
  tractionOn(left: number, right: number, ground: Line): Traction;
}

export function surfaceLoad(load: Exclude<Load, { kind: 'point' }>, frame: Frame): SurfaceLoad {
  if (load.kind === 'fill') return fillLoad(Profile.inFrame(load.points, frame), load.unitWeight);

  const from = frame.localX(load.from);
  const to = frame.localX(load.to);
  const atStart = load.kind === 'strip' ? load.pressure : load.force / Math.abs(to - from);
  const atEnd = load.kind === 'strip' ? (load.pressureEnd ?? atStart) : atStart;
  const slope = (atEnd - atStart) / (to - from);
  return {
    left: Math.min(from, to),
    right: Math.max(from, to),
    top: undefined,
    tractionOn(left, _right, ground) {
      const pressure = { y: atStart + slope * (left - from), slope };
      if (load.direction === 'horizontal')
        return { vertical: ZERO, horizontal: scaled(pressure, frame.sign) };
      if (load.direction === 'vertical') return { vertical: pressure, horizontal: ZERO };
      // A pressure acts on the ground's own length; a total force is shared out over the plan width.
      const vertical = load.kind === 'strip' ? pressure : scaled(pressure, 1 / Math.hypot(1, ground.slope));
      return { vertical, horizontal: scaled(vertical, ground.slope) };
    },
  };
}

function fillLoad(top: Profile, unitWeight: number): SurfaceLoad {
  return {
    left: top.left,
    right: top.right,
    top,
    tractionOn(left, right, ground) {
      const height = difference(top.lineFrom(left, right), ground);
      const isAbove = levelAt(height, (right - left) / 2) > 0;
      return { vertical: isAbove ? scaled(height, unitWeight) : ZERO, horizontal: ZERO };
    },
  };
}
