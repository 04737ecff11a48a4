import { AttachmentRepository } from '../attachments/attachment.repository.ts';
import { Journal } from '../journal/journal.ts';
import { titleOf } from '../projects/project.repository.ts';
import { KeptResults } from '../review/kept-results.ts';
import type { Storage } from '../settings.ts';
import { type Database, openExisting, openScratchDatabase, snapshotOf } from '../storage/database.ts';
import { JournalFault } from './journal-fault.ts';
import { readArchive } from './read-archive.ts';
import type { Replica } from './replica.ts';
import { solveRevisionsAgain } from './solve-revisions-again.ts';
import { verifyProject } from './verify-project.ts';

/** What was found of one project and its options. */
export interface Finding {
  readonly project: string;
  /** The first bad event; or, when solving, every difference. */
  readonly faults: readonly string[];
  /** There unless the journal is at fault. */
  readonly summary?: {
    readonly events: number;
    readonly options: number;
    readonly head: string;
    readonly revisions: readonly { readonly name: string; readonly hash: string }[];
  };
}

/** Servers may be running: all is read as it stood at the start, and nothing is locked. */
export async function* verifyStorage(storage: Storage, solves: boolean): AsyncGenerator<Finding> {
  const database = await openExisting(storage);
  const { queries: source, end } = await snapshotOf(database);
  try {
    const projects = await source
      .selectFrom('journals')
      .leftJoin('projects', 'projects.id', 'journals.project_id')
      .select(['project_id as id', 'title'])
      .whereRef('main_id', '=', 'project_id')
      .where('importing', '=', 0)
      .orderBy('title')
      .execute();
    for (const { id, title } of projects) {
      yield await examine(`${titleOf(title ?? '')} (${id})`, solves, async (scratch) => ({
        replicas: await verifyProject(source, scratch, id),
        store: source,
      }));
    }
    yield* orphans(source);
  } finally {
    await end();
    await database.destroy();
  }
}

/** @throws InputError if it is no archive. */
export function verifyArchive(
  name: string,
  chunks: AsyncIterable<Uint8Array>,
  solves: boolean,
): Promise<Finding> {
  return examine(name, solves, async (scratch) => ({
    ...(await readArchive(chunks, scratch)),
    store: scratch,
  }));
}

async function examine(
  project: string,
  solves: boolean,
  replay: (scratch: Database) => Promise<{ replicas: readonly Replica[]; store: Database }>,
): Promise<Finding> {
  const scratch = await openScratchDatabase();
  try {
    const { replicas, store } = await replay(scratch);
    const [kept, attachments] = [new KeptResults(store), new AttachmentRepository(store)];
    const journal = new Journal(scratch);
    const faults: string[] = [];
    const revisions = [];
    for (const { id } of replicas) {
      if (solves) faults.push(...(await solveRevisionsAgain(journal, kept, attachments, id)));
      revisions.push(
        ...(await journal.readTypes(id, 'revision')).map(({ payload: { name }, hash }) => ({ name, hash })),
      );
    }
    const events = replicas.reduce((sum, { checker }) => sum + checker.head.seq, 0);
    return {
      project,
      faults,
      summary: { events, options: replicas.length - 1, head: replicas[0]!.checker.head.hash!, revisions },
    };
  } catch (error) {
    if (error instanceof JournalFault) return { project, faults: [error.message] };
    throw error;
  } finally {
    await scratch.destroy();
  }
}

/** Projects that are listed, or have options, but whose own journal has gone altogether. */
async function* orphans(source: Database): AsyncGenerator<Finding> {
  const journals = source.selectFrom('journals').select('project_id');
  const listed = source.selectFrom('projects').select('id').where('id', 'not in', journals);
  const branched = source.selectFrom('journals').select('main_id as id').where('main_id', 'not in', journals);
  for (const { id } of await listed.union(branched).execute())
    yield { project: id, faults: ['event 1 is missing: so is its whole journal'] };
}
