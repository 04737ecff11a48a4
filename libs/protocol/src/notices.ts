import type { Result } from '@berm/analysis';
import type { Member } from './http.ts';
import type { Role } from './roles.ts';

/** What a client sends over socket.io. */
export interface ClientNotices {
  /** Answered by a `plan`, then a `result` for each analysis that has one. Send it again after reconnecting. */
  watch(
    projectId: string,
    acknowledge: (answer: { readonly role: Role } | { readonly error: string }) => void,
  ): void;
  unwatch(projectId: string): void;
}

/** What the server sends over socket.io to those who watch a project. */
export interface ServerNotices {
  /** The input hash of each analysis after event `seq`. */
  plan(notice: PlanNotice): void;
  /** Sent whenever an analysis comes to have another result, whether solved or found in the store. */
  result(notice: ResultNotice): void;
  progress(notice: ProgressNotice): void;
  /** Events of these types were added, up to `seq`. Lists that are built from them are worth reading again. */
  journal(notice: {
    readonly projectId: string;
    readonly seq: number;
    readonly types: readonly string[];
  }): void;
  /** The project was archived or restored, or the option closed or reopened. */
  archived(notice: { readonly projectId: string; readonly archived: boolean }): void;
  /** The account's inbox has changed. It comes whatever is being watched. */
  inbox(): void;
  members(notice: { readonly projectId: string; readonly members: readonly Member[] }): void;
  /** The watcher's own role changed. With none, the watch has ended. */
  access(notice: { readonly projectId: string; readonly role: Role | null }): void;
}

export interface PlanNotice {
  readonly projectId: string;
  readonly seq: number;
  readonly analyses: Readonly<Record<string, { readonly inputHash: string; readonly cancelled: boolean }>>;
}

export interface ResultNotice {
  readonly projectId: string;
  /** The event whose model this result belongs to. */
  readonly seq: number;
  readonly analysisId: string;
  readonly result: Result;
}

export interface ProgressNotice {
  readonly projectId: string;
  readonly analysisId: string;
  readonly inputHash: string;
  readonly fraction: number;
}
