import type { Point, Shape } from '@berm/drawing';
import type { Path } from '@berm/fields';
import type { Quantity } from '@berm/units';
import type * as z from 'zod';
import type { Message } from './message.ts';
import type { Division, Repeater, Repetition } from './repetition.ts';
import type { Outcome, Table } from './result.ts';

/**
 * One kind of analysis, as an editor needs it. Its functions, and its engine's, are pure: no clock, no I/O, no state kept between runs.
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
  /** The same values, where their titles and quantities depend on what the analysis is set to read. */
  valuesFor?(definition: Definition, model: Model): Readonly<Record<string, ValueMeta>>;

  /** Gathers the input. It is cheap: it follows references, copies numbers unchanged, and leaves geometry to `diagnose`. */
  resolve(definition: Definition, model: Model): Resolution<Input>;
  /** Whether a run is expected to take seconds, and so must not hold up quick ones. */
  isLong(input: Input): boolean;
  /** A study's number of parts, which threads may share between them. */
  parts?(input: Input): number;
  /** What the analysis itself builds in its section. It reads no ground, so that a faulty model can still be drawn. */
  works?(definition: Definition): Works;
  /** Such as "Size this wall", where its engine can propose dimensions. */
  readonly sizingTitle?: string;
  /** What its proposal aims at, if that is not the smallest size that passes. */
  readonly sizingAim?: string;
  /** Its proposal only copies what the result already shows, so it is applied without being looked over. */
  readonly appliesAtOnce?: boolean;
  /** Gathers the input of a proposal, where that reads more than a run does. */
  resolveForProposal?(definition: Definition, model: Model): Resolution<Input>;
  /** The keys under which its definition holds a slip surface, or a search for one. */
  readonly surfaceKeys?: Path;
}

/** The part of a kind that computes. It is apart from the rest, so that a browser fetches only the engines that it needs. */
export interface AnalysisEngine<Input> {
  /** What is wrong or doubtful in an input, without solving it. */
  diagnose(input: Input): readonly Message[];
  /** The status, values and checks alone, for callers that solve thousands of times. */
  compute(input: Input, progress?: Progress): Pick<Outcome, 'status' | 'values' | 'checks'>;
  solve(input: Input, progress?: Progress): Outcome;
  propose?(input: Input, progress?: Progress): Proposal;
  /** Where a study needs more than `compute` gives: speed, a fixed surface, or named outcomes. A message is a refusal. */
  repeat?(input: Input, repetition: Repetition): Repeater | Message;
  /** The codes of the messages which say that a result lacks its values because the works collapse. */
  readonly collapses?: readonly string[];
  /**
   * Says what each run sizes afresh, if that keeps the value with this key from ever failing. It is an error where
   * that hides the main ways of failing, and otherwise a warning.
   */
  selfSizing?(input: Input, key: string): Message | undefined;
  readonly division?: Division<Input>;
}

/** A new value for one field, by its keys within the analysis. */
export interface FieldChange {
  readonly path: Path;
  readonly value: unknown;
}

/** A structure as the editor draws and drags it, in the section's coordinates. */
export interface Works {
  /** Such as "Wall". */
  readonly title: string;
  readonly outline: readonly Point[];
  /** Points that a view of it takes in too, to leave room for its diagrams. */
  readonly room?: readonly Point[];
  readonly shapes: readonly Shape[];
  readonly dimensions: readonly Shape[];
  readonly grips: readonly { readonly name: string; readonly at: Point; move(to: Point): FieldChange[] }[];
  shift(dx: number, dy: number): FieldChange[];
  /** Turns it to face the other way, given where each x goes. */
  mirror(turn: (x: number) => number): FieldChange[];
}

/** Dimensions or supports that are offered, to be applied as an ordinary edit. */
export interface Proposal {
  /** Empty if nothing is to change, or if a message is an error. */
  readonly changes: readonly FieldChange[];
  readonly messages: readonly Message[];
  readonly placement?: Placement;
  /** Sets out what is placed. */
  readonly schedule?: Table;
}

/** Entities for the analysis's section, as a project file holds them. They replace those that it placed before. */
export interface Placement {
  readonly supports: readonly object[];
  readonly loads?: readonly object[];
  /** An analysis that checks the section with them in it. It replaces the one that was placed before. */
  readonly check?: object;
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

export function valueMeta(title: string, symbol: string, quantity: Quantity, decimals: number): ValueMeta {
  return { title, symbol, quantity, decimals };
}
