import { readStored, writeStored } from '$lib/live/stored.ts';

const STORAGE_KEY = 'berm.panels';

interface Arrangement {
  readonly outline?: boolean;
  readonly inspector?: boolean;
  readonly drawerHeight?: number;
}

/** How this browser's user has arranged the panels around the drawing. */
export class Panels {
  #chosen = $state.raw(readStored<Arrangement>(STORAGE_KEY) ?? {});

  get outline(): boolean {
    return this.#chosen.outline ?? true;
  }

  get inspector(): boolean {
    return this.#chosen.inspector ?? true;
  }

  get drawerHeight(): number | undefined {
    return this.#chosen.drawerHeight;
  }

  set(change: Arrangement): void {
    this.#chosen = { ...this.#chosen, ...change };
    writeStored(STORAGE_KEY, this.#chosen);
  }
}
