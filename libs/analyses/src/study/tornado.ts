import { error, tabulate, textColumn } from '@berm/analysis';
import type { ChartFigure, Point, Series } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import { measuredColumn } from '../measured-column.ts';
import { applying } from '../named-values.ts';
import { rangeFaults } from './running/range-faults.ts';
import { reasonAt, sortedValues } from './running/readings.ts';
import { type Conclusion, type Findings, noSolution, type StudyMethod } from './running/study-engine.ts';
import { axisOf, resultColumn, solvedPoints, unsolvedWarnings } from './running/study-results.ts';
import type { Variable } from './study-input.ts';
import type { TornadoDefinition } from './study-schema.ts';

const BAR_THICKNESS = 0.6;
/** The charts show the inputs with most effect, and the table shows all. */
const MOST_CHARTED = 15;

interface Effect {
  readonly variable: Variable;
  /** The result at each share of the way from the low value to the high. */
  readonly points: readonly Point[];
  readonly swing: number;
}

/** Part 0 is the model as it stands. The rest take one input at a time from its low value to its high. */
export const tornado: StudyMethod<TornadoDefinition> = {
  listsRuns: true,
  diagnose({ options, variables }) {
    if (variables.length === 0) return [error('no-input', 'Add the inputs to vary.')];
    return stepsOf(options).flatMap((values, index) => rangeFaults(variables[index]!, values));
  },
  reader({ options }, subject) {
    const runs = [
      subject.resting,
      ...stepsOf(options).flatMap((values, index) =>
        values.map((value) => subject.resting.with(index, value)),
      ),
    ];
    return (part, progress) => subject.read(runs[part]!, progress);
  },
  conclude,
};

function stepsOf({ variables, steps }: TornadoDefinition): number[][] {
  return sortedEntries(variables).map(([, { from, to }]) =>
    Array.from({ length: steps + 1 }, (_, step) =>
      step === steps ? to : from + ((to - from) * step) / steps,
    ),
  );
}

function conclude({
  study: { options, variables, value },
  readings,
}: Conclusion<TornadoDefinition>): Findings {
  const base = readings.values[0]!;
  if (Number.isNaN(base))
    return noSolution(
      'no-base-value',
      `The model as it stands has no value to vary from. ${reasonAt(readings, 0)!.text}`,
    );
  const count = options.steps + 1;
  const effects = variables
    .map((variable, index): Effect => {
      const results = [...readings.values.subarray(1 + index * count, 1 + (index + 1) * count)];
      const known = [base, ...results.filter((result) => !Number.isNaN(result))];
      return {
        variable,
        points: results.map((result, step) => [step / options.steps, result]),
        swing: Math.max(...known) - Math.min(...known),
      };
    })
    .sort((a, b) => b.swing - a.swing);
  const solved = sortedValues(readings);
  const charted = effects.slice(0, MOST_CHARTED);
  const curves: ChartFigure = {
    kind: 'chart',
    id: 'sensitivity',
    title: 'Sensitivity',
    x: { title: 'From the low value (0) to the high (1)', quantity: 'ratio' },
    y: axisOf(value),
    series: charted.map(({ variable, points }) => ({
      title: variable.title,
      style: 'line',
      points: solvedPoints(points),
    })),
  };
  const { quantity, decimals } = value;
  return {
    values: applying({
      leastValue: solved[0],
      greatestValue: solved.at(-1),
      baseValue: base,
      unsolvedRuns: readings.values.length - solved.length,
    }),
    messages: unsolvedWarnings(readings),
    tables: [
      tabulate('effects', 'Effect of each input', effects, [
        textColumn('input', 'Input', ({ variable }) => variable.title),
        resultColumn(
          'atLow',
          { ...value, title: `${value.symbol} at its low value` },
          ({ points }) => points[0]![1],
        ),
        resultColumn(
          'atHigh',
          { ...value, title: `${value.symbol} at its high value` },
          ({ points }) => points.at(-1)![1],
        ),
        measuredColumn('swing', 'Swing over the range', quantity, decimals, ({ swing }) => swing),
      ]),
    ],
    figures: [tornadoChart(charted, base, value), curves],
  };
}

function tornadoChart(effects: readonly Effect[], base: number, value: ChartFigure['x']): ChartFigure {
  const rising = effects.toReversed();
  const bars = (title: string, end: number, shift: number): Series => ({
    title,
    style: 'bars',
    // The two bars of an input lie side by side, since both may point the same way.
    bars: { base, thickness: BAR_THICKNESS / 2 },
    points: rising
      .map(({ points }, row): Point => [points.at(end)![1], row + shift])
      .filter(([result]) => !Number.isNaN(result)),
  });
  return {
    kind: 'chart',
    id: 'tornado',
    title: 'Tornado',
    x: axisOf(value),
    y: { title: 'Input', quantity: 'count', rows: rising.map(({ variable }) => variable.title) },
    series: [
      bars('At the low value', 0, BAR_THICKNESS / 4),
      bars('At the high value', -1, -BAR_THICKNESS / 4),
    ],
  };
}
