import { cappedProfile, leftToRight, levelOf, type Point, ponds, type Profile } from '@berm/drawing';
import { linearCurve } from '@berm/numerics';
import type { Piezometer } from '../section/piezometer-schema.ts';

const DAY_MS = 86_400_000;

/** The highest level that each piezometer has shown, its last, or that on a date. */
export type WhichReading = 'highest' | 'latest' | { readonly date: string };

export function dayOf(date: string): number {
  return Date.parse(date) / DAY_MS;
}

export function dateOf(day: number): string {
  return new Date(day * DAY_MS).toISOString().slice(0, 10);
}

/** Days and levels in order of date. Of two readings on one day the higher counts. */
export function readingsOf({ readings }: Piezometer): Point[] {
  const byDay = new Map<number, number>();
  for (const { date, level } of Object.values(readings))
    byDay.set(dayOf(date), Math.max(level, byDay.get(dayOf(date)) ?? -Infinity));
  return [...byDay].sort(([a], [b]) => a - b);
}

/** A date between two readings takes a level between theirs. One outside them has none. */
export function levelRead(piezometer: Piezometer, which: WhichReading): number | undefined {
  const readings = readingsOf(piezometer);
  if (readings.length === 0) return undefined;
  if (which === 'highest')
    return readings.reduce((highest, [, level]) => Math.max(highest, level), -Infinity);
  if (which === 'latest') return readings.at(-1)![1];
  const day = dayOf(which.date);
  return day < readings[0]![0] || day > readings.at(-1)![0] ? undefined : linearCurve(readings)(day);
}

/**
 * A water table through some levels, each `[x, level]`. It runs straight between them. Beyond the outermost it stays
 * level where the ground falls, and rises with the ground where that rises, which is the higher guess in each case.
 * It stands above the ground only where the table that is `drawn` does, since a level in a tube says nothing of a pond.
 */
export function tableThrough(
  levels: readonly Point[],
  ground: Profile,
  drawn: readonly Point[] = [],
): Profile {
  const pool = leftToRight(drawn);
  const shores = ponds(pool, ground).flatMap((pond) =>
    pond.filter(([x, y]) => Math.abs(y - levelOf(pool, x)) < 1e-9),
  );
  const turned = (line: Profile): Profile => line.map(([x, y]) => [x, -y]);
  const top = shores.length > 0 ? turned(cappedProfile(turned(ground), turned(pool))) : ground;
  const highest = new Map<number, number>();
  for (const [x, level] of [...levels, ...shores])
    highest.set(x, Math.max(level, highest.get(x) ?? -Infinity));
  const read = [...highest].sort(([a], [b]) => a - b);
  const beyond = ([from, level]: Point, side: number): Point[] =>
    ground
      .filter(([x]) => side * (x - from) > 0)
      .map(([x, y]) => [x, level + Math.max(0, y - levelOf(ground, from))]);
  return cappedProfile(top, [...beyond(read[0]!, -1), ...read, ...beyond(read.at(-1)!, 1)]);
}
