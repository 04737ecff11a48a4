import { planWrite, withValue } from '$lib/forms/plan-write.ts';
import type { Edit, Editor } from '$lib/live/editor.ts';
import { toasts } from '$lib/ui/toasts.svelte.ts';
import { isStudy, settingChanges } from '@berm/analyses';
import type { Setting } from '@berm/analysis';
import { entityOf } from '@berm/fields';

/** Gives the model the values of one row of a study, as one edit. */
export function applySettings(editor: Editor, studyId: string, settings: readonly Setting[]): void {
  const study = entityOf(editor.project.analyses, studyId);
  if (!study || !isStudy(study)) return;
  const edits: Edit[] = [];
  let { file } = editor;
  for (const { path, value } of settingChanges(study, editor.project, settings)) {
    const write = planWrite(file, path, value) ?? { path, value };
    file = withValue(file, write.path, write.value);
    edits.push(write);
  }
  const [fault] = editor.edit(edits);
  if (fault) toasts.show(`It could not be applied: the value ${fault.message}.`, { tone: 'error' });
  else toasts.show('Applied to the model. Undo takes it back.');
}
