import {
  between,
  crossing,
  distance,
  levelOf,
  nearestOnLine,
  type Point,
  type Profile,
  type Segment,
  segmentsOf,
} from '@berm/drawing';
import { tidyPoint } from '@berm/editing';
import { formatPoint } from '@berm/ground';
import type { Findings } from '../importing/findings.ts';
import { type Boundary, isClosed, loopsOf } from '../linework/linework.ts';

const TOUCHING = 2e-6;

export interface GapRules {
  readonly gap: number;
  readonly extend: boolean;
  /** Its ends are the sides of the section. */
  readonly ground: Profile;
}

interface Near {
  readonly at: Point;
  readonly side: Segment;
  readonly distance: number;
}

/** Leads each loose end onto a line or a side of the section within `gap` of it, and reports those with none. */
export function closeGaps(given: readonly Boundary[], rules: GapRules, findings: Findings): Boundary[] {
  const lines = [...given];
  for (const index of lines.keys()) {
    if (isClosed(lines[index]!)) continue;
    // Mending works on the last point, so the line is turned round for each end.
    for (let turn = 0; turn < 2; turn++) {
      const line = { ...lines[index]!, points: lines[index]!.points.toReversed() };
      const others = lines.filter(
        (other, place) => place !== index && (line.role !== 'ground' || other.role === 'ground'),
      );
      lines[index] = { ...line, points: mendEnd(line, others.flatMap(loopsOf), rules, findings) };
    }
  }
  return lines;
}

function mendEnd(
  { points, layer }: Boundary,
  others: readonly (readonly Point[])[],
  { gap, extend, ground }: GapRules,
  findings: Findings,
): readonly Point[] {
  const [inner, end] = [points.at(-2)!, points.at(-1)!];
  const [left, right] = [ground[0]![0], ground.at(-1)![0]];
  const side = end[0] - left < right - end[0] ? left : right;
  const isInside = end[0] > left && end[0] < right;
  const isAtSide = !isInside || Math.abs(end[0] - side) <= gap;
  const near = nearest(end, others, gap);
  if (near && near.distance <= TOUCHING) return points;

  const closed = (to: Point, keepsEnd: boolean): Point[] => {
    findings.tell(
      'gap-closed',
      `Closed a gap of ${width(distance(end, to))} in "${layer}" at ${formatPoint(end)}.`,
      end,
    );
    return [...points.slice(0, keepsEnd ? undefined : -1), tidyPoint(to)];
  };
  // Lines that run out of the section side by side, as those of a thin seam do, are not meant to meet.
  if (near && (!isAtSide || isSteep([inner, end]) || isSteep(near.side))) {
    const beyond = between(inner, end, 1 + (3 * gap) / distance(inner, end));
    const met = crossing([inner, beyond], near.side);
    return met && distance(met, end) <= 3 * gap ? closed(met, false) : closed(near.at, true);
  }
  if (isAtSide) return isInside ? closed([side, end[1]], !isLevel([inner, end])) : points;
  if (end[1] > levelOf(ground, end[0])) return points;

  if (extend && end[0] !== inner[0]) {
    const level: Segment = [end, [end[0] > inner[0] ? right : left, end[1]]];
    const met = others.flatMap((line) =>
      segmentsOf(line, false).flatMap((segment) =>
        [crossing(level, segment)].filter((at) => at !== undefined),
      ),
    );
    const to = met.reduce((best, at) => (distance(at, end) < distance(best, end) ? at : best), level[1]);
    findings.warn(
      'end-extended',
      `"${layer}" stopped at ${formatPoint(end)}, and is carried on level for ${width(distance(end, to))}.`,
      end,
    );
    return [...points, tidyPoint(to)];
  }
  const short = Math.min(
    Math.abs(end[0] - side),
    nearest(end, others, Math.abs(end[0] - side))?.distance ?? Infinity,
  );
  const advice = 'Its loose part divides nothing. Mend it, close wider gaps, or have ends carried on.';
  findings.warn(
    'open-gap',
    `"${layer}" stops at ${formatPoint(end)}, leaving a gap of ${width(short)}. ${advice}`,
    end,
  );
  return points;
}

function nearest(point: Point, lines: readonly (readonly Point[])[], reach: number): Near | undefined {
  let best: Near | undefined;
  for (const line of lines) {
    const hit = nearestOnLine(point, line, false, best?.distance ?? reach);
    if (hit) best = { ...hit, side: [line[hit.index]!, line[hit.index + 1]!] };
  }
  return best;
}

function isSteep([a, b]: Segment): boolean {
  return Math.abs(b[1] - a[1]) > 5 * Math.abs(b[0] - a[0]);
}

function isLevel([a, b]: Segment): boolean {
  return a[1] === b[1];
}

export function width(metres: number): string {
  return metres < 0.1 ? `${Number((1000 * metres).toPrecision(2))} mm` : `${metres.toFixed(2)} m`;
}
