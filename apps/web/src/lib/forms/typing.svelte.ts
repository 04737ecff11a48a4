/**
 * The text of one input. From the first keystroke it is the typist's, whatever happens to the model, until
 * Enter or leaving commits it or Escape drops it. Untouched text is never committed, so nothing drifts.
 */
export class Typing {
  error = $state<string>();
  #typed = $state<string>();
  readonly #shown: () => string;
  readonly #apply: (text: string) => string | undefined;

  /** `apply` gives the reason if it refuses the text. Create it while a component is being set up. */
  constructor(shown: () => string, apply: (text: string) => string | undefined) {
    this.#shown = shown;
    this.#apply = apply;
    // An input can be taken off the page without losing focus first.
    $effect(() => () => queueMicrotask(() => this.error === undefined && this.commit()));
  }

  get text(): string {
    return this.#typed ?? this.#shown();
  }

  set text(text: string) {
    this.#typed = text;
    this.error = undefined;
  }

  commit = (): void => {
    const typed = this.#typed;
    if (typed === undefined) return;
    this.error = typed === this.#shown() ? undefined : this.#apply(typed);
    if (this.error === undefined) this.#typed = undefined;
  };

  onkeydown = (event: KeyboardEvent): void => {
    if (event.isComposing) return;
    if (event.key === 'Enter' && event.target instanceof HTMLInputElement) this.commit();
    if (event.key === 'Escape' && this.#typed !== undefined) {
      event.stopPropagation();
      this.#typed = this.error = undefined;
    }
  };
}
