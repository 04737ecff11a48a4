import type { Change } from '@berm/project';
import type { Author } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { type RawBuilder, type SelectQueryBuilder, sql } from 'kysely';
import { fromRow } from '../journal/event-rows.ts';
import type { StoredEvent } from '../journal/event.ts';
import { changesBetween } from '../journal/projections/states.ts';
import { entryStart } from '../journal/projections/timeline.ts';
import { pathKeys } from '../journal/projections/touches.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { Database } from '../storage/database.ts';
import type { Tables } from '../storage/tables.ts';
import { alters, type EventFilter } from './event-filter.ts';

/** A search that has looked at this many events gives what it has, and where to go on from. */
const MOST_EXAMINED = 5000;
const SMALLEST_BATCH = 40;
const LARGEST_BATCH = 200;

/** The events with numbers above `after` and below `before`. */
export interface Span {
  readonly after: number;
  readonly before: number;
}

export interface Found {
  readonly events: StoredEvent[];
  /** The `before` with which to go on, if there may be more. */
  readonly next: number | null;
}

/** Searches the journal by its indexes, so that a page costs the same however long the journal is. */
@Injectable()
export class HistoryRepository {
  constructor(private readonly database: Database) {}

  /** The events that a filter's dates allow, below `before` if that is given. */
  async spanOf(projectId: string, { from, to }: EventFilter, before: number | undefined): Promise<Span> {
    const lastBefore = async (time: string): Promise<number> => {
      const query = this.database.selectFrom('events').select('seq').where('project_id', '=', projectId);
      const last = await query
        .where('time', '<', time)
        .orderBy('time', 'desc')
        .orderBy('seq', 'desc')
        .limit(1)
        .executeTakeFirst();
      return last?.seq ?? 0;
    };
    const end = to === undefined ? await this.lastSeq(projectId) : await lastBefore(to);
    return {
      after: from === undefined ? 0 : await lastBefore(from),
      before: Math.min(before ?? Infinity, end + 1),
    };
  }

  async lastSeq(projectId: string): Promise<number> {
    const query = this.database.selectFrom('projects').select('seq').where('id', '=', projectId);
    return (await query.executeTakeFirstOrThrow()).seq;
  }

  /** Up to `limit` of the newest events in a span that pass a filter. Its dates are the span's business. */
  async search(projectId: string, filter: EventFilter, span: Span, limit: number): Promise<Found> {
    const events: StoredEvent[] = [];
    let { before } = span;
    let bytes = 0;
    for (let examined = 0; examined < MOST_EXAMINED;) {
      const wanted = Math.min(LARGEST_BATCH, Math.max(SMALLEST_BATCH, limit, examined));
      const candidates = await this.#candidates(projectId, filter, { ...span, before }, wanted);
      const actor = filter.path && filter.actor;
      for (const seq of actor ? await this.#byActor(projectId, actor, candidates) : candidates) {
        const row = await this.#events(projectId)
          .selectAll()
          .where('seq', '=', seq)
          .executeTakeFirstOrThrow();
        const event = fromRow(row);
        before = seq;
        bytes += row.changes.length + (row.yjs_update?.length ?? 0);
        if (passes(event, filter)) events.push(event);
        const isFull = events.length === limit || bytes > SERVER_LIMITS.eventPageBytes;
        if (isFull) return { events, next: before > span.after + 1 ? before : null };
      }
      if (candidates.length < wanted) return { events, next: null };
      before = candidates.at(-1)!;
      examined += wanted;
    }
    return { events, next: before };
  }

  /** The first and last events of the timeline's entry that holds `seq`. */
  async entryAround(projectId: string, seq: number): Promise<{ first: number; last: number }> {
    const following = await this.database
      .selectFrom('timeline')
      .select('seq')
      .where('project_id', '=', projectId)
      .where('seq', '>', seq)
      .orderBy('seq')
      .limit(1)
      .executeTakeFirst();
    const last = following ? following.seq - 1 : await this.lastSeq(projectId);
    return { first: await entryStart(this.database, projectId, seq), last };
  }

  async timeOf(projectId: string, seq: number): Promise<string> {
    return (await this.#events(projectId).select('time').where('seq', '=', seq).executeTakeFirstOrThrow())
      .time;
  }

  changesBetween(projectId: string, first: number, last: number): Promise<Change[][]> {
    return changesBetween(this.database, projectId, first, last);
  }

  /** Each under the name that they last had. It skips through the index from one person to the next. */
  async authors(projectId: string): Promise<Author[]> {
    const authors: Author[] = [];
    for (;;) {
      const after = authors.at(-1)?.id;
      const author = await this.#events(projectId)
        .select(['actor_id as id', 'actor_name as name'])
        .$if(after !== undefined, (query) => query.where('actor_id', '<', after!))
        .orderBy('actor_id', 'desc')
        .orderBy('seq', 'desc')
        .limit(1)
        .executeTakeFirst();
      if (!author) return authors.sort((a, b) => a.name.localeCompare(b.name));
      authors.push(author);
    }
  }

  #events(projectId: string): SelectQueryBuilder<Tables, 'events', object> {
    return this.database.selectFrom('events').where('project_id', '=', projectId);
  }

  async #byActor(projectId: string, actor: string, seqs: readonly number[]): Promise<number[]> {
    if (seqs.length === 0) return [];
    const query = this.#events(projectId)
      .select('seq')
      .where('actor_id', '=', actor)
      .where('seq', 'in', seqs);
    return (await query.orderBy('seq', 'desc').execute()).map(({ seq }) => seq);
  }

  /** The newest events that the most telling index gives. Some may not pass the filter. */
  async #candidates(
    projectId: string,
    filter: EventFilter,
    { after, before }: Span,
    limit: number,
  ): Promise<number[]> {
    const newest = sql`seq > ${after} and seq < ${before} order by seq desc limit ${limit}`;
    const seqsOf = async (table: string, condition: RawBuilder<unknown>): Promise<number[]> => {
      const query = sql<{
        seq: number;
      }>`select seq from ${sql.table(table)} where project_id = ${projectId} and ${condition} and ${newest}`;
      return (await query.execute(this.database)).rows.map(({ seq }) => seq);
    };
    const { path, type, actor } = filter;
    if (!path) {
      const isByType = type !== undefined && (type !== 'edit' || actor === undefined);
      return seqsOf(
        'events',
        isByType ? sql`type = ${type}` : actor === undefined ? sql`true` : sql`actor_id = ${actor}`,
      );
    }
    const keys = pathKeys(path);
    const conditions = [
      ...keys.map((key) => sql`path = ${key} and whole = 1`),
      sql`path = ${keys.at(-1) ?? ''} and whole = 0`,
    ];
    const found = await Promise.all(conditions.map((condition) => seqsOf('touches', condition)));
    return [...new Set(found.flat())].sort((a, b) => b - a).slice(0, limit);
  }
}

function passes(event: StoredEvent, { actor, type, path }: EventFilter): boolean {
  if ((actor ?? event.actor.id) !== event.actor.id || (type ?? event.type) !== event.type) return false;
  return !path || event.changes.some((change) => alters(change, path));
}
