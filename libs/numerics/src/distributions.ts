import { normalCdf, normalQuantile } from './normal.ts';
import { clamp, intervalOf } from './scalars.ts';

/** Every one is drawn through its quantile, so that cuts rescale the chance and never clamp a value. */
export interface Distribution {
  readonly mean: number;
  /** The value below which a share of the draws falls, for a share above 0 and below 1. */
  readonly quantile: (share: number) => number;
  /** The share of the draws that falls below a value. */
  readonly cdf: (value: number) => number;
}

export function normal(mean: number, deviation: number): Distribution {
  return {
    mean,
    quantile: (share) => mean + deviation * normalQuantile(share),
    cdf: (value) => (deviation > 0 ? normalCdf((value - mean) / deviation) : Number(value > mean)),
  };
}

/** `mean` and `deviation` are those before the cuts, either of which may be infinite. */
export function truncatedNormal(mean: number, deviation: number, least: number, most: number): Distribution {
  const [from, to] = [(least - mean) / deviation, (most - mean) / deviation];
  // Φ keeps its figures only in the lower tail, so a slice of the upper one is mirrored into it.
  if (from > 0) return mirrored(truncatedNormal(-mean, deviation, -most, -least));
  const below = normalCdf(from);
  const kept = normalCdf(to) - below;
  const density = (z: number): number => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
  return {
    mean: mean + (deviation * (density(from) - density(to))) / kept,
    // The clamp takes off rounding error alone.
    quantile: (share) => clamp(mean + deviation * normalQuantile(below + share * kept), least, most),
    cdf: (value) => clamp((normalCdf((value - mean) / deviation) - below) / kept, 0, 1),
  };
}

function mirrored({ mean, quantile, cdf }: Distribution): Distribution {
  return { mean: -mean, quantile: (share) => -quantile(1 - share), cdf: (value) => 1 - cdf(-value) };
}

/** By the mean and deviation of the value itself, not of its logarithm. */
export function lognormal(mean: number, deviation: number): Distribution {
  const variance = Math.log1p((deviation / mean) ** 2);
  const logarithm = normal(Math.log(mean) - variance / 2, Math.sqrt(variance));
  return {
    mean,
    quantile: (share) => Math.exp(logarithm.quantile(share)),
    cdf: (value) => (value > 0 ? logarithm.cdf(Math.log(value)) : 0),
  };
}

export function uniform(least: number, most: number): Distribution {
  return {
    mean: (least + most) / 2,
    quantile: (share) => least + share * (most - least),
    cdf: (value) => clamp((value - least) / (most - least), 0, 1),
  };
}

export function triangular(least: number, mode: number, most: number): Distribution {
  const width = most - least;
  const [rising, falling] = [width * (mode - least), width * (most - mode)];
  return {
    mean: (least + mode + most) / 3,
    quantile: (share) =>
      share * width < mode - least
        ? least + Math.sqrt(share * rising)
        : most - Math.sqrt((1 - share) * falling),
    cdf(value) {
      if (value <= least || value >= most) return Number(value >= most);
      return value < mode ? (value - least) ** 2 / rising : 1 - (most - value) ** 2 / falling;
    },
  };
}

/** The density falls by e over each `decay` from `least`. `most` may be infinite. */
export function exponential(decay: number, least: number, most: number): Distribution {
  const width = most - least;
  const kept = -Math.expm1(-width / decay);
  return {
    mean: least + decay - (Number.isFinite(width) ? (width * (1 - kept)) / kept : 0),
    quantile: (share) => least - decay * Math.log1p(-share * kept),
    cdf: (value) => clamp(-Math.expm1((least - value) / decay) / kept, 0, 1),
  };
}

/** Rows of from, to and weight, in rising order. Values are uniform within a class. */
export function histogram(rows: readonly (readonly number[])[]): Distribution {
  const filled = rows.filter((row) => row[2]! > 0);
  const total = filled.reduce((sum, row) => sum + row[2]!, 0);
  const classes = filled.map(([from, to, weight]) => ({ ...uniform(from!, to!), share: weight! / total }));
  const starts = Float64Array.from([...filled.map((row) => row[0]!), Infinity]);
  const below = new Float64Array(classes.length + 1);
  for (const [i, { share }] of classes.entries()) below[i + 1] = below[i]! + share;
  return {
    mean: classes.reduce((sum, { mean, share }) => sum + mean * share, 0),
    quantile(share) {
      const i = intervalOf(below, share);
      return classes[i]!.quantile(Math.min((share - below[i]!) / classes[i]!.share, 1));
    },
    cdf(value) {
      const i = intervalOf(starts, value);
      return below[i]! + classes[i]!.share * classes[i]!.cdf(value);
    },
  };
}
