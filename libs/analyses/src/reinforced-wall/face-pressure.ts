import type { Combination } from '@berm/codes';
import { levelOf } from '@berm/drawing';
import {
  columnAlong,
  designAngle,
  effectiveStress,
  type GroundLoad,
  loadBetween,
  unitWeights,
} from '@berm/ground';
import { tanDegrees } from '@berm/numerics';
import { factorsOf } from '../retaining-wall/forces/thrust-plane.ts';
import type { BuiltBlock } from './prepare-block.ts';
import { sideAt } from './reinforced-block.ts';

/** K/Ka of stiff layers: at the top, and from this depth down (FHWA-NHI-10-024). */
const STIFF = { strips: 1.7, mats: 2.5, deep: 1.2, depth: 6 };
/** Ground that rises behind the face bears on it as the height that it has this share of the wall's height back. */
const BANK_AT = 0.35;

/** σ′v of the soil alone, at a point of the block. */
export function overburden(
  {
    tiling,
    rigid: {
      loaded: { site },
    },
  }: BuiltBlock,
  x: number,
  level: number,
  waterLevel = site.waterAt(x),
): number {
  const column = columnAlong(
    tiling,
    site.ground,
    [
      [x, site.sky],
      [x, level],
    ],
    waterLevel,
  );
  const lowest = column.strata.at(-1);
  return lowest ? effectiveStress(column, lowest, level) : 0;
}

/** What stands on facing blocks in front of the toe acts at the top of the face. */
function onFacing(
  {
    input: {
      options: { facing },
    },
    block,
  }: BuiltBlock,
  load: GroundLoad,
): GroundLoad[] {
  if (facing.kind !== 'blocks') return [];
  return loadBetween(load, -facing.width, block.toe[0]).map((part) => {
    if (part.kind === 'line') return { ...part, at: [0, Math.min(0, part.at[1])] };
    const total = ([start, end]: readonly [number, number]): number =>
      ((part.to - part.from) * (start + end)) / 2;
    return { kind: 'line', at: [0, 0], vertical: total(part.vertical), outward: total(part.outward) };
  });
}

/** The design pressure on the back of the face, under one combination. */
export class FacePressure {
  /** Design φ′ of the fill. Its cohesion is not counted. */
  readonly friction: number;
  readonly #built: BuiltBlock;
  readonly #combination: Combination;
  /** tan(45° − φ′/2). */
  readonly #lean: number;
  readonly #bank: number;
  readonly #loads: readonly { readonly load: GroundLoad; readonly factor: number }[];

