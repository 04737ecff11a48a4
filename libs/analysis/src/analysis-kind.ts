import type { Quantity } from '@berm/units';
import type * as z from 'zod';
import type { Message } from './message.ts';
import type { Outcome } from './result.ts';

/**
 * One kind of analysis. Its functions are pure: no clock, no I/O, no state kept between runs.
 *
 * `Definition` is the analysis as the project holds it. `Input` is plain JSON holding exactly what a run
 * reads, and no names, colours or notes; its hash, with `engineVersion`, is the key of the result.
 */
export interface AnalysisKind<Model, Definition, Input> {
  readonly kind: string;
  readonly title: string;
  /** Raised whenever the same input would give a different result. */
  readonly engineVersion: number;
  readonly schema: z.ZodType<Definition>;
  /** The values that a result may hold. The first that a result has is its headline. */
  readonly values: Readonly<Record<string, ValueMeta>>;

  /** Gathers the input. It is cheap: it follows references and leaves geometry to `diagnose`. */
  resolve(definition: Definition, model: Model): Resolution<Input>;
  /** What is wrong or doubtful in an input, without solving it. */
  diagnose(input: Input): readonly Message[];
  /** Whether a run is expected to take seconds, and so must not hold up quick ones. */
  isLong(input: Input): boolean;
  /** The status, values and checks alone, for callers that solve thousands of times. */
  compute(input: Input, progress?: Progress): Pick<Outcome, 'status' | 'values' | 'checks'>;
  solve(input: Input, progress?: Progress): Outcome;
}

export type Resolution<Input> = { readonly input: Input } | { readonly errors: readonly Message[] };

export interface ValueMeta {
  readonly title: string;
  readonly symbol: string;
  readonly quantity: Quantity;
  readonly decimals: number;
}

/** Called every few milliseconds of a run with the share done, from 0 to 1. It cancels the run by throwing. */
export type Progress = (fraction: number) => void;
