import type { Form } from '$lib/forms/form.svelte.ts';
import type { Write } from '$lib/forms/plan-write.ts';
import { COLLECTIONS } from '$lib/outline/parts.ts';
import { toasts } from '$lib/ui/toasts.svelte.ts';
import { type Path, valueAt } from '@berm/fields';
import { fieldAt, labelOf } from '@berm/presentation';
import { isWithin } from '@berm/project';

let resumed: readonly Write[] = [];

/** Tells someone who left a form unfinished that the model is as it was, and lets them take it up again. */
export function offerDraftsBack({ editor, drafts }: Form, entity: Path): void {
  const [draft] = drafts;
  if (!draft || valueAt(editor.file, entity) === undefined) return;
  const title = fieldAt(editor.file, draft.path)?.title ?? 'A setting';
  const resume = (): void => {
    resumed = drafts;
    editor.select(entity);
  };
  toasts.show(`${title} of ${labelOf(editor.file, entity)} was not changed: some fields were still empty.`, {
    action: { label: 'Finish it', run: resume },
  });
}

/** The drafts that are being taken up again, for the next form that opens. */
export function takeDrafts(entity: Path): readonly Write[] {
  const drafts = resumed.filter(({ path }) =>
    entity.length === 0 ? !COLLECTIONS.some((key) => key === path[0]) : isWithin(path, entity),
  );
  resumed = [];
  return drafts;
}
