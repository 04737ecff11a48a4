import type { Progress } from '@berm/analysis';
import type { Trial } from '../retaining-wall/checks/trial.ts';
import { equilibriumTrials } from './checks/equilibrium.ts';
import { type Flotation, flotationOf } from './checks/flotation.ts';
import { groundTrials, type CaseTrial } from './checks/ground-checks.ts';
import { type ConcreteDesign, designConcrete } from './members/design-concrete.ts';
import { genericTrials } from './members/generic-sections.ts';
import type { BuiltCulvert } from './prepare-culvert.ts';
import { type FailedCase, solveCases, type SolvedCase } from './solve/solve-cases.ts';

export interface CulvertAnalysis extends BuiltCulvert {
  readonly solved: readonly SolvedCase[];
  readonly failed: readonly FailedCase[];
  /** Those of the solved cases that the members are designed for. */
  readonly ultimate: readonly SolvedCase[];
  readonly service: readonly SolvedCase[];
  /** Whether there is anything to design for: some ultimate case has a solution, and the culvert stays down. */
  readonly stands: boolean;
  readonly flotation: Flotation;
  readonly onGround: readonly CaseTrial[];
  readonly concrete: ConcreteDesign | undefined;
  readonly trials: readonly Trial[];
}

export function analyseCulvert(culvert: BuiltCulvert, progress?: Progress): CulvertAnalysis {
  const { solved, failed } = solveCases(culvert, progress);
  const ultimate = solved.filter(({ purposes }) => purposes.includes('members'));
  const service = solved.filter(({ purposes }) => purposes.includes('service'));
  const flotation = flotationOf(culvert);
  const stands = ultimate.length > 0 && !flotation.floats;
  const onGround = stands ? groundTrials(culvert, solved) : [];
  const { material } = culvert.input.options;
  const concrete =
    stands && material.kind === 'concrete' ? designConcrete(culvert, material, ultimate, service) : undefined;
  const trials = [
    ...equilibriumTrials(failed, culvert.cases.length),
    ...flotation.trials,
    ...onGround,
    ...(concrete?.trials ?? []),
    ...(stands && material.kind === 'generic' ? genericTrials(culvert.frame, material, ultimate) : []),
  ];
  return { ...culvert, solved, failed, ultimate, service, stands, flotation, onGround, concrete, trials };
}
