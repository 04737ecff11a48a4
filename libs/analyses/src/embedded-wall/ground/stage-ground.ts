import { cappedProfile, type Point, type Profile, stretchOf } from '@berm/drawing';
import type { Tiling } from '@berm/ground';
import type { EmbeddedInput } from '../embedded-input.ts';
import type { StageState } from '../stages/stage-states.ts';
import { dugTo, type EmbeddedSite, type Side, spoilOver } from './embedded-site.ts';

/** The water table steps from one side's level to the other's within this many metres behind the wall. */
const STEP = 0.01;

/** The whole section as one stage leaves it, in the wall's frame. */
export class StageGround {
  readonly #input: EmbeddedInput;
  readonly #site: EmbeddedSite;
  readonly #behind: Side;
  readonly #front: Side;

  constructor(input: EmbeddedInput, site: EmbeddedSite, behind: Side, front: Side) {
    this.#input = input;
    this.#site = site;
    this.#behind = behind;
    this.#front = front;
  }

  static in(
    { input, loader: { site } }: { input: EmbeddedInput; loader: { site: EmbeddedSite } },
    state: StageState,
  ): StageGround {
    return new StageGround(input, site, site.behind(state), site.front(state));
  }

  get surface(): Profile {
    return [...inFrame(this.#front).reverse(), ...inFrame(this.#behind)];
  }

  /** All that lies over the ground, on each side that has been dug. */
  get spoil(): Point[][] {
    return this.#dugLines().map((line) => spoilOver(this.#site.tilings.behind, line));
  }

  get tiling(): Tiling {
    return this.#dugLines().reduce(dugTo, this.#site.tilings.behind);
  }

  /** As it is drawn, but level on a side where the stage raises it, and cut off where the stage lowers it. */
  get waterTable(): Profile | undefined {
    return this.steppedWaterTable(STEP);
  }

  /** The same, stepping from one side's level to the other's over a given width behind the wall. */
  steppedWaterTable(width: number): Profile | undefined {
    const [{ ground }, site] = [this.#input, this.#site];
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
    return [
      ...along(front, -front.surface.at(-1)![0], 0),
      ...along(behind, width, behind.surface.at(-1)![0]),
    ];
  }

  #dugLines(): Point[][] {
    const { natural } = this.#site;
    return [this.#behind, this.#front].filter(({ name, surface }) => surface !== natural[name]).map(inFrame);
  }
}

function inFrame({ name, surface }: Side): Point[] {
  return surface.map(([x, y]) => [name === 'behind' ? x : -x, y]);
}
