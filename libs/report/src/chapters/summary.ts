import { entitiesAt, valuesOf, uncheckedFactors } from '@berm/presentation';
import { formatMeasure } from '@berm/units';
import { type Block, heading, paragraph, type Run, type Text } from '../document.ts';
import type { Context } from './context.ts';
import { checkNumbers, checkTitle, messageBlock, outcomeOf, symbolRuns } from './result-grids.ts';

export function summaryChapter(context: Context): Block[] {
  const { project, analyses, request } = context;
  const headlines = analyses.map(({ id, name, result }): Text[] => {
    const [first] = valuesOf(project, id, result);
    const value = first
      ? [
          ...symbolRuns(first.symbol),
          { text: ` = ${formatMeasure(first.value, first.quantity, request.system, first.decimals)}` },
        ]
      : '–';
    return [name, first?.title ?? '', value, [outcomeOf(result)]];
  });
  const checks = analyses.flatMap(({ name, result }) =>
    result.checks.map((check) => [name, checkTitle(context, check), ...checkNumbers(context, check)]),
  );
  const numbers = ['Effect', 'Resistance', 'Utilisation'].map((title) => ({ title, isNumeric: true }));
  const warnings = analyses.flatMap(({ name, result }) =>
    result.messages
      .filter(({ severity }) => severity !== 'info')
      .map((message) => messageBlock(context, message, name)),
  );
  const off = entitiesAt(project, ['analyses']).filter(({ id }) => !analyses.some((each) => each.id === id));

  return [
    heading(1, 'Summary of checks'),
    paragraph([overallVerdict(context)]),
    ...(analyses.length > 0
      ? [
          {
            kind: 'grid',
            columns: [{ title: 'Analysis' }, { title: 'Result' }, { title: 'Value' }, { title: 'Outcome' }],
            rows: headlines,
          } as const,
        ]
      : []),
    ...(checks.length > 0
      ? [
          {
            kind: 'grid',
            caption: 'Checks',
            columns: [{ title: 'Analysis' }, { title: 'Check' }, ...numbers, { title: 'Outcome' }],
            rows: checks,
          } as const,
        ]
      : []),
    ...warnings,
    ...(off.length > 0
      ? [paragraph(`Not in this report: ${off.map(({ label }) => label).join(', ')}.`)]
      : []),
  ];
}

/** It is green only if every analysis is solved, and every factor of safety is checked, and all checks pass. */
export function overallVerdict({ analyses }: Context): Run {
  const checks = analyses.flatMap(({ result }) => result.checks);
  const failed = checks.filter(({ passed }) => !passed).length;
  const unsolved = analyses.filter(({ result }) => result.status !== 'solved').length;
  const hasPlaceholder = analyses.some(({ result }) =>
    result.messages.some(({ code }) => code === 'placeholder-soil'),
  );
  const unchecked = checks.length > 0 && uncheckedFactors(analyses.map(({ result }) => result));
  const passing = checks.length === 1 ? 'The one check passes.' : `All ${checks.length} checks pass.`;
  const sentences = [
    checks.length === 0
      ? 'Nothing is checked.'
      : failed === 0
        ? passing
        : `${failed} of ${checks.length} ${checks.length === 1 ? 'check' : 'checks'} ${failed === 1 ? 'fails' : 'fail'}.`,
    ...(unsolved > 0 ? [`${unsolved} ${unsolved === 1 ? 'analysis has' : 'analyses have'} no result.`] : []),
    ...(unchecked ? [`${unchecked}.`] : []),
    ...(hasPlaceholder ? ['Placeholder soils are in use.'] : []),
  ];
  const tone =
    failed + unsolved > 0
      ? 'fail'
      : hasPlaceholder
        ? 'warn'
        : checks.length > 0 && !unchecked
          ? 'pass'
          : 'muted';
  return { text: sentences.join(' '), bold: true, tone };
}
