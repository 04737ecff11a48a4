import type { Spectrum } from '@berm/codes';
import { linearCurve, Random } from '@berm/numerics';
import { type Accelerogram, peakOf, scaledBy } from './record.ts';
import { periodsBetween, spectralAcceleration } from './response-spectrum.ts';

const STEP = 0.01;
const [RISE, DECAY] = [2, 8];
/** The waves, by frequency in Hz. */
const WAVES = { from: 0.2, to: 25, count: 300 };
const MATCHED_PERIODS = periodsBetween(0.04, 4, 90);
const CORRECTIONS = 10;
/** EN 1998-1 3.2.3.1.2: the spectrum is nowhere below this share of the code's. */
export const LEAST_SHARE = 0.9;

/** The periods over which records are held to a spectrum. */
export const CHECKED_PERIODS = MATCHED_PERIODS.filter((period) => period >= 0.05 && period <= 3);

/**
 * A record that fits a spectrum (Gasparini and Vanmarcke 1976): cosines with random phases, under a rise, a plateau
 * and a decay, each scaled again and again by how far the spectrum falls short at its period. The same seed gives the same record.
 */
export function generateRecord(target: Spectrum, seed: number, plateau: number): Accelerogram {
  const random = new Random(seed);
  const count = Math.round((RISE + plateau + DECAY) / STEP) + 1;
  const envelope = Float64Array.from({ length: count }, (_, i) => envelopeAt(i * STEP, plateau));
  const ratio = (WAVES.to / WAVES.from) ** (1 / WAVES.count);
  // Waves that are evenly spaced would beat with each other.
  const waves = periodsBetween(1 / WAVES.to, 1 / WAVES.from, WAVES.count).map((even) => {
    const period = even * ratio ** random.between(-0.5, 0.5);
    return { period, phase: random.between(0, 2 * Math.PI), amplitude: 0.02 * target(period) };
  });

  let best: { record: Accelerogram; misfit: number } = {
    record: { step: STEP, values: envelope },
    misfit: Infinity,
  };
  for (let correction = 0; correction <= CORRECTIONS; correction++) {
    const values = new Float64Array(count);
    for (const { period, phase, amplitude } of waves)
      addWave(values, (2 * Math.PI * STEP) / period, phase, amplitude);
    const record = {
      step: STEP,
      values: withoutDrift(
        values.map((value, i) => value * envelope[i]!),
        envelope,
      ),
    };
    const shortfalls = MATCHED_PERIODS.map(
      (period) => [period, target(period) / spectralAcceleration(record, period)] as const,
    );
    const misfit = Math.max(...shortfalls.map(([, shortfall]) => Math.abs(Math.log(shortfall))));
    if (misfit < best.misfit) best = { record, misfit };
    const shortfallAt = linearCurve(shortfalls);
    for (const wave of waves) wave.amplitude *= shortfallAt(wave.period);
  }
  const { record } = best;
  const needed = CHECKED_PERIODS.map(
    (period) => (LEAST_SHARE * target(period)) / spectralAcceleration(record, period),
  );
  return scaledBy(record, (1 + 1e-9) * Math.max(1, target(0) / peakOf(record.values), ...needed));
}

function envelopeAt(time: number, plateau: number): number {
  if (time < RISE) return (time / RISE) ** 2;
  return Math.min(1, 1 - (time - RISE - plateau) / DECAY) ** 2;
}

/** Each value of a cosine follows from the two before it. */
function addWave(values: Float64Array, turn: number, phase: number, amplitude: number): void {
  const twice = 2 * Math.cos(turn);
  let before = amplitude * Math.cos(phase - turn);
  let now = amplitude * Math.cos(phase);
  for (let i = 0; i < values.length; i++) {
    values[i]! += now;
    const next = twice * now - before;
    before = now;
    now = next;
  }
}

/** Takes off the multiples of the envelope, and of it times t, that leave the ground at rest where it began. */
function withoutDrift(values: Float64Array, envelope: Float64Array): Float64Array {
  const momentOf = (series: Float64Array, power: number): number =>
    series.reduce((sum, value, i) => sum + value * i ** power, 0);
  const [area, first, second] = [0, 1, 2].map((power) => momentOf(envelope, power)) as [
    number,
    number,
    number,
  ];
  const centre = first / area;
  const level = momentOf(values, 0) / area;
  const tilt = (momentOf(values, 1) - level * first) / (second - first * centre);
  return values.map((value, i) => value - envelope[i]! * (level + tilt * (i - centre)));
}
