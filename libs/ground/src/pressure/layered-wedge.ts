import type { Point } from '@berm/drawing';
import { DEGREE } from '@berm/numerics';
import type { Column, Stratum } from '../column/strata.ts';
import { porePressure, totalStress } from '../column/stresses.ts';
import { type GroundLoad, loadBetween } from './ground-loads.ts';
import { type Diagram, type Piece, thrustOf } from './pressure-diagram.ts';

/** The ground is cut into upright slices, each so much wider than the last, out to this many heights. */
const SLICES = { first: 0.02, growth: 1.06, reach: 3 };
/** A path's angle is this many degrees, plus half the friction angle of the soil that it is in. */
const ANGLES = { least: 4, most: 64, step: 4, refinements: 4 };
const LEVELS = 8;
/** The slices give a thrust to about this share. */
const ROUGHNESS = 0.01;

interface Slice {
  readonly from: number;
  readonly to: number;
  readonly column: Column;
}

export interface LayeredLoading {
  readonly loads: readonly GroundLoad[];
  readonly kh: number;
  readonly kv: number;
  /** δ + β of the forces between slices, in degrees, in a soil. */
  readonly leanIn: (stratum: Stratum) => number;
}

/**
 * Wedges through ground whose soils differ, with the strength of each soil that their bases cross. A base bends at each
 * boundary as Rankine's does. They set a floor to a thrust that was found from the soils against the plane alone.
 */
export class LayeredWedge {
  /** Whether the soils have more than one strength, and whether they lie in level layers. */
  readonly isMixed: boolean;
  readonly isLevel: boolean;
  readonly #top: Point;
  readonly #foot: Point;
  readonly #slices: Slice[] = [];

  /** `columnAt` gives the ground from its surface down, with design strengths. It has no strata past the section's end. */
  constructor(top: Point, foot: Point, columnAt: (x: number) => Column) {
    const height = top[1] - foot[1];
    this.#top = top;
    this.#foot = foot;
    for (
      let from = Math.min(top[0], foot[0]), width = SLICES.first * height;
      from < foot[0] + SLICES.reach * height;
      width *= SLICES.growth
    ) {
      const column = columnAt(from + width / 2);
      if (column.strata.length === 0) break;
      this.#slices.push({ from, to: (from += width), column });
    }
    const strengthOf = ({ behaviour, friction, cohesion }: Stratum): string =>
      `${behaviour} ${friction} ${cohesion}`;
    const within = this.#slices.map(({ column }) =>
      column.strata.filter((stratum) => stratum.top > foot[1] + 1e-3),
    );
    const patternOf = (strata: readonly Stratum[]): string =>
      strata
        .flatMap((stratum, index) =>
          index > 0 && strengthOf(stratum) === strengthOf(strata[index - 1]!)
            ? []
            : `${index && stratum.top.toFixed(3)} ${strengthOf(stratum)}`,
        )
        .join();
    this.isMixed = new Set(within.flat().map(strengthOf)).size > 1;
    this.isLevel = new Set(within.map(patternOf)).size <= 1;
  }

  /** The level pressure to add to a diagram of soil and water together, so that no wedge pushes harder above any level. */
  shortfall(diagram: Diagram, loading: LayeredLoading): Piece[] {
    const step = (this.#top[1] - this.#foot[1]) / LEVELS;
    const onSlices = this.#slices.map(({ from, to }) => forcesOn(loading.loads, from, to));
    const pieces: Piece[] = [];
    let added = 0;
    for (let index = 1; index <= LEVELS; index++) {
      const bottom = this.#top[1] - index * step;
      const lacking =
        (1 - ROUGHNESS) * this.#thrustAbove(bottom, loading, onSlices) -
        thrustOf(diagram, Infinity, bottom).horizontal -
        added;
      if (lacking <= 1e-6) continue;
      pieces.push({
        top: bottom + step,
        bottom,
        atTop: lacking / step,
        atBottom: lacking / step,
        tangent: 0,
      });
      added += lacking;
    }
    return pieces;
  }

  #thrustAbove(level: number, loading: LayeredLoading, onSlices: readonly Forces[]): number {
    let [best, greatest] = [ANGLES.least, -Infinity];
    const attempt = (angle: number): void => {
      const thrust = this.#along(level, angle, loading, onSlices);
      if (thrust > greatest) [best, greatest] = [angle, thrust];
    };
    for (let angle = ANGLES.least; angle <= ANGLES.most; angle += ANGLES.step) attempt(angle);
    for (let count = 1, step = ANGLES.step / 2; count <= ANGLES.refinements; count++, step /= 2)
      for (const angle of [best - step, best + step]) attempt(angle);
    return greatest;
  }

  /** The level thrust of one wedge, with its water. It may end at a crack wherever that makes it greater. */
  #along(
    level: number,
    angle: number,
    { kh, kv, leanIn }: LayeredLoading,
    onSlices: readonly Forces[],
  ): number {
    const [topX, topY] = this.#top;
    const start = topX + ((this.#foot[0] - topX) * (topY - level)) / (topY - this.#foot[1]);
    let [x, y, thrust, greatest] = [start, level + 1e-6, 0, 0];
    for (const [index, { from, to, column }] of this.#slices.entries()) {
      while (x < to - 1e-9) {
        // A base is judged where it crosses the middle of its slice, so that one can run just under a dipping boundary.
        const ahead = Math.max(0, (from + to) / 2 - x) * Math.tan(angle * DEGREE);
        const own =
          column.strata.find((stratum) => stratum.bottom <= y + ahead && stratum.top > y + ahead) ??
          column.strata.find((stratum) => stratum.bottom <= y && stratum.top > y);
        if (!own || own.behaviour === 'rock') return greatest;
        const [phi, lean] = [own.friction * DEGREE, leanIn(own) * DEGREE];
        const rho = Math.min(85, angle + own.friction / 2) * DEGREE;
        const divisor = Math.cos(rho - phi - lean);
        if (divisor < 0.05) return greatest;
        const width = Math.min(to - x, (own.top - y) / Math.tan(rho) + 1e-6);
        const rise = width * Math.tan(rho);
        const middle = y + rise / 2;
        const pore = own.behaviour === 'drained' ? porePressure(column, own, middle) : 0;
        const share = width / (to - from);
        // The soil between a leaning plane and the vertical is added to the first slice, or taken off it.
        const between = x === start ? (start - topX) / 2 : 0;
        const weight =
          totalStress(column, middle) * width +
          (totalStress(column, y) - pore) * between +
          share * onSlices[index]!.vertical;
        const driving =
          (weight - pore * width) * (1 + kv) * Math.sin(rho - phi) +
          (kh * weight + share * onSlices[index]!.outward) * Math.cos(rho - phi);
        thrust +=
          ((driving - (own.cohesion * width * Math.cos(phi)) / Math.cos(rho)) * Math.cos(lean)) / divisor +
          pore * rise;
        x += width;
        y += rise;
        if (x >= topX) greatest = Math.max(greatest, thrust);
      }
    }
    return greatest;
  }
}

interface Forces {
  readonly vertical: number;
  readonly outward: number;
}

function forcesOn(loads: readonly GroundLoad[], from: number, to: number): Forces {
  let [vertical, outward] = [0, 0];
  for (const load of loads.flatMap((each) => loadBetween(each, from, to))) {
    const half = load.kind === 'strip' ? (load.to - load.from) / 2 : 0;
    vertical += load.kind === 'line' ? load.vertical : half * (load.vertical[0] + load.vertical[1]);
    outward += load.kind === 'line' ? load.outward : half * (load.outward[0] + load.outward[1]);
  }
  return { vertical, outward };
}
