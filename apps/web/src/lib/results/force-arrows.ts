import {
  between,
  type BodyForce,
  boxOf,
  distance,
  type FreeBody,
  nearestOnSegment,
  type Point,
} from '@berm/drawing';

/** In pixels, y down. */
export interface Arrow {
  /** The places in the body's list of the forces that it stands for. */
  readonly forces: readonly number[];
  readonly symbol: string;
  readonly from: Point;
  readonly to: Point;
  readonly label: Point;
}

export interface Sketch {
  readonly outline: readonly Point[];
  readonly arrows: readonly Arrow[];
}

type Side = Pick<BodyForce, 'symbol' | 'force'> & Pick<Arrow, 'forces'>;

const ARROW_LENGTH = 26;
const LABEL_GAP = 11;
/** A slice is drawn at least this wide, or the forces on its two sides could not be told apart. */
const LEAST_WIDTH = 76;

/**
 * The body with an arrow of one length for each force, in its true direction, ending where it acts. One that
 * would hide another, as water on a base would the normal force, stands behind it.
 */
export function bodySketch({ outline, forces }: FreeBody, width: number, height: number): Sketch {
  const place = fit(outline, width, height - ARROW_LENGTH, ARROW_LENGTH + LABEL_GAP);
  const xs = outline.map((corner) => place(corner)[0]);
  const stretch = Math.max(1, LEAST_WIDTH / Math.max(Math.max(...xs) - Math.min(...xs), 1e-6));
  const widened = (point: Point): Point => {
    const [x, y] = place(point);
    return [within(width / 2 + (x - width / 2) * stretch, width), within(y, height)];
  };

  const arrows: Arrow[] = [];
  for (const [index, { symbol, at, force }] of forces.entries()) {
    const size = Math.hypot(...force);
    if (size === 0) continue;
    const back = ([x, y]: Point, length: number): Point => [
      x - (force[0] / size) * length,
      y + (force[1] / size) * length,
    ];
    let to = widened(at);
    for (const other of arrows) {
      if (distance(other.from, back(to, ARROW_LENGTH)) < 4) to = back(to, ARROW_LENGTH + 2);
    }
    arrows.push({
      forces: [index],
      symbol,
      from: back(to, ARROW_LENGTH),
      to,
      label: back(to, ARROW_LENGTH + LABEL_GAP),
    });
  }
  return { outline: outline.map(widened), arrows: withClearLabels(arrows, width, height) };
}

/** The forces to scale, head to tail. They close if the body is in equilibrium. */
export function polygonSketch({ forces }: FreeBody, width: number, height: number): Sketch {
  const sides = netted(forces);
  const corners: Point[] = [[0, 0]];
  for (const { force } of sides) corners.push([corners.at(-1)![0] + force[0], corners.at(-1)![1] + force[1]]);
  const drawn = corners.map(fit(corners, width, height, 2 * LABEL_GAP));
  const arrows = sides.map(({ forces, symbol }, index): Arrow => {
    const [from, to] = [drawn[index]!, drawn[index + 1]!];
    return { forces, symbol, from, to, label: beside(from, to, LABEL_GAP) };
  });
  return { outline: [], arrows: withClearLabels(arrows, width, height) };
}

/**
 * Opposite forces of one letter, such as E on the two sides of a slice, become their difference ΔE. Drawn whole,
 * they would dwarf all the rest.
 */
function netted(forces: readonly BodyForce[]): Side[] {
  const sides: Side[] = [];
  for (const [index, { symbol, force }] of forces.entries()) {
    const place = sides.findIndex((side) => side.symbol[0] === symbol[0] && areOpposite(side.force, force));
    const twin = sides[place];
    if (!twin) {
      sides.push({ forces: [index], symbol, force });
      continue;
    }
    const net: Point = [twin.force[0] + force[0], twin.force[1] + force[1]];
    sides[place] = { forces: [...twin.forces, index], symbol: `Δ${symbol[0]}`, force: net };
  }
  return sides;
}

function areOpposite([ax, ay]: Point, [bx, by]: Point): boolean {
  const along = ax * bx + ay * by;
  return along < 0 && Math.abs(ax * by - ay * bx) < 1e-6 * -along;
}

function beside(from: Point, to: Point, gap: number, share = 0.5): Point {
  const [x, y] = between(from, to, share);
  const length = distance(from, to) || 1;
  return [x + ((to[1] - from[1]) / length) * gap, y + ((from[0] - to[0]) / length) * gap];
}

/** Moves each label to the first place near its arrow that is clear of the other arrows and labels. */
function withClearLabels(arrows: readonly Arrow[], width: number, height: number): Arrow[] {
  const labels: Point[] = [];
  return arrows.map((arrow) => {
    const room = (at: Point): number =>
      Math.min(
        at[0],
        width - at[0],
        at[1],
        height - at[1],
        ...labels.map((label) => distance(at, label) / 2),
        ...arrows.map(({ from, to }) => distance(at, nearestOnSegment(at, from, to))),
      );
    const others = [0.5, 0.15, 0.85].flatMap((share) =>
      [1, -1].map((side) => beside(arrow.from, arrow.to, side * LABEL_GAP, share)),
    );
    const label = [arrow.label, ...others].reduce((best, at) =>
      room(best) < LABEL_GAP - 2 && room(at) > room(best) ? at : best,
    );
    labels.push(label);
    return { ...arrow, label };
  });
}

function within(position: number, size: number): number {
  return Math.min(Math.max(position, LABEL_GAP), size - LABEL_GAP);
}

function fit(
  points: readonly Point[],
  width: number,
  height: number,
  margin: number,
): (point: Point) => Point {
  const { left, right, bottom, top } = boxOf(points) ?? { left: 0, right: 0, bottom: 0, top: 0 };
  const room = (size: number): number => Math.max(size - 2 * margin, 1);
  const scale = Math.min(room(width) / (right - left || 1e-9), room(height) / (top - bottom || 1e-9));
  return ([x, y]) => [
    width / 2 + (x - (left + right) / 2) * scale,
    height / 2 - (y - (bottom + top) / 2) * scale,
  ];
}
