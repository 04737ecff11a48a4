import { JOIN_DISTANCE } from '@berm/ground';
import { clamp, intervalOf } from '@berm/numerics';
import type { Slices } from '../engine/slices.ts';
import type { Capacity, SupportCapacity } from './support-capacity.ts';

/** What one support does for the surface last analysed. */
export class SupportForce implements Capacity {
  readonly element: SupportCapacity;
  /** The slice that it crosses, or −1 when it has no effect. */
  slice = -1;
  /** From the head to the crossing. */
  distance = NaN;
  isTipHeld = true;
  /** False where the movement would push on it, not pull. */
  isStretched = false;
  rupture = NaN;
  pullOut = NaN;
  stripping = NaN;
  tension = NaN;
  shear = NaN;
  limit: Capacity['limit'] = 'rupture';

  /** The unit vector up the slip surface at the crossing. */
  #tangentX = NaN;
  #tangentY = NaN;

  constructor(element: SupportCapacity) {
    this.element = element;
  }

  get x(): number {
    return this.element.headX + this.distance * this.element.alongX;
  }

  get y(): number {
    return this.element.headY + this.distance * this.element.alongY;
  }

  addTo(slices: Slices, crackHeight: number): void {
    if (!this.#findCrossing(slices, crackHeight)) return;
    const { element } = this;
    const { support } = element;
    element.readAt(this.distance, this.isTipHeld, this);

    const tangentX = this.#tangentX;
    const tangentY = this.#tangentY;
    const outwardX = this.isTipHeld ? element.alongX : -element.alongX;
    const outwardY = this.isTipHeld ? element.alongY : -element.alongY;
    const isPrestressed =
      support.kind === 'anchor' && support.action === 'active' && this.isTipHeld && outwardX > 0;
    this.isStretched = isPrestressed || outwardX * tangentX + outwardY * tangentY > 0;
    if (!this.isStretched) this.tension = 0;

    let fx = this.tension * outwardX;
    let fy = this.tension * outwardY;
    if ('orientation' in support && support.orientation > 0) {
      const apart = Math.atan2(
        outwardX * tangentY - outwardY * tangentX,
        outwardX * tangentX + outwardY * tangentY,
      );
      const angle = Math.atan2(outwardY, outwardX) + support.orientation * apart;
      fx = this.tension * Math.cos(angle);
      fy = this.tension * Math.sin(angle);
    }
    if ('shearDirection' in support && support.shearDirection === 'across-support') {
      const shear = outwardX * tangentY - outwardY * tangentX > 0 ? this.shear : -this.shear;
      fx -= shear * outwardY;
      fy += shear * outwardX;
    } else {
      fx += this.shear * tangentX;
      fy += this.shear * tangentY;
    }
    if (support.addsFriction) return this.#apply(slices, fx, fy);
    const along = fx * tangentX + fy * tangentY;
    this.#apply(slices, along * tangentX, along * tangentY);
  }

  /** Wherever the force is shared out, it keeps its line of action through the crossing. */
  #apply(slices: Slices, fx: number, fy: number): void {
    const { support, headX } = this.element;
    const set = support.action === 'passive' ? slices.passive : slices.loads;
    const { x, y } = this;
    const headSlice = this.isTipHeld ? intervalOf(slices.x, headX, slices.count + 1) : this.slice;
    const first = support.appliedAt === 'crossing' ? this.slice : headSlice;
    const last = support.appliedAt === 'head' ? headSlice : this.slice;
    const from = Math.min(first, last);
    const to = Math.max(first, last);
    const width = slices.x[to + 1]! - slices.x[from]!;
    for (let i = from; i <= to; i++) {
      const share = slices.width[i]! / width;
      set.addForce(slices, i, share * fx, share * fy, x, y);
    }
  }

  /** A support acts only if it crosses the boundary of the mass an odd number of times. */
  #findCrossing(slices: Slices, crackHeight: number): boolean {
    const { headX, headY, alongX, alongY, length } = this.element;
    const { count, x, y } = slices;
    const tipX = headX + length * alongX;
    const left = Math.min(headX, tipX) - JOIN_DISTANCE;
    const right = Math.max(headX, tipX) + JOIN_DISTANCE;
    const upward = alongX < 0 ? -1 : 1;
    // A surface that runs along a layer counts as lying just above it.
    const offset = (px: number, py: number): number =>
      upward * ((py - headY) * alongX - (px - headX) * alongY) + JOIN_DISTANCE;
    const sides = crackHeight > 0 ? count + 1 : count;
    let crossings = 0;

    for (let i = intervalOf(x, left, count + 1); i < sides && x[i]! <= right; i++) {
      const dx = i < count ? x[i + 1]! - x[i]! : 0;
      const dy = i < count ? y[i + 1]! - y[i]! : crackHeight;
      const before = offset(x[i]!, y[i]!);
      const after = offset(x[i]! + dx, y[i]! + dy);
      if (before > 0 === after > 0) continue;
      const share = clamp((before - JOIN_DISTANCE) / (before - after), 0, 1);
      const distance = (x[i]! + share * dx - headX) * alongX + (y[i]! + share * dy - headY) * alongY;
      if (distance <= JOIN_DISTANCE || distance >= length) continue;
      const isTipHeld = alongX * dy - alongY * dx > 0;
      // Of several crossings, the one nearest the held end governs.
      if (crossings++ > 0 && distance > this.distance !== isTipHeld) continue;
      const slice = Math.min(i, count - 1);
      const secant = Math.sqrt(1 + slices.slope[slice]! ** 2);
      this.slice = slice;
      this.distance = distance;
      this.isTipHeld = isTipHeld;
      this.#tangentX = 1 / secant;
      this.#tangentY = slices.slope[slice]! / secant;
    }
    if (crossings % 2 === 0) this.slice = -1;
    return this.slice >= 0;
  }
}
