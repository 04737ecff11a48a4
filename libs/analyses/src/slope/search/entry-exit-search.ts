import { DEGREE, evenlySpaced } from '@berm/numerics';
import type { GroundLine } from '../engine/ground-line.ts';
import { Arc } from '../engine/slip-surface.ts';
import type { SurfaceOf } from '../schema/surface-schema.ts';
import { Chord } from '../surfaces/chord.ts';
import type { Interval } from './search-limits.ts';
import type { Trials } from './trials.ts';

const LEAST_HALF_ANGLE = 2 * DEGREE;

/** Tries evenly stepped arcs between every pair of places in the exit and entry ranges. */
export function searchEntryExit(trials: Trials, search: SurfaceOf<'search-entry-exit'>): void {
  const { ground, limits } = trials;
  const chord = new Chord();
  const arc = new Arc();
  const entries = placesOn(ground, limits.entry, search.entryPoints);
  for (const exit of placesOn(ground, limits.exit, search.exitPoints)) {
    for (const entry of entries) {
      ground.locate(exit);
      [chord.leftX, chord.leftY] = [ground.foundX, ground.foundY];
      ground.locate(entry);
      [chord.rightX, chord.rightY] = [ground.foundX, ground.foundY];
      if (chord.rightX < chord.leftX + 1e-3) continue;
      chord.update();
      const widest = Math.atan2(chord.half, chord.leastOffset);
      for (const halfAngle of evenlySpaced(Math.min(LEAST_HALF_ANGLE, widest), widest, search.arcs)) {
        chord.placeArc(Math.tan(halfAngle / 2), arc);
        trials.attempt(arc);
      }
    }
  }
}

/** Places evenly spaced along the ground within a range of x, with its sharpest corners added. */
export function placesOn(ground: GroundLine, [left, right]: Interval, count: number): number[] {
  if (left > ground.right || right < ground.left) return [];
  const [from, to] = ground.distancesBetween(left, right);
  const { x, y, distance } = ground;
  const headingAt = (i: number): number => Math.atan2(y[i + 1]! - y[i]!, x[i + 1]! - x[i]!);
  const corners = Array.from(distance.keys())
    .filter(
      (i) => i > 0 && i < distance.length - 1 && distance[i]! >= from - 1e-6 && distance[i]! <= to + 1e-6,
    )
    .map((i) => ({ place: distance[i]!, turn: Math.abs(headingAt(i) - headingAt(i - 1)) }))
    .sort((a, b) => b.turn - a.turn)
    .slice(0, count);
  return [...new Set([...evenlySpaced(from, to, count), ...corners.map(({ place }) => place)])];
}
