import type { Profile } from '@berm/ground';
import { clamp, tanDegrees } from '@berm/numerics';
import { Path } from '../engine/slip-surface.ts';
import { rideOn } from '../surfaces/ride-on.ts';
import type { ArcFamily } from './arc-family.ts';
import type { Trial } from './trial.ts';

/*
 * Left free, an optimiser finds the flaws of the method of slices and not the ways that ground fails:
 * notches that no mass could slide out of, and exits so steep that the side forces do the work.
 */
const STEEPEST_EXIT = tanDegrees(55);
const STEEPEST_ENTRY = tanDegrees(85);
/** The cosine of the sharpest turn, which leaves 100° between neighbouring segments. */
const SHARPEST_TURN = Math.cos((80 * Math.PI) / 180);
const LEAST_GAP = 0.004;

/**
 * A convex polyline between two places on the ground, which runs along the floor, and along a guide, wherever
 * it would dip under them. Its nodes include the ends.
 */
export class FreeShape {
  readonly family: ArcFamily;
  readonly guide: Profile | undefined;
  exit = NaN;
  entry = NaN;
  x: number[] = [];
  y: number[] = [];
  score = Infinity;

  readonly #hull = new Path();
  readonly #guided = new Path();
  readonly #floored = new Path();

  constructor(family: ArcFamily, guide?: Profile) {
    this.family = family;
    this.guide = guide;
  }

  /** The shape of a solved trial, with this many segments. */
  static of(trial: Trial, family: ArcFamily, segments: number): FreeShape {
    const { surface } = trial;
    const { ground } = family.trials;
    const shape = new FreeShape(family);
    shape.exit = ground.distanceTo(surface.left, surface.levelAt(surface.left));
    shape.entry = ground.distanceTo(surface.right, surface.levelAt(surface.right));
    const keepsCorners = surface instanceof Path && surface.count <= segments + 1;
    shape.x = keepsCorners
      ? surface.x.slice(0, surface.count)
      : Array.from(
          { length: segments + 1 },
          (_, i) => surface.left + ((surface.right - surface.left) * i) / segments,
        );
    shape.y = shape.x.map((x) => surface.levelAt(x));
    shape.attempt();
    return shape;
  }

  copy(other: FreeShape): this {
    this.exit = other.exit;
    this.entry = other.entry;
    this.score = other.score;
    this.x.length = this.y.length = other.x.length;
    for (let i = 0; i < other.x.length; i++) {
      this.x[i] = other.x[i]!;
      this.y[i] = other.y[i]!;
    }
    return this;
  }

  clone(): FreeShape {
    return new FreeShape(this.family, this.guide).copy(this);
  }

  /** Puts the end nodes on the ground, within the limits. */
  placeEnds(): void {
    const { exits, entries, trials } = this.family;
    const { ground } = trials;
    const last = this.x.length - 1;
    ground.locate((this.exit = clamp(this.exit, exits[0], exits[1])));
    this.x[0] = ground.foundX;
    this.y[0] = ground.foundY;
    ground.locate((this.entry = clamp(this.entry, entries[0], entries[1])));
    this.x[last] = ground.foundX;
    this.y[last] = ground.foundY;
  }

  /** Makes the nodes convex, and solves the shape. */
  attempt(): number {
    const { trials } = this.family;
    this.placeEnds();
    const path = this.#isOrdered() ? this.#composite() : undefined;
    this.score = path && canSlide(path) ? trials.attempt(path) : trials.reject('bad-shape', path);
    return this.score;
  }

  toTrial(): Trial | undefined {
    return this.family.trials.keep(this.attempt());
  }

  /** Adds nodes, each in the middle of the longest stretch of a segment that is not hidden under a guide. */
  subdivide(segments: number): void {
    const { x, y } = this;
    const lines = [this.family.trials.guides.floor, ...(this.guide ? [this.guide] : [])];
    const samples = 12;
    const openPart = (i: number): number[] =>
      Array.from({ length: samples }, (_, j) => (j + 0.5) / samples).filter((share) => {
        const at = x[i]! + share * (x[i + 1]! - x[i]!);
        const level = y[i]! + share * (y[i + 1]! - y[i]!);
        return lines.every((line) => at < line.left || at > line.right || line.at(at) < level - 1e-3);
      });
    while (x.length <= segments) {
      let best = { i: -1, share: 0, length: 0 };
      for (let i = 0; i + 1 < x.length; i++) {
        const open = openPart(i);
        const share = (open[0]! + open.at(-1)!) / 2;
        const length = (open.length / samples) * Math.hypot(x[i + 1]! - x[i]!, y[i + 1]! - y[i]!);
        const hasRoom =
          Math.min(share, 1 - share) * (x[i + 1]! - x[i]!) > 2 * LEAST_GAP * (x.at(-1)! - x[0]!);
        if (hasRoom && length > best.length * (1 + 1e-9)) best = { i, share, length };
      }
      const { i, share } = best;
      if (i < 0) break;
      x.splice(i + 1, 0, x[i]! + share * (x[i + 1]! - x[i]!));
      y.splice(i + 1, 0, y[i]! + share * (y[i + 1]! - y[i]!));
    }
    this.attempt();
  }

  #isOrdered(): boolean {
    const { x } = this;
    const gap = Math.max(LEAST_GAP * (x[x.length - 1]! - x[0]!), 1e-4);
    for (let i = 1; i < x.length; i++) if (!(x[i]! - x[i - 1]! >= gap)) return false;
    return true;
  }

  #composite(): Path | undefined {
    const { x, y, guide } = this;
    const { ground, guides } = this.family.trials;
    const hull = this.#hull;
    hull.clear();
    for (let i = 0; i < x.length; i++) {
      while (
        hull.count > 1 &&
        hull.slopeOf(hull.count - 2) * (x[i]! - hull.right) >= y[i]! - hull.y[hull.count - 1]! - 1e-9
      )
        hull.count--;
      hull.add(x[i]!, y[i]!);
    }
    // A node left above the hull would have no effect, and could never be brought back.
    for (let i = 1, segment = 0; i < x.length - 1; i++) {
      if (x[i]! >= hull.x[segment + 1]!) segment++;
      y[i] = hull.y[segment]! + hull.slopeOf(segment) * (x[i]! - hull.x[segment]!);
    }
    if (guide && !rideOn(hull, guide, ground, this.#guided)) return undefined;
    return rideOn(guide ? this.#guided : hull, guides.floor, ground, this.#floored)
      ? this.#floored
      : undefined;
  }
}

function canSlide(path: Path): boolean {
  let before = path.slopeOf(0);
  if (before < -STEEPEST_EXIT) return false;
  for (let i = 1; i < path.count - 1; i++) {
    const after = path.slopeOf(i);
    const cosine = (1 + before * after) / Math.sqrt((1 + before * before) * (1 + after * after));
    if (cosine < SHARPEST_TURN) return false;
    before = after;
  }
  return before <= STEEPEST_ENTRY;
}
