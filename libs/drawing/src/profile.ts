import { intervalOf } from '@berm/numerics';
import type { Point } from './figure.ts';
import { between } from './plane.ts';

/** A line whose x never decreases. It may repeat, at a vertical step. */
export type Profile = readonly Point[];

/** The top of a set of polygons. It needs no valid section, so that a faulty one can still be drawn and mended. */
export function groundLine(polygons: readonly (readonly Point[])[]): Profile {
  const xs = distinctXs(polygons);
  const placeOf = (x: number): number => (x === xs[xs.length - 1] ? xs.length - 1 : intervalOf(xs, x));
  const lefts = new Float64Array(xs.length).fill(-Infinity);
  const rights = new Float64Array(xs.length).fill(-Infinity);
  const owners = new Int32Array(xs.length).fill(-1);

  let edge = 0;
  for (const polygon of polygons) {
    const places = polygon.map((vertex) => placeOf(vertex[0]));
    for (let index = 0; index < polygon.length; index++) {
      const next = (index + 1) % polygon.length;
      const from = places[index]! < places[next]! ? index : next;
      const to = from === index ? next : index;
      const a = polygon[from]!;
      const b = polygon[to]!;
      const slope = (b[1] - a[1]) / (b[0] - a[0]);
      const last = places[to]!;
      for (let strip = places[from]!; strip < last; strip++) {
        const left = a[1] + slope * (xs[strip]! - a[0]);
        const right = strip + 1 === last ? b[1] : a[1] + slope * (xs[strip + 1]! - a[0]);
        if (left + right <= lefts[strip]! + rights[strip]!) continue;
        lefts[strip] = left;
        rights[strip] = right;
        owners[strip] = edge;
      }
      edge++;
    }
  }

  const line: Point[] = [];
  for (let strip = 0; strip + 1 < xs.length; strip++) {
    if (owners[strip] === -1) continue;
    const last = line.at(-1);
    const isJoined = last && last[0] === xs[strip] && Math.abs(last[1] - lefts[strip]!) < 1e-9;
    if (owners[strip] === owners[strip - 1]) line.pop();
    else if (!isJoined) line.push([xs[strip]!, lefts[strip]!]);
    line.push([xs[strip + 1]!, rights[strip]!]);
  }
  return line;
}

function distinctXs(polygons: readonly (readonly Point[])[]): Float64Array {
  const xs = new Float64Array(polygons.reduce((sum, { length }) => sum + length, 0));
  let count = 0;
  for (const polygon of polygons) {
    for (const vertex of polygon) xs[count++] = vertex[0];
  }
  count = 0;
  for (const x of xs.sort()) {
    if (count === 0 || x !== xs[count - 1]) xs[count++] = x;
  }
  return xs.subarray(0, count);
}

export function leftToRight(points: readonly Point[]): readonly Point[] {
  return points.length > 1 && points[0]![0] > points.at(-1)![0] ? points.toReversed() : points;
}

/** The level at x: to the right of a step, level beyond the ends, and 0 for an empty line. */
export function levelOf(profile: Profile, x: number): number {
  const next = firstBeyond(profile, x);
  const a = profile[next - 1];
  const b = profile[next];
  if (!a || !b) return (a ?? b)?.[1] ?? 0;
  return between(a, b, (x - a[0]) / (b[0] - a[0]))[1];
}

/** The part of a profile between two values of x. */
export function stretchOf(profile: Profile, from: number, to: number): Profile {
  const inner = profile.slice(firstBeyond(profile, from), firstBeyond(profile, to));
  const step = inner.findIndex(([x]) => x === to);
  const rest: Profile = step >= 0 ? inner.slice(0, step + 1) : [...inner, [to, levelOf(profile, to)]];
  return [[from, levelOf(profile, from)], ...rest];
}

function firstBeyond(profile: Profile, x: number): number {
  let low = 0;
  let high = profile.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (profile[middle]![0] > x) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A profile with all that rises above another cut off. The other goes on level past its ends. */
export function cappedProfile(profile: Profile, cap: Profile): Profile {
  const [first, last] = [profile[0]![0], profile.at(-1)![0]];
  const xs = [...new Set([...profile, ...cap].map(([x]) => x))]
    .filter((x) => x >= first && x <= last)
    .sort((a, b) => a - b);
  const points: Point[] = [];
  xs.slice(1).forEach((to, index) => {
    const from = xs[index]!;
    // Levels are read just inside each stretch, since either line may have an upright step at its ends.
    const inset = 1e-9 * (to - from);
    const [a, b, c, d] = [profile, cap].flatMap((line) => [
      levelOf(line, from + inset),
      levelOf(line, to - inset),
    ]) as [number, number, number, number];
    const share = (a - c) / (a - c - (b - d));
    if (Math.abs((points.at(-1)?.[1] ?? Infinity) - Math.min(a, c)) > 1e-6)
      points.push([from, Math.min(a, c)]);
    if (share > 1e-6 && share < 1 - 1e-6) points.push([from + share * (to - from), a + share * (b - a)]);
    points.push([to, Math.min(b, d)]);
  });
  return points;
}
