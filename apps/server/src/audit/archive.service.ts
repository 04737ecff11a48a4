import { InputError } from '@berm/project';
import type { Actor } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { AttachmentRepository } from '../attachments/attachment.repository.ts';
import { AttachmentsService } from '../attachments/attachments.service.ts';
import { OwnedElsewhere, Ownership } from '../cluster/ownership.ts';
import { HistoryRepository } from '../history/history.repository.ts';
import { ProblemError } from '../http/problem-error.ts';
import type { StoredEvent } from '../journal/event.ts';
import { insertEvents, Journal } from '../journal/journal.ts';
import { dropProjections } from '../journal/projections/project.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { KeptResults } from '../review/kept-results.ts';
import { Database, openScratchDatabase, withDatabase } from '../storage/database.ts';
import { ARCHIVE_VERSION, eventLine, lineOf } from './archive-format.ts';
import { JournalFault } from './journal-fault.ts';
import { readArchive } from './read-archive.ts';
import type { Replica } from './replica.ts';

const EVENTS_AT_A_TIME = 200;

/** Carries a project's whole history from one server to another. */
@Injectable()
export class ArchiveService {
  /** The ids of their main designs. */
  readonly #importsUnderWay = new Set<string>();

  constructor(
    private readonly database: Database,
    private readonly journal: Journal,
    private readonly history: HistoryRepository,
    private readonly attachments: AttachmentsService,
    private readonly attachmentRepository: AttachmentRepository,
    private readonly kept: KeptResults,
    private readonly ownership: Ownership,
  ) {}

  /** The main design's head is read first, so every state of an option that it refers to is there. */
  async *export(mainId: string, title: string): AsyncGenerator<string> {
    const headOf = async (id: string): Promise<StoredEvent> =>
      this.journal.eventAt(id, await this.history.lastSeq(id));
    const main = await headOf(mainId);
    const { origin_id: mainOrigin } = await this.database
      .selectFrom('journals')
      .select('origin_id')
      .where('project_id', '=', mainId)
      .executeTakeFirstOrThrow();
    const journals = [{ localId: mainId, id: mainOrigin, seq: main.seq, hash: main.hash }];
    for (const [id, localId] of await this.journal.optionIds(mainId)) {
      const { seq, hash } = await headOf(localId);
      journals.push({ localId, id, seq, hash });
    }
    yield lineOf({
      berm: 'archive',
      version: ARCHIVE_VERSION,
      title,
      journals: journals.map(({ localId, ...head }) => head),
    });

    const resultHashes = new Set<string>();
    for (const { localId, id, seq } of journals) {
      for await (const events of pagesOf(this.journal, localId, seq)) {
        for (const hash of events.flatMap(resultHashesOf)) resultHashes.add(hash);
        yield events.map((event) => eventLine(id, event)).join('');
      }
    }
    for (const hash of await this.attachmentRepository.hashes(mainId)) {
      const { mediaType, content } = await this.attachments.get(mainId, hash);
      yield lineOf({ attachment: hash, mediaType, data: Buffer.from(content).toString('base64') });
    }
    for (const hash of resultHashes) yield lineOf({ result: hash, content: await this.kept.find(hash) });
    yield lineOf({ end: true });
  }

  /** Nothing is stored until the whole archive has been checked. Gives the id of the new project. */
  async import(actor: Actor, chunks: AsyncIterable<Uint8Array>): Promise<string> {
    if (this.#importsUnderWay.size >= SERVER_LIMITS.importsAtOnce) {
      throw new ProblemError(429, 'Other archives are being imported. Try again shortly.', 10);
    }
    const mainId = randomUUID();
    this.#importsUnderWay.add(mainId);
    try {
      await withDatabase(openScratchDatabase(), async (scratch) => {
        const { replicas } = await readArchive(chunks, scratch);
        const letGo = await this.ownership.hold(mainId);
        await this.#copy(actor, scratch, replicas, mainId).finally(letGo);
      }).finally(() => this.#importsUnderWay.delete(mainId));
      return mainId;
    } catch (error) {
      await this.dropUnfinishedImports();
      throw error instanceof JournalFault
        ? InputError.at([], `The archive is damaged or was altered: ${error.message}.`)
        : error;
    }
  }

  /** Those that no server is still working on. */
  async dropUnfinishedImports(): Promise<void> {
    const unfinished = await this.database
      .selectFrom('journals')
      .select(['project_id', 'main_id'])
      .where('importing', '=', 1)
      .execute();
    for (const { project_id: id } of unfinished.filter((row) => !this.#importsUnderWay.has(row.main_id))) {
      try {
        await this.ownership.claim(id);
      } catch (error) {
        if (error instanceof OwnedElsewhere) continue;
        throw error;
      }
      await this.database.transaction().execute(async (transaction) => {
        const journal = transaction.selectFrom('journals').select('importing').where('project_id', '=', id);
        // It may have been finished since it was listed.
        if ((await journal.executeTakeFirst())?.importing !== 1) return;
        await dropProjections(transaction, id);
        for (const table of ['attachments', 'events', 'journals'] as const) {
          await transaction.deleteFrom(table).where('project_id', '=', id).execute();
        }
      });
    }
  }

  /** In many short commits, so that other projects go on meanwhile. Nobody can open it until the last. */
  async #copy(actor: Actor, scratch: Database, replicas: readonly Replica[], mainId: string): Promise<void> {
    for (const [index, { id: originId, checker }] of replicas.entries()) {
      const id = index === 0 ? mainId : randomUUID();
      const row = {
        project_id: id,
        generation: randomUUID(),
        main_id: mainId,
        origin_id: originId,
        importing: 1,
      };
      await this.database.insertInto('journals').values(row).execute();
      for await (const events of pagesOf(new Journal(scratch), originId, checker.head.seq)) {
        await this.database.transaction().execute((transaction) => insertEvents(transaction, id, events));
        for (const hash of events.flatMap(resultHashesOf))
          await this.kept.keep((await new KeptResults(scratch).find(hash))!);
      }
      const arrival = { type: 'import', payload: {}, actor, changes: [], update: null } as const;
      await this.journal.append(id, checker.head, [arrival], checker.snapshot());
    }
    const attachments = new AttachmentRepository(scratch);
    for (const hash of await attachments.hashes(replicas[0]!.id)) {
      await this.attachments.store(mainId, [(await attachments.find(replicas[0]!.id, hash))!]);
    }
    await this.database.updateTable('journals').set({ importing: 0 }).where('main_id', '=', mainId).execute();
  }
}

async function* pagesOf(journal: Journal, projectId: string, last: number): AsyncGenerator<StoredEvent[]> {
  for (let after = 0; after < last; await nextTurn()) {
    const events = await journal.read(projectId, after, Math.min(EVENTS_AT_A_TIME, last - after));
    if (events.length === 0)
      throw new Error(`The journal of ${projectId} ends before event ${last}. Run berm verify.`);
    after = events.at(-1)!.seq;
    yield events;
  }
}

function resultHashesOf(event: StoredEvent): string[] {
  return event.type === 'revision' ? Object.values(event.payload.analyses).map(({ hash }) => hash) : [];
}
