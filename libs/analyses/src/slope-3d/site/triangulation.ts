import { type Box, middleOf, minus, type Point, type SpacePoint } from '@berm/drawing';
import { clamp } from '@berm/numerics';
import Delaunator from 'delaunator';
import type { Surface } from '../schema/survey-schema.ts';
import { PlanMesh } from './plan-mesh.ts';

/** A place this far outside a triangle, as a share of its size, is on its edge. */
const ON_THE_EDGE = 1e-9;
/** The numbers that are kept for each triangle. */
const FRAME = 9;
type Frame = readonly [number, number, number, number, number, number, number, number, number];

/** A surface that is linear over its given triangles, or else the Delaunay triangles of its points, in coordinates from an origin. */
export class Triangulation {
  readonly bounds: Box;
  /** The corners of its convex hull, with their levels. Points in one line give that line, in order. */
  readonly hull: readonly SpacePoint[];
  /** The sides at which it ends: those of its hull, or of the bays and holes of given triangles too. */
  readonly rim: readonly (readonly [SpacePoint, SpacePoint])[];
  /** Whether its points span an area. */
  readonly hasArea: boolean;
  readonly #given: PlanMesh | undefined;
  readonly #halfedges: Int32Array;
  /** A triangle in or near each square of a grid, from which to walk. */
  readonly #starts: Int32Array;
  readonly #squares: number;
  /** For each triangle: its first corner, the gradients of two of its area coordinates, and its levels. */
  readonly #frames: Float64Array;
  /** Places come close together, so the triangle of the last is tried first. */
  #last = 0;

