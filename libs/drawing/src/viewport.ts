import { simplify } from '@berm/numerics';
import type { Point } from './figure.ts';
import type { Box } from './plane.ts';

/** Pixels per metre, from a whole valley to a bolt. */
const LEAST_SCALE = 1e-3;
const GREATEST_SCALE = 1e5;
const MOST_VERTICES_KEPT = 100;
const UNSEEN_PX = 0.2;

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
  readonly #paths = new WeakMap<readonly Point[], string>();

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

  /** SVG path data. A long line loses the vertices that no eye could see, which would cost dearly to paint. */
  path(points: readonly Point[], closed = false): string {
    const data = this.#paths.get(points) ?? this.#trace(points);
    this.#paths.set(points, data);
    return closed && data !== '' ? `${data}Z` : data;
  }

  #trace(points: readonly Point[]): string {
    const xs = points.map((point) => this.x(point[0]));
    const ys = points.map((point) => this.y(point[1]));
    const kept = points.length > MOST_VERTICES_KEPT ? visibleVertices(xs, ys) : [...points.keys()];
    const tenths = (pixels: number): number => Math.round(pixels * 10) / 10;
    return kept
      .map((at, index) => `${index === 0 ? 'M' : 'L'}${tenths(xs[at]!)} ${tenths(ys[at]!)}`)
      .join('');
  }
}

/** SVG path data for lines that are in pixels already. */
export function pathData(lines: readonly (readonly Point[])[]): string {
  return lines.map((line) => (line.length > 0 ? `M${line.join('L')}` : '')).join('');
}

/** It works in halves, since a line that ends where it began has no chord to measure from. */
function visibleVertices(xs: readonly number[], ys: readonly number[]): number[] {
  const middle = xs.length >> 1;
  const first = simplify(xs.slice(0, middle), ys.slice(0, middle), UNSEEN_PX);
  const second = simplify(xs.slice(middle), ys.slice(middle), UNSEEN_PX);
  return [...first, ...second.map((index) => middle + index)];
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
