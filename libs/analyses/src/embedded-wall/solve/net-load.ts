import { type Diagram, pressureIn } from '@berm/ground';
import { intervalOf } from '@berm/numerics';
import type { PointLoad } from '../ground/stage-loads.ts';

/** A pressure that is linear between breaks, with forces at some of them, and its exact shear and moment from the head down. */
export class NetLoad {
  readonly depths: Float64Array;
  /** Just below each break. */
  readonly #pressures: Float64Array;
  readonly #gradients: Float64Array;
  readonly #shears: Float64Array;
  readonly #moments: Float64Array;

  constructor(diagram: Diagram, points: readonly PointLoad[], reach: number) {
    const breaks = [
      0,
      reach,
      ...diagram.flatMap(({ top, bottom }) => [-top, -bottom]),
      ...points.map(({ depth }) => depth),
    ];
    const depths = (this.depths = Float64Array.from(
      new Set(breaks.filter((depth) => depth >= 0 && depth <= reach).map((depth) => depth + 0)),
    ).sort());
    [this.#pressures, this.#gradients, this.#shears, this.#moments] = [0, 1, 2, 3].map(
      () => new Float64Array(depths.length),
    ) as [Float64Array, Float64Array, Float64Array, Float64Array];
    for (const piece of diagram) {
      if (piece.bottom >= 0 || -piece.top >= reach) continue;
      for (
        let index = intervalOf(depths, -piece.top);
        index < depths.length - 1 && depths[index]! < -piece.bottom;
        index++
      ) {
        if (depths[index]! < -piece.top) continue;
        this.#pressures[index]! += pressureIn(piece, -depths[index]!);
        this.#gradients[index]! += (piece.atBottom - piece.atTop) / (piece.top - piece.bottom);
      }
    }
    depths.forEach((depth, index) => {
      const here = points.filter((point) => point.depth === depth);
      this.#shears[index] = here.reduce(
        (sum, { outward }) => sum + outward,
        index > 0 ? this.#shearIn(index - 1, depth) : 0,
      );
      this.#moments[index] = here.reduce(
        (sum, { moment }) => sum + moment,
        index > 0 ? this.#momentIn(index - 1, depth) : 0,
      );
    });
  }

  pressure(depth: number): number {
    const index = intervalOf(this.depths, depth);
    return this.#pressures[index]! + this.#gradients[index]! * (depth - this.depths[index]!);
  }

  shear(depth: number): number {
    return this.#shearIn(intervalOf(this.depths, depth), depth);
  }

  moment(depth: number): number {
    return this.#momentIn(intervalOf(this.depths, depth), depth);
  }

  #shearIn(index: number, depth: number): number {
    const run = depth - this.depths[index]!;
    return this.#shears[index]! + run * (this.#pressures[index]! + (run * this.#gradients[index]!) / 2);
  }

  #momentIn(index: number, depth: number): number {
    const run = depth - this.depths[index]!;
    return (
      this.#moments[index]! +
      run * (this.#shears[index]! + run * (this.#pressures[index]! / 2 + (run * this.#gradients[index]!) / 6))
    );
  }
}
