import type { Result } from '@berm/analysis';

/** The part of a result that is kept for good. */
export type ResultSummary = Omit<Result, 'tables' | 'figures'>;

/**
 * A result as the server holds it, with its tables and figures as JSON. They are thousands of small objects, which
 * would otherwise be copied from the solver, and again by each garbage collection, on the thread that edits wait for.
 */
export interface PackedResult extends ResultSummary {
  readonly details: string;
}

export const NO_DETAILS = JSON.stringify({ tables: [], figures: [] });

export function packResult({ tables, figures, ...summary }: Result): PackedResult {
  return { ...summary, details: JSON.stringify({ tables, figures }) };
}

export function unpackResult({ details, ...summary }: PackedResult): Result {
  return { ...summary, ...(JSON.parse(details) as Pick<Result, 'tables' | 'figures'>) };
}
