import type { Role } from '@berm/protocol';
import type { Queries } from '../storage/database.ts';
import type { StoredEvent } from './event.ts';

/** Brings the tables that follow from a project's journal up to date with its next events. */
export async function project(
  queries: Queries,
  projectId: string,
  events: readonly StoredEvent[],
): Promise<void> {
  const last = events.at(-1);
  if (!last) return;
  for (const event of events) await projectEvent(queries, projectId, event);

  const retitling = events.flatMap((event) => event.changes).findLast(({ path }) => path[0] === 'title');
  const title = typeof retitling?.after === 'string' ? retitling.after : '';
  await queries
    .updateTable('projects')
    .set({ seq: last.seq, updated_at: last.time, ...(retitling && { title }) })
    .where('id', '=', projectId)
    .execute();
}

export async function dropProjections(queries: Queries, projectId: string): Promise<void> {
  await queries.deleteFrom('projects').where('id', '=', projectId).execute();
  for (const table of ['members', 'writers', 'snapshots'] as const) {
    await queries.deleteFrom(table).where('project_id', '=', projectId).execute();
  }
}

async function projectEvent(queries: Queries, projectId: string, event: StoredEvent): Promise<void> {
  switch (event.type) {
    case 'create': {
      const row = { id: projectId, title: '', seq: event.seq, updated_at: event.time };
      await queries.insertInto('projects').values(row).execute();
      return setRole(queries, projectId, event.actor.id, 'owner');
    }
    case 'member':
      return setRole(queries, projectId, event.payload.user.id, event.payload.role);
    case 'edit':
      for (const clientId of event.payload.clientIds ?? []) {
        const row = { project_id: projectId, client_id: String(clientId), user_id: event.actor.id };
        await queries.insertInto('writers').values(row).execute();
      }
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
