import { MODEL_UNITS, type Quantity } from '@berm/units';
import type { Check, Working, WorkingInput } from './result.ts';

/** Stands for the utilisation of something with no resistance, since JSON cannot hold infinity. */
const UTILISATION_WITHOUT_RESISTANCE = 1e6;

/** Completes a check from its effect and resistance. */
export function check(parts: Omit<Check, 'unit' | 'utilisation' | 'passed'>): Check {
  const { effect, resistance, quantity } = parts;
  return {
    ...parts,
    unit: MODEL_UNITS[quantity],
    utilisation: utilisationOf(parts),
    passed: effect <= resistance,
  };
}

/** One trial of a check. Its working is made only if it comes to govern. */
export interface Verdict {
  readonly effect: number;
  readonly resistance: number;
  readonly quantity: Quantity;
  readonly working: () => Working;
}

export function utilisationOf({ effect, resistance }: Pick<Check, 'effect' | 'resistance'>): number {
  if (resistance > 0) return Math.min(effect / resistance, UTILISATION_WITHOUT_RESISTANCE);
  return effect <= resistance ? 0 : UTILISATION_WITHOUT_RESISTANCE;
}

/** The item with the highest utilisation, and the first of equals. */
export function governing<Item extends Pick<Check, 'effect' | 'resistance'>>(
  items: Iterable<Item>,
): Item | undefined {
  let worst: Item | undefined;
  for (const item of items) if (!worst || utilisationOf(item) > utilisationOf(worst)) worst = item;
  return worst;
}

/** One line of a check's working. */
export function given(symbol: string, title: string, value: number, quantity: Quantity): WorkingInput {
  return { symbol, title, value, quantity };
}
