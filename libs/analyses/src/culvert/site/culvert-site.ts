import { levelOf, type Point, stretchOf } from '@berm/drawing';
import {
  type Column,
  columnAlong,
  mirrorTiling,
  Profile,
  stripsBetween,
  surfaceOf,
  type Tiling,
} from '@berm/ground';
import { atanDegrees } from '@berm/numerics';
import { type BearingSoil, bearingSoils, strataUnder } from '../../retaining-wall/site/foundation.ts';
import { HAIR } from '../../retaining-wall/site/wall-site.ts';
import type { CulvertInput } from '../culvert-input.ts';
import type { CulvertGeometry } from '../geometry/culvert-geometry.ts';

/** Ground that stands lower than this against a wall, or over a roof, is none. */
export const LEAST_SOIL = 0.01;
/** Falling ground is looked for this many widths out. */
const SLOPE_REACH = 3;

/** The ground beside one wall, in a frame whose x runs away from the culvert. */
export interface Side {
  readonly name: 'left' | 'right';
  /** The sign of x, in the culvert's frame, on this side. */
  readonly sign: 1 | -1;
  readonly tiling: Tiling;
  /** From the wall outward. */
  readonly ground: readonly Point[];
  /** Of the soil against the wall. It is 0 where there is none. */
  readonly level: number;
  readonly water: number;
  /** From the ground down to the underside. */
  readonly plane: readonly [Point, Point];
  readonly column: Column;
  /** The steepest fall of the ground, in degrees. */
  readonly fall: number;
}

/** The ground as it is drawn, about the middle of the underside. The culvert takes the place of the soil within it. */
export class CulvertSite {
  readonly tiling: Tiling;
  readonly surface: readonly Point[];
  readonly sides: readonly [Side, Side];
  /** Over the middle of the roof. It is negative if the culvert stands out of the ground. */
  readonly cover: number;
  /** For each footing. */
  readonly soilsUnder: readonly (readonly BearingSoil[])[];
  readonly hasWater: boolean;
  readonly #input: CulvertInput;
  readonly #water: Profile | undefined;
  readonly #sky: number;
  readonly #columns = new Map<string, Column>();

  constructor(input: CulvertInput, tiling: Tiling, geometry: CulvertGeometry) {
    const table = input.ground.section.waterTable;
    this.#input = input;
    this.#water = table && Profile.inFrame(table.points, tiling.frame);
    this.tiling = tiling;
    this.surface = surfaceOf(tiling);
    this.#sky = this.surface.reduce((highest, [, y]) => Math.max(highest, y), geometry.height) + 1;
    this.cover = levelOf(this.surface, 0) - geometry.height;
    this.sides = [this.#side('left', geometry), this.#side('right', geometry)];
    this.hasWater = [this.waterAt(0), ...this.sides.map(({ water }) => water)].some((level) => level > 0);
    this.soilsUnder = geometry.footings.map(({ left, right }) =>
      bearingSoils(
        [left + HAIR, (left + right) / 2, right - HAIR].map((x) => strataUnder(this.columnAt(x), 0)),
        right - left,
      ),
    );
  }

  /** −Infinity where there is none. */
  waterAt(x: number): number {
    return this.#water?.at(x) ?? -Infinity;
  }

  porePressureAt([x, y]: Point): number {
    return this.#input.ground.waterUnitWeight * Math.max(0, this.waterAt(x) - y);
  }

  /** From the ground to the bottom of the section. */
  columnAt(x: number, isWet = true): Column {
    const key = `${x} ${isWet}`;
    let column = this.#columns.get(key);
    if (!column) {
      const beds = stripsBetween(this.tiling, x, x).map(({ levels }) => levels.at(-1)!);
      const bottom = Math.min(0, ...beds.flatMap(({ left, right }) => [left, right])) - 1;
      const line: [Point, Point] = [
        [x, this.#sky],
        [x, bottom],
      ];
      column = columnAlong(this.tiling, this.#input.ground, line, isWet ? this.waterAt(x) : -Infinity);
      this.#columns.set(key, column);
    }
    return column;
  }

  #side(name: Side['name'], { width }: CulvertGeometry): Side {
    const { ground, options } = this.#input;
    const sign = name === 'left' ? -1 : 1;
    const tiling = sign === 1 ? this.tiling : mirrorTiling(this.tiling);
    const surface = surfaceOf(tiling);
    const x = width / 2;
    const drawn = levelOf(surface, x + HAIR);
    const level = ['both', name].includes(options.earth.filled) && drawn > LEAST_SOIL ? drawn : 0;
    const water = this.waterAt(sign * (x + HAIR));
    const plane: Side['plane'] = [
      [x, level],
      [x, 0],
    ];
    const outward = stretchOf(surface, x + HAIR, surface.at(-1)![0]).slice(1);
    const near = stretchOf(surface, x + HAIR, x + SLOPE_REACH * width).slice(1);
    const from = level > 0 ? level : Math.min(0, drawn);
    return {
      name,
      sign,
      tiling,
      ground: [plane[0], ...outward],
      level,
      water,
      plane,
      column: columnAlong(tiling, ground, plane, water),
      fall: atanDegrees(near.reduce((steepest, [at, y]) => Math.max(steepest, (from - y) / (at - x)), 0)),
    };
  }
}
