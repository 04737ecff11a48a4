import { applyChanges, type Change, type ProjectFile } from '@berm/project';
import type { Queries } from '../../storage/database.ts';
import type { StoredEvent } from '../event.ts';

/** The file is stored at every so many events, and after any whose update is this large. */
const EVENTS_PER_STATE = 250;
const LARGE_UPDATE_BYTES = 256 * 1024;

export async function projectStates(
  queries: Queries,
  projectId: string,
  events: readonly StoredEvent[],
): Promise<void> {
  for (const { seq, update } of events) {
    if (seq % EVENTS_PER_STATE !== 0 && (update?.length ?? 0) < LARGE_UPDATE_BYTES) continue;
    const file = JSON.stringify(await fileAt(queries, projectId, seq));
    await queries.insertInto('states').values({ project_id: projectId, seq, file }).execute();
  }
}

/** The project file after an event: the last stored state, with the changes since. */
export async function fileAt(queries: Queries, projectId: string, seq: number): Promise<ProjectFile> {
  const state = await queries
    .selectFrom('states')
    .select(['seq', 'file'])
    .where('project_id', '=', projectId)
    .where('seq', '<=', seq)
    .orderBy('seq', 'desc')
    .limit(1)
    .executeTakeFirst();
  const since = await changesBetween(queries, projectId, (state?.seq ?? 0) + 1, seq);
  return applyChanges(JSON.parse(state?.file ?? '{}') as ProjectFile, since.flat());
}

/** The changes of each event from `first` to `last`. */
export async function changesBetween(
  queries: Queries,
  projectId: string,
  first: number,
  last: number,
): Promise<Change[][]> {
  const rows = await queries
    .selectFrom('events')
    .select('changes')
    .where('project_id', '=', projectId)
    .where('seq', '>=', first)
    .where('seq', '<=', last)
    .orderBy('seq')
    .execute();
  return rows.map(({ changes }) => JSON.parse(changes) as Change[]);
}
