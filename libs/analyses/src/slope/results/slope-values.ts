import { valueMeta } from '@berm/analysis';
import { DEGREE } from '@berm/numerics';
import { applying } from '../../named-values.ts';
import type { SliceEngine } from '../engine/slice-engine.ts';
import { Arc } from '../engine/slip-surface.ts';
import { BellMethod } from '../methods/bell.ts';
import { SarmaMethod } from '../methods/sarma.ts';
import { takesMomentsOnly } from '../schema/method-names.ts';
import { stageValues } from '../staged/stage-results.ts';
import { worksValues } from '../works/works-results.ts';
import { elementValues } from './element-results.ts';
import type { SolvedRun } from './verdict.ts';

export const SLOPE_VALUES = {
  factorOfSafety: valueMeta('Factor of safety', 'F', 'ratio', 3),
  loadFactor: valueMeta('Factor on the loads', 'μ', 'ratio', 3),
  overDesignFactor: valueMeta('Over-design factor', 'ODF', 'ratio', 3),
  yieldCoefficient: valueMeta('Yield coefficient', 'ky', 'ratio', 3),
  firstStageFactor: valueMeta('Factor in the first stage', 'F1', 'ratio', 3),
  secondStageFactor: valueMeta('Factor in the second stage', 'F2', 'ratio', 3),
  thirdStageFactor: valueMeta('Factor in the third stage', 'F3', 'ratio', 3),
  factorUpslope: valueMeta('Factor upslope of the works', 'Fup', 'ratio', 3),
  factorDownslope: valueMeta('Factor downslope of the works', 'Fdown', 'ratio', 3),
  worksForce: valueMeta('Force on the works', 'ΣR', 'forcePerLength', 1),
  equivalentCycles: valueMeta('Equivalent cycles', 'N', 'ratio', 1),
  greatestMovement: valueMeta('Greatest movement of a block', 'δ', 'displacement', 4),
  uncorrectedFactor: valueMeta('Janbu’s factor before correction', 'F0', 'ratio', 3),
  correctionFactor: valueMeta('Janbu’s correction', 'f0', 'ratio', 3),
  criticalAcceleration: valueMeta('Sarma’s critical coefficient on this surface', 'Kc', 'ratio', 3),
  bellWeightShare: valueMeta('Bell’s factor on the weight', 'C1', 'ratio', 3),
  bellAmplitude: valueMeta('Bell’s amplitude', 'C2', 'pressure', 2),
  lambda: valueMeta('Interslice scale', 'λ', 'ratio', 3),
  sideForceAngle: valueMeta('Inclination of the side forces', 'θ', 'angle', 1),
  centerX: valueMeta('Centre or moment axis, x', 'xc', 'length', 2),
  centerY: valueMeta('Centre or moment axis, y', 'yc', 'length', 2),
  radius: valueMeta('Radius', 'R', 'length', 2),
  exitX: valueMeta('Exit, x', 'x0', 'length', 2),
  exitY: valueMeta('Exit, y', 'y0', 'length', 2),
  entryX: valueMeta('Entry, x', 'xn', 'length', 2),
  entryY: valueMeta('Entry, y', 'yn', 'length', 2),
  depth: valueMeta('Greatest depth', 'd', 'length', 2),
  crackDepth: valueMeta('Depth of the crack', 'zc', 'length', 2),
  weight: valueMeta('Weight of the mass', 'W', 'forcePerLength', 1),
  drivingMoment: valueMeta('Driving moment', 'Md', 'momentPerLength', 0),
  supportForce: valueMeta('Force of the supports', 'ΣT', 'forcePerLength', 1),
  sliceCount: valueMeta('Slices', 'n', 'count', 0),
  bishopFactor: valueMeta('Bishop’s factor on the worst unsolved surface', 'F(Bishop)', 'ratio', 3),
  janbuFactor: valueMeta('Janbu’s factor on the worst unsolved surface', 'F(Janbu)', 'ratio', 3),
} as const;

export type SlopeValues = Partial<Record<keyof typeof SLOPE_VALUES, number>>;

/** The figures of a run whose critical surface is the one last analysed by `engine`. */
export function slopeValues(
  run: Pick<SolvedRun, 'factor' | 'margin'> & { readonly critical: Pick<SolvedRun['critical'], 'surface'> },
  engine: SliceEngine,
): Record<string, number> {
  const { options, combination } = engine;
  const values: SlopeValues = {
    [options.loadFactor ? 'loadFactor' : 'factorOfSafety']: run.factor,
    overDesignFactor: options.designCode && combination.requiredFactor ? run.margin : NaN,
    ...stageValues(engine),
    ...worksValues(engine, run.critical.surface),
    equivalentCycles: engine.cyclic?.cycles,
    ...elementValues(engine),
    ...methodValues(engine),
    ...surfaceValues(engine, run.critical.surface instanceof Arc ? run.critical.surface.radius : NaN),
  };
  return applying(values);
}

function methodValues({ options, solution, solver, slices, combination }: SliceEngine): SlopeValues {
  const { factor, equilibriumFactor, lambda } = solution;
  const { method } = solver;
  if (!(factor > 0)) return {};
  if (options.method === 'janbu-corrected') {
    return { uncorrectedFactor: equilibriumFactor, correctionFactor: factor / equilibriumFactor };
  }
  if (method instanceof BellMethod) {
    return { bellWeightShare: method.weightShare, bellAmplitude: method.waveAmplitude };
  }
  // The tangents of curved envelopes belong to the stresses at F, not to those at Kc.
  if (method instanceof SarmaMethod && slices.curved.length === 0) {
    return { lambda, criticalAcceleration: combination.kh + method.spareAcceleration(slices, 1) };
  }
  return { lambda, sideForceAngle: options.method === 'spencer' ? Math.atan(lambda) / DEGREE : NaN };
}

function surfaceValues(engine: SliceEngine, radius: number): SlopeValues {
  const { slices, section, crack, supports, options } = engine;
  const { frame } = section.compiled;
  const { count, x, y } = slices;
  const hasAxis = slices.isCircle || takesMomentsOnly(options.method);
  const acting = supports.filter(({ slice }) => slice >= 0);
  return {
    centerX: hasAxis ? frame.worldX(slices.axisX) : NaN,
    centerY: hasAxis ? frame.worldY(slices.axisY) : NaN,
    radius,
    exitX: frame.worldX(x[0]!),
    exitY: frame.worldY(y[0]!),
    entryX: frame.worldX(x[count]!),
    entryY: frame.worldY(y[count]!),
    depth: slices.depth,
    crackDepth: crack.height || NaN,
    weight: slices.totalWeight,
    drivingMoment: hasAxis ? drivingMoment(engine) : NaN,
    supportForce:
      supports.length > 0
        ? acting.reduce((sum, { tension, shear }) => sum + Math.hypot(tension, shear), 0)
        : NaN,
    sliceCount: count,
  };
}

/** Of every force that is not divided by F, about the axis. */
function drivingMoment({ slices }: SliceEngine): number {
  const { vertical, horizontal, moment } = slices.loads;
  let sum = 0;
  for (let i = 0; i < slices.count; i++) {
    const dx = slices.baseX(i) - slices.axisX;
    const dy = slices.baseY(i) - slices.axisY;
    sum += vertical[i]! * dx + horizontal[i]! * dy - moment[i]!;
  }
  return sum;
}
