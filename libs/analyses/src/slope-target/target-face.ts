import { type Point, segmentsOf } from '@berm/drawing';
import { DEGREE } from '@berm/numerics';
import type { GroundLine } from '../slope/engine/ground-line.ts';
import { findFaces } from '../slope/search/faces.ts';
import type { Trial } from '../slope/search/trial.ts';

/** A layer stops this far short of the end of the section, or of another face. */
const COVER = 0.05;

/** The face that is reinforced, in the engine's frame. */
export class TargetFace {
  readonly toe: Point;
  readonly height: number;
  readonly #ground: GroundLine;
  readonly #line: readonly Point[];

  /** The tallest rise of the ground under a mass that fails, if there is any. */
  static under({ source: { ground }, left, right }: Trial): TargetFace | undefined {
    const [from, to] = ground.distancesBetween(left, right);
    const faces = findFaces(ground, 0.01)
      .filter(({ toe, crest }) => toe <= to && crest >= from)
      .map(({ toe, crest }) => new TargetFace(ground, toe, crest));
    return faces.sort((a, b) => b.height - a.height)[0];
  }

  constructor(ground: GroundLine, from: number, to: number) {
    const corners = Array.from(ground.x, (x, index): Point => [x, ground.y[index]!]);
    this.#ground = ground;
    this.#line = corners.filter(
      (_, index) => ground.distance[index]! >= from && ground.distance[index]! <= to,
    );
    this.toe = this.#line[0]!;
    this.height = this.#line.at(-1)![1] - this.toe[1];
  }

  /** Of its steepest part, in degrees. */
  get steepest(): number {
    return segmentsOf(this.#line, false).reduce(
      (most, [a, b]) => Math.max(most, Math.atan2(b[1] - a[1], b[0] - a[0]) / DEGREE),
      0,
    );
  }

  /** Where the ground last rises through a height above the toe. */
  pointAt(height: number): Point {
    const level = this.toe[1] + height;
    const before = Math.min(
      this.#line.findLastIndex(([, y]) => y <= level + 1e-9),
      this.#line.length - 2,
    );
    const [a, b] = [this.#line[Math.max(0, before)]!, this.#line[Math.max(0, before) + 1]!];
    return [a[0] + ((b[0] - a[0]) * (level - a[1])) / (b[1] - a[1] || 1), level];
  }

  /** The longest layer from a head that stays in the ground. */
  roomFrom([headX, headY]: Point, dip: number): number {
    const { x, y, right } = this.#ground;
    const coverAt = (corner: number): number =>
      y[corner]! - headY + (x[corner]! - headX) * Math.tan(dip * DEGREE);
    const out = x.findIndex((cornerX, corner) => cornerX > headX + COVER && coverAt(corner) < 0);
    const end =
      out < 0
        ? right
        : x[out - 1]! + ((x[out]! - x[out - 1]!) * coverAt(out - 1)) / (coverAt(out - 1) - coverAt(out));
    return Math.max(COVER, (end - headX) / Math.cos(dip * DEGREE) - COVER);
  }
}
