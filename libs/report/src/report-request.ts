import type { Result } from '@berm/analysis';
import type { Chapter, Paper } from '@berm/presentation';
import type { ProjectFile } from '@berm/project';
import type { Revision } from '@berm/protocol';
import type { UnitSystem } from '@berm/units';

/** All that a report is made from. It is plain data, so that it can be sent to a thread. */
export interface ReportRequest {
  readonly file: ProjectFile;
  readonly results: Readonly<Record<string, Result>>;
  readonly state: ReportedState;
  /** The name of the design option, if it is of one. */
  readonly option?: string;
  /** Newest first. */
  readonly revisions: readonly Revision[];
  /** The content of the title block's logo. */
  readonly logo?: Uint8Array;
  /** When it is made, in ISO 8601. */
  readonly time: string;
  readonly version: string;
  readonly chapters: readonly Chapter[];
  readonly system: UnitSystem;
  readonly paper: Paper;
}

/** A revision; or a project's state after an event, with that event's hash; or a file, with its model's. */
export type ReportedState =
  | { readonly kind: 'revision'; readonly revision: Revision }
  | { readonly kind: 'event'; readonly seq: number; readonly hash: string }
  | { readonly kind: 'file'; readonly hash: string };
