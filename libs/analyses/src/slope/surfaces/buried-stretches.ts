import { JOIN_DISTANCE, type Profile } from '@berm/ground';
import { intervalOf } from '@berm/numerics';
import { Arc, Path, type SlipSurface } from '../engine/slip-surface.ts';

/** A corner of the ground this close to a surface is on it, as the rounded figures of a toe circle leave it. */
export const ON_GROUND = 2 * JOIN_DISTANCE;
const MOST_PINCHES = 4;

/** A range of x over which a surface is under the ground. */
export interface Stretch {
  readonly left: number;
  readonly right: number;
}

/**
 * Every mass that a surface cuts off. Where it touches a corner of the ground from below, as a circle through
 * the toe does, it gives both the whole and the parts. An end that is still buried is left for the caller.
 */
export function buriedStretches(surface: SlipSurface, ground: Profile): Stretch[] {
  const places = breakPlaces(surface, ground);
  const stretches: Stretch[] = [];
  let ends: number[] = [];
  let depth = 0;
  const close = (x: number): void => {
    const all = [...ends.slice(0, MOST_PINCHES + 1), x];
    if (depth > ON_GROUND) {
      for (const [i, left] of all.entries())
        for (const right of all.slice(i + 1)) stretches.push({ left, right });
    }
    ends = [];
    depth = 0;
  };
  for (let i = 0; i + 1 < places.length; i++) {
    const x = places[i]!;
    const middle = (x + places[i + 1]!) / 2;
    const middleDepth = ground.at(middle) - surface.levelAt(middle);
    if (middleDepth <= 1e-7) {
      close(x);
      continue;
    }
    const isApart = ends.length > 0 && x > ends.at(-1)! + 10 * ON_GROUND && depth > ON_GROUND;
    if (ends.length === 0 || (isApart && isCorner(ground, x) && coverAt(surface, ground, x) <= ON_GROUND))
      ends.push(x);
    depth = Math.max(depth, middleDepth);
  }
  close(places.at(-1) ?? 0);
  return stretches.filter(({ left, right }) => right - left > 10 * ON_GROUND);
}

/** The height of ground over a surface at x. At a vertical face it is that of the lower side. */
export function coverAt(surface: SlipSurface, ground: Profile, x: number): number {
  const lower = Math.min(ground.at(x - 1e-6), ground.at(x + 1e-6));
  return lower - surface.levelAt(x);
}

/** The part of a surface within a stretch. */
export function partOf(surface: SlipSurface, { left, right }: Stretch): SlipSurface {
  if (surface instanceof Arc) return Object.assign(surface.clone(), { left, right });
  const part = new Path();
  part.clear(surface.axisX, surface.axisY);
  part.add(left, surface.levelAt(left));
  for (let i = 0; i < surface.count; i++) {
    const x = surface.x[i]!;
    if (x > left + 1e-6 && x < right - 1e-6) part.add(x, surface.y[i]!);
  }
  part.add(right, surface.levelAt(right));
  return part;
}

function isCorner(ground: Profile, x: number): boolean {
  return ground.x[intervalOf(ground.x, x)] === x;
}

/** The corners of both lines and their crossings, in order. */
function breakPlaces(surface: SlipSurface, ground: Profile): number[] {
  const left = Math.max(surface.left, ground.left);
  const right = Math.min(surface.right, ground.right);
  if (right <= left) return [];
  const corners = surface instanceof Path ? surface.x.slice(0, surface.count) : [];
  for (let i = intervalOf(ground.x, left); i < ground.x.length && ground.x[i]! < right; i++)
    corners.push(ground.x[i]!);
  const inner = [...new Set(corners)].filter((x) => x > left && x < right).sort((a, b) => a - b);

  const places = [left];
  for (const end of [...inner, right]) {
    const start = places.at(-1)!;
    const line = ground.lineFrom(start, end);
    const found = surface instanceof Arc ? arcCrossings(surface, start, line.y, line.slope) : [];
    if (surface instanceof Path) {
      const before = line.y - surface.levelAt(start);
      const after = line.y + line.slope * (end - start) - surface.levelAt(end);
      if (before * after < 0) found.push(start + ((end - start) * before) / (before - after));
    }
    places.push(...found.filter((x) => x > start + 1e-6 && x < end - 1e-6), end);
  }
  return places;
}

function arcCrossings({ centerX, centerY, radius }: Arc, x: number, y: number, slope: number): number[] {
  const offset = y + slope * (centerX - x) - centerY;
  const secantSquared = 1 + slope * slope;
  const root = Math.sqrt(radius * radius * secantSquared - offset * offset);
  return [-root, root].map((signed) => centerX + (signed - slope * offset) / secantSquared);
}
