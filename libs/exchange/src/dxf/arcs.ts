import type { DxfRecord, Vector } from './records.ts';
import { apply, type Transform } from './transform.ts';

/** A chord of 2° strays from its arc by 0.015 % of the radius. */
const STEP = Math.PI / 90;
export const TURN = 2 * Math.PI;

/** The points of `centre + major·cos t + minor·sin t`, from `start` through `sweep`. */
export function ellipsePoints(
  centre: Vector,
  major: Vector,
  minor: Vector,
  start: number,
  sweep: number,
): Vector[] {
  const steps = Math.max(1, Math.ceil(Math.abs(sweep) / STEP - 1e-9));
  const frame: Transform = [major, minor, [0, 0, 0], centre];
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = start + (sweep * step) / steps;
    return apply(frame, [Math.cos(angle), Math.sin(angle), 0]);
  });
}

export function arcPoints(centre: Vector, radius: number, start: number, sweep: number): Vector[] {
  return ellipsePoints(centre, [radius, 0, 0], [0, radius, 0], start, sweep);
}

/** Anticlockwise. Equal angles make a whole turn. */
export function sweepBetween(start: number, end: number): number {
  const sweep = (((end - start) % TURN) + TURN) % TURN;
  return sweep < 1e-9 ? TURN : sweep;
}

export function radians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

/** A polyline's points. A vertex's bulge is tan(θ/4) of the arc that leaves it, positive anticlockwise. */
export function bulgedPoints(vertices: readonly DxfRecord[], isClosed: boolean, elevation: number): Vector[] {
  const points: Vector[] = [];
  for (const [index, vertex] of vertices.entries()) {
    const [x, y] = vertex.point(10);
    points.push([x, y, elevation]);
    const bulge = vertex.number(42);
    const next = vertices[index + 1] ?? (isClosed ? vertices[0] : undefined);
    if (!next || Math.abs(bulge) < 1e-8) continue;

    const [dx, dy] = [next.number(10) - x, next.number(20) - y];
    const offset = (1 / bulge - bulge) / 4;
    const [cx, cy] = [x + dx / 2 - offset * dy, y + dy / 2 + offset * dx];
    const start = Math.atan2(y - cy, x - cx);
    points.push(
      ...arcPoints([cx, cy, elevation], Math.hypot(x - cx, y - cy), start, 4 * Math.atan(bulge)).slice(1, -1),
    );
  }
  return isClosed && points[0] ? [...points, points[0]] : points;
}
