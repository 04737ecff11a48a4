/** Looking one up is several times quicker than raising it. */
const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

export const DEGREE = Math.PI / 180;

export function clamp(value: number, least: number, most: number): number {
  return value < least ? least : value > most ? most : value;
}

export function tanDegrees(angle: number): number {
  return Math.tan(angle * DEGREE);
}

export function atanDegrees(slope: number): number {
  return Math.atan(slope) / DEGREE;
}

export function roundTo(value: number, decimals: number): number {
  const scale = POWERS_OF_TEN[decimals] ?? 10 ** decimals;
  // Adding zero turns −0 into 0, which JSON would do anyway.
  return Math.round(value * scale) / scale + 0;
}

/** `count` values from `from` to `to`. A single one lies half way. */
export function evenlySpaced(from: number, to: number, count: number): number[] {
  if (count === 1 || from === to) return [(from + to) / 2];
  return Array.from({ length: count }, (_, index) => from + ((to - from) * index) / (count - 1));
}

/** The index `i`, from 0 to `count − 2`, of the interval `[sorted[i], sorted[i + 1])` that holds or is nearest `x`. */
export function intervalOf(sorted: Float64Array, x: number, count: number = sorted.length): number {
  let low = 0;
  let high = count - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! <= x) low = middle;
    else high = middle;
  }
  return low;
}
