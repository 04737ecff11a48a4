import {
  boxOf,
  distance,
  leftToRight,
  levelOf,
  type Point,
  type Profile,
  stretchOf,
  type Viewport,
} from '@berm/drawing';
import type { Load } from '@berm/ground';
import { formatEntry, formatMeasure, unitOf, type UnitSystem } from '@berm/units';

const ARROW_PX = 22;
const POINT_ARROW_PX = 40;
const ARROW_GAP_PX = 18;
/** Loads that overlap are drawn one above the other. */
const LANE_PX = 42;

/** A load as it is drawn, in pixels. */
export interface LoadGlyph {
  readonly id: string;
  readonly load: Load;
  /** Shaded, and picked by a click inside it. */
  readonly area: readonly Point[];
  /** A shaft and a head for each. */
  readonly arrows: readonly (readonly Point[])[];
  readonly labelAt: Point;
  readonly value: string;
}

type StripLoad = Extract<Load, { from: number }>;
type Figure = Omit<LoadGlyph, 'id' | 'load'>;

export function loadGlyphs(
  loads: Readonly<Record<string, Load>>,
  ground: Profile,
  view: Viewport,
  system: UnitSystem,
): LoadGlyph[] {
  const laneEnds: number[] = [];
  const leftOf = (load: Load): number => ('from' in load ? Math.min(load.from, load.to) : 0);
  return Object.entries(loads)
    .sort(([, a], [, b]) => leftOf(a) - leftOf(b))
    .map(([id, load]) => {
      if (load.kind === 'point') return { id, load, ...pointFigure(load, view, system) };
      if (load.kind === 'fill') return { id, load, ...fillFigure(load, ground, view, system) };
      const free = laneEnds.findIndex((end) => end <= leftOf(load));
      const lane = free < 0 ? laneEnds.length : free;
      laneEnds[lane] = Math.max(load.from, load.to);
      return { id, load, ...stripFigure(load, ground, view, lane * LANE_PX, system) };
    });
}

function stripFigure(
  load: StripLoad,
  ground: Profile,
  view: Viewport,
  lift: number,
  system: UnitSystem,
): Figure {
  const [start, end] =
    load.kind === 'strip' ? [load.pressure, load.pressureEnd ?? load.pressure] : [load.force, load.force];
  const greatest = Math.max(Math.abs(start), Math.abs(end)) || 1;
  const shareAt = (x: number): number =>
    (start + ((end - start) * (x - load.from)) / (load.to - load.from || 1)) / greatest;
  const footAt = ([x, y]: Point): Point => [view.x(x), view.y(y) - lift - 1];
  const topAt = (point: Point): Point => [
    view.x(point[0]),
    footAt(point)[1] - 4 - (ARROW_PX - 4) * Math.abs(shareAt(point[0])),
  ];

  const [left, right] = [Math.min(load.from, load.to), Math.max(load.from, load.to)];
  const base = stretchOf(ground, left, right);
  const [first, last] = [Math.max(left, view.box.left), Math.min(right, view.box.right)];
  const gaps = Math.max(1, Math.round(((last - first) * view.scale) / ARROW_GAP_PX));
  const arrows: Point[][] = [];
  for (let index = 0; index <= gaps && first <= last; index++) {
    const x = first + ((last - first) * index) / gaps;
    const point: Point = [x, levelOf(ground, x)];
    const foot = footAt(point);
    const length = foot[1] - topAt(point)[1];
    let ends: [Point, Point] = [topAt(point), foot];
    if (load.direction === 'horizontal') {
      ends = [
        [foot[0] - 6, foot[1] - length / 2],
        [foot[0] + 6, foot[1] - length / 2],
      ];
    } else if (load.direction === 'normal') {
      const pixel = (index === gaps ? -1 : 1) / view.scale;
      const angle = Math.atan((levelOf(ground, x + pixel) - point[1]) / pixel);
      ends = [[foot[0] - length * Math.sin(angle), foot[1] - length * Math.cos(angle)], foot];
    }
    arrows.push(...(shareAt(x) < 0 ? arrow(ends[1], ends[0]) : arrow(...ends)));
  }

  const middle = (left + right) / 2;
  const quantity = load.kind === 'strip' ? 'pressure' : 'forcePerLength';
  const amounts = (start === end ? [start] : [start, end]).map((amount) =>
    formatEntry(amount, quantity, system),
  );
  return {
    area: [...base.map(footAt), ...base.map(topAt).reverse()],
    arrows,
    labelAt: [view.x(middle), footAt([middle, levelOf(ground, middle)])[1] - ARROW_PX - 10],
    value: `${amounts.join(' to ')} ${unitOf(quantity, system).symbol}`,
  };
}

function pointFigure(
  { at, horizontal, vertical }: Extract<Load, { kind: 'point' }>,
  view: Viewport,
  system: UnitSystem,
): Figure {
  const force = Math.hypot(horizontal, vertical);
  const [dx, dy] = force === 0 ? [0, 1] : [horizontal / force, vertical / force];
  const [x, y] = view.toScreen(at);
  const tail: Point = [x - dx * POINT_ARROW_PX, y - dy * POINT_ARROW_PX];
  const beside = ([px, py]: Point, side: number): Point => [px + side * dy * 6, py - side * dx * 6];
  return {
    area: [beside([x, y], 1), beside(tail, 1), beside(tail, -1), beside([x, y], -1)],
    arrows: arrow(tail, [x, y], 8),
    labelAt: [tail[0], tail[1] - 10],
    value: formatMeasure(force, 'forcePerLength', system, 1),
  };
}

function fillFigure(
  { points, unitWeight }: Extract<Load, { kind: 'fill' }>,
  ground: Profile,
  view: Viewport,
  system: UnitSystem,
): Figure {
  const line = leftToRight(points);
  const { left, right, top } = boxOf(line) ?? { left: 0, right: 0, top: 0 };
  const base = line.length > 0 ? stretchOf(ground, left, right) : [];
  const under = base.map(([x, y]): Point => [x, Math.min(y, levelOf(line, x))]);
  return {
    area: [...line, ...under.reverse()].map((point) => view.toScreen(point)),
    arrows: [],
    labelAt: [view.x((left + right) / 2), view.y(top) - 10],
    value: formatMeasure(unitWeight, 'unitWeight', system, 1),
  };
}

function arrow(tail: Point, [x, y]: Point, head = 5): Point[][] {
  const length = distance(tail, [x, y]) || 1;
  const dx = ((x - tail[0]) / length) * head;
  const dy = ((y - tail[1]) / length) * head;
  const barb = (side: number): Point => [x - dx - side * dy * 0.45, y - dy + side * dx * 0.45];
  return [
    [tail, [x, y]],
    [barb(1), [x, y], barb(-1), barb(1)],
  ];
}
