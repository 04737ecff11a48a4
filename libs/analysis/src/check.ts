import { MODEL_UNITS } from '@berm/units';
import type { Check } from './result.ts';

/** Stands for the utilisation of something with no resistance, since JSON cannot hold infinity. */
const UTILISATION_WITHOUT_RESISTANCE = 1e6;

/** Completes a check from its effect and resistance. */
export function check(parts: Omit<Check, 'unit' | 'utilisation' | 'passed'>): Check {
  const { effect, resistance, quantity } = parts;
  const passed = effect <= resistance;
  const unresisted = passed ? 0 : UTILISATION_WITHOUT_RESISTANCE;
  const utilisation = resistance > 0 ? effect / resistance : unresisted;
  return { ...parts, unit: MODEL_UNITS[quantity], utilisation, passed };
}
