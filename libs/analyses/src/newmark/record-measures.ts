import { type Accelerogram, GRAVITY, peakOf } from './record.ts';

/** The bracket within which cycles are counted starts and ends at this acceleration, in g. */
const BRACKET = 0.05;

export interface RecordMeasures {
  readonly peak: number;
  /** π/(2g)·∫a²dt, in m/s (Arias 1970). */
  readonly ariasIntensity: number;
  /** From 5 to 95 % of that intensity (Trifunac and Brady 1975). */
  readonly duration: number;
  /** Zero crossings a second, within that duration. */
  readonly crossingRate: number;
  /** Half the zero crossings between the first and the last 0.05 g. */
  readonly bracketedCycles: number;
}

export function measuresOf({ step, values }: Accelerogram): RecordMeasures {
  const growth = new Float64Array(values.length);
  for (let i = 1; i < values.length; i++)
    growth[i] = growth[i - 1]! + (values[i - 1]! ** 2 + values[i]! ** 2) / 2;
  const total = growth.at(-1)!;
  const placeOf = (share: number): number => {
    const next = Math.max(
      1,
      growth.findIndex((sum) => sum >= share * total),
    );
    return next - 1 + ((share * total - growth[next - 1]!) / (growth[next]! - growth[next - 1]!) || 0);
  };
  const [start, end] = [placeOf(0.05), placeOf(0.95)];
  const duration = (end - start) * step;
  const isStrong = (value: number): boolean => Math.abs(value) >= BRACKET;
  return {
    peak: peakOf(values),
    ariasIntensity: (Math.PI / 2) * GRAVITY * total * step,
    duration,
    crossingRate:
      duration > 0 ? crossings(values.subarray(Math.floor(start), Math.ceil(end) + 1)) / duration : 0,
    bracketedCycles:
      crossings(values.subarray(values.findIndex(isStrong), values.findLastIndex(isStrong) + 1)) / 2,
  };
}

function crossings(values: Float64Array): number {
  let [count, sign] = [0, 0];
  for (const value of values) {
    if (value * sign < 0) count++;
    if (value !== 0) sign = Math.sign(value);
  }
  return count;
}
