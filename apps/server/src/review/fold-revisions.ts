import type { ReviewDecision, ReviewRequest, ReviewStatus, Revision } from '@berm/protocol';
import { type EventOf, stampOf } from '../journal/event.ts';

export const REVISION_EVENTS = ['revision', 'review-request', 'review-decision', 'import'] as const;

interface Reviewed {
  readonly event: EventOf<'revision'>;
  readonly requests: ReviewRequest[];
  readonly decisions: ReviewDecision[];
}

/** The revisions that some events tell of, newest first. */
export function foldRevisions(events: readonly EventOf<(typeof REVISION_EVENTS)[number]>[]): Revision[] {
  const importedAt = events.findLast(({ type }) => type === 'import')?.seq ?? 0;
  const revisions = new Map<string, Reviewed>();
  for (const event of events) {
    if (event.type === 'import') continue;
    if (event.type === 'revision') {
      if (!revisions.has(event.payload.id))
        revisions.set(event.payload.id, { event, requests: [], decisions: [] });
      continue;
    }
    const reviewed = revisions.get(event.payload.revisionId);
    const step = { ...stampOf(event), note: event.payload.note };
    if (event.type === 'review-request')
      reviewed?.requests.push({ ...step, reviewers: event.payload.reviewers });
    else if (reviewed?.event.hash === event.payload.revisionHash) {
      reviewed.decisions.push({
        ...step,
        verdict: event.payload.verdict,
        isImported: event.seq < importedAt,
      });
    }
  }
  return [...revisions.values()].reverse().map(revisionOf);
}

function revisionOf({ event, requests, decisions }: Reviewed): Revision {
  const { id, name, note, at, modelHash } = event.payload;
  const analyses = Object.entries(event.payload.analyses).map(
    ([key, { hash, ...headline }]) => [key, headline] as const,
  );
  return {
    id,
    name,
    note,
    seq: at ?? event.seq,
    created: stampOf(event),
    hash: event.hash,
    modelHash,
    analyses: Object.fromEntries(analyses),
    status: statusOf(requests.at(-1), decisions),
    requests,
    decisions,
  };
}

function statusOf(request: ReviewRequest | undefined, decisions: readonly ReviewDecision[]): ReviewStatus {
  if (!request) return 'draft';
  const verdicts = new Map(decisions.map(({ actor, verdict }) => [actor.id, verdict]));
  if ([...verdicts.values()].includes('changes-requested')) return 'changes-requested';
  return verdicts.size > 0 && request.reviewers.every(({ id }) => verdicts.has(id))
    ? 'approved'
    : 'in-review';
}
