import { type Analysis, ANALYSIS_KINDS } from '@berm/analyses';
import type { Project } from '@berm/project';
import type { Headline } from '@berm/protocol';
import type { ResultSummary } from '../solving/packed-result.ts';

export function headlineOf(
  analysis: Analysis,
  { status, inputHash, values, checks }: ResultSummary,
  project: Project,
): Headline & Pick<ResultSummary, 'status'> {
  const kind = ANALYSIS_KINDS[analysis.kind];
  const own = kind.valuesFor?.(analysis, project);
  const key = Object.keys(own ?? kind.values).find((each) => each in values);
  return {
    status,
    inputHash,
    ...(key !== undefined && { value: { key, number: values[key]!, ...(own && { meta: own[key] }) } }),
    ...(checks.length > 0 && {
      utilisation: Math.max(...checks.map(({ utilisation }) => utilisation)),
      passed: checks.every(({ passed }) => passed),
    }),
  };
}
