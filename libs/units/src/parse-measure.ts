import { type DecimalMark, type Parsed, parseNumber, quoted, withPlainDigits } from './parse-number.ts';
import type { Quantity } from './quantity.ts';
import { FOOT, INCH, UNIT_SIZES, unitSize } from './unit-sizes.ts';
import { scaled, unitOf, type UnitSystem } from './unit-systems.ts';

export { unitSize };

export interface ParseOptions {
  readonly mark?: DecimalMark;
  /** The size of the unit of a bare number, where it is not the system's. */
  readonly bareSize?: number;
}

const LONGEST_TEXT = 60;
const NUMBER_AND_UNIT = /^([+\-−–‒]?\s*(?:[\d.,]|[\s'’](?=\d))+(?:e[+-]?\d+)?)\s*(.*)$/is;
const FEET_AND_INCHES = /^([-−]?)(\d+)\s*(?:['′’]|ft)[\s-]*(\d+(?:\.\d+)?)\s*(?:["″”]|in)$/i;
const GRADIENT = /^([\d.,]+)\s*([hv])\s*:\s*([\d.,]+)\s*([hv])$/i;

/**
 * Reads a typed value into the model's unit. A bare number is in the system's unit; any other unit of the
 * quantity may follow it. Lengths also take `12' 6"`, and angles `2H:1V`.
 *
 *     parseMeasure('12 ft', 'length', 'si'); // { value: 3.6576 }
 */
export function parseMeasure(
  text: string,
  quantity: Quantity,
  system: UnitSystem,
  { mark, bareSize = unitOf(quantity, system).size }: ParseOptions = {},
): Parsed {
  const written = withPlainDigits(text).trim();
  const notANumber = { error: written === '' ? 'Type a number.' : `${quoted(written)} is not a number.` };
  if (written.length > LONGEST_TEXT) return notANumber;
  const compound = parseCompound(written, quantity, mark);
  if (compound) return compound;

  const [, digits, unit = ''] = NUMBER_AND_UNIT.exec(written) ?? [];
  if (digits === undefined) return notANumber;
  const number = parseNumber(digits, mark);
  if ('error' in number) return number;
  const size = unit === '' ? bareSize : unitSize(unit, quantity);
  if (size !== undefined) return { value: scaled(number.value, size) };
  if (!/^[\p{L}°%'"]/u.test(unit)) return notANumber;
  const known = Object.keys(UNIT_SIZES[quantity]).filter(Boolean);
  const advice = known.length > 1 ? `Use ${known.join(', ')}.` : 'Type the number alone.';
  return { error: `${quoted(unit)} is not a unit for this value. ${advice}` };
}

function parseCompound(text: string, quantity: Quantity, mark?: DecimalMark): Parsed | undefined {
  if (quantity === 'length') {
    const [, minus, feet, inches] = FEET_AND_INCHES.exec(text) ?? [];
    if (feet === undefined) return undefined;
    return { value: scaled((minus ? -1 : 1) * (Number(feet) * (FOOT / INCH) + Number(inches)), INCH) };
  }
  if (quantity !== 'angle' || !text.includes(':')) return undefined;
  const [, first = '', firstAxis = '', second = '', secondAxis = ''] =
    GRADIENT.exec(text.toLowerCase()) ?? [];
  const [a, b] = [parseNumber(first, mark), parseNumber(second, mark)];
  if ('error' in a || 'error' in b || firstAxis === secondAxis) {
    return { error: 'Say which side of the gradient is which, as in 2H:1V.' };
  }
  const [rise, run] = firstAxis === 'v' ? [a.value, b.value] : [b.value, a.value];
  return { value: scaled(Math.atan2(rise, run), 180 / Math.PI) };
}
