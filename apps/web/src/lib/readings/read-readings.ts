import { startsAsNumber } from '@berm/spreadsheet';
import { type Parsed, quoted } from '@berm/units';

export interface Reading {
  readonly date: string;
  readonly level: number;
}

const DATE = /^\s*"?(\d{1,4})([-/.])(\d{1,2})\2(\d{1,4})(?:[ T]\d{1,2}:\d\d(?::\d\d)?Z?)?"?[\s,;]*(.*)$/;

/**
 * Reads lines of a date and a level. A date may have its year first, or last with points, as in 31.03.2024. With
 * slashes and the year last, some day past the 12th must show which number is the day.
 */
export function readReadings(
  text: string,
  parseLevel: (cell: string) => Parsed,
): Reading[] | { readonly error: string } {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ line, number: index + 1, parts: DATE.exec(line) }));
  const firstDated = lines.findIndex(({ parts, line }) => parts ?? startsAsNumber(line));
  const body = firstDated < 0 ? lines : lines.slice(firstDated);
  const yearLast = body.flatMap(({ parts }) => (parts && parts[1]!.length < 4 ? [parts] : []));
  const [isDayFirst, isMonthFirst] = [1, 3].map((place) =>
    yearLast.some((parts) => Number(parts[place]) > 12),
  );

  const readings: Reading[] = [];
  for (const { line, number, parts } of body) {
    if (/^[\s,;]*$/.test(line)) continue;
    const refusal = (words: string): { error: string } => ({ error: `Line ${number}: ${words}` });
    if (!parts) return refusal(`${quoted(line.trim())} does not start with a date such as 2024-03-31.`);
    const [, a = '', mark, b = '', c = '', rest = ''] = parts;
    const isYearFirst = a.length === 4;
    if (!isYearFirst && (c.length < 4 || (mark !== '.' && isDayFirst === isMonthFirst)))
      return refusal(
        `${a}${mark}${b}${mark}${c} could be more than one date. Write it year first, as in 2024-03-31.`,
      );
    const [year, month, day] = isYearFirst ? [a, b, c] : mark === '.' || isDayFirst ? [c, b, a] : [c, a, b];
    const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
    if (Number.isNaN(Date.parse(date)) || !new Date(date).toISOString().startsWith(date))
      return refusal(`there is no date ${date}.`);
    const level = parseLevel(rest.replace(/"|[\s,;]+$/g, ''));
    if ('error' in level) return refusal(rest.trim() === '' ? 'it has no level.' : level.error);
    readings.push({ date, level: level.value });
  }
  return readings;
}
