import { type Accelerogram, GRAVITY } from './record.ts';

/** The movement of a block relative to the ground, in m/s and m, at each step of a record. */
export interface Sliding {
  readonly velocity: Float64Array;
  readonly travel: Float64Array;
  /** When it comes to rest, which may be after the record ends. */
  readonly displacement: number;
  readonly peakVelocity: number;
  readonly stopsAt: number;
}

/**
 * Newmark's (1965) rigid block. It starts downhill when the ground's acceleration, times `polarity`, passes ky, and
 * goes on until its relative velocity is spent. Each step is integrated exactly, with its starts and stops found.
 */
export function slideBlock({ step, values }: Accelerogram, ky: number, polarity: 1 | -1): Sliding {
  const velocity = new Float64Array(values.length);
  const travel = new Float64Array(values.length);
  let [speed, moved, peakVelocity, stopsAt] = [0, 0, 0, 0];
  for (let i = 1; i < values.length; i++) {
    const first = GRAVITY * (polarity * values[i - 1]! - ky);
    const last = GRAVITY * (polarity * values[i]! - ky);
    const jerk = (last - first) / step;
    if (speed > 0 || first > 0) {
      const stop = timeToStop(speed, first, jerk);
      const time = Math.min(stop, step);
      moved += time * (speed + time * (first / 2 + (time * jerk) / 6));
      if (first > 0 && last < 0) peakVelocity = Math.max(peakVelocity, speed - first ** 2 / (2 * jerk));
      speed = stop <= step ? 0 : speed + time * (first + (time * jerk) / 2);
      stopsAt = (i - 1) * step + time;
    }
    if (speed === 0 && last > 0 && jerk > 0) {
      const time = last / jerk;
      moved += (jerk * time ** 3) / 6;
      speed = (jerk * time ** 2) / 2;
    }
    velocity[i] = speed;
    travel[i] = moved;
    if (speed > peakVelocity) peakVelocity = speed;
  }
  if (speed > 0) stopsAt = (values.length - 1) * step + speed / (GRAVITY * ky);
  return { velocity, travel, displacement: moved + speed ** 2 / (2 * GRAVITY * ky), peakVelocity, stopsAt };
}

/** The first time after the start at which v + a·t + j·t²/2 is zero, or infinity. */
function timeToStop(speed: number, acceleration: number, jerk: number): number {
  const root = Math.sqrt(acceleration ** 2 - 2 * jerk * speed);
  if (acceleration < 0) return Number.isNaN(root) ? Infinity : (2 * speed) / (root - acceleration);
  return jerk < 0 ? (acceleration + root) / -jerk : Infinity;
}