  /** A triangle with a side longer than `longestSide` is a hole. */
  constructor({ spots, triangles: given }: Surface, origin: SpacePoint, longestSide = Infinity) {
    // Sorting and rounding make the triangles of a regular grid the same in any order and at any place.
    const inRows = spots.map((spot) =>
      origin.map((from, axis) => Math.round((spot[axis]! - from) * 1e6) / 1e6),
    ) as unknown as SpacePoint[];
    const local = inRows.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
    const {
      triangles: delaunay,
      halfedges,
      hull,
    } = new Delaunator(Float64Array.from(local.flatMap(([east, north]) => [east, north])));
    this.#given = given?.length ? new PlanMesh(inRows, given) : undefined;
    const [points, triangles] = this.#given ? [inRows, this.#given.corners] : [local, delaunay];
    this.hasArea = triangles.length > 0;
    this.#halfedges = halfedges;
    this.hull = Array.from(hull, (index) => local[index]!);
    this.rim =
      this.#given?.rim.map(({ from, to }) => [inRows[from]!, inRows[to]!]) ??
      this.hull
        .map((from, side, all) => [from, all[(side + 1) % all.length]!] as const)
        .slice(0, this.hasArea ? undefined : Math.max(1, hull.length - 1));
    this.bounds = {
      left: local[0]![0],
      right: local.at(-1)![0],
      bottom: local.reduce((least, spot) => Math.min(least, spot[1]), Infinity),
      top: local.reduce((most, spot) => Math.max(most, spot[1]), -Infinity),
    };

    this.#frames = new Float64Array((FRAME * triangles.length) / 3);
    this.#squares = Math.ceil(Math.sqrt(spots.length));
    this.#starts = new Int32Array(this.#squares ** 2).fill(-1);
    for (let triangle = 0; triangle < triangles.length / 3; triangle++) {
      const corners = [0, 1, 2].map((corner) => points[triangles[3 * triangle + corner]!]!);
      this.#frames.set(frameOf(corners, longestSide), FRAME * triangle);
      const [east, north] = middleOf(corners);
      this.#starts[this.#squareOf(east, north)] = triangle;
    }
    for (let square = 0; square < this.#starts.length; square++)
      if (this.#starts[square]! < 0) this.#starts[square] = this.#starts[square - 1] ?? 0;
  }

  /** NaN outside its triangles, and in a hole. */
  levelAt(east: number, north: number): number {
    if (this.#given) return this.#levelOnGiven(this.#given, east, north);
    const frames = this.#frames;
    let triangle = this.#last;
    for (let step = 0; step < frames.length; step++) {
      const at = FRAME * triangle;
      const dx = east - frames[at]!;
      const dy = north - frames[at + 1]!;
      const b = frames[at + 2]! * dx + frames[at + 3]! * dy;
      const c = frames[at + 4]! * dx + frames[at + 5]! * dy;
      const a = 1 - b - c;
      if (a >= -ON_THE_EDGE && b >= -ON_THE_EDGE && c >= -ON_THE_EDGE) {
        this.#last = triangle;
        return frames[at + 6]! + b * frames[at + 7]! + c * frames[at + 8]!;
      }
      if (step === 0 && !(a > -1 && b > -1 && c > -1)) {
        const { left, right, bottom, top } = this.bounds;
        if (!(east >= left && east <= right && north >= bottom && north <= top)) break;
        triangle = this.#starts[this.#squareOf(east, north)]!;
        continue;
      }
      // Cross the side that faces the corner whose share is lowest.
      const across = this.#halfedges[3 * triangle + (c < a && c < b ? 0 : a < b ? 1 : 2)]!;
      if (across < 0) break;
      triangle = (across / 3) | 0;
    }
    return NaN;
  }

  /** As `levelAt`, but beyond its triangles it takes the level of the nearest place on their edge. */
  carriedOn(east: number, north: number): number {
    const level = this.levelAt(east, north);
    return Number.isNaN(level) ? this.edgeNear(east, north)[2] : level;
  }

  /** The nearest place on its rim. */
  edgeNear(east: number, north: number): SpacePoint {
    const place: [number, number, number] = [NaN, NaN, NaN];
    let nearest = Infinity;
    for (const side of this.rim) {
      const from = side[0];
      const to = side[1];
      const dx = to[0] - from[0];
      const dy = to[1] - from[1];
      const share = clamp(((east - from[0]) * dx + (north - from[1]) * dy) / (dx * dx + dy * dy || 1), 0, 1);
      const squared = (from[0] + share * dx - east) ** 2 + (from[1] + share * dy - north) ** 2;
      if (squared >= nearest) continue;
      nearest = squared;
      place[0] = from[0] + share * dx;
      place[1] = from[1] + share * dy;
      place[2] = from[2] + share * (to[2] - from[2]);
    }
    return place;
  }

  /** A place half way up each triangle that is not level, the steepest first. */
  facePlaces(): Point[] {
    const faces: { gradient: number; place: Point }[] = [];
    for (let at = 0; at < this.#frames.length; at += FRAME) {
      const [east, north, be, bn, ce, cn, level, riseB, riseC] = this.#frames.subarray(
        at,
        at + FRAME,
      ) as unknown as Frame;
      const gradient = Math.hypot(be * riseB + ce * riseC, bn * riseB + cn * riseC);
      if (!(gradient > 0) || Number.isNaN(level)) continue;
      // Half way from the corner whose level stands apart to the middle of the opposite side.
      const third = (riseB + riseC) / 3;
      const apart = [0, riseB, riseC].map((rise) => Math.abs(rise - third));
      const corner = apart.indexOf(Math.max(...apart));
      const [b, c] = [corner === 1 ? 0.5 : 0.25, corner === 2 ? 0.5 : 0.25];
      const determinant = be * cn - bn * ce;
      faces.push({
        gradient,
        place: [east + (b * cn - c * bn) / determinant, north + (c * be - b * ce) / determinant],
      });
    }
    return faces.sort((a, b) => b.gradient - a.gradient).map(({ place }) => place);
  }

  /** A walk from one triangle to the next would stop at a bay or a hole, so each that lies near is tried. */
  #levelOnGiven(mesh: PlanMesh, east: number, north: number): number {
    let level = this.#levelIn(this.#last, east, north);
    if (!Number.isNaN(level)) return level;
    for (const triangle of mesh.near(east, north)) {
      level = this.#levelIn(triangle, east, north);
      if (Number.isNaN(level)) continue;
      this.#last = triangle;
      break;
    }
    return level;
  }

  #levelIn(triangle: number, east: number, north: number): number {
    const frames = this.#frames;
    const at = FRAME * triangle;
    const dx = east - frames[at]!;
    const dy = north - frames[at + 1]!;
    const b = frames[at + 2]! * dx + frames[at + 3]! * dy;
    const c = frames[at + 4]! * dx + frames[at + 5]! * dy;
    const isInside = Math.min(b, c, 1 - b - c) >= -ON_THE_EDGE;
    return isInside ? frames[at + 6]! + b * frames[at + 7]! + c * frames[at + 8]! : NaN;
  }

  #squareOf(east: number, north: number): number {
    const { left, right, bottom, top } = this.bounds;
    const last = this.#squares - 1;
    const column = Math.round((last * (east - left)) / (right - left || 1));
    return Math.round((last * (north - bottom)) / (top - bottom || 1)) * this.#squares + column;
  }
}

function frameOf(corners: readonly SpacePoint[], longestSide: number): number[] {
  const [a, b, c] = corners as [SpacePoint, SpacePoint, SpacePoint];
  const [ab, ac, bc] = [minus(b, a), minus(c, a), minus(c, b)];
  const twiceArea = ab[0] * ac[1] - ab[1] * ac[0];
  const isHole = [ab, ac, bc].some(([east, north]) => Math.hypot(east, north) > longestSide);
  const gradients = [ac[1], -ac[0], -ab[1], ab[0]].map((part) => part / twiceArea);
  return [a[0], a[1], ...gradients, isHole ? NaN : a[2], ab[2], ac[2]];
}
