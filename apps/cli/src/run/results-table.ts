import { valueMetasOf } from '@berm/analyses';
import type { Check, Result, ResultStatus } from '@berm/analysis';
import { entityOf } from '@berm/fields';
import { displayText, entityName, type Project } from '@berm/project';
import { formatNumber, toDisplay, unitOf } from '@berm/units';

const INDENT = '  ';

const UNSOLVED: Readonly<Record<Exclude<ResultStatus, 'solved'>, string>> = {
  'no-solution': 'no solution',
  invalid: 'invalid',
  failed: 'the solver failed',
};

/** The lines of a project's results, for people to read. */
export function resultsTable(project: Project, results: ReadonlyMap<string, Result>, path: string): string[] {
  const heading = project.title ? `${project.title} (${path})` : path;
  if (results.size === 0) return [heading, '', 'There are no analyses to solve.'];
  const blocks = [...results].flatMap(([id, result]) => ['', ...analysisBlock(project, id, result)]);
  return [heading, ...blocks, '', summary([...results.values()])];
}

function analysisBlock(project: Project, id: string, result: Result): string[] {
  const name = entityName(project, ['analyses', id]);
  const lines = [
    ...valueLines(project, id, result),
    ...checkLines(result.checks),
    ...result.messages.map((message) => `${message.severity}: ${displayText(project, message)}`),
  ];
  return [
    `${name === id ? id : `${name} [${id}]`}: ${verdict(result)}`,
    ...lines.map((line) => INDENT + line),
  ];
}

function verdict({ status, checks }: Result): string {
  if (status !== 'solved') return UNSOLVED[status];
  if (checks.length === 0) return 'solved';
  return checks.every((check) => check.passed) ? 'passes' : 'FAILS';
}

function valueLines(project: Project, id: string, { values }: Result): string[] {
  const analysis = entityOf(project.analyses, id);
  const metas = analysis ? valueMetasOf(analysis, project) : {};
  const keys = new Set([...Object.keys(metas), ...Object.keys(values)]);
  const rows = [...keys].flatMap((key) => {
    const value = values[key];
    const meta = metas[key];
    if (value === undefined) return [];
    if (!meta) return [[key, '', figure(value), '']];
    return [
      [
        meta.title,
        meta.symbol,
        formatNumber(value, meta.quantity, 'si', meta.decimals),
        unitOf(meta.quantity, 'si').symbol,
      ],
    ];
  });
  return aligned(rows, [2]);
}

function checkLines(checks: readonly Check[]): string[] {
  if (checks.length === 0) return [];
  const rows = checks.map((check) => [
    [check.title, check.combination, check.clause].filter(Boolean).join(', '),
    figure(toDisplay(check.effect, check.quantity, 'si')),
    figure(toDisplay(check.resistance, check.quantity, 'si')),
    unitOf(check.quantity, 'si').symbol,
    `${fixed(check.utilisation * 100, 1)} %`,
    check.passed ? 'pass' : 'FAIL',
  ]);
  return aligned([['Check', 'Effect', 'Resistance', '', 'Utilisation', ''], ...rows], [1, 2, 4]);
}

function summary(results: readonly Result[]): string {
  const checks = results.flatMap((result) => result.checks);
  const solved = results.filter((result) => result.status === 'solved').length;
  const analyses = `Analyses solved: ${solved} of ${results.length}.`;
  const passed = checks.filter((check) => check.passed).length;
  return checks.length === 0 ? analyses : `${analyses} Checks passed: ${passed} of ${checks.length}.`;
}

/** Four figures or so, with no exponent. */
function figure(value: number): string {
  const size = Math.abs(value);
  return fixed(value, size < 10 ? 3 : size < 100 ? 2 : 1);
}

function fixed(value: number, decimals: number): string {
  return value.toFixed(decimals).replace(/^-(?=[0.]*$)/, '');
}

function aligned(rows: readonly (readonly string[])[], numberColumns: readonly number[]): string[] {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  return rows.map((row) =>
    widths
      .map((width, column) => {
        const cell = row[column] ?? '';
        return numberColumns.includes(column) ? cell.padStart(width) : cell.padEnd(width);
      })
      .filter((cell) => cell !== '')
      .join('  ')
      .trimEnd(),
  );
}
