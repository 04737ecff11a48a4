import type { NoValue } from '@berm/analysis';
import { dot, lengthOf, plus, type SpacePoint } from '@berm/drawing';
import { lowestBetween } from '@berm/numerics';
import { isUnsolved, type Solved } from '../block-engine.ts';
import { jointStrength, rockUnitWeight, shearResistance } from '../joint-strength.ts';
import { directionOf, normalOf } from '../orientations.ts';
import { NOT_DRIVEN } from '../outcomes.ts';
import type { RockInput } from '../rock-input.ts';
import type { WedgeDefinition } from '../schema/wedge-schema.ts';
import { crackAt, traceLength, type WedgeCrack, type WholeWedge, wholeWedge } from './wedge-shape.ts';
import { type WedgeWater, wedgeWater } from './wedge-water.ts';

export type WedgeInput = RockInput<WedgeDefinition>;

export interface LoadedWedge {
  readonly whole: WholeWedge;
  readonly crack: WedgeCrack | undefined;
  readonly weight: number;
  readonly water: WedgeWater;
  /** The sum of weight, water, earthquake and applied forces. */
  readonly resultant: SpacePoint;
}

export interface Contact {
  /** The joints that the wedge rests on. */
  readonly on: 'both' | 'A' | 'B' | 'neither';
  readonly normalA: number;
  readonly normalB: number;
  readonly driving: number;
  readonly resisting: number;
}

export interface SolvedWedge extends Solved {
  readonly wedge: LoadedWedge;
  readonly contact: Contact;
}

/** Sliding of a wedge, by vectors (Hoek and Bray 1981, appendix 2). */
export function analyseWedge(input: WedgeInput): SolvedWedge | NoValue {
  const { crack } = input.options;
  const whole = wholeWedge(input.options);
  if (isUnsolved(whole)) return whole;
  if (!crack) return solveWedge(input, whole, undefined);
  if (crack.kind === 'distance') return withCrackAt(input, whole, crack.distance / traceLength(whole));
  if (crack.kind === 'share') return withCrackAt(input, whole, crack.share);
  const share = lowestBetween((at) => factorWithCrackAt(input, whole, at), 0, 1);
  // With no factor anywhere, a crack at the very back says why.
  return withCrackAt(input, whole, Number.isNaN(share) ? 0.999 : share);
}

export function factorWithCrackAt(input: WedgeInput, whole: WholeWedge, share: number): number {
  const found = withCrackAt(input, whole, share);
  return isUnsolved(found) ? NaN : found.factor;
}

function withCrackAt(input: WedgeInput, whole: WholeWedge, share: number): SolvedWedge | NoValue {
  const { crack: given, face } = input.options;
  const crack = crackAt(whole, normalOf(given!.dip, given!.dipDirection ?? face.dipDirection), share);
  return isUnsolved(crack) ? crack : solveWedge(input, whole, crack);
}

function solveWedge(
  input: WedgeInput,
  whole: WholeWedge,
  crack: WedgeCrack | undefined,
): SolvedWedge | NoValue {
  const { forces, kh } = input.options;
  const { line } = whole;
  const weight = rockUnitWeight(input) * (crack ?? whole).volume;
  const water = wedgeWater(input.options.water, whole, crack, input.waterUnitWeight);
  // The earthquake acts along the trend of the line of intersection. A vertical line has none, and takes the face's.
  const level = Math.sqrt(line[0] * line[0] + line[1] * line[1]);
  const outward: SpacePoint =
    level > 1e-9 ? [line[0] / level, line[1] / level, 0] : directionOf(0, input.options.face.dipDirection);
  let resultant = plus([0, 0, -weight], outward, kh * weight);
  resultant = plus(plus(resultant, whole.normalA, water.upliftA), whole.normalB, water.upliftB);
  if (crack) resultant = plus(resultant, crack.normal, water.crackThrust);
  for (const id of Object.keys(forces).sort()) {
    const { force, plunge, trend } = forces[id]!;
    resultant = plus(resultant, directionOf(plunge, trend), force);
  }
  const wedge = { whole, crack, weight, water, resultant };
  const contact = contactOf(input, wedge, resultant);
  return contact.driving > 1e-12 * weight
    ? { factor: contact.resisting / contact.driving, wedge, contact }
    : NOT_DRIVEN;
}

/**
 * How a force is carried. A wedge that loses one joint slides on the other, the way the force drives it there, and
 * takes no cohesion from the joint that it has left. Lifted off both, it has no resistance.
 */
export function contactOf(input: WedgeInput, { whole, crack }: LoadedWedge, force: SpacePoint): Contact {
  const { jointA, jointB } = input.options;
  const { areaA, areaB } = crack ?? whole;
  const resistance = (material: string, area: number, normal: number): number =>
    shearResistance(jointStrength(input, material, normal / area), area, normal);
  const cosine = dot(whole.normalA, whole.normalB);
  const [ontoA, ontoB] = [-dot(force, whole.normalA), -dot(force, whole.normalB)];
  const normalA = (ontoA - cosine * ontoB) / (1 - cosine * cosine);
  const normalB = (ontoB - cosine * ontoA) / (1 - cosine * cosine);

  if (normalA >= 0 && normalB >= 0) {
    const resisting =
      resistance(jointA.material, areaA, normalA) + resistance(jointB.material, areaB, normalB);
    return { on: 'both', normalA, normalB, driving: dot(force, whole.line), resisting };
  }
  if (normalB < 0 && ontoA > 0) {
    const driving = lengthOf(plus(force, whole.normalA, ontoA));
    return {
      on: 'A',
      normalA: ontoA,
      normalB: 0,
      driving,
      resisting: resistance(jointA.material, areaA, ontoA),
    };
  }
  if (normalA < 0 && ontoB > 0) {
    const driving = lengthOf(plus(force, whole.normalB, ontoB));
    return {
      on: 'B',
      normalA: 0,
      normalB: ontoB,
      driving,
      resisting: resistance(jointB.material, areaB, ontoB),
    };
  }
  return { on: 'neither', normalA: 0, normalB: 0, driving: lengthOf(force), resisting: 0 };
}
