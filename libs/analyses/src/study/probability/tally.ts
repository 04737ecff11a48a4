import type { Share } from '@berm/analysis';
import { normalCdf, normalQuantile, sampleMoments, sortedQuantile, wilsonInterval } from '@berm/numerics';
import { countReasons, sortedValues } from '../running/readings.ts';

export interface Criterion {
  readonly limit: number;
  readonly failsWhen: 'below' | 'above';
}

/** A value at the limit does not fail. */
export function fails(value: number, { limit, failsWhen }: Criterion): boolean {
  return failsWhen === 'below' ? value < limit : value > limit;
}

export interface Tally {
  readonly samples: number;
  /** The samples that have a value. */
  readonly sorted: Float64Array;
  /** With the samples that collapse, which have no value. */
  readonly failures: number;
  readonly collapses: number;
  /** Samples in which nothing can move. They have no value, and count as safe. */
  readonly immobile: number;
  /** Samples that say nothing either way. They are left out of the probability. */
  readonly impossible: number;
}

export function tallyOf(readings: Share, criterion: Criterion): Tally {
  const sorted = sortedValues(readings);
  const samples = readings.values.length;
  const counted = (flag: 'isSafe' | 'isFailure'): number =>
    countReasons(readings).reduce((sum, reason) => sum + (reason[flag] ? reason.count : 0), 0);
  const [immobile, collapses] = [counted('isSafe'), counted('isFailure')];
  const failures = sorted.reduce((sum, value) => sum + Number(fails(value, criterion)), collapses);
  return {
    samples,
    sorted,
    failures,
    collapses,
    immobile,
    impossible: samples - sorted.length - immobile - collapses,
  };
}

/** The statistics of a tally that has some samples that are not impossible. One that does not apply is not finite. */
export function statisticsOf(
  tally: Tally,
  { limit, failsWhen }: Criterion,
): Record<string, number> & { probabilityOfFailure: number } {
  const { samples, sorted, failures, immobile, impossible } = tally;
  const probability = failures / (samples - impossible);
  const [probabilityLow, probabilityHigh] = wilsonInterval(failures, samples - impossible);
  const moments = sampleMoments(sorted);
  // A curve fitted to the samples that have a value says nothing of the whole, once some have none.
  const side = immobile + tally.collapses > 0 ? NaN : failsWhen === 'below' ? 1 : -1;
  const index = (side * (moments.mean - limit)) / moments.deviation;
  const logVariance = Math.log1p((moments.deviation / moments.mean) ** 2);
  return {
    probabilityOfFailure: probability,
    probabilityLow,
    probabilityHigh,
    probabilityAtWorst: (failures + impossible) / samples,
    probabilityByNormal: Number.isFinite(index) ? normalCdf(-index) : NaN,
    reliabilityIndex: index,
    lognormalIndex:
      sorted[0]! >= 0
        ? (side * (Math.log(moments.mean / limit) - logVariance / 2)) / Math.sqrt(logVariance)
        : NaN,
    countedIndex: probability > 0 && probability < 1 ? -normalQuantile(probability) + 0 : NaN,
    ...moments,
    median: sortedQuantile(sorted, 0.5),
    leastValue: sorted[0] ?? NaN,
    greatestValue: sorted.at(-1) ?? NaN,
    samples,
    failures,
    immobileSamples: immobile,
    impossibleSamples: impossible,
  };
}
