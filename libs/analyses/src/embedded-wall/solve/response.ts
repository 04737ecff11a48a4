import { tanDegrees } from '@berm/numerics';
import type { Run } from '../embedded-runs.ts';
import type { StageLoads } from '../ground/stage-loads.ts';
import type { EmbeddedDefinition } from '../schema/embedded-schema.ts';
import type { StageState } from '../stages/stage-states.ts';
import { type Segment, segmentAt } from '../wall-elements.ts';
import { type Mesh, nodeOf } from './mesh.ts';

/**
 * The wall in equilibrium, before γG. Each array has a value for each half of an element: pressures are means over the
 * half, and forces are those at its node. A positive moment stretches the retained face.
 */
export interface Response {
  readonly moment: Float64Array;
  readonly shear: Float64Array;
  readonly axial: Float64Array;
  /** At each node, towards the excavation. Limit equilibrium gives none. */
  readonly displacement?: Float64Array;
  /** Of the soil on each face, per metre of wall, with its limits. */
  readonly behind: Face;
  readonly front: Face;
  /** Both are positive towards the excavation. */
  readonly water: Float64Array;
  readonly applied: Float64Array;
  /** The level force with which each support holds the wall back. */
  readonly reactions: ReadonlyMap<string, number>;
  /** The moment that each puts on it, positive if it leans the head towards the excavation. */
  readonly couples?: ReadonlyMap<string, number>;
}

export interface Face {
  readonly pressure: Float64Array;
  readonly least: Float64Array;
  readonly most: Float64Array;
}

/** The rigid turn of the wall that comes nearest to failing the ground. Its moments are about the pivot. */
export interface Mechanism {
  readonly pivot: number;
  readonly driving: number;
  readonly resisting: number;
}

/** One stage of one run. It has no response if the wall collapses in it. */
export interface Step {
  readonly run: Run;
  readonly state: StageState;
  readonly isShaken: boolean;
  readonly loads: StageLoads;
  readonly response: Response | undefined;
  readonly mechanism?: Mechanism | undefined;
}

export type StandingStep = Step & { readonly response: Response };

/** By statics: the wall's weight, the loads on it, its anchors and rakers, and the drag of the soil above the floor. */
export function axialForces(
  mesh: Mesh,
  segments: readonly Segment[],
  options: EmbeddedDefinition,
  loads: StageLoads,
  behind: Float64Array,
  reactions: ReadonlyMap<string, number>,
): Float64Array {
  const atNodes = new Float64Array(mesh.depths.length);
  for (const { depth, downward } of loads.points) atNodes[mesh.nodeAt(depth)]! += downward;
  for (const [id, force] of reactions) {
    const support = options.supports![id]!;
    if (support.kind === 'restraint') continue;
    const sign = support.kind === 'anchor' ? 1 : -1;
    atNodes[mesh.nodeAt(support.depth)]! += sign * force * tanDegrees(support.inclination);
  }
  const drags = loads.behind.layers.map(({ top, bottom, activeFriction }) => ({
    top,
    bottom: Math.max(bottom, -loads.floor),
    atTop: tanDegrees(activeFriction),
    atBottom: tanDegrees(activeFriction),
    tangent: 0,
  }));
  const friction = mesh.sample(drags.filter(({ top, bottom }) => top > bottom));
  const axial = new Float64Array(mesh.halves.length);
  let sum = 0;
  for (let half = 0; half < axial.length; half++) {
    const gain =
      mesh.halves[half]! *
      ((segments.length > 1 ? segmentAt(segments, mesh.middleOf(half)) : segments[0]!).weight +
        behind[half]! * friction[half]!);
    if (half % 2 === 0) axial[half] = sum += atNodes[nodeOf(half)]!;
    sum += gain;
    if (half % 2 === 1) axial[half] = sum;
  }
  return axial;
}
