import type { LoadStage } from '../engine/slice-engine.ts';
import type { LoadSet, Slices } from '../engine/slices.ts';

/** Down, towards the crest, and anticlockwise about the middle of the base. */
export interface SliceLoad {
  vertical: number;
  horizontal: number;
  moment: number;
}

export type SliceLoads = Readonly<Record<LoadStage, SliceLoad>>;

/** The engine keeps only the sum of the loads on a slice. This notes what each kind of load added to it. */
export class LoadRecorder {
  readonly #slices: Slices;
  readonly #parts: SliceLoads[] = [];
  readonly #sums: SliceLoad[] = [];

  constructor(slices: Slices) {
    this.#slices = slices;
  }

  record(stage: LoadStage): void {
    const { count, loads } = this.#slices;
    for (let i = 0; i < count; i++) {
      const parts = (this.#parts[i] ??= noLoads());
      const sum = (this.#sums[i] ??= noLoad());
      parts[stage].vertical += loads.vertical[i]! - sum.vertical;
      parts[stage].horizontal += loads.horizontal[i]! - sum.horizontal;
      parts[stage].moment += loads.moment[i]! - sum.moment;
      this.#sums[i] = loadOn(loads, i);
    }
  }

  /** Call it once the slices are solved, with k = 1/F. Solving adds the loads whose multiple was sought. */
  finish(k: number): readonly SliceLoads[] {
    this.record('loads');
    for (const [i, { supports }] of this.#parts.entries()) {
      const passive = loadOn(this.#slices.passive, i);
      supports.vertical += k * passive.vertical;
      supports.horizontal += k * passive.horizontal;
      supports.moment += k * passive.moment;
    }
    return this.#parts;
  }
}

function loadOn({ vertical, horizontal, moment }: LoadSet, slice: number): SliceLoad {
  return { vertical: vertical[slice]!, horizontal: horizontal[slice]!, moment: moment[slice]! };
}

function noLoad(): SliceLoad {
  return { vertical: 0, horizontal: 0, moment: 0 };
}

function noLoads(): SliceLoads {
  return {
    weight: noLoad(),
    earthquake: noLoad(),
    pond: noLoad(),
    crack: noLoad(),
    loads: noLoad(),
    supports: noLoad(),
  };
}
