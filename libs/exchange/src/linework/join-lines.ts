import { distance, type Point } from '@berm/drawing';
import { type DrawnLine, isClosed } from './linework.ts';

export interface Joined {
  readonly lines: DrawnLine[];
  /** Where two ends that did not quite meet were joined. */
  readonly closedGaps: Point[];
}

/** Chains lines that meet end to end, two at a point, and then those whose ends are within `gap` of each other. */
export function joinLines(drawn: readonly DrawnLine[], gap: number): Joined {
  const lines = distinct(drawn);
  const met = chain(lines, meetingEnds(lines));
  if (gap === 0) return { lines: met, closedGaps: [] };
  const links = nearEnds(met, gap);
  const closedGaps = [...links].filter(([a, b]) => a < b).map(([end]) => pointOf(met, end));
  return { lines: chain(met, links), closedGaps };
}

/** Without repeated points, and without lines that were drawn twice. */
function distinct(lines: readonly DrawnLine[]): DrawnLine[] {
  const seen = new Set<string>();
  return lines.flatMap((line) => {
    const points = line.points.filter((point, i, all) => i === 0 || distance(point, all[i - 1]!) > 0);
    const key = [points.join(' '), points.toReversed().join(' ')].sort()[0]! + (line.islands ?? []).join(' ');
    if (points.length < 2 || seen.has(key)) return [];
    seen.add(key);
    return [{ ...line, points }];
  });
}

/* The ends of line n are numbered 2n and 2n + 1. */

function pointOf(lines: readonly DrawnLine[], end: number): Point {
  return lines[end >> 1]!.points.at(end % 2 === 0 ? 0 : -1)!;
}

function endsByPoint(lines: readonly DrawnLine[]): number[][] {
  const ends = new Map<string, number[]>();
  for (let end = 0; end < 2 * lines.length; end++) {
    if (isClosed(lines[end >> 1]!)) continue;
    const key = pointOf(lines, end).join();
    if (!ends.has(key)) ends.set(key, []);
    ends.get(key)!.push(end);
  }
  return [...ends.values()];
}

function meetingEnds(lines: readonly DrawnLine[]): Map<number, number> {
  const pairs = endsByPoint(lines).filter((ends) => ends.length === 2) as [number, number][];
  return new Map([...pairs, ...pairs.map(([a, b]) => [b, a] as const)]);
}

/** Pairs each loose end with the nearest other, unless they lie side by side, as those of a thin seam do. */
function nearEnds(lines: readonly DrawnLine[], gap: number): Map<number, number> {
  const loose = endsByPoint(lines).flatMap((ends) => (ends.length === 1 ? ends : []));
  loose.sort((a, b) => pointOf(lines, a)[0] - pointOf(lines, b)[0]);
  const pairs: [a: number, b: number, apart: number][] = [];
  for (const [index, a] of loose.entries()) {
    const from = pointOf(lines, a);
    for (let next = index + 1; next < Math.min(loose.length, index + 200); next++) {
      const b = loose[next]!;
      if (pointOf(lines, b)[0] - from[0] > gap) break;
      const apart = distance(from, pointOf(lines, b));
      const isOwnEnd = a >> 1 === b >> 1 && lines[a >> 1]!.points.length < 4;
      if (apart <= gap && !isOwnEnd && !areSideBySide(lines, a, b)) pairs.push([a, b, apart]);
    }
  }
  const links = new Map<number, number>();
  for (const [a, b] of pairs.sort((first, second) => first[2] - second[2])) {
    if (!links.has(a) && !links.has(b)) links.set(a, b).set(b, a);
  }
  return links;
}

function areSideBySide(lines: readonly DrawnLine[], a: number, b: number): boolean {
  const heading = (end: number): number => {
    const [[x, y], [innerX, innerY]] = [
      pointOf(lines, end),
      lines[end >> 1]!.points.at(end % 2 === 0 ? 1 : -2)!,
    ];
    return Math.atan2(y - innerY, x - innerX);
  };
  return Math.cos(heading(a) - heading(b)) > 0.99;
}

/** A joint keeps the point of the line that comes first, so that a closed gap leaves no stub. */
function chain(lines: readonly DrawnLine[], links: ReadonlyMap<number, number>): DrawnLine[] {
  const isUsed = new Uint8Array(lines.length);
  const follow = (start: number): DrawnLine => {
    const points: Point[] = [];
    let end: number | undefined = start;
    for (; end !== undefined && !isUsed[end >> 1]; end = links.get(end ^ 1)) {
      isUsed[end >> 1] = 1;
      const run = lines[end >> 1]!.points;
      for (const point of (end % 2 === 0 ? run : run.toReversed()).slice(points.length > 0 ? 1 : 0))
        points.push(point);
    }
    if (end === start) points[points.length - 1] = points[0]!;
    return links.has(start ^ 1) ? { points } : lines[start >> 1]!;
  };
  const chains: DrawnLine[] = [];
  // Open chains are followed from a free end first. Whatever is left then is a ring.
  for (const isRing of [false, true]) {
    for (let end = 0; end < 2 * lines.length; end++) {
      if (!isUsed[end >> 1] && (isRing || !links.has(end))) chains.push(follow(end));
    }
  }
  return chains;
}
