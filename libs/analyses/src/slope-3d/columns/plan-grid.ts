import type { Box, Point } from '@berm/drawing';
import type { WorkMeter } from '../work-meter.ts';
import type { Slide } from './ellipsoid.ts';
import type { Sounder, Sounding } from './sounder.ts';

const MOST_FITTINGS = 12;
/** A side that the mass reaches is moved out by this share of the box. */
const GROWTH = 0.3;
/** A box is drawn in when the mass spans less than this share of it. */
const LEAST_FILL = 0.7;

/** Soundings at the corners of equal cells, row by row. Rows run up the slope. */
export class PlanGrid {
  readonly box: Box;
  readonly along: number;
  readonly across: number;
  readonly nodes: readonly Sounding[];
  /** For each node, the number of the mass that it has been found to lie in, or 0. */
  readonly masses: Uint16Array;

  constructor(sounder: Sounder, box: Box, along: number, across: number, meter: WorkMeter) {
    const nodes: Sounding[] = [];
    for (let row = 0; row <= across; row++) {
      const z = box.bottom + ((box.top - box.bottom) * row) / across;
      for (let i = 0; i <= along; i++)
        nodes.push(sounder.at(box.left + ((box.right - box.left) * i) / along, z));
      meter.spend(along);
    }
    this.box = box;
    this.along = along;
    this.across = across;
    this.nodes = nodes;
    this.masses = new Uint16Array(nodes.length);
  }

  /** The buried node nearest a place, or −1. */
  nearestBuried([x, z]: Point): number {
    const { box, nodes } = this;
    let [found, nearest] = [-1, Infinity];
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index]!;
      if (node.clearance <= 0) continue;
      const apart =
        ((node.x - x) / (box.right - box.left)) ** 2 + ((node.z - z) / (box.top - box.bottom)) ** 2;
      if (apart < nearest) [found, nearest] = [index, apart];
    }
    return found;
  }

  /** Numbers the buried nodes that are joined to one, and gives the columns and rows that they span. */
  flood(start: number, mass: number): Box {
    const { nodes, masses, along, across } = this;
    const span = { left: along, right: 0, bottom: across, top: 0 };
    const pending: number[] = [];
    const reach = (index: number): void => {
      if (masses[index] !== 0 || nodes[index]!.clearance <= 0) return;
      masses[index] = mass;
      pending.push(index);
    };
    reach(start);
    while (pending.length > 0) {
      const index = pending.pop()!;
      const i = index % (along + 1);
      const row = (index - i) / (along + 1);
      span.left = Math.min(span.left, i);
      span.right = Math.max(span.right, i);
      span.bottom = Math.min(span.bottom, row);
      span.top = Math.max(span.top, row);
      if (i > 0) reach(index - 1);
      if (i < along) reach(index + 1);
      if (row > 0) reach(index - along - 1);
      if (row < across) reach(index + along + 1);
    }
    return span;
  }

  /** The box of some columns and rows, with one more on each side where there is one. */
  boxAround({ left, right, bottom, top }: Box): Box {
    const { nodes, along, across } = this;
    return {
      left: nodes[Math.max(left - 1, 0)]!.x,
      right: nodes[Math.min(right + 1, along)]!.x,
      bottom: nodes[Math.max(bottom - 1, 0) * (along + 1)]!.z,
      top: nodes[Math.min(top + 1, across) * (along + 1)]!.z,
    };
  }
}

/** A grid that holds the whole of a slide's mass, numbered 1, and little else. */
export function fitGrid(
  sounder: Sounder,
  slide: Slide,
  cells: number,
  meter: WorkMeter,
): PlanGrid | undefined {
  const { shape, seed } = slide;
  const hasEnds = shape.exponent === Infinity;
  let { box } = slide;
  let hasShrunk = false;
  for (let fitting = 0; fitting < MOST_FITTINGS; fitting++) {
    const grid = new PlanGrid(sounder, box, cells, shape.isPlane ? 1 : cells, meter);
    const start = grid.nearestBuried(seed);
    if (start < 0) return undefined;
    const span = grid.flood(start, 1);
    const [longer, wider] = [GROWTH * (box.right - box.left), hasEnds ? 0 : GROWTH * (box.top - box.bottom)];
    const grown = {
      left: span.left === 0 ? Math.max(box.left - longer, -shape.radius) : box.left,
      right: span.right === grid.along ? Math.min(box.right + longer, shape.radius) : box.right,
      bottom: span.bottom === 0 ? Math.max(box.bottom - wider, -shape.radiusAcross) : box.bottom,
      top: span.top === grid.across ? Math.min(box.top + wider, shape.radiusAcross) : box.top,
    };
    const fill = Math.min(
      (span.right - span.left + 2) / grid.along,
      (span.top - span.bottom + 2) / grid.across,
    );
    if (
      grown.left < box.left ||
      grown.right > box.right ||
      grown.bottom < box.bottom ||
      grown.top > box.top
    ) {
      box = grown;
    } else if (fill < LEAST_FILL && !hasShrunk) {
      box = grid.boxAround(span);
      hasShrunk = true;
    } else return grid;
  }
  return undefined;
}
