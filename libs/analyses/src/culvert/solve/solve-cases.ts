import type { Progress } from '@berm/analysis';
import { FrameLoading, type FrameSpring, movementOf } from '@berm/structures';
import { slidingResistance } from '../checks/sliding.ts';
import type { DesignCase } from '../loads/design-cases.ts';
import type { BuiltCulvert } from '../prepare-culvert.ts';
import { EndForces } from './end-forces.ts';

/** The reactions must balance the loads to this share of them. */
const BALANCE = 1e-6;
/** Loads on a free frame count as balanced to this share, since they are typed to a few figures. */
const TYPED_BALANCE = 1e-3;
/** A frame that moves this share of its size has run away. */
const RUNAWAY = 0.5;
const PROGRESS_EVERY = 16;

export interface Solution {
  readonly motion: Float64Array;
  /** N, V and M at both ends of each element. N is positive in compression, and M with the inner face in tension. */
  readonly forces: Float64Array;
  /** On each soil spring. */
  readonly pressures: Float64Array;
  /** What each footing pushes on the ground with towards +x, and what each support puts on the frame. */
  readonly grips: readonly number[];
  readonly reactions: readonly number[];
  /** The resultant of the loads. */
  readonly applied: readonly [number, number, number];
}

export type Fault = 'floats' | 'overturns' | 'mechanism' | 'unbalanced' | 'unconverged';

export type SolvedCase = DesignCase & Solution;
export type FailedCase = DesignCase & { readonly fault: Fault };

/** Springs that cannot pull make the frame non-linear, so each case is solved by itself, with its loads factored. */
export function solveCases(
  culvert: BuiltCulvert,
  progress?: Progress,
): { solved: SolvedCase[]; failed: FailedCase[] } {
  const solver = new CaseSolver(culvert);
  const known = new Map<string, Solution | Fault>();
  const [solved, failed]: [SolvedCase[], FailedCase[]] = [[], []];
  culvert.cases.forEach((designCase, index) => {
    if (index % PROGRESS_EVERY === 0) progress?.((0.7 * index) / culvert.cases.length);
    const grip = solver.gripIn(designCase);
    const key = `${grip} ${designCase.key}`;
    const found = known.get(key) ?? solver.solve(designCase, grip);
    known.set(key, found);
    if (typeof found === 'string') failed.push({ ...designCase, fault: found });
    else solved.push({ ...designCase, ...found });
  });
  return { solved, failed };
}

/** All the loads of a case together, in a loading that is new or may be overwritten. */
export function loadingOf(
  { frame }: BuiltCulvert,
  { terms }: DesignCase,
  loading = new FrameLoading(frame.mesh.nodes, frame.elements),
): FrameLoading {
  loading.nodal.fill(0);
  loading.held.fill(0);
  for (const [action, factor] of terms) loading.add(action.loading, factor);
  return loading;
}

class CaseSolver {
  readonly #culvert: BuiltCulvert;
  readonly #ends: EndForces;
  readonly #loading: FrameLoading;
  readonly #buried: readonly FrameSpring[];
  readonly #bare: readonly FrameSpring[];
  readonly #swaysBare: boolean;

  constructor(culvert: BuiltCulvert) {
    const { frame } = culvert;
    this.#culvert = culvert;
    this.#ends = new EndForces(frame);
    this.#loading = new FrameLoading(frame.mesh.nodes, frame.elements);
    this.#buried = [...frame.springs(true), ...frame.datum];
    this.#bare = [...frame.springs(false), ...frame.datum];
    this.#swaysBare = frame.sways(false);
  }

