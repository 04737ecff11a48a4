import { groundLevel } from '@berm/ground';
import type { SliceEngine } from '../engine/slice-engine.ts';
import { isComplete } from '../schema/method-names.ts';
import type { Trial } from '../search/trial.ts';
import { SliceSide } from '../methods/slice-sides.ts';
import { LoadRecorder, type SliceLoads } from './load-recorder.ts';

/** Lengths are in the engine's frame, and forces per metre run. */
export interface SolvedSlice {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly length: number;
  readonly slope: number;
  readonly topLeft: number;
  readonly topRight: number;
  readonly centroidY: number;
  readonly material: string;
  readonly cohesion: number;
  readonly friction: number;
  readonly porePressure: number;
  readonly normal: number;
  readonly effectiveNormal: number;
  readonly shear: number;
  readonly strength: number;
  readonly mAlpha: number;
  readonly loads: SliceLoads;
}

export interface SolvedSide {
  readonly x: number;
  readonly y: number;
  readonly height: number;
  readonly waterForce: number;
  readonly normal: number;
  readonly shear: number;
  /** The shear that the soil could carry under that normal force. */
  readonly strength: number;
  /** Of the normal force, above the slip surface. NaN where the method or the force does not fix it. */
  readonly thrustHeight: number;
}

/** A trial with all its forces. It describes the engine's own state only until the engine is next used. */
export interface SolvedSurface {
  readonly trial: Trial;
  readonly engine: SliceEngine;
  /** Both are empty where the factor is zero, since no forces are then in equilibrium. */
  readonly slices: readonly SolvedSlice[];
  readonly sides: readonly SolvedSide[];
}

/** Below this share of the greatest, a side force is too small to have a line of action. */
const LEAST_THRUST = 0.01;

/** Solves a trial again, keeping every force. */
export function solveInFull(trial: Trial): SolvedSurface {
  const { engine } = trial.source;
  const recorder = new LoadRecorder(engine.slices);
  engine.onStage = (stage) => recorder.record(stage);
  reanalyse(trial);
  engine.onStage = undefined;
  if (!(engine.solution.factor > 0)) return { trial, engine, slices: [], sides: [] };
  engine.solver.findForces();
  const loads = recorder.finish(1 / engine.solution.equilibriumFactor);
  return {
    trial,
    engine,
    slices: loads.map((each, i) => readSlice(engine, i, each)),
    sides: readSides(engine),
  };
}

/** Leaves a trial's slices and solution in its engine. */
export function reanalyse({ source: { engine }, surface }: Trial): SliceEngine {
  engine.solution.scanBelow = Infinity;
  engine.analyse(surface);
  return engine;
}

function readSlice(engine: SliceEngine, i: number, loads: SliceLoads): SolvedSlice {
  const { slices, solution, section } = engine;
  const { forces } = engine.solver;
  const { cells, materialIds } = section.compiled;
  const cell = slices.cell[i]!;
  const slope = slices.slope[i]!;
  const secant = Math.hypot(1, slope);
  const length = slices.width[i]! * secant;
  const cohesion = slices.cohesion[i]!;
  const friction = slices.friction[i]!;
  const effectiveNormal = forces.normal[i]! - slices.porePressure[i]! * length;
  return {
    x: slices.baseX(i),
    y: slices.baseY(i),
    width: slices.width[i]!,
    length,
    slope,
    topLeft: groundLevel(section.compiled, cells.strip[cell]!, slices.x[i]!),
    topRight: groundLevel(section.compiled, cells.strip[cell]!, slices.x[i + 1]!),
    centroidY: slices.baseY(i) + slices.centroidHeight[i]!,
    material: materialIds[slices.materialOf(i, section.compiled)]!,
    cohesion,
    friction,
    porePressure: slices.porePressure[i]!,
    normal: forces.normal[i]!,
    effectiveNormal,
    shear: forces.shear[i]!,
    strength: Math.max(0, cohesion * length + effectiveNormal * friction),
    mAlpha: (1 + (slope * friction) / solution.equilibriumFactor) / secant,
    loads,
  };
}

function readSides({ slices, solver, solution, options, probe }: SliceEngine): SolvedSide[] {
  const { count, x, y, loads, passive } = slices;
  const { normal, shear } = solver.forces.sides;
  const k = 1 / solution.equilibriumFactor;
  const greatest = normal.subarray(0, count + 1).reduce((most, force) => Math.max(most, Math.abs(force)), 0);
  const hasThrustLine = isComplete(options.method) && !solution.isLambdaUndetermined;
  const soil = new SliceSide(probe);
  const sides: SolvedSide[] = [];
  let moment = 0;
  for (let side = 0; side <= count; side++) {
    const isInner = side > 0 && side < count;
    if (isInner) {
      const i = side - 1;
      const couple = (normal[i]! + normal[side]!) * slices.slope[i]! - shear[i]! - shear[side]!;
      moment += loads.moment[i]! + k * passive.moment[i]! + (couple * slices.width[i]!) / 2;
      soil.read(slices, side);
    }
    const force = normal[side]!;
    const isPlaced = hasThrustLine && isInner && force > LEAST_THRUST * greatest;
    sides.push({
      x: x[side]!,
      y: y[side]!,
      height: isInner ? soil.height : 0,
      waterForce: isInner ? soil.waterForce : 0,
      normal: force,
      shear: shear[side]!,
      strength: isInner
        ? soil.cohesion * soil.height + Math.max(0, force - soil.waterForce) * soil.friction
        : 0,
      thrustHeight: isPlaced ? -moment / force : NaN,
    });
  }
  return sides;
}
