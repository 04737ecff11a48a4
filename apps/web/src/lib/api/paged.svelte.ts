import { Remote } from './remote.svelte.ts';

export interface Page<Item> {
  readonly items: readonly Item[];
  readonly next: number | null;
}

/** A list that grows at its top. A refresh reads again as many pages as are on show. */
export class Paged<Item> extends Remote<Page<Item>> {
  readonly #shown: { pages: number };

  constructor(readPage: (before: number | undefined) => Promise<Page<Item>>) {
    const shown = { pages: 1 };
    super(async () => {
      let page = await readPage(undefined);
      for (let count = 1; count < shown.pages && page.next !== null; count++) {
        const { items, next } = await readPage(page.next);
        page = { items: [...page.items, ...items], next };
      }
      return page;
    });
    this.#shown = shown;
  }

  get items(): readonly Item[] {
    return this.value?.items ?? [];
  }

  get hasMore(): boolean {
    return typeof this.value?.next === 'number';
  }

  more(): void {
    this.#shown.pages++;
    void this.refresh();
  }
}
