import type { Point } from '@berm/drawing';
import { type Column, columnAlong, type Stratum } from '../column/strata.ts';
import type { Edge, Strip, Tiling } from '../geometry/tiling.ts';
import { stripsBetween } from '../geometry/within-tiling.ts';
import type { Ground } from '../resolve-ground.ts';

/** The ground is read as far as this many heights behind the plane. */
const REACH = 4;
/** Soil that rises less than this above the foot of the plane is under it. */
const SEATING = 1e-3;

/** A straight boundary, by its level at x = 0. */
export interface Boundary {
  readonly level: number;
  readonly slope: number;
}

/** One soil across a bay. Its stratum is as it would be under water, and a gap has none. */
export interface BayLayer {
  readonly top: Boundary;
  readonly bottom: Boundary;
  readonly stratum: Stratum | undefined;
}

/** An upright strip of ground in which every boundary is straight, and none crosses the water. */
export interface Bay {
  readonly left: number;
  readonly right: number;
  /** From the top down. */
  readonly layers: readonly BayLayer[];
}

/** All the soils behind a plane that a wedge from it can cross, in a frame whose x runs into them. */
export class LayeredGround {
  readonly materials: ReadonlySet<string>;
  /** Whether every vertical meets the same soils at the same levels. */
  readonly isLevel: boolean;
  readonly #tiling: Tiling;
  readonly #ground: Ground;
  readonly #waterLevel: number;
  readonly #foot: Point;
  readonly #height: number;
  readonly #span: readonly [number, number];
  #bays: Bay[] | undefined;

  constructor(tiling: Tiling, ground: Ground, [top, foot]: readonly [Point, Point], waterLevel: number) {
    this.#tiling = tiling;
    this.#ground = ground;
    this.#waterLevel = waterLevel;
    this.#foot = foot;
    this.#height = top[1] - foot[1];
    this.#span = [Math.min(top[0], foot[0]), Math.max(top[0], foot[0]) + REACH * this.#height];

    const materials = new Set<string>();
    const logs = new Set<string>();
    for (const strip of stripsBetween(tiling, top[0] + SEATING, this.#span[1])) {
      const sides = [Math.max(strip.left, top[0]), Math.min(strip.right, this.#span[1])];
      const above = this.#aboveFoot(strip, sides);
      for (const { material } of above) materials.add(material);
      for (const x of sides)
        logs.add(
          above
            .map(
              ({ material, bottom }) => `${material} ${Math.max(0, levelOn(bottom, x) - foot[1]).toFixed(3)}`,
            )
            .join(),
        );
    }
    this.materials = materials;
    this.isLevel = logs.size <= 1;
  }

  /** From the plane outward, with the strengths that `design` gives. */
  bays(design: (column: Column) => Column): Bay[] {
    this.#bays ??= stripsBetween(this.#tiling, ...this.#span).flatMap((strip) => this.#baysIn(strip));
    const { waterUnitWeight } = this.#ground;
    return this.#bays.map((bay) => ({
      ...bay,
      layers: bay.layers.map((layer) => ({
        ...layer,
        stratum:
          layer.stratum &&
          design({ strata: [layer.stratum], waterLevel: Infinity, waterUnitWeight }).strata[0],
      })),
    }));
  }

  #aboveFoot(
    strip: Strip,
    sides: readonly number[],
  ): { material: string; top: Boundary; bottom: Boundary }[] {
    const boundaries = strip.levels.map((edge) => boundaryOf(strip, edge));
    return strip.materials
      .map((material, index) => ({ material, top: boundaries[index]!, bottom: boundaries[index + 1]! }))
      .filter(({ top }) => sides.some((x) => levelOn(top, x) > this.#foot[1] + SEATING));
  }

  #baysIn(strip: Strip): Bay[] {
    const [left, right] = [Math.max(strip.left, this.#span[0]), Math.min(strip.right, this.#span[1])];
    if (right - left < 1e-9) return [];
    const soils = this.#aboveFoot(strip, [left, right]);
    const cuts = soils.map(({ top }) => (this.#waterLevel - top.level) / top.slope);
    // An su that grows with depth is read in the middle of each bay, so they are kept narrow.
    const isGraded = soils.some(({ material }) => {
      const strength = this.#ground.materials[material]?.strength;
      return strength?.model === 'undrained' && strength.gradient !== 0;
    });
    for (let x = left + this.#height / 2; isGraded && x < right; x += this.#height / 2) cuts.push(x);
    const sides = [left, ...cuts.filter((x) => x > left && x < right).sort((a, b) => a - b), right];
    return sides.slice(1).map((end, index) => ({
      left: sides[index]!,
      right: end,
      layers: soils.flatMap((soil) => this.#layersOf(soil, (sides[index]! + end) / 2)),
    }));
  }

  /** The steps of a graded soil keep their shares of its thickness across the bay. */
  #layersOf(
    { material, top, bottom }: { material: string; top: Boundary; bottom: Boundary },
    x: number,
  ): BayLayer[] {
    const [upper, lower] = [levelOn(top, x), levelOn(bottom, x)];
    if (!this.#ground.materials[material]) return [{ top, bottom, stratum: undefined }];
    const through = (level: number): Boundary => {
      const slope = top.slope + ((bottom.slope - top.slope) * (upper - level)) / (upper - lower);
      return { level: level - slope * x, slope };
    };
    const line: [Point, Point] = [
      [x, upper],
      [x, lower],
    ];
    return columnAlong(this.#tiling, this.#ground, line, Infinity).strata.map((stratum, index, all) => ({
      top: index === 0 ? top : through(stratum.top),
      bottom: index === all.length - 1 ? bottom : through(stratum.bottom),
      stratum,
    }));
  }
}

export function levelOn({ level, slope }: Boundary, x: number): number {
  return level + slope * x;
}

export function layerAt({ layers }: Bay, x: number, y: number): BayLayer | undefined {
  const layer = layers.find(({ bottom }) => levelOn(bottom, x) <= y);
  return layer && levelOn(layer.top, x) > y ? layer : undefined;
}

function boundaryOf({ left, right }: Strip, edge: Edge): Boundary {
  const slope = (edge.right - edge.left) / (right - left);
  return { level: edge.left - slope * left, slope };
}
