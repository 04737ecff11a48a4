import type { Role } from '@berm/protocol';
import type { Queries } from '../../storage/database.ts';
import { storableText } from '../../storage/storable-text.ts';
import type { StoredEvent } from '../event.ts';
import { projectInbox } from './inbox.ts';
import { projectStates } from './states.ts';
import { projectTimeline } from './timeline.ts';
import { projectTouches } from './touches.ts';

/** The tables, besides `projects` and `snapshots`, that follow from the journal alone. */
export const PROJECTION_TABLES = [
  'members',
  'writers',
  'states',
  'timeline',
  'touches',
  'options',
  'inbox',
] as const;

/** Brings the tables that follow from a project's journal up to date with its next events, which are already stored. */
export async function project(
  queries: Queries,
  projectId: string,
  events: readonly StoredEvent[],
): Promise<void> {
  const last = events.at(-1);
  if (!last) return;
  for (const event of events) {
    await projectEvent(queries, projectId, event);
    await projectInbox(queries, projectId, event);
  }
  await projectStates(queries, projectId, events);
  await projectTimeline(queries, projectId, events);
  await projectTouches(queries, projectId, events);

  const retitling = events.flatMap((event) => event.changes).findLast(({ path }) => path[0] === 'title');
  const title = typeof retitling?.after === 'string' ? storableText(retitling.after) : '';
  await queries
    .updateTable('projects')
    .set({ seq: last.seq, updated_at: last.time, ...(retitling && { title }) })
    .where('id', '=', projectId)
    .execute();
}

export async function dropProjections(queries: Queries, projectId: string): Promise<void> {
  await queries.deleteFrom('projects').where('id', '=', projectId).execute();
  for (const table of [...PROJECTION_TABLES, 'snapshots'] as const) {
    await queries.deleteFrom(table).where('project_id', '=', projectId).execute();
  }
}

async function projectEvent(queries: Queries, projectId: string, event: StoredEvent): Promise<void> {
  switch (event.type) {
    case 'create': {
      const row = { id: projectId, title: '', seq: event.seq, updated_at: event.time, archived: 0 };
      await queries.insertInto('projects').values(row).execute();
      if (!event.payload.main) await setRole(queries, projectId, event.actor.id, 'owner');
      return;
    }
    case 'member':
      return setRole(queries, projectId, event.payload.user.id, event.payload.role);
    case 'import': {
      const hadMembers = await queries
        .deleteFrom('members')
        .where('project_id', '=', projectId)
        .executeTakeFirstOrThrow();
      // An option has none of its own.
      if (hadMembers.numDeletedRows > 0n) await setRole(queries, projectId, event.actor.id, 'owner');
      return;
    }
    case 'archive': {
      const archived = Number(event.payload.archived);
      await queries.updateTable('projects').set({ archived }).where('id', '=', projectId).execute();
      return;
    }
    case 'option':
    case 'option-changed': {
      const state = {
        name: storableText(event.payload.name),
        closed: Number('closed' in event.payload && event.payload.closed),
      };
      await queries
        .insertInto('options')
        .values({ project_id: projectId, origin_id: event.payload.id, ...state })
        .onConflict((conflict) => conflict.columns(['project_id', 'origin_id']).doUpdateSet(state))
        .execute();
      return;
    }
    case 'edit':
      for (const clientId of event.payload.clientIds ?? []) {
        const row = { project_id: projectId, client_id: String(clientId), user_id: event.actor.id };
        await queries
          .insertInto('writers')
          .values(row)
          .onConflict((conflict) => conflict.doNothing())
          .execute();
      }
      return;
    default:
  }
}

async function setRole(
  queries: Queries,
  projectId: string,
  userId: string,
  role: Role | null,
): Promise<void> {
  await queries
    .deleteFrom('members')
    .where('project_id', '=', projectId)
    .where('user_id', '=', userId)
    .execute();
  if (role)
    await queries.insertInto('members').values({ project_id: projectId, user_id: userId, role }).execute();
}
