import { type Backfill as Drainage, seismicAngle } from '@berm/codes';
import { levelOf, type Point, stretchOf } from '@berm/drawing';
import { atanDegrees, clamp, DEGREE, tanDegrees } from '@berm/numerics';
import type { Column, Stratum } from '../column/strata.ts';
import { effectiveWeight, governingStress } from '../column/stresses.ts';
import { JOIN_DISTANCE } from '../geometry/tolerances.ts';
import {
  activeCoefficient,
  atRestCoefficient,
  caquotKeriselFactor,
  hasActiveState,
  type PressureAngles,
} from './coefficients.ts';
import { type GroundLoad, isUniformBeyond } from './ground-loads.ts';
import type { Bay, LayeredGround } from './layered-ground.ts';
import { LayeredWedge } from './layered-wedge.ts';
import { differentiate, type Piece, withoutTension } from './pressure-diagram.ts';
import { shortfallOf } from './shortfall.ts';
import { TrialWedge, type WedgeSoil } from './trial-wedge.ts';
import { waterDiagram } from './water-pressure.ts';

/** The ground's slope is taken over this many heights, as AASHTO LRFD 3.11.5.8 does for a broken backslope. */
const REACH = 2;
const WEDGE_STEPS = 24;
/** The critical wedge and the inclination of its thrust depend on each other, and settle within so many rounds. */
const INCLINATION_ROUNDS = 4;

/** The ground behind a plane, in a frame whose x runs into it. */
export interface Backfill {
  readonly top: Point;
  readonly foot: Point;
  /** From the top of the plane on. */
  readonly ground: readonly Point[];
  /** Along the plane, with design strengths. */
  readonly column: Column;
  /** Of any soil that lies higher than the top of the plane. */
  readonly bankWeight: number;
  /** The soils beyond the plane, with what gives them their design strengths. Left out, those on it go on for ever. */
  readonly beyond?: { readonly soils: LayeredGround; readonly design: (column: Column) => Column };
}

export type PressureTheory = 'coulomb' | 'caquot-kerisel' | 'at-rest';

export interface PressureOptions {
  readonly theory: PressureTheory;
  /** δ on the plane: each soil's own, its φ, the slope of the ground (Rankine), or a design angle. */
  readonly friction: 'wall' | 'soil' | 'slope' | number;
}

export interface Shaking {
  readonly kh: number;
  /** Positive downward. */
  readonly kv: number;
}

export const STILL: Shaking = { kh: 0, kv: 0 };

/** How the pressure in one stratum was found. */
export interface StratumPressure {
  readonly stratum: Stratum;
  readonly angles: Required<PressureAngles>;
  /** Left out for rock, where the wedge gives the pressure, and where there is no solution. */
  readonly coefficient?: number;
  /** `slides`: the ground cannot stand, and the root is taken as zero. `no-solution`: δ + β + θ reaches 90°. */
  readonly fault?: 'slides' | 'no-solution';
  readonly pieces: readonly Piece[];
}

export interface Pressures {
  readonly strata: readonly StratumPressure[];
  readonly diagram: readonly Piece[];
  /** The part of the diagram that wedges through several soils add to the pressures of the strata. */
  readonly added?: readonly Piece[];
}

/**
 * The pressure of soil on a plane, without that of its water: max(0, K (σ′v + f q) − 2 c′ √K) where the ground is
 * plane and evenly loaded as far as the wedge reaches, and otherwise the growth with depth of the trial wedge's thrust, stratum by stratum.
 * An undrained soil takes total stresses. Where a wedge through several soils pushes harder, the difference is added.
 */
export class EarthPressure {
  /** ε and β, in degrees. */
  readonly slope: number;
  readonly back: number;
  /** The x as far as which the ground is plane. */
  readonly #planeEnd: number;
  readonly #backfill: Backfill;
  readonly #options: PressureOptions;
  readonly #farSlope: number;
  /** The slope that a thrust parallel to the ground takes. */
  #inclination: number;
  #bays: readonly Bay[] | undefined;

