import type { NoValue, Reading } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import { brent } from '@berm/numerics';

/** How closely the edge of a stretch with no value is sought, in case the target lies just short of it. */
const EDGE_HALVINGS = 10;
/** Shares of the range of the input, and of the size of the result. The latter allows for the noise of a search. */
const TOLERANCE = { input: 1e-8, result: 2e-3 };

/** Finds where a result reaches a target. It brackets first, since the result need be neither monotonic nor everywhere defined. */
export class TargetSearch {
  /** The first reason for which a run gave no value. */
  reason: NoValue | undefined;
  /** Whether the result was seen to jump across the target without taking it. */
  hasJumped = false;
  readonly #read: (input: number) => Reading;
  readonly #target: number;
  readonly #grain: number;
  readonly #known = new Map<number, number>();

  /** `grain` is the least step that the result takes, if it moves in steps. */
  constructor(read: (input: number) => Reading, target: number, grain = 0) {
    this.#grain = grain;
    this.#read = read;
    this.#target = target;
  }

  /** Every input tried, in order, with its result or NaN. */
  get tried(): Point[] {
    return [...this.#known].sort(([a], [b]) => a - b);
  }

  resultAt(input: number): number {
    if (!this.#known.has(input)) {
      const reading = this.#read(input);
      if (typeof reading !== 'number') this.reason ??= reading;
      this.#known.set(input, typeof reading === 'number' ? reading : NaN);
    }
    return this.#known.get(input)!;
  }

  /** The answers from the first to the last of some rising inputs, found as they are asked for. */
  *answers(inputs: readonly number[]): Generator<number, undefined> {
    for (const [index, input] of inputs.entries()) {
      const answer = index > 0 ? this.#between(inputs[index - 1]!, input) : undefined;
      if (answer !== undefined) yield answer;
      if (this.#missAt(input) === 0) yield input;
    }
  }

  #missAt(input: number): number {
    return this.resultAt(input) - this.#target;
  }

  #between(from: number, to: number): number | undefined {
    const [first, last] = [this.#missAt(from), this.#missAt(to)];
    if (Number.isNaN(first) !== Number.isNaN(last))
      return Number.isNaN(last) ? this.#beforeEdge(from, to) : this.#beforeEdge(to, from);
    if (!(first * last < 0)) return undefined;
    const root = brent(
      (input) => this.#missAt(input),
      from,
      to,
      first,
      last,
      TOLERANCE.input * Math.abs(to - from),
    );
    if (Number.isNaN(root)) return undefined;
    if (
      Math.abs(this.#missAt(root)) <=
      this.#grain + TOLERANCE.result * (Math.abs(this.#target) || Math.abs(last - first))
    )
      return root;
    this.hasJumped = true;
    return undefined;
  }

  #beforeEdge(solved: number, unsolved: number): number | undefined {
    let [inside, outside] = [solved, unsolved];
    for (let count = 0; count < EDGE_HALVINGS; count++) {
      const middle = (inside + outside) / 2;
      const miss = this.#missAt(middle);
      if (miss === 0) return middle;
      if (miss * this.#missAt(inside) < 0) return this.#between(inside, middle);
      if (Number.isNaN(miss)) outside = middle;
      else inside = middle;
    }
    return undefined;
  }
}
