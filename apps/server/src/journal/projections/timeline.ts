import type { SelectQueryBuilder } from 'kysely';
import type { Queries } from '../../storage/database.ts';
import type { Tables } from '../../storage/tables.ts';
import type { StoredEvent } from '../event.ts';

const PAUSE_MS = 60_000;
/** Keeps the cost of reading an entry bounded, however long someone works without a pause. */
const MOST_EDITS = 50;

/** Marks the events that start an entry: all but an edit that carries on its author's run of edits. */
export async function projectTimeline(
  queries: Queries,
  projectId: string,
  events: readonly StoredEvent[],
): Promise<void> {
  const before = await queries
    .selectFrom('events')
    .select(['type', 'actor_id as actorId', 'time', startOf(queries, projectId, events[0]!.seq).as('start')])
    .where('project_id', '=', projectId)
    .where('seq', '=', events[0]!.seq - 1)
    .executeTakeFirst();
  let previous: { type: string; actorId: string; time: string } | undefined = before;
  let start = before?.start ?? 1;
  const rows: Tables['timeline'][] = [];
  for (const { seq, type, actor, time } of events) {
    const carriesOn =
      type === 'edit' &&
      previous?.type === 'edit' &&
      previous.actorId === actor.id &&
      Date.parse(time) - Date.parse(previous.time) < PAUSE_MS &&
      seq - start < MOST_EDITS;
    previous = { type, actorId: actor.id, time };
    if (carriesOn) continue;
    start = seq;
    rows.push({ project_id: projectId, seq });
  }
  if (rows.length > 0) await queries.insertInto('timeline').values(rows).execute();
}

/** The first event of the entry that holds `seq`. */
export async function entryStart(queries: Queries, projectId: string, seq: number): Promise<number> {
  return (await startOf(queries, projectId, seq).executeTakeFirst())?.seq ?? 1;
}

function startOf(
  queries: Queries,
  projectId: string,
  seq: number,
): SelectQueryBuilder<Tables, 'timeline', { seq: number }> {
  return queries
    .selectFrom('timeline')
    .select((select) => select.fn.max('timeline.seq').as('seq'))
    .where('timeline.project_id', '=', projectId)
    .where('timeline.seq', '<=', seq);
}
