import type { Box, SpacePoint } from '@berm/drawing';
import { clamp } from '@berm/numerics';
import Delaunator from 'delaunator';
import type { Spots } from '../schema/survey-schema.ts';

/** A place this far outside a triangle, as a share of its size, is on its edge. */
const ON_THE_EDGE = 1e-9;

/** A surface that is linear over the Delaunay triangles of some points, in coordinates from an origin. */
export class Triangulation {
  readonly bounds: Box;
  /** The corners of its convex hull, with their levels. Points in one line give that line, in order. */
  readonly hull: readonly SpacePoint[];
  readonly #plan: Float64Array;
  readonly #levels: Float64Array;
  readonly #triangles: Uint32Array;
  readonly #halfedges: Int32Array;
  readonly #isHole: Uint8Array;
  /** A triangle in or near each square of a grid, from which to walk. */
  readonly #starts: Int32Array;
  readonly #squares: number;

  /** A triangle with a side longer than `longestSide` is a hole. */
  constructor(spots: Spots, origin: SpacePoint, longestSide = Infinity) {
    // Sorting and rounding make the triangles of a regular grid the same in any order and at any place.
    const local = spots
      .map((spot) => origin.map((from, axis) => Math.round((spot[axis]! - from) * 1e6) / 1e6))
      .sort((a, b) => a[0]! - b[0]! || a[1]! - b[1]!) as unknown as SpacePoint[];
    this.#plan = Float64Array.from(local.flatMap(([east, north]) => [east, north]));
    this.#levels = Float64Array.from(local, (spot) => spot[2]);
    const { triangles, halfedges, hull } = new Delaunator(this.#plan);
    this.#triangles = triangles;
    this.#halfedges = halfedges;
    this.hull = Array.from(hull, (index) => local[index]!);
    this.bounds = {
      left: local[0]![0],
      right: local.at(-1)![0],
      bottom: local.reduce((least, spot) => Math.min(least, spot[1]), Infinity),
      top: local.reduce((most, spot) => Math.max(most, spot[1]), -Infinity),
    };

    this.#isHole = new Uint8Array(triangles.length / 3);
    for (let edge = 0; longestSide < Infinity && edge < triangles.length; edge++) {
      const [from, to] = [local[triangles[edge]!]!, local[triangles[edge % 3 === 2 ? edge - 2 : edge + 1]!]!];
      if (Math.hypot(to[0] - from[0], to[1] - from[1]) > longestSide) this.#isHole[Math.floor(edge / 3)] = 1;
    }
    this.#squares = Math.ceil(Math.sqrt(spots.length));
    this.#starts = new Int32Array(this.#squares ** 2).fill(-1);
    for (let edge = 0; edge < triangles.length; edge++) {
      const [east, north] = local[triangles[edge]!]!;
      this.#starts[this.#squareOf(east, north)] = edge - (edge % 3);
    }
    for (let square = 0; square < this.#starts.length; square++)
      if (this.#starts[square]! < 0) this.#starts[square] = this.#starts[square - 1] ?? 0;
  }

  /** Whether its points span an area. */
  get hasArea(): boolean {
    return this.#triangles.length > 0;
  }

  /** NaN outside its triangles, and in a hole. */
  levelAt(east: number, north: number): number {
    const { left, right, bottom, top } = this.bounds;
    if (!(east >= left && east <= right && north >= bottom && north <= top)) return NaN;
    const plan = this.#plan;
    const triangles = this.#triangles;
    let first = this.#starts[this.#squareOf(east, north)]!;
    for (let step = 0; step < triangles.length; step++) {
      const a = triangles[first]!;
      const b = triangles[first + 1]!;
      const c = triangles[first + 2]!;
      const ax = plan[2 * a]! - east;
      const ay = plan[2 * a + 1]! - north;
      const bx = plan[2 * b]! - east;
      const by = plan[2 * b + 1]! - north;
      const cx = plan[2 * c]! - east;
      const cy = plan[2 * c + 1]! - north;
      // Delaunator's triangles run clockwise when north is up.
      const ab = ay * bx - ax * by;
      const bc = by * cx - bx * cy;
      const ca = cy * ax - cx * ay;
      const least = Math.min(ab, bc, ca);
      const whole = ab + bc + ca;
      if (least >= -ON_THE_EDGE * whole) {
        if (this.#isHole[first / 3]) return NaN;
        return (bc * this.#levels[a]! + ca * this.#levels[b]! + ab * this.#levels[c]!) / whole;
      }
      const across = this.#halfedges[first + (least === ab ? 0 : least === bc ? 1 : 2)]!;
      if (across < 0) break;
      first = across - (across % 3);
    }
    return NaN;
  }

  /** As `levelAt`, but beyond its triangles it takes the level of the nearest place on their edge. */
  carriedOn(east: number, north: number): number {
    let level = this.levelAt(east, north);
    if (!Number.isNaN(level)) return level;
    const { hull } = this;
    const sides = this.hasArea ? hull.length : Math.max(1, hull.length - 1);
    let nearest = Infinity;
    for (let side = 0; side < sides; side++) {
      const from = hull[side]!;
      const to = hull[(side + 1) % hull.length]!;
      const dx = to[0] - from[0];
      const dy = to[1] - from[1];
      const share = clamp(((east - from[0]) * dx + (north - from[1]) * dy) / (dx * dx + dy * dy || 1), 0, 1);
      const squared = (from[0] + share * dx - east) ** 2 + (from[1] + share * dy - north) ** 2;
      if (squared >= nearest) continue;
      nearest = squared;
      level = from[2] + share * (to[2] - from[2]);
    }
    return level;
  }

  #squareOf(east: number, north: number): number {
    const { left, right, bottom, top } = this.bounds;
    const last = this.#squares - 1;
    const column = Math.round((last * (east - left)) / (right - left || 1));
    return Math.round((last * (north - bottom)) / (top - bottom || 1)) * this.#squares + column;
  }
}
