import { between, distance, type Point } from '@berm/drawing';
import { clamp, intervalOf } from '@berm/numerics';

const SAMPLES = 128;

/** The centre line of a member, by the distance along it. */
export interface Axis {
  readonly length: number;
  /** The angle through which it turns, in radians. */
  readonly sweep: number;
  at(position: number): Point;
  tangent(position: number): Point;
}

export function straight(from: Point, to: Point): Axis {
  const length = distance(from, to);
  const tangent: Point = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  return { length, sweep: 0, at: (position) => between(from, to, position / length), tangent: () => tangent };
}

/** Part of an ellipse, between two values of its parametric angle. */
export function elliptical([x, y]: Point, [a, b]: Point, from: number, to: number): Axis {
  const step = (to - from) / SAMPLES;
  const lengths = new Float64Array(SAMPLES + 1);
  for (let index = 0; index < SAMPLES; index++) {
    const angle = from + (index + 0.5) * step;
    lengths[index + 1] =
      lengths[index]! + Math.abs(step) * Math.hypot(a * Math.sin(angle), b * Math.cos(angle));
  }
  const angleAt = (position: number): number => {
    const index = intervalOf(lengths, position);
    return from + step * (index + (position - lengths[index]!) / (lengths[index + 1]! - lengths[index]!));
  };
  return {
    length: lengths[SAMPLES]!,
    sweep: Math.abs(to - from),
    at(position) {
      const angle = angleAt(position);
      return [x + a * Math.cos(angle), y + b * Math.sin(angle)];
    },
    tangent(position) {
      const angle = angleAt(position);
      const [dx, dy] = [-a * Math.sin(angle), b * Math.cos(angle)];
      const size = Math.sign(step) * Math.hypot(dx, dy);
      return [dx / size, dy / size];
    },
  };
}

/** A circular arch from −half to half at a level. It hangs down if its rise is negative. */
export function arch(half: number, level: number, rise: number): Axis {
  const radius = (half * half + rise * rise) / (2 * Math.abs(rise));
  const angle = 2 * Math.atan2(Math.abs(rise), half);
  const way = Math.sign(rise);
  const centre: Point = [0, level + rise - way * radius];
  return elliptical(centre, [radius, radius], way * (Math.PI / 2 + angle), way * (Math.PI / 2 - angle));
}

/** The point that lies a distance to the right of the axis, looking along it. */
export function beside(axis: Axis, position: number, offset: number): Point {
  const [[x, y], [cos, sin]] = [axis.at(position), axis.tangent(position)];
  return [x + offset * sin, y - offset * cos];
}

/** The position on an axis that is nearest a point. */
export function positionNear(axis: Axis, [x, y]: Point): number {
  const tried = Array.from({ length: 17 }, (_, index) => (axis.length * index) / 16);
  let position = tried.reduce((a, b) =>
    distance(axis.at(b), [x, y]) < distance(axis.at(a), [x, y]) ? b : a,
  );
  for (let round = 0; round < 4; round++) {
    const [at, tangent] = [axis.at(position), axis.tangent(position)];
    position = clamp(position + (x - at[0]) * tangent[0] + (y - at[1]) * tangent[1], 0, axis.length);
  }
  return position;
}

/** Where two lines meet, each given by a point and a direction. */
export function meeting(a: Point, alongA: Point, b: Point, alongB: Point): Point {
  const reach =
    ((b[0] - a[0]) * alongB[1] - (b[1] - a[1]) * alongB[0]) / (alongA[0] * alongB[1] - alongA[1] * alongB[0]);
  return [a[0] + reach * alongA[0], a[1] + reach * alongA[1]];
}
