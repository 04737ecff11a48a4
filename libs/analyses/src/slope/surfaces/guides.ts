import type { Point } from '@berm/drawing';
import { isImpenetrable, Profile, type SoilProbe, valueOn } from '@berm/ground';
import { Path } from '../engine/slip-surface.ts';
import type { SlopeSection } from '../engine/slope-section.ts';
import { buriedStretches, partOf } from './buried-stretches.ts';

/** The searches follow this many boundaries of each sort, those of the greatest contrast first. */
const MOST_BOUNDARIES = 24;

/** The lines along which critical surfaces tend to run. F has a cusp at each, which a blind search would step over. */
export interface Guides {
  /** The base of the section, or the top of the impenetrable ground that rests on it. */
  readonly floor: Profile;
  readonly hasBedrock: boolean;
  /** The bottoms of layers that are weaker than what lies under them. */
  readonly weakBottoms: readonly Profile[];
  /** The undersides of walls and other strong bodies of limited width. */
  readonly undersides: readonly Profile[];
  /** The buried parts of weak lines and of layers of reinforcement. */
  readonly seams: readonly Profile[];
  readonly weakLines: readonly Profile[];
}

interface Boundary {
  readonly points: Point[];
  /** The least and the greatest ratio of the strength above it to that below. */
  weakest: number;
  strongest: number;
}

export function findGuides(section: SlopeSection, probe: SoilProbe, lowestLevel = -Infinity): Guides {
  const { cells, firstCell, stripCount, x } = section.compiled;
  const floor: Point[] = [];
  const boundaries: Boundary[] = [];
  let open = new Map<string, Boundary>();
  let hasBedrock = false;

  for (let strip = 0; strip < stripCount; strip++) {
    const [left, right] = [x[strip]!, x[strip + 1]!];
    let lowest = firstCell[strip + 1]! - 1;
    while (lowest >= firstCell[strip]! && isImpenetrable(probe.lawOf(lowest))) lowest--;
    const isOnRock = lowest + 1 < firstCell[strip + 1]!;
    hasBedrock ||= isOnRock;
    const floorAt = (dx: number): number =>
      isOnRock ? valueOn(cells.top, lowest + 1, dx) : valueOn(cells.bottom, lowest, dx);
    floor.push(...noLowerThan(lowestLevel, [left, floorAt(0)], [right, floorAt(right - left)]));

    const continued = new Map<string, Boundary>();
    for (let cell = firstCell[strip]!; cell < lowest; cell++) {
      if (probe.lawOf(cell) === probe.lawOf(cell + 1)) continue;
      const start: Point = [left, valueOn(cells.bottom, cell, 0)];
      const end: Point = [right, valueOn(cells.bottom, cell, right - left)];
      const keyAt = ([, y]: Point): string => `${cells.material[cell]} ${Math.round(y * 1e4 + 0.123)}`;
      let boundary = open.get(keyAt(start));
      if (!boundary) boundaries.push((boundary = { points: [start], weakest: Infinity, strongest: 0 }));
      boundary.points.push(end);
      for (const point of [start, end]) {
        const ratio = strengthOf(probe, cell, point) / strengthOf(probe, cell + 1, point);
        if (ratio < boundary.weakest) boundary.weakest = ratio;
        if (ratio > boundary.strongest) boundary.strongest = ratio;
      }
      continued.set(keyAt(end), boundary);
    }
    open = continued;
  }

  const profiles = (chosen: Boundary[]): Profile[] =>
    chosen.slice(0, MOST_BOUNDARIES).map(({ points }) => new Profile(points));
  const isBody = ({ points }: Boundary): boolean =>
    points[0]![0] > x[0]! && points.at(-1)![0] < x[stripCount]!;
  const buried = (seams: SlopeSection['seams']): Profile[] =>
    seams.flatMap((seam) => buriedParts(seam.profile, section.groundLine));
  return {
    floor: new Profile(floor),
    hasBedrock,
    weakBottoms: profiles(
      boundaries.filter((each) => each.weakest < 1).sort((a, b) => a.weakest - b.weakest),
    ),
    undersides: profiles(boundaries.filter((each) => each.strongest > 3 && isBody(each))),
    seams: buried(section.seams),
    weakLines: buried(section.seams.filter((seam) => 'material' in seam)),
  };
}

function strengthOf(probe: SoilProbe, cell: number, [x, y]: Point): number {
  return isImpenetrable(probe.lawOf(cell)) ? 1e12 : probe.strengthAt(cell, x, y, 0) + 1e-9;
}

function noLowerThan(level: number, [x0, y0]: Point, [x1, y1]: Point): Point[] {
  const crossing: Point[] =
    (y0 - level) * (y1 - level) < 0 ? [[x0 + ((x1 - x0) * (level - y0)) / (y1 - y0), level]] : [];
  return [[x0, Math.max(y0, level)], ...crossing, [x1, Math.max(y1, level)]];
}

function buriedParts(line: Profile, ground: Profile): Profile[] {
  const path = Path.through(Array.from(line.x, (x, i): Point => [x, line.y[i]!]));
  return buriedStretches(path, ground).map((stretch) => {
    const part = partOf(path, stretch) as Path;
    return new Profile(part.x.map((x, i): Point => [x, part.y[i]!]));
  });
}
