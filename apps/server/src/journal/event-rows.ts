import type { Change } from '@berm/project';
import type { Tables } from '../storage/tables.ts';
import type { StoredEvent } from './event.ts';

export function toRow(projectId: string, event: StoredEvent): Tables['events'] {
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

export function fromRow(row: Tables['events']): StoredEvent {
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
