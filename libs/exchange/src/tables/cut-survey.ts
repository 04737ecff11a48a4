import { distance, type Point, stretchOf } from '@berm/drawing';
import { tidyPoint } from '@berm/editing';
import { formatPoint } from '@berm/ground';
import { roundTo } from '@berm/numerics';
import Delaunator from 'delaunator';
import type { ImportChoices } from '../importing/choices.ts';
import { counted, type Findings, ImportError } from '../importing/findings.ts';
import type { Linework } from '../linework/linework.ts';
import type { Spot } from './read-spots.ts';

const MOST_POINTS_SHOWN = 4000;
/** Points that stray from a line in plan by less than this share of its length were surveyed along it. */
const ON_A_LINE = 0.01;

type Cut = readonly [Point, Point];

/** The ground line along a straight cut through x, y, z points, with x measured from the start of the cut. */
export function cutSurvey(
  spots: readonly Spot[],
  size: number,
  choices: ImportChoices,
  findings: Findings,
): Linework {
  const points = flatSection(spots, findings) ?? surveyedSection(spots, size, choices, findings);
  return {
    layers: [{ name: 'Ground', count: 1, role: 'ground', lines: () => [{ points: points.map(tidyPoint) }] }],
    texts: [],
  };
}

/** A section that was saved with a third coordinate that never changes. */
function flatSection(spots: readonly Spot[], findings: Findings): Point[] | undefined {
  const fixed = [2, 1, 0].find((axis) => spots.every((spot) => spot[axis] === spots[0]![axis]));
  if (fixed === undefined) return undefined;
  findings.tell(
    'plane',
    `Every point has the same ${'xyz'[fixed]}, so the other two are taken as the section.`,
  );
  const points = spots.map((spot) => spot.filter((_, axis) => axis !== fixed) as unknown as Point);
  return points[0]![0] > points.at(-1)![0] ? points.reverse().sort(byX) : points.sort(byX);
}

function surveyedSection(
  spots: readonly Spot[],
  size: number,
  { line }: ImportChoices,
  findings: Findings,
): Point[] {
  const inFileUnits = ([east, north]: Point | Spot): Point => [
    roundTo(east / size, 3),
    roundTo(north / size, 3),
  ];
  const traverse = traverseOf(spots);
  if (traverse) {
    const [from, to] = traverse.map((end) => formatPoint(inFileUnits(end)));
    findings.tell(
      'traverse',
      `The points lie along one line in plan. x is the distance along it, from ${from} to ${to}.`,
    );
    return spots.map((spot): Point => [along(traverse, spot)[0], spot[2]]).sort(byX);
  }

  findings.content = 'survey';
  const stride = Math.ceil(spots.length / MOST_POINTS_SHOWN);
  findings.plan = spots.filter((_, index) => index % stride === 0).map(inFileUnits);
  findings.settings.line = line ?? (steepestCut(spots).map(inFileUnits) as unknown as Cut);
  if (!line) {
    const text = `These are ${counted(spots.length, 'point')} of a surface. Along which line is the section to be cut? The steepest way through their middle is ${findings.settings.line.join()}.`;
    throw new ImportError(text, { ask: { choice: 'line' } });
  }
  const cut = line.map(([east, north]) => [east * size, north * size]) as unknown as Cut;
  const points = cutTriangles(spots, cut);
  if (points.length < 2)
    throw new ImportError('The line does not cross the surveyed ground. Move it onto the points.');
  if (points.at(-1)![0] - points[0]![0] < distance(...cut) - 0.01)
    findings.warn(
      'cut-beyond-survey',
      `The survey covers the line only from x = ${points[0]![0].toFixed(2)} to ${points.at(-1)![0].toFixed(2)} m.`,
    );
  return points;
}

function byX(a: Point, b: Point): number {
  return a[0] - b[0];
}

/** A point's distance along a line, and to the left of it. */
function along([from, to]: Cut, [east, north]: Spot): Point {
  const length = distance(from, to);
  const [dx, dy] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  return [(east - from[0]) * dx + (north - from[1]) * dy, (north - from[1]) * dx - (east - from[0]) * dy];
}

/** The ends of the line that the points follow, if they follow one. It starts nearest the first point. */
function traverseOf(spots: readonly Spot[]): Cut | undefined {
  const farthestFrom = (from: Point): Point => {
    const [east, north] = spots.reduce((a, b) =>
      distance([b[0], b[1]], from) > distance([a[0], a[1]], from) ? b : a,
    );
    return [east, north];
  };
  const end = farthestFrom([spots[0]![0], spots[0]![1]]);
  const cut: Cut = [farthestFrom(end), end];
  return spots.every((spot) => Math.abs(along(cut, spot)[1]) <= ON_A_LINE * distance(...cut))
    ? cut
    : undefined;
}

/** Through the centroid, up the dip of the plane that fits best. */
function steepestCut(spots: readonly Spot[]): Cut {
  const mean = [0, 1, 2].map((axis) => spots.reduce((sum, spot) => sum + spot[axis]!, 0) / spots.length);
  const moment = (i: number, j: number): number =>
    spots.reduce((sum, spot) => sum + (spot[i]! - mean[i]!) * (spot[j]! - mean[j]!), 0);
  const heading = Math.atan2(
    moment(0, 0) * moment(1, 2) - moment(0, 1) * moment(0, 2),
    moment(1, 1) * moment(0, 2) - moment(0, 1) * moment(1, 2),
  );
  const at = (reach: number): Point => [
    mean[0]! + reach * Math.cos(heading),
    mean[1]! + reach * Math.sin(heading),
  ];
  const reach = spots.reduce((most, [east, north]) => Math.max(most, distance([east, north], at(0))), 0);
  const covered = cutTriangles(spots, [at(-reach), at(reach)]);
  return [at((covered[0]?.[0] ?? 0) - reach), at((covered.at(-1)?.[0] ?? 2 * reach) - reach)];
}

/** Where the cut crosses the sides of the points' Delaunay triangles, between its two ends. */
function cutTriangles(spots: readonly Spot[], cut: Cut): Point[] {
  const length = distance(...cut);
  if (length === 0) return [];
  const placed = spots.map((spot) => along(cut, spot));
  const { triangles } = new Delaunator(placed.flat());
  const found: Point[] = [];
  for (let side = 0; side < triangles.length; side++) {
    const [a, b] = [triangles[side]!, triangles[side % 3 === 2 ? side - 2 : side + 1]!];
    const [[xa, offA], [xb, offB]] = [placed[a]!, placed[b]!];
    if (Math.abs(offA) < 1e-6) found.push([xa, spots[a]![2]]);
    if (offA * offB >= 0) continue;
    const share = offA / (offA - offB);
    found.push([xa + share * (xb - xa), spots[a]![2] + share * (spots[b]![2] - spots[a]![2])]);
  }
  const whole = found.sort(byX).filter(([x], index) => index === 0 || x - found[index - 1]![0] > 1e-5);
  const [from, to] = [Math.max(0, whole[0]?.[0] ?? Infinity), Math.min(length, whole.at(-1)?.[0] ?? 0)];
  return from < to ? [...stretchOf(whole, from, to)] : [];
}
