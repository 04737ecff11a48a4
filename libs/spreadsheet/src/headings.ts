import type { Line } from './split-cells.ts';

/** A cell that marks its row as a sum of the others. */
export const TOTAL = /^(((grand |sub-?)?total[e]?|sum|summe|somma|average|mean):?|Σ)$/i;

export interface Heading {
  readonly index: number;
  readonly text: string;
  readonly name: string;
  readonly unit: string;
}

/** The heading of a column, whose unit is in brackets, after a space or slash, or on a line of its own. */
export function headingOf(index: number, lines: readonly Line[], used: readonly number[]): Heading {
  const spanning = lines.filter(({ cells }) => used.length === 1 || cells.filter(Boolean).length > 1);
  const texts = spanning.map(({ cells }) =>
    (cells[index] ?? '').replace(/[！-～]/g, (wide) => wide.normalize('NFKC')).replace(/\s+/g, ' '),
  );
  const last = texts.at(-1) ?? '';
  const isUnitLine = texts.length > 1 && /^[([]|^(m|mm|cm|ft)$/i.test(last);
  const text = isUnitLine ? `${texts.at(-2)} (${last.replace(/[()[\]]/g, '')})` : last;
  const [, name = text, unit = ''] =
    /^(.*?)\s*[([]([^)\]]*)[)\]]$/.exec(text) ??
    /^(.+?)(?: in |[\s_/,]+)(mm|cm|m|km|ft|feet|[kM]Pa|[pk]sf|psi|pcf|kN|kips?)$/i.exec(text) ??
    [];
  // Levels are often headed with their datum.
  const bare = unit
    .trim()
    .replace(/^(m|ft)\s*(a?od|ahd|a\.?s\.?l\.?|a?msl|s\.?l\.?m\.?|navd.*|ngf|ü.*|rl)$/i, '$1');
  return { index, text, name: plainHeading(name), unit: bare === '-' ? '' : bare };
}

/** In lower case, with no spaces or primes. */
export function plainHeading(name: string): string {
  return name
    .toLowerCase()
    .replace(/[\s'′’.#_-]/g, '')
    .replace(/(coord(inate)?s?)$/, '');
}
