import { CODE_FACTORS, numberColumn, type Table, tabulate, textColumn } from '@berm/analysis';
import type { ChainRow, FactorRow } from '@berm/codes';
import { MODEL_UNITS } from '@berm/units';

/** Every factor of the code that went into a result, and the way from its site to kh and kv. */
export function factorTables(factors: readonly FactorRow[], seismicChain: readonly ChainRow[]): Table[] {
  return [
    ...(factors.length > 0 ? [factorTable(factors)] : []),
    ...(seismicChain.length > 0 ? [seismicTable(seismicChain)] : []),
  ];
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
