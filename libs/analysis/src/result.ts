import type { Figure } from '@berm/drawing';
import type { Path } from '@berm/fields';
import type { Quantity } from '@berm/units';
import type { Message } from './message.ts';

export type ResultStatus = 'solved' | 'no-solution' | 'invalid' | 'failed';

/** What a solver returns: plain data in the model's units, which names entities by id alone. */
export interface Outcome {
  readonly status: ResultStatus;
  readonly values: Readonly<Record<string, number>>;
  readonly checks: readonly Check[];
  readonly messages: readonly Message[];
  readonly tables: readonly Table[];
  readonly figures: readonly Figure[];
  /** Counts of work done. They are no part of a comparison between results. */
  readonly stats: Readonly<Record<string, number>>;
}

/** An outcome with what identifies it. Whoever runs the solver adds `stats.elapsedMs`. */
export interface Result extends Outcome {
  readonly inputHash: string;
  readonly engineVersion: number;
}

/** A design check, which passes when the effect does not exceed the resistance. */
export interface Check {
  readonly id: string;
  readonly title: string;
  readonly clause?: string;
  readonly combination?: string;
  readonly effect: number;
  readonly resistance: number;
  readonly unit: string;
  readonly quantity: Quantity;
  readonly utilisation: number;
  readonly passed: boolean;
  readonly working: Working;
}

/** How a check's numbers came about. */
export interface Working {
  readonly formula: string;
  readonly inputs: readonly WorkingInput[];
}

export interface WorkingInput {
  readonly symbol: string;
  readonly title: string;
  readonly value: number;
  readonly quantity: Quantity;
}

export interface Column {
  readonly id: string;
  readonly title: string;
  /** Absent from columns of words. */
  readonly quantity?: Quantity;
  readonly decimals?: number;
}

/** A number, words, nothing, or an entity to be shown under today's name. */
export type Cell = number | string | null | { readonly entity: Path };

/** The id of the table in which a result lists the factors of its design code. A report sets these apart. */
export const CODE_FACTORS = 'code-factors';

/** The id of the table whose first row holds the answer that a result offers to the model. */
export const ANSWERS = 'answers';

export interface Table {
  /** It leads up to the checks, so a report prints it before them. */
  readonly isWorking?: boolean;
  readonly id: string;
  readonly title: string;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Cell[])[];
  /** The entities whose ids its headings and cells quote. */
  readonly related?: readonly Path[];
  /** For each row, what makes the model the one that the row describes. It is empty where nothing does. */
  readonly settings?: readonly (readonly Setting[])[];
}

/** A value for one of the inputs that a study can vary. */
export interface Setting {
  readonly input: Path;
  readonly value: number;
}

/** An outcome with no numbers, and the reasons why. */
export function emptyOutcome(status: Exclude<ResultStatus, 'solved'>, messages: readonly Message[]): Outcome {
  return { status, values: {}, checks: [], messages, tables: [], figures: [], stats: {} };
}
