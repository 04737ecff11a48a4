import type { Quantity } from './quantity.ts';
import { toDisplay, unitOf, type UnitSystem } from './unit-systems.ts';

const USUAL_DECIMALS: Readonly<Record<Quantity, number>> = {
  ratio: 3,
  utilisation: 3,
  count: 0,
  length: 2,
  area: 2,
  angle: 1,
  pressure: 1,
  unitWeight: 1,
  pressureGradient: 2,
  force: 1,
  forcePerLength: 1,
  momentPerLength: 1,
  acceleration: 3,
  velocity: 1,
  permeability: 2,
  discharge: 2,
  time: 3,
  years: 0,
  temperatureChange: 1,
  moment: 1,
  volume: 2,
  mass: 1,
  density: 0,
  detail: 3,
  displacement: 4,
  crackWidth: 6,
  steelArea: 6,
  steelAreaPerLength: 6,
  strength: -1,
  inertia: 8,
  inertiaPerLength: 8,
  sectionModulus: 6,
  sectionModulusPerLength: 6,
  bendingStiffness: 0,
  lineStiffness: 0,
};

const EXACT_DIGITS = 12;
const CONVERTED_DIGITS = 6;

/**
 * A model value as a bare number in a system's unit. `decimals` is meant for the model's unit, and shifts so
 * that the precision stays about the same: 12.3 kPa is 257 psf and 1.25 tf/m².
 */
export function formatNumber(
  value: number,
  quantity: Quantity,
  system: UnitSystem,
  decimals = USUAL_DECIMALS[quantity],
): string {
  if (!Number.isFinite(value)) return '–';
  if (quantity === 'utilisation' && value >= 10) return '> 999';
  if (hasExponent(quantity))
    return value === 0 ? '0' : toDisplay(value, quantity, system).toExponential(decimals);
  const shift = Math.log10(unitOf(quantity, system).size);
  const places = Math.max(0, decimals + (shift < 0 ? Math.ceil(shift) : Math.round(shift)));
  const shown = toDisplay(value, quantity, system);
  // A utilisation is rounded up, so that one that fails never shows as 100 %.
  const rounded =
    quantity === 'utilisation'
      ? Math.ceil(Number((shown * 10 ** places).toPrecision(EXACT_DIGITS))) / 10 ** places
      : shown;
  const text = rounded.toFixed(Math.min(places, 20));
  return Number(text) === 0 ? text.replace('-', '') : text;
}

/** Whether a quantity is written as `1.25e-6`. Its decimals are those before the exponent. */
export function hasExponent(quantity: Quantity): boolean {
  return quantity === 'permeability' || quantity === 'discharge';
}

/** A model value with its unit: `12.30 m`, `24.0°`. */
export function formatMeasure(
  value: number,
  quantity: Quantity,
  system: UnitSystem,
  decimals?: number,
): string {
  return withUnit(formatNumber(value, quantity, system, decimals), unitOf(quantity, system).symbol);
}

export function withUnit(number: string, symbol: string): string {
  return symbol === '' || symbol === '°' ? number + symbol : `${number} ${symbol}`;
}

/**
 * A model value as an input field shows it. What was typed in this unit comes back as typed; what was typed
 * in another is cut to six figures, and to no fewer than three decimals, which a survey coordinate needs.
 */
export function formatEntry(value: number, quantity: Quantity, system: UnitSystem): string {
  const shown = toDisplay(value, quantity, system);
  const exact = Number(shown.toPrecision(EXACT_DIGITS));
  const isAsTyped = exact === Number(shown.toPrecision(EXACT_DIGITS + 2));
  if (isAsTyped) return String(exact);
  const isLarge = Math.abs(shown) >= 1000 && quantity === 'length';
  return String(Number(isLarge ? shown.toFixed(3) : shown.toPrecision(CONVERTED_DIGITS)));
}
