/** Standard gravity, m/s². */
export const GRAVITY = 9.80665;

/** Ground acceleration in g at even steps of time, taken as straight between them. */
export interface Accelerogram {
  readonly step: number;
  readonly values: Float64Array;
}

/** Each unit, with its name and its size in g. */
export const ACCELERATION_UNITS = {
  g: ['g', 1],
  'm/s2': ['m/s²', 1 / GRAVITY],
  'cm/s2': ['cm/s² (gal)', 0.01 / GRAVITY],
  'mm/s2': ['mm/s²', 0.001 / GRAVITY],
  'ft/s2': ['ft/s²', 0.3048 / GRAVITY],
  'in/s2': ['in/s²', 0.0254 / GRAVITY],
  'percent-g': ['per cent of g', 0.01],
  'milli-g': ['thousandths of g', 0.001],
} as const;

export type AccelerationUnit = keyof typeof ACCELERATION_UNITS;

export const RECORD_LIMITS = { points: 1_000_000, records: 100 };

export function peakOf(values: Float64Array): number {
  let peak = 0;
  for (const value of values) if (Math.abs(value) > peak) peak = Math.abs(value);
  return peak;
}

export function scaledBy({ step, values }: Accelerogram, factor: number): Accelerogram {
  return { step, values: factor === 1 ? values : values.map((value) => value * factor) };
}
