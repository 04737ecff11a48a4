import { display } from '$lib/units/display.svelte.ts';
import { LIMITS } from '@berm/fields';
import { type Quantity, withUnit } from '@berm/units';

/** The range of a number, in the model's unit and under JSON Schema's names. */
export interface Bounds {
  readonly type?: string;
  readonly minimum?: number;
  readonly exclusiveMinimum?: number;
  readonly maximum?: number;
}

export const COORDINATE_BOUNDS: Bounds = { minimum: -LIMITS.coordinate, maximum: LIMITS.coordinate };

/** A bound this large only keeps out nonsense, and is not worth a mention. */
const FAR = 1e7;

/** Why a number is out of range, in the units on display. */
export function breachOf(value: number, bounds: Bounds, quantity: Quantity): string | undefined {
  const { minimum = -Infinity, exclusiveMinimum = -Infinity, maximum = Infinity } = bounds;
  if (value < minimum) return `Must be at least ${shown(minimum, quantity)}.`;
  if (value <= exclusiveMinimum) return `Must be more than ${shown(exclusiveMinimum, quantity)}.`;
  if (value > maximum) return `Must be at most ${shown(maximum, quantity)}.`;
  return bounds.type === 'integer' && !Number.isInteger(value) ? 'Must be a whole number.' : undefined;
}

export function describeBounds(bounds: Bounds, quantity: Quantity): string {
  const [least, above, most] = [bounds.minimum, bounds.exclusiveMinimum, bounds.maximum].map((bound) =>
    bound === undefined || Math.abs(bound) >= FAR ? undefined : shown(bound, quantity),
  );
  if (least) return most ? `From ${least} to ${most}.` : `At least ${least}.`;
  if (above) return most ? `More than ${above}, up to ${most}.` : `More than ${above}.`;
  return most ? `Up to ${most}.` : '';
}

function shown(value: number, quantity: Quantity): string {
  return withUnit(display.formatEntry(value, quantity), display.unit(quantity));
}
