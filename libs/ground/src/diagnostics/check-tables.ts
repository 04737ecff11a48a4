import { error, type Message } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import type { Path } from '@berm/fields';
import { formatPoint } from '../geometry/format-point.ts';
import { firstReversal } from '../geometry/profile.ts';
import { JOIN_DISTANCE } from '../geometry/tolerances.ts';

type Rows = readonly (readonly number[])[];

/** A curve needs enough rows, a rising first column and no negative value. `subject` begins the sentence. */
export function checkCurve(
  rows: Rows,
  leastRows: number,
  subject: string,
  path: Path | undefined,
): Message[] {
  const fault = (text: string): Message[] => [error('bad-curve', `${subject} ${text}.`, { path })];
  if (rows.length < leastRows)
    return fault(`needs at least ${leastRows === 1 ? 'one row' : `${leastRows} rows`}`);
  const falling = rows.findIndex((row, i) => i > 0 && row[0]! <= rows[i - 1]![0]!);
  if (falling >= 0) return fault(`must have a first column that rises; row ${falling + 1} does not`);
  const negative = rows.findIndex((row) => row[1]! < 0);
  return negative >= 0 ? fault(`has a negative value in row ${negative + 1}`) : [];
}

/** Samples need a row, and no two may be at one place. */
export function checkSamples(rows: Rows, subject: string, path: Path): Message[] {
  if (rows.length === 0) return [error('bad-samples', `${subject} need at least one row.`, { path })];
  const seen = new Set<string>();
  const repeated = rows.findIndex(([x, y]) => seen.size === seen.add(`${x} ${y}`).size);
  return repeated < 0
    ? []
    : [error('bad-samples', `${subject} repeat a place in row ${repeated + 1}.`, { path })];
}

/** A line across the section needs some width, and must not turn back. */
export function checkProfile(points: readonly Point[], subject: string, path: Path | undefined): Message[] {
  const reversal = points.length > 1 ? firstReversal(points) : -1;
  if (reversal >= 0) {
    const at = points[reversal]!;
    const text = `${subject} turns back on itself at ${formatPoint(at)}. Put its points in order of x.`;
    return [error('line-turns-back', text, { path, at })];
  }
  if (points.length > 1 && Math.abs(points.at(-1)![0] - points[0]![0]) > JOIN_DISTANCE) return [];
  return [error('line-too-short', `${subject} needs two points at different x.`, { path })];
}
