import { ANSWERS, error, tabulate, warning } from '@berm/analysis';
import type { ChartFigure } from '@berm/drawing';
import { evenlySpaced } from '@berm/numerics';
import { faultOf, rangeFaults, wholeNumberFaults } from './running/range-faults.ts';
import { runCounter } from './running/run-counter.ts';
import { type Conclusion, type Findings, noSolution, type StudyMethod } from './running/study-engine.ts';
import { axisOf, inputColumn, levelLine, resultColumn, solvedPoints } from './running/study-results.ts';
import { TargetSearch } from './running/target-search.ts';
import type { StudyInput } from './study-input.ts';
import type { GoalSeekDefinition, ProbabilityDefinition } from './study-schema.ts';

const SCAN_POINTS = 13;

export const goalSeek: StudyMethod<GoalSeekDefinition> = {
  diagnose({ options: { from, to, target }, variables: [variable] }) {
    const faults = [
      ...wholeNumberFaults(variable!),
      ...(variable!.isWhole ? [] : rangeFaults(variable!, [from, to])),
    ];
    if (faults.length === 0 && from === to)
      faults.push(faultOf(variable!, 'no-range', 'needs a range with two different ends.'));
    return target === undefined ? [...faults, error('no-target', 'Give the target.')] : faults;
  },
  conclude,
};

function conclude({ study, subject, progress }: Conclusion<GoalSeekDefinition>): Findings {
  const { options, variables, value } = study;
  const [variable, modelled, target] = [variables[0]!, subject.resting[0]!, options.target!];
  const [from, to] = [Math.min(options.from!, options.to!), Math.max(options.from!, options.to!)];
  const nextRun = runCounter(progress, 2 * SCAN_POINTS);
  const search = new TargetSearch((input) => subject.read([input], nextRun()), target, grainOf(study));
  const scanned = evenlySpaced(from, to, SCAN_POINTS).with(-1, to);
  const answers = [...search.answers(scanned)].sort(
    (a, b) => Math.abs(a - modelled) - Math.abs(b - modelled),
  );

  const points = solvedPoints(search.tried);
  const chart: ChartFigure = {
    kind: 'chart',
    id: 'goal',
    title: 'Goal seek',
    x: axisOf(variable),
    y: axisOf(value),
    series: [
      { title: value.title, style: search.reason ? 'markers' : 'line', points },
      levelLine('Target', target, from, to),
      {
        title: 'Answer',
        style: 'markers',
        points: answers.map((answer) => [answer, search.resultAt(answer)]),
      },
    ],
  };
  const [answer] = answers;
  if (answer === undefined)
    return noSolution('target-not-reached', whyNot(search, target), {
      figures: points.length > 0 ? [chart] : [],
    });

  const table = tabulate(ANSWERS, 'Answers', answers, [
    inputColumn('input', variable, (each) => each),
    resultColumn('value', value, (each) => search.resultAt(each)),
  ]);
  const several = `${answers.length} values in the range reach the target. The one nearest the model’s is given; the table has all.`;
  subject.read([answer], nextRun());
  const { doubt } = subject;
  return {
    values: { answer, modelled, reached: search.resultAt(answer) },
    messages: [
      ...(answers.length > 1 ? [warning('several-answers', several)] : []),
      ...(doubt ? [warning(doubt.code, doubt.text)] : []),
    ],
    tables: [{ ...table, settings: answers.map((each) => [{ input: variable.input, value: each }]) }],
    figures: [chart],
  };
}

/** A probability that is counted moves a sample at a time, and can come no nearer a target than that. */
function grainOf({ subject, value }: StudyInput<GoalSeekDefinition>): number {
  if (subject.kind !== 'probability' || !value.key.startsWith('probability')) return 0;
  const { samples, sectors } = (subject.input as StudyInput<ProbabilityDefinition>).options;
  return sectors / samples;
}

function whyNot(search: TargetSearch, target: number): string {
  const results = solvedPoints(search.tried).map(([, result]) => result);
  if (results.length === 0) return `No run in the range gave a value. ${search.reason!.text}`;
  if (search.hasJumped)
    return 'The result jumps across the target, and no value of the input gives it. The diagram shows where.';
  const [least, most, wanted] = [Math.min(...results), Math.max(...results), target].map((result) =>
    Number(result.toPrecision(4)),
  );
  const unsolved = search.reason ? ` Some runs gave no value. ${search.reason.text}` : '';
  return `No value in the range gives ${wanted}: the results run from ${least} to ${most}. Widen the range.${unsolved}`;
}
