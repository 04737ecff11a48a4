import type { NoValue } from '@berm/analysis';
import { distance, type Point, signedArea } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import { brent, DEGREE } from '@berm/numerics';
import { isUnsolved, type Solved } from '../block-engine.ts';
import { jointStrength, rockUnitWeight } from '../joint-strength.ts';
import { impossible, NOT_DRIVEN } from '../outcomes.ts';
import type { RockInput } from '../rock-input.ts';
import type { BlocksDefinition } from '../schema/blocks-schema.ts';
import { headArea, RockFace, WaterLine } from '../section/rock-face.ts';
import { type BlockShapes, blockShapes } from './block-shapes.ts';

export type BlocksInput = RockInput<BlocksDefinition>;

const FACTORS = { least: 1e-3, most: 1000, step: 1.25 };
const RIGHT_ANGLE = Math.PI / 2;

/** One of the planes, from its lower end to its upper. */
export interface Joint {
  readonly from: Point;
  readonly to: Point;
  /** From +x, in radians. */
  readonly angle: number;
  readonly length: number;
  readonly heads: readonly Point[];
  readonly water: number;
  /** Cohesion times length. */
  readonly bond: number;
  /** tan φ. */
  readonly friction: number;
}

export interface LoadedBlocks {
  readonly face: RockFace;
  readonly shapes: BlockShapes;
  readonly waterLine: WaterLine | undefined;
  readonly back: Joint;
  readonly base: Joint;
  readonly divider: Joint;
  /** The open stretch from the heel up to the foot, where the planes do not all meet. */
  readonly gap: Joint;
  readonly upperWeight: number;
  readonly lowerWeight: number;
  /** The sum of weight, earthquake, water and applied forces on each block. */
  readonly upperLoad: Point;
  readonly lowerLoad: Point;
}

/** The forces with the upper block at its limit. */
export interface Balance {
  readonly backReaction: number;
  /** Below 0, the upper block stands by itself, and puts nothing on the lower. */
  readonly dividerReaction: number;
  /** All that acts on the lower block, but for its base's strength and reaction. */
  readonly onLower: Point;
  readonly driving: number;
  readonly normal: number;
  readonly resisting: number;
}

export interface TwoBlocks extends Solved, LoadedBlocks {
  /** At full strength. */
  readonly balance: Balance;
}

const NOT_ACTIVE = impossible(
  'not-active',
  'This is no two-block case: friction holds the upper block on the back plane or the divider.',
);
const UPPER_LIFTS = impossible(
  'upper-block-lifts',
  'This is no two-block case: the upper block is lifted off the back plane.',
);
const NOT_PASSIVE = 'This is no two-block case, since the base is steeper than its friction angle.';
const SLIDES_ALONE = {
  ...impossible('not-passive-slides', `${NOT_PASSIVE} Checked as a plane, the lower block slides by itself.`),
  isFailure: true,
};
const STANDS_ALONE = impossible(
  'not-passive-stands',
  `${NOT_PASSIVE} Checked as a plane, the lower block stands by itself.`,
);

/** An upper block that drives a lower one (Pit Slope Manual, supplement 5-1). F divides c and tan φ on all three planes. */
export function analyseBlocks(input: BlocksInput): TwoBlocks | NoValue {
  const blocks = loadBlocks(input);
  if (isUnsolved(blocks)) return blocks;
  const { back, base, divider } = blocks;
  const balance = balanceAt(blocks, 1);
  const isHeld =
    Math.atan(back.friction) >= back.angle || Math.atan(divider.friction) >= Math.PI - divider.angle;
  // Friction that holds a block against its weight may not hold it against water or an earthquake.
  if (isHeld && balance.dividerReaction <= 0 && balance.resisting >= balance.driving) return NOT_ACTIVE;
  if (Math.atan(base.friction) < base.angle) {
    const { driving, resisting } = onBase(base, blocks.lowerLoad, 1);
    return resisting < driving ? SLIDES_ALONE : STANDS_ALONE;
  }
  if (balance.backReaction < 0 && balance.dividerReaction > 0) return isHeld ? NOT_ACTIVE : UPPER_LIFTS;
  const factor = commonFactor(blocks);
  return factor === undefined ? NOT_DRIVEN : { ...blocks, balance, factor };
}

