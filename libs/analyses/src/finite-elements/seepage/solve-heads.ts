import { clamp, SparseLdl } from '@berm/numerics';
import { CENTROID, mapElements, nodesOf, pointIn } from '../mesh/mesh.ts';
import type { Conditions } from './boundary-conditions.ts';
import type { FlowCells } from './flow-cells.ts';
import { Sills } from './sills.ts';

/** The flow that may be left out of balance at the nodes, as a share of the discharge. */
const TOLERANCE = 1e-4;
const USUAL_ITERATIONS = 15;
/** Less flow than the greatest permeability passes under this head is rounding. Metres. */
const NOISE = 1e-10;

/**
 * In the matrix alone, a head under a sill counts by a share that falls at each iteration. With the least share this is
 * Newton's method. More is slower and steadier, so each attempt is made only if the last did not settle.
 */
const LEAST_DAMPING = 1e-7;
const ATTEMPTS = [
  { damping: LEAST_DAMPING, fall: 1, iterations: 40 },
  { damping: 0.3, fall: 0.8, iterations: 110 },
  { damping: 0.5, fall: 0.93, iterations: 260 },
];

export interface Heads {
  /** Levels in the mesh's frame. In dry soil they are a little under the node. */
  readonly heads: Float64Array;
  /** The heads that drive the flow, at each corner of each cell. */
  readonly cornerHeads: Float64Array;
  /** What enters the ground at each node. */
  readonly inflows: Float64Array;
  /** 1 where water leaves through a seepage face or a drain. */
  readonly seeps: Uint8Array;
  readonly discharge: number;
  readonly imbalance: number;
}

/**
 * Solves div(k·grad h) = 0 under a free surface, on a fixed mesh, starting from saturated ground. Each iteration also
 * frees the seeping nodes that would feed the ground, and lets those under pressure seep. It gives the best that it reached.
 */
export function solveHeads(
  cells: FlowCells,
  conditions: Conditions,
  report: (share: number) => void,
): Heads & { iterations: number } {
  const equations = new FlowEquations(cells, conditions);
  let best: Heads | undefined;
  let iterations = 0;
  const pulse = (): void => report(iterations / (iterations + USUAL_ITERATIONS));
  for (const attempt of ATTEMPTS) {
    let now = equations.saturated();
    for (let [count, step] = [0, 1]; count < attempt.iterations; count++, iterations++) {
      pulse();
      const next = equations.improved(
        now,
        Math.max(LEAST_DAMPING, attempt.damping * attempt.fall ** count),
        step,
        pulse,
      );
      if (!next) break;
      if (next.imbalance < TOLERANCE) return { ...next, iterations: iterations + 1 };
      if (!best || next.imbalance < best.imbalance) best = next;
      // Full steps can swing to and fro between two sets of wet cells for ever.
      step = count > 4 && next.stray >= now.stray ? Math.max(0.1, step / 2) : Math.min(1, step * 1.5);
      now = next;
    }
  }
  return { ...(best ?? { ...equations.saturated(), imbalance: Infinity }), iterations };
}

interface Iterate extends Heads {
  /** The flow that each free node lacks, and the sum of their sizes. */
  readonly wanting: Float64Array;
  readonly stray: number;
}

class FlowEquations {
  readonly #cells: FlowCells;
  readonly #conditions: Conditions;
  readonly #solver: SparseLdl;
  readonly #sills: Sills;
  readonly #noise: number;
  /** No solution has a head as high as this. */
  readonly #ceiling: number;

  constructor(cells: FlowCells, conditions: Conditions) {
    const { mesh } = cells;
    const unknowns = mapElements(mesh, (element) => nodesOf(mesh, element));
    const centres = mapElements(mesh, (element) => pointIn(mesh, element, CENTROID)).flat();
    const isPumpedIn = conditions.inflow.some((flow, node) => flow > 0 && !conditions.maySeep[node]);
    const levels = mesh.y.map((y, node) => (conditions.head[node]! > y ? conditions.head[node]! : y)).sort();
    this.#cells = cells;
    this.#conditions = conditions;
    this.#solver = new SparseLdl({ size: mesh.nodeCount, unknowns, centres }, false);
    this.#sills = new Sills(cells, conditions);
    this.#noise = NOISE * cells.permeabilities.reduce((most, { xx, yy }) => Math.max(most, xx, yy), 0);
    this.#ceiling = isPumpedIn ? Infinity : levels.at(-1)! + 0.1 * (levels.at(-1)! - levels[0]!);
  }

  saturated(): Iterate {
    const { head, maySeep } = this.#conditions;
    return this.#balance(
      new Float64Array(head.length).fill(head.find((level) => !Number.isNaN(level)) ?? 0),
      maySeep,
      true,
    );
  }

  /** Nothing if the matrix is singular. */
  improved(now: Iterate, damping: number, step: number, pulse: () => void): Iterate | undefined {
    const cells = this.#cells;
    const { mesh, nodes } = cells;
    const follows = now.cornerHeads.map((head, corner) => (head === now.heads[nodes[corner]!] ? 1 : damping));
    const isSolvable = this.#solver.factorise((element, matrix) => {
      cells.matrixOf(element, follows, matrix);
      for (let i = 0; i < 6; i++)
        if (this.#isFixed(mesh.nodes[6 * element + i]!, now.seeps)) isolate(matrix, i);
    }, pulse);
    if (!isSolvable) return undefined;
    const rises = now.wanting.slice();
    this.#solver.solve(rises);
    const heads = now.heads.map((head, node) =>
      clamp(head + step * rises[node]!, this.#sills.leastHeads[node]!, this.#ceiling),
    );

    const next = this.#balance(heads, now.seeps, false);
    const { maySeep, inflow } = this.#conditions;
    const seeps = now.seeps.map((seep, node) =>
      Number(
        maySeep[node] && (seep ? next.inflows[node]! <= inflow[node]! : heads[node]! > mesh.y[node]! + 1e-9),
      ),
    );
    return seeps.every((seep, node) => seep === now.seeps[node]) ? next : this.#balance(heads, seeps, false);
  }

  #balance(free: Float64Array, seeps: Uint8Array, isSaturated: boolean): Iterate {
    const { head, inflow } = this.#conditions;
    const { y } = this.#cells.mesh;
    const heads = free.map((level, node) =>
      seeps[node] ? y[node]! : Number.isNaN(head[node]) ? level : head[node]!,
    );
    const cornerHeads = this.#sills.cornerHeads(heads, isSaturated);
    const inflows = this.#cells.inflows(cornerHeads);
    const wanting = new Float64Array(heads.length);
    let [entering, stray] = [0, 0];
    for (let node = 0; node < heads.length; node++) {
      if (!this.#isFixed(node, seeps)) wanting[node] = inflow[node]! - inflows[node]!;
      entering += Math.max(inflows[node]! + wanting[node]!, 0);
      stray += Math.abs(wanting[node]!);
    }
    const discharge = entering > this.#noise ? entering : 0;
    const imbalance = stray <= this.#noise ? 0 : stray / (discharge || this.#noise);
    return { heads, cornerHeads, inflows, seeps, wanting, stray, discharge, imbalance };
  }

  #isFixed(node: number, seeps: Uint8Array): boolean {
    return seeps[node] === 1 || !Number.isNaN(this.#conditions.head[node]);
  }
}

/** Leaves a node whose head is known with an equation of its own. */
function isolate(matrix: Float64Array, node: number): void {
  for (let other = 0; other < 6; other++)
    matrix[6 * node + other] = matrix[6 * other + node] = Number(other === node);
}
