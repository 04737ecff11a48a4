import { describeValue, placeOf } from '$lib/history/describe-change.ts';
import type { Editor, Place } from '$lib/live/editor.ts';
import { entityOf } from '@berm/fields';
import { labelOf, withCodeNames } from '@berm/presentation';
import type { Anchor } from '@berm/project';

/** What a comment is pinned to, in words. */
export function describeAnchor({ file, runs }: Editor, anchor: Anchor): string {
  if (anchor.kind === 'point') {
    return `${labelOf(file, ['sections', anchor.section])} at ${describeValue(file, ['sections', anchor.section, 'waterTable', 'points', 0], anchor.at)}`;
  }
  if (anchor.kind === 'path') {
    const { subject, field } = placeOf(file, anchor.path);
    return field ? `${subject}: ${field}` : subject;
  }
  const title = entityOf(runs, anchor.analysis)?.result?.checks.find(({ id }) => id === anchor.check)?.title;
  return `${labelOf(file, ['analyses', anchor.analysis])}: ${withCodeNames(file, title ?? 'a check')}`;
}

export function placeOfAnchor(anchor: Anchor): Place {
  if (anchor.kind === 'point') return { path: ['sections', anchor.section], at: anchor.at };
  return { path: anchor.kind === 'path' ? anchor.path : ['analyses', anchor.analysis] };
}
