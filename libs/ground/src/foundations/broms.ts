import { brent, tanDegrees } from '@berm/numerics';

export interface BromsPile {
  readonly diameter: number;
  readonly length: number;
  readonly yieldMoment: number;
  /** The height M/H at which a free head is loaded. Left out, the head cannot turn. */
  readonly freeHeight?: number;
}

/** The lateral load at which each mechanism forms. The least governs. */
export interface BromsLoads {
  readonly short: number;
  /** Infinite for a free head, which has no such mechanism. */
  readonly intermediate: number;
  readonly long: number;
}

/** Broms (1964b), for a pressure of 3 Kp σ′v. `unitWeight` is effective. */
export function bromsInSand(
  { diameter, length, yieldMoment, freeHeight }: BromsPile,
  friction: number,
  unitWeight: number,
): BromsLoads {
  const gradient = tanDegrees(45 + friction / 2) ** 2 * unitWeight * diameter;
  const turning = 0.5 * gradient * length ** 3;
  const hingeDepth = (load: number): number => Math.sqrt(load / (1.5 * gradient));
  const hinges = freeHeight === undefined ? 2 : 1;
  const long = risingRoot(
    (load) => load * ((freeHeight ?? 0) + (2 / 3) * hingeDepth(load)) - hinges * yieldMoment,
  );
  if (freeHeight !== undefined)
    return { short: turning / (freeHeight + length), intermediate: Infinity, long };
  return { short: 1.5 * gradient * length ** 2, intermediate: (turning + yieldMoment) / length, long };
}

/** Broms (1964a), for a pressure of 9 su below a gap of one and a half diameters. */
export function bromsInClay(
  { diameter, length, yieldMoment, freeHeight }: BromsPile,
  su: number,
): BromsLoads {
  const resistance = 9 * su * diameter;
  const gripped = length - 1.5 * diameter;
  if (resistance <= 0 || gripped <= 0) return { short: 0, intermediate: 0, long: 0 };
  const momentOf = (load: number): number =>
    load * ((freeHeight ?? 0) + 1.5 * diameter + load / (2 * resistance));
  const underHinge = (load: number): number =>
    (resistance * Math.max(0, gripped - load / resistance) ** 2) / 4;
  if (freeHeight !== undefined) {
    const short = risingRoot((load) => momentOf(load) - underHinge(load));
    return { short, intermediate: Infinity, long: risingRoot((load) => momentOf(load) - yieldMoment) };
  }
  return {
    short: resistance * gripped,
    intermediate: risingRoot((load) => momentOf(load) - yieldMoment - underHinge(load)),
    long: risingRoot((load) => momentOf(load) - 2 * yieldMoment),
  };
}

/** The root of a function that rises from 0 or less. */
function risingRoot(excess: (load: number) => number): number {
  if (!(excess(0) < 0)) return 0;
  let high = 100;
  while (excess(high) < 0) high *= 4;
  return brent(excess, 0, high, excess(0), excess(high), 1e-7);
}
