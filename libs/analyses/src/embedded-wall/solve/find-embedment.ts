import { brent } from '@berm/numerics';
import type { LimitMethod } from '../schema/embedded-schema.ts';
import type { NetLoad } from './net-load.ts';

/** Toes are tried this far apart, in metres, before the change to a stable one is refined. */
const SCAN_STEP = 0.1;
const BENDING_INTERVALS = 96;

/** The net pressure with the wall moving forward, and moving back, for a toe at a depth. */
export type PressuresFor = (toe: number) => { readonly forward: NetLoad; readonly backward: NetLoad };

export interface LimitProblem {
  readonly pressuresFor: PressuresFor;
  readonly floor: number;
  readonly deepest: number;
  readonly supportDepth: number | undefined;
  readonly stiffnessAt: (depth: number) => number;
}

/** The wall at the point of failure. */
export interface Equilibrium {
  readonly toe: number;
  /** The level force in the support. */
  readonly support: number;
  /** Towards the excavation, from the ground behind the toe. */
  readonly toeForce: number;
  /** In the full method: the length over which the pressure reverses, and its value at each end of that. */
  readonly reversal?: { readonly length: number; readonly from: number; readonly to: number };
  /** Of an equivalent beam. */
  readonly hinge?: number;
}

export type Fault = 'too-deep' | 'turns-backward';

export function findEmbedment(problem: LimitProblem, method: LimitMethod): Equilibrium | Fault {
  if (problem.supportDepth === undefined)
    return method.cantilever === 'full' ? fullCantilever(problem) : blum(problem);
  const free = freeEarth(problem);
  if (method.supported === 'free-earth' || typeof free === 'string') return free;
  return method.supported === 'fixed-earth'
    ? fixedEarth(problem, free.toe)
    : equivalentBeam(problem, free.toe);
}

/** The first depth at which something that is positive on a wall that fails comes down to nothing. It is `from` if that never fails. */
function firstStable(from: number, to: number, excess: (depth: number) => number): number | undefined {
  let [depth, before] = [from, excess(from)];
  // A little under the floor, water or weak soil may push harder than it did there.
  for (let ahead = from; before <= 0 && ahead < Math.min(to, 1.5 * from);) {
    ahead = Math.min(to, ahead + SCAN_STEP);
    if (excess(ahead) > 0) [depth, before] = [ahead, excess(ahead)];
  }
  if (before <= 0) return from;
  while (depth < to) {
    const next = Math.min(to, depth + SCAN_STEP);
    const after = excess(next);
    if (after <= 0) return brent(excess, depth, next, before, after, 1e-9);
    [depth, before] = [next, after];
  }
  return undefined;
}

function blum({ pressuresFor, floor, deepest }: LimitProblem): Equilibrium | Fault {
  const toe = firstStable(floor, deepest, (depth) => pressuresFor(depth).forward.moment(depth));
  return toe === undefined
    ? 'too-deep'
    : { toe, support: 0, toeForce: -pressuresFor(toe).forward.shear(toe) };
}

/** Over its last length the pressure runs straight to the reversed one at the toe, so that forces and moments both balance. */
function fullCantilever(problem: LimitProblem): Equilibrium | Fault {
  const { pressuresFor, floor, deepest } = problem;
  const simple = blum(problem);
  if (typeof simple === 'string' || simple.toeForce <= 0) return simple;
  const balanced = (toe: number): Required<Equilibrium>['reversal'] & { moment: number } => {
    const { forward, backward } = pressuresFor(toe);
    const to = backward.pressure(toe - 1e-9);
    const force = (length: number): number =>
      forward.shear(toe - length) + (length * (forward.pressure(toe - length) + to)) / 2;
    const longest = toe - floor - 1e-9;
    const [none, most] = [force(0), force(longest)];
    const length = none >= 0 ? 0 : most <= 0 ? longest : brent(force, 0, longest, none, most, 1e-10);
    // At a jump in the pressure, the straight line starts from whatever value balances the forces.
    const from = length > 0 ? (-2 * forward.shear(toe - length)) / length - to : to;
    const moment =
      forward.moment(toe - length) +
      length * forward.shear(toe - length) +
      (length ** 2 * (2 * from + to)) / 6;
    return { length, from, to, moment: most <= 0 && none < 0 ? Math.abs(moment) + 1 : moment };
  };
  const toe = firstStable(simple.toe, deepest, (depth) => balanced(depth).moment);
  return toe === undefined ? 'too-deep' : { toe, support: 0, toeForce: 0, reversal: balanced(toe) };
}

