import type { Profile } from '@berm/ground';
import { intervalOf } from '@berm/numerics';
import type { Arc } from '../engine/slip-surface.ts';

/**
 * The circles through two points. Each is known by its `offset`, the distance of its centre above the middle
 * of the chord: the greater the offset, the flatter the arc.
 */
export class Chord {
  leftX = NaN;
  leftY = NaN;
  rightX = NaN;
  rightY = NaN;
  half = NaN;
  /** Whether the line last given to `offsetTouching` reaches above the chord. */
  isCrossed = false;

  #middleX = NaN;
  #middleY = NaN;
  #cos = NaN;
  #sin = NaN;

  /** Call it after setting the ends. */
  update(): void {
    const dx = this.rightX - this.leftX;
    const dy = this.rightY - this.leftY;
    const length = Math.sqrt(dx * dx + dy * dy);
    this.half = length / 2;
    this.#cos = dx / length;
    this.#sin = dy / length;
    this.#middleX = this.leftX + dx / 2;
    this.#middleY = this.leftY + dy / 2;
  }

  /** The deepest arc that does not overhang: its centre is level with its higher end. */
  get leastOffset(): number {
    return (this.half * Math.abs(this.#sin)) / this.#cos;
  }

  /** The vertical distance of a point above the chord. */
  heightOf(x: number, y: number): number {
    return y - this.#middleY - ((x - this.#middleX) * this.#sin) / this.#cos;
  }

  /** Of the arc through a point below the chord; infinite for a point above it. */
  offsetThrough(x: number, y: number): number {
    const along = (x - this.#middleX) * this.#cos + (y - this.#middleY) * this.#sin;
    const above = (y - this.#middleY) * this.#cos - (x - this.#middleX) * this.#sin;
    return above < 0 ? (along * along + above * above - this.half * this.half) / (2 * above) : Infinity;
  }

  /** Of the flattest arc that touches a line, raised by `shift`. Segments that reach the chord are passed over. */
  offsetTouching(line: Profile, shift: number): number {
    const { x, y } = line;
    const margin = 1e-6 * this.half;
    const left = this.leftX + margin;
    const right = this.rightX - margin;
    let flattest = -Infinity;
    this.isCrossed = false;
    for (let i = intervalOf(x, left); i < x.length - 1 && x[i]! < right; i++) {
      const from = Math.max(x[i]!, left);
      const to = Math.min(x[i + 1]!, right);
      if (to <= from) continue;
      const slope = (y[i + 1]! - y[i]!) / (x[i + 1]! - x[i]!);
      const dx = from - this.#middleX;
      const dy = y[i]! + shift + slope * (from - x[i]!) - this.#middleY;
      // The segment runs from (u, v) by (du, dv), along and above the chord.
      const u = dx * this.#cos + dy * this.#sin;
      const v = dy * this.#cos - dx * this.#sin;
      const du = (to - from) * (this.#cos + slope * this.#sin);
      const dv = (to - from) * (slope * this.#cos - this.#sin);
      if (v >= 0 || v + dv >= 0) {
        this.isCrossed = true;
        continue;
      }
      // The offset at t is (a·t² + b·t + c)/(2·(v + t·dv)), which has one peak.
      const a = du * du + dv * dv;
      const b = 2 * (u * du + v * dv);
      const c = u * u + v * v - this.half * this.half;
      const excess = (b * v - c * dv) / a;
      const root = v * v - dv * excess;
      const peak = root >= 0 ? excess / (Math.sqrt(root) - v) : dv > 0 ? 1 : 0;
      const t = peak < 0 ? 0 : peak > 1 ? 1 : peak;
      flattest = Math.max(flattest, (c + t * (b + t * a)) / (2 * (v + t * dv)));
    }
    return flattest;
  }

  /** The arc's sag over half its chord, which is the tangent of a quarter of its angle. */
  bulgeAt(offset: number): number {
    return this.half / (offset + Math.sqrt(offset * offset + this.half * this.half));
  }

  placeArc(bulge: number, arc: Arc): void {
    const scale = this.half / (2 * bulge);
    const offset = scale * (1 - bulge * bulge);
    arc.centerX = this.#middleX - offset * this.#sin;
    arc.centerY = this.#middleY + offset * this.#cos;
    arc.radius = scale * (1 + bulge * bulge);
    arc.left = this.leftX;
    arc.right = this.rightX;
  }
}
