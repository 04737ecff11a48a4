import { announce } from '$lib/forms/fields/field-props.ts';
import type { Editor } from '$lib/live/editor.ts';
import type { MenuItem } from '$lib/ui/menu-item.ts';
import { toasts } from '$lib/ui/toasts.svelte.ts';
import { randomId } from '@berm/document';
import { isRecord, LIMITS, type Path, valueAt } from '@berm/fields';
import { entitiesAt, fieldAt, freeName, groupOf, labelOf, memberOf } from '@berm/presentation';
import Copy from '@lucide/svelte/icons/copy';
import Eye from '@lucide/svelte/icons/eye';
import EyeOff from '@lucide/svelte/icons/eye-off';
import Pencil from '@lucide/svelte/icons/pencil';
import Trash from '@lucide/svelte/icons/trash-2';
import { countUses } from './count-uses.ts';

/** Leaves room for " copy 1000". */
const LONGEST_STEM = LIMITS.nameLength - 10;

/** What can be done to an entity. */
export function entityItems(editor: Editor, path: Path, rename?: () => void): MenuItem[] {
  const owner = fieldAt(editor.file, path.slice(0, -1));
  const isOn = valueAt(editor.file, [...path, 'enabled']) !== false;
  const items: MenuItem[] = [];
  if (rename && hasKey(editor, path, 'name')) items.push({ label: 'Rename', icon: Pencil, run: rename });
  if (owner && memberOf(owner))
    items.push({ label: 'Duplicate', icon: Copy, run: () => duplicate(editor, path) });
  if (hasKey(editor, path, 'enabled')) {
    items.push({
      label: isOn ? 'Switch off' : 'Switch on',
      icon: isOn ? EyeOff : Eye,
      run: () => setKey(editor, path, 'enabled', isOn ? false : undefined),
    });
  }
  return [...items, { label: 'Delete', icon: Trash, danger: true, run: () => deleteEntity(editor, path) }];
}

export function hasKey(editor: Editor, path: Path, key: string): boolean {
  const field = fieldAt(editor.file, path);
  return field !== undefined && groupOf(field, valueAt(editor.file, path))?.properties?.[key] !== undefined;
}

/** Does nothing if a colleague has deleted the entity meanwhile. */
export function setKey(editor: Editor, path: Path, key: string, value: unknown): void {
  if (valueAt(editor.file, path) !== undefined) announce(editor.set([...path, key], value)[0]?.message);
}

export function deleteEntity(editor: Editor, path: Path): void {
  const { file } = editor;
  const value = valueAt(file, path);
  if (value === undefined) return;
  const [fault] = editor.set(path, undefined);
  if (fault) return announce(fault.message);
  const uses = countUses(file, path);
  const warning =
    uses === 0 ? '' : ` It is still named in ${uses} ${uses === 1 ? 'place' : 'places'}: see Problems.`;
  const restore = (): void => {
    const isOrphan = path.length > 2 && valueAt(editor.file, path.slice(0, 2)) === undefined;
    announce(isOrphan ? 'Its section has been deleted too.' : editor.set(path, value)[0]?.message);
  };
  toasts.show(`Deleted ${labelOf(file, path)}.${warning}`, { action: { label: 'Restore', run: restore } });
}

function duplicate(editor: Editor, path: Path): void {
  const { file } = editor;
  const value = valueAt(file, path);
  if (!isRecord(value)) return;
  const collection = path.slice(0, -1);
  const taken = entitiesAt(file, collection).map(({ label }) => label);
  const name = freeName(taken, `${labelOf(file, path).slice(0, LONGEST_STEM)} copy`);
  const copy = [...collection, randomId()];
  const [fault] = editor.set(copy, { ...value, name });
  if (fault) announce(fault.message);
  else editor.select(copy);
}