function freeEarth({ pressuresFor, floor, deepest, supportDepth }: LimitProblem): Equilibrium | Fault {
  const aboutSupport = (toe: number): number => {
    const { forward } = pressuresFor(toe);
    return forward.shear(toe) * (toe - supportDepth!) - forward.moment(toe);
  };
  const toe = firstStable(floor, deepest, aboutSupport);
  if (toe === undefined) return 'too-deep';
  return aboutSupport(toe) < -1e-3
    ? 'turns-backward'
    : { toe, support: pressuresFor(toe).forward.shear(toe), toeForce: 0 };
}

function propped(load: NetLoad, toe: number, support: number): Equilibrium {
  return { toe, support, toeForce: support - load.shear(toe) };
}

/** The toe has no moment, slope or movement, and the support does not move. */
function fixedEarth(
  { pressuresFor, deepest, supportDepth, stiffnessAt }: LimitProblem,
  shortest: number,
): Equilibrium | Fault {
  const forceFor = (toe: number): number => pressuresFor(toe).forward.moment(toe) / (toe - supportDepth!);
  const movement = (toe: number): number => {
    const [{ forward }, force, span] = [pressuresFor(toe), forceFor(toe), toe - supportDepth!];
    let sum = 0;
    for (let index = 1; index < BENDING_INTERVALS; index++) {
      const arm = (span * index) / BENDING_INTERVALS;
      sum +=
        ((index % 2 === 1 ? 4 : 2) * (force * arm - forward.moment(supportDepth! + arm)) * arm) /
        stiffnessAt(supportDepth! + arm);
    }
    return sum;
  };
  const toe = firstStable(shortest, deepest, movement);
  return toe === undefined ? 'too-deep' : propped(pressuresFor(toe).forward, toe, forceFor(toe));
}

/** A hinge where the net pressure turns makes two beams. */
function equivalentBeam(
  { pressuresFor, floor, deepest, supportDepth }: LimitProblem,
  shortest: number,
): Equilibrium | Fault {
  const upperBeam = (toe: number): { hinge: number; force: number } => {
    const { forward } = pressuresFor(toe);
    const hinge = zeroPressure(forward, floor, toe);
    return { hinge, force: forward.moment(hinge) / (hinge - supportDepth!) };
  };
  const toe = firstStable(
    shortest,
    deepest,
    (depth) => pressuresFor(depth).forward.moment(depth) - upperBeam(depth).force * (depth - supportDepth!),
  );
  if (toe === undefined) return 'too-deep';
  const { hinge, force } = upperBeam(toe);
  return { ...propped(pressuresFor(toe).forward, toe, force), hinge };
}

/** The first depth under the floor at which the net pressure resists. */
export function zeroPressure(load: NetLoad, floor: number, toe: number): number {
  const edges = [floor, ...load.depths.filter((depth) => depth > floor + 1e-6 && depth < toe), toe];
  for (let index = 1; index < edges.length; index++) {
    const [from, to] = [edges[index - 1]!, edges[index]!];
    const [upper, lower] = [load.pressure(from + 1e-9), load.pressure(to - 1e-9)];
    if (upper <= 0) return from;
    if (lower <= 0) return from + ((to - from) * upper) / (upper - lower);
  }
  return toe;
}
