import { parseNumber } from '@berm/units';
import type { AccelerationUnit } from './record.ts';

const PER_SECOND_SQUARED = String.raw`\s*(?:(?:/|per|_)\s*(?:s|sec|second)\s*(?:\^?\s*2|Â?²|\*\*2|/\s*(?:s|sec))|[·.*]?\s*s\s*\^?\(?(?:-2|⁻²))`;

const UNIT_PATTERNS: readonly (readonly [AccelerationUnit, string])[] = [
  ['m/s2', `m${PER_SECOND_SQUARED}`],
  ['cm/s2', `(?:cm${PER_SECOND_SQUARED}|gals?(?![a-z]))`],
  ['mm/s2', `mm${PER_SECOND_SQUARED}`],
  ['ft/s2', `(?:ft|feet)${PER_SECOND_SQUARED}`],
  ['in/s2', `(?:in|inch|inches)${PER_SECOND_SQUARED}`],
  ['percent-g', String.raw`%\s*g(?![a-z])`],
  ['milli-g', String.raw`(?:mg|milli-?g)(?![a-z])`],
  [
    'g',
    String.raw`(?<!%\s*|milli-)(?<=[(\[/_]\s*|(?:of|in|units?\W*|acc\w*\W*)\s+|units?\s*[:=]|^\s*|[,;\t]\s*)g(?:'?s)?(?![a-z.]\w|[a-z]|\s*=|/\d)`,
  ],
];

/** A unit after a number belongs to a figure that the header quotes, such as the peak. */
const UNITS = UNIT_PATTERNS.map(
  ([unit, pattern]) => [unit, new RegExp(String.raw`(?<![a-z]|\d\.?\s*)${pattern}`, 'iu')] as const,
);

const NUMBER = String.raw`(\d*[.,]?\d+(?:e[+-]?\d+)?)`;
const STEP = new RegExp(
  String.raw`(?<![a-z])(?:dt|Δt|delta[ _]?t|time[ _]?(?:step|increment|interval)|sampl\w+[ _](?:interval|period))(?:_s|\s*[(\[](m?s|sec)[)\]])?[\s:=;"]*(?:,(?=\s*\d*\.))?\s*${NUMBER}\s*(ms)?`,
  'i',
);
const RATE = new RegExp(String.raw`sampl\w+[ _](?:rate|freq\w*)\W*(?:hz\W*)?${NUMBER}`, 'i');

/** The units of acceleration that some lines name. Lines that speak of units outweigh the others. */
export function unitsNamed(lines: readonly string[]): AccelerationUnit[] {
  const namedIn = (some: readonly string[]): AccelerationUnit[] =>
    UNITS.filter(([, pattern]) =>
      some.some((line) => pattern.test(line.replace(/[！-～]/g, (wide) => wide.normalize('NFKC')))),
    ).map(([unit]) => unit);
  const stated = namedIn(lines.filter((line) => /unit/i.test(line)));
  return stated.length > 0 ? stated : namedIn(lines);
}

/** The time step that some lines state, in seconds. */
export function stepNamed(lines: readonly string[]): number | undefined {
  const text = lines.join('\n');
  const valueOf = (written: string | undefined): number => {
    const parsed = parseNumber(written ?? '');
    return 'value' in parsed ? parsed.value : NaN;
  };
  const [, bracketed, step, after] = STEP.exec(text) ?? [];
  const seconds =
    valueOf(step) * ((after ?? bracketed)?.toLowerCase() === 'ms' ? 1e-3 : 1) ||
    1 / valueOf(RATE.exec(text)?.[1]);
  return seconds > 0 && seconds < Infinity ? seconds : undefined;
}

/** What else the lines say that the record is, if they do not call it an acceleration. */
export function otherQuantityNamed(lines: readonly string[]): 'velocity' | 'displacement' | undefined {
  const text = lines.join('\n');
  if (/(?<![a-z])acc/i.test(text) || unitsNamed(lines).length > 0) return undefined;
  return /veloc|(?<![a-z])vel(?![a-z])/i.test(text)
    ? 'velocity'
    : /displ|(?<![a-z])disp(?![a-z])/i.test(text)
      ? 'displacement'
      : undefined;
}
