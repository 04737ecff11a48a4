import { cappedProfile, type Point } from '@berm/drawing';
import { JOIN_DISTANCE, type Section, surfaceOf, type Tiling } from '@berm/ground';
import { evenlySpaced } from '@berm/numerics';
import { exitGradients, nearestToPiping } from '../../finite-elements/seepage/exit-gradients.ts';
import type { SeepageInput } from '../../finite-elements/seepage/seepage-input.ts';
import { APART, headSamples, ofSeepage } from '../../finite-elements/seepage/seeping-ground.ts';
import { type SeepageSolution, solveSeepage } from '../../finite-elements/seepage/solve-seepage.ts';
import { ownId } from '../../own-id.ts';
import { Refusal } from '../../refusal.ts';
import type { EmbeddedInput } from '../embedded-input.ts';
import { dugTo, type EmbeddedSite, type Side, type SideName } from './embedded-site.ts';
import { StageGround } from './stage-ground.ts';

/** Heads on a face of the wall are read this far from it. Metres. */
const OFF_WALL = 2e-5;
/** Short of where the spoil of a dig is taken to end. */
const ABOVE_GROUND = 0.5;
const BLOCK_SAMPLES = 40;

/** Steady flow round the wall in one stage, by finite elements. Levels are above the head of the wall. */
export class FlowNet {
  readonly solution: SeepageSolution;

  readonly #waterLevels: Readonly<Record<SideName, number>>;

  constructor(solution: SeepageSolution, waterLevels: Readonly<Record<SideName, number>>) {
    this.solution = solution;
    this.#waterLevels = waterLevels;
  }

  /** Nothing above the water. */
  headBeside(side: SideName, level: number): number | undefined {
    return this.solution.headAt([side === 'behind' ? OFF_WALL : -OFF_WALL, level]);
  }

  /** Under a block of soil that stands against the front of the wall. */
  meanHeadUnder(level: number, width: number): number {
    const step = width / BLOCK_SAMPLES;
    const heads = evenlySpaced(step / 2, width - step / 2, BLOCK_SAMPLES).flatMap(
      (x) => this.solution.headAt([-x, level]) ?? [],
    );
    return heads.length > 0 ? heads.reduce((sum, head) => sum + head) / heads.length : level;
  }

  /** At one level, from the wall to a distance in front of it. */
  greatestHeadUnder(level: number, width: number): number {
    const heads = evenlySpaced(OFF_WALL, width, BLOCK_SAMPLES).map((x) => this.solution.headAt([-x, level]));
    return Math.max(...heads.map((head) => head ?? -Infinity));
  }

  /** For the slope engine. Samples up the dry face of the wall keep the higher water from spreading across it. */
  get headField(): NonNullable<Section['headField']> {
    const { x, y, frame } = this.solution.mesh;
    const { behind, front } = this.#waterLevels;
    const [lower, offset] = front < behind ? [front, -2 * APART] : [behind, 2 * APART];
    const levels = new Set(y.filter((level, node) => Math.abs(x[node]!) < OFF_WALL && level > lower + APART));
    const dry = [...levels].map((level) => [...frame.world(offset, level), frame.worldY(lower)]);
    return { model: 'scattered', samples: [...headSamples(this.solution), ...dry] };
  }

  /** Where the floor is nearest to piping. */
  get exit(): ReturnType<typeof nearestToPiping> {
    return nearestToPiping(exitGradients(this.solution).filter(({ at }) => at[0] < 0));
  }
}

/**
 * Solves the seepage analysis that a wall names once for each state of its ground: as dug, with the wall as a cut-off,
 * and with the water on each side held where the stage has it. A dig of given width is solved up to its middle, which
 * no water crosses.
 */
export class FlowNets {
  /** Called every few milliseconds while a net is solved. */
  pulse: (() => void) | undefined;
  readonly #input: EmbeddedInput;
  readonly #source: SeepageInput;
  readonly #site: EmbeddedSite;
  readonly #nets = new Map<string, FlowNet | undefined>();

  constructor(input: EmbeddedInput, source: SeepageInput, site: EmbeddedSite) {
    this.#input = input;
    this.#source = source;
    this.#site = site;
  }

  /** There is none if the water on either side is under the section. */
  between(behind: Side, front: Side): FlowNet | undefined {
    const key = `${behind.key} ${front.key}`;
    if (!this.#nets.has(key)) this.#nets.set(key, this.#solve(behind, front));
    return this.#nets.get(key);
  }

  #solve(behind: Side, front: Side): FlowNet | undefined {
    const site = this.#site;
    if (Math.min(behind.column.waterLevel, front.column.waterLevel) <= site.bottom) return undefined;
    const stage = new StageGround(this.#input, site, behind, front);
    const table = stage.steppedWaterTable(0)!;
    const dug = stage.tiling;
    // Soil above the water is dry, so it is left out, and the water table becomes a boundary.
    const top = surfaceOf(dug).reduce((most, [, y]) => Math.max(most, y), 0) + ABOVE_GROUND;
    const middle = -(this.#input.options.width ?? Infinity) / 2;
    const isNarrow = middle > dug.strips[0]!.left;
    const wet = rightOf(dugTo(dug, cappedProfile(table, [[0, top]])), middle);
    const world = (points: readonly Point[]): [number, number][] =>
      points.map(([x, y]) => [...dug.frame.world(x, y)]);
    const { ground, options } = this.#source;
    const cutOff = (x: number, bottom: number): SeepageInput['options']['cutOffs'][string] => ({
      points: world([
        [x, top],
        [x, bottom],
      ]),
      enabled: true,
    });
    const input: SeepageInput = {
      ground: {
        ...ground,
        section: {
          ...ground.section,
          waterTable: { points: world(table), enabled: true, seepageCorrection: false },
        },
      },
      options: {
        ...options,
        cutOffs: {
          ...options.cutOffs,
          [ownId('wall')]: cutOff(0, -this.#input.options.length!),
          ...(isNarrow && { [ownId('middle')]: cutOff(middle, wet.strips[0]!.levels.at(-1)!.left) }),
        },
      },
    };
    try {
      const solution = solveSeepage(input, wet, () => this.pulse?.(), true);
      return new FlowNet(solution, { behind: behind.column.waterLevel, front: front.column.waterLevel });
    } catch (failure) {
      throw failure instanceof Refusal ? new Refusal(ofSeepage(failure.reason)) : failure;
    }
  }
}

function rightOf({ frame, strips }: Tiling, x: number): Tiling {
  const kept = strips
    .filter(({ right }) => right > x + JOIN_DISTANCE)
    .map((strip) => {
      if (strip.left >= x) return strip;
      const share = (x - strip.left) / (strip.right - strip.left);
      const levels = strip.levels.map(({ left, right }) => ({ left: left + share * (right - left), right }));
      return { ...strip, left: x, levels };
    });
  return { frame, strips: kept };
}
