import { readStored, writeStored } from '$lib/live/stored.ts';

const STORAGE_KEY = 'berm.layers';

export interface Layer {
  readonly id: string;
  readonly title: string;
  /** Whether it is on before anyone chooses. */
  readonly shown: boolean;
}

export const GRID: Layer = { id: 'sheet.grid', title: 'Grid', shown: true };
export const NAMES: Layer = { id: 'sheet.names', title: 'Names and values', shown: true };
export const DIMENSIONS: Layer = { id: 'sheet.dimensions', title: 'Levels and angles', shown: true };
export const LEGEND: Layer = { id: 'sheet.legend', title: 'Legend', shown: true };
export const SNAP: Layer = { id: 'sheet.snap', title: 'Snap to points, lines and the grid', shown: true };

/** Which layers this person has switched on or off, in every project. */
export class LayerChoices {
  #chosen = $state.raw(readStored<Record<string, boolean>>(STORAGE_KEY) ?? {});

  isOn({ id, shown }: Layer): boolean {
    return this.#chosen[id] ?? shown;
  }

  toggle(layer: Layer): void {
    this.#chosen = { ...this.#chosen, [layer.id]: !this.isOn(layer) };
    writeStored(STORAGE_KEY, this.#chosen);
  }
}
