import { boxOf, type FreeBody, type Point } from '@berm/drawing';

/** In pixels, y down. */
export interface Arrow {
  /** Of its force in the body's list. */
  readonly index: number;
  readonly from: Point;
  readonly to: Point;
  readonly label: Point;
}

export interface Sketch {
  readonly outline: readonly Point[];
  readonly arrows: readonly Arrow[];
}

const ARROW_LENGTH = 34;
const LABEL_GAP = 11;
/** A slice is drawn at least this wide, or the forces on its two sides could not be told apart. */
const LEAST_WIDTH = 56;

/** The body with an arrow of one length for each force, in its true direction, ending where it acts. */
export function bodySketch({ outline, forces }: FreeBody, width: number, height: number): Sketch {
  const place = fit(outline, width, height, ARROW_LENGTH + 2 * LABEL_GAP - 6);
  const drawn = outline.map(place);
  const xs = drawn.map(([x]) => x);
  const stretch = Math.max(1, LEAST_WIDTH / Math.max(Math.max(...xs) - Math.min(...xs), 1e-6));
  const widen = ([x, y]: Point): Point => [width / 2 + (x - width / 2) * stretch, y];
  const arrows = forces.flatMap(({ at, force: [fx, fy] }, index) => {
    const size = Math.hypot(fx, fy);
    if (size === 0) return [];
    const [x, y] = widen(place(at));
    const to: Point = [within(x, width), within(y, height)];
    const back = (length: number): Point => [to[0] - (fx / size) * length, to[1] + (fy / size) * length];
    return [{ index, from: back(ARROW_LENGTH), to, label: back(ARROW_LENGTH + LABEL_GAP) }];
  });
  return { outline: drawn.map(widen), arrows };
}

/** The forces to scale, head to tail. They close if the body is in equilibrium. */
export function polygonSketch({ forces }: FreeBody, width: number, height: number): Sketch {
  const corners: Point[] = [[0, 0]];
  for (const { force } of forces)
    corners.push([corners.at(-1)![0] + force[0], corners.at(-1)![1] + force[1]]);
  const drawn = corners.map(fit(corners, width, height, 2 * LABEL_GAP));
  const arrows = forces.map((_, index): Arrow => {
    const [from, to] = [drawn[index]!, drawn[index + 1]!];
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]) || 1;
    const aside = [(to[1] - from[1]) / length, (from[0] - to[0]) / length] as const;
    const label: Point = [
      (from[0] + to[0]) / 2 + aside[0] * LABEL_GAP,
      (from[1] + to[1]) / 2 + aside[1] * LABEL_GAP,
    ];
    return { index, from, to, label };
  });
  return { outline: [], arrows };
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
