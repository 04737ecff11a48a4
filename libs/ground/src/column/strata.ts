import { between, type Point } from '@berm/drawing';
import { atanDegrees, clamp, tanDegrees } from '@berm/numerics';
import type { Tiling } from '../geometry/tiling.ts';
import { materialAt, overEdge, stripsBetween } from '../geometry/within-tiling.ts';
import type { Material, Strength } from '../materials/material-schema.ts';
import type { MaterialFactors } from '../materials/strength-law.ts';
import { unitWeights } from '../materials/unit-weights.ts';
import type { Ground } from '../resolve-ground.ts';

/** The strength models that the closed forms for walls and foundations can take. */
export const COLUMN_STRENGTHS: readonly Strength['model'][] = [
  'mohr-coulomb',
  'undrained',
  'frictional-undrained',
  'bedrock',
  'high-strength',
];

/** EN 1998-5 7.3.2.3, in m/s. */
const PERVIOUS_FROM = 5e-4;
/** An su that grows with depth is taken in steps, each at its weaker end. */
const SU_STEP = { thickness: 0.25, most: 80 };
/** A line that runs along a boundary takes the soil to its right. */
const NUDGE = 2e-6;

/** One soil between two levels, wholly above or below the water. Angles are in degrees. */
export interface Stratum {
  readonly material: string;
  readonly top: number;
  readonly bottom: number;
  /** Total. */
  readonly unitWeight: number;
  /** Above water, and below it. A soil that takes no pore pressure has no `buoyantWeight`. */
  readonly moistWeight: number;
  readonly buoyantWeight: number | undefined;
  /** Whether it has pore pressure. */
  readonly isSubmerged: boolean;
  readonly behaviour: 'drained' | 'undrained' | 'rock';
  readonly friction: number;
  /** c′, or su where the behaviour is undrained. */
  readonly cohesion: number;
  /** Of an undrained soil, or of one that has both strengths. */
  readonly su: number | undefined;
  readonly wallFriction: number;
  readonly overconsolidation: number;
  readonly isPervious: boolean;
  readonly stiffness: Material['stiffness'];
}

/** The soils along a line, from the top down, and the water in them. */
export interface Column {
  readonly strata: readonly Stratum[];
  /** −Infinity where there is none. */
  readonly waterLevel: number;
  readonly waterUnitWeight: number;
}

/** The ground that a straight line passes through on its way down. Levels are those of the tiling's frame. */
export function columnAlong(
  tiling: Tiling,
  ground: Ground,
  [top, foot]: readonly [Point, Point],
  waterLevel: number,
): Column {
  const from: Point = [top[0] + NUDGE, top[1]];
  const to: Point = [foot[0] + NUDGE, foot[1]];
  const shares = [0, 1];
  for (const strip of stripsBetween(tiling, Math.min(from[0], to[0]), Math.max(from[0], to[0]))) {
    shares.push((strip.left - from[0]) / (to[0] - from[0]));
    for (const edge of strip.levels) {
      const height = overEdge(strip, edge);
      shares.push(height(from) / (height(from) - height(to)));
    }
  }
  const cuts = shares.filter((share) => share >= 0 && share <= 1).sort((a, b) => a - b);

  const layers: { material: string; top: number; bottom: number }[] = [];
  for (let index = 1; index < cuts.length; index++) {
    const [upper, lower] = [between(from, to, cuts[index - 1]), between(from, to, cuts[index])];
    const material = upper[1] - lower[1] > 1e-5 ? materialAt(tiling, between(upper, lower)) : undefined;
    if (material === undefined) continue;
    const last = layers.at(-1);
    if (last?.material === material) last.bottom = lower[1];
    else layers.push({ material, top: last?.bottom ?? upper[1], bottom: lower[1] });
  }
  const strata = layers.flatMap((layer) => strataOf(layer, ground, waterLevel, tiling.frame.originY));
  return { strata, waterLevel, waterUnitWeight: ground.waterUnitWeight };
}