  constructor(backfill: Backfill, options: PressureOptions) {
    const { top, foot, ground } = backfill;
    const height = top[1] - foot[1];
    const end = ground.at(-1)!;
    const slopeBetween = (from: number, to: number): number =>
      to > from ? (levelOf(ground, to) - levelOf(ground, from)) / (to - from) : 0;
    this.#backfill = backfill;
    this.#options = options;
    this.#farSlope = slopeBetween(Math.max(top[0], end[0] - height), end[0]);
    this.back = atanDegrees((foot[0] - top[0]) / height);
    const reach = Math.min(end[0], top[0] + REACH * height);
    const chord = slopeBetween(top[0], reach);
    const corner = ground.findIndex(([x, y]) => Math.abs(y - top[1] - chord * (x - top[0])) > JOIN_DISTANCE);
    this.#planeEnd = corner < 0 ? Infinity : ground[corner - 1]![0];
    this.slope = atanDegrees(
      options.theory === 'at-rest' ? Math.max(chord, meanSlope(ground, reach)) : chord,
    );
    this.#inclination = this.slope;
    if (corner >= 0 && (options.friction === 'slope' || options.theory === 'at-rest'))
      this.#limitInclination();
  }

  /** A thrust that leans holds the wall down, so ground that rises only beyond the critical wedge must not turn it. */
  #limitInclination(): void {
    const [x, y] = this.#backfill.top;
    for (let round = 0; round < INCLINATION_ROUNDS; round++) {
      const exit = this.#planeExit([], STILL);
      const overWedge = exit && exit[0] > x ? atanDegrees((exit[1] - y) / (exit[0] - x)) : Infinity;
      if (overWedge > this.#inclination - 1e-6) return;
      this.#inclination = overWedge;
    }
  }

  /** Loads that are not uniform count only `byWedge`, and never at rest. */
  under(loads: readonly GroundLoad[], shaking: Shaking, byWedge: boolean): Pressures {
    const { top, foot, column, beyond } = this.#backfill;
    const own = this.#byStratum(loads, shaking, byWedge);
    // In level layers under plane ground, the formula holds each soil at its own critical angle already.
    const isByFormula = own.strata.every(
      ({ coefficient, pieces }) => coefficient !== undefined || !pieces.length,
    );
    const wedge = beyond?.soils.isLevel && isByFormula ? undefined : this.#layeredWedge(loads, shaking);
    if (!wedge) return own;
    const tanBack = tanDegrees(this.back);
    const lastOfEach = column.strata.filter((each, index, all) => each.material !== all[index + 1]?.material);
    const added = shortfallOf(own.diagram, waterDiagram(column, own, tanBack, false), {
      top: top[1],
      bottom: foot[1],
      above: (level) => wedge.above(level).thrust,
      marks: lastOfEach.map(({ bottom }) => bottom),
      // It is given no friction on the plane, since the soil that causes it may have none.
      tangent: tanBack,
    });
    return added.length > 0 ? { ...own, diagram: [...own.diagram, ...added], added } : own;
  }

