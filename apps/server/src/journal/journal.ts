import type { ProjectFile } from '@berm/project';
import type { Role } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { sql } from 'kysely';
import { randomUUID } from 'node:crypto';
import { SERVER_LIMITS } from '../limits.ts';
import { Database, type Queries } from '../storage/database.ts';
import { takeTurn } from '../storage/dialect.ts';
import { fromRow, toRow } from './event-rows.ts';
import {
  chainEvents,
  EMPTY_HEAD,
  type EventDraft,
  type EventOf,
  type Head,
  type StoredEvent,
} from './event.ts';
import { GroupCommit } from './group-commit.ts';
import type { Payloads } from './payloads.ts';
import { dropProjections, project } from './projections/project.ts';
import { fileAt } from './projections/states.ts';

/** Keeps a statement within every dialect's limit on bound values. */
const ROWS_AT_A_TIME = 500;

/** The Yjs updates that make up a document: a snapshot, if there is one, and those that came after it. */
export interface DocumentHistory {
  readonly snapshot: Uint8Array | undefined;
  readonly tail: readonly Uint8Array[];
}

/** Who may do what in a project. An option has the members of its main design. */
export interface Access {
  readonly roles: Map<string, Role>;
  readonly isArchived: boolean;
}

/** All that a room needs in order to open. */
export interface JournalState extends DocumentHistory, Access {
  readonly head: Head;
  readonly generation: string;
  readonly mainId: string;
  readonly file: ProjectFile;
  /** The user of each Yjs client id. */
  readonly writers: Map<number, string>;
}

/** The append-only record of each project. */
@Injectable()
export class Journal {
  readonly #commits: GroupCommit;

  constructor(private readonly database: Database) {
    this.#commits = new GroupCommit(database);
  }

  /** `mainId` makes it a design option of that project. */
  async create(projectId: string, first: EventDraft, mainId: string = projectId): Promise<void> {
    await this.database.transaction().execute(async (transaction) => {
      const row = {
        project_id: projectId,
        generation: randomUUID(),
        main_id: mainId,
        origin_id: projectId,
        importing: 0,
      };
      await transaction.insertInto('journals').values(row).execute();
      await insertEvents(transaction, projectId, chainEvents(EMPTY_HEAD, [first]));
    });
  }

  /**
   * Commits events, their projections and, if given, a snapshot of the document after the last of them.
   * It fails if `head` is no longer the last event, since two events cannot share a number, or if `fence` throws.
   */
  async append(
    projectId: string,
    head: Head,
    drafts: readonly EventDraft[],
    snapshot?: Uint8Array,
    fence?: (transaction: Queries) => Promise<void>,
  ): Promise<Head> {
    const events = chainEvents(head, drafts);
    const { seq, hash } = events.at(-1) ?? head;
    await this.#commits.run(async (transaction) => {
      await fence?.(transaction);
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

  /** Every event of some types, oldest first. The types must be ones of which a project has few. */
  async readTypes<Type extends keyof Payloads>(
    projectId: string,
    ...types: Type[]
  ): Promise<EventOf<Type>[]> {
    const ofEach = types.map((type) =>
      this.database
        .selectFrom('events')
        .selectAll()
        .where('project_id', '=', projectId)
        .where('type', '=', type)
        .execute(),
    );
    const rows = (await Promise.all(ofEach)).flat().sort((a, b) => a.seq - b.seq);
    return rows.map(fromRow) as EventOf<Type>[];
  }

  async count(projectId: string, ...types: (keyof Payloads)[]): Promise<number> {
    const { count } = await this.database
      .selectFrom('events')
      .select((select) => select.fn.countAll().as('count'))
      .where('project_id', '=', projectId)
      .where('type', 'in', types)
      .executeTakeFirstOrThrow();
    return Number(count);
  }

  /** The event must exist. */
  async eventAt(projectId: string, seq: number): Promise<StoredEvent> {
    const query = this.database.selectFrom('events').selectAll().where('project_id', '=', projectId);
    return fromRow(await query.where('seq', '=', seq).executeTakeFirstOrThrow());
  }

  /** The project file after an event that exists. Its cost does not grow with the length of the journal. */
  fileAt(projectId: string, seq: number): Promise<ProjectFile> {
    return fileAt(this.database, projectId, seq);
  }

  /** The id on this server of each design option of a project, by the id that its events use. */
  async optionIds(mainId: string): Promise<Map<string, string>> {
    const rows = await this.database
      .selectFrom('journals')
      .select(['origin_id', 'project_id'])
      .where('main_id', '=', mainId)
      .where('project_id', '!=', mainId)
      .execute();
    return new Map(rows.map((row) => [row.origin_id, row.project_id]));
  }

  async access(projectId: string): Promise<Access> {
    const {
      main_id: mainId,
      archived,
      closed,
    } = await this.database
      .selectFrom('journals')
      .innerJoin('projects', 'projects.id', 'journals.main_id')
      .leftJoin('options', (join) =>
        join
          .onRef('options.project_id', '=', 'main_id')
          .onRef('options.origin_id', '=', 'journals.origin_id'),
      )
      .select(['main_id', 'archived', 'closed'])
      .where('journals.project_id', '=', projectId)
      .executeTakeFirstOrThrow();
    const members = await this.database
      .selectFrom('members')
      .selectAll()
      .where('project_id', '=', mainId)
      .execute();
    return {
      roles: new Map(members.map((member) => [member.user_id, member.role])),
      isArchived: archived === 1 || closed === 1,
    };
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
    const {
      generation,
      main_id: mainId,
      ...head
    } = await this.database
      .selectFrom('events')
      .innerJoin('journals', 'journals.project_id', 'events.project_id')
      .select(['seq', 'hash', 'generation', 'main_id'])
      .where('events.project_id', '=', projectId)
      .orderBy('seq', 'desc')
      .limit(1)
      .executeTakeFirstOrThrow();
    const writers = await this.database
      .selectFrom('writers')
      .selectAll()
      .where('project_id', '=', projectId)
      .execute();
    return {
      head,
      generation,
      mainId,
      file: await this.fileAt(projectId, head.seq),
      ...(await this.access(projectId)),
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
      .where('importing', '=', 0)
      .execute();
    for (const { project_id: projectId } of missing) {
      await this.database.transaction().execute(async (transaction) => {
        await takeTurn(transaction, projectId);
        // Another server, starting at the same time, may have done it.
        if (
          await transaction.selectFrom('projects').select('id').where('id', '=', projectId).executeTakeFirst()
        )
          return;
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

/** Adds sealed events and their projections. */
export async function insertEvents(
  queries: Queries,
  projectId: string,
  events: readonly StoredEvent[],
): Promise<void> {
  for (let start = 0; start < events.length; start += ROWS_AT_A_TIME) {
    const some = events.slice(start, start + ROWS_AT_A_TIME);
    await queries
      .insertInto('events')
      .values(some.map((event) => toRow(projectId, event)))
      .execute();
    await project(queries, projectId, some);
  }
}
