import { type Point, segmentsOf } from '@berm/drawing';
import { surfaceLoad } from '../compile/surface-load.ts';
import type { Frame } from '../geometry/frame.ts';
import { levelAt } from '../geometry/line.ts';
import type { Load } from '../section/load-schema.ts';

/** At the start and at the end. */
type Ends = readonly [number, number];

/** A load on the ground, in a frame whose x runs into the retained soil. `outward` is towards −x. */
export type GroundLoad = StripLoad | LineLoad;

/** Pressures per metre of plan width. */
export interface StripLoad {
  readonly kind: 'strip';
  readonly from: number;
  readonly to: number;
  readonly vertical: Ends;
  readonly outward: Ends;
}

export interface LineLoad {
  readonly kind: 'line';
  readonly at: Point;
  readonly vertical: number;
  readonly outward: number;
}

/** A load of a section, on a ground line. One that is level or uniform to the end of the ground goes on for ever. */
export function groundLoads(load: Load, frame: Frame, ground: readonly Point[]): GroundLoad[] {
  if (load.kind === 'point')
    return [
      {
        kind: 'line',
        at: frame.local(load.at),
        vertical: load.vertical,
        outward: -frame.sign * load.horizontal,
      },
    ];

  const spread = surfaceLoad(load, frame);
  const followsGround = load.kind === 'fill' || load.direction === 'normal';
  const end = ground.at(-1)![0];
  const strips: StripLoad[] = [];
  for (const [a, b] of segmentsOf(followsGround ? ground : [ground[0]!, ground.at(-1)!], false)) {
    const [left, right] = [Math.max(a[0], spread.left), Math.min(b[0], spread.right)];
    if (right <= left) continue;
    const slope = (b[1] - a[1]) / (b[0] - a[0]);
    const groundAt = (x: number): number => a[1] + slope * (x - a[0]);
    const corners = [left, ...(spread.top?.x.filter((x) => x > left && x < right) ?? []), right];
    const cuts = corners.flatMap((x, index) => {
      const next = corners[index + 1];
      if (!spread.top || next === undefined) return x;
      const top = spread.top.lineFrom(x, next);
      const meeting = x + (groundAt(x) - top.y) / (top.slope - slope);
      return meeting > x && meeting < next ? [x, meeting] : x;
    });
    for (let index = 1; index < cuts.length; index++) {
      const [from, to] = [cuts[index - 1]!, cuts[index]!];
      if (to <= from) continue;
      const { vertical, horizontal } = spread.tractionOn(from, to, { y: groundAt(from), slope });
      const isEndless = to >= end - 1e-3 && Math.abs(vertical.slope) + Math.abs(horizontal.slope) < 1e-9;
      strips.push({
        kind: 'strip',
        from,
        to: isEndless ? Infinity : to,
        vertical: [vertical.y, levelAt(vertical, to - from)],
        outward: [-horizontal.y, -levelAt(horizontal, to - from)],
      });
    }
  }
  return strips;
}

export function pressureAt({ from, to }: StripLoad, [start, end]: Ends, x: number): number {
  return to === Infinity ? start : start + ((end - start) * (x - from)) / (to - from);
}

/** What lies of a load from one value of x up to another. */
export function loadBetween(load: GroundLoad, left: number, right: number): GroundLoad[] {
  if (load.kind === 'line') return load.at[0] >= left && load.at[0] < right ? [load] : [];
  const [from, to] = [Math.max(left, load.from), Math.min(right, load.to)];
  if (to - from < 1e-6) return [];
  const ends = (pair: Ends): Ends => [pressureAt(load, pair, from), pressureAt(load, pair, to)];
  return [{ kind: 'strip', from, to, vertical: ends(load.vertical), outward: ends(load.outward) }];
}

export function scaleLoad(load: GroundLoad, factor: number): GroundLoad {
  if (load.kind === 'line')
    return { ...load, vertical: factor * load.vertical, outward: factor * load.outward };
  const scaled = ([start, end]: Ends): Ends => [factor * start, factor * end];
  return { ...load, vertical: scaled(load.vertical), outward: scaled(load.outward) };
}

/** Whether it is one vertical pressure on all the ground beyond x. */
export function isUniformBeyond(load: GroundLoad, x: number): load is StripLoad {
  return load.kind === 'strip' && load.from <= x + 1e-3 && load.to === Infinity && load.outward[0] === 0;
}
