import type { Run } from '$lib/live/editor.ts';
import type { Message, Severity } from '@berm/analysis';

const RANKS: Readonly<Record<Severity, number>> = { error: 0, warning: 1, info: 2 };

/** The model's diagnostics and the remarks on every current result, each once, the gravest first. */
export function allProblems(diagnostics: readonly Message[], runs: Readonly<Record<string, Run>>): Message[] {
  const remarks = Object.entries(runs).flatMap(([id, { result, state }]) => {
    // An invalid result only repeats diagnostics, which are newer.
    if (!result || state === 'off' || result.status === 'invalid') return [];
    return result.messages.map((message) => ({ ...message, path: message.path ?? ['analyses', id] }));
  });
  const identity = ({ code, text, path }: Message): string => JSON.stringify([code, text, path]);
  const distinct = new Map([...diagnostics, ...remarks].map((message) => [identity(message), message]));
  return [...distinct.values()].sort((a, b) => RANKS[a.severity] - RANKS[b.severity]);
}
