import { error, type Message, type NoValue, warning } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import { DEGREE, tanDegrees } from '@berm/numerics';
import { rockUnitWeight } from '../joint-strength.ts';
import { CRACK_IN_AIR, impossible, NO_DAYLIGHT } from '../outcomes.ts';
import type { RockInput } from '../rock-input.ts';
import type { PlaneDefinition } from '../schema/plane-schema.ts';
import { headArea, RockFace, WaterLine, waterLineFaults } from './rock-face.ts';

export type BlockDefinition = Pick<
  PlaneDefinition,
  'height' | 'faceDip' | 'crack' | 'water' | 'forces' | 'kh'
> & {
  readonly topDip?: number;
};

/** The rock above a plane through the toe, as far as a vertical crack or the top. Forces are per metre run. */
export interface PlaneBlock {
  readonly face: RockFace;
  readonly dip: number;
  /** The inner end of the plane. */
  readonly foot: Point;
  readonly length: number;
  readonly weight: number;
  /** Nothing where there is no crack, or where it lies beyond the plane's exit. */
  readonly crackDepth: number;
  readonly crackWaterDepth: number;
  /** Pairs of distance from the toe and head. */
  readonly heads: readonly Point[];
  readonly uplift: number;
  readonly crackThrust: number;
  readonly waterLine: WaterLine | undefined;
}

const ENDLESS = impossible(
  'plane-never-exits',
  'The top rises at least as steeply as the plane, so the block has no back. Add a tension crack.',
);

/** Where a plane through the toe reaches the top. It is infinite if it never does. */
export function exitOf(face: RockFace, dip: number): number {
  const slope = tanDegrees(dip);
  return slope > face.topSlope
    ? (face.height - face.crestX * face.topSlope) / (slope - face.topSlope)
    : Infinity;
}

/** The x of a crack whose place is given. */
export function givenCrackX({ crack, height }: BlockDefinition, face: RockFace): number {
  if (crack?.kind === 'distance') return face.crestX + crack.distance;
  return crack?.kind === 'share' ? face.crestX + crack.share * height : Infinity;
}

export function planeBlock(
  input: RockInput<BlockDefinition>,
  face: RockFace,
  dip: number,
  crackX: number,
): PlaneBlock | NoValue {
  const {
    options: { faceDip, water },
    waterUnitWeight,
  } = input;
  if (dip >= faceDip) return NO_DAYLIGHT;
  const exitX = exitOf(face, dip);
  const x = Math.min(crackX, exitX);
  if (x === Infinity) return ENDLESS;
  if (x <= 0) return CRACK_IN_AIR;

  const slope = tanDegrees(dip);
  const foot: Point = [x, x * slope];
  const length = x / Math.cos(dip * DEGREE);
  const crackDepth = crackX < exitX ? face.levelAt(x) - foot[1] : 0;
  const underCrest = face.height - face.crestX * slope;
  const area =
    x <= face.crestX
      ? (x * crackDepth) / 2
      : (face.crestX * underCrest + (x - face.crestX) * (underCrest + crackDepth)) / 2;

  const waterLine = water?.kind === 'line' ? new WaterLine(water, face, x) : undefined;
  let crackWaterDepth = 0;
  if (water?.kind === 'crack-depth') crackWaterDepth = Math.min(water.depth, crackDepth);
  else if (water?.kind === 'crack-fill') crackWaterDepth = water.fill * crackDepth;
  else if (waterLine) crackWaterDepth = Math.max(0, Math.min(waterLine.headAt(foot), crackDepth));
  const peak: Point[] = water?.kind === 'saturated' ? [[length / 2, foot[1] / 2]] : [];
  const heads = waterLine?.headsAlong([0, 0], foot) ?? [[0, 0], ...peak, [length, crackWaterDepth]];
  return {
    face,
    dip,
    foot,
    length,
    weight: rockUnitWeight(input) * area,
    crackDepth,
    crackWaterDepth,
    heads,
    uplift: waterUnitWeight * headArea(heads),
    crackThrust: (waterUnitWeight * crackWaterDepth ** 2) / 2,
    waterLine,
  };
}

/** The forces on a block, across and along joints of some dip. */
export interface BlockForces {
  readonly normal: number;
  readonly driving: number;
  /** What passive forces add to the resistance directly. */
  readonly dowelled: number;
}

/** `slidingDip` is the block's own dip, except on a stepped path. */
export function forcesOn(
  block: PlaneBlock,
  { forces, kh }: BlockDefinition,
  slidingDip: number,
): BlockForces {
  const [along, tilt] = [slidingDip * DEGREE, (block.dip - slidingDip) * DEGREE];
  const outward = kh * block.weight + block.crackThrust;
  let normal = block.weight * Math.cos(along) - block.uplift * Math.cos(tilt) - outward * Math.sin(along);
  let driving = block.weight * Math.sin(along) + block.uplift * Math.sin(tilt) + outward * Math.cos(along);
  let dowelled = 0;
  for (const id of Object.keys(forces).sort()) {
    const { force, dip, action } = forces[id]!;
    const upThePlane = force * Math.cos(dip * DEGREE + along);
    normal += force * Math.sin(dip * DEGREE + along);
    if (action === 'passive') dowelled += upThePlane;
    else driving -= upThePlane;
  }
  return { normal, driving, dowelled };
}

export function blockFaults({ crack, water }: BlockDefinition): Message[] {
  if (water?.kind === 'line') return waterLineFaults(water);
  if (water?.kind === 'saturated' && crack)
    return [
      error(
        'water-needs-no-crack',
        'This water is for a block with no crack. Put the water in the crack, or remove the crack.',
      ),
    ];
  if (water && water.kind !== 'saturated' && !crack)
    return [
      error(
        'water-needs-crack',
        'There is water in the crack, but no crack. Add one, or choose other water.',
      ),
    ];
  return [];
}

export const WATER_LOWERED = warning(
  'water-above-ground',
  'The piezometric line rises above the ground, and is taken down to it there.',
);
export const LIFTED = warning(
  'uplift',
  'The forces lift the block off its joint, so it has no friction. Any factor rests on cohesion alone.',
);

export function blockWarnings(
  block: PlaneBlock,
  { crack, water }: BlockDefinition,
  { normal }: BlockForces,
): Message[] {
  const messages = [...(block.waterLine?.isLowered ? [WATER_LOWERED] : []), ...(normal < 0 ? [LIFTED] : [])];
  if (crack && block.crackDepth === 0) {
    const text =
      'The plane reaches the top in front of the crack, so neither the crack nor water in it acts on the block.';
    messages.push(warning('crack-beyond-block', text));
  } else if (water?.kind === 'crack-depth' && water.depth > block.crackDepth * (1 + 1e-4)) {
    messages.push(
      warning(
        'crack-overfull',
        `The crack is only ${block.crackDepth.toFixed(2)} m deep, and is taken as full.`,
      ),
    );
  }
  return messages;
}