  constructor(built: BuiltBlock, combination: Combination) {
    const { site } = built.rigid.loaded;
    this.friction = designAngle(built.fill.frictionAngle, combination.materials);
    this.#built = built;
    this.#combination = combination;
    this.#lean = tanDegrees(45 - this.friction / 2);
    this.#bank = overburden(built, BANK_AT * built.block.height, 0);
    this.#loads = site.groups.flatMap(({ loadCase, loads }) =>
      loads
        .flatMap((load) => [...onFacing(built, load), ...loadBetween(load, built.block.toe[0], Infinity)])
        .map((load) => ({ load, factor: factorsOf(combination, loadCase).unfavourable })),
    );
  }

  /** The x of the line of greatest tension, which rises from the toe, or from the foot of a higher tier if that lies further back. */
  activeEdge(level: number): number {
    const { block, input } = this.#built;
    const isExtensible = input.options.layers.stiffness === 'extensible';
    return block.face.reduce(
      (edge, [x, y]) => {
        const rise = level - y;
        if (rise < 0) return edge;
        return Math.max(edge, x + (isExtensible ? rise * this.#lean : Math.min(0.6 * rise, -0.3 * y)));
      },
      sideAt(block.face, level),
    );
  }

  coefficientAt(level: number): number {
    const { stiffness } = this.#built.input.options.layers;
    const ratio =
      stiffness === 'extensible'
        ? 1
        : STIFF[stiffness] + (STIFF.deep - STIFF[stiffness]) * Math.min(1, -level / STIFF.depth);
    return ratio * this.#lean ** 2;
  }

  /** The design σ′v, with the loads. */
  verticalAt(level: number): number {
    const { actions, kv } = this.#combination;
    const soil =
      actions.roles.earthVertical.unfavourable *
      (overburden(this.#built, 1e-4, level, this.#built.rigid.loaded.site.waterBehind) + this.#bank);
    return (
      (1 + kv) *
      this.#loads.reduce(
        (sum, { load, factor }) => sum + factor * Math.max(0, this.#spread(load, level)),
        soil,
      )
    );
  }

  /** With level loads, any water that the front does not balance, and the inertia of facing blocks. */
  at(level: number): number {
    const { site } = this.#built.rigid.loaded;
    const { facing } = this.#built.input.options;
    const { actions, kh } = this.#combination;
    const head = Math.max(0, site.waterBehind - Math.max(level, site.waterInFront));
    const pushed = this.#loads.reduce(
      (sum, { load, factor }) => sum + factor * Math.max(0, this.#push(load, level)),
      0,
    );
    const inertia = facing.kind === 'blocks' ? kh * facing.unitWeight * facing.width : 0;
    return (
      this.coefficientAt(level) * this.verticalAt(level) +
      pushed +
      actions.roles.water.unfavourable * site.ground.waterUnitWeight * head +
      inertia
    );
  }

  /** kh times the weight of the active zone, with the ground and the loads on it. */
  inertia(): number {
    const { kh } = this.#combination;
    if (kh === 0) return 0;
    const { block, layers, input, rigid } = this.#built;
    const { moist, saturated } = unitWeights(
      input.ground.materials[input.options.fill]!,
      input.ground.waterUnitWeight,
    );
    const soil = layers.reduce((sum, { top, bottom }) => {
      const middle = (top + bottom) / 2;
      const weight = middle < rigid.loaded.site.waterBehind ? saturated : moist;
      return sum + weight * (top - bottom) * (this.activeEdge(middle) - sideAt(block.face, middle));
    }, 0);
    const reach = this.activeEdge(0);
    const carried = this.#loads.flatMap(({ load, factor }) =>
      loadBetween(load, -Infinity, reach).map(
        (part) =>
          factor *
          (part.kind === 'line'
            ? part.vertical
            : ((part.to - part.from) * (part.vertical[0] + part.vertical[1])) / 2),
      ),
    );
    return kh * carried.reduce((sum, force) => sum + force, soil + this.#bank * reach);
  }

  /** A load spreads at 2 down to 1 across, and is cut off at the face. It counts once it reaches under the active zone. */
  #spread(load: GroundLoad, level: number): number {
    const [from, to] = load.kind === 'line' ? [load.at[0], load.at[0]] : [load.from, load.to];
    const depth = this.#levelOf(load) - level;
    if (depth <= 0 || from - depth / 2 > this.activeEdge(0)) return 0;
    const pressure = load.kind === 'line' ? 0 : Math.max(...load.vertical);
    if (to === Infinity) return pressure;
    const width =
      to + depth / 2 - Math.max(from - depth / 2, Math.min(from, sideAt(this.#built.block.face, level)));
    return (load.kind === 'line' ? load.vertical : pressure * (to - from)) / width;
  }

  /** A level load on the block fades to nothing at the depth where the active wedge from its far edge meets the face. */
  #push(load: GroundLoad, level: number): number {
    const [part] = loadBetween(load, -Infinity, this.#built.block.rear[0]![0]);
    if (!part) return 0;
    const [force, edge] =
      part.kind === 'line'
        ? [part.outward, part.at[0]]
        : [((part.to - part.from) * (part.outward[0] + part.outward[1])) / 2, part.to];
    const top = Math.min(0, this.#levelOf(part));
    const { block, layers } = this.#built;
    // It is never spread over less than the top layer's share of the face, or over more than the wall.
    const reach = Math.min(
      block.height + top,
      Math.max(edge / this.#lean, 2 * (layers[0]!.top - layers[0]!.bottom)),
    );
    return level > top || reach <= 0 ? 0 : ((2 * force) / reach) * Math.max(0, 1 - (top - level) / reach);
  }

  #levelOf(load: GroundLoad): number {
    return load.kind === 'line'
      ? load.at[1]
      : levelOf(this.#built.rigid.loaded.site.surface, load.from + 1e-6);
  }
}
