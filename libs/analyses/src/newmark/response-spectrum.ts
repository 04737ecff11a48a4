import { type Accelerogram, peakOf } from './record.ts';

export const DAMPING = 0.05;
/** A peak that falls between two steps is missed, so an oscillator takes at least this many in a period. */
const STEPS_PER_PERIOD = 16;
const MOST_SUBSTEPS = 8;

/** Periods from one to another in equal ratios. */
export function periodsBetween(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => from * (to / from) ** (i / (count - 1)));
}

/** The greatest pseudo-acceleration ω²·u of a damped oscillator, in g. Each step is exact (Nigam and Jennings 1969). */
export function spectralAcceleration({ step: whole, values }: Accelerogram, period: number): number {
  if (period === 0) return peakOf(values);
  const substeps = Math.min(MOST_SUBSTEPS, Math.ceil((STEPS_PER_PERIOD * whole) / period));
  const step = whole / substeps;
  const frequency = (2 * Math.PI) / period;
  const damped = frequency * Math.sqrt(1 - DAMPING ** 2);
  const decay = Math.exp(-DAMPING * frequency * step);
  const [cos, sin] = [decay * Math.cos(damped * step), (decay * Math.sin(damped * step)) / damped];
  // Free vibration over one step, for y = ω²·u and its rate.
  const yFromY = cos + DAMPING * frequency * sin;
  const rateFromY = -(frequency ** 2) * sin;
  const rateFromRate = cos - DAMPING * frequency * sin;
  const lag = (2 * DAMPING) / frequency;

  let y = 0;
  let rate = 0;
  let peak = 0;
  for (let i = 1; i < values.length; i++) {
    // Under a load that grows steadily, the oscillator follows it with a lag, and vibrates freely about that.
    const growth = (values[i]! - values[i - 1]!) / whole;
    let steady = values[i - 1]! - lag * growth;
    let free = y - steady;
    rate -= growth;
    for (let substep = 0; substep < substeps; substep++) {
      const next = yFromY * free + sin * rate;
      rate = rateFromY * free + rateFromRate * rate;
      free = next;
      steady += growth * step;
      y = free + steady;
      if (Math.abs(y) > peak) peak = Math.abs(y);
    }
    rate += growth;
  }
  // It swings on after the record ends.
  const amplitude = Math.hypot(y, (rate + DAMPING * frequency * y) / damped);
  const toTurn =
    (Math.atan2(rate * damped, frequency ** 2 * y + DAMPING * frequency * rate) + Math.PI) % Math.PI;
  return Math.max(
    peak,
    amplitude * Math.exp((-DAMPING * frequency * toTurn) / damped) * Math.sqrt(1 - DAMPING ** 2),
  );
}