  /** The most that the base takes before it slips on to the springs beside it. With none there, it is only checked. */
  gripIn(designCase: DesignCase): number {
    const { frame, geometry } = this.#culvert;
    if (geometry.footings.length !== 1 || !designCase.arrangement.isBackfilled) return Infinity;
    let [x, y] = [0, 0];
    for (const [{ force }, factor] of designCase.terms)
      [x, y] = [x + factor * force[0], y + factor * force[1]];
    if (Math.abs(x) < 1e-6 || !frame.grips[0] || !frame.soil.some(({ side }) => side && side.sign * x > 0))
      return Infinity;
    const { left, right } = geometry.footings[0]!;
    return slidingResistance(this.#culvert, designCase.combination, 0, Math.max(0, -y), right - left).design;
  }

  solve(designCase: DesignCase, grip: number): Solution | Fault {
    const { frame, geometry } = this.#culvert;
    const { isBackfilled } = designCase.arrangement;
    if (!isBackfilled && this.#swaysBare) return 'mechanism';
    const springs = isBackfilled ? this.#buried : this.#bare;
    for (const { spring, side, length } of frame.soil) {
      spring.force = 0;
      if (!side) spring.stiffness = designCase.modulus * length;
    }
    for (const spring of frame.grips) if (spring) [spring.least, spring.most] = [-grip, grip];

    const loading = loadingOf(this.#culvert, designCase, this.#loading);
    const applied = loading.resultant();
    const size = Math.max(geometry.width, geometry.height);
    let scale = 1e-3;
    for (let index = 0; index < loading.nodal.length; index++) scale += Math.abs(loading.nodal[index]!);
    const isHeldDown = frame.supports.some(({ way }) => way === 'y') || frame.soil.every(({ side }) => side);
    const isLifted = !isHeldDown && applied[1] > BALANCE * scale;
    if (isLifted) return 'floats';

    let motion = frame.solver.solve(loading.nodal, springs);
    const isBalanced = (): boolean =>
      this.#imbalance(applied, springs, size) <= BALANCE * (scale + sizeOf(frame.supports));
    if (motion && !isBalanced()) motion = this.#refine(loading, springs, motion);
    if (!motion || hasRunAway(motion, RUNAWAY * size)) return this.#swaysBare ? 'mechanism' : 'overturns';
    if (!isBalanced()) return 'unconverged';
    const isCarried = ({ force, direction }: FrameSpring): boolean =>
      Math.abs(force) > TYPED_BALANCE * scale * (direction[2] ? size : 1);
    if (frame.datum.some(isCarried)) return 'unbalanced';

    const pressures = new Float64Array(frame.soil.length);
    frame.soil.forEach(({ spring, length }, index) => (pressures[index] = spring.force / length));
    return {
      motion,
      forces: this.#ends.of(motion, loading, pressures),
      pressures,
      grips: frame.grips.map((spring) => spring?.force ?? 0),
      reactions: frame.supports.map(({ spring }) => -spring.force),
      applied,
    };
  }

  /** Solves again from a motion that is nearly right, for when stiff supports have swamped the tolerance. */
  #refine(
    loading: FrameLoading,
    springs: readonly FrameSpring[],
    motion: Float64Array,
  ): Float64Array | undefined {
    const starts = springs.map(({ start }) => start);
    for (const spring of springs) spring.start += spring.stiffness * movementOf(spring, motion);
    const refined = this.#culvert.frame.solver.solve(loading.nodal, springs, motion);
    springs.forEach((spring, index) => (spring.start = starts[index]!));
    return refined;
  }

  #imbalance([x, y, moment]: Solution['applied'], springs: readonly FrameSpring[], size: number): number {
    const { nodes } = this.#culvert.frame.mesh;
    for (const { node, direction, force } of springs) {
      x -= force * direction[0];
      y -= force * direction[1];
      moment -= force * (direction[2] + nodes[node]![0] * direction[1] - nodes[node]![1] * direction[0]);
    }
    return Math.max(Math.abs(x), Math.abs(y), Math.abs(moment) / size);
  }
}

/** An imposed movement loads a frame through its supports. */
function sizeOf(supports: BuiltCulvert['frame']['supports']): number {
  return supports.reduce(
    (sum, { spring }) => sum + Math.abs(spring.force) + 1e-7 * Math.abs(spring.start),
    0,
  );
}

function hasRunAway(motion: Float64Array, limit: number): boolean {
  for (let index = 0; index < motion.length; index += 3)
    if (!(Math.abs(motion[index]!) < limit && Math.abs(motion[index + 1]!) < limit)) return true;
  return false;
}
