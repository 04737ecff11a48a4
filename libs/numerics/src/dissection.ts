/** A symmetric matrix that is a sum of small dense ones, each of which has a place in the plane. */
export interface ElementPattern {
  readonly size: number;
  /** The unknowns of each element. A negative one is left out of the matrix. */
  readonly unknowns: readonly ArrayLike<number>[];
  /** The x and y of each element in turn. */
  readonly centres: ArrayLike<number>;
}

/** One step of elimination. It takes either some elements, or what its two children leave. */
export interface Front {
  readonly elements: readonly number[];
  readonly children: readonly Front[];
  /** Those that it eliminates come first. */
  readonly unknowns: Int32Array;
  readonly pivots: number;
}

const LEAF_ELEMENTS = 4;
const DIRECTIONS = [0, 1, 2, 3].map((turn) => (turn * Math.PI) / 4);
/** The smaller part of a cut holds at least this share of the elements. */
const LEAST_SHARE = 0.3;

/**
 * A fill-reducing order by nested dissection (George 1973): the elements are cut in two along the straight line that
 * crosses fewest unknowns, and those unknowns are eliminated after both parts. Children come before their parent.
 */
export function dissect(pattern: ElementPattern): Front[] {
  const { size, unknowns } = pattern;
  const holders = new Int32Array(size);
  for (const own of unknowns) for (let i = 0; i < own.length; i++) if (own[i]! >= 0) holders[own[i]!]!++;
  const cutter = new Cutter(pattern);
  const fronts: Front[] = [];

  const held = new Int32Array(size);

  /** Gives the front, and for each unknown that it leaves, how many of its elements hold that unknown. */
  function frontOf(elements: readonly number[]): { front: Front; counts: number[] } {
    const parts = elements.length > LEAF_ELEMENTS ? cutter.cut(elements).map(frontOf) : [];
    const own = parts.length > 0 ? [] : elements;
    const met: number[] = [];
    const hold = (unknown: number, count: number): void => {
      if (unknown < 0) return;
      if (held[unknown] === 0) met.push(unknown);
      held[unknown]! += count;
    };
    for (const { front, counts } of parts)
      counts.forEach((count, i) => hold(front.unknowns[front.pivots + i]!, count));
    for (const element of own)
      for (let i = 0; i < unknowns[element]!.length; i++) hold(unknowns[element]![i]!, 1);

    const complete = met.filter((unknown) => held[unknown] === holders[unknown]);
    const left = met.filter((unknown) => held[unknown] !== holders[unknown]);
    const counts = left.map((unknown) => held[unknown]!);
    for (const unknown of met) held[unknown] = 0;
    const children = parts.map((part) => part.front);
    const front = {
      elements: own,
      children,
      unknowns: new Int32Array(complete.concat(left)),
      pivots: complete.length,
    };
    fronts.push(front);
    return { front, counts };
  }

  frontOf(unknowns.map((_, element) => element));
  return fronts;
}

class Cutter {
  readonly #pattern: ElementPattern;
  readonly #along: Float64Array;
  readonly #lastHolder: Int32Array;
  readonly #sweepOf: Int32Array;
  #sweep = 0;

  constructor(pattern: ElementPattern) {
    this.#pattern = pattern;
    this.#along = new Float64Array(pattern.unknowns.length);
    this.#lastHolder = new Int32Array(pattern.size);
    this.#sweepOf = new Int32Array(pattern.size);
  }

  cut(elements: readonly number[]): number[][] {
    const { centres } = this.#pattern;
    const along = this.#along;
    const count = elements.length;
    let best = { cost: Infinity, order: elements, at: count >> 1 };
    for (const angle of DIRECTIONS) {
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      for (const each of elements) along[each] = cos * centres[2 * each]! + sin * centres[2 * each + 1]!;
      const order = elements.toSorted((a, b) => along[a]! - along[b]!);
      const changes = this.#crossingChanges(order);
      for (let at = 1, crossed = 0; at <= (1 - LEAST_SHARE) * count; at++) {
        crossed += changes[at]!;
        const cost = crossed / (at * (count - at));
        if (at >= LEAST_SHARE * count && cost < best.cost) best = { cost, order, at };
      }
    }
    return [best.order.slice(0, best.at), best.order.slice(best.at)];
  }

  /** How many more unknowns a cut before each element crosses than the cut before that. */
  #crossingChanges(order: readonly number[]): number[] {
    const changes = new Array<number>(order.length + 1).fill(0);
    const sweep = ++this.#sweep;
    for (let place = 0; place < order.length; place++) {
      const own = this.#pattern.unknowns[order[place]!]!;
      for (let i = 0; i < own.length; i++) {
        const unknown = own[i]!;
        if (unknown < 0) continue;
        if (this.#sweepOf[unknown] === sweep) {
          changes[this.#lastHolder[unknown]! + 1]!++;
          changes[place + 1]!--;
        }
        this.#sweepOf[unknown] = sweep;
        this.#lastHolder[unknown] = place;
      }
    }
    return changes;
  }
}
