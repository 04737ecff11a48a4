import {
  cellAt,
  groundLevel,
  isImpenetrable,
  type StabilisingRow,
  type SoilProbe,
  stripAt,
  type Tangent,
} from '@berm/ground';
import { pondLevel } from '../engine/pond.ts';
import { DIAGRAM_STEPS } from './resistance.ts';

/** Each step of the diagram holds this many pieces of pile. */
const PIECES_PER_STEP = 2;

/** The design soil at the middle of a short piece of pile. All is zero in the air, and below the section. */
export interface PileSoil extends Tangent {
  readonly effectiveStress: number;
  /** Without any pond, which presses all round a pile. */
  readonly totalStress: number;
  readonly effectiveWeight: number;
  readonly isGround: boolean;
}

const NOTHING: PileSoil = {
  cohesion: 0,
  friction: 0,
  effectiveStress: 0,
  totalStress: 0,
  effectiveWeight: 0,
  isGround: false,
};

/** The soil along a pile, from its head down, in equal pieces. */
export function soilAlong(
  { head, length, rockStrength }: StabilisingRow,
  probe: SoilProbe,
  rockFactor: number,
): PileSoil[] {
  const { section } = probe;
  const [x, top] = section.frame.local(head);
  const strip = stripAt(section, x);
  const ground = groundLevel(section, strip, x);
  const pond = section.pondUnitWeight * (pondLevel(section, strip, x) - ground) || 0;
  const count = PIECES_PER_STEP * DIAGRAM_STEPS;
  return Array.from({ length: count }, (_, piece) => {
    const y = top - ((piece + 0.5) * length) / count;
    const cell = y > ground ? -1 : cellAt(section, strip, x, y);
    if (cell < 0) return NOTHING;
    probe.strengthAt(cell, x, y, 0);
    const { verticalStress } = probe.base;
    const isRock = isImpenetrable(probe.lawOf(cell));
    const { unitWeight, poreGradient, usesHeadField } = section.cells;
    const uplift =
      usesHeadField[cell] && probe.porePressure > 0 ? section.waterUnitWeight : poreGradient[cell]!;
    return {
      cohesion: isRock ? rockStrength / rockFactor : probe.cohesion,
      friction: probe.friction,
      effectiveStress: verticalStress,
      totalStress: verticalStress + probe.porePressure - pond,
      effectiveWeight: Math.max(0, unitWeight[cell]! - uplift),
      isGround: true,
    };
  });
}

/** √Kp by Rankine. */
function passiveRoot(friction: number): number {
  return friction + Math.hypot(1, friction);
}

/** The pressure at which soil flows round one pile: 9 su, or three times the passive pressure (Broms 1964). */
export function flowPressure({ cohesion, friction }: Tangent, stress: number): number {
  if (friction === 0) return 9 * cohesion;
  const root = passiveRoot(friction);
  return 3 * root * (root * stress + 2 * cohesion);
}

/** Passive less active pressure on a smooth wall. */
export function netWallPressure({ cohesion, friction }: Tangent, stress: number): number {
  const root = passiveRoot(friction);
  return (root * root - 1 / (root * root)) * stress + 2 * cohesion * (root + 1 / root);
}
