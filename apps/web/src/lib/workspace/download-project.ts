import { projectUrl } from '$lib/api/api.ts';
import { messageOf } from '$lib/api/request.ts';
import type { Editor } from '$lib/live/editor.ts';
import { saveFile } from '$lib/ui/save-file.ts';
import { toasts } from '$lib/ui/toasts.svelte.ts';
import { labelOf, projectText } from '@berm/presentation';
import type { ProjectFile } from '@berm/project';
import { toBase64 } from 'lib0/buffer';

/** Saves the model as it is on this screen, unsaved edits included, with the content of its attachments. */
export async function downloadProject({ file, projectId }: Editor): Promise<void> {
  let whole = file;
  try {
    if (file.attachments) whole = { ...file, attachments: await withContents(projectId, file.attachments) };
  } catch (failure) {
    toasts.show(`The file names its attachments but does not hold them. ${messageOf(failure)}`, {
      tone: 'error',
    });
  }
  saveFile(`${labelOf(file, [])}.json`, new Blob([projectText(whole), '\n'], { type: 'application/json' }));
}

type Attachments = NonNullable<ProjectFile['attachments']>;

async function withContents(projectId: string, attachments: Attachments): Promise<Attachments> {
  const entries = Object.entries(attachments).map(async ([id, { hash, ...attachment }]) => {
    if (hash === undefined) return [id, attachment] as const;
    const response = await fetch(projectUrl(projectId, 'attachments', hash)).catch(() => undefined);
    if (!response?.ok) throw new Error('They could not be fetched from the server.');
    return [id, { ...attachment, data: toBase64(new Uint8Array(await response.arrayBuffer())) }] as const;
  });
  return Object.fromEntries(await Promise.all(entries));
}
