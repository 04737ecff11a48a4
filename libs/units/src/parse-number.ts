export type DecimalMark = '.' | ',';

export type Parsed = { readonly value: number } | { readonly error: string };

const MINUS_SIGNS = /[−–‒]/g;
const NUMBER = /^([+-]?)\s*([\d.,'’\s]*[\d.,])(e[+-]?\d+)?$/i;
const COMMA_OR_THOUSANDS = /^[1-9]\d{0,2},\d{3}$/;

/**
 * Reads a number as people write it: `1.5`, `1,5`, `1 234,5`, `1,234.5`, `1'234.5`, `−2e3`.
 * `1,500` can be read two ways, so it is refused unless `mark` says which is the decimal mark.
 */
export function parseNumber(text: string, mark?: DecimalMark): Parsed {
  const written = text.trim();
  const notANumber = { error: `${quoted(written)} is not a number.` };
  const [, sign = '', digits = '', exponent = ''] = NUMBER.exec(written.replace(MINUS_SIGNS, '-')) ?? [];
  if (!/\d/.test(digits)) return notANumber;
  if (mark === undefined && COMMA_OR_THOUSANDS.test(digits)) {
    const [small, large] = [digits.replace(',', '.'), digits.replace(',', '')];
    return { error: `${quoted(written)} could be ${small} or ${large}. Type the one you mean.` };
  }
  const [whole = '', fraction = '', ...rest] = digits.split(decimalMarkOf(digits) ?? mark ?? '.');
  const isWellFormed = rest.length === 0 && /^\d*$/.test(fraction) && isWhole(whole);
  const value = Number(`${sign}${whole.replace(/\D/g, '') || '0'}.${fraction || '0'}${exponent}`);
  return isWellFormed && Number.isFinite(value) ? { value: value === 0 ? 0 : value } : notANumber;
}

/** The decimal mark that a number's own digits give away. `1,500`, `1.500` and `15` give away none. */
export function decimalMarkOf(text: string): DecimalMark | undefined {
  const digits = /[\d.,][\d.,'’\s]*/.exec(text)?.[0].trim() ?? '';
  const marks = digits.replace(/[^.,]/g, '');
  const last = marks.at(-1) as DecimalMark | undefined;
  if (last === undefined || /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) return undefined;
  const isThousands = marks.length > 1 && marks.startsWith(last);
  if (!isThousands) return last;
  return last === '.' ? ',' : '.';
}

/** An East Asian keyboard types full-width digits and signs. */
export function withPlainDigits(text: string): string {
  return text.replace(/[＋－．０-９]/g, (sign) => sign.normalize('NFKC'));
}

export function quoted(text: string): string {
  return `“${text.length > 30 ? `${text.slice(0, 30)}…` : text}”`;
}

/** Plain digits, or groups of three with one separator throughout. */
function isWhole(digits: string): boolean {
  return /^\d*$/.test(digits) || /^[1-9]\d{0,2}([.,'’\s])\d{3}(\1\d{3})*$/.test(digits);
}
