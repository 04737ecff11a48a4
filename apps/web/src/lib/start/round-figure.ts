import { display } from '$lib/units/display.svelte.ts';
import type { Quantity } from '@berm/units';

/** A starting value, in the model's units, that is round in the reader's. */
export function roundFigure(metric: number, customary: number, quantity: Quantity = 'length'): number {
  return display.system === 'us' ? display.fromDisplay(customary, quantity) : metric;
}
