import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CHAPTERS } from './chapters.ts';
import { isAccepted, rowStart } from './verification-page.ts';

const PAGE = readFileSync(new URL('../../docs/verification.md', import.meta.url), 'utf8');

/** Berm's figures as the page gives them under one heading, in order. */
function printedFigures(title: string, starts: string[]): number[] {
  const lines =
    PAGE.split('\n### ')
      .find((part) => part.startsWith(`${title}\n`))
      ?.split('\n') ?? [];
  const rows = lines.filter((line) => line.startsWith('| ')).slice(2);
  return starts.map((start, i) =>
    rows[i]?.startsWith(start) ? parseFloat(rows[i].slice(start.length)) : NaN,
  );
}

describe.each(Object.entries(CHAPTERS))('%s', (_chapter, cases) => {
  test.each(cases.map((each) => [each.id, each.title, each] as const))('%s: %s', (_id, title, each) => {
    const rows = each.rows();
    expect(rows.length).toBeGreaterThan(0);
    expect(rows.filter((row) => !isAccepted(row))).toEqual([]);

    const printed = printedFigures(title, rows.map(rowStart));
    const stale = rows.filter(
      ({ actual }, i) => !(Math.abs(printed[i] - actual) <= 1e-3 * Math.abs(actual) + 1e-5),
    );
    expect(stale, 'docs/verification.md is out of date: run `npm run verification`').toEqual([]);
  });
});
