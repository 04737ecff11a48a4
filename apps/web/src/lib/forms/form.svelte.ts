import type { Editor } from '$lib/live/editor.ts';
import { type Path, valueAt } from '@berm/fields';
import { fieldAt, isComplete } from '@berm/presentation';
import { isEqual, isWithin } from '@berm/project';
import { createContext, type Snippet } from 'svelte';
import { isSamePath, planWrite, withValue, type Write } from './plan-write.ts';

const GONE = 'That was just deleted or replaced.';

export interface Hint {
  readonly title: string;
  readonly text: string;
}

/**
 * What the controls of one form read and write.
 *
 * A choice that needs more numbers, such as another strength model, is held here as a draft. It reaches the
 * shared model as one edit when its last required field is filled.
 */
export class Form {
  readonly editor: Editor;
  /** The help of the field that is pointed at or has focus. */
  hint = $state.raw<Hint>();
  /** Anything that the form's owner shows below the fields of a group. */
  readonly extras: Snippet<[Path]> | undefined;
  #drafts = $state.raw<readonly Write[]>([]);

  constructor(editor: Editor, extras?: Snippet<[Path]>, drafts: readonly Write[] = []) {
    this.#drafts = drafts;
    this.editor = editor;
    this.extras = extras;
  }

  get drafts(): readonly Write[] {
    return this.#drafts;
  }

  get readonly(): boolean {
    return !this.editor.canEdit;
  }

  /** The stored or drafted value. It is `undefined` where a default applies. */
  value(path: Path): unknown {
    const draft = this.#draftOver(path);
    if (draft) return valueAt(draft.value, path.slice(draft.path.length));
    return this.stored(path);
  }

  stored(path: Path): unknown {
    return valueAt(this.editor.file, path);
  }

  /** The entities of a collection, with those that are still drafts. */
  members(path: Path): Record<string, unknown> {
    return (valueAt(this.#file(), path) ?? {}) as Record<string, unknown>;
  }

  /** The value that applies, with the defaults of the field and of the groups around it. */
  effective(path: Path): unknown {
    const value = this.value(path);
    if (value !== undefined || path.length === 0) return value;
    return valueAt(this.effective(path.slice(0, -1)), path.slice(-1)) ?? fieldAt(this.#file(), path)?.default;
  }

  isDraft(path: Path): boolean {
    return this.#drafts.some((draft) => isSamePath(draft.path, path));
  }

  isInDraft(path: Path): boolean {
    return this.#draftOver(path) !== undefined;
  }

  discard(path: Path): void {
    this.#drafts = this.#drafts.filter((draft) => !isWithin(draft.path, path));
  }

  /** Sets a field, which `undefined` clears. Gives the reason if that is refused. */
  set(path: Path, value: unknown): string | undefined {
    const file = this.#file();
    let write = planWrite(file, path, value);
    if (!write) return GONE;
    const draft = this.#draftOver(write.path);
    if (draft) {
      const inner = write.path.slice(draft.path.length);
      write = planWrite(this.editor.file, draft.path, withValue(draft.value, inner, write.value));
      if (!write) return GONE;
    }

    const field = fieldAt(file, write.path);
    if (field && write.value !== undefined && !isComplete(field, write.value)) {
      this.discard(write.path);
      this.#drafts = [...this.#drafts, write];
      return undefined;
    }
    const isUnchanged = isEqual(this.stored(write.path), write.value);
    const [fault] = isUnchanged ? [] : this.editor.edit([write]);
    if (fault) return `This value ${fault.message}.`;
    this.discard(write.path);
    return undefined;
  }

  #draftOver(path: Path): Write | undefined {
    return this.#drafts.find((draft) => isWithin(path, draft.path));
  }

  #file(): unknown {
    return this.#drafts.reduce((file, { path, value }) => withValue(file, path, value), this.editor.file);
  }
}

export const [getForm, setForm] = createContext<Form>();
