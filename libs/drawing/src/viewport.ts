import type { Point } from './figure.ts';
import type { Box } from './plane.ts';

/** Pixels per metre, from a whole valley to a bolt. */
const LEAST_SCALE = 1e-3;
const GREATEST_SCALE = 1e5;

export interface Margins {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/**
 * Maps metres, y up, to pixels, y down, at one scale for both axes. Shapes are mapped before they are drawn,
 * since the single precision of an SVG transform would shake a section on a national grid.
 */
export class Viewport {
  readonly scale: number;
  readonly centre: Point;
  readonly width: number;
  readonly height: number;

  constructor(centre: Point, scale: number, width: number, height: number) {
    this.centre = centre;
    this.scale = boundedScale(scale);
    this.width = width;
    this.height = height;
  }

  static fitting(box: Box, width: number, height: number, margins: Margins): Viewport {
    const across = Math.max(width / 4, width - margins.left - margins.right) / (box.right - box.left || 1);
    const up = Math.max(height / 4, height - margins.top - margins.bottom) / (box.top - box.bottom || 1);
    const middle: Point = [(box.left + box.right) / 2, (box.bottom + box.top) / 2];
    return new Viewport(middle, Math.min(across, up), width, height).panned(
      (margins.left - margins.right) / 2,
      (margins.top - margins.bottom) / 2,
    );
  }

  get box(): Box {
    const [left, top] = this.toWorld([0, 0]);
    const [right, bottom] = this.toWorld([this.width, this.height]);
    return { left, right, bottom, top };
  }

  x(metres: number): number {
    return this.width / 2 + (metres - this.centre[0]) * this.scale;
  }

  y(metres: number): number {
    return this.height / 2 - (metres - this.centre[1]) * this.scale;
  }

  toScreen([x, y]: Point): Point {
    return [this.x(x), this.y(y)];
  }

  toWorld([x, y]: Point): Point {
    return [
      this.centre[0] + (x - this.width / 2) / this.scale,
      this.centre[1] - (y - this.height / 2) / this.scale,
    ];
  }

  shows([x, y]: Point): boolean {
    const across = this.x(x);
    const down = this.y(y);
    return across >= 0 && across <= this.width && down >= 0 && down <= this.height;
  }

  /** Moves the drawing by a number of pixels. */
  panned(dx: number, dy: number): Viewport {
    const centre = this.toWorld([this.width / 2 - dx, this.height / 2 - dy]);
    return new Viewport(centre, this.scale, this.width, this.height);
  }

  /** Magnifies about a pixel, which goes on showing the same point. */
  zoomed(factor: number, about: Point = [this.width / 2, this.height / 2]): Viewport {
    const centred = new Viewport(this.toWorld(about), this.scale * factor, this.width, this.height);
    return centred.panned(about[0] - this.width / 2, about[1] - this.height / 2);
  }

  /** SVG path data, without the vertices that fall within half a pixel of the one before. */
  path(points: readonly Point[], closed = false): string {
    let data = '';
    let lastX = Infinity;
    let lastY = Infinity;
    for (const point of points) {
      const x = Math.round(this.x(point[0]) * 10) / 10;
      const y = Math.round(this.y(point[1]) * 10) / 10;
      if (Math.abs(x - lastX) < 0.5 && Math.abs(y - lastY) < 0.5) continue;
      data += `${data === '' ? 'M' : 'L'}${x} ${y}`;
      lastX = x;
      lastY = y;
    }
    return closed && data !== '' ? `${data}Z` : data;
  }
}

function boundedScale(scale: number): number {
  return Math.min(GREATEST_SCALE, Math.max(LEAST_SCALE, scale));
}

/** The least of 1, 2 or 5 times a power of ten that is no smaller than `least`. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return ([1, 2, 5].find((multiple) => multiple * power >= least) ?? 10) * power;
}

export function multiplesBetween(from: number, to: number, step: number): number[] {
  const first = Math.ceil(from / step);
  const count = Math.max(0, Math.floor(to / step) - first + 1);
  return Array.from({ length: count }, (_, index) => (first + index) * step + 0);
}
