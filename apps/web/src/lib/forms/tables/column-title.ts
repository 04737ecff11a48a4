import { display } from '$lib/units/display.svelte.ts';
import { titleWithUnit } from '@berm/presentation';
import type { Quantity } from '@berm/units';

/** A title with the unit on display. */
export function columnTitle(column: { title: string; quantity?: Quantity }): string {
  return titleWithUnit(column, display.system);
}