/** The root nearest 1, found by stepping out from there. */
function commonFactor(blocks: LoadedBlocks): number | undefined {
  const margin = (factor: number): number => {
    const { resisting, driving } = balanceAt(blocks, factor);
    return resisting - driving;
  };
  let [factor, spare] = [1, margin(1)];
  const step = spare > 0 ? FACTORS.step : 1 / FACTORS.step;
  while (factor > FACTORS.least && factor < FACTORS.most) {
    const next = margin(factor * step);
    if (next * spare <= 0) return brent(margin, factor, factor * step, spare, next);
    [factor, spare] = [factor * step, next];
  }
  return step > 1 ? undefined : 0;
}

function along(angle: number, size: number, [x, y]: Point = [0, 0]): Point {
  return [x + size * Math.cos(angle), y + size * Math.sin(angle)];
}

function balanceAt({ back, base, divider, upperLoad, lowerLoad }: LoadedBlocks, factor: number): Balance {
  const backLine = back.angle + RIGHT_ANGLE - Math.atan(back.friction / factor);
  const dividerLine = divider.angle - RIGHT_ANGLE + Math.atan(divider.friction / factor);
  const [x, y] = along(
    divider.angle,
    divider.bond / factor,
    along(back.angle, back.bond / factor, upperLoad),
  );
  // The two reactions close the upper block's polygon. Where they cannot, friction has locked it.
  const sine = Math.sin(backLine - dividerLine);
  const backReaction = (x * Math.sin(dividerLine) - y * Math.cos(dividerLine)) / sine;
  const dividerReaction = sine > 0 ? (y * Math.cos(backLine) - x * Math.sin(backLine)) / sine : -Infinity;
  const onLower =
    dividerReaction < 0
      ? lowerLoad
      : along(dividerLine, -dividerReaction, along(divider.angle, -divider.bond / factor, lowerLoad));
  return { backReaction, dividerReaction, onLower, ...onBase(base, onLower, factor) };
}

function onBase(
  { angle, bond, friction }: Joint,
  [x, y]: Point,
  factor: number,
): Pick<Balance, 'driving' | 'normal' | 'resisting'> {
  const normal = x * Math.sin(angle) - y * Math.cos(angle);
  return {
    driving: -x * Math.cos(angle) - y * Math.sin(angle),
    normal,
    resisting: (bond + Math.max(normal, 0) * friction) / factor,
  };
}

function loadBlocks(input: BlocksInput): LoadedBlocks | NoValue {
  const { options, waterUnitWeight } = input;
  const face = new RockFace(options);
  const shapes = blockShapes(options, face);
  if (isUnsolved(shapes)) return shapes;
  const { foot, heel, backExit, dividerExit } = shapes;
  const waterLine = options.water && new WaterLine(options.water, face, Math.max(backExit[0], heel[0]));

  const joint = (from: Point, to: Point, angle: number, material?: string): Joint => {
    const length = distance(from, to);
    const heads = waterLine?.headsAlong(from, to) ?? [];
    const { cohesion, friction } =
      material === undefined ? { cohesion: 0, friction: 0 } : jointStrength(input, material);
    return {
      from,
      to,
      angle: angle * DEGREE,
      length,
      heads,
      water: waterUnitWeight * headArea(heads),
      bond: cohesion * length,
      friction,
    };
  };
  const back = joint(foot, backExit, options.back.dip, options.back.material);
  const base = joint([0, 0], heel, options.base.dip, options.base.material);
  const divider = joint(foot, dividerExit, options.divider.angle, options.divider.material);
  const gap = joint(
    heel,
    foot,
    options.junction.kind === 'back-runs-on' ? options.back.dip : options.divider.angle,
  );

  const weightOf = (outline: readonly Point[]): number =>
    rockUnitWeight(input) * Math.abs(signedArea(outline));
  const [upperWeight, lowerWeight] = [weightOf(shapes.upper), weightOf(shapes.lower)];
  const loadOn = (
    block: 'upper' | 'lower',
    weight: number,
    wetted: readonly [Joint, side: 1 | -1][],
  ): Point => {
    let load: Point = [-options.kh * weight, -weight];
    for (const [{ angle, water }, side] of wetted) load = along(angle + side * RIGHT_ANGLE, water, load);
    for (const [, { on, dip, force }] of sortedEntries(options.forces))
      if (on === block) load = along(-dip * DEGREE, force, load);
    return load;
  };
  const upperLoad = loadOn('upper', upperWeight, [
    [back, 1],
    [divider, -1],
  ]);
  const lowerLoad = loadOn('lower', lowerWeight, [
    [base, 1],
    [divider, 1],
    [gap, 1],
  ]);
  return {
    face,
    shapes,
    waterLine,
    back,
    base,
    divider,
    gap,
    upperWeight,
    lowerWeight,
    upperLoad,
    lowerLoad,
  };
}
