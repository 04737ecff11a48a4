import { messageOf } from '$lib/api/request.ts';
import type { Editor } from '$lib/live/editor.ts';
import type { MenuAction } from '$lib/ui/menu-item.ts';
import { toasts } from '$lib/ui/toasts.svelte.ts';
import { entityOf } from '@berm/fields';
import CircleStop from '@lucide/svelte/icons/circle-stop';
import RotateCw from '@lucide/svelte/icons/rotate-cw';

/** Cancel for a run in progress, and restart for one that was cancelled or broke. */
export function runActions(editor: Editor, analysisId: string): MenuAction[] {
  const state = editor.canEdit ? entityOf(editor.runs, analysisId)?.state : undefined;
  const report = (failure: unknown): void => toasts.show(messageOf(failure), { tone: 'error' });
  if (state === 'solving') {
    return [
      { label: 'Cancel the run', icon: CircleStop, run: () => void editor.cancel(analysisId).catch(report) },
    ];
  }
  if (state !== 'cancelled' && state !== 'error') return [];
  return [
    { label: 'Restart the run', icon: RotateCw, run: () => void editor.restart(analysisId).catch(report) },
  ];
}
