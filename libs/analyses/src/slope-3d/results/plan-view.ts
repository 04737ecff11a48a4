import {
  arrow,
  type Box,
  boxOf,
  distance,
  type DrawnShape,
  encloses,
  nearestOnSegment,
  segmentsOf,
  note,
  type Note,
  type Point,
  polygon,
  polyline,
  valueOfBand,
} from '@berm/drawing';
import { DEGREE, roundTo } from '@berm/numerics';
import type { Mass } from '../columns/column.ts';
import { toPlan } from '../columns/ellipsoid.ts';
import type { Site } from '../site/site.ts';
import { azimuthOf } from './column-tables.ts';
import { contourRings, thinned } from './contour-rings.ts';
import { decimalsOf } from './surroundings.ts';
import type { SolvedRun } from './verdict.ts';

/** What every plan of the critical slide shares. Plans are in the project's own east and north. */
export class PlanView {
  readonly site: Site;
  readonly mass: Mass;
  /** The slide's outline, and an arrow for its direction. */
  readonly slide: readonly DrawnShape[];
  readonly box: Box;
  readonly #decimals: number;
  readonly #outlines: readonly (readonly Point[])[];

  constructor({ solver, critical }: SolvedRun) {
    const { mass } = critical;
    const { grid, extent, shape } = mass;
    this.site = solver.site;
    this.mass = mass;
    this.#decimals = decimalsOf(mass);
    const clearances = grid.nodes.map(({ clearance }, index) =>
      grid.masses[index] ? clearance : Math.min(clearance, -1e-9),
    );
    const rings = contourRings(clearances, grid.along + 1, 0).flat();
    const outlines = rings.map((ring) => thinned(ring).map((node) => this.onGrid(node)));
    this.#outlines = outlines;
    this.box = boxOf(outlines.flat())!;

    const [east, north] = toPlan(shape, [(extent.left + extent.right) / 2, (extent.bottom + extent.top) / 2]);
    const [azimuth, reach] = [azimuthOf(critical) * DEGREE, (extent.right - extent.left) / 5];
    const end = (side: number): Point =>
      this.placed([east + side * reach * Math.sin(azimuth), north + side * reach * Math.cos(azimuth)]);
    this.slide = [
      ...outlines.map((points) => polyline('ground', ...points)),
      arrow('ground', end(-1), end(1), reach / 2),
    ];
  }

  /** From the site's coordinates. */
  placed([east, north]: Point): Point {
    const { origin } = this.site;
    return [roundTo(origin[0] + east, this.#decimals) + 0, roundTo(origin[1] + north, this.#decimals) + 0];
  }

  /** A ring in plan, thinned, with whatever lies outside the slide drawn back onto its outline. */
  within(ring: readonly Point[]): Point[] {
    const sides = this.#outlines.flatMap((outline) => segmentsOf(outline, false));
    const held = ring.map((point): Point => {
      if (this.#outlines.some((outline) => encloses(outline, point))) return point;
      const nearest = sides
        .map(([from, to]) => nearestOnSegment(point, from, to))
        .reduce((a, b) => (distance(b, point) < distance(a, point) ? b : a));
      return [roundTo(nearest[0], this.#decimals) + 0, roundTo(nearest[1], this.#decimals) + 0];
    });
    return thinned(held, (this.box.right - this.box.left) / 500);
  }

  /** From a column and row of the mass's grid. */
  onGrid([i, row]: Point): Point {
    const { box, along, across } = this.mass.grid;
    const x = box.left + ((box.right - box.left) * Math.min(Math.max(i, 0), along)) / along;
    const z = box.bottom + ((box.top - box.bottom) * Math.min(Math.max(row, 0), across)) / across;
    return this.placed(toPlan(this.mass.shape, [x, z]));
  }
}

export function banded(points: readonly Point[], band: number): DrawnShape {
  return { ...polygon('fill', points), value: valueOfBand(band) };
}

/** A key to the right of a box, with a north point and a length to its left. Bands are listed from the bottom. */
export function planKey(box: Box, bands: readonly { band: number; label: Note }[]): DrawnShape[] {
  const size = Math.max(box.top - box.bottom, 0.7 * (box.right - box.left));
  const [x, foot, step] = [box.right + 0.1 * size, (box.bottom + box.top - size) / 2, size / 8];
  const west = box.left - 0.15 * size;
  const key = bands.flatMap(({ band, label }, place) => {
    const [low, high, right] = [foot + place * step, foot + (place + 1) * step, x + 0.05 * size];
    const swatch: Point[] = [
      [x, low],
      [right, low],
      [right, high],
      [x, high],
    ];
    return [banded(swatch, band), note('dimension', [x + 0.25 * size, (low + high) / 2], ...label)];
  });
  const rounding = 10 ** Math.floor(Math.log10(size / 2));
  const length = rounding * Math.floor(size / 2 / rounding);
  return [
    ...key,
    arrow('dimension', [west, foot], [west, foot + length], length / 8),
    note('dimension', [west, foot + length + 0.06 * size], 'N'),
    note('dimension', [west - 0.12 * size, foot + length / 2], { value: length, quantity: 'length' }),
  ];
}
