import { type ColumnOf, numberColumn, type Share, type Table, tabulate, textColumn } from '@berm/analysis';
import { sortedEntries } from '@berm/fields';
import { correlationOf, sampleMoments } from '@berm/numerics';
import { hasExponent, MODEL_UNITS } from '@berm/units';
import { countReasons, reasonAt } from '../running/readings.ts';
import { inputColumn, resultColumn } from '../running/study-results.ts';
import { isSameInput } from '../study-input.ts';
import type { ProbabilityStudy, RandomInputs } from './random-inputs.ts';
import { Sampler } from './sampler.ts';

/** Inputs are not kept. So many samples are drawn again for their statistics, and so many are listed. */
const SAMPLES = { redrawn: 20_000, listed: 200 };

export function reasonTable(readings: Share): Table {
  const table = tabulate('no-value', 'Samples with no value', countReasons(readings), [
    textColumn('reason', 'Reason', ({ text }) => text),
    numberColumn('count', 'Samples', 'count', 0, ({ count }) => count),
    numberColumn('share', 'Share', 'utilisation', 4, ({ count }) => count / readings.values.length),
    textColumn('counted', 'Counted as', ({ isSafe, isFailure }) =>
      isSafe ? 'Safe' : isFailure ? 'Failed' : 'Impossible',
    ),
  ]);
  return { ...table, isWorking: true };
}

export function sampleTables(
  { options, variables, value }: ProbabilityStudy,
  random: RandomInputs,
  readings: Share,
): Table[] {
  const count = Math.min(options.samples, SAMPLES.redrawn);
  const sampler = new Sampler(options, random);
  const drawn = variables.map(() => new Float64Array(count));
  for (let sample = 0; sample < count; sample++)
    sampler.draw(sample).forEach((number, index) => (drawn[index]![sample] = number));
  const results = readings.values.subarray(0, count);
  const isSpatial = (index: number): boolean => random.inputs[index]!.fluctuation !== undefined;

  const rows = variables.map((variable, index) => ({
    variable,
    ...sampleMoments(drawn[index]!),
    // One point of a field says little of its effect.
    correlation: isSpatial(index) ? NaN : correlationOf(drawn[index]!, results),
  }));
  type Row = (typeof rows)[number];
  const momentColumn = (key: 'mean' | 'deviation', title: string): ColumnOf<Row> => {
    const column = numberColumn(key, title, 'ratio', 3, (row: Row) => row[key]);
    const cell: typeof column.cell = (row, index) =>
      hasExponent(row.variable.quantity) ? row[key].toExponential(2) : column.cell(row, index);
    return { ...column, cell };
  };
  const ofAll = count < options.samples ? `, in the first ${count.toLocaleString('en')} samples` : '';
  const inputs = tabulate('inputs', `Inputs as sampled${ofAll}`, rows, [
    textColumn('input', 'Input', ({ variable }) => variable.title),
    momentColumn('mean', 'Mean'),
    momentColumn('deviation', 'Standard deviation'),
    textColumn('unit', 'Unit', ({ variable }) => MODEL_UNITS[variable.quantity] || null),
    numberColumn(
      'correlation',
      `Correlation with ${value.symbol}`,
      'ratio',
      2,
      ({ correlation }) => correlation,
    ),
  ]);

  const pairs = sortedEntries(options.correlations).map(([, { first, second, coefficient }]) => {
    const [i, j] = [first, second].map((path) =>
      variables.findIndex(({ input }) => isSameInput(input, path)),
    ) as [number, number];
    return {
      titles: [variables[i]!.title, variables[j]!.title],
      coefficient,
      sampled: correlationOf(drawn[i]!, drawn[j]!),
    };
  });
  const correlations = tabulate('correlations', `Correlations as sampled${ofAll}`, pairs, [
    textColumn('first', 'Between', ({ titles }) => titles[0]!),
    textColumn('second', 'And', ({ titles }) => titles[1]!),
    numberColumn('given', 'Given', 'ratio', 3, ({ coefficient }) => coefficient),
    numberColumn('sampled', 'Sampled', 'ratio', 3, ({ sampled }) => sampled),
  ]);

  const listed = Array.from({ length: Math.min(count, SAMPLES.listed) }, (_, sample) => sample);
  const samples = tabulate(
    'samples',
    listed.length < options.samples ? `The first ${listed.length} samples` : 'Samples',
    listed,
    [
      numberColumn('sample', 'Sample', 'count', 0, (sample) => sample + 1),
      ...variables.map((variable, index) =>
        inputColumn<number>(`input-${index + 1}`, variable, (sample) =>
          isSpatial(index) ? undefined : drawn[index]![sample],
        ),
      ),
      resultColumn('value', value, (sample) => results[sample]),
      textColumn(
        'reason',
        'Why there is no value',
        (sample) => reasonAt(readings, sample)?.code.replace(/-/g, ' ') ?? null,
      ),
    ],
  );
  return [inputs, correlations, samples];
}
