import type { NoValue } from '@berm/analysis';
import { lowestBetween, tanDegrees } from '@berm/numerics';
import { isUnsolved } from '../block-engine.ts';
import { jointStrength, shearResistance } from '../joint-strength.ts';
import { impossible, NO_DAYLIGHT, NOT_DRIVEN } from '../outcomes.ts';
import type { RockInput } from '../rock-input.ts';
import type { PlaneDefinition } from '../schema/plane-schema.ts';
import type { SlidingBlock } from '../section/block-results.ts';
import { exitOf, forcesOn, givenCrackX, planeBlock } from '../section/plane-block.ts';
import { RockFace } from '../section/rock-face.ts';

export type PlaneInput = RockInput<PlaneDefinition>;

/** A crack is sought from this share of the way to the plane's exit. Nearer the toe there is no block to speak of. */
export const NEAREST_CRACK = 0.02;

const NO_WORST_CRACK = impossible(
  'plane-never-exits',
  'The top rises at least as steeply as the plane, so no position of the crack is the worst. Give its distance.',
);

/** Sliding on one plane through the toe: F = (c·A + N′·tan φ)/D (Hoek and Bray 1981). */
export function analysePlane(input: PlaneInput): SlidingBlock | NoValue {
  const { options } = input;
  const { crack, joint } = options;
  const face = new RockFace(options);
  if (crack?.kind !== 'worst' && crack?.kind !== 'worst-dry')
    return withCrackAt(input, face, givenCrackX(options, face));

  if (joint.dip >= options.faceDip) return NO_DAYLIGHT;
  const exitX = exitOf(face, joint.dip);
  if (exitX === Infinity) return NO_WORST_CRACK;
  const dry = withCrackAt(input, face, worstDryCrackX(face, joint.dip));
  if (crack.kind === 'worst-dry') return dry;
  const x = lowestBetween((at) => factorWithCrackAt(input, face, at), NEAREST_CRACK * exitX, exitX);
  const found = Number.isNaN(x) ? dry : withCrackAt(input, face, x);
  // With no cohesion and no water every position is as bad as the next.
  return !isUnsolved(dry) && !isUnsolved(found) && dry.factor <= found.factor * (1 + 1e-12) ? dry : found;
}

export function factorWithCrackAt(input: PlaneInput, face: RockFace, crackX: number): number {
  const found = withCrackAt(input, face, crackX);
  return isUnsolved(found) ? NaN : found.factor;
}

/** Where the block has most weight for its length of plane. Under a level top, b/H = √(cot ψf·cot ψp) − cot ψf. */
function worstDryCrackX({ crestX, height, topSlope }: RockFace, dip: number): number {
  const slope = tanDegrees(dip);
  return Math.sqrt(crestX * crestX + ((height - crestX * slope) * crestX) / (slope - topSlope));
}

export function withCrackAt(input: PlaneInput, face: RockFace, crackX: number): SlidingBlock | NoValue {
  const { dip, material } = input.options.joint;
  const block = planeBlock(input, face, dip, crackX);
  if (isUnsolved(block)) return block;
  const { normal, driving, dowelled } = forcesOn(block, input.options, dip);
  if (!(driving > 0)) return NOT_DRIVEN;
  const strength = jointStrength(input, material, normal / block.length);
  const resisting = Math.max(0, shearResistance(strength, block.length, normal) + dowelled);
  const bond = strength.cohesion * block.length;
  return {
    factor: resisting / driving,
    block,
    slidingDip: dip,
    normal,
    driving,
    dowelled,
    friction: strength.friction,
    bond,
    resisting,
  };
}
