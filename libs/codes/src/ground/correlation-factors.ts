import { requireNotNegative, requirePositive } from '../require-number.ts';

/** The numbers of profiles or tests at which the factors are listed. */
const COUNTS = [1, 2, 3, 4, 5, 7, 10] as const;

/** ξ on the mean and on the minimum. Compared with a published transcription, not with the official texts. */
export const CORRELATION_TABLES = {
  'ntc-pile-calculated': {
    mean: [1.7, 1.65, 1.6, 1.55, 1.5, 1.45, 1.4],
    minimum: [1.7, 1.55, 1.48, 1.42, 1.34, 1.28, 1.21],
  },
  'eurocode-pile-calculated': {
    mean: [1.4, 1.35, 1.33, 1.31, 1.29, 1.27, 1.25],
    minimum: [1.4, 1.27, 1.23, 1.2, 1.15, 1.12, 1.08],
  },
  'pile-load-tested': { mean: [1.4, 1.3, 1.2, 1.1, 1, 1, 1], minimum: [1.4, 1.2, 1.05, 1, 1, 1, 1] },
  'ntc-anchor-calculated': {
    mean: [1.8, 1.75, 1.7, 1.65, 1.6, 1.6, 1.6],
    minimum: [1.8, 1.7, 1.65, 1.6, 1.55, 1.55, 1.55],
  },
  'ntc-anchor-tested': {
    mean: [1.5, 1.4, 1.3, 1.3, 1.3, 1.3, 1.3],
    minimum: [1.5, 1.3, 1.2, 1.2, 1.2, 1.2, 1.2],
  },
} as const;

export type CorrelationTable = keyof typeof CORRELATION_TABLES;

export interface CorrelationFactors {
  readonly mean: number;
  readonly minimum: number;
}

/** Between listed counts, the factors of the lower count apply. */
export function correlationFactors(table: CorrelationTable, count: number): CorrelationFactors {
  const column = COUNTS.findLastIndex((listed) => listed <= count);
  const mean = CORRELATION_TABLES[table].mean[column];
  const minimum = CORRELATION_TABLES[table].minimum[column];
  if (mean === undefined || minimum === undefined) {
    throw new RangeError(`Correlation factors need at least one profile or test, not ${count}.`);
  }
  return { mean, minimum };
}

/**
 * Rk = min(mean / ξ, minimum / ξ) over one resistance for each profile or test, from a table or typed factors.
 * The resistances must come from unfactored strengths: ξ with M2 would factor twice.
 */
export function characteristicResistance(
  resistances: readonly number[],
  correlation: CorrelationTable | CorrelationFactors,
): number {
  requirePositive('The number of profiles or tests', resistances.length);
  resistances.forEach((value, index) => requireNotNegative(`Resistance ${index + 1}`, value));
  const factors =
    typeof correlation === 'string' ? correlationFactors(correlation, resistances.length) : correlation;
  requirePositive('ξ on the mean', factors.mean);
  requirePositive('ξ on the minimum', factors.minimum);

  const mean = resistances.reduce((sum, value) => sum + value, 0) / resistances.length;
  const minimum = resistances.reduce((least, value) => Math.min(least, value));
  return Math.min(mean / factors.mean, minimum / factors.minimum);
}
