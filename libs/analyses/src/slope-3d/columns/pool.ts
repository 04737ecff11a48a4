/** Objects that are used again from one trial to the next. Making them afresh would take a third of a search's time. */
export class Pool<Item> {
  readonly #make: () => Item;
  readonly #items: Item[] = [];
  #taken = 0;

  constructor(make: () => Item) {
    this.#make = make;
  }

  /** It holds whatever was last written to it. */
  take(): Item {
    if (this.#taken === this.#items.length) this.#items.push(this.#make());
    return this.#items[this.#taken++]!;
  }

  /** All that was taken may be handed out again. */
  release(): void {
    this.#taken = 0;
  }
}