function strataOf(
  { material: id, top, bottom }: { material: string; top: number; bottom: number },
  ground: Ground,
  waterLevel: number,
  originLevel: number,
): Stratum[] {
  const material = ground.materials[id]!;
  const { strength } = material;
  const { moist, saturated } = unitWeights(material, ground.waterUnitWeight);
  const suAt = (level: number): number | undefined => {
    if (strength.model !== 'undrained')
      return strength.model === 'frictional-undrained' ? strength.su : undefined;
    const datum = strength.datum === undefined ? top : strength.datum - originLevel;
    return clamp(
      strength.su + strength.gradient * Math.max(0, datum - level),
      0,
      strength.maximum ?? Infinity,
    );
  };
  const isGraded = strength.model === 'undrained' && strength.gradient !== 0;
  const steps = isGraded ? Math.min(SU_STEP.most, Math.ceil((top - bottom) / SU_STEP.thickness)) : 1;
  const levels = [
    ...Array.from({ length: steps }, (_, step) => top - ((top - bottom) * step) / steps),
    bottom,
  ];
  if (waterLevel < top && waterLevel > bottom && levels.every((level) => Math.abs(level - waterLevel) > 1e-6))
    levels.push(waterLevel);
  levels.sort((a, b) => b - a);

  const drained =
    strength.model === 'mohr-coulomb' || strength.model === 'frictional-undrained' ? strength : undefined;
  const isDry = material.porePressure?.model === 'none';
  const friction = drained?.frictionAngle ?? 0;
  return levels.slice(1).map((lower, index): Stratum => {
    const upper = levels[index]!;
    const isUnderWater = (upper + lower) / 2 < waterLevel;
    const su = isGraded ? Math.min(suAt(upper)!, suAt(lower)!) : suAt(upper);
    return {
      material: id,
      top: upper,
      bottom: lower,
      unitWeight: isUnderWater ? saturated : moist,
      moistWeight: moist,
      buoyantWeight: isDry ? undefined : saturated - ground.waterUnitWeight,
      isSubmerged: isUnderWater && !isDry,
      behaviour: drained ? 'drained' : su === undefined ? 'rock' : 'undrained',
      friction,
      cohesion: drained?.cohesion ?? su ?? 0,
      su,
      wallFriction: drained ? (material.wallFriction ?? atanDegrees((2 / 3) * tanDegrees(friction))) : 0,
      overconsolidation: material.overconsolidation ?? 1,
      isPervious: (material.permeability ?? 0) >= PERVIOUS_FROM,
      stiffness: material.stiffness,
    };
  });
}

/** A column with a code's factors on its strengths. Wall friction is reduced as φ′ is. */
export function designColumn(column: Column, factors: MaterialFactors): Column {
  if (factors.friction === 1 && factors.cohesion === 1 && factors.undrained === 1) return column;
  const strata = column.strata.map((stratum) => ({
    ...stratum,
    friction: designAngle(stratum.friction, factors),
    wallFriction: designAngle(stratum.wallFriction, factors),
    cohesion: stratum.cohesion / (stratum.behaviour === 'undrained' ? factors.undrained : factors.cohesion),
    su: stratum.su === undefined ? undefined : stratum.su / factors.undrained,
  }));
  return { ...column, strata };
}

export function designAngle(angle: number, { friction }: MaterialFactors): number {
  return friction === 1 ? angle : atanDegrees(tanDegrees(angle) / friction);
}

/** The parts of a column's strata between two levels. */
export function strataBetween({ strata }: Column, top: number, bottom: number): Stratum[] {
  return strata
    .filter((stratum) => stratum.top > bottom + 1e-6 && stratum.bottom < top - 1e-6)
    .map((stratum) => ({
      ...stratum,
      top: Math.min(top, stratum.top),
      bottom: Math.max(bottom, stratum.bottom),
    }));
}

/** The soil as it behaves in the short term, if it has an su. */
export function whenUndrained(stratum: Stratum): Stratum {
  if (stratum.su === undefined) return stratum;
  return { ...stratum, behaviour: 'undrained', friction: 0, wallFriction: 0, cohesion: stratum.su };
}
