import type { Point } from '@berm/drawing';

const STEPS_PER_METRE = 1e6;

/**
 * Local coordinates about an origin inside the section, mirrored when `sign` is −1. They are rounded to a
 * micrometre, so that a section gives the same numbers wherever on the survey grid it lies.
 */
export class Frame {
  readonly originX: number;
  readonly originY: number;
  readonly sign: 1 | -1;

  constructor(originX: number, originY: number, sign: 1 | -1 = 1) {
    this.originX = originX;
    this.originY = originY;
    this.sign = sign;
  }

  withSign(sign: 1 | -1): Frame {
    return new Frame(this.originX, this.originY, sign);
  }

  localX(x: number): number {
    return rounded(this.sign * (x - this.originX));
  }

  localY(y: number): number {
    return rounded(y - this.originY);
  }

  local([x, y]: Point): Point {
    return [this.localX(x), this.localY(y)];
  }

  worldX(x: number): number {
    return this.originX + this.sign * x;
  }

  worldY(y: number): number {
    return this.originY + y;
  }

  world(x: number, y: number): Point {
    return [this.worldX(x), this.worldY(y)];
  }
}

/** The offset keeps the half micrometres that halving a width makes from being ties, which noise would settle. */
function rounded(value: number): number {
  return (Math.sign(value) * Math.floor(Math.abs(value) * STEPS_PER_METRE + 0.43)) / STEPS_PER_METRE;
}
