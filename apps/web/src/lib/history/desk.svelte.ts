import type { StateChoice } from '$lib/compare/state-choice.ts';
import type { LiveEditor } from '$lib/live/live-editor.svelte.ts';
import type { Path } from '@berm/fields';
import type { Anchor } from '@berm/project';
import type { DesignOption, Revision, Thread, Verdict } from '@berm/protocol';
import { createContext } from 'svelte';

export type SideTab = 'properties' | 'comments' | 'history' | 'revisions';

export type DeskDialog =
  | { readonly kind: 'story'; readonly path: Path }
  | { readonly kind: 'breaking-edit'; readonly analysis: string; readonly check: string }
  | { readonly kind: 'compare'; readonly from: StateChoice; readonly to: StateChoice }
  | { readonly kind: 'restore'; readonly seq: number }
  | { readonly kind: 'revision' | 'branch' }
  | { readonly kind: 'report'; readonly revision?: Revision }
  | { readonly kind: 'request'; readonly revision: Revision }
  | { readonly kind: 'decision'; readonly revision: Revision; readonly verdict: Verdict }
  | { readonly kind: 'merge' | 'rename-option'; readonly option: DesignOption };

/** What one person has open of a project's history and review. */
export class Desk {
  readonly editor: LiveEditor;
  tab = $state<SideTab>('properties');
  dialog = $state.raw<DeskDialog>();
  /** The subject of a comment that is being written. */
  draft = $state.raw<Anchor>();
  /** The next click on the drawing pins a comment. */
  isPinning = $state(false);
  /** The id of the thread or revision to bring into view. */
  focus = $state<string>();
  /** Unsent text by thread, with '' for a new one. It outlasts a change of tab. */
  readonly unsent = $state<Record<string, string>>({});
  readonly #reveal: () => void;

  /** `reveal` shows the side panel, if it is hidden. */
  constructor(editor: LiveEditor, reveal: () => void) {
    this.editor = editor;
    this.#reveal = reveal;
  }

  /** The state that is on the screen. */
  get shown(): StateChoice {
    return { projectId: this.editor.projectId, ...this.editor.past.wanted };
  }

  open(tab: SideTab, focus?: string): void {
    this.dialog = undefined;
    this.tab = tab;
    this.focus = focus;
    this.#reveal();
  }

  comment(anchor: Anchor): void {
    this.isPinning = false;
    this.draft = anchor;
    this.open('comments');
  }

  /** The threads that are not resolved and whose anchor passes a test. */
  threadsOn(isMeant: (anchor: Anchor) => boolean): Thread[] {
    return this.editor.record.threads.filter(({ anchor, resolved }) => !resolved && isMeant(anchor));
  }

  /** Compares the state before an event, or run of events, with the state after it. */
  compareAround(first: number, last: number = first): void {
    const { projectId } = this.editor;
    this.dialog = {
      kind: 'compare',
      from: { projectId, seq: Math.max(1, first - 1) },
      to: { projectId, seq: last },
    };
  }

  compareWithLive(from: StateChoice): void {
    this.dialog = { kind: 'compare', from, to: { projectId: this.editor.projectId } };
  }
}

export const [getDesk, setDesk] = createContext<Desk>();
