import { type Diagram, pressureIn } from '@berm/ground';
import { intervalOf } from '@berm/numerics';

/** Nodes any closer would make the stiffness ill-conditioned. */
const CLOSEST = 0.01;

/** The wall's elements. Each has two halves, upper then lower, which hand their pressures to their own nodes. */
export class Mesh {
  readonly depths: Float64Array;
  /** The depths at which the halves meet, and their lengths. */
  readonly edges: Float64Array;
  readonly halves: Float64Array;
  /** For each half, the depth of its middle and of its node. */
  readonly middles: Float64Array;
  readonly nodeDepths: Float64Array;
  readonly #samples = new WeakMap<Diagram, Float64Array>();

  /** Of two `breaks` that nearly coincide, the earlier in the list is kept. */
  constructor(length: number, longest: number, breaks: readonly number[]) {
    const kept = [0, length];
    for (const depth of new Set(breaks))
      if (depth > 0 && depth < length && kept.every((other) => Math.abs(other - depth) >= CLOSEST))
        kept.push(depth);
    kept.sort((a, b) => a - b);
    const depths = kept.slice(1).flatMap((to, index) => {
      const from = kept[index]!;
      const count = Math.ceil((to - from) / longest - 1e-6);
      return Array.from({ length: count }, (_, step) => from + ((to - from) * step) / count);
    });
    this.depths = Float64Array.from([...depths, length]);
    this.edges = new Float64Array(2 * depths.length + 1).map(
      (_, edge) => (this.depths[edge >> 1]! + this.depths[(edge + 1) >> 1]!) / 2,
    );
    this.halves = this.edges.slice(1).map((to, half) => to - this.edges[half]!);
    this.middles = this.halves.map((_, half) => this.middleOf(half));
    this.nodeDepths = this.halves.map((_, half) => this.depths[nodeOf(half)]!);
  }

  nodeAt(depth: number): number {
    const above = intervalOf(this.depths, depth);
    return depth - this.depths[above]! <= this.depths[above + 1]! - depth ? above : above + 1;
  }

  middleOf(half: number): number {
    return (this.edges[half]! + this.edges[half + 1]!) / 2;
  }

  /** A value for each half. It is several times quicker than a typed array's own `map`. */
  each(valueOn: (half: number) => number): Float64Array {
    const values = new Float64Array(this.halves.length);
    for (let half = 0; half < values.length; half++) values[half] = valueOn(half);
    return values;
  }

  /** The mean of a diagram over each half, so that its force is kept exactly. Do not change what it gives. */
  sample(diagram: Diagram): Float64Array {
    const known = this.#samples.get(diagram);
    if (known) return known;
    const { edges, halves } = this;
    const means = new Float64Array(halves.length);
    for (const piece of diagram) {
      for (
        let half = intervalOf(edges, -piece.top);
        half < halves.length && edges[half]! < -piece.bottom;
        half++
      ) {
        const from = Math.max(edges[half]!, -piece.top);
        const to = Math.min(edges[half + 1]!, -piece.bottom);
        if (to > from) means[half]! += (pressureIn(piece, -(from + to) / 2) * (to - from)) / halves[half]!;
      }
    }
    this.#samples.set(diagram, means);
    return means;
  }
}

/** The node that takes the pressure on a half. */
export function nodeOf(half: number): number {
  return (half + 1) >> 1;
}
