import { type Check, check, governing, type Verdict } from '@berm/analysis';
import type { DesignCase } from '../forces/loaded-wall.ts';

/** One check under one case. */
export interface Trial extends Verdict {
  readonly id: string;
  readonly title: string;
  readonly clause?: string;
  readonly caseTitle?: string;
  readonly designCase?: DesignCase;
  /** The resistance before the code's factor on it, over the effect. */
  readonly ratio?: number;
}

export function trialOf(
  id: string,
  title: string,
  designCase: DesignCase,
  verdict: Verdict & { ratio?: number },
): Trial {
  return {
    id,
    title,
    clause: designCase.combination.clause,
    caseTitle: designCase.title,
    designCase,
    ...verdict,
  };
}

/** The governing trial of each check, in the order in which the checks first appear. */
export function governingTrials(trials: readonly Trial[]): Trial[] {
  const byId = new Map<string, Trial>();
  for (const trial of trials) byId.set(trial.id, governing([byId.get(trial.id) ?? trial, trial])!);
  return [...byId.values()];
}

export function checkOf({
  id,
  title,
  clause,
  caseTitle,
  effect,
  resistance,
  quantity,
  working,
}: Trial): Check {
  return check({
    id,
    title,
    ...(clause !== undefined && { clause }),
    ...(caseTitle !== undefined && { combination: caseTitle }),
    effect,
    resistance,
    quantity,
    working: working(),
  });
}

/** A ratio, unless nothing drives. */
export function ratioOf(resistance: number, effect: number): number | undefined {
  return effect > 1e-9 ? Math.max(0, resistance) / effect : undefined;
}
