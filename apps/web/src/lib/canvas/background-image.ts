import { api } from '$lib/api/api.ts';
import { messageOf } from '$lib/api/request.ts';
import { toasts } from '$lib/ui/toasts.svelte.ts';
import { randomId } from '@berm/document';
import { tidy, tidyPoint } from '@berm/editing';
import { LIMITS } from '@berm/fields';
import type { Sheet } from './sheet.svelte.ts';

export const IMAGE_TYPES = 'image/png,image/jpeg,image/webp,image/gif,image/svg+xml';

/** Stores an image, lays it behind the section to fill the view, and asks for the two points that scale it. */
export async function addBackground(sheet: Sheet, file: File): Promise<void> {
  const { editor, path, view } = sheet;
  try {
    const aspect = await aspectOf(file);
    const stored = await api.uploadAttachment(editor.projectId, file);
    const width = (0.8 * Math.min(view.width, view.height / aspect)) / view.scale;
    const origin = tidyPoint([view.centre[0] - width / 2, view.centre[1] - (width * aspect) / 2]);
    const attachment = randomId();
    const isAdded = sheet.attempt(() => [
      {
        path: ['attachments', attachment],
        value: { name: file.name.slice(0, LIMITS.nameLength), ...stored },
      },
      { path: [...path, 'background'], value: { attachment, origin, width: tidy(width) } },
    ]);
    if (!isAdded) return;
    editor.select([...path, 'background']);
    editor.startTool('scale-image');
  } catch (failure) {
    toasts.show(messageOf(failure), { tone: 'error' });
  }
}

/** Height over width. */
export async function aspectOf(source: File | string): Promise<number> {
  const image = new Image();
  image.src = typeof source === 'string' ? source : URL.createObjectURL(source);
  try {
    await image.decode();
    return image.naturalHeight / image.naturalWidth || 1;
  } catch {
    throw new Error('That file is not an image that the browser can show. Use PNG, JPEG, WebP or SVG.');
  } finally {
    if (typeof source !== 'string') URL.revokeObjectURL(image.src);
  }
}
