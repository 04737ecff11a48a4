import type { Run, RunState } from '$lib/live/editor.ts';
import { uncheckedFactors } from '@berm/presentation';

export interface ChecksSummary {
  readonly state: RunState;
  readonly text: string;
  /** Some of what it counts is behind the model. */
  readonly stale: boolean;
  /** The analysis that most needs a look. */
  readonly analysisId: string;
}

/** From the most pressing down. A project passes only when nothing is failing, broken, unfinished or unchecked. */
const URGENCY: readonly RunState[] = [
  'failed',
  'error',
  'invalid',
  'no-solution',
  'cancelled',
  'waiting',
  'solving',
  'passed',
  'solved',
];

export function summariseChecks(runs: Readonly<Record<string, Run>>): ChecksSummary | undefined {
  const running = Object.entries(runs)
    .filter(([, { state }]) => state !== 'off')
    .sort(([, a], [, b]) => URGENCY.indexOf(a.state) - URGENCY.indexOf(b.state));
  if (!running[0]) return undefined;
  const [analysisId, { state }] = running[0];

  // A result that is being replaced still counts, so that the line does not jump. One that will not be replaced does not.
  const counted = running.map(([, run]) => run).filter((run) => !run.stale || run.state === 'solving');
  const checks = counted.flatMap(({ result }) => result?.checks ?? []);
  const passed = checks.filter((check) => check.passed).length;
  const unsolved = running.length - counted.filter(({ result }) => result?.status === 'solved').length;
  const unchecked = uncheckedFactors(counted.flatMap(({ result }) => result ?? []));
  const parts = [
    checks.length > 0 && tally(passed, checks.length),
    checks.length > 0 && unchecked,
    unsolved > 0 && `${unsolved} ${unsolved === 1 ? 'analysis has' : 'analyses have'} no result`,
  ].filter(Boolean);
  const isStarting = state === 'solving' && checks.length === 0;
  const text = isStarting ? 'Solving' : parts.join(' · ') || 'No checks set';
  const stale = counted.some((run) => run.stale);
  if (state !== 'passed' || !unchecked) return { state, text, stale, analysisId };
  const [uncheckedId] = running.find(([, { result }]) => result && uncheckedFactors([result]))!;
  return { state: 'solved', text, stale, analysisId: uncheckedId };
}

function tally(passed: number, total: number): string {
  return total > 1 ? `${passed} of ${total} checks pass` : `1 of 1 check ${passed ? 'passes' : 'fails'}`;
}
