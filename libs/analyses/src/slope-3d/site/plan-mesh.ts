import { type Box, boxOf, middleOf, type Point, type SpacePoint } from '@berm/drawing';
import { JOIN_DISTANCE } from '@berm/ground';
import { clamp } from '@berm/numerics';
import type { Spots } from '../schema/survey-schema.ts';

/** A triangle with less than this in plan covers nothing. Square metres. */
const NO_AREA = 1e-9;
/** Each triangle is listed in the squares that come this near it. Metres. */
const MARGIN = 1e-5;
/** Pairs of triangles that are compared for overlap. A survey needs a few for each side of its rim. */
const MOST_COMPARISONS = 5e6;

/** A side that has a triangle on its left alone. Its ends are places in the list of points. */
export interface RimSide {
  readonly from: number;
  readonly to: number;
  readonly triangle: number;
}

/** Given triangles in plan, which may have bays and holes: their rim, and which of them lie near a place. */
export class PlanMesh {
  /** Three places in the list of points for each triangle that has an area, anticlockwise. */
  readonly corners: number[] = [];
  readonly rim: readonly RimSide[];
  readonly #points: readonly SpacePoint[];
  readonly #box: Box;
  readonly #side: number;
  readonly #squares: number[][];

  /** `triangles` name the rows of `spots`, from 1. */
  constructor(spots: Spots, triangles: Spots) {
    const points = (this.#points = spots as readonly SpacePoint[]);
    for (const triangle of triangles) {
      const [a, b, c] = [triangle[0]! - 1, triangle[1]! - 1, triangle[2]! - 1];
      const twiceArea = leftOf(points[a]!, points[b]!, points[c]!);
      if (twiceArea > 2 * NO_AREA) this.corners.push(a, b, c);
      else if (twiceArea < -2 * NO_AREA) this.corners.push(a, c, b);
    }
    this.rim = rimOf(this.corners, points.length);
    this.#box = boxOf(points.map(([east, north]) => [east, north]))!;
    this.#side = Math.ceil(Math.sqrt(points.length));
    this.#squares = Array.from({ length: this.#side ** 2 }, () => []);
    for (let triangle = 0; triangle < this.corners.length / 3; triangle++)
      for (const square of this.#squaresUnder(this.#cornersOf(triangle))) square.push(triangle);
  }

  /** The triangles that may hold a place. */
  near(east: number, north: number): readonly number[] {
    return this.#squares[this.#rowOf(north) * this.#side + this.#columnOf(east)] ?? [];
  }

  /**
   * A place near which the triangles cover the plan twice, or `tangled` if they are too crowded to tell. The number
   * of sheets changes only across the rim, so any overlap includes a triangle of the rim.
   */
  findOverlap(): Point | 'tangled' | undefined {
    let comparisons = 0;
    for (const { from, to, triangle } of this.rim) {
      const own = this.#cornersOf(triangle);
      for (const square of this.#squaresUnder([this.#points[from]!, this.#points[to]!])) {
        comparisons += square.length;
        if (comparisons > MOST_COMPARISONS) return 'tangled';
        for (const each of square) {
          const other = this.#cornersOf(each);
          if (each === triangle || isBeyondASide(own, other) || isBeyondASide(other, own)) continue;
          const [east, north] = middleOf(own);
          return [east, north];
        }
      }
    }
    return undefined;
  }

  #cornersOf(triangle: number): SpacePoint[] {
    return [0, 1, 2].map((corner) => this.#points[this.corners[3 * triangle + corner]!]!);
  }

  /** Row by row, so that a long thin triangle takes only the squares that it crosses. */
  #squaresUnder(outline: readonly SpacePoint[]): number[][] {
    const northings = outline.map((corner) => corner[1]);
    const height = (this.#box.top - this.#box.bottom) / this.#side;
    const lastRow = this.#rowOf(Math.max(...northings) + MARGIN);
    const squares: number[][] = [];
    for (let row = this.#rowOf(Math.min(...northings) - MARGIN); row <= lastRow; row++) {
      const south = this.#box.bottom + row * height;
      const [west, east] = eastingsBetween(outline, south - MARGIN, south + height + MARGIN);
      for (let column = this.#columnOf(west - MARGIN); column <= this.#columnOf(east + MARGIN); column++)
        squares.push(this.#squares[row * this.#side + column]!);
    }
    return squares;
  }

  #columnOf(east: number): number {
    const { left, right } = this.#box;
    return clamp(Math.floor((this.#side * (east - left)) / (right - left || 1)), 0, this.#side - 1);
  }

  #rowOf(north: number): number {
    const { bottom, top } = this.#box;
    return clamp(Math.floor((this.#side * (north - bottom)) / (top - bottom || 1)), 0, this.#side - 1);
  }
}

/** Sides that run both ways cancel, and the rest are the rim. */
function rimOf(corners: readonly number[], pointCount: number): RimSide[] {
  const open = new Map<number, RimSide[]>();
  for (const [place, from] of corners.entries()) {
    const to = corners[place % 3 === 2 ? place - 2 : place + 1]!;
    if (open.get(to * pointCount + from)?.pop()) continue;
    const key = from * pointCount + to;
    if (!open.has(key)) open.set(key, []);
    open.get(key)!.push({ from, to, triangle: Math.floor(place / 3) });
  }
  return [...open.values()].flat();
}

/** The least and greatest easting of an outline between two northings. */
function eastingsBetween(outline: readonly SpacePoint[], south: number, north: number): Point {
  let [least, most] = [Infinity, -Infinity];
  for (const [place, to] of outline.entries()) {
    const from = outline.at(place - 1)!;
    if (Math.max(from[1], to[1]) < south || Math.min(from[1], to[1]) > north) continue;
    const rise = to[1] - from[1];
    for (const share of rise === 0 ? [0, 1] : [(south - from[1]) / rise, (north - from[1]) / rise]) {
      const east = from[0] + clamp(share, 0, 1) * (to[0] - from[0]);
      least = Math.min(least, east);
      most = Math.max(most, east);
    }
  }
  return [least, most];
}

/** Whether all of `other` lies outside one side of an anticlockwise triangle. */
function isBeyondASide(triangle: readonly SpacePoint[], other: readonly SpacePoint[]): boolean {
  return triangle.some((to, place) => {
    const from = triangle.at(place - 1)!;
    const slack = JOIN_DISTANCE * Math.hypot(to[0] - from[0], to[1] - from[1]);
    return other.every((corner) => leftOf(from, to, corner) <= slack);
  });
}

/** Twice the area in plan, positive if `place` is to the left of the line. */
function leftOf(from: SpacePoint, to: SpacePoint, place: SpacePoint): number {
  return (to[0] - from[0]) * (place[1] - from[1]) - (to[1] - from[1]) * (place[0] - from[0]);
}
