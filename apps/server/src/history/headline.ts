import { type Analysis, ANALYSIS_KINDS } from '@berm/analyses';
import type { Headline } from '@berm/protocol';
import type { ResultSummary } from '../solving/result-store.ts';

export function headlineOf(
  { kind }: Analysis,
  { status, inputHash, values, checks }: ResultSummary,
): Headline & Pick<ResultSummary, 'status'> {
  const key = Object.keys(ANALYSIS_KINDS[kind].values).find((each) => each in values);
  return {
    status,
    inputHash,
    ...(key !== undefined && { value: { key, number: values[key]! } }),
    ...(checks.length > 0 && {
      utilisation: Math.max(...checks.map(({ utilisation }) => utilisation)),
      passed: checks.every(({ passed }) => passed),
    }),
  };
}
