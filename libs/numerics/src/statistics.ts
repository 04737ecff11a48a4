export interface SampleMoments {
  readonly mean: number;
  readonly deviation: number;
  /** m₃/m₂^1.5. NaN where all values are equal, as is the kurtosis. */
  readonly skewness: number;
  /** m₄/m₂², which is 3 for a normal distribution. */
  readonly kurtosis: number;
}

/** Central moments divide by the number of values. */
export function sampleMoments(values: Float64Array): SampleMoments {
  const { length: count } = values;
  // Summing from the first value keeps the deviation of equal values at exactly nothing.
  const first = values[0] ?? NaN;
  let sum = 0;
  for (const value of values) sum += value - first;
  const mean = first + sum / count;
  let [second, third, fourth] = [0, 0, 0];
  for (const value of values) {
    const offset = value - mean;
    const square = offset * offset;
    second += square;
    third += square * offset;
    fourth += square * square;
  }
  const variance = second / count;
  return {
    mean,
    deviation: Math.sqrt(variance),
    skewness: third / count / variance ** 1.5,
    kurtosis: fourth / count / variance ** 2,
  };
}

/** The value below which a share of some sorted values lies, interpolated between them. */
export function sortedQuantile(sorted: Float64Array, share: number): number {
  const place = share * (sorted.length - 1);
  const below = sorted[Math.floor(place)] ?? NaN;
  return below + (place % 1) * ((sorted[Math.ceil(place)] ?? NaN) - below);
}

/** Pearson's coefficient, over the places where both have a number. */
export function correlationOf(first: Float64Array, second: Float64Array): number {
  let [count, meanA, meanB, squaresA, squaresB, products] = [0, 0, 0, 0, 0, 0];
  for (let i = 0; i < first.length; i++) {
    const offsetA = first[i]! - meanA;
    const offsetB = second[i]! - meanB;
    if (Number.isNaN(offsetA + offsetB)) continue;
    // Welford's updates, which lose no figures to large means.
    count++;
    const kept = (count - 1) / count;
    meanA += offsetA / count;
    meanB += offsetB / count;
    squaresA += kept * offsetA * offsetA;
    squaresB += kept * offsetB * offsetB;
    products += kept * offsetA * offsetB;
  }
  return products / Math.sqrt(squaresA * squaresB);
}

const Z_95 = 1.959963984540054;

/** The 95 % interval of a probability from a count (Wilson 1927). It has a width even where nothing was counted. */
export function wilsonInterval(count: number, trials: number): [number, number] {
  const square = Z_95 * Z_95;
  const middle = (count + square / 2) / (trials + square);
  const half = (Z_95 * Math.sqrt((count * (trials - count)) / trials + square / 4)) / (trials + square);
  return [count === 0 ? 0 : middle - half, count === trials ? 1 : middle + half];
}
