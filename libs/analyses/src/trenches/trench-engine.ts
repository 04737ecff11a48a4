import {
  type AnalysisEngine,
  type Check,
  check,
  emptyOutcome,
  error,
  given,
  hasErrors,
  info,
  numberColumn,
  type Outcome,
  tabulate,
} from '@berm/analysis';
import {
  type ChartFigure,
  type DetailFigure,
  dimension,
  note,
  type Point,
  polygon,
  polyline,
} from '@berm/drawing';
import { roundTo } from '@berm/numerics';
import { applying } from '../named-values.ts';
import { diagnoseTrenches, type DrainedSlope, drainSlope } from './trench-design.ts';
import type { TrenchDefinition, TrenchInput } from './trench-kind.ts';

/** Of the depth of water in the trench. */
const CHARTED_SPACINGS = [0.5, 1, 1.5, 2, 3, 4, 6, 8, 12];

export const trenchEngine: AnalysisEngine<TrenchInput> = {
  diagnose: diagnoseTrenches,
  compute: (input) => outcomeOf(input, false),
  solve: (input) => outcomeOf(input, true),
  selfSizing: ({ options }, key) =>
    options.spacing === undefined && key === 'factorOfSafety'
      ? error(
          'self-sizing',
          'The trenches are spaced afresh in each run, so their factor never falls short. Give their spacing.',
        )
      : undefined,
};

function outcomeOf(input: TrenchInput, inFull: boolean): Outcome {
  const { options } = input;
  const messages = diagnoseTrenches(input);
  if (hasErrors(messages)) return emptyOutcome('invalid', messages);
  const slope = drainSlope(input);
  const { presentFactor, dryFactor, efficiencyNeeded, widestSpacing, wetDepths } = slope;
  const known = { presentFactor, dryFactor, efficiencyNeeded };
  const spacing = options.spacing ?? widestSpacing;
  if (Number.isNaN(spacing)) {
    const text =
      efficiencyNeeded > 1
        ? `With no pore pressure at all the factor is ${dryFactor.toFixed(3)}, so drainage alone cannot give the required ${options.requiredFactor}.`
        : `Trenches of this depth give at most ${slope.factorAt(slope.efficiencyAt(slope.closestSpacing)).toFixed(3)}, however close. Deepen them, or lower the required factor.`;
    return {
      ...emptyOutcome('no-solution', [error('target-beyond-drainage', text), ...messages]),
      values: known,
    };
  }

  const efficiency = spacing < Infinity ? slope.efficiencyAt(spacing) : 0;
  const factorOfSafety = slope.factorAt(efficiency);
  const timeToDrain = spacing < Infinity ? drainingTime(options, slope, spacing) : NaN;
  const values = applying({
    factorOfSafety,
    widestSpacing,
    ...known,
    efficiency,
    fallOfHead: efficiency * wetDepths.slip,
    timeToDrain,
  });
  const checks = [factorCheck(options, slope, efficiency), ...filterChecks(options)];
  if (efficiencyNeeded === 0)
    messages.push(info('no-trenches-needed', 'The slope has its required factor with no trenches.'));
  const summary = { status: 'solved', values, checks, messages, stats: {} } as const;
  if (!inFull) return { ...summary, tables: [], figures: [] };

  const spacings = CHARTED_SPACINGS.map((ratio) => options.trenchWidth + ratio * wetDepths.trench);
  const rows = spacings.map((each) => ({ spacing: each, efficiency: slope.efficiencyAt(each) }));
  const table = tabulate('spacings', 'Efficiency against spacing', rows, [
    numberColumn('spacing', 'Spacing', 'length', 1, (row) => row.spacing),
    numberColumn('efficiency', 'Efficiency on the slip', 'ratio', 3, (row) => row.efficiency),
    numberColumn('factor', 'Factor of safety', 'ratio', 3, (row) => slope.factorAt(row.efficiency)),
  ]);
  const at = (x: number, y: number): Point => [roundTo(x, 3), roundTo(y, 4)];
  const chart: ChartFigure = {
    kind: 'chart',
    id: 'factor-against-spacing',
    title: 'Factor of safety against spacing',
    x: { title: 'Spacing', quantity: 'length' },
    y: { title: 'Factor of safety', quantity: 'ratio' },
    series: [
      {
        title: 'Drained',
        style: 'line',
        points: rows.map((row) => at(row.spacing, slope.factorAt(row.efficiency))),
      },
      {
        title: 'Required',
        style: 'dashed',
        points: [spacings[0]!, spacings.at(-1)!].map((x) => at(x, options.requiredFactor)),
      },
      ...(spacing < Infinity
        ? [{ title: 'Chosen', style: 'markers', points: [at(spacing, factorOfSafety)] } as const]
        : []),
    ],
  };
  return {
    ...summary,
    tables: [table],
    figures: [...(spacing < Infinity ? [sketch(options, slope, spacing, efficiency)] : []), chart],
  };
}

