import { groundLine, type Point, type Segment, segmentsOf } from '@berm/drawing';

export interface Face {
  readonly toe: Point;
  readonly crest: Point;
  /** The sign of x from the face into the ground. */
  readonly intoSlope: number;
}

/** A surveyed face is never straight. A stretch belongs to it while their angles differ by no more than this share. */
const LIKE_ANGLE = 0.25;

/** The face of a section that rises most, however many points or soils it has. There is none without ground. */
export function highestFace(polygons: readonly (readonly Point[])[]): Face | undefined {
  const faces: Segment[] = [];
  for (const stretch of segmentsOf(groundLine(polygons.filter(({ length }) => length >= 3)), false)) {
    const last = faces.at(-1);
    if (last && isAlike(last, stretch)) faces[faces.length - 1] = [last[0], stretch[1]];
    else faces.push(stretch);
  }
  const rise = ([from, to]: Segment): number => Math.abs(to[1] - from[1]);
  const [highest] = faces.sort((a, b) => rise(b) - rise(a));
  if (!highest) return undefined;
  const [from, to] = highest;
  return to[1] >= from[1] ? { toe: from, crest: to, intoSlope: 1 } : { toe: to, crest: from, intoSlope: -1 };
}

function isAlike(first: Segment, second: Segment): boolean {
  const angleOf = ([from, to]: Segment): number => Math.atan2(to[1] - from[1], to[0] - from[0]);
  const [a, b] = [angleOf(first), angleOf(second)];
  return Math.abs(a - b) <= LIKE_ANGLE * Math.max(Math.abs(a), Math.abs(b));
}
