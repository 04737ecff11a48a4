import type { ResultStatus, ValueMeta } from '@berm/analysis';
import type { Change } from '@berm/project';
import type { Actor, JournalEvent } from './http.ts';

/* Routes are under `/api/projects/:id`. A design option has an id of its own, and the same routes. */

/** Who did something, when, and in which event. */
export interface Stamp {
  readonly seq: number;
  readonly time: string;
  readonly actor: Actor;
}

/**
 * One person's edits with no pause and nothing between them, or one event of another type.
 * The model before it is that at `firstSeq − 1`.
 */
export interface TimelineEntry extends Stamp {
  readonly firstSeq: number;
  readonly startTime: string;
  readonly type: JournalEvent['type'];
  /** Of its last event. `docs/history.md` lists the types and their payloads. */
  readonly payload: JournalEvent['payload'];
  /** The net changes. Empty for the project's creation, and for edits that cancel out. */
  readonly changes: readonly Change[];
  /** Whether there were too many to list them all. */
  readonly isAbridged: boolean;
}

/**
 * `GET timeline`, newest first. It takes the filters `actor` (an id), `path` (a JSON array of keys), `from` and `to`
 * (ISO 8601 times), and `limit`. For the next page, pass `next` as `before`.
 */
export interface TimelinePage {
  readonly entries: readonly TimelineEntry[];
  readonly next: number | null;
}

/** `GET audit`, newest first, with the timeline's filters and `type`. `GET audit.csv` takes the same filters. */
export interface AuditPage {
  readonly events: readonly JournalEvent[];
  readonly next: number | null;
}

/** `GET authors` → `{authors}`: everyone who appears in the journal, members or not. */
export type Author = Actor;

/** A result in brief. */
export interface Headline {
  readonly status: ResultStatus | 'pending';
  readonly inputHash: string;
  /** The first of the result's values, such as its factor of safety. A study's says what it measures, since its key does not. */
  readonly value?: { readonly key: string; readonly number: number; readonly meta?: ValueMeta };
  /** The greatest of its checks', and whether all pass. Both are absent with no checks. */
  readonly utilisation?: number;
  readonly passed?: boolean;
}

/**
 * Each of `GET headlines?at=3,8,21` → `{states}`, and of `GET trend` → `{states}`, which chooses about a hundred
 * states over the project's life. With `wait=true` quick analyses are solved if need be; long ones stay `pending`.
 */
export interface StateHeadlines extends Stamp {
  readonly analyses: Readonly<Record<string, Headline>>;
}

/** A field as one event left it. Null stands for no value. */
export interface FieldVersion extends Stamp {
  readonly before: unknown;
  readonly after: unknown;
}

/** `GET field-history?path=[…]`, newest first. `before` and `limit` page it. */
export interface FieldHistory {
  readonly versions: readonly FieldVersion[];
  readonly next: number | null;
}

/**
 * `GET breaking-edit?analysis=ID&check=ID[&at=SEQ]` walks back from a failing state to the last in which the check
 * passed. A long walk answers `searching`: ask again with its `at`.
 */
export type BreakingEdit =
  | { readonly outcome: 'not-failing' }
  | { readonly outcome: 'searching'; readonly at: number }
  /** `event` is the one after which the check first failed. */
  | { readonly outcome: 'never-passed'; readonly event: JournalEvent }
  | {
      readonly outcome: 'found';
      readonly event: JournalEvent;
      /** The last state that passed. It is `event.seq − 1` unless the states between had no such check. */
      readonly passedAt: number;
      readonly before: Headline;
      readonly after: Headline;
    };
