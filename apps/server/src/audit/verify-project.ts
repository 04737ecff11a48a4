import { readDocument } from '@berm/document';
import { canonicalJson, modelHash } from '@berm/project';
import { AttachmentRepository } from '../attachments/attachment.repository.ts';
import { fromRow } from '../journal/event-rows.ts';
import type { StoredEvent } from '../journal/event.ts';
import { Journal } from '../journal/journal.ts';
import { PROJECTION_TABLES } from '../journal/projections/project.ts';
import { replay } from '../journal/replay.ts';
import type { Database } from '../storage/database.ts';
import { sha256 } from '../storage/sha256.ts';
import type { Tables } from '../storage/tables.ts';
import { checkReferences } from './check-references.ts';
import { JournalFault } from './journal-fault.ts';
import { Replica } from './replica.ts';

const ROWS_AT_A_TIME = 50;
/** An event may have been given any number. */
const LEAST_INTEGER = -(2 ** 31);

/**
 * Replays a stored project and its options into an empty scratch database, and holds what is stored against that.
 * Gives the replicas, the main design's first.
 *
 * @throws JournalFault
 */
export async function verifyProject(source: Database, scratch: Database, mainId: string): Promise<Replica[]> {
  const options = await new Journal(source).optionIds(mainId);
  const replicas: Replica[] = [];
  for (const [originId, id] of [[mainId, mainId] as const, ...options]) {
    const replica = await Replica.start(scratch, id, mainId, originId);
    try {
      await replayStored(source, replica);
      await checkProjections(source, scratch, replica);
    } catch (error) {
      if (error instanceof JournalFault && id !== mainId)
        error.message = `in the option ${id}, ${error.message}`;
      throw error;
    }
    replicas.push(replica);
  }
  await checkReferences(scratch, source, mainId);

  const attachments = new AttachmentRepository(source);
  for (const hash of await attachments.hashes(mainId)) {
    const content = (await attachments.find(mainId, hash))?.content;
    if (content && sha256(content) === hash) continue;
    throw new JournalFault(
      replicas[0]!.checker.head.seq,
      `and all before it are sound, but the attachment ${hash} is missing or altered`,
    );
  }
  return replicas;
}

async function replayStored(source: Database, replica: Replica): Promise<void> {
  const rowsAfter = (seq: number): Promise<Tables['events'][]> =>
    source
      .selectFrom('events')
      .selectAll()
      .where('project_id', '=', replica.id)
      .where('seq', '>', seq)
      .orderBy('seq')
      .limit(ROWS_AT_A_TIME)
      .execute();
  const snapshots = await source
    .selectFrom('snapshots')
    .select('seq')
    .where('project_id', '=', replica.id)
    .execute();
  const unchecked = new Set(snapshots.map(({ seq }) => seq));

  for (let rows = await rowsAfter(LEAST_INTEGER); rows.length > 0; rows = await rowsAfter(rows.at(-1)!.seq)) {
    for (const row of rows) {
      await replica.add(readRow(row));
      if (unchecked.delete(row.seq)) await checkSnapshot(source, replica, row.seq);
    }
  }
  await replica.flush();
  const listed = await source
    .selectFrom('projects')
    .select('seq')
    .where('id', '=', replica.id)
    .executeTakeFirst();
  const last = Math.max(1, listed?.seq ?? 0, ...unchecked);
  const { seq } = replica.checker.head;
  if (seq < last) throw new JournalFault(seq + 1, `is missing: the journal stops short of event ${last}`);
}

function readRow(row: Tables['events']): StoredEvent {
  try {
    return fromRow(row);
  } catch {
    throw new JournalFault(row.seq, 'cannot be read');
  }
}

async function checkSnapshot(source: Database, { id, checker }: Replica, seq: number): Promise<void> {
  const history = await new Journal(source).historyAt(id, seq);
  try {
    if (modelHash(readDocument(replay(history))) === modelHash(checker.file)) return;
  } catch {
    // One that cannot be read does not match either.
  }
  throw new JournalFault(seq, 'is sound, but the snapshot taken after it holds another model');
}

/** A project with no row in `projects` is rebuilt when the server next starts, so it has nothing to disagree with. */
async function checkProjections(
  source: Database,
  scratch: Database,
  { id, checker }: Replica,
): Promise<void> {
  const digestsIn = async (database: Database): Promise<Map<string, string>> => {
    const digests = new Map<string, string>();
    const projects = await database.selectFrom('projects').selectAll().where('id', '=', id).execute();
    if (projects.length > 0) digests.set('projects', digestOf(projects));
    for (const table of projects.length > 0 ? PROJECTION_TABLES : []) {
      digests.set(
        table,
        digestOf(await database.selectFrom(table).selectAll().where('project_id', '=', id).execute()),
      );
    }
    return digests;
  };
  const rebuilt = await digestsIn(scratch);
  for (const [table, digest] of await digestsIn(source)) {
    if (digest === rebuilt.get(table)) continue;
    throw new JournalFault(
      checker.head.seq,
      `and all before it are sound, but the table "${table}" disagrees with them`,
    );
  }
}

function digestOf(rows: readonly object[]): string {
  return sha256(
    rows
      .map((row) => sha256(canonicalJson(row)))
      .sort()
      .join(''),
  );
}
