import type { Change } from '@berm/project';
import type { Role } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { sql } from 'kysely';
import { randomUUID } from 'node:crypto';
import { SERVER_LIMITS } from '../limits.ts';
import { Database, type Queries } from '../storage/database.ts';
import type { Tables } from '../storage/tables.ts';
import { chainEvents, EMPTY_HEAD, type EventDraft, type Head, type StoredEvent } from './event.ts';
import { dropProjections, project } from './projections.ts';

/** Keeps a statement within every dialect's limit on bound values. */
const ROWS_AT_A_TIME = 500;

/** The Yjs updates that make up a document: a snapshot, if there is one, and those that came after it. */
export interface DocumentHistory {
  readonly snapshot: Uint8Array | undefined;
  readonly tail: readonly Uint8Array[];
}

/** All that a room needs in order to open. */
export interface JournalState extends DocumentHistory {
  readonly head: Head;
  readonly generation: string;
  readonly roles: Map<string, Role>;
  /** The user of each Yjs client id. */
  readonly writers: Map<number, string>;
}

/** The append-only record of each project. */
@Injectable()
export class Journal {
  constructor(private readonly database: Database) {}

  async create(projectId: string, first: EventDraft): Promise<void> {
    await this.database.transaction().execute(async (transaction) => {
      const row = { project_id: projectId, generation: randomUUID() };
      await transaction.insertInto('journals').values(row).execute();
      await insertEvents(transaction, projectId, chainEvents(EMPTY_HEAD, [first]));
    });
  }

  /**
   * Commits events, their projections and, if given, a snapshot of the document after the last of them.
   * It fails if `head` is no longer the last event, since two events cannot share a number.
   */
  async append(
    projectId: string,
    head: Head,
    drafts: readonly EventDraft[],
    snapshot?: Uint8Array,
  ): Promise<Head> {
    const events = chainEvents(head, drafts);
    const { seq, hash } = events.at(-1) ?? head;
    await this.database.transaction().execute(async (transaction) => {
      await insertEvents(transaction, projectId, events);
      if (!snapshot) return;
      await transaction
        .insertInto('snapshots')
        .values({ project_id: projectId, seq, state: snapshot })
        .execute();
    });
    return { seq, hash };
  }

  /** Up to `limit` of the events that follow `after`, and fewer if they are large. */
  async read(
    projectId: string,
    after: number,
    limit: number,
    queries: Queries = this.database,
  ): Promise<StoredEvent[]> {
    const following = queries
      .selectFrom('events')
      .where('project_id', '=', projectId)
      .where('seq', '>', after)
      .orderBy('seq');
    const sizes = await following
      .select(sql<number>`octet_length(changes) + coalesce(octet_length(yjs_update), 0)`.as('bytes'))
      .limit(limit)
      .execute();
    let pageBytes = 0;
    const last = sizes.findIndex(({ bytes }) => (pageBytes += bytes) > SERVER_LIMITS.eventPageBytes);
    const rows = await following
      .selectAll()
      .limit(last < 0 ? sizes.length : last + 1)
      .execute();
    return rows.map(fromRow);
  }

  async historyAt(projectId: string, seq: number): Promise<DocumentHistory> {
    const snapshot = await this.database
      .selectFrom('snapshots')
      .select(['seq', 'state'])
      .where('project_id', '=', projectId)
      .where('seq', '<=', seq)
      .orderBy('seq', 'desc')
      .limit(1)
      .executeTakeFirst();
    const events = await this.database
      .selectFrom('events')
      .select('yjs_update')
      .where('project_id', '=', projectId)
      .where('seq', '>', snapshot?.seq ?? 0)
      .where('seq', '<=', seq)
      .orderBy('seq')
      .execute();
    return {
      snapshot: snapshot?.state,
      tail: events.flatMap(({ yjs_update: update }) => (update ? [update] : [])),
    };
  }

  async load(projectId: string): Promise<JournalState> {
    const { generation, ...head } = await this.database
      .selectFrom('events')
      .innerJoin('journals', 'journals.project_id', 'events.project_id')
      .select(['seq', 'hash', 'generation'])
      .where('events.project_id', '=', projectId)
      .orderBy('seq', 'desc')
      .limit(1)
      .executeTakeFirstOrThrow();
    const members = await this.database
      .selectFrom('members')
      .selectAll()
      .where('project_id', '=', projectId)
      .execute();
    const writers = await this.database
      .selectFrom('writers')
      .selectAll()
      .where('project_id', '=', projectId)
      .execute();
    return {
      head,
      generation,
      roles: new Map(members.map((member) => [member.user_id, member.role])),
      writers: new Map(writers.map((writer) => [Number(writer.client_id), writer.user_id])),
      ...(await this.historyAt(projectId, head.seq)),
    };
  }

  /** Rebuilds every projection of each project whose row in `projects` has been deleted. */
  async rebuildMissingProjections(): Promise<void> {
    const missing = await this.database
      .selectFrom('journals')
      .leftJoin('projects', 'projects.id', 'journals.project_id')
      .select('project_id')
      .where('projects.id', 'is', null)
      .execute();
    for (const { project_id: projectId } of missing) {
      await this.database.transaction().execute(async (transaction) => {
        await dropProjections(transaction, projectId);
        for (let after = 0; ;) {
          const events = await this.read(projectId, after, ROWS_AT_A_TIME, transaction);
          if (events.length === 0) return;
          await project(transaction, projectId, events);
          after += events.length;
        }
      });
    }
  }
}

async function insertEvents(
  queries: Queries,
  projectId: string,
  events: readonly StoredEvent[],
): Promise<void> {
  for (let start = 0; start < events.length; start += ROWS_AT_A_TIME) {
    const rows = events.slice(start, start + ROWS_AT_A_TIME).map((event) => toRow(projectId, event));
    await queries.insertInto('events').values(rows).execute();
  }
  await project(queries, projectId, events);
}

function toRow(projectId: string, event: StoredEvent): Tables['events'] {
  return {
    project_id: projectId,
    seq: event.seq,
    time: event.time,
    type: event.type,
    actor_id: event.actor.id,
    actor_name: event.actor.name,
    payload: JSON.stringify(event.payload),
    changes: JSON.stringify(event.changes),
    yjs_update: event.update,
    hash: event.hash,
  };
}

function fromRow(row: Tables['events']): StoredEvent {
  return {
    seq: row.seq,
    time: row.time,
    type: row.type,
    actor: { id: row.actor_id, name: row.actor_name },
    payload: JSON.parse(row.payload) as unknown,
    changes: JSON.parse(row.changes) as Change[],
    update: row.yjs_update,
    hash: row.hash,
  } as StoredEvent;
}
