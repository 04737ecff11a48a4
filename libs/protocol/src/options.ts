import type { Difference, Side } from '@berm/project';
import type { Stamp } from './history.ts';

/**
 * Each of `GET options` → `{options}`. An editor branches one by `POST options` with `{name, at?}`, and renames,
 * closes or reopens it by `PATCH options/:optionId` with `{name?, closed?}`. Its `id` is a project's id: it is edited,
 * solved and discussed like any project, by the main design's members. A closed option is read-only.
 */
export interface DesignOption {
  readonly id: string;
  readonly name: string;
  /** The state of the main design that it started from. */
  readonly at: number;
  readonly created: Stamp;
  readonly closed: boolean;
  /** The last edit of the main design that merged it. */
  readonly merged: Stamp | null;
}

/** `GET options/:optionId/merge`: what the option has changed, and the main design has not got. */
export interface MergePreview {
  readonly seq: number;
  readonly optionSeq: number;
  readonly differences: readonly Difference[];
}

/**
 * `POST options/:optionId/merge` → `{seq}`. Each conflict needs a choice, by its `id`; any other difference is taken
 * from the option unless told. If the main design has since gained a conflict, the answer is 409.
 */
export interface MergeRequest {
  readonly optionSeq: number;
  readonly choices: Readonly<Record<string, Side>>;
}
