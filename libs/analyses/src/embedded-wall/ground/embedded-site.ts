import { cappedProfile, levelOf, type Point, type Profile as GroundLine, stretchOf } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import {
  type Column,
  columnAlong,
  type GroundLoad,
  groundLoads,
  LayeredGround,
  type Load,
  overlayTiling,
  Profile,
  reframeTiling,
  stripsBetween,
  surfaceOf,
  type Tiling,
  whenUndrained,
} from '@berm/ground';
import { ownId } from '../../own-id.ts';
import type { EmbeddedInput } from '../embedded-input.ts';
import type { StageState } from '../stages/stage-states.ts';
import { afterDigging } from './loads-behind.ts';

/** Just to one side of the wall. */
const HAIR = 1e-5;

export type SideName = 'behind' | 'front';

/** The ground on one side of the wall in one stage, in a frame whose x runs away from the wall. */
export interface Side {
  readonly name: SideName;
  /** Two sides with the same key are the same. */
  readonly key: string;
  readonly surface: GroundLine;
  /** Against the wall, from the ground to the bottom of the section. */
  readonly column: Column;
  readonly loads: readonly { readonly loadCase: string | undefined; readonly load: GroundLoad }[];
  columnAt(x: number): Column;
  soilsBeyond(plane: readonly [Point, Point]): LayeredGround;
}

/** The ground round an embedded wall, as each stage leaves it. Levels are above the head. */
export class EmbeddedSite {
  readonly tilings: Readonly<Record<SideName, Tiling>>;
  readonly natural: Readonly<Record<SideName, GroundLine>>;
  /** The level of the bottom of the section under the wall. */
  readonly bottom: number;
  readonly #input: EmbeddedInput;
  readonly #water: Profile | undefined;
  readonly #sides = new Map<string, Side>();

  /** `tiling` is in the wall's frame, and reaches to both sides of it. */
  constructor(input: EmbeddedInput, tiling: Tiling) {
    const { frame } = tiling;
    const table = input.ground.section.waterTable;
    const front = reframeTiling(tiling, frame.withSign(frame.sign > 0 ? -1 : 1));
    const beyondWall = (side: Tiling): GroundLine => {
      const surface = surfaceOf(side);
      const [first, ...rest] = stretchOf(surface, HAIR, surface.at(-1)![0]);
      return [[0, first![1]], ...rest];
    };
    this.tilings = { behind: tiling, front };
    this.natural = { behind: beyondWall(tiling), front: beyondWall(front) };
    this.#input = input;
    this.#water = table && Profile.inFrame(table.points, frame);
    this.bottom = Math.max(
      ...[tiling, front].map(
        (side) =>
          this.#columnAt(side, HAIR, levelOf(surfaceOf(side), HAIR), -Infinity).strata.at(-1)?.bottom ?? 0,
      ),
    );
  }

  /** The water table as it is drawn, at an x of the wall's frame; −Infinity where there is none. */
  drawnWaterAt(x: number): number {
    return this.#water?.at(x) ?? -Infinity;
  }

  /** A table that is drawn to fall through the wall is read a little way off. */
  drawnWaterBy(name: SideName): number {
    return name === 'behind'
      ? Math.max(this.drawnWaterAt(HAIR), this.drawnWaterAt(0.5))
      : Math.min(this.drawnWaterAt(-HAIR), this.drawnWaterAt(-0.5));
  }

  behind({ cutBehind, waterBehind }: StageState): Side {
    return this.#side(
      'behind',
      cutBehind?.map(([x, depth]): Point => [x!, -depth!]),
      waterBehind === undefined ? this.drawnWaterBy('behind') : -waterBehind,
    );
  }

  /** `overDig` lowers the ground, and any water that is pumped down with it. */
  front({ dig, berm, waterInFront }: StageState, overDig = 0): Side {
    const { inFront, belowDig } = this.#input.options.water;
    const floor = dig === undefined ? Infinity : -dig - overDig;
    const cap =
      dig === undefined ? undefined : (berm ?? [[0, 0]]).map(([x, height]): Point => [x!, floor + height!]);
    const drawn = this.drawnWaterBy('front');
    const usual = inFront === 'pumped' ? Math.min(drawn, floor - belowDig) : drawn;
    const typed =
      waterInFront &&
      -waterInFront.depth -
        (waterInFront.depth >= (dig ?? 0) ? Math.max(0, overDig - waterInFront.depth + (dig ?? 0)) : 0);
    return this.#side(
      'front',
      cap,
      typed === undefined ? usual : waterInFront!.isExact ? typed : Math.min(usual, typed),
    );
  }

  /** The section's loads, once the ground in front has this surface. */
  loadsOver(front: GroundLine): Readonly<Record<string, Load>> {
    const { loads } = this.#input.ground.section;
    if (
      front[0]![1] > this.natural.front[0]![1] - HAIR &&
      front.at(-1)![1] > this.natural.front.at(-1)![1] - HAIR
    )
      return loads;
    const { frame } = this.tilings.behind;
    return Object.fromEntries(sortedEntries(loads).map(([id, load]) => [id, afterDigging(load, frame)]));
  }

  #side(name: SideName, cap: GroundLine | undefined, waterLevel: number): Side {
    const key = `${name} ${cap?.join()} ${waterLevel}`;
    const known = this.#sides.get(key);
    if (known) return known;
    const tiling = this.tilings[name];
    const surface = cap ? cappedProfile(this.natural[name], cap) : this.natural[name];
    const end = surface.at(-1)![0];
    const columnAt = (x: number): Column =>
      x < end
        ? this.#columnAt(tiling, x, levelOf(surface, x), waterLevel)
        : { strata: [], waterLevel, waterUnitWeight: 0 };
    const standing = name === 'front' ? this.loadsOver(surface) : this.#input.ground.section.loads;
    const loads = sortedEntries(standing).flatMap(([, load]) =>
      groundLoads(load, tiling.frame, surface)
        .filter((each) => each.kind === 'strip' || each.at[0] > 0 || (each.at[0] === 0 && name === 'behind'))
        .map((each) => ({ loadCase: load.loadCase, load: each })),
    );
    const side = {
      name,
      key,
      surface,
      column: this.#columnAt(tiling, HAIR, surface[0]![1], waterLevel),
      loads,
      columnAt,
      soilsBeyond: (plane: readonly [Point, Point]) =>
        new LayeredGround(cap ? dugTo(tiling, surface) : tiling, this.#input.ground, plane, waterLevel),
    };
    this.#sides.set(key, side);
    return side;
  }

  #columnAt(tiling: Tiling, x: number, top: number, waterLevel: number): Column {
    const lowest = Math.min(
      ...stripsBetween(tiling, x, x).flatMap(({ levels }) => [levels.at(-1)!.left, levels.at(-1)!.right]),
      top,
    );
    const column = columnAlong(
      tiling,
      this.#input.ground,
      [
        [x, top],
        [x, lowest - 1],
      ],
      waterLevel,
    );
    return this.#input.options.pressure.isShortTerm
      ? { ...column, strata: column.strata.map(whenUndrained) }
      : column;
  }
}

/** All that lies over a line of ground, which starts or ends at the wall. */
export function spoilOver(tiling: Tiling, line: GroundLine): Point[] {
  const sky = surfaceOf(tiling).reduce((highest, [, y]) => Math.max(highest, y), 0) + 1;
  return [...line, [line.at(-1)![0], sky], [line[0]![0], sky]];
}

export function dugTo(tiling: Tiling, line: GroundLine): Tiling {
  return overlayTiling(tiling, { polygon: spoilOver(tiling, line) }, ownId('void'));
}
