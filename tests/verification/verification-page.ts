import { CHAPTERS } from './chapters.ts';
import type { VerificationCase, VerificationRow } from './verification-case.ts';

const INTRODUCTION = `# Verification

Every figure here was found apart from Berm, and is a test: \`npm test\` fails if Berm leaves the accepted range.
\`npm run verification\` writes this page from the cases in \`tests/verification\`.

Each case states its basis:

- **published**: printed in the source that is named, often as a later transcription gives it. The original papers were not opened.
- **closed form**: worked from a formula.
- **independently computed**: from a program or a calculation that shares no code with Berm.
- **recalled**: attributed to a publication from memory, and reproduced by a separate calculation.

Programs differ by a percent or so on a searched factor, since they search differently; the ranges allow for that.
Slopes have 50 slices unless a case says otherwise. Outside the benchmark slopes, nearly every slope is also solved
mirrored and 10 km along the survey grid, and must give the same factor.

No value is known for Janbu's generalized procedure or for Sarma's method with side strength, except on a plane.
Their tests check equilibrium, and that they stay near Spencer's factor. See [Slope stability](slope.md#methods).
`;

/** The text of docs/verification.md. */
export function verificationPage(): string {
  const chapters = Object.entries(CHAPTERS).map(([title, cases]) => {
    const solved = cases.map((each) => ({ each, rows: each.rows() }));
    return { title, solved, rows: solved.flatMap(({ rows }) => rows) };
  });
  const summary = chapters.map(({ title, solved, rows }) => {
    const link = `[${title}](#${title.toLowerCase().replaceAll(' ', '-')})`;
    return `| ${link} | ${solved.length} | ${rows.length} | ${rows.filter(isAccepted).length} |`;
  });
  return [
    INTRODUCTION,
    ['| Subject | Cases | Figures | Within range |', '| --- | --: | --: | --: |', ...summary, ''].join('\n'),
    ...chapters.flatMap(({ title, solved }) => [
      `## ${title}\n`,
      ...solved.map(({ each, rows }) => caseText(each, rows)),
    ]),
  ].join('\n');
}

export function isAccepted({ actual, min, max }: VerificationRow): boolean {
  return actual >= min && actual <= max;
}

/** The cells of a row that do not depend on Berm. */
export function rowStart({ label, expected }: VerificationRow): string {
  return `| ${label.replaceAll('|', '\\|')} | ${figure(expected, 7)} |`;
}

function caseText({ title, source, basis }: VerificationCase, rows: VerificationRow[]): string {
  return [
    `### ${title}\n`,
    `Basis: ${basis}. ${source}.\n`,
    '| | Expected | Berm | Difference | Accepted |',
    '| --- | --: | --: | --: | --- |',
    ...rows.map(rowText),
    '',
  ].join('\n');
}

function rowText(row: VerificationRow): string {
  const { expected, actual, min, max } = row;
  const percent = Math.round((10_000 * (actual - expected)) / Math.abs(expected)) / 100 + 0;
  const difference = expected === 0 ? '' : `${percent > 0 ? '+' : ''}${percent.toFixed(2)}%`;
  const range = min === max ? 'exactly' : `${figure(min, 5)} to ${figure(max, 5)}`;
  return `${rowStart(row)} ${figure(actual, 5)} | ${difference} | ${isAccepted(row) ? range : `**missed**: ${range}`} |`;
}

function figure(value: number, digits: number): string {
  return String(Number(Number(value.toFixed(6)).toPrecision(digits)));
}
