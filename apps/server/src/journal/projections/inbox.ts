import type { Queries } from '../../storage/database.ts';
import type { EventDraft, StoredEvent } from '../event.ts';

export async function projectInbox(queries: Queries, projectId: string, event: StoredEvent): Promise<void> {
  // What was asked on another server is not waiting for anyone here.
  if (event.type === 'import')
    await queries.deleteFrom('inbox').where('project_id', '=', projectId).execute();
  for (const userId of recipientsOf(event)) {
    const row = { project_id: projectId, seq: event.seq, user_id: userId, time: event.time };
    await queries.insertInto('inbox').values(row).execute();
  }
}

/** The ids of those in whose inbox an event lands. */
export function recipientsOf({ type, payload, actor }: EventDraft): string[] {
  const isReview = type === 'review-request' || type === 'review-decision';
  const named = type === 'comment' ? payload.mentions.map(({ id }) => id) : isReview ? payload.notified : [];
  return [...new Set(named)].filter((id) => id !== actor.id);
}
