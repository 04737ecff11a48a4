import { numberColumn, type Table, tabulate, textColumn, CODE_FACTORS } from '@berm/analysis';
import type { ChainRow, FactorRow } from '@berm/codes';
import { MODEL_UNITS } from '@berm/units';
import type { CombinationFindings, SlopeAnalysis } from '../analyse-slope.ts';
import type { SolvedRun, Verdict } from './verdict.ts';

/** The combinations that were searched, and every factor that went into them. */
export function codeTables(analysis: SlopeAnalysis, verdict: Verdict): Table[] {
  const { factors, seismicChain } = analysis.design;
  const hasCombinations = analysis.runs.length > 1 || analysis.input.options.designCode !== undefined;
  return [
    ...(hasCombinations ? [combinationTable(analysis, verdict)] : []),
    ...(factors.length > 0 ? [factorTable(factors)] : []),
    ...(seismicChain.length > 0 ? [seismicTable(seismicChain)] : []),
  ];
}

function combinationTable({ runs, input }: SlopeAnalysis, { solved, undriven }: Verdict): Table {
  const solvedAs = ({ combination }: CombinationFindings): SolvedRun | undefined =>
    solved.find((run) => run.combination === combination);
  const outcomeOf = (run: CombinationFindings): string => {
    const margin = solvedAs(run)?.margin;
    if (margin === undefined) return undriven.includes(run) ? 'Nothing tends to slide' : 'No solution';
    if (run.combination.requiredFactor === undefined) return 'Not checked';
    return margin >= 1 ? 'Passes' : 'Fails';
  };
  return tabulate<CombinationFindings>('combinations', 'Combinations', runs, [
    textColumn('combination', 'Combination', ({ combination }) => combination.title),
    numberColumn('factor', input.options.loadFactor ? 'μ' : 'F', 'ratio', 3, (run) => solvedAs(run)?.factor),
    numberColumn('required', 'Required', 'ratio', 3, ({ combination }) => combination.requiredFactor),
    numberColumn(
      'overDesign',
      'Over-design factor',
      'ratio',
      3,
      (run) => run.combination.requiredFactor && solvedAs(run)?.margin,
    ),
    textColumn('outcome', 'Outcome', outcomeOf),
    numberColumn('kh', 'kh', 'ratio', 3, ({ combination }) => combination.kh || NaN),
    numberColumn('kv', 'kv', 'ratio', 3, ({ combination }) => combination.kv || NaN),
    textColumn('clause', 'Clause', ({ combination }) => combination.clause ?? null),
  ]);
}

function factorTable(factors: readonly FactorRow[]): Table {
  return tabulate<FactorRow>(CODE_FACTORS, 'Factors of the design code', factors, [
    textColumn('set', 'Set', (row) => row.set),
    textColumn('symbol', 'Symbol', (row) => row.symbol),
    textColumn('title', 'Factor', (row) => row.title),
    numberColumn('value', 'Used', 'ratio', 2, (row) => row.value),
    numberColumn('standardValue', 'In the code', 'ratio', 2, (row) => row.standardValue),
    textColumn('provenance', 'Source', (row) => row.provenance),
  ]);
}

function seismicTable(chain: readonly ChainRow[]): Table {
  return tabulate<ChainRow>('seismic-coefficients', 'From the site to kh and kv', chain, [
    textColumn('limitState', 'Limit state', (row) => row.limitState),
    textColumn('symbol', 'Symbol', (row) => row.symbol),
    textColumn('title', 'Step', (row) => row.title),
    numberColumn('value', 'Value', 'ratio', 3, (row) => row.value),
    textColumn('unit', 'Unit', (row) => MODEL_UNITS[row.quantity]),
  ]);
}
