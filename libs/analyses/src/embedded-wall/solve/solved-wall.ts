import type { Verdict } from '@berm/analysis';
import type { Trial } from '../../retaining-wall/checks/trial.ts';
import type { Run } from '../embedded-runs.ts';
import type { BuiltWall } from '../prepare-embedded.ts';
import type { Segment } from '../wall-elements.ts';
import type { LimitSolution } from './limit-equilibrium.ts';
import type { Mesh } from './mesh.ts';
import type { StandingStep, Step } from './response.ts';

/** A wall of a known length, taken through every stage of every run. */
export interface SolvedWall extends BuiltWall {
  readonly length: number;
  readonly mesh: Mesh;
  readonly segments: readonly Segment[];
  readonly steps: readonly Step[];
  /** Of limit equilibrium, one for each run. */
  readonly solutions?: readonly LimitSolution[];
  /** Of a beam on springs: those of its supports, level and per metre. */
  readonly stiffnesses?: ReadonlyMap<string, number>;
}

export function standing({ steps }: SolvedWall, ...purposes: Run['purpose'][]): StandingStep[] {
  return steps.filter(
    (step): step is StandingStep => step.response !== undefined && purposes.includes(step.run.purpose),
  );
}

/** Those for which the wall and its props are designed. */
export function designSteps(wall: SolvedWall): StandingStep[] {
  return standing(wall, 'ultimate', 'section');
}

/** The earliest stage in which any run finds no equilibrium. */
export function collapseOf({ steps }: SolvedWall): Step | undefined {
  return steps.filter(({ response }) => !response).sort((a, b) => a.state.number - b.state.number)[0];
}

export function titleOf({ solutions }: SolvedWall, { run, state }: Step): string {
  return solutions ? run.combination.title : `${run.combination.title}, stage ${state.number}`;
}

export function trialIn(wall: SolvedWall, step: Step, id: string, title: string, verdict: Verdict): Trial {
  return {
    id,
    title,
    clause: step.run.combination.clause || undefined,
    caseTitle: titleOf(wall, step),
    ...verdict,
  };
}

/** The greatest size of any value. */
export function greatest(values: ArrayLike<number>): number {
  let most = 0;
  for (let index = 0; index < values.length; index++) most = Math.max(most, Math.abs(values[index]!));
  return most;
}

/** The force of a pressure on each half element. */
export function forceOf({ halves }: Mesh, pressures: Float64Array): number {
  let sum = 0;
  for (let half = 0; half < halves.length; half++) sum += halves[half]! * pressures[half]!;
  return sum;
}

/** The depth of the finished floor, or of the ground in front if that is drawn lower. */
export function finalFloor({ input, loader, states }: BuiltWall): number {
  return Math.max(input.options.excavation, -loader.site.front(states.at(-1)!).surface[0]![1]);
}
