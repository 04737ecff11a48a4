import { error, type Table, tabulate, textColumn, warning } from '@berm/analysis';
import type { ChartFigure, Point, Series } from '@berm/drawing';
import { applying } from '../named-values.ts';
import { rangeFaults } from './running/range-faults.ts';
import { reasonAt, sortedValues } from './running/readings.ts';
import type { Conclusion, Findings, StudyMethod } from './running/study-engine.ts';
import {
  axisOf,
  inputColumn,
  levelLine,
  resultColumn,
  solvedPoints,
  unsolvedWarnings,
} from './running/study-results.ts';
import { axesOf, partsOf, type StudyInput, valuesAlong } from './study-input.ts';
import type { SweepDefinition } from './study-schema.ts';

type Sweep = StudyInput<SweepDefinition>;

/** Every run is a row of a table. */
const MOST_CELLS = 10_000;
/** Beyond this many curves, the chart shows an even choice of them. */
const MOST_CURVES = 12;

const UNMOVED = warning(
  'result-unmoved',
  'Every run gives the same result. Check that the analysis makes use of this input.',
);

interface Curve {
  /** The value of the second input, if there is one. */
  readonly second: number | undefined;
  readonly points: readonly Point[];
}

/** Every run of a sweep of a probability study draws the same random numbers, so its curves are smooth. */
export const sweep: StudyMethod<SweepDefinition> = {
  listsRuns: true,
  diagnose: ({ options, variables }) => [
    ...axesOf(options).flatMap((axis, index) => rangeFaults(variables[index]!, valuesAlong(axis))),
    ...(partsOf(options) > MOST_CELLS
      ? [error('too-many-runs', `A sweep has at most ${MOST_CELLS} runs. Use fewer steps.`)]
      : []),
  ],
  reader({ options }, subject) {
    const cells = cellsOf(options);
    return (part, progress) => subject.read(cells[part]!, progress);
  },
  conclude,
};

/** The values of the inputs in each run. The first input changes fastest. */
function cellsOf(options: SweepDefinition): number[][] {
  const [first, second] = axesOf(options).map(valuesAlong);
  return second
    ? second.flatMap((other) => first!.map((value) => [value, other]))
    : first!.map((value) => [value]);
}

function conclude({ study, readings }: Conclusion<SweepDefinition>): Findings {
  const { options, variables, value } = study;
  const solved = sortedValues(readings);
  const cells = cellsOf(options).map((inputs, part) => ({
    inputs,
    value: readings.values[part]!,
    reason: reasonAt(readings, part),
  }));
  const [first, second = [undefined]] = axesOf(options).map(valuesAlong);
  const curves = second.map((other, row): Curve => ({
    second: other,
    points: first!.map((x, column) => [x, readings.values[row * first!.length + column]!]),
  }));
  const table = tabulate('runs', 'Runs', cells, [
    ...variables.map((variable, index) =>
      inputColumn<(typeof cells)[number]>(
        index === 0 ? 'first' : 'second',
        variable,
        ({ inputs }) => inputs[index],
      ),
    ),
    resultColumn('value', value, (cell) => cell.value),
    textColumn('reason', 'Remark', ({ reason }) => reason?.text ?? null),
  ]);
  const settings = cells.map(({ inputs }) =>
    inputs.map((number, index) => ({ input: variables[index]!.input, value: number })),
  );
  const found = {
    messages: [
      ...unsolvedWarnings(readings),
      ...(solved.length > 1 && solved[0] === solved.at(-1) ? [UNMOVED] : []),
    ],
    tables: [{ ...table, settings }],
  };
  if (solved.length === 0) return { ...found, status: 'no-solution' };
  return {
    ...found,
    values: applying({
      leastValue: solved[0],
      greatestValue: solved.at(-1),
      runs: cells.length,
      unsolvedRuns: cells.length - solved.length,
    }),
    tables: [...found.tables, ...limitTable(study, curves)],
    figures: [chartOf(study, curves)],
  };
}

function chartOf(
  { options: { limit }, variables: [first, second], value }: Sweep,
  curves: readonly Curve[],
): ChartFigure {
  const every = Math.ceil(curves.length / MOST_CURVES);
  const series = curves
    .filter((_, index) => index % every === 0)
    .map(({ second: other, points }): Series => {
      const solved = solvedPoints(points);
      // A line must not bridge runs that have no value.
      const start = points.findIndex(([, y]) => !Number.isNaN(y));
      const isUnbroken = solved.length > 1 && solved.at(-1) === points[start + solved.length - 1];
      return {
        title: second ? `${second.title} = ` : value.title,
        ...(second && { titleValue: { value: other!, quantity: second.quantity } }),
        style: isUnbroken ? 'line' : 'markers',
        points: solved,
      };
    });
  const { points } = curves[0]!;
  return {
    kind: 'chart',
    id: 'sweep',
    title: 'Sweep',
    x: axisOf(first!),
    y: axisOf(value),
    series: [
      ...series,
      ...(limit === undefined ? [] : [levelLine('Limit', limit, points[0]![0], points.at(-1)![0])]),
    ],
  };
}

function limitTable(
  { options: { limit }, variables: [first, second] }: Sweep,
  curves: readonly Curve[],
): Table[] {
  if (limit === undefined) return [];
  const rows = curves.flatMap(({ second: other, points }) => {
    const crossings = points.flatMap(([x, y], index) => {
      const [nextX, nextY] = points[index + 1] ?? [NaN, NaN];
      if (y === limit) return [x];
      return (y - limit) * (nextY - limit) < 0 ? [x + ((nextX - x) * (limit - y)) / (nextY - y)] : [];
    });
    return crossings.length > 0 ? crossings.map((x) => ({ other, x })) : [{ other, x: NaN }];
  });
  type Row = (typeof rows)[number];
  return [
    tabulate('limit', 'Where the limit is reached, by interpolation', rows, [
      ...(second ? [inputColumn<Row>('second', second, ({ other }) => other)] : []),
      inputColumn('first', first!, ({ x }) => x),
      textColumn('remark', 'Remark', ({ x }) =>
        Number.isNaN(x) ? 'Not reached between runs that have a value' : null,
      ),
    ]),
  ];
}
