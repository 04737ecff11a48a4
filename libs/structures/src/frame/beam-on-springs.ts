import type { Point } from '@berm/drawing';
import { ALONG_X, ALONG_Y, FrameOnSprings, FrameSpring } from './frame-on-springs.ts';

const ELEMENTS = 80;

/** Along a pile, from its head, for a unit load there. */
export interface BeamResponse {
  readonly depths: readonly number[];
  readonly deflections: readonly number[];
  /** Positive as that of a shear on a free head. */
  readonly moments: readonly number[];
  readonly shears: readonly number[];
}

export interface BeamOnSprings {
  /** To a unit shear at a free head. */
  readonly toShear: BeamResponse;
  /** To a unit moment there, which turns the head the way that the shear does. */
  readonly toMoment: BeamResponse;
  /** The moment that holds the head from turning, for each unit of shear. It acts against the shear's own turning. */
  readonly fixity: number;
}

/** A beam with a free tip on linear springs (Winkler). Its elements are shorter near the head. */
export function beamOnSprings(
  length: number,
  stiffness: number,
  springAt: (depth: number) => number,
): BeamOnSprings {
  const depths = Array.from(
    { length: ELEMENTS + 1 },
    (_, node) => length * (0.15 * (node / ELEMENTS) + 0.85 * (node / ELEMENTS) ** 2),
  );
  const frame = new FrameOnSprings(
    depths.map((depth): Point => [depth, 0]),
    depths.slice(1).map((_, from) => ({ from, to: from + 1, axial: stiffness, bending: stiffness })),
  );
  const springs = depths.map(
    (depth, node) =>
      new FrameSpring(
        node,
        ALONG_Y,
        (springAt(depth) * ((depths[node + 1] ?? depth) - (depths[node - 1] ?? depth))) / 2,
      ),
  );
  springs.push(new FrameSpring(0, ALONG_X, stiffness));

  const respond = (shear: number, moment: number): BeamResponse & { rotation: number } => {
    const loads = new Float64Array(frame.size);
    loads[1] = shear;
    loads[2] = -moment;
    const motion = frame.solve(loads, springs)!;
    const forces = frame.memberForces(motion);
    return {
      depths,
      deflections: depths.map((_, node) => motion[3 * node + 1]!),
      shears: [shear, ...forces.slice(1).map((below, above) => (below.shear + forces[above]!.shear) / 2), 0],
      moments: [...forces.map(({ atStart }) => atStart), 0],
      rotation: motion[2]!,
    };
  };
  const [toShear, toMoment] = [respond(1, 0), respond(0, 1)];
  return { toShear, toMoment, fixity: toShear.rotation / toMoment.rotation };
}
