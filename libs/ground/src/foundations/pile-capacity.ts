import { DEGREE, tanDegrees } from '@berm/numerics';
import { type Column, strataBetween, type Stratum } from '../column/strata.ts';
import { effectiveStress } from '../column/stresses.ts';

/** Below this many diameters the vertical stress on a pile grows no more. */
const CRITICAL_DEPTH = 15;
const KILOGRAM_PER_SQUARE_CM = 98.0665;
/** Tomlinson's (1971) adhesion factor up to each su in kgf/cm². Past the last, the adhesion itself stays as it is. */
const ADHESION = {
  driven: [
    [0.25, 1],
    [0.5, 0.85],
    [0.75, 0.65],
    [2.4, 0.5],
  ],
  bored: [
    [0.25, 0.9],
    [0.5, 0.8],
    [0.75, 0.6],
    [2, 0.4],
  ],
} as const;

export interface Pile {
  readonly diameter: number;
  /** Levels. */
  readonly head: number;
  readonly tip: number;
  readonly isDriven: boolean;
  /** Ultimate unit resistances that take the place of the computed ones. */
  readonly shaftFriction?: number;
  readonly basePressure?: number;
}

export interface PileCapacity {
  readonly base: number;
  readonly shaft: number;
  /** At the tip. */
  readonly bearingFactor: number;
}

/**
 * The ultimate resistances of one pile. In sand, φ* = ¾ φ + 10° if driven and φ − 3° if bored,
 * fs = (1 − sin φ*) σ′v tan ⅔φ*, and qb = σ′v 10^(0.076 φ* − 0.764) after Berezantsev. In clay, fs = α su and qb = 9 su.
 * Rock gives only what is typed.
 */
export function pileCapacity(column: Column, pile: Pile): PileCapacity {
  const { diameter, head, tip, isDriven } = pile;
  const critical = head - CRITICAL_DEPTH * diameter;
  const upper = strataBetween(column, head, Math.max(critical, tip));
  const frozen = upper.length > 0 ? effectiveStress(column, upper.at(-1)!, upper.at(-1)!.bottom) : 0;
  const stressIn = (stratum: Stratum, level: number): number =>
    level < critical ? frozen : effectiveStress(column, stratum, level);
  const angleOf = ({ friction }: Stratum): number =>
    isDriven ? 0.75 * friction + 10 : Math.max(0, friction - 3);

  const frictionIn = (stratum: Stratum): number => {
    if (stratum.behaviour !== 'drained') return adhesionOf(stratum.cohesion, isDriven);
    const locked = stratum.overconsolidation >= 4 ? Math.sqrt(stratum.overconsolidation) : 1;
    const lateral = (1 - Math.sin(angleOf(stratum) * DEGREE)) * locked;
    return (
      lateral * stressIn(stratum, (stratum.top + stratum.bottom) / 2) * tanDegrees((2 / 3) * angleOf(stratum))
    );
  };
  const shaft = [...upper, ...strataBetween(column, critical, tip)].reduce(
    (sum, stratum) =>
      sum + Math.PI * diameter * (stratum.top - stratum.bottom) * (pile.shaftFriction ?? frictionIn(stratum)),
    0,
  );

  // The tip bears on the weakest soil within two diameters under it.
  const bases = strataBetween(column, tip, tip - 2 * diameter).map((stratum) => {
    const bearingFactor = stratum.behaviour === 'drained' ? 10 ** (0.076 * angleOf(stratum) - 0.764) : 9;
    const stress = stratum.behaviour === 'drained' ? stressIn(stratum, tip) : stratum.cohesion;
    return { bearingFactor, pressure: bearingFactor * stress };
  });
  const [weakest = { bearingFactor: 0, pressure: 0 }] = bases.sort((a, b) => a.pressure - b.pressure);
  const base = ((pile.basePressure ?? weakest.pressure) * Math.PI * diameter ** 2) / 4;
  return { base, shaft, bearingFactor: weakest.bearingFactor };
}

function adhesionOf(su: number, isDriven: boolean): number {
  const table = ADHESION[isDriven ? 'driven' : 'bored'];
  const [limit, factor] = table.find(([most]) => su <= most * KILOGRAM_PER_SQUARE_CM) ?? table[3];
  return factor * Math.min(su, limit * KILOGRAM_PER_SQUARE_CM);
}

/** Terzaghi and Peck's block of piles in clay, per metre of a long group. There is none unless its base is undrained. */
export function blockCapacity(column: Column, width: number, head: number, tip: number): number | undefined {
  const [under] = strataBetween(column, tip, -Infinity);
  if (under?.su === undefined) return undefined;
  const sides = strataBetween(column, head, tip).reduce((sum, stratum) => {
    const stress = effectiveStress(column, stratum, (stratum.top + stratum.bottom) / 2);
    const drained = (1 - Math.sin(stratum.friction * DEGREE)) * stress * tanDegrees(stratum.friction);
    return sum + 2 * (stratum.top - stratum.bottom) * (stratum.su ?? drained);
  }, 0);
  return 9 * under.su * width + sides;
}
