import { error } from '@berm/analysis';
import { dotProduct } from '@berm/numerics';
import { Refusal } from '../../refusal.ts';
import type { ElasticModel } from './elastic-model.ts';
import { copyOf, greatestMovement, type PlasticState, takeUpForces } from './plastic-state.ts';
import { ReducedSoil } from './reduced-soil.ts';
import type { ReductionDefinition } from './reduction-schema.ts';
import type { Strengths } from './soil-points.ts';

const MOMENTUM = 0.9;
/** A trial runs away if its residual falls by less than this over so many iterations, while it moves far. */
const RUNAWAY = { after: 60, over: 30, fall: 0.98, movement: 2 };
/** Past the ceiling, a trial goes on while its residual still falls by this much in each stretch of iterations. */
const GRACE = { ceilings: 4, stretch: 100, fall: 0.75 };
/**
 * The residual is measured against the energy of the whole model, but against no more than this multiple of the energy
 * of the soil that yields. Otherwise a wide, deep or partly soft section would hide a failure that is small beside it.
 */
const OF_YIELDED = 20;
/** Nor against less than this share of the whole. */
const LEAST_SHARE = 1e-6;
/** The tangents of curved envelopes take so many iterations to find their places. */
const CURVE_ITERATIONS = 4;

/** The section under one set of design actions and strengths. */
export interface LoadedModel {
  readonly model: ElasticModel;
  readonly strengths: Strengths;
  readonly forces: Float64Array;
  readonly elastic: PlasticState;
}

export interface FactorTrial {
  readonly factor: number;
  readonly outcome: 'stable' | 'runs-away' | 'unsettled';
  readonly iterations: number;
  readonly start: PlasticState;
  readonly state: PlasticState;
}

/**
 * Seeks equilibrium at one factor by iterating on the elastic stiffness, with momentum that is dropped whenever it
 * works against the residual. Plastic strain is kept at every iteration, which flow with ψ < φ needs.
 */
export function tryFactor(
  { model, strengths, forces, elastic }: LoadedModel,
  factor: number,
  start: PlasticState,
  { ceiling, tolerance }: ReductionDefinition['iteration'],
  pulse: () => void,
): FactorTrial {
  const soil = new ReducedSoil(model, strengths, factor);
  const state = copyOf(start);
  const { displacements } = state;
  const [residual, step, velocity] = [forces.slice(), forces.slice(), new Float64Array(forces.length)];
  const wholeEnergy = dotProduct(forces, elastic.displacements);
  const far = RUNAWAY.movement * greatestMovement(elastic.displacements);
  const residuals: number[] = [];
  const ended = (outcome: FactorTrial['outcome']): FactorTrial => ({
    factor,
    outcome,
    iterations: residuals.length,
    start,
    state,
  });

  const isClosingIn = (): boolean =>
    residuals.length < GRACE.ceilings * ceiling && leastOf(residuals, 0) < GRACE.fall * leastOf(residuals, 1);

  while (residuals.length < ceiling || isClosingIn()) {
    pulse();
    residual.set(forces);
    const yieldedEnergy = takeUpForces(model, state, soil, residual);
    step.set(residual);
    model.solve(step);
    const size = Math.sqrt(Math.abs(dotProduct(residual, step)));
    if (!Number.isFinite(size))
      throw new Refusal(
        error('not-a-number', 'The stresses overflowed. Check the strengths, moduli and loads.'),
      );
    const count = residuals.push(size);

    const energy = Math.min(wholeEnergy, Math.max(OF_YIELDED * yieldedEnergy, LEAST_SHARE * wholeEnergy));
    if (size <= tolerance * Math.sqrt(energy) && (!soil.hasCurves || count >= CURVE_ITERATIONS))
      return ended('stable');
    const isStalled = count >= RUNAWAY.after && size > RUNAWAY.fall * residuals[count - 1 - RUNAWAY.over]!;
    if (isStalled && greatestMovement(displacements, start.displacements) > far) return ended('runs-away');

    const kept = dotProduct(residual, velocity) < 0 ? 0 : MOMENTUM;
    for (let i = 0; i < velocity.length; i++)
      displacements[i]! += velocity[i] = kept * velocity[i]! + step[i]!;
  }
  return ended('unsettled');
}

/** The least residual in one of the latest stretches of iterations, counted back from 0. */
function leastOf(residuals: readonly number[], stretch: number): number {
  const end = residuals.length - stretch * GRACE.stretch;
  return Math.min(...residuals.slice(end - GRACE.stretch, end));
}
