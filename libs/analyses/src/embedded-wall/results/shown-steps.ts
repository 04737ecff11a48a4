import type { Run } from '../embedded-runs.ts';
import type { StandingStep, Step } from '../solve/response.ts';
import { designSteps, greatest, type SolvedWall } from '../solve/solved-wall.ts';

function momentIn({ run, response }: Step): number {
  return response ? run.factor * greatest(response.moment) : Infinity;
}

/** For each set of factors, the run that bends the wall most. Of the states in service, only the characteristic one. */
export function shownRuns({ steps, runs }: SolvedWall): Run[] {
  const worst = new Map<string, Step>();
  for (const step of steps) {
    const { design, serviceState = 'characteristic' } = step.run.combination;
    const isRepeat = !runs.code && step.run.purpose === 'service';
    if (serviceState !== 'characteristic' || isRepeat) continue;
    if (momentIn(step) > momentIn(worst.get(design) ?? step) || !worst.has(design)) worst.set(design, step);
  }
  return [...worst.values()].map(({ run }) => run);
}

export function shownSteps(wall: SolvedWall): Step[] {
  const runs = shownRuns(wall);
  return wall.steps.filter(({ run }) => runs.includes(run));
}

/** The one with the greatest design moment. */
export function governingStep(wall: SolvedWall): StandingStep | undefined {
  return designSteps(wall).sort((a, b) => momentIn(b) - momentIn(a))[0];
}
