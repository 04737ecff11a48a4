import type { Cut } from './end-forces.ts';
import type { SolvedCase } from './solve-cases.ts';

/** The greatest and least of every force at every cut, each with the case that gives it and so with its companions. */
export class Envelope {
  readonly cases: readonly SolvedCase[];
  readonly high: Float64Array;
  readonly low: Float64Array;
  readonly #highIn: Int32Array;
  readonly #lowIn: Int32Array;

  /** There must be a case. Of those that agree but for rounding, the first is named. */
  constructor(cases: readonly SolvedCase[]) {
    const [high, low] = [cases[0]!.forces.slice(), cases[0]!.forces.slice()];
    const [highIn, lowIn] = [new Int32Array(high.length), new Int32Array(high.length)];
    cases.forEach(({ forces }, place) => {
      for (let index = 0; index < forces.length; index++) {
        const force = forces[index]!;
        if (force > high[index]! + 1e-7) {
          high[index] = force;
          highIn[index] = place;
        } else if (force < low[index]! - 1e-7) {
          low[index] = force;
          lowIn[index] = place;
        }
      }
    });
    this.cases = cases;
    [this.high, this.low, this.#highIn, this.#lowIn] = [high, low, highIn, lowIn];
  }

  /** The cut, among some, at which a force is greatest or least. `force` is its place among the three. */
  extreme(cuts: readonly Cut[], force: number, way: 1 | -1): { cut: Cut; value: number; solved: SolvedCase } {
    const [values, places] = way === 1 ? [this.high, this.#highIn] : [this.low, this.#lowIn];
    const cut = cuts.reduce((best, each) =>
      way * (values[each.offset + force]! - values[best.offset + force]!) > 1e-7 ? each : best,
    );
    return { cut, value: values[cut.offset + force]!, solved: this.cases[places[cut.offset + force]!]! };
  }
}
