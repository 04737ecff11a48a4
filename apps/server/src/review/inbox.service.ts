import type { InboxItem } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { EventEmitter } from 'node:events';
import { type EventOf, stampOf } from '../journal/event.ts';
import { Journal } from '../journal/journal.ts';
import { titleOf } from '../projects/project.repository.ts';
import { Database } from '../storage/database.ts';

const MOST_ITEMS = 200;
const EXCERPT_LENGTH = 200;

interface ItemKey {
  readonly projectId: string;
  readonly seq: number;
}

type Addressed = EventOf<'comment' | 'review-request' | 'review-decision'>;

/** Mentions and reviews, from the projects that an account is still a member of. */
@Injectable()
export class InboxService {
  readonly events = new EventEmitter<{ read: [userId: string] }>();

  constructor(
    private readonly database: Database,
    private readonly journal: Journal,
  ) {}

  async list(userId: string): Promise<{ items: InboxItem[]; unread: number }> {
    const items: InboxItem[] = [];
    for (const { projectId, seq, title, readBy } of await this.#newest(userId)) {
      const event = (await this.journal.eventAt(projectId, seq)) as Addressed;
      items.push({
        ...stampOf(event),
        ...gistOf(event),
        projectId,
        projectTitle: titleOf(title),
        isRead: readBy !== null,
      });
    }
    return { items, unread: items.filter(({ isRead }) => !isRead).length };
  }

  /** With no keys, marks all. */
  async markRead(userId: string, keys: readonly ItemKey[] | undefined): Promise<void> {
    const isMeant = ({ projectId, seq }: ItemKey): boolean =>
      keys?.some((key) => key.projectId === projectId && key.seq === seq) ?? true;
    const rows = (await this.#newest(userId))
      .filter((item) => item.readBy === null && isMeant(item))
      .map(({ projectId, seq }) => ({ project_id: projectId, seq, user_id: userId }));
    if (rows.length === 0) return;
    await this.database
      .insertInto('inbox_reads')
      .values(rows)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    this.events.emit('read', userId);
  }

  #newest(userId: string): Promise<(ItemKey & { title: string; readBy: string | null })[]> {
    return this.database
      .selectFrom('inbox')
      .innerJoin('journals', 'journals.project_id', 'inbox.project_id')
      .innerJoin('projects', 'projects.id', 'journals.main_id')
      .innerJoin('members', (join) =>
        join.onRef('members.project_id', '=', 'main_id').onRef('members.user_id', '=', 'inbox.user_id'),
      )
      .leftJoin('inbox_reads as reads', (join) =>
        join
          .onRef('reads.project_id', '=', 'inbox.project_id')
          .onRef('reads.seq', '=', 'inbox.seq')
          .onRef('reads.user_id', '=', 'inbox.user_id'),
      )
      .select(['inbox.project_id as projectId', 'inbox.seq', 'title', 'reads.user_id as readBy'])
      .where('inbox.user_id', '=', userId)
      .where('importing', '=', 0)
      .orderBy('inbox.time', 'desc')
      .orderBy('inbox.seq', 'desc')
      .limit(MOST_ITEMS)
      .execute();
  }
}

function gistOf({ type, payload }: Addressed): Pick<InboxItem, 'kind' | 'subjectId' | 'text' | 'verdict'> {
  const excerpt = (text: string): string => [...text].slice(0, EXCERPT_LENGTH).join('');
  if (type === 'comment')
    return { kind: 'mention', subjectId: payload.threadId, text: excerpt(payload.text) };
  const text = excerpt(payload.note === '' ? payload.name : `${payload.name}: ${payload.note}`);
  return {
    kind: type,
    subjectId: payload.revisionId,
    text,
    ...(type === 'review-decision' && { verdict: payload.verdict }),
  };
}