/**
 * The slowest mode of consolidation between trenches that reach the base. Shallower ones are taken to drain
 * upward alone, which is slower.
 */
function drainingTime(
  { diffusivity, trenchWidth }: TrenchDefinition,
  { wetDepths }: DrainedSlope,
  spacing: number,
): number {
  const sideways = wetDepths.trench >= wetDepths.layer ? (Math.PI / (spacing - trenchWidth)) ** 2 : 0;
  return Math.LN10 / ((diffusivity ?? NaN) * (sideways + (Math.PI / (2 * wetDepths.layer)) ** 2));
}

function factorCheck({ requiredFactor }: TrenchDefinition, slope: DrainedSlope, efficiency: number): Check {
  const inputs = [
    given('Freq', 'Required factor', requiredFactor, 'ratio'),
    given('F0', 'Factor with no trenches', slope.presentFactor, 'ratio'),
    given('Fmax', 'Factor with no pore pressure', slope.dryFactor, 'ratio'),
    given('E', 'Efficiency on the slip', efficiency, 'ratio'),
  ];
  return check({
    id: 'stability',
    title: 'Stability of the drained slope',
    effect: requiredFactor,
    resistance: slope.factorAt(efficiency),
    quantity: 'ratio',
    working: { formula: 'Freq ≤ F0 + E · (Fmax − F0)', inputs },
  });
}

/** Terzaghi's rule: the fill is freer than the soil, holds it back, and does not wash into the pipe. */
function filterChecks({ filter }: TrenchDefinition): Check[] {
  if (!filter) return [];
  const { soil15, soil85, fill15, fill85, holes } = filter;
  const rule = (
    id: string,
    title: string,
    formula: string,
    effect: number,
    resistance: number,
    ...sizes: [string, string, number][]
  ): Check =>
    check({
      id,
      title,
      effect,
      resistance,
      quantity: 'detail',
      working: { formula, inputs: sizes.map((size) => given(...size, 'detail')) },
    });
  const fine: [string, string, number] = ['D15', 'Of the fill', fill15];
  return [
    rule(
      'filter-drains',
      'The fill drains the soil',
      '5 · d15 ≤ D15',
      5 * soil15,
      fill15,
      ['d15', 'Of the soil', soil15],
      fine,
    ),
    rule('filter-retains', 'The fill holds the soil back', 'D15 ≤ 5 · d85', fill15, 5 * soil85, fine, [
      'd85',
      'Of the soil',
      soil85,
    ]),
    ...(holes
      ? [
          rule(
            'filter-pipe',
            'The pipe holds the fill back',
            '2 · a ≤ D85',
            2 * holes,
            fill85,
            ['a', 'Holes in the pipe', holes],
            ['D85', 'Of the fill', fill85],
          ),
        ]
      : []),
  ];
}

/** A section across the slope, through three trenches. */
function sketch(
  options: TrenchDefinition,
  { wetDepths }: DrainedSlope,
  spacing: number,
  efficiency: number,
): DetailFigure {
  const { trenchDepth, trenchWidth, slipDepth, waterDepth } = options;
  const [left, right, base] = [-1.25 * spacing, 1.25 * spacing, -waterDepth - wetDepths.layer];
  const half = Math.max(trenchWidth, 0.01 * spacing) / 2;
  const gap = 0.025 * Math.max(spacing, -base);
  const level = (role: 'water' | 'critical', y: number, x: number, words: string): DetailFigure['shapes'] => [
    polyline(role, [left, y], [right, y]),
    note(role, [x, y + 1.5 * gap], words),
  ];
  return {
    kind: 'detail',
    id: 'trenches',
    title: 'Section across the slope',
    shapes: [
      polyline('ground', [left, 0], [right, 0]),
      polyline('ground', [left, base], [right, base]),
      ...[-spacing, 0, spacing].map((x) =>
        polygon('structure', [
          [x - half, 0],
          [x + half, 0],
          [x + half, -trenchDepth],
          [x - half, -trenchDepth],
        ]),
      ),
      // This line often lies too close to the ground and to the next for words, so they stand at its end.
      polyline('construction', [left - 2 * gap, -waterDepth], [right, -waterDepth]),
      note('construction', [left - 8 * gap, -waterDepth], 'Water now'),
      ...level('water', -waterDepth - efficiency * wetDepths.slip, spacing / 2, 'Mean level on the slip'),
      ...level('critical', -slipDepth, -spacing / 2, 'Slip'),
      ...dimension([0, 3 * gap], [spacing, 3 * gap], gap / 2, [0, 1.5 * gap]),
      ...dimension([right + 2 * gap, 0], [right + 2 * gap, -trenchDepth], gap / 2, [3 * gap, 0]),
    ],
  };
}