  #byStratum(loads: readonly GroundLoad[], shaking: Shaking, byWedge: boolean): Pressures {
    const { top, foot, column } = this.#backfill;
    const uniform = loads.reduce(
      (sum, load) => sum + (isUniformBeyond(load, top[0]) ? load.vertical[0] : 0),
      0,
    );
    let wedge: TrialWedge | undefined;
    const strata = column.strata.map((stratum): StratumPressure => {
      const angles = this.#anglesIn(stratum, shaking);
      if (stratum.behaviour === 'rock') return { stratum, angles, pieces: [] };
      if (this.#options.theory === 'at-rest') return this.#atRest(stratum, angles, uniform);
      if (activeCoefficient(angles) === undefined)
        return { stratum, angles, fault: 'no-solution', pieces: [] };

      const standsByCohesion = stratum.cohesion > 0 && !hasActiveState(angles);
      const suitsFormula = !byWedge && !standsByCohesion;
      if (suitsFormula && this.#planeEnd === Infinity)
        return this.#byCoefficient(stratum, angles, uniform, shaking);

      wedge ??= this.#wedgeUnder(loads);
      const soil = this.#wedgeSoil(stratum, angles, shaking);
      const { exit, isEndless } = wedge.above(stratum.bottom, soil);
      if (isEndless) {
        const steepest = { ...angles, slope: Math.max(angles.slope, atanDegrees(this.#farSlope)) };
        return this.#byCoefficient(stratum, steepest, heaviestPressure(loads, top[1] - foot[1]), shaking);
      }
      return suitsFormula && exit[0] < this.#planeEnd - JOIN_DISTANCE && hasActiveState(angles)
        ? this.#byCoefficient(stratum, angles, uniform, shaking)
        : this.#byWedge(wedge, stratum, angles, soil);
    });
    return { strata, diagram: strata.flatMap(({ pieces }) => pieces) };
  }

  /**
   * Where the critical plane from the foot comes out, unless the ground slides by itself. Among soils that are not in
   * level layers, it is the farther of that in the soil at the foot and that through them all.
   */
  wedgeExit(loads: readonly GroundLoad[], shaking: Shaking): Point | undefined {
    const { foot, beyond } = this.#backfill;
    const exit = this.#planeExit(loads, shaking);
    if (!exit || beyond?.soils.isLevel) return exit;
    const through = this.#layeredWedge(loads, shaking)?.above(foot[1]).exit;
    const isOut = through && through[1] > levelOf(this.#backfill.ground, through[0]) - JOIN_DISTANCE;
    return isOut && through[0] > exit[0] ? through : exit;
  }

  /** There is none in ground of one soil. Ground at rest pushes no less than such a wedge, either. */
  #layeredWedge(loads: readonly GroundLoad[], { kh, kv }: Shaking): LayeredWedge | undefined {
    const { top, foot, column, beyond } = this.#backfill;
    if (!beyond || beyond.soils.materials.size < 2) return undefined;
    const isAtRest = this.#options.theory === 'at-rest';
    const frictionOf = (stratum: Stratum): number =>
      isAtRest ? clamp(this.#inclination, 0, stratum.friction) : this.#wallFrictionOf(stratum);
    const wallFrictionIn = (stratum: Stratum, level: number): number => {
      const onPlane = column.strata.find(({ bottom }) => bottom <= level) ?? stratum;
      return Math.min(frictionOf(stratum), frictionOf(onPlane));
    };
    this.#bays ??= beyond.soils.bays(beyond.design);
    return new LayeredWedge([top, foot], this.#bays, column, { loads, kh, kv, wallFrictionIn });
  }

  #planeExit(loads: readonly GroundLoad[], shaking: Shaking): Point | undefined {
    const stratum = this.#backfill.column.strata.findLast(({ behaviour }) => behaviour !== 'rock');
    if (!stratum) return undefined;
    const soil = this.#wedgeSoil(stratum, this.#anglesIn(stratum, shaking), shaking);
    const { exit, isEndless } = this.#wedgeUnder(loads).above(stratum.bottom, soil);
    return isEndless ? undefined : exit;
  }

  #wedgeUnder(loads: readonly GroundLoad[]): TrialWedge {
    return new TrialWedge(this.#backfill.ground, this.#backfill.foot, this.#farSlope, loads);
  }

  #anglesIn(stratum: Stratum, { kh, kv }: Shaking): Required<PressureAngles> {
    const shaking = kh === 0 ? 0 : seismicAngle(kh, kv, drainageOf(this.#backfill.column, stratum));
    return {
      friction: stratum.friction,
      wallFriction: this.#wallFrictionOf(stratum),
      back: this.back,
      slope: this.slope,
      shaking,
    };
  }

  #wallFrictionOf({ friction, wallFriction }: Stratum): number {
    const chosen = this.#options.friction;
    const wanted =
      typeof chosen === 'number'
        ? chosen
        : { wall: wallFriction, soil: friction, slope: this.#inclination }[chosen];
    return clamp(wanted, -friction, friction);
  }

  #atRest(stratum: Stratum, general: Required<PressureAngles>, uniform: number): StratumPressure {
    const slope = clamp(this.#inclination, 0, stratum.friction);
    const isDrained = stratum.behaviour === 'drained';
    const coefficient = atRestCoefficient(
      stratum.friction,
      isDrained ? stratum.overconsolidation : 1,
      this.slope,
    );
    const horizontal = coefficient * Math.cos(slope * DEGREE);
    const at = (level: number): number =>
      horizontal * (governingStress(this.#backfill.column, stratum, level) + uniform);
    // The soil over a battered back rests on it.
    const tangent = tanDegrees(slope) + tanDegrees(this.back) / horizontal;
    const { top, bottom } = stratum;
    const pieces = withoutTension({ top, bottom, atTop: at(top), atBottom: at(bottom), tangent });
    const angles = { ...general, wallFriction: slope, shaking: 0 };
    return { stratum, angles, coefficient, pieces };
  }

  #byCoefficient(
    stratum: Stratum,
    angles: Required<PressureAngles>,
    uniform: number,
    { kv }: Shaking,
  ): StratumPressure {
    const coulomb = activeCoefficient(angles);
    if (coulomb === undefined) return { stratum, angles, fault: 'no-solution', pieces: [] };
    const coefficient = coulomb * this.#curvature(angles);
    const lean = (angles.wallFriction + angles.back) * DEGREE;
    const surcharge = uniform / (1 + tanDegrees(angles.slope) * tanDegrees(angles.back));
    const at = (level: number): number => {
      const stress = governingStress(this.#backfill.column, stratum, level) + surcharge;
      return (
        ((1 + kv) * coefficient * stress - 2 * stratum.cohesion * Math.sqrt(coefficient)) * Math.cos(lean)
      );
    };
    const { top, bottom } = stratum;
    const pieces = withoutTension({
      top,
      bottom,
      atTop: at(top),
      atBottom: at(bottom),
      tangent: Math.tan(lean),
    });
    return { stratum, angles, coefficient, pieces, ...(!hasActiveState(angles) && { fault: 'slides' }) };
  }

  #byWedge(
    wedge: TrialWedge,
    stratum: Stratum,
    angles: Required<PressureAngles>,
    soil: WedgeSoil,
  ): StratumPressure {
    const { top, bottom } = stratum;
    const lean = (angles.wallFriction + angles.back) * DEGREE;
    const horizontal = Math.cos(lean) * this.#curvature(angles);
    const share = (top - bottom) / (this.#backfill.top[1] - this.#backfill.foot[1]);
    const steps = Math.max(2, Math.ceil(WEDGE_STEPS * share - 1e-9));
    const pieces = differentiate(
      (level) => horizontal * wedge.above(level, soil).thrust,
      top,
      bottom,
      steps,
      Math.tan(lean),
    );
    return { stratum, angles, pieces: pieces.flatMap(withoutTension) };
  }

  #curvature(angles: PressureAngles): number {
    return this.#options.theory === 'caquot-kerisel' ? caquotKeriselFactor(angles) : 1;
  }

  /** The whole wedge takes the strength of the stratum in which the pressure is sought, and the weights of all. */
  #wedgeSoil(stratum: Stratum, angles: Required<PressureAngles>, { kv }: Shaking): WedgeSoil {
    const { column, bankWeight } = this.#backfill;
    const weights = column.strata.map((each) =>
      stratum.behaviour === 'drained' ? effectiveWeight(column, each) : each.unitWeight,
    );
    const steps = column.strata.map(({ top }, index) => ({
      level: top,
      gain: weights[index]! - (weights[index - 1] ?? bankWeight),
    }));
    return {
      friction: stratum.friction,
      cohesion: stratum.cohesion,
      wallFriction: angles.wallFriction,
      kh: (1 + kv) * tanDegrees(angles.shaking),
      kv,
      unitWeight: bankWeight,
      steps: steps.filter(({ gain }) => gain !== 0),
    };
  }
}

export function drainageOf({ waterUnitWeight }: Column, stratum: Stratum): Drainage {
  if (!stratum.isSubmerged || stratum.behaviour !== 'drained') return { kind: 'dry' };
  const weights = { saturatedUnitWeight: stratum.unitWeight, waterUnitWeight };
  return stratum.isPervious
    ? { kind: 'pervious', dryUnitWeight: stratum.moistWeight, ...weights }
    : { kind: 'impervious', ...weights };
}

/** The tangent of the plane ground that holds as much soil, as far as x. */
function meanSlope(ground: readonly Point[], x: number): number {
  const [x0, y0] = ground[0]!;
  if (x <= x0) return 0;
  const stretch = stretchOf(ground, x0, x);
  const area = stretch
    .slice(1)
    .reduce((sum, [x1, y1], i) => sum + (x1 - stretch[i]![0]) * ((y1 + stretch[i]![1]) / 2 - y0), 0);
  return (2 * area) / (x - x0) ** 2;
}

/** A uniform pressure that is no lighter than the loads, with a line load spread over the height of the wall. */
function heaviestPressure(loads: readonly GroundLoad[], height: number): number {
  return loads.reduce(
    (sum, load) => sum + Math.max(0, ...(load.kind === 'line' ? [load.vertical / height] : load.vertical)),
    0,
  );
}
