import { toasts } from '$lib/ui/toasts.svelte.ts';
import { quoted } from '@berm/units';
import { tick } from 'svelte';

/**
 * The text of one input. From the first keystroke it is the typist's, whatever happens to the model, until
 * Enter or leaving commits it or Escape drops it. Untouched text is never committed, so nothing drifts.
 */
export class Typing {
  #typed = $state<string>();
  #error = $state<string>();

  readonly #shown: () => string;
  readonly #apply: (text: string) => string | undefined;

  /** `apply` gives the reason if it refuses the text. Create it while a component is being set up. */
  constructor(shown: () => string, apply: (text: string) => string | undefined) {
    this.#shown = shown;
    this.#apply = apply;
    $effect(() => () => queueMicrotask(() => this.#leave()));
  }

  get text(): string {
    return this.#typed ?? this.#shown();
  }

  set text(text: string | undefined) {
    this.#typed = text;
    this.#error = undefined;
  }

  get isUntouched(): boolean {
    return this.#typed === undefined;
  }

  get error(): string | undefined {
    return this.#error;
  }

  commit = (): void => {
    const typed = this.#typed;
    if (typed === undefined) return;
    this.#error = typed === this.#shown() ? undefined : this.#apply(typed);
    if (this.#error === undefined) this.text = undefined;
  };

  onkeydown = (event: KeyboardEvent): void => {
    if (event.isComposing) return;
    if (event.key === 'Enter' && event.target instanceof HTMLInputElement) this.commit();
    if (event.key === 'Escape' && this.#typed !== undefined) {
      event.stopPropagation();
      this.text = undefined;
    }
  };

  /**
   * Keeps a focused number selected when its value changes, so that the next keystroke replaces it. Otherwise a
   * 5 typed just after a colleague's 7 arrived would make 75.
   */
  keepSelected = (input: HTMLInputElement): void => {
    if (this.#typed !== undefined) return;
    this.#shown();
    void tick().then(() => this.#typed === undefined && document.activeElement === input && input.select());
  };

  /** An input can be taken off the page without losing focus first, or while it shows a refusal. */
  #leave(): void {
    const typed = this.#typed;
    if (typed === undefined) return;
    const refusal = this.#error ?? this.#apply(typed);
    if (refusal) toasts.show(`${quoted(typed)} was not applied. ${refusal}`, { tone: 'error' });
  }
}
