import type { RunState } from '$lib/live/editor.ts';
import { display } from '$lib/units/display.svelte.ts';
import { ANALYSIS_KINDS } from '@berm/analyses';
import type { ValueMeta } from '@berm/analysis';
import { entityOf } from '@berm/fields';
import type { Headline } from '@berm/protocol';

const STATUS_WORDS = {
  pending: 'not solved',
  'no-solution': 'no solution',
  invalid: 'invalid',
  failed: 'solver error',
  solved: 'solved',
};

export interface Effect {
  readonly analysisId: string;
  /** `1.420 → 1.280`. */
  readonly text: string;
  readonly turn: 'now fails' | 'now passes' | undefined;
}

export function metaOf(key: string): ValueMeta | undefined {
  return Object.values(ANALYSIS_KINDS)
    .map(({ values }) => entityOf(values, key))
    .find(Boolean);
}

export function headlineText(headline: Headline | undefined): string {
  if (!headline) return 'none';
  const meta = headline.value && (headline.value.meta ?? metaOf(headline.value.key));
  if (!meta || headline.status !== 'solved') return STATUS_WORDS[headline.status];
  return display.format(headline.value!.number, meta.quantity, meta.decimals);
}

export function headlineState({ status, passed }: Headline): RunState {
  if (status !== 'solved') return status === 'failed' ? 'error' : status === 'pending' ? 'waiting' : status;
  return passed === undefined ? 'solved' : passed ? 'passed' : 'failed';
}

/** What changed, for each analysis whose figure or verdict did. */
export function effectsOf(
  before: Readonly<Record<string, Headline>>,
  after: Readonly<Record<string, Headline>>,
): Effect[] {
  return Object.entries(after).flatMap(([analysisId, now]) => {
    const was = entityOf(before, analysisId);
    const [from, to] = [headlineText(was), headlineText(now)];
    const hasTurned = now.passed !== undefined && now.passed !== (was?.passed ?? true);
    if (was?.inputHash === now.inputHash || (from === to && !hasTurned)) return [];
    const turn = hasTurned ? (now.passed ? 'now passes' : 'now fails') : undefined;
    return [{ analysisId, text: was && from !== to ? `${from} → ${to}` : to, turn }];
  });
}
