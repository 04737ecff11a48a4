import { numberColumn, type Table, tabulate, textColumn } from '@berm/analysis';
import { factorTables } from '../../factor-tables.ts';
import type { CombinationFindings, SlopeAnalysis } from '../analyse-slope.ts';
import type { SolvedRun, Verdict } from './verdict.ts';

/** The combinations that were searched, and every factor that went into them. */
export function codeTables(analysis: SlopeAnalysis, verdict: Verdict): Table[] {
  const { factors, seismicChain } = analysis.design;
  const hasCombinations = analysis.runs.length > 1 || analysis.input.options.designCode !== undefined;
  return [
    ...(hasCombinations ? [combinationTable(analysis, verdict)] : []),
    ...factorTables(factors, seismicChain),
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
