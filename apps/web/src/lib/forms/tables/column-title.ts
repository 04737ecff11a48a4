import { display } from '$lib/units/display.svelte.ts';
import type { Quantity } from '@berm/units';

/** A title with the unit on display: `x (m)`. */
export function columnTitle({ title, quantity }: { title: string; quantity?: Quantity }): string {
  const unit = quantity ? display.unit(quantity) : '';
  return unit ? `${title} (${unit})` : title;
}
