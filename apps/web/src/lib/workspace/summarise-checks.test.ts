import { expect, test } from 'vitest';
import { summariseChecks } from './summarise-checks.ts';

const run = (state, passes, stale = false) => ({
  state,
  stale,
  result: passes && {
    status: 'solved',
    values: { factorOfSafety: 0.8 },
    checks: passes.map((passed) => ({ passed })),
  },
});

test('counts the checks of every analysis that is switched on, and points at the failing one', () => {
  expect(
    summariseChecks({ a: run('passed', [true, true]), b: run('failed', [false]), c: run('off') }),
  ).toEqual({
    state: 'failed',
    text: '2 of 3 checks pass',
    stale: false,
    analysisId: 'b',
  });
});

test('never shows a pass while an analysis has no current result', () => {
  for (const state of ['invalid', 'no-solution', 'error', 'cancelled', 'waiting']) {
    const summary = summariseChecks({ a: run('passed', [true]), b: run(state, [true], true) });
    expect(summary).toMatchObject({ state, text: '1 of 1 check passes · 1 analysis has no result' });
  }
  expect(summariseChecks({ a: run('solving', [true], true) })).toMatchObject({
    state: 'solving',
    stale: true,
  });
});

test('shows no pass beside a factor of safety that nothing checks, and points at it', () => {
  expect(summariseChecks({ a: run('passed', [true]), b: run('solved', []) })).toMatchObject({
    state: 'solved',
    text: '1 of 1 check passes · 1 factor is not checked',
    analysisId: 'b',
  });
});

test('says when there is nothing to check', () => {
  expect(summariseChecks({ a: run('solved', []) }).text).toBe('No checks set');
  expect(summariseChecks({})).toBeUndefined();
});
