import { cappedProfile, type Point, type Profile, stretchOf } from '@berm/drawing';
import { overlayTiling, type Tiling } from '@berm/ground';
import { ownId } from '../../overall-stability.ts';
import type { BuiltWall } from '../prepare-embedded.ts';
import type { StageState } from '../stages/stage-states.ts';
import type { Side } from './embedded-site.ts';

/** The water table steps from one side's level to the other's within this many metres behind the wall. */
const STEP = 0.01;

/** The whole section as one stage leaves it, in the wall's frame. */
export class StageGround {
  readonly #wall: BuiltWall;
  readonly #behind: Side;
  readonly #front: Side;

  constructor(wall: BuiltWall, state: StageState) {
    this.#wall = wall;
    this.#behind = wall.loader.site.behind(state);
    this.#front = wall.loader.site.front(state);
  }

  get surface(): Profile {
    return [...inFrame(this.#front).reverse(), ...inFrame(this.#behind)];
  }

  /** All that lies over the ground, on each side that has been dug. */
  get spoil(): Point[][] {
    const { natural } = this.#wall.loader.site;
    const sky = [...natural.behind, ...natural.front].reduce((highest, [, y]) => Math.max(highest, y), 0) + 1;
    return [this.#behind, this.#front]
      .filter(({ name, surface }) => surface !== natural[name])
      .map(inFrame)
      .map((line) => [...line, [line.at(-1)![0], sky], [0, sky]]);
  }

  get tiling(): Tiling {
    const { behind } = this.#wall.loader.site.tilings;
    return this.spoil.reduce((tiling, polygon) => overlayTiling(tiling, { polygon }, ownId('void')), behind);
  }

  /** As it is drawn, but level on a side where the stage raises it, and cut off where the stage lowers it. */
  get waterTable(): Profile | undefined {
    const {
      input: { ground },
      loader: { site },
    } = this.#wall;
    const [behind, front] = [this.#behind, this.#front];
    if (Math.max(behind.column.waterLevel, front.column.waterLevel) === -Infinity) return undefined;
    const drawn = (ground.section.waterTable?.points ?? [])
      .map((point) => site.tilings.behind.frame.local(point))
      .sort((a, b) => a[0] - b[0]);
    const along = ({ name, column }: Side, from: number, to: number): Profile => {
      const [level, atWall] = [Math.max(column.waterLevel, site.bottom - 1), site.drawnWaterBy(name)];
      const flat: Profile = [
        [from, level],
        [to, level],
      ];
      if (drawn.length === 0 || level > atWall + 1e-6) return flat;
      return level < atWall - 1e-6
        ? cappedProfile(stretchOf(drawn, from, to), flat)
        : stretchOf(drawn, from, to);
    };
    return [...along(front, -front.surface.at(-1)![0], 0), ...along(behind, STEP, behind.surface.at(-1)![0])];
  }
}

function inFrame({ name, surface }: Side): Point[] {
  return surface.map(([x, y]) => [name === 'behind' ? x : -x, y]);
}
