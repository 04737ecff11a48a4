import {
  between,
  crossing,
  distance,
  encloses,
  nearestOnLine,
  nearestOnSegment,
  type Point,
  type Segment,
  segmentsOf,
  signedArea,
} from '@berm/drawing';
import { JOIN_DISTANCE } from '@berm/ground';
import { tidyPoint } from './edit.ts';
import { meet, withVertexAt } from './shared-vertices.ts';

type Polygon = readonly Point[];

export interface Piece {
  readonly polygon: Polygon;
  /** As seen along the line. A polygon that the line does not cross has no side. */
  readonly side: 'left' | 'right' | undefined;
}

/**
 * Cuts a polygon wherever an open line crosses it from boundary to boundary. Its vertices keep their exact
 * values, which a clipping library's integer grid would not allow.
 */
export function splitPolygon(polygon: Polygon, line: readonly Point[]): Piece[] {
  const anticlockwise = signedArea(polygon) < 0 ? polygon.toReversed() : polygon;
  const pieces: Piece[] = [{ polygon: anticlockwise, side: undefined }];
  for (const chord of chordsOf(anticlockwise, line)) {
    const inner = between(chord[0]!, chord[1]!);
    const index = pieces.findIndex((piece) => encloses(piece.polygon, inner));
    if (index >= 0) pieces.splice(index, 1, ...cutAlong(pieces[index]!, chord));
  }
  return pieces.length === 1 ? [{ polygon, side: undefined }] : pieces;
}

export function isWellInside(polygon: Polygon, point: Point): boolean {
  return encloses(polygon, point) && !isOnBoundary(polygon, point);
}

function isOnBoundary(polygon: Polygon, point: Point): boolean {
  return nearestOnLine(point, polygon, true, JOIN_DISTANCE) !== undefined;
}

/** The stretches of the line that run through the inside, each from the boundary to the boundary. */
function chordsOf(polygon: Polygon, line: readonly Point[]): Point[][] {
  const sides = segmentsOf(polygon, true);
  const nodes: Point[] = [];
  for (const node of segmentsOf(line, false).flatMap((segment) => nodesAlong(segment, sides))) {
    if (nodes.length === 0 || !meet(nodes.at(-1)!, node)) nodes.push(node);
  }

  const chords: Point[][] = [];
  let chord: Point[] | undefined;
  for (const [start, end] of segmentsOf(nodes, false)) {
    if (isOnBoundary(polygon, start)) chord = [start];
    if (!chord) continue;
    chord.push(end);
    if (!isOnBoundary(polygon, end)) continue;
    const samples = [...chord.slice(1, -1), between(chord[0]!, chord[1]!)];
    if (samples.some((sample) => isWellInside(polygon, sample))) chords.push(chord);
    chord = undefined;
  }
  return chords;
}

function nodesAlong([start, end]: Segment, sides: readonly Segment[]): Point[] {
  const nodes = [start, end];
  for (const side of sides) {
    if (meet(side[0], nearestOnSegment(side[0], start, end))) nodes.push(side[0]);
    const crossed = crossing([start, end], side);
    const known = crossed && [...side, start, end].find((point) => meet(point, crossed));
    if (crossed) nodes.push(known ?? tidyPoint(crossed));
  }
  return nodes.sort((a, b) => distance(start, a) - distance(start, b));
}

function cutAlong(piece: Piece, chord: readonly Point[]): Piece[] {
  const ring = withVertexAt(withVertexAt(piece.polygon, chord[0]!), chord.at(-1)!);
  const first = ring.findIndex((vertex) => meet(vertex, chord[0]!));
  const last = ring.findIndex((vertex) => meet(vertex, chord.at(-1)!));
  if (first < 0 || last < 0 || first === last) return [piece];

  const arc = (from: number, to: number): Point[] =>
    from < to ? ring.slice(from, to + 1) : [...ring.slice(from), ...ring.slice(0, to + 1)];
  const inner = chord.slice(1, -1);
  return [
    { polygon: [...arc(last, first), ...inner], side: 'left' },
    { polygon: [...arc(first, last), ...inner.toReversed()], side: 'right' },
  ];
}
