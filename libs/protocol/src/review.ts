import type { Anchor } from '@berm/project';
import type { Headline, Stamp } from './history.ts';
import type { Actor } from './http.ts';

export type ReviewStatus = 'draft' | 'in-review' | 'changes-requested' | 'approved';
export type Verdict = 'approved' | 'changes-requested';

/**
 * Each of `GET revisions` → `{revisions}`, newest first. An editor makes one by `POST revisions` with
 * `{name, note?, at?}`, which answers once every analysis is solved.
 * `GET revisions/:revisionId/results` gives the results as they were recorded.
 */
export interface Revision {
  readonly id: string;
  readonly name: string;
  readonly note: string;
  /** The event after which the model was this revision's: for `model?at=` and for `POST restore`. */
  readonly seq: number;
  readonly created: Stamp;
  /** Of the event that made it. It covers the model, the results and all the history before. */
  readonly hash: string;
  /** `modelHash` of its file. The live model has moved on when its own differs. */
  readonly modelHash: string;
  readonly analyses: Readonly<Record<string, Headline & { readonly engineVersion: number }>>;
  /** Approved when everyone last asked has approved, or anyone if nobody was named, and nobody asks for changes. */
  readonly status: ReviewStatus;
  readonly requests: readonly ReviewRequest[];
  readonly decisions: readonly ReviewDecision[];
}

/** An editor sends `POST revisions/:revisionId/requests` with `{reviewers?: [userId], note?}`. */
export interface ReviewRequest extends Stamp {
  readonly reviewers: readonly Actor[];
  readonly note: string;
}

/**
 * A reviewer sends `POST revisions/:revisionId/decisions` with `{verdict, revisionHash, note?}`. Whoever made or
 * submitted the revision may not. Each person's last decision counts.
 */
export interface ReviewDecision extends Stamp {
  readonly verdict: Verdict;
  readonly note: string;
  /** It came in an archive, so this server did not witness it. */
  readonly isImported: boolean;
}

export interface Comment extends Stamp {
  readonly text: string;
  readonly mentions: readonly Actor[];
}

/**
 * Each of `GET threads` → `{threads}`, newest first. A reviewer starts one by `POST threads` with
 * `{anchor, text, mentions?: [userId], at?}`, replies by `POST threads/:threadId/comments` with `{text, mentions?}`,
 * and resolves or reopens it by `PATCH threads/:threadId` with `{resolved}`.
 */
export interface Thread {
  readonly id: string;
  readonly anchor: Anchor;
  /** The state that it was made on. */
  readonly at: number;
  /** `subjectHash` in that state, and whether the present one differs. */
  readonly subjectHash: string;
  readonly hasChanged: boolean;
  readonly comments: readonly Comment[];
  readonly resolved: Stamp | null;
}

/** Each of `GET /api/inbox` → `{items, unread}`, newest first. `POST /api/inbox/read` takes `{items: [{projectId, seq}]}`. */
export interface InboxItem extends Stamp {
  readonly kind: 'mention' | 'review-request' | 'review-decision';
  readonly projectId: string;
  readonly projectTitle: string;
  /** The thread or the revision. */
  readonly subjectId: string;
  /** The start of the comment or note; and for a decision, its verdict. */
  readonly text: string;
  readonly verdict?: Verdict;
  readonly isRead: boolean;
}

export const TEXT_LIMITS = { comment: 5000, note: 5000, mentions: 50 } as const;

/** One step of a review, in words. */
export function stepText(step: ReviewRequest | ReviewDecision): string {
  if ('reviewers' in step)
    return `Asked ${step.reviewers.map(({ name }) => name).join(', ') || 'anyone'} to review it`;
  return `${step.verdict === 'approved' ? 'Approved it' : 'Asked for changes'}${step.isImported ? ' (imported)' : ''}`;
}
