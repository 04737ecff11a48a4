import { tabulate } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import { applying } from '../named-values.ts';
import { runCounter } from './running/run-counter.ts';
import { type Conclusion, type Findings, noSolution, type StudyMethod } from './running/study-engine.ts';
import { axisOf, factoredWarnings, inputColumn } from './running/study-results.ts';
import { TargetSearch } from './running/target-search.ts';
import type { BackAnalysisDefinition } from './study-schema.ts';

/** The strengths at which a search looks for a bracket, in kPa and degrees. */
const COHESIONS = [0, 5, 20, 80, 320, 1300, 5000, 20_000];
const ANGLES = [0, 10, 20, 30, 45, 60, 75];

export const backAnalysis: StudyMethod<BackAnalysisDefinition> = {
  needsFixedWorks: true,
  diagnose: factoredWarnings,
  conclude,
};

/** For each friction angle, the least cohesion that gives the target. The curve ends where none is needed. */
function conclude({
  study: { options, variables, runs },
  subject,
  progress,
}: Conclusion<BackAnalysisDefinition>): Findings {
  const [cohesion, friction] = [variables[0]!, variables[1]!];
  const [modelledCohesion, modelledAngle] = subject.resting as [number, number];
  const nextRun = runCounter(progress, Math.min(runs, 1000));
  const searches: TargetSearch[] = [];
  const first = (inputs: readonly number[], pairOf: (input: number) => number[]): number | undefined => {
    const search = new TargetSearch((input) => subject.read(pairOf(input), nextRun()), options.target);
    searches.push(search);
    return search.answers(inputs).next().value;
  };
  const cohesionFor = (angle: number): number | undefined => first(COHESIONS, (each) => [each, angle]);
  const angleFor = (given: number): number | undefined => first(ANGLES, (each) => [given, each]);

  const frictionAlone = angleFor(0);
  const curve: Point[] = [];
  for (let step = 0; step * options.angleStep < (frictionAlone ?? ANGLES.at(-1)!); step++) {
    const needed = cohesionFor(step * options.angleStep);
    if (needed !== undefined) curve.push([step * options.angleStep, needed]);
  }
  if (frictionAlone !== undefined) curve.push([frictionAlone, 0]);
  if (curve.length === 0) {
    const reason = searches.find((search) => search.reason)?.reason;
    const text = `No strength of "${options.material}" gives the target: something else governs the result.`;
    return noSolution(
      'target-not-reached',
      reason ? `${text} Some runs gave no value. ${reason.text}` : text,
    );
  }

  const table = tabulate('pairs', 'Pairs that give the target', curve, [
    inputColumn('frictionAngle', friction, ([angle]) => angle),
    inputColumn('cohesion', cohesion, ([, needed]) => needed),
  ]);
  const settings = curve.map(([angle, needed]) => [
    { input: friction.input, value: angle },
    { input: cohesion.input, value: needed },
  ]);
  return {
    values: applying({
      frictionNeeded: angleFor(modelledCohesion),
      cohesionNeeded: cohesionFor(modelledAngle),
      frictionAlone,
      cohesionAlone: curve[0]![0] === 0 ? curve[0]![1] : undefined,
    }),
    tables: [{ ...table, settings }],
    figures: [
      {
        kind: 'chart',
        id: 'back-analysis',
        title: 'Strengths that give the target',
        x: axisOf(friction),
        y: axisOf(cohesion),
        series: [
          { title: 'At the target', style: curve.length > 1 ? 'line' : 'markers', points: curve },
          { title: 'As modelled', style: 'markers', points: [[modelledAngle, modelledCohesion]] },
        ],
      },
    ],
  };
}
